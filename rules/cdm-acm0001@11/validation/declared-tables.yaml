# Cross-checks of the intermediate tables that a design document prints. None changes a figure.
format: 1
constants:
  table_rounding:
    value: 1
    title: {en: Rounding allowed in a printed value, es: Redondeo admitido en un valor publicado}
    source: &tolerances {document: dictamen, section: {en: Tolerances, es: Tolerancias}}
  table_tolerance:
    value: 0.005
    title: {en: Difference allowed from the recomputed value, es: Diferencia admitida con el valor recalculado}
    source: *tolerances
  efficiency_rounding:
    value: 0.0005
    title: {en: Rounding allowed in an efficiency, es: Redondeo admitido en una eficiencia}
    source: *tolerances
  shape_tolerance:
    value: 0.0001
    title: {en: Spread within which two series are proportional, es: Dispersión dentro de la cual dos series son proporcionales}
    source: *tolerances

symbols:
  series_gap: {title: {en: Largest relative difference, es: Mayor diferencia relativa}}
  twins: {title: {en: Quantities printed twice, es: Magnitudes publicadas dos veces}}
  twin_gap: {title: {en: Largest difference, es: Mayor diferencia}}
  balances: {title: {en: Years of the summary table, es: Años de la tabla resumen}}
  declared_net_tco2e: {title: {en: Declared baseline less project emissions, es: Línea base menos emisiones del proyecto declaradas}, unit: tCO2e}
  comparable: {title: {en: The tables allow this check, es: Las tablas permiten esta comprobación}}
  implied_efficiency: {title: {en: Flare efficiency that the tables imply, es: Eficiencia de la antorcha implícita en las tablas}}
  whole_spread: {title: {en: Spread against all the waste, es: Dispersión frente a todos los residuos}}
  partial_spread: {title: {en: Spread against part of the waste, es: Dispersión frente a parte de los residuos}}

texts:
  declared_tables: {en: Declared tables against recomputed, es: Tablas declaradas frente a lo recalculado}
  declared_tables_note: {en: Totals over the years that each table prints., es: Totales de los años que publica cada tabla.}
  table_quantity: {en: Quantity, es: Magnitud}
  table_unit: {en: Unit, es: Unidad}
  table_declared: {en: Declared, es: Declarado}
  table_recomputed: {en: Recomputed, es: Recalculado}
  table_difference: {en: Difference, es: Diferencia}

