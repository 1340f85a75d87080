  - repo: local
    hooks:
      - id: fslint
        name: fslint
        entry: fslint check --changed
        language: system
        files: '(?i)\.(fsd|csv|xlsx|ya?ml|json)$'
        require_serial: true
