format: 1
pumps:
  - {id: P1, sheet: ИОС2, л. 3}  # expect: put that text in quotes
