"""Starting new dossiers."""
