format: 1
name: North  # expect: no-break space
kind: booster
