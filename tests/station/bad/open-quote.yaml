format: 1
name: "НС  # expect: closing quote
kind: fire
