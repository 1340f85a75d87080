- id: fslint
  name: fslint
  description: Checks the relay interlocking plants that the changed files belong to.
  entry: fslint check --changed
  language: python
  files: '(?i)\.(fsd|csv|xlsx|xlsm|ya?ml|json)$'
  # One process sees every changed file, so each plant is checked once.
  require_serial: true
