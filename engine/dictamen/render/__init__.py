"""Renderers. Each reads only results, and keeps the text of users as text."""
