# Every figure and table of N.L.7bis/22/II/196680 of 16 November 1948 that fslint uses, in the
# circular's order. A name with a rule's code belongs to that rule; the others are shared.

printed:
  # Signals A: the supply unit
  SG11.least: 42 Hz
  SG11.most: 50 Hz
  SG07.most_pairs: 2
  SG08.direct: 48 V
  SG08.through_resistor: 96 V

  # Signals B: connections
  feeder_voltage: 150 V
  SU02.night: 120 V
  SU01.day: 80 V
  SU01.night: 96 V
  SU01.at_frequency: 50 Hz
  SG10.terminals:
    columns: [first, second]
    value: [[3, 7], [4, 8]]

  # Signals C, Table 1: the highest line resistance, with one and with two pairs
  signal_lines:
    columns: [frequency, tap, line_1, line_2]
    value:
      - [50 Hz, 144 V,  26.5 ohm,  22 ohm]
      - [50 Hz, 130 V,  88 ohm,    73 ohm]
      - [50 Hz, 110 V, 151 ohm,   123 ohm]
      - [50 Hz,  75 V, 168 ohm,   139 ohm]
      - [42 Hz, 144 V,  24.5 ohm,  20 ohm]
      - [42 Hz, 130 V,  80 ohm,    64 ohm]
      - [42 Hz, 110 V, 139 ohm,   108 ohm]
      - [42 Hz,  75 V, 156 ohm,   130 ohm]

  # Signals C, Table 2: what one signal draws, with one and with two pairs
  signal_loads:
    columns: [frequency, tap, power_1, power_2, current_1, current_2]
    value:
      - [50 Hz, 144 V, 32.55 VA, 39.30 VA, 0.226 A, 0.273 A]
      - [50 Hz, 130 V, 31.85 VA, 38.75 VA, 0.245 A, 0.298 A]
      - [50 Hz, 110 V, 31.90 VA, 38.95 VA, 0.290 A, 0.354 A]
      - [50 Hz,  75 V, 34.50 VA, 42.50 VA, 0.472 A, 0.566 A]
      - [42 Hz, 144 V, 38.35 VA, 45.40 VA, 0.266 A, 0.315 A]
      - [42 Hz, 130 V, 38.35 VA, 45.50 VA, 0.295 A, 0.350 A]  # the transcript has 0,225
      - [42 Hz, 110 V, 38.50 VA, 45.60 VA, 0.350 A, 0.415 A]
      - [42 Hz,  75 V, 39.00 VA, 46.40 VA, 0.520 A, 0.611 A]

  # Signals D: the cable
  SG03.breaker: 0.25 A
  SG09.holding_capacitance: 1.3 uF
  SG09.capacitance_per_km: 0.16 uF

  # Signals E: old and new screen relays
  SG08.first_new_serial: 5001

  # The relay
  RL06.changeovers: 4
  local_element: 10 VA

  # Points, generalities
  SU02.points_up_to: 165 V
  point_power: 15 VA
  crossover_power: 24 VA
  PT03.rating: 1.5 A
  point_current: 0.1 A
  crossover_current: 0.16 A
  PT02.max_current: 0.55 A

  # Points 2: cables
  PT01.max_control_loop: 25 ohm
  PT05.point_limit: 14 ohm
  PT05.crossover_limit: 7 ohm

  # Points 3: first settings of a point and of a crossover, for `fslint calc`
  first_currents: [0.08 A, 0.135 A]
  first_impedances: [1800 ohm, 1000 ohm]

  # Track circuits A and B
  TC19.rating: 50 VA
  TC12.nominal: 1.25 uF

  # Track circuits D: length and taps; wet weather, for `fslint calc`
  TC10.max_length: 1000 m
  TC11.taps:
    columns: [up_to, tap]
    value:
      - [ 300 m,  8 V]
      - [ 600 m, 10 V]
      - [1000 m, 12 V]
  worst_leakage: 1  # S/km
  leakage_shares: [0.25, 0.5, 0.25]

  # Track circuits E: setting up
  TC13.least: 2 A
  TC13.most: 3 A
  TC14.min_shunt: 0.8 ohm

  # Track circuits F: feeders and cables
  TC09.rating: 3 A
  TC08.max_current: 1 A
  track_currents:
    columns: [length, current]
    value:
      - [ 100 m, 0.05 A]
      - [ 300 m, 0.12 A]
      - [ 600 m, 0.20 A]
      - [1000 m, 0.30 A]
  max_loop: 25 ohm

# Not in the circular. `fslint explain` gives the reason for each.
ours:
  resistivity: 0.0175  # Ω·mm²/m
  conductors: [10/10, 15/10, 20/10, 25/10, 30/10]
  voltage_tolerance: 7 %
  TC01.most_parallel: 2
  TC12.least: 1.1 uF
  TC12.most: 1.65 uF
