name: НС-2  # expect: Add `format: 1`
