- id: pumpcheck
  name: pumpcheck
  description: Stops a commit when a station breaches its codes or cannot be read. An unfinished design passes.
  entry: pumpcheck check --allow-incomplete
  language: python
  files: &descriptions (?i)\.station\.(json|ya?ml|xlsx)$
  additional_dependencies: &excel [defusedxml, openpyxl]
  require_serial: true

- id: pumpcheck-strict
  name: pumpcheck (strict)
  description: Also stops a commit while data for a mandatory rule is missing.
  entry: pumpcheck check
  language: python
  files: *descriptions
  additional_dependencies: *excel
  require_serial: true
