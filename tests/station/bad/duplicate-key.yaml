format: 1
name: a
name: b  # expect: Duplicate key “name”: it is already given on line 2
note: .nan  # expect: NaN