rules:
  - id: acm0001/tables-reproduce
    title: {en: The declared tables follow from the inputs, es: Las tablas declaradas resultan de los datos de entrada}
    source: &tables {section: B.6.3}
    test: quantification
    stage: validation
    severity: advisory
    applies: computed.declared.series.comparable
    require: computed.declared.series.series_gap <= constants.table_tolerance
    message:
      en: >-
        Of {computed.declared.series.listed} declared series, the inputs do not reproduce
        {computed.declared.series.differing}. The first is {computed.declared.series.first_name}, off by up to
        {computed.declared.series.first_gap:%1}; the furthest, {computed.declared.series.widest_name}, by
        {computed.declared.series.series_gap:%1}.
      es: >-
        De {computed.declared.series.listed} series declaradas, los datos no reproducen
        {computed.declared.series.differing}. La primera es {computed.declared.series.first_name}, que difiere hasta en
        {computed.declared.series.first_gap:%1}; la más alejada, {computed.declared.series.widest_name}, en
        {computed.declared.series.series_gap:%1}.
    fix:
      en: Start at the first series that differs, and compare its spreadsheet's inputs with those stated. The report tabulates them all.
      es: Empiece por la primera serie que difiere y compare los datos de su hoja de cálculo con los declarados. El informe las muestra todas.
    examples:
      - {expect: pass}
      - {expect: pass, set: {computed.declared.series.series_gap: 0.005}}
      - {expect: fail, set: {computed.declared.series.series_gap: 0.00502}}
      - {expect: fail, set: {ex_ante.capture_efficiency: 0.56}}
      - {expect: missing, unset: [ex_ante.methane_fraction]}
      - {expect: not_applicable, unset: [ex_ante.declared]}

  - id: acm0001/gas-series-shape
    title: {en: The gas series comes from all the waste listed, es: La serie de biogás proviene de todos los residuos enumerados}
    source: *tables
    test: quantification
    stage: validation
    severity: advisory
    applies: computed.declared.gas_shape.comparable
    require: >-
      computed.declared.gas_shape.whole_spread <= constants.shape_tolerance
      or computed.declared.gas_shape.partial_spread > constants.shape_tolerance
    message:
      en: >-
        The declared gas seems to leave out these waste types: {computed.declared.gas_shape.types_left_out}.
        It is proportional to a calculation without them, to within {computed.declared.gas_shape.partial_spread:%3};
        a constant difference of {computed.declared.gas_shape.unexplained:%1} remains unexplained.
      es: >-
        El biogás declarado parece omitir estos tipos de residuo: {computed.declared.gas_shape.types_left_out}.
        Es proporcional a un cálculo sin ellos, con un margen de {computed.declared.gas_shape.partial_spread:%3};
        queda sin explicar una diferencia constante de {computed.declared.gas_shape.unexplained:%1}.
    fix:
      en: Check that the spreadsheet sums every waste type of the composition.
      es: Compruebe que la hoja de cálculo sume todos los tipos de residuo de la composición.
    never: [missing]
    setup: {set: {computed.declared.gas_shape: {comparable: true, whole_spread: 0.01, partial_spread: 0}}}
    examples:
      - {expect: pass, set: {computed.declared.gas_shape.whole_spread: 0.0001}}
      - {expect: fail, set: {computed.declared.gas_shape.whole_spread: 0.0001005}}
      - {expect: fail, set: {computed.declared.gas_shape.partial_spread: 0.0001}}
      - {expect: pass, set: {computed.declared.gas_shape.partial_spread: 0.0001005}}

  - id: acm0001/flaring-implies-efficiency
    title:
      en: The declared flaring emissions match the stated flare efficiency
      es: Las emisiones declaradas de la antorcha corresponden a la eficiencia indicada
    source: *tables
    test: quantification
    stage: validation
    severity: advisory
    applies: computed.declared.flaring.comparable
    require: abs(computed.declared.flaring.implied_efficiency - ex_ante.flare_efficiency) <= constants.efficiency_rounding
    message:
      en: The declared gas and flaring emissions imply an efficiency of {computed.declared.flaring.implied_efficiency:%1}, not the stated {ex_ante.flare_efficiency:%}.
      es: El biogás y las emisiones de la antorcha declarados implican una eficiencia de {computed.declared.flaring.implied_efficiency:%1}, no el {ex_ante.flare_efficiency:%} indicado.
    fix: {en: Compute the flaring emissions with the stated efficiency., es: Calcule las emisiones de la antorcha con la eficiencia indicada.}
    examples:
      - {expect: pass}
      - {expect: fail, set: {ex_ante.flare_efficiency: 0.89}}
      - {expect: pass, set: {ex_ante.flare_efficiency: 0, computed.declared.flaring.implied_efficiency: 0.0005}}
      - {expect: fail, set: {ex_ante.flare_efficiency: 0, computed.declared.flaring.implied_efficiency: 0.000502}}
      - {expect: missing, unset: [ex_ante.methane_fraction]}
      - {expect: not_applicable, unset: [ex_ante.declared]}

  - id: acm0001/tables-agree
    title: {en: A quantity printed twice is the same both times, es: Una magnitud publicada dos veces coincide en ambas}
    source: *tables
    test: quantification
    stage: validation
    severity: advisory
    for_each: computed.declared.twins
    as: pair
    require: pair.twin_gap <= constants.table_rounding
    message:
      en: For {pair.year}, {pair.printed[0].table} gives {pair.printed[0].value} but {pair.printed[1].table} gives {pair.printed[1].value}.
      es: Para {pair.year}, {pair.printed[0].table} da {pair.printed[0].value}, pero {pair.printed[1].table} da {pair.printed[1].value}.
    fix: {en: Print both tables from the same spreadsheet., es: Obtenga ambas tablas de la misma hoja de cálculo.}
    never: [missing]
    setup:
      set:
        ex_ante.declared: [{quantity: destroyed_t, by_year: {2012: 900}}, {quantity: destroyed_t}]
    examples:
      - {expect: pass, set: {ex_ante.declared.1.by_year: {2012: 901, 2013: 5}}}
      - {expect: fail, set: {ex_ante.declared.1.by_year: {2012: 898}}}
      - {expect: not_applicable}

  - id: acm0001/summary-adds-up
    title:
      en: Each year's claim is its declared baseline less its project emissions
      es: Lo declarado cada año es su línea base menos sus emisiones del proyecto
    source: &summary {section: B.6.4}
    test: quantification
    stage: validation
    severity: advisory
    applies: computed.declared.balances != []
    require: all(abs(row.claimed_tco2e - row.declared_net_tco2e) <= constants.table_rounding for row in computed.declared.balances)
    fault:
      en: A year's claim is not its baseline less its project emissions.
      es: Lo declarado en algún año no es su línea base menos sus emisiones del proyecto.
    fix: {en: Correct the summary table., es: Corrija la tabla resumen.}
    never: [missing]
    setup:
      set:
        ex_ante.declared: [{quantity: baseline_tco2e, by_year: {2012: 900}}, {quantity: project_tco2e, by_year: {2012: 100}}]
    examples:
      - {expect: pass, set: {claim.by_year: {2012: 801}}}
      - {expect: fail, set: {claim.by_year: {2012: 798}}}
      - {expect: not_applicable, unset: [claim.by_year]}

coverage:
  - source: *tables
    stage: validation
    summary: {en: The printed steps can be reproduced., es: Los pasos publicados se pueden reproducir.}
    rules: [acm0001/tables-reproduce, acm0001/gas-series-shape, acm0001/flaring-implies-efficiency, acm0001/tables-agree]
  - source: *summary
    stage: validation
    summary: {en: The summary table adds up., es: La tabla resumen cuadra.}
    rules: [acm0001/summary-adds-up]
