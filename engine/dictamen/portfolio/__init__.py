"""Checking many dossiers at once, and against each other."""
