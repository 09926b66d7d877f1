```yaml  # expect: remove the lines with ```
format: 1
```
