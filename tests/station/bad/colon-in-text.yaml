format: 1
name: НС: вторая очередь  # expect: in quotes
