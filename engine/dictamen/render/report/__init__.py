"""The report for a verifier's file, as HTML and as PDF."""
