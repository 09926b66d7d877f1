"""The rule expression language: parse, check types and units, evaluate."""
