  - repo: local
    hooks:
      - id: fslint
        name: fslint
        entry: fslint check --changed
        language: unsupported   # <installed>
        minimum_pre_commit_version: 4.4.0
        files: '(?i)\.(fsd|csv|xlsx|xlsm|ya?ml|json)$'
        require_serial: true
