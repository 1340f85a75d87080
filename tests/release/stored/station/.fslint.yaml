select: [TC, PT, w-stick, RL01, DS, VR]
ignore: [TC04]
severity: {TC11: error, short-track: warning}
parameters:
  TC01: {low_limiter_length: 300 m, resistivity: 0.018}
  VR01: {shortest: 20 m}
packs: [valley-railway.yaml]
exclude: [archive, "drafts/*.fsd"]
strict: true
lang: it
