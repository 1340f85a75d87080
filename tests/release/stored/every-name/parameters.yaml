# A config that changes every parameter of every rule. The figures mean nothing.
parameters:
  AC10: {issue: '416'}
  BL01: {block_current: 0.2 A, block_instrument: 760 ohm}
  BL02:
    resistors:
    - [0 ohm, 200 ohm, 240 V, 1800 ohm]
    - [200 ohm, 400 ohm, 240 V, 1600 ohm]
    tolerance: 10 %
  BL04: {turns: '7000', wire: 0.251327 mm2, tolerance: 2 %}
  BL05: {voltage: 12 V}
  DS06: {feed_cores: '4', receive_cores: '4', control_cores: '4', link_cores: '8', motor_cores: '6'}
  PT01:
    max_control_loop: 50 ohm
    resistivity: '0.0350'
    conductors: [1.5708 mm2, 3.53429 mm2, 6.28319 mm2, 9.81748 mm2, 14.1372 mm2]
  PT02: {max_current: 1.1 A, point_current: 0.2 A, crossover_current: 0.32 A}
  PT03: {rating: 3 A}
  PT05:
    point_limit: 28 ohm
    crossover_limit: 14 ohm
    resistivity: '0.0350'
    conductors: [1.5708 mm2, 3.53429 mm2, 6.28319 mm2, 9.81748 mm2, 14.1372 mm2]
  RL06: {changeovers: '8'}
  SG01:
    signal_lines:
    - [100 Hz, 288 V, 53 ohm, 44 ohm]
    - [100 Hz, 260 V, 176 ohm, 146 ohm]
    signal_loads:
    - [100 Hz, 288 V, 65.1 VA, 78.6 VA, 0.4520 A, 0.5460 A]
    - [100 Hz, 260 V, 63.7 VA, 77.5 VA, 0.49 A, 0.5960 A]
    feeder_voltage: 300 V
    resistivity: '0.0350'
    conductors: [1.5708 mm2, 3.53429 mm2, 6.28319 mm2, 9.81748 mm2, 14.1372 mm2]
  SG02:
    signal_lines:
    - [100 Hz, 288 V, 53 ohm, 44 ohm]
    - [100 Hz, 260 V, 176 ohm, 146 ohm]
    signal_loads:
    - [100 Hz, 288 V, 65.1 VA, 78.6 VA, 0.4520 A, 0.5460 A]
    - [100 Hz, 260 V, 63.7 VA, 77.5 VA, 0.49 A, 0.5960 A]
    feeder_voltage: 300 V
    resistivity: '0.0350'
  SG03:
    breaker: 0.5 A
    fuse_loop: 140 ohm
    resistivity: '0.0350'
    conductors: [1.5708 mm2, 3.53429 mm2, 6.28319 mm2, 9.81748 mm2, 14.1372 mm2]
  SG04:
    single_light: 1.2 A
    factor: '4'
    tolerance: 20 %
    signal_loads:
    - [100 Hz, 288 V, 65.1 VA, 78.6 VA, 0.4520 A, 0.5460 A]
    - [100 Hz, 260 V, 63.7 VA, 77.5 VA, 0.49 A, 0.5960 A]
  SG07: {most_pairs: '4'}
  SG08: {first_new_serial: '10002', direct: 96 V, through_resistor: 192 V}
  SG09: {holding_capacitance: 2.6 uF, capacitance_per_km: 0.32 uF}
  SG10:
    terminals:
    - ['6', '14']
    - ['8', '16']
  SG11: {least: 84 Hz, most: 100 Hz}
  SU01: {day: 160 V, night: 192 V, at_frequency: 100 Hz, voltage_tolerance: 14 %}
  SU02: {points_up_to: 330 V, night: 240 V, feeder_voltage: 300 V, voltage_tolerance: 14 %}
  SU03:
    point_power: 30 VA
    crossover_power: 48 VA
    local_element: 20 VA
    feeder_voltage: 300 V
    track_currents:
    - [200 m, 0.1 A]
    - [600 m, 0.24 A]
    signal_loads:
    - [100 Hz, 288 V, 65.1 VA, 78.6 VA, 0.4520 A, 0.5460 A]
    - [100 Hz, 260 V, 63.7 VA, 77.5 VA, 0.49 A, 0.5960 A]
  TC01:
    most_parallel: '4'
    max_loop: 50 ohm
    raised_loop: 90 ohm
    low_limiter_length: 1600 m
    low_limiter: 4 ohm
    any_limiter_from: 600 m
    any_limiter_to: 1200 m
    resistivity: '0.0350'
    conductors: [1.5708 mm2, 3.53429 mm2, 6.28319 mm2, 9.81748 mm2, 14.1372 mm2]
  TC08:
    max_current: 2 A
    track_currents:
    - [200 m, 0.1 A]
    - [600 m, 0.24 A]
  TC09: {rating: 6 A}
  TC10: {max_length: 2000 m}
  TC11:
    taps:
    - [600 m, 16 V]
    - [1200 m, 20 V]
  TC12: {nominal: 2.5 uF, least: 2.2 uF, most: 3.3 uF}
  TC13: {least: 4 A, most: 6 A}
  TC14: {min_shunt: 1.6 ohm}
  TC16:
    resistivity: '0.0350'
    conductors: [1.5708 mm2, 3.53429 mm2, 6.28319 mm2, 9.81748 mm2, 14.1372 mm2]
    max_loop: 50 ohm
    raised_loop: 90 ohm
    low_limiter_length: 1600 m
    low_limiter: 4 ohm
    any_limiter_from: 600 m
    any_limiter_to: 1200 m
  TC17:
    resistivity: '0.0350'
    conductors: [1.5708 mm2, 3.53429 mm2, 6.28319 mm2, 9.81748 mm2, 14.1372 mm2]
    max_loop: 50 ohm
    raised_loop: 90 ohm
    low_limiter_length: 1600 m
    low_limiter: 4 ohm
    any_limiter_from: 600 m
    any_limiter_to: 1200 m
  TC19: {rating: 100 VA, feeder_voltage: 300 V}
