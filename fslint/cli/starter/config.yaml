# Settings for every plant in this folder and below.
lang: en        # en or it
strict: false   # true: warnings and skipped checks fail too

# effort: 10    # ten times the usual budget for each proof
# ignore: [TC04]
# severity: {TC11: error}
# parameters:
#   TC01: {low_limiter_length: 300 m}
# packs: [our-circular.yaml]
# exclude: [archive]
