"""Checks across the fields and objects of a description.

They read the raw data, not the models, so that they run beside field errors and the author gets every fault
at once. A value that cannot be read is passed over here: its own field reports it.
"""
