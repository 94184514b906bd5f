# Step 2 of the additionality tool: is the project unattractive without credits?
format: 1
rules:
  - id: acm0001/simple-cost-allowed
    title: {en: A simple cost analysis has no income but credits, es: El análisis de costo simple no tiene más ingresos que los bonos}
    source: &step-2a {document: additionality-tool, section: {en: Step 2a, es: Paso 2a}}
    test: investment
    stage: validation
    applies: investment.method == 'simple_cost'
    require: not investment.other_income and all(use == 'flare' for use in design.uses)
    fault:
      en: A simple cost analysis is used, but the project has other income or does more than flare the gas.
      es: Se usa el análisis de costo simple, pero el proyecto tiene otros ingresos o aprovecha el biogás.
    fix:
      en: A project that sells or uses energy needs a benchmark or comparison analysis. Without this step, set the method to none.
      es: Un proyecto que vende o usa energía requiere un análisis de referencia o de comparación. Sin este paso, indique el método none.
    setup: {set: {investment: {method: simple_cost, other_income: false}, design.uses: [flare]}}
    examples:
      - {expect: pass}
      - {expect: fail, set: {design.uses: [flare, electricity]}}
      - {expect: fail, set: {investment.other_income: true}}
      - {expect: missing, unset: [investment.method]}
      - {expect: not_applicable, set: {investment.method: none}}

  - id: acm0001/cheaper-alternative
    title: {en: An alternative costs less than the project, es: Una alternativa cuesta menos que el proyecto}
    source: &option-1 {document: additionality-tool, section: {en: "Step 2b, option I", es: "Paso 2b, opción I"}}
    test: investment
    stage: validation
    applies: investment.method == 'simple_cost'
    require: >-
      any(option.id not in constants.project_alternatives and option.status != 'dismissed'
          and option.cost < investment.total_investment and documented(option.evidence)
          for option in alternatives)
    fault:
      en: No alternative is shown to cost less than the project.
      es: No se demuestra que alguna alternativa cueste menos que el proyecto.
    fix: {en: Give the project's total cost and that of each alternative., es: Indique el costo total del proyecto y el de cada alternativa.}
    setup:
      set:
        investment: {method: simple_cost, total_investment: 1000}
        alternatives: [{id: LFG1, status: plausible}, {id: LFG2, status: baseline, evidence: design}]
    examples:
      - {expect: pass, set: {alternatives.1.cost: 999}}
      - {expect: fail, set: {alternatives.1.cost: 1000}}
      - {expect: missing}
      - {expect: not_applicable, set: {investment.method: benchmark}}

  - id: acm0001/benchmark-allowed
    title: {en: The developer is free not to invest, es: El desarrollador puede optar por no invertir}
    source: &free {document: additionality-tool, section: {en: "Annex, paragraph 15", es: "Anexo, párrafo 15"}}
    test: investment
    stage: validation
    basis: declared
    applies: investment.method == 'benchmark'
    require: not investment.baseline_needs_investment
    fault:
      en: A benchmark is used, but the developer has to invest in any case.
      es: Se usa una tasa de referencia, pero el desarrollador tiene que invertir de todos modos.
    fix:
      en: If the baseline forces an investment too, compare the two. Power from the grid is no investment.
      es: Si la línea base también obliga a invertir, compare ambas inversiones. La electricidad de la red no es una inversión.
    examples:
      - {expect: pass}
      - {expect: fail, set: {investment.baseline_needs_investment: true}}
      - {expect: missing, unset: [investment.baseline_needs_investment]}

  - id: acm0001/rival-is-alternative
    title: {en: The project is compared with a viable alternative, es: El proyecto se compara con una alternativa viable}
    source: &option-2 {document: additionality-tool, section: {en: "Step 2b, option II", es: "Paso 2b, opción II"}}
    test: investment
    stage: validation
    applies: investment.method == 'comparison'
    require: >-
      investment.rival.id not in constants.project_alternatives
      and any(option.id == investment.rival.id and option.status != 'dismissed' for option in alternatives)
    fault:
      en: The project is compared with itself, or with an alternative that is dismissed or not listed.
      es: El proyecto se compara consigo mismo, o con una alternativa descartada o que no figura.
    fix: {en: Name a listed alternative that was not dismissed., es: Nombre una alternativa de la lista que no se haya descartado.}
    setup: {set: {investment.method: comparison}}
    examples:
      - {expect: pass, set: {investment.rival.id: LFG2}}
      - {expect: fail, set: {investment.rival.id: LFG1}}
      - {expect: fail, set: {investment.rival.id: P2}}
      - {expect: missing}

  - id: acm0001/cash-flow-given
    title: {en: The dossier gives its cash flow or says it has none, es: El expediente aporta su flujo de efectivo o indica que no lo tiene}
    source: &step-2c {document: additionality-tool, section: {en: Step 2c, es: Paso 2c}}
    test: investment
    stage: validation
    applies: computed.investment.by_return
    require: given(investment.cash_flow)
    fix:
      en: Give the cash flow by year, or an empty list to have only the declared IRR judged.
      es: Aporte el flujo de efectivo por año, o una lista vacía para que se juzgue solo la TIR declarada.
    never: [fail]
    examples:
      - {expect: pass, set: {investment.cash_flow: []}}
      - {expect: missing, unset: [investment.cash_flow]}
      - {expect: not_applicable, set: {investment.method: none}}

  - id: acm0001/unattractive
    title: {en: Without credits the project is not attractive, es: Sin bonos de carbono el proyecto no es atractivo}
    source: *step-2c
    test: investment
    stage: validation
    applies: computed.investment.by_return and computed.investment.from_cash_flow
    require: computed.investment.project_npv < computed.investment.npv_to_beat
    message:
      en: >-
        Without credits the net present value at {investment.benchmark.rate:%} is
        {computed.investment.project_npv:0}, which is not below {computed.investment.npv_to_beat:0}
        (IRR: {computed.investment.recomputed_irr:%1}).
      es: >-
        Sin bonos, el valor presente neto al {investment.benchmark.rate:%} es
        {computed.investment.project_npv:0}, que no es inferior a {computed.investment.npv_to_beat:0}
        (TIR: {computed.investment.recomputed_irr:%1}).
    fix:
      en: Complete and check the figures. A project that pays without credits is additional only through barriers.
      es: Complete y revise las cifras. Un proyecto rentable sin bonos solo es adicional por sus barreras.
    examples:
      - {expect: pass}
      - {expect: fail, set: {investment.benchmark.rate: 0.02}}
      - {expect: fail, set: {computed.investment.project_npv: 0}}
      - {expect: missing, unset: [investment.cash_flow.3.operating_cost]}
      - {expect: missing, set: {investment.method: comparison}}
      - {expect: not_applicable, set: {investment.cash_flow: []}}

  - id: acm0001/sensitivity
    title: {en: A 10 % change leaves the project unattractive, es: Con una variación de 10 % el proyecto sigue sin ser atractivo}
    source: &step-2d {document: additionality-tool, section: {en: "Step 2d; annex, paragraphs 16 and 17", es: "Paso 2d; anexo, párrafos 16 y 17"}}
    test: investment
    stage: validation
    for_each: computed.investment.variations
    as: case
    applies: case.parameter_share > constants.sensitivity_share
    require: case.varied_npv < computed.investment.npv_to_beat
    reading: sensitivity-strict
    message:
      en: A change of {case.variation:%} lifts the net present value to {case.varied_npv:0}.
      es: Una variación de {case.variation:%} eleva el valor presente neto a {case.varied_npv:0}.
    fix: &unlikely
      en: Show the validator why that change is unlikely, or rely on barriers.
      es: Demuestre al validador por qué esa variación es improbable, o apóyese en las barreras.
    examples:
      - {expect: pass}
      - {expect: fail, set: {investment.benchmark.rate: 0.08}}
      - {expect: fail, set: {computed.investment.variations: [{parameter_share: 0.201, varied_npv: 0}]}}
      - {expect: not_applicable, set: {computed.investment.variations: [{parameter_share: 0.2, varied_npv: 0}]}}
      - {expect: missing, unset: [investment.tax_rate]}

  - id: acm0001/declared-irr
    title: {en: The declared IRR is below the benchmark or the alternative's, es: La TIR declarada es inferior a la de referencia o a la de la alternativa}
    source: *step-2c
    test: investment
    stage: validation
    basis: declared
    applies: &declared computed.investment.by_return and not computed.investment.from_cash_flow
    require: investment.declared_irr < computed.investment.hurdle_rate and documented(investment.evidence)
    message:
      en: The declared IRR of {investment.declared_irr:%} is not below {computed.investment.hurdle_rate:%}.
      es: La TIR declarada de {investment.declared_irr:%} no es inferior a {computed.investment.hurdle_rate:%}.
    fix:
      en: Give the IRR and cite the analysis behind it. A project that pays without credits is additional only through barriers.
      es: Indique la TIR y cite el análisis en que se basa. Un proyecto rentable sin bonos solo es adicional por sus barreras.
    setup: {set: {investment.cash_flow: [], investment.evidence: design}}
    examples:
      - {expect: pass, set: {investment.declared_irr: 0.119}}
      - {expect: fail, set: {investment.declared_irr: 0.12}}
      - {expect: missing, unset: [investment.declared_irr]}
      - {expect: missing, unset: [investment.evidence]}
      - {expect: pass, set: {investment.method: comparison, investment.rival.declared_irr: 0.1}}
      - {expect: fail, set: {investment.method: comparison, investment.rival.declared_irr: 0.01}}

  - id: acm0001/declared-sensitivity-range
    title:
      en: The declared sensitivities move investment, operating cost and revenue by 10 %
      es: Las sensibilidades declaradas varían en 10 % la inversión, el costo de operación y los ingresos
    source: *step-2d
    test: investment
    stage: validation
    basis: declared
    applies: *declared
    require: >-
      all(any(case.parameter == cost and case.change <= -constants.sensitivity_range
              for case in investment.declared_sensitivities)
          for cost in ['investment', 'operating_cost'])
      and any(case.parameter in ['revenue', 'energy_price', 'energy_output'] and case.change >= constants.sensitivity_range
              for case in investment.declared_sensitivities)
    fault:
      en: The declared sensitivities do not vary investment, operating cost and revenue far enough.
      es: Las sensibilidades declaradas no varían lo suficiente la inversión, el costo de operación y los ingresos.
    fix:
      en: Declare the IRR with each cost 10 % lower and with revenue 10 % higher, or give the cash flow.
      es: Declare la TIR con cada costo 10 % menor y con ingresos 10 % mayores, o aporte el flujo de efectivo.
    setup: &cases
      set:
        investment.cash_flow: []
        investment.declared_sensitivities:
          - {parameter: investment, change: -0.1, irr: 0.05}
          - {parameter: operating_cost, change: -0.1, irr: 0.05}
          - {parameter: energy_price, change: 0.1, irr: 0.119}
    examples:
      - {expect: pass}
      - {expect: fail, set: {investment.declared_sensitivities.0.change: -0.0995}}
      - {expect: fail, set: {investment.declared_sensitivities.2.change: 0.0995}}
      - {expect: fail, unset: [investment.declared_sensitivities.1]}
      - {expect: fail, set: {investment.declared_sensitivities.1: {parameter: revenue, change: -0.1}}}
      - {expect: missing, unset: [investment.declared_sensitivities]}

  - id: acm0001/declared-sensitivity
    title: {en: Every declared sensitivity stays unattractive, es: Ninguna sensibilidad declarada resulta atractiva}
    source: *step-2d
    test: investment
    stage: validation
    basis: declared
    applies: *declared
    require: all(case.irr < computed.investment.hurdle_rate for case in investment.declared_sensitivities)
    reading: sensitivity-strict
    fault:
      en: A declared sensitivity makes the project attractive.
      es: Una sensibilidad declarada hace atractivo el proyecto.
    fix: *unlikely
    setup: *cases
    examples:
      - {expect: pass}
      - {expect: fail, set: {investment.declared_sensitivities.2.irr: 0.12}}
      - {expect: missing, unset: [investment.declared_sensitivities.2.irr]}

  - id: acm0001/declared-sensitivity-direction
    title:
      en: No favourable change is declared to lower the IRR
      es: Ninguna variación favorable declarada reduce la TIR
    source: *step-2d
    test: investment
    stage: validation
    applies: *declared
    require: >-
      all(case.irr >= investment.declared_irr for case in investment.declared_sensitivities
          if (case.change < 0 if case.parameter in ['investment', 'operating_cost'] else case.change > 0))
    fault:
      en: A declared favourable change lowers the IRR.
      es: Una variación favorable declarada reduce la TIR.
    fix:
      en: Lower costs and higher revenue raise the return. Check the sign of each change.
      es: Con menos costos o más ingresos, el rendimiento sube. Revise el signo de cada variación.
    setup: {set: {investment.cash_flow: []}}
    examples:
      - {expect: pass, set: {investment.declared_sensitivities: [{parameter: investment, change: -0.1, irr: 0.061}]}}
      - {expect: fail, set: {investment.declared_sensitivities: [{parameter: investment, change: -0.1, irr: 0.06}]}}
      - {expect: fail, set: {investment.declared_sensitivities: [{parameter: revenue, change: 0.1, irr: 0.06}]}}
      - expect: pass
        set:
          investment.declared_sensitivities:
            - {parameter: revenue, change: 0, irr: 0.06}
            - {parameter: investment, change: 0, irr: 0.06}
      - {expect: missing}

  - id: acm0001/irr-recomputed
    title: {en: The IRR can be recomputed, es: La TIR se puede recalcular}
    source: &spreadsheet {document: additionality-tool, section: {en: "Annex, paragraph 8", es: "Anexo, párrafo 8"}}
    test: investment
    stage: validation
    severity: advisory
    basis: declared
    applies: computed.investment.by_return
    require: computed.investment.from_cash_flow
    message:
      en: There is no cash flow, so the IRR of {investment.declared_irr:%} and its sensitivities are taken as declared.
      es: No hay flujo de efectivo, así que la TIR de {investment.declared_irr:%} y sus sensibilidades se toman tal como se declararon.
    fix: {en: Add the cash flow from the developer's spreadsheet., es: Agregue el flujo de efectivo de la hoja de cálculo del desarrollador.}
    examples:
      - {expect: pass}
      - {expect: fail, set: {investment.cash_flow: []}}
      - {expect: missing, unset: [investment.method]}

  - id: acm0001/irr-agrees
    title: {en: The declared IRR follows from the cash flow, es: La TIR declarada resulta del flujo de efectivo}
    source: *spreadsheet
    test: investment
    stage: validation
    severity: advisory
    applies: computed.investment.by_return and computed.investment.from_cash_flow and has(investment.declared_irr)
    require: >-
      computed.investment.irr_count == 1
      and abs(investment.declared_irr - computed.investment.recomputed_irr) <= constants.rate_rounding
    message:
      en: >-
        The declared IRR is {investment.declared_irr:%}. Rates of return in the cash flow:
        {computed.investment.irr_count}; recomputed IRR: {computed.investment.recomputed_irr:%2}.
      es: >-
        La TIR declarada es {investment.declared_irr:%}. Tasas de retorno del flujo de efectivo:
        {computed.investment.irr_count}; TIR recalculada: {computed.investment.recomputed_irr:%2}.
    fix:
      en: Compare the spreadsheet's tax, depreciation and final value with the cash flow table.
      es: Compare el impuesto, la depreciación y el valor final de la hoja de cálculo con la tabla del flujo de efectivo.
    examples:
      - {expect: pass}
      - {expect: pass, set: {investment.declared_irr: 0.001, computed.investment.recomputed_irr: 0}}
      - {expect: fail, set: {investment.declared_irr: 0.001005, computed.investment.recomputed_irr: 0}}
      - {expect: fail, set: {computed.investment.irr_count: 2}}
      - {expect: missing, unset: [investment.residual_value]}

coverage:
  - source: *step-2a
    stage: validation
    summary: {en: The method suits the project., es: El método conviene al proyecto.}
    rules: [acm0001/simple-cost-allowed]
  - source: *option-1
    stage: validation
    summary: {en: An alternative is less costly., es: Una alternativa es menos costosa.}
    rules: [acm0001/cheaper-alternative]
  - source: *option-2
    stage: validation
    summary: {en: The project is compared with its alternatives., es: El proyecto se compara con sus alternativas.}
    rules: [acm0001/rival-is-alternative]
    verifier: {en: Whether both sides share their assumptions., es: Si ambos lados comparten sus supuestos.}
  - source: *free
    stage: validation
    summary: {en: A benchmark suits only a choice to invest or not., es: La tasa de referencia solo sirve si se puede no invertir.}
    rules: [acm0001/benchmark-allowed]
  - source: *step-2c
    stage: validation
    summary: {en: The indicator is calculated and compared., es: Se calcula y se compara el indicador.}
    rules: [acm0001/cash-flow-given, acm0001/unattractive, acm0001/declared-irr]
    figures: [NPV, NPV_alternative, IRR]
  - source: *step-2d
    stage: validation
    summary: {en: The conclusion survives reasonable variations., es: La conclusión resiste variaciones razonables.}
    rules:
      - acm0001/sensitivity
      - acm0001/declared-sensitivity-range
      - acm0001/declared-sensitivity
      - acm0001/declared-sensitivity-direction
    verifier:
      en: Whether past trends call for a wider range, or for varying a smaller item.
      es: Si las tendencias pasadas exigen un intervalo mayor o variar una partida menor.
  - source: *spreadsheet
    stage: validation
    summary: {en: A reader can reproduce the analysis., es: Un lector puede reproducir el análisis.}
    rules: [acm0001/irr-recomputed, acm0001/irr-agrees]
