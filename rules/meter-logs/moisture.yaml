# Wet and dry basis, by the options of the CDM mass flow tool.
format: 1
documents:
  mass-flow-tool:
    en: CDM mass flow tool v1
    es: Herramienta del MDL para el flujo másico v1

constants:
  water_kg_per_nm3:
    value: 0.80312
    unit: kg/Nm3
    title:
      en: Density of water vapour, 18 kg/kmol at 101,325 Pa and 273.15 K
      es: Densidad del vapor de agua, 18 kg/kmol a 101 325 Pa y 273.15 K
    source: &option-c {document: mass-flow-tool, section: {en: Option C, es: Opción C}}
  dry_gas_mg_per_nm3:
    value: 12900
    unit: mg/Nm3
    title: {en: Most water in a gas that counts as dry, es: Máximo de agua en un gas que cuenta como seco}
    source: {document: mass-flow-tool, section: {en: Options A and B, es: Opciones A y B}}
  moisture_test_months:
    value: 6
    title: {en: Months for which a moisture test holds, es: Meses de vigencia de una prueba de humedad}
    source: {document: mass-flow-tool, section: {en: Section III, es: Sección III}}
  # From the tool's version 3, as the Bergama report restates its paragraph 23.
  dry_gas_below_c:
    value: 60
    unit: °C
    title:
      en: Temperature below which a gas may be taken as dry
      es: Temperatura por debajo de la cual un gas puede tomarse como seco
    source: {document: dictamen, section: {en: Plausibility, es: Verosimilitud}}

symbols:
  brought_to_dry: {title: {en: Wet flow with a dry methane fraction, es: Flujo húmedo con fracción de metano seca}}
  bases_settled: {title: {en: The instruments settle the basis, es: Los instrumentos fijan la base}}
  water_known: {title: {en: Its water can be worked out, es: Su agua puede calcularse}}
  taken_as_dry: {title: {en: Taken as dry, es: Tomado como seco}}
  warmest_gas_c: {title: {en: Highest gas temperature, es: Temperatura máxima del gas}, unit: °C}

readings:
  dry-basis:
    source: *option-c
    point:
      en: >-
        Flow is measured wet and methane dry. The tool's Equation 3 names the flows in its legend,
        but is printed with fractions.
      es: >-
        El flujo se mide húmedo y el metano seco. La ecuación 3 de la herramienta nombra los flujos en
        su leyenda, pero está impresa con fracciones.
    reading:
      en: >-
        The dry flow is the wet flow over one plus its water. The water is that of the last moisture
        test for six months, and otherwise that of saturated gas. Where temperature or pressure was
        not read, the wettest reading stands in; without a pressure column, the site's atmosphere does.
      es: >-
        El flujo seco es el húmedo entre uno más su agua. El agua es la de la última prueba de humedad
        durante seis meses y, si no, la del gas saturado. Donde no se leyó la temperatura o la presión,
        vale la lectura más húmeda; sin columna de presión, la atmosférica del sitio.

rules:
  - id: meter-logs/dry-basis
    title:
      en: A wet flow can be brought to the dry basis of its methane
      es: El flujo húmedo puede llevarse a la base seca de su metano
    source: *option-c
    test: meter-data
    stage: verification
    for_each: computed.gas_bases
    as: line
    applies: line.brought_to_dry
    require: line.water_known
    reading: dry-basis
    fix:
      en: >-
        Give the flow meter's moisture_tests, six months apart at most. Or map gas_temperature with
        gas_pressure or atmospheric_pressure_kpa, and the gas is taken as saturated.
      es: >-
        Indique en moisture_tests del medidor de flujo pruebas separadas seis meses como máximo. O asigne
        gas_temperature con gas_pressure o atmospheric_pressure_kpa, y el gas se toma como saturado.
    never: [fail]
    examples:
      - {expect: pass, set: {computed.gas_bases: [{brought_to_dry: true, water_known: true}]}}
      - {expect: missing, set: {computed.gas_bases: [{brought_to_dry: true}]}}
      - {expect: not_applicable}

coverage:
  - source: *option-c
    summary: {en: A wet flow is brought to the basis of a dry fraction., es: El flujo húmedo se lleva a la base de la fracción seca.}
    rules: [meter-logs/dry-basis]
