# Emissions of the electricity that a project displaces and consumes, at both stages.
format: 1
documents:
  electricity-tool:
    en: CDM electricity tool v3 (TOOL05)
    es: Herramienta del MDL para la electricidad v3 (TOOL05)

carry_over:
  - from: electricity-tool-1
    clauses:
      - {was: [Equation 1]}
      - {was: ["Equation 1; options A1, A2, B2; scenario C"]}
      - {was: [Section I], now: {section: {en: Paragraphs 5 and 7, es: Párrafos 5 y 7}}}
      - {was: [Options A2 and B2], now: &defaults {section: {en: Paragraphs 20 and 28, es: Párrafos 20 y 28}}}
      - {was: [Option B1], now: {section: {en: Paragraphs 22 to 27, es: Párrafos 22 a 27}}}
      - {was: [Options B3 and B4], now: {section: {en: Paragraphs 34 and 35, es: Párrafos 34 y 35}}}
      - {was: [Scenario C], now: {section: {en: Paragraphs 29 to 31, es: Párrafos 29 a 31}}}
      - {was: [Section III], now: &losses {section: {en: Table 3, es: Tabla 3}}}

constants:
  default_displaced_loss:
    value: 0.03
    symbol: TDL_BL
    title:
      en: Default losses of the electricity displaced
      es: Pérdidas predeterminadas de la electricidad desplazada
    source: *losses
  default_displaced_tco2_per_mwh:
    value: {little_hydro: 0.4, mostly_hydro: 0.25, off_grid: 0.4}
    symbol: EF_BL
    unit: tCO2/MWh
    title: {en: Default factor of the electricity displaced, es: Factor predeterminado de la electricidad desplazada}
    source: *defaults

symbols:
  BE_EC:
    title: {en: Emissions of the electricity displaced, es: Emisiones de la electricidad desplazada}
    unit: tCO2
    source: &displaced {section: {en: Equation 2, es: Ecuación 2}}
  delivers: {title: {en: The project delivers electricity, es: El proyecto entrega electricidad}}
  highest_loss: {title: {en: Highest losses stated, es: Mayores pérdidas declaradas}}
  lowest_loss: {title: {en: Lowest losses stated, es: Menores pérdidas declaradas}}

readings:
  default-losses:
    point:
      en: Without a stated loss, the tool gives 20 % to what is bought and 3 % to what is delivered, or the same to both.
      es: Sin pérdidas declaradas, la herramienta da 20 % a lo comprado y 3 % a lo entregado, o lo mismo a ambos.
    reading:
      en: Each takes its own default, which credits less.
      es: Cada uno lleva su propio valor predeterminado, lo que acredita menos.
    alternative:
      en: Both take the default of the larger amount.
      es: Ambos llevan el valor predeterminado de la cantidad mayor.
    source: *losses

