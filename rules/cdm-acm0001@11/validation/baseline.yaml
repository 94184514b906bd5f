# The baseline, and step 1 of the additionality tool.
format: 1
constants:
  power_alternatives:
    value: [P1, P2, P3, P4, P5, P6]
    title: {en: Alternatives for the electricity, es: Alternativas para la electricidad}
    source: &listed {section: {en: "B.5, step 1a", es: "B.5, paso 1a"}}
  project_alternatives:
    value: [LFG1, P1, H1]
    title: {en: The project without the CDM, es: El proyecto sin el MDL}
    source: *listed
  adjustment_rounding:
    value: 0.0005
    title: {en: Rounding allowed in the adjustment factor, es: Redondeo admitido en el factor de ajuste}
    source: {document: dictamen, section: {en: Tolerances, es: Tolerancias}}

symbols:
  least_adjustment: {title: {en: Least adjustment factor, es: Factor de ajuste mínimo}}

rules:
  - id: acm0001/baseline-release
    title: {en: The baseline is the release of the gas, es: La línea base es la liberación del biogás}
    source: &scenario {section: B.4}
    test: baseline
    stage: validation
    require: >-
      any(option.id == 'LFG2' and option.status == 'baseline' for option in alternatives)
      and all(option.status != 'baseline' for option in alternatives if option.id in constants.project_alternatives)
    fault:
      en: The baseline is not the release of the gas, or the project itself is part of it.
      es: La línea base no es la liberación del biogás, o incluye al propio proyecto.
    fix:
      en: The methodology applies only if LFG2, total or partial release, is the most plausible scenario.
      es: La metodología solo aplica si LFG2, la liberación total o parcial, es el escenario más plausible.
    examples:
      - {expect: pass}
      - {expect: fail, set: {alternatives.1.status: plausible}}
      - {expect: fail, set: {alternatives.0.status: baseline}}
      - {expect: missing, unset: [alternatives]}

  - id: acm0001/baseline-power
    title: {en: The electricity would have come from the grid, es: La electricidad habría provenido de la red}
    source: *scenario
    test: baseline
    stage: validation
    applies: "'electricity' in design.uses"
    require: any(option.id == 'P6' and option.status == 'baseline' for option in alternatives)
    fault:
      en: The baseline for electricity is not the grid.
      es: La línea base de la electricidad no es la red.
    fix:
      en: The estimate uses the grid's factor, so P6 must be the baseline. A verifier must check a captive baseline's factor.
      es: La estimación usa el factor de la red, así que P6 debe ser la línea base. El factor de una planta cautiva lo revisa el verificador.
    examples:
      - {expect: pass}
      - {expect: fail, set: {alternatives.7.status: plausible}}
      - {expect: missing, unset: [alternatives]}
      - {expect: not_applicable, set: {design.uses: [flare]}}

  - id: acm0001/adjustment-factor
    title:
      en: The adjustment factor covers what would be destroyed anyway
      es: El factor de ajuste cubre lo que se destruiría de todos modos
    source: &adjustment {section: {en: "B.6.1, equation 2", es: "B.6.1, ecuación 2"}}
    test: baseline
    stage: validation
    require: >-
      computed.estimate.least_adjustment - adjustment_factor <= constants.adjustment_rounding
      and documented(baseline.evidence)
    message:
      en: The adjustment factor is {adjustment_factor:%}, but the baseline destroys {computed.estimate.least_adjustment:%1} of what the project does.
      es: El factor de ajuste es {adjustment_factor:%}, pero la línea base destruye el {computed.estimate.least_adjustment:%1} de lo que destruye el proyecto.
    fix:
      en: State and document the shares required and already destroyed; the factor is the larger one divided by the share that the project destroys.
      es: Indique y documente las fracciones exigida y ya destruida; el factor es la mayor de ellas dividida entre la fracción que destruye el proyecto.
    examples:
      - {expect: pass, set: {adjustment_factor: 0, computed.estimate.least_adjustment: 0.0005}}
      - {expect: fail, set: {adjustment_factor: 0, computed.estimate.least_adjustment: 0.000502}}
      - {expect: fail, set: {baseline.required_share: 0.05}}
      - {expect: missing, unset: [baseline.existing_share]}
      - {expect: missing, unset: [baseline.evidence]}

  - id: acm0001/alternatives-gas
    title:
      en: The alternatives include the project without the CDM and the release of the gas
      es: Las alternativas incluyen el proyecto sin el MDL y la liberación del biogás
    source: &step-1a {document: additionality-tool, section: {en: Step 1a, es: Paso 1a}}
    test: alternatives
    stage: validation
    require: >-
      any(option.id == 'LFG1' and option.status != 'dismissed' for option in alternatives)
      and any(option.id == 'LFG2' for option in alternatives)
    fault:
      en: The project without the CDM is dismissed or left out of the alternatives, or the release of the gas is left out.
      es: Se descarta u omite la alternativa del proyecto sin el MDL, o se omite la de liberar el biogás.
    fix: {en: "List LFG1 and LFG2, and carry LFG1 into the analysis.", es: "Incluya LFG1 y LFG2, y lleve LFG1 al análisis."}
    examples:
      - {expect: pass}
      - {expect: fail, unset: [alternatives.0]}
      - {expect: fail, unset: [alternatives.1]}
      - {expect: fail, set: {alternatives.0.status: dismissed}}
      - {expect: missing, unset: [alternatives]}

  - id: acm0001/alternatives-power
    title: {en: The six alternatives for the electricity are considered, es: Se consideran las seis alternativas para la electricidad}
    source: *listed
    test: alternatives
    stage: validation
    applies: "'electricity' in design.uses"
    require: all(name in [option.id for option in alternatives] for name in constants.power_alternatives)
    fault:
      en: Some of the alternatives for electricity are left out.
      es: Faltan algunas de las alternativas para la electricidad.
    fix: {en: "List P1 to P6, with the reason for each one dismissed.", es: "Incluya de P1 a P6, con el motivo de cada descarte."}
    examples:
      - {expect: pass}
      - {expect: fail, unset: [alternatives.4]}
      - {expect: missing, unset: [alternatives]}
      - {expect: not_applicable, set: {design.uses: [flare]}}

  - id: acm0001/alternatives-heat
    title: {en: Alternatives for the heat are considered, es: Se consideran alternativas para el calor}
    source: *step-1a
    test: alternatives
    stage: validation
    applies: computed.estimate.credits_heat
    statement: heat_alternatives
    setup: {set: {ex_ante.years.1.heat_tj: 5}}
    examples:
      - {expect: not_applicable, set: {ex_ante.years.1.heat_tj: 0}}

  - id: acm0001/alternative-justified
    title: {en: The alternative is lawful or dismissed with a reason, es: La alternativa es legal o se descarta con motivo}
    source: &step-1b {document: additionality-tool, section: {en: Step 1b, es: Paso 1b}}
    test: alternatives
    stage: validation
    basis: declared
    for_each: alternatives
    as: option
    require: >-
      given(option.note) if option.status == 'dismissed'
      else option.legal != 'unlawful' and documented(option.evidence)
    fault:
      en: This alternative is kept though not shown to be lawful, or dismissed without a reason.
      es: Esta alternativa se conserva sin demostrar que es legal, o se descarta sin motivo.
    fix:
      en: Cite the legal review. If the alternative breaks a law, show that the law is generally not enforced, or dismiss it.
      es: Cite el análisis legal. Si la alternativa incumple una ley, demuestre que en general no se aplica, o descártela.
    examples:
      - {expect: pass}
      - {expect: pass, set: {alternatives.1.legal: not_enforced}}
      - {expect: fail, set: {alternatives.1.legal: unlawful}}
      - {expect: missing, unset: [alternatives.1.evidence]}
      - {expect: missing, unset: [alternatives.3.note]}

  - id: acm0001/not-required-by-law
    title: {en: The project is not the only lawful option, es: El proyecto no es la única opción legal}
    source: *step-1b
    test: alternatives
    stage: validation
    basis: declared
    require: >-
      any(option.id == 'LFG2' and option.status != 'dismissed' and option.legal != 'unlawful'
          for option in alternatives)
    fault:
      en: Releasing the gas is not among the lawful alternatives.
      es: Liberar el biogás no figura entre las alternativas legales.
    fix:
      en: If enforced law leaves no choice but the project, it is not additional.
      es: Si la ley que se aplica no deja más opción que el proyecto, este no es adicional.
    examples:
      - {expect: pass}
      - {expect: fail, set: {alternatives.1.legal: unlawful}}
      - {expect: fail, set: {alternatives.1.status: dismissed}}
      - {expect: missing, unset: [alternatives.1.legal]}

  # Among the alternatives, because passing it must not satisfy either of the two steps.
  - id: acm0001/investment-or-barriers-used
    title: {en: There is an investment analysis or a barrier analysis, es: Hay un análisis de inversión o uno de barreras}
    source: *step-1b
    test: alternatives
    stage: validation
    require: investment.method != 'none' or barriers != []
    fault:
      en: There is neither an investment nor a barrier analysis.
      es: No hay análisis de inversión ni de barreras.
    fix: {en: Carry out at least one of the two., es: Realice al menos uno de los dos.}
    examples:
      - {expect: pass}
      - {expect: pass, set: {investment.method: none, barriers: [{id: skills}]}}
      - {expect: fail, set: {investment.method: none}}
      - {expect: missing, unset: [investment.method]}

coverage:
  - source: *scenario
    stage: validation
    summary: {en: The most plausible baseline is identified., es: Se identifica la línea base más plausible.}
    rules: [acm0001/baseline-release, acm0001/baseline-power]
  - source: *adjustment
    stage: validation
    summary: {en: Methane destroyed without the project is deducted., es: Se descuenta el metano que se destruiría sin el proyecto.}
    rules: [acm0001/adjustment-factor]
    figures: [MD_BL]
  - source: *step-1a
    stage: validation
    summary: {en: Credible alternatives are listed for each service., es: Se enumeran alternativas creíbles para cada servicio.}
    rules: [acm0001/alternatives-gas, acm0001/alternatives-power, acm0001/alternatives-heat]
  - source: *step-1b
    stage: validation
    summary: {en: "The alternatives obey enforced law, and the project is not the only one.", es: "Las alternativas cumplen la ley que se aplica, y el proyecto no es la única."}
    rules: [acm0001/alternative-justified, acm0001/not-required-by-law, acm0001/investment-or-barriers-used]
