# The grid emission factor of a design document.
format: 1
rules:
  - id: acm0001/grid-documented
    title: {en: The electricity system and its data are documented, es: El sistema eléctrico y sus datos están documentados}
    source: &step-1 {document: grid-tool, section: {en: Step 1, es: Paso 1}}
    test: quantification
    stage: validation
    applies: computed.grid_factor_used
    require: given(grid.name) and documented(grid.evidence)
    fix: {en: Name the system and cite its official statistics., es: Nombre el sistema y cite sus estadísticas oficiales.}
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [grid.evidence]}
      - {expect: not_applicable, set: {computed.grid_factor_used: false}}

  - id: acm0001/grid-must-run
    title:
      en: Low-cost and must-run plants supply less than half, as the simple margin requires
      es: Las plantas de bajo costo u obligadas aportan menos de la mitad, como exige el margen simple
    source: &step-2 {document: grid-tool, section: {en: Step 2, es: Paso 2}}
    test: quantification
    stage: validation
    applies: computed.grid_factor_used and grid.method == 'simple'
    require: computed.grid.must_run_share < constants.must_run_limit
    message:
      en: Low-cost and must-run plants supplied {computed.grid.must_run_share:%1} over five years; the simple margin needs less than half.
      es: Las plantas de bajo costo u obligadas aportaron el {computed.grid.must_run_share:%1} en cinco años; el margen simple exige menos de la mitad.
    fix:
      en: Give the shares of the latest five years. From 50 %, use the adjusted, dispatch or average method.
      es: Indique las fracciones de los últimos cinco años. Desde 50 %, use el método ajustado, de despacho o promedio.
    examples:
      - {expect: pass, set: {computed.grid.must_run_share: 0.499}}
      - {expect: fail, set: {grid.must_run_share_by_year: {2000: 0.1, 2005: 0.4, 2006: 0.6, 2007: 0.5, 2008: 0.3, 2009: 0.7}}}
      - {expect: missing, set: {grid.must_run_share_by_year: {2006: 0.2, 2007: 0.2, 2008: 0.2, 2009: 0.2}}}
      - {expect: not_applicable, set: {grid.method: average}}

  - id: acm0001/grid-three-years
    title: {en: The operating margin covers three consecutive years, es: El margen de operación abarca tres años consecutivos}
    source: *step-2
    test: quantification
    stage: validation
    applies: computed.grid_factor_used and grid.method in ['simple', 'average'] and grid.years != []
    require: >-
      len(grid.years) == constants.operating_margin_years
      and max(row.year for row in grid.years) - min(row.year for row in grid.years) < len(grid.years)
    fault:
      en: The operating margin does not cover three consecutive years.
      es: El margen de operación no abarca tres años consecutivos.
    fix: {en: Give the latest three years for which there are data., es: Indique los tres años más recientes con datos.}
    examples:
      - {expect: pass}
      - {expect: fail, unset: [grid.years.0]}
      - {expect: fail, set: {grid.years.0.year: 2006}}
      - {expect: missing, unset: [grid.years]}
      - {expect: not_applicable, set: {grid.years: []}}

  - id: acm0001/grid-same-vintage
    title:
      en: The must-run shares are as recent as the operating margin
      es: Las fracciones de generación obligada son tan recientes como el margen de operación
    source: *step-2
    test: quantification
    stage: validation
    applies: computed.grid_factor_used and grid.method == 'simple' and grid.years != []
    require: max(row.year for row in grid.years) <= computed.grid.last_share_year
    message:
      en: The must-run shares end in {computed.grid.last_share_year}, but the statistics reach {max(row.year for row in grid.years)}.
      es: Las fracciones de generación obligada terminan en {computed.grid.last_share_year}, pero las estadísticas llegan a {max(row.year for row in grid.years)}.
    fix: {en: Give the shares of the latest five years., es: Indique las fracciones de los últimos cinco años.}
    examples:
      - {expect: pass}
      - {expect: fail, set: {grid.must_run_share_by_year: {2004: 0.2, 2005: 0.2, 2006: 0.2, 2007: 0.2, 2008: 0.2}}}
      - {expect: missing, unset: [grid.must_run_share_by_year]}
      - {expect: not_applicable, set: {grid.method: average}}

  - id: acm0001/build-sample
    title:
      en: The build margin has at least five units and a fifth of the generation
      es: El margen de construcción reúne al menos cinco unidades y un quinto de la generación
    source: &step-4 {document: grid-tool, section: {en: Step 4, es: Paso 4}}
    test: quantification
    stage: validation
    applies: computed.grid_factor_used and grid.build_units != []
    require: computed.grid.sample_complete
    reading: build-sample
    fault:
      en: The build margin's sample has too few units, or too little of the generation.
      es: La muestra del margen de construcción reúne muy pocas unidades o muy poca generación.
    fix: {en: List older units too until both are reached., es: Agregue unidades más antiguas hasta cumplir ambas condiciones.}
    examples:
      - {expect: pass}
      - {expect: fail, set: {grid.system_generation_mwh: 900000000}}
      - {expect: missing, unset: [grid.build_units.0.built]}
      - {expect: not_applicable, set: {grid.build_units: []}}

  - id: acm0001/grid-weights
    title: {en: The margins have their default weights, es: Los márgenes llevan su ponderación predeterminada}
    source: &step-6 {document: grid-tool, section: {en: Step 6, es: Paso 6}}
    test: quantification
    stage: validation
    applies: computed.grid_factor_used and has(grid.operating_weight)
    require: grid.operating_weight == computed.grid.default_weight
    fault:
      en: The margins do not have the weights that the tool sets.
      es: Los márgenes no llevan la ponderación que fija la herramienta.
    fix:
      en: Use 0.5 in the first crediting period and 0.25 after it. Other weights need the Executive Board's consent.
      es: Use 0.5 en el primer periodo de acreditación y 0.25 después. Otras ponderaciones requieren la anuencia de la Junta Ejecutiva.
    examples:
      - {expect: pass, set: {grid.operating_weight: 0.5}}
      - {expect: fail, set: {grid.operating_weight: 0.75}}
      - {expect: fail, set: {grid.operating_weight: 0.5, crediting.number: 2}}
      - {expect: pass, set: {grid.operating_weight: 0.25, crediting.number: 2}}
      - {expect: missing, set: {grid.operating_weight: 0.5}, unset: [computed.grid_factor_used]}

  - id: acm0001/grid-factor
    title: {en: The grid factor is the combined margin, es: El factor de la red es el margen combinado}
    source: *step-6
    test: quantification
    stage: validation
    applies: computed.grid_factor_used
    require: abs(electricity.grid_tco2_per_mwh - computed.grid.combined_margin) <= constants.grid_rounding_tco2_per_mwh
    message:
      en: The dossier uses {electricity.grid_tco2_per_mwh} tCO2/MWh, but its margins combine to {computed.grid.combined_margin:4}.
      es: El expediente usa {electricity.grid_tco2_per_mwh} tCO2/MWh, pero sus márgenes combinados dan {computed.grid.combined_margin:4}.
    fix:
      en: >-
        Give the data of both margins and use the factor that follows. A power unit takes either its
        own factor, or its fuel's factor with its efficiency.
      es: >-
        Aporte los datos de ambos márgenes y use el factor que resulte. Cada unidad generadora lleva
        su propio factor, o el de su combustible junto con su eficiencia.
    examples:
      - {expect: pass}
      - {expect: pass, set: {electricity.grid_tco2_per_mwh: 0.001, computed.grid.combined_margin: 0}}
      - {expect: fail, set: {electricity.grid_tco2_per_mwh: 0.001005, computed.grid.combined_margin: 0}}
      - {expect: missing, unset: [grid.years.1.imports_mwh]}

  - id: acm0001/operating-margin-agrees
    title: {en: The declared operating margin reproduces, es: El margen de operación declarado se reproduce}
    source: &step-3 {document: grid-tool, section: {en: Step 3, es: Paso 3}}
    test: quantification
    stage: validation
    severity: advisory
    applies: has(grid.operating_margin_tco2_per_mwh) and has(figures.EF_OM)
    require: abs(grid.operating_margin_tco2_per_mwh - computed.grid.operating_margin) <= constants.grid_rounding_tco2_per_mwh
    fault:
      en: The declared operating margin differs from the recomputed one.
      es: El margen de operación declarado difiere del recalculado.
    fix: &margin {en: Correct the declared margin or the data behind it., es: Corrija el margen declarado o los datos en que se basa.}
    never: [missing]
    examples:
      - {expect: pass, set: {grid.operating_margin_tco2_per_mwh: 0.001, computed.grid.operating_margin: 0}}
      - {expect: fail, set: {grid.operating_margin_tco2_per_mwh: 0.001005, computed.grid.operating_margin: 0}}
      - {expect: not_applicable, set: {grid.years: []}}

  - id: acm0001/build-margin-agrees
    title: {en: The declared build margin reproduces, es: El margen de construcción declarado se reproduce}
    source: &step-5 {document: grid-tool, section: {en: Step 5, es: Paso 5}}
    test: quantification
    stage: validation
    severity: advisory
    applies: has(grid.build_margin_tco2_per_mwh) and has(figures.EF_BM)
    require: abs(grid.build_margin_tco2_per_mwh - computed.grid.build_margin) <= constants.grid_rounding_tco2_per_mwh
    fault:
      en: The declared build margin differs from the recomputed one.
      es: El margen de construcción declarado difiere del recalculado.
    fix: *margin
    never: [missing]
    examples:
      - {expect: pass, set: {grid.build_margin_tco2_per_mwh: 0.001, computed.grid.build_margin: 0}}
      - {expect: fail, set: {grid.build_margin_tco2_per_mwh: 0.001005, computed.grid.build_margin: 0}}
      - {expect: not_applicable, set: {grid.build_units: []}}

  - id: acm0001/declared-margin-sourced
    title: {en: A margin taken as declared has its calculation on file, es: Un margen que se toma como se declaró tiene respaldo documental}
    source: &data {document: grid-tool, section: {en: Section III, es: Sección III}}
    test: quantification
    stage: validation
    applies: computed.grid_factor_used and (grid.method not in ['simple', 'average'] or grid.years == [] or grid.build_units == [])
    require: documented(grid.margin_evidence)
    fix:
      en: Give the data of both margins, or cite the spreadsheet or official publication that the declared one comes from.
      es: Aporte los datos de ambos márgenes, o cite la hoja de cálculo o publicación oficial de la que sale el declarado.
    never: [fail]
    examples:
      - {expect: pass, set: {grid.years: [], grid.margin_evidence: grid}}
      - {expect: missing, set: {grid.build_units: []}}
      - {expect: missing, set: {grid.method: dispatch}}
      - {expect: not_applicable}

  - id: acm0001/operating-margin-recomputed
    title: {en: The operating margin can be recomputed, es: El margen de operación se puede recalcular}
    source: *data
    test: quantification
    stage: validation
    severity: advisory
    basis: declared
    applies: computed.grid_factor_used
    require: grid.method in ['simple', 'average'] and grid.years != []
    message:
      en: The operating margin of {grid.operating_margin_tco2_per_mwh} tCO2/MWh is taken as declared.
      es: El margen de operación de {grid.operating_margin_tco2_per_mwh} tCO2/MWh se toma tal como se declaró.
    fix:
      en: Give the fuels and generation of three years; for the adjusted and dispatch methods, check the developer's spreadsheet.
      es: Aporte combustibles y generación de tres años; en los métodos ajustado y de despacho, revise la hoja de cálculo del desarrollador.
    examples:
      - {expect: pass}
      - {expect: fail, set: {grid.years: []}}
      - {expect: fail, set: {grid.method: dispatch}}
      - {expect: missing, unset: [grid.years]}

  - id: acm0001/build-margin-recomputed
    title: {en: The build margin can be recomputed, es: El margen de construcción se puede recalcular}
    source: *data
    test: quantification
    stage: validation
    severity: advisory
    basis: declared
    applies: computed.grid_factor_used
    require: grid.build_units != []
    message:
      en: The build margin of {grid.build_margin_tco2_per_mwh} tCO2/MWh is taken as declared, for want of usable data on the power units.
      es: El margen de construcción de {grid.build_margin_tco2_per_mwh} tCO2/MWh se toma tal como se declaró, a falta de datos utilizables de las unidades.
    fix: {en: "List the recent units with their dates, generation and fuel.", es: "Enumere las unidades recientes con sus fechas, generación y combustible."}
    examples:
      - {expect: pass}
      - {expect: fail, set: {grid.build_units: []}}
      - {expect: missing, unset: [grid.build_units]}