rules:
  - id: electricity/recipient-stated
    title: {en: It is stated who receives the electricity, es: Se indica quién recibe la electricidad}
    source: &recipient {section: {en: Paragraphs 6 and 28, es: Párrafos 6 y 28}}
    test: quantification
    applies: computed.power.delivers
    require: given(electricity.off_grid_share)
    fix:
      en: Give the share that goes to users off the grid, or 0. Until then all of it is taken to displace the grid.
      es: Indique la fracción que va a usuarios fuera de la red, o 0. Mientras tanto se supone que toda desplaza a la red.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [electricity.off_grid_share]}
      - {expect: not_applicable, stage: verification, set: {electricity.generated_mwh: 0}}

  - id: acm0001/transmission-loss
    title:
      en: Losses other than the default rest on recent national data
      es: Las pérdidas distintas de las predeterminadas se basan en datos nacionales recientes
    source: *losses
    test: quantification
    applies: >-
      has(computed.power.highest_loss) and (
        computed.power.highest_loss > constants.default_displaced_loss and computed.power.delivers
        or computed.power.lowest_loss < constants.default_transmission_loss and electricity.scenario != 'captive')
    require: >-
      documented(electricity.transmission_loss_evidence) and (
        not has(electricity.transmission_loss)
        or year(period.start if stage == 'validation' else period.end) - electricity.transmission_loss_year
        <= constants.oldest_loss_data_years)
    fault:
      en: The grid's losses do not rest on recent, documented data.
      es: Las pérdidas de la red no se basan en datos recientes y documentados.
    fix:
      en: Cite technical losses no more than five years old, with their year, or leave them out to take the defaults.
      es: Cite pérdidas técnicas de no más de cinco años, con su año, u omítalas para usar las predeterminadas.
    setup: {set: {electricity.transmission_loss: 0.1, electricity.transmission_loss_year: 2017}}
    examples:
      - {expect: pass}
      - {expect: fail, set: {electricity.transmission_loss_year: 2016}}
      - {expect: fail, stage: verification}
      - {expect: missing, unset: [electricity.transmission_loss_evidence]}
      - {expect: missing, unset: [electricity.transmission_loss_year]}
      - {expect: pass, set: {electricity.transmission_loss: null, electricity.transmission_losses_by_year: {2023: 0.1}}}
      - {expect: not_applicable, unset: [electricity.transmission_loss]}
      - {expect: not_applicable, set: {electricity.transmission_loss: 0.03, electricity.scenario: captive}}
      - {expect: pass, set: {electricity.transmission_loss: 0.0301, electricity.scenario: captive}}
      - {expect: not_applicable, set: {electricity.transmission_loss: 0.2, computed.power.delivers: false}}
      - {expect: pass, set: {electricity.transmission_loss: 0.199, computed.power.delivers: false}}

  - id: electricity/losses-technical
    title:
      en: Losses above 20 % are shown to be technical only
      es: Se demuestra que las pérdidas mayores que 20 % son solo técnicas
    source: *losses
    test: quantification
    applies: >-
      has(computed.power.highest_loss) and computed.power.highest_loss > constants.default_transmission_loss
      and computed.power.delivers
    statement: losses_technical
    setup: {set: {electricity.transmission_loss: 0.201}}
    examples:
      - {expect: not_applicable, set: {electricity.transmission_loss: 0.2}}

  - id: electricity/hydro-share
    title:
      en: Hydro plants supply less than half of the grid, as the default of 0.4 requires
      es: Las hidroeléctricas aportan menos de la mitad de la red, como exige el valor predeterminado de 0.4
    source: *defaults
    test: quantification
    applies: has(electricity.default_displaced_factor) and electricity.default_displaced_factor == 'little_hydro'
    statement: little_hydro
    setup: {set: {electricity.default_displaced_factor: little_hydro}}
    examples:
      - {expect: not_applicable, set: {electricity.default_displaced_factor: mostly_hydro}}

questions:
  losses_technical:
    question:
      en: Are the losses the technical ones of the grid at the project's voltage, without theft or other commercial losses?
      es: ¿Son las pérdidas las técnicas de la red a la tensión del proyecto, sin robos ni otras pérdidas comerciales?
    cues: {en: [technical, transmission, distribution, losses], es: [técnicas, transmisión, distribución, pérdidas]}
  little_hydro:
    question:
      en: Did hydro plants supply less than half of the grid's generation, over the latest five years or in the long term?
      es: ¿Aportaron las hidroeléctricas menos de la mitad de la generación de la red, en los últimos cinco años o a largo plazo?
    cues: {en: [hydro, generation, share, five], es: [hidroeléctric, generación, participación, cinco]}

coverage:
  - source: *recipient
    summary: {en: The electricity goes to the grid or to users off it., es: La electricidad va a la red o a usuarios fuera de ella.}
    rules: [electricity/recipient-stated]
  - source: *displaced
    summary: {en: Electricity delivered times its factor and losses., es: Electricidad entregada por su factor y sus pérdidas.}
    rules: [electricity/losses-technical, electricity/hydro-share]
    figures: [BE_EC]
  - source: {section: {en: Tables 10 to 12, es: Tablas 10 a 12}}
    stage: verification
    summary:
      en: Meters have their accuracy class, and a gap in their readings is filled cautiously.
      es: Los medidores tienen su clase de exactitud y los vacíos en sus lecturas se completan con cautela.
    verifier:
      en: The electricity is taken as totals. Its monthly readings and any estimate for a gap are not in the dossier.
      es: La electricidad se toma como totales. Sus lecturas mensuales y cualquier estimación de un vacío no están en el expediente.
