format: 1
pumps:
	- id: P1  # expect: not tabs