coverage:
  - source: *step-1
    stage: validation
    summary: {en: The electricity system is delimited., es: Se delimita el sistema eléctrico.}
    rules: [acm0001/grid-documented]
    verifier:
      en: Whether the limits are those of the national authority, or follow the transmission constraints.
      es: Si los límites son los de la autoridad nacional o responden a las restricciones de transmisión.
  - source: *step-2
    stage: validation
    summary: {en: The method suits the system and uses the latest data., es: El método conviene al sistema y usa los datos más recientes.}
    rules: [acm0001/grid-must-run, acm0001/grid-three-years, acm0001/grid-same-vintage]
    verifier:
      en: Whether later statistics were available, and any case made from long-term hydrology. Only margins fixed ex ante are checked.
      es: Si había estadísticas posteriores, y todo argumento basado en la hidrología de largo plazo. Solo se revisan márgenes fijados ex ante.
  - source: *step-3
    stage: validation
    summary: {en: The operating margin., es: El margen de operación.}
    rules: [acm0001/operating-margin-agrees]
    figures: [CO2_grid, EG_grid, EF_OM]
    verifier:
      en: Whether data by plant exist, which the tool prefers to system totals. The adjusted and dispatch methods are not recomputed.
      es: Si hay datos por planta, que la herramienta prefiere a los totales. Los métodos ajustado y de despacho no se recalculan.
  - source: *step-4
    stage: validation
    summary: {en: The sample of recent units., es: La muestra de unidades recientes.}
    rules: [acm0001/build-sample]
    verifier:
      en: Whether the list omits a recent unit or includes a retrofit.
      es: Si la lista omite alguna unidad reciente o incluye una modernización.
  - source: *step-5
    stage: validation
    summary: {en: The build margin., es: El margen de construcción.}
    rules: [acm0001/build-margin-agrees]
    figures: [EF_BM]
  - source: *step-6
    stage: validation
    summary: {en: The combined margin and its weights., es: El margen combinado y sus ponderaciones.}
    rules: [acm0001/grid-weights, acm0001/grid-factor]
    figures: [EF_CM]
  - source: *data
    stage: validation
    summary: {en: The data are official and let a reader reproduce both margins., es: Los datos son oficiales y permiten reproducir ambos márgenes.}
    rules: [acm0001/declared-margin-sourced, acm0001/operating-margin-recomputed, acm0001/build-margin-recomputed]
    verifier:
      en: Whether IPCC fuel factors are at their lower limit, and efficiencies agree with the tool's annex.
      es: Si los factores del IPCC están en su límite inferior y las eficiencias concuerdan con el anexo de la herramienta.
