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
  imports_are_must_run:
    value: true
    title: {en: Imports count as a low-cost or must-run plant, es: Las importaciones cuentan como una planta de bajo costo u obligada}
    source: &imports {section: {en: Paragraphs 10(j) and 25, es: Párrafos 10(j) y 25}}

readings:
  grid-imports:
    point:
      en: Imports count as a must-run plant, which the simple margin leaves out, yet they are given a factor for the operating margin.
      es: Las importaciones cuentan como planta de operación obligada, que el margen simple excluye, pero se les da un factor para el margen de operación.
    reading:
      en: They count at 0 tCO2/MWh, unless the simple margin declared is the one that results without them.
      es: Cuentan con 0 tCO2/MWh, salvo que el margen simple declarado sea el que resulta sin ellas.
    source: *imports
  build-sample:
    point:
      en: The tool does not say from when a unit's ten years count. Its fifth of the generation leaves out CDM units.
      es: La herramienta no dice desde cuándo se cuentan los diez años de una unidad. Su quinta parte de la generación excluye las unidades MDL.
    reading:
      en: From the end of the data's year. The CDM units listed are taken off the system's generation.
      es: Desde el fin del año de los datos. Las unidades MDL enumeradas se restan de la generación del sistema.
    source: *sample

rules:
  - id: acm0001/grid-must-run
    title:
      en: Low-cost and must-run plants leave room for the simple margin
      es: Las plantas de bajo costo u obligadas permiten usar el margen simple
    source: {section: {en: Paragraph 40, es: Párrafo 40}}
    test: quantification
    stage: validation
    applies: computed.grid_factor_used and grid.method == 'simple'
    require: >-
      computed.grid.must_run_share < constants.must_run_limit
      or has(statements.simple_margin_otherwise.answer) and affirmed('simple_margin_otherwise')
    message:
      en: Low-cost and must-run plants supplied {computed.grid.must_run_share:%1} over five years, which is not less than half.
      es: Las plantas de bajo costo u obligadas aportaron {computed.grid.must_run_share:%1} en cinco años, que no es menos de la mitad.
    fix:
      en: >-
        Give the shares of the latest five years. From 50 %, use another method, or show one of the tool's other
        tests in the statement simple_margin_otherwise.
      es: >-
        Indique las fracciones de los últimos cinco años. A partir de 50 %, use otro método o demuestre otra de las
        pruebas de la herramienta en la declaración simple_margin_otherwise.
    examples:
      - {expect: pass, set: {computed.grid.must_run_share: 0.499}}
      - {expect: fail, set: {computed.grid.must_run_share: 0.5}}
      - {expect: pass, set: {computed.grid.must_run_share: 0.6, statements.simple_margin_otherwise: {answer: true, evidence: design}}}
      - {expect: fail, set: {computed.grid.must_run_share: 0.6, statements.simple_margin_otherwise: {answer: false}}}
      - {expect: missing, unset: [grid.must_run_share_by_year]}
      - {expect: not_applicable, set: {grid.method: average}}

  - id: acm0001/grid-weights
    title: {en: The margins have weights that the tool allows, es: Los márgenes llevan una ponderación que admite la herramienta}
    source: &default {section: {en: "Paragraphs 86, 90 and 92", es: "Párrafos 86, 90 y 92"}}
    test: quantification
    stage: validation
    applies: computed.grid_factor_used and has(grid.operating_weight)
    require: >-
      grid.operating_weight == computed.grid.default_weight
      or (grid.operating_weight == 1 and grid.method == 'average' and affirmed('simplified_margin'))
    fault:
      en: The margins do not have the weights that the tool sets.
      es: Los márgenes no llevan la ponderación que fija la herramienta.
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
  simple_margin_otherwise:
    question:
      en: >-
        Do must-run plants supply less than half of five years' total, or on 15 years' hydrology, or is their mean load
        over three years below the system's mean lowest load?
      es: >-
        ¿Aportan las plantas obligadas menos de la mitad del total de cinco años, o según 15 años de hidrología, o es su
        carga media de tres años menor que la carga mínima media del sistema?
    cues: {en: [must-run, LCMR, lowest annual, LASL, long-term], es: [obligada, bajo costo, carga mínima, largo plazo]}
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
  - source: {section: {en: "6.2, 6.6.3; paragraph 91", es: "6.2, 6.6.3; párrafo 91"}}
    stage: validation
    summary:
      en: Off-grid plants, isolated grids and default build margins.
      es: Plantas fuera de la red, redes aisladas y márgenes de construcción predeterminados.
    verifier:
      en: A margin worked out in these ways is entered as declared, with its source, and is not recomputed.
      es: Un margen obtenido de estas formas se captura como declarado, con su fuente, y no se recalcula.
  - source: {section: {en: Paragraphs 72 and 79, es: Párrafos 72 y 79}}
    stage: validation
    summary:
      en: Units over ten years old take default efficiencies, and a third crediting period keeps the second's build margin.
      es: Las unidades de más de diez años llevan eficiencias predeterminadas, y un tercer periodo conserva el margen de construcción del segundo.
    verifier:
      en: Each unit's factor is taken as entered. The table of efficiencies is in another tool, which was not seen.
      es: El factor de cada unidad se toma como se captura. La tabla de eficiencias está en otra herramienta, que no se consultó.
