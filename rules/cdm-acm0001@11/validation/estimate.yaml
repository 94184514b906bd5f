# The ex-ante estimate and its assumptions.
format: 1
constants:
  hours_in_a_year:
    value: 8784
    unit: h
    title: {en: Hours in a leap year, es: Horas de un año bisiesto}
    source: &tolerances {document: dictamen, section: {en: Tolerances, es: Tolerancias}}
  generation_allowance:
    value: 1.005
    title: {en: Allowance for rounding in expected generation, es: Margen por redondeo en la generación prevista}
    source: *tolerances
  estimate_offset_months:
    value: 1
    title:
      en: Dictamen's own limit on the months by which whole years may be offset from the period, since the gas changes little in a month
      es: Límite propio de Dictamen a los meses de desfase entre años completos y el periodo, pues el biogás cambia poco en un mes
    source: *tolerances

symbols:
  CH4_expected:
    title: {en: Methane expected to be captured, es: Metano que se prevé capturar}
    unit: tCH4
    source: &equation-6 {section: {en: "B.6.1, equation 6", es: "B.6.1, ecuación 6"}}
  whole_years: {title: {en: The years are exactly the crediting period, es: Los años coinciden con el periodo de acreditación}}
  covers_period: {title: {en: The years are those of the crediting period, es: Los años son los del periodo de acreditación}}
  generating_years: {title: {en: Years with generation, es: Años con generación}}
  expected_mwh: {title: {en: Generation expected, es: Generación prevista}, unit: MWh}
  peak_mwh: {title: {en: Highest yearly generation, es: Generación anual máxima}, unit: MWh}
  possible_mwh: {title: {en: Generation that the gas allows, es: Generación que permite el biogás}, unit: MWh}
  heating_years: {title: {en: Years with heat, es: Años con calor}}
  expected_tj: {title: {en: Heat expected, es: Calor previsto}, unit: TJ}
  possible_tj: {title: {en: Heat that the gas holds, es: Calor que contiene el biogás}, unit: TJ}

texts:
  estimate: {en: Methane expected by year, es: Metano previsto por año}
  estimate_emitted: {en: Methane that the site would emit, es: Metano que emitiría el sitio}

readings:
  ex-ante-years:
    point:
      en: The estimate is as long as the crediting period, and offset from it by at most a month.
      es: La estimación dura lo mismo que el periodo de acreditación, con un desfase de un mes como máximo.
    reading:
      en: Each year is counted whole, as listed.
      es: Cada año se cuenta completo, tal como figura.
    alternative:
      en: Each listed year counts only for its days within the crediting period.
      es: Cada año de la lista cuenta solo por sus días dentro del periodo de acreditación.
    source: &estimate {section: B.6.3}
  ex-ante-part-years:
    point:
      en: Some year of the estimate lies partly or wholly outside the crediting period.
      es: Algún año de la estimación queda en parte o del todo fuera del periodo de acreditación.
    reading:
      en: It counts for its days within the period. So does its energy, unless the dossier says that it lists only that part.
      es: Cuenta por sus días dentro del periodo. También su energía, salvo que el expediente indique que ya es solo la de esos días.
    source: *estimate
  ex-ante-destruction:
    point:
      en: Equation 6 gives the methane generated, and leaves capture and flaring losses to the text.
      es: La ecuación 6 da el metano generado y deja al texto las pérdidas de captura y de quema.
    reading:
      en: Destruction is the captured methane times the shares put to use, plus the rest times the flare efficiency.
      es: La destrucción es el metano capturado por las fracciones aprovechadas, más el resto por la eficiencia de la antorcha.
    source: *equation-6

