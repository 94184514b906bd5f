format: 1
documents:
  fuel-tool:
    en: CDM fossil fuel combustion tool v3 (TOOL03)
    es: Herramienta del MDL para la quema de combustibles fósiles v3 (TOOL03)

carry_over:
  - from: fuel-tool-2
    clauses:
      - {was: [Equations 1 to 4]}
      - {was: [Section II], now: {section: {en: Paragraphs 6 to 8, es: Párrafos 6 a 8}}}
      - {was: [Section III], now: {section: "6.2"}}

coverage:
  - source: {section: {en: "Table 1, comment", es: "Tabla 1, comentario"}}
    stage: verification
    summary:
      en: Only projects that serve households or small firms may estimate fuel over a gap.
      es: Solo los proyectos que atienden a hogares o pequeñas empresas pueden estimar el combustible de un vacío.
    verifier:
      en: The quantity is taken as stated; whether any of it was estimated shows only in the records.
      es: La cantidad se toma como se indica; solo los registros muestran si se estimó una parte.
