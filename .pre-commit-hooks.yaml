- id: dictamen
  name: Dictamen
  description: Check the repository's carbon project dossiers.
  language: python
  entry: dictamen check
  args: [.]
  # A changed or deleted log can fail a dossier that is not itself in the commit.
  pass_filenames: false
  always_run: true
