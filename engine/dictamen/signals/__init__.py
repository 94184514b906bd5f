"""Logs as signals: one quantity over time, each reading with its span and its source row."""
