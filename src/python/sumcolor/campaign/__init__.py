"""Many verified runs of the program, on one machine or a cluster."""
