format: 1
pumps:
  - id: P1
   role: duty  # expect: indentation
