format: 1
documents:
  grid-tool:
    en: CDM grid emission factor tool v7 (TOOL07)
    es: Herramienta del MDL para el factor de emisión de la red v7 (TOOL07)

carry_over:
  - from: grid-tool-1.1
    clauses:
      - {was: [Step 1], now: {section: "6.1"}}
      - {was: [Step 2], now: {section: {en: Paragraphs 38 to 44, es: Párrafos 38 a 44}}}
      - {was: [Step 3], now: {section: "6.4"}}
      - {was: [Step 4], now: &sample {section: {en: Paragraph 75, es: Párrafo 75}}}
      - {was: [Step 5], now: {section: {en: Paragraphs 77 to 79, es: Párrafos 77 a 79}}}
      - {was: [Step 6], now: &weights {section: "6.6"}}
      - {was: [Section III], now: {section: "7"}}
      - {was: [Equation 5], now: {section: {en: Equation 9, es: Ecuación 9}}}
      - {was: [Equation 12], now: {section: {en: Equation 15, es: Ecuación 15}}}
      - {was: [Equation 13], now: {section: {en: Equation 16, es: Ecuación 16}}}

constants:
  build_sample:
    value: {units: 5, share: 0.2, years: 10, cdm_units: as_needed}
    title: {en: Size and age of the build margin sample, es: Tamaño y antigüedad de la muestra del margen de construcción}
    source: *sample

readings:
  build-sample:
    point:
      en: The tool does not say from when a unit's ten years count. Its fifth of the generation leaves out CDM units.
      es: La herramienta no dice desde cuándo se cuentan los diez años de una unidad. Su quinta parte de la generación excluye las unidades MDL.
    reading:
      en: From the end of the data's year. The CDM units listed are taken off the system's generation.
      es: Desde el fin del año de los datos. Las unidades MDL enumeradas se restan de la generación del sistema.
    source: *sample

rules:
  - id: acm0001/grid-weights
    title: {en: The margins have weights that the tool allows, es: Los márgenes llevan una ponderación que admite la herramienta}
    source: &default {section: {en: "Paragraphs 86, 90 and 92", es: "Párrafos 86, 90 y 92"}}
    test: quantification
    stage: validation
    applies: computed.grid_factor_used and has(grid.operating_weight)
    require: >-
      grid.operating_weight == computed.grid.default_weight
      or (grid.operating_weight == 1 and grid.method == 'average' and affirmed('simplified_margin'))
    fix:
      en: >-
        Use 0.5 in the first crediting period and 0.25 after it. A weight of 1 needs the average method and the
        statement simplified_margin; any other, the Executive Board's consent.
      es: >-
        Use 0.5 en el primer periodo de acreditación y 0.25 después. Una ponderación de 1 requiere el método promedio
        y la declaración simplified_margin; cualquier otra, la anuencia de la Junta Ejecutiva.
    examples:
      - {expect: pass, set: {grid.operating_weight: 0.5}}
      - {expect: fail, set: {grid.operating_weight: 0.75}}
      - {expect: pass, set: {grid.operating_weight: 0.25, crediting.number: 2}}
      - {expect: fail, set: {grid.operating_weight: 1}}
      - {expect: missing, set: {grid.operating_weight: 1, grid.method: average}}
      - expect: pass
        set: {grid.operating_weight: 1, grid.method: average, statements.simplified_margin: {answer: true, evidence: design}}

questions:
  simplified_margin:
    question:
      en: Are data for the build margin lacking, in a least developed country, a small island state or one with fewer than 10 CDM projects?
      es: ¿Faltan datos para el margen de construcción, en un país menos adelantado, un pequeño Estado insular o uno con menos de 10 proyectos MDL?
    cues: {en: [simplified, combined margin, least developed, island], es: [simplificado, margen combinado, menos adelantado, insular]}

coverage:
  - source: *default
    stage: validation
    summary: {en: The weights are the default or the simplified ones., es: Las ponderaciones son las predeterminadas o las simplificadas.}
    rules: [acm0001/grid-weights]
  - source: {section: {en: "6.2, 6.6.3; paragraphs 40(b), 79 and 91", es: "6.2, 6.6.3; párrafos 40(b), 79 y 91"}}
    stage: validation
    summary:
      en: Off-grid plants, isolated grids, the test by lowest load, old units' efficiencies and default build margins.
      es: Plantas fuera de la red, redes aisladas, la prueba por carga mínima, eficiencias de unidades antiguas y márgenes de construcción predeterminados.
    verifier:
      en: A margin worked out in these ways is entered as declared, with its source, and is not recomputed.
      es: Un margen obtenido de estas formas se captura como declarado, con su fuente, y no se recalcula.
