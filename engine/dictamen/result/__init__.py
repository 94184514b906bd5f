"""The result of a check: all that renderers and callers get to see."""
