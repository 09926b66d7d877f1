format: 1
name: !!python/name:os.getcwd x  # expect: not supported
