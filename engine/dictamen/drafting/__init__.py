"""Drafting a dossier from its documents, and suggesting passages for what stays open."""
