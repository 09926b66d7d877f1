"""Facts that rules ask for, worked out from a description once and only when asked."""
