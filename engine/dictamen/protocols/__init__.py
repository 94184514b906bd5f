"""One package per protocol, each a dossier model and a `quantify`."""
