format: 1
pumps: &all [*all]  # expect: no finished anchor
