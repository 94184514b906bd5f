"""What every protocol's equations are given and record: the `Run`, and the pack's reference."""
