packs: [valley-railway.yaml]
select: [VR]
