BL01:
  - [passed, "block B { ends: cardani, fs1938; line_resistance: 100 ohm; cardani_supply: 48 V }", boundary]
  - [failed, "block B { ends: cardani, fs1938; line_resistance: 101 ohm; cardani_supply: 48 V }", boundary]
  - [not applicable, "block B { ends: cardani, cardani; line_resistance: 300 ohm; cardani_supply: 6 V }"]
BL02:
  - [passed, "block B { ends: cardani, fs1938; line_resistance: 50 ohm; fs_supply: 120 V; cardani_resistor: 945 ohm }", boundary]
  - [failed, "block B { ends: cardani, fs1938; line_resistance: 50 ohm; fs_supply: 120 V; cardani_resistor: 946 ohm }", boundary]
  - [failed, "block B { ends: cardani, fs1938; line_resistance: 401 ohm; fs_supply: 120 V; cardani_resistor: 600 ohm }", boundary]
  - [failed, "block B { ends: cardani, fs1938; line_resistance: 50 ohm; fs_supply: 130 V; cardani_resistor: 900 ohm }"]
BL03:
  - [failed, "block B { ends: cardani, fs1938; rho: 0.1 ohm }", boundary]
BL04:
  - [failed, "block B { ends: cardani, fs1938; e2_turns: 3499; e2_wire: 4/10 }", boundary]
  - [passed, "block B { ends: cardani, fs1938; e2_turns: 3500; e2_wire: 0.126 mm2 }", boundary]
  - [failed, "block B { ends: cardani, fs1938; e2_turns: 3500; e2_wire: 0.4 mm2 }"]
BL05:
  - [failed, "block B { ends: cardani, fs1938; bell_supply: 6.5 V; bell_separate: yes }", boundary]
BL06:
  - [passed, "block B { ends: cardani, fs1938; line_resistance: 20 ohm; cardani_supply: 160 V }", boundary]
  - [failed, "block B { ends: cardani, fs1938; line_resistance: 20 ohm; cardani_supply: 161 V }", boundary]
  - [failed, "block B { ends: fs1938, fs1938; fs_supply: 120 V; cardani_supply: 6 V }"]
  - [failed, "block B { ends: cardani, cardani; cardani_resistor: 900 ohm }"]
  - [not applicable, "block B { ends: fs1938, fs1938; fs_supply: 120 V; rho: 50 ohm }"]
