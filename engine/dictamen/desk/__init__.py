"""A verifier's work on one dossier, for the page and the command line alike."""
