"""A verifier's review file: reading it, applying it, and adding to it."""
