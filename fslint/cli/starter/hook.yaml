  - repo: local
    hooks:
      - id: fslint
        name: fslint
        entry: fslint check --changed
        language: system
        files: '(?i)\.(fsd|csv|xlsx|xlsm|ya?ml|json)$'
        require_serial: true
