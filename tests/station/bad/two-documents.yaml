format: 1
---
format: 1  # expect: second YAML document
