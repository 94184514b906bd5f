"""Reading the documents that a dossier cites, and holding each citation to its page."""
