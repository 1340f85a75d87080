# <settings>
lang: <lang>        # <languages>
strict: false   # <strict>

# effort: 10    # <effort>
# ignore: [TC04]
# severity: {TC11: error}
# parameters:
#   TC01: {low_limiter_length: 300 m}
# packs: [our-circular.yaml]
# exclude: [archive]
