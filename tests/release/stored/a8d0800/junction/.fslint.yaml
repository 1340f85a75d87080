select: [DS, RT, WI, RL, TC10, JR]
ignore: [RT06]
severity: {RT03: warning, loose-end: error}
parameters:
  JR02: {least: 6 s}
packs: [ours.yaml]
