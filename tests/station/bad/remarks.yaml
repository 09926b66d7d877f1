format: 1
remarks: second issue  # expect: Did you mean `note`
pumps:
  - {id: P1, Comments: old}  # expect: Did you mean `note`
