"""Reported totals: reading them, recomputing from them, and reconciling them with the logs."""
