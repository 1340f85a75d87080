# A pack that names every derived quantity and shared parameter, in its unit, and every circular.
rules:
- {code: ALL1, name: all-1, for: cable, require: loop >= 1 ohm}
- {code: ALL2, name: all-2, for: track, require: receive_loop >= 1 ohm}
- {code: ALL3, name: all-3, for: track, require: feeder_current >= 1 A}
- {code: ALL4, name: all-4, for: track, require: on_cab_signal_path}
- {code: ALL5, name: all-5, for: point, require: control_loop >= 1 ohm}
- {code: ALL6, name: all-6, for: signal, require: control_loop >= 1 ohm}
- {code: ALL7, name: all-7, for: point, require: motor_line >= 1 ohm}
- {code: ALL8, name: all-8, for: signal, require: feed_loop >= 1 ohm}
- {code: ALL9, name: all-9, for: point, require: control_length >= 1 m}
- {code: ALL10, name: all-10, for: signal, require: control_length >= 1 m}
- {code: ALL11, name: all-11, for: signal, require: pairs >= 1}
- {code: ALL12, name: all-12, for: feeder, require: two_element_tracks >= 1}
- {code: ALL13, name: all-13, for: feeder, require: tracks >= 1}
- {code: ALL14, name: all-14, for: feeder, require: points >= 1}
- {code: ALL15, name: all-15, for: feeder, require: signals >= 1}
- {code: ALL16, name: all-16, for: plant, require: signals >= 1}
- {code: ALL17, name: all-17, for: block, require: mixed}
- {code: ALL18, name: all-18, for: block, require: least_supply >= 1 V}
- {code: ALL19, name: all-19, for: supply, require: load >= 1 VA}
- {code: ALL20, name: all-20, for: feeder, require: load >= 1 A}
- code: ALL21
  name: all-21
  for: plant
  uses: [block_current, block_instrument, resistivity, conductors, max_loop, feeder_voltage, voltage_tolerance,
    point_current, crossover_current, point_power, crossover_power, local_element, track_currents, signal_lines,
    signal_loads, worst_leakage, leakage_shares, first_currents, first_impedances, fuse_loop, raised_loop,
    low_limiter_length, low_limiter, any_limiter_from, any_limiter_to]
  also_cites: {249/1939: any, 88/1942: any, 196680/1948: any, 38975/1949: any, 208/1975: any}
  checks:
  - {require: block_current >= 1 A}
  - {require: block_instrument >= 1 ohm}
  - {require: resistivity >= 1}
  - {require: max_loop >= 1 ohm}
  - {require: feeder_voltage >= 1 V}
  - {require: voltage_tolerance >= 1 %}
  - {require: point_current >= 1 A}
  - {require: crossover_current >= 1 A}
  - {require: point_power >= 1 VA}
  - {require: crossover_power >= 1 VA}
  - {require: local_element >= 1 VA}
  - {require: worst_leakage >= 1}
  - {require: fuse_loop >= 1 ohm}
  - {require: raised_loop >= 1 ohm}
  - {require: low_limiter_length >= 1 m}
  - {require: low_limiter >= 1 ohm}
  - {require: any_limiter_from >= 1 m}
  - {require: any_limiter_to >= 1 m}