rules:
  - id: acm0001/estimate-years
    title: {en: The years of the estimate line up with the crediting period, es: Los años de la estimación coinciden con el periodo de acreditación}
    source: *estimate
    test: quantification
    stage: validation
    severity: advisory
    require: computed.estimate.covers_period
    message:
      en: >-
        The estimate lists years from {computed.estimate.first_estimate_year} to
        {computed.estimate.last_estimate_year}, but crediting runs from {period.start} to {period.end}.
      es: >-
        La estimación enumera años de {computed.estimate.first_estimate_year} a
        {computed.estimate.last_estimate_year}, pero la acreditación va del {period.start} al {period.end}.
    fix:
      en: List every year that the crediting period touches, and no other. A part year then counts for its days.
      es: Enumere todos los años que abarca el periodo de acreditación, y ningún otro. Una fracción de año cuenta entonces por sus días.
    examples:
      - {expect: pass}
      - {expect: pass, set: {period.start: 2012-07-01}}
      - {expect: fail, set: {period: {start: 2012-01-15, end: 2019-01-14}}}
      - {expect: fail, set: {period.end: 2017-12-31}}
      - {expect: fail, unset: [ex_ante.years.3]}
      - {expect: missing, unset: [period.end]}

  - id: acm0001/assumed-flare-efficiency
    title: {en: The flare efficiency assumed is one the flare can earn, es: La eficiencia supuesta es alcanzable con esa antorcha}
    source: &efficiency {document: flaring-tool, section: {en: Step 6, es: Paso 6}}
    test: quantification
    stage: validation
    applies: "'flare' in design.uses"
    require: >-
      ex_ante.flare_efficiency <= (
        constants.open_flare_efficiency if design.flare.type == 'open_flare'
        else constants.flare_efficiency_within_specification if design.flare.efficiency_method == 'default'
        else design.flare.rated_efficiency)
    fault:
      en: The assumed efficiency is more than this flare can be credited with.
      es: La eficiencia supuesta supera la que se puede acreditar a esa antorcha.
    fix:
      en: Assume at most 50 % for an open flare and 90 % for an enclosed one, or up to its rating if efficiency will be measured.
      es: Suponga como máximo 50 % en antorcha abierta y 90 % en cerrada, o hasta su valor nominal si se medirá la eficiencia.
    examples:
      - {expect: pass, set: {ex_ante.flare_efficiency: 0.9}}
      - {expect: fail, set: {ex_ante.flare_efficiency: 0.901}}
      - {expect: pass, set: {ex_ante.flare_efficiency: 0.5, design.flare.type: open_flare}}
      - {expect: fail, set: {ex_ante.flare_efficiency: 0.501, design.flare.type: open_flare}}
      - {expect: pass, set: {ex_ante.flare_efficiency: 0.98, design.flare.efficiency_method: measured}}
      - {expect: fail, set: {ex_ante.flare_efficiency: 0.99, design.flare.efficiency_method: measured}}
      - {expect: missing, unset: [design.flare.type]}
      - {expect: not_applicable, set: {design.uses: [electricity]}}

  - id: acm0001/assumed-flare-temperature
    title: {en: The exhaust temperature assumed is between 500 and 700 °C, es: La temperatura de escape supuesta está entre 500 y 700 °C}
    source: {document: flaring-tool, section: {en: Section III, es: Sección III}}
    test: quantification
    stage: validation
    severity: advisory
    applies: has(design.flare.temperature_c)
    require: constants.flare_hot_above_c < design.flare.temperature_c <= constants.flare_overheats_above_c
    message:
      en: >-
        The design assumes {design.flare.temperature_c} °C in the exhaust. The tool credits only
        above {constants.flare_hot_above_c} °C, and warns that more than
        {constants.flare_overheats_above_c} °C may mean a badly run or undersized flare.
      es: >-
        El diseño supone {design.flare.temperature_c} °C en el escape. La herramienta solo acredita
        por encima de {constants.flare_hot_above_c} °C y advierte que más de
        {constants.flare_overheats_above_c} °C puede indicar una antorcha mal operada o insuficiente.
    fix: &temperature
      en: Confirm the temperature at the sampling point with the manufacturer.
      es: Confirme con el fabricante la temperatura en el punto de muestreo.
    never: [missing]
    examples:
      - {expect: pass, set: {design.flare.temperature_c: 700}}
      - {expect: fail, set: {design.flare.temperature_c: 701}}
      - {expect: pass, set: {design.flare.temperature_c: 501}}
      - {expect: fail, set: {design.flare.temperature_c: 500}}

  - id: acm0001/assumed-within-specification
    title: {en: The temperature assumed is within the flare's specification, es: La temperatura supuesta está dentro de la especificación de la antorcha}
    source: *efficiency
    test: quantification
    stage: validation
    severity: advisory
    applies: has(design.flare.temperature_c) and has(design.flare.specification.temperature_c)
    require: >-
      min(design.flare.specification.temperature_c) <= design.flare.temperature_c
      <= max(design.flare.specification.temperature_c)
    message:
      en: >-
        The design assumes {design.flare.temperature_c} °C, but the flare is specified for
        {min(design.flare.specification.temperature_c)} to {max(design.flare.specification.temperature_c)} °C.
      es: >-
        El diseño supone {design.flare.temperature_c} °C, pero la antorcha está especificada para
        {min(design.flare.specification.temperature_c)} a {max(design.flare.specification.temperature_c)} °C.
    fix: *temperature
    never: [missing]
    setup: {set: {design.flare.specification.temperature_c: [600, 900]}}
    examples:
      - {expect: pass, set: {design.flare.temperature_c: 600}}
      - {expect: pass, set: {design.flare.temperature_c: 900}}
      - {expect: fail, set: {design.flare.temperature_c: 599}}
      - {expect: fail, set: {design.flare.temperature_c: 901}}

  - id: acm0001/generation-within-capacity
    title: {en: The plant can generate what the estimate expects, es: La planta puede generar lo que prevé la estimación}
    source: *estimate
    test: quantification
    stage: validation
    applies: computed.estimate.generating_years != []
    require: >-
      computed.estimate.peak_mwh
      <= constants.generation_allowance * design.capacity_mw * min(design.generating_hours, constants.hours_in_a_year)
    message:
      en: The estimate expects {computed.estimate.peak_mwh:0} MWh in a year from {design.capacity_mw} MW running {design.generating_hours} hours.
      es: La estimación prevé {computed.estimate.peak_mwh:0} MWh en un año con {design.capacity_mw} MW durante {design.generating_hours} horas.
    fix: {en: "Correct the generation, the capacity or the hours.", es: "Corrija la generación, la capacidad o las horas."}
    setup: {set: {design.capacity_mw: 1}}
    examples:
      - {expect: pass, set: {design.generating_hours: 1024, computed.estimate.peak_mwh: 1029.12}}
      - {expect: pass, set: {design.generating_hours: 9000, computed.estimate.peak_mwh: 8827.9}}
      - {expect: fail, set: {design.generating_hours: 9000, computed.estimate.peak_mwh: 8828}}
      - {expect: missing, unset: [design.capacity_mw]}
      - {expect: not_applicable, set: {computed.estimate.generating_years: []}}

  - id: acm0001/generation-within-gas
    replaces: landfill-balance/generation-possible
    title: {en: The gas can generate what the estimate expects, es: El biogás alcanza para la generación prevista}
    source: *estimate
    test: quantification
    stage: validation
    applies: computed.estimate.generating_years != []
    require: >-
      all(row.expected_mwh <= constants.generation_allowance * row.possible_mwh
          for row in computed.estimate.generating_years)
    fault:
      en: There is not enough gas for the planned generation.
      es: El biogás no alcanza para la generación prevista.
    fix:
      en: Expect no more in any year than the gas sent to the generators gives at their heat rate, nor than the best plant would make of it.
      es: No prevea en ningún año más de lo que rinde el biogás enviado a los generadores, con su régimen térmico o en la mejor central.
    examples:
      - {expect: pass, set: {computed.estimate.generating_years: [{expected_mwh: 1029.12, possible_mwh: 1024}]}}
      - {expect: fail, set: {computed.estimate.generating_years: [{expected_mwh: 1030, possible_mwh: 1024}]}}
      - {expect: fail, set: {ex_ante.years.2.share_to_power: 0}}
      - {expect: missing, unset: [design.heat_rate_mmbtu_per_mwh]}
      - {expect: not_applicable, set: {computed.estimate.generating_years: []}}

  - id: acm0001/heat-within-gas
    title: {en: The gas holds the heat that the estimate expects, es: El biogás alcanza para el calor previsto}
    source: *estimate
    test: quantification
    stage: validation
    applies: computed.estimate.heating_years != []
    require: all(row.expected_tj <= row.possible_tj for row in computed.estimate.heating_years)
    fault:
      en: There is not enough gas for the planned heat.
      es: El biogás no alcanza para el calor previsto.
    fix:
      en: Give the heat in TJ, and expect no more in any year than the share of the gas sent to heat holds.
      es: Indique el calor en TJ y no prevea en ningún año más del que contiene el biogás enviado a usos térmicos.
    examples:
      - {expect: pass, set: {computed.estimate.heating_years: [{expected_tj: 5, possible_tj: 5}]}}
      - {expect: pass, set: {ex_ante.years.0.heat_tj: 56, ex_ante.years.0.share_to_heat: 0.5}}
      - {expect: fail, set: {ex_ante.years.0.heat_tj: 57, ex_ante.years.0.share_to_heat: 0.5}}
      - {expect: missing, set: {design.uses: [flare, electricity, boiler]}}
      - {expect: not_applicable}

  - id: acm0001/capture-efficiency
    title: {en: The capture efficiency is that of the system designed, es: La eficiencia de captura es la del sistema diseñado}
    source: *equation-6
    test: quantification
    stage: validation
    statement: capture_efficiency

coverage:
  - source: *equation-6
    stage: validation
    summary: {en: Methane is estimated by decay and capture efficiency., es: El metano se estima por descomposición y eficiencia de captura.}
    rules: [acm0001/capture-efficiency]
    figures: [CH4_expected]
  - source: *efficiency
    stage: validation
    summary: {en: The flare's assumed performance., es: El desempeño supuesto de la antorcha.}
    rules: [acm0001/assumed-flare-efficiency, acm0001/assumed-flare-temperature, acm0001/assumed-within-specification]
    figures: [PE_flare, MD_flared]
  - source: *estimate
    stage: validation
    summary: {en: Reductions are estimated for each crediting year., es: Se estiman las reducciones de cada año de acreditación.}
    rules: [acm0001/estimate-years, acm0001/generation-within-capacity, acm0001/generation-within-gas, acm0001/heat-within-gas]
    figures: [MD_electricity, MD_project, BE, PE, ER]
    verifier:
      en: The heat displaced and its emission factor are taken as given. The methodology counts no leakage.
      es: El calor desplazado y su factor de emisión se toman como se indican. La metodología no cuenta fugas.
