# The protocol that cites this tool defines its tests, and the alternatives of step 1.
format: 1
documents:
  additionality-tool:
    en: CDM additionality tool v5.2
    es: Herramienta de adicionalidad del MDL v5.2
