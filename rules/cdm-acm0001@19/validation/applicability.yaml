format: 1
constants:
  eligible_uses:
    value: [flare, electricity, boiler, air_heater, other_heat, gas_network, dedicated_pipeline, tanker_truck]
    title: {en: Uses that the methodology covers, es: Usos que cubre la metodología}
    source: &uses {section: {en: Paragraph 3(c) (page 39), es: Párrafo 3(c) (página 39)}}

rules:
  - id: acm0001/kiln-kind
    title: {en: A kiln fires bricks or melts glass, es: El horno cuece ladrillos o funde vidrio}
    source: *uses
    test: eligibility
    stage: validation
    applies: "'other_heat' in design.uses"
    statement: brick_or_glass
    setup: {set: {design.uses: [other_heat]}}
    examples:
      - {expect: not_applicable, set: {design.uses: [boiler]}}

  - id: acm0001/earlier-flaring-known
    title:
      en: The gas of an earlier active system is metered apart, or its history is on record
      es: El biogás de un sistema activo anterior se mide aparte, o se tiene su historial
    source: &history {section: {en: Paragraph 3(b)(ii) (page 39), es: Párrafo 3(b)(ii) (página 39)}}
    test: eligibility
    stage: validation
    applies: baseline.earlier_gas == 'flared'
    statement: earlier_flaring_known
    may_not_apply: true
    setup: {set: {baseline.earlier_gas: flared}}
    examples:
      - {expect: not_applicable, set: {baseline.earlier_gas: vented}}

  - id: acm0001/recycling-not-reduced
    title: {en: No less organic waste is recycled because of the project, es: El proyecto no reduce el reciclaje de residuos orgánicos}
    source: &recycling {section: {en: Paragraph 3(d) (page 39), es: Párrafo 3(d) (página 39)}}
    test: eligibility
    stage: validation
    statement: recycling_not_reduced

  - id: acm0001/not-combined
    title: {en: No other methodology is applied with this one, es: No se aplica otra metodología junto con esta}
    source: &alone {section: {en: Paragraph 5(a) (page 40), es: Párrafo 5(a) (página 40)}}
    test: eligibility
    stage: validation
    statement: not_combined

  - id: acm0001/earlier-equipment
    title:
      en: Equipment that operated before the project has its remaining life estimated
      es: Se estima la vida útil restante de los equipos que operaban antes del proyecto
    source: &equipment {section: {en: Paragraphs 17 to 19 (pages 62 and 63), es: Párrafos 17 a 19 (páginas 62 y 63)}}
    test: baseline
    stage: validation
    statement: remaining_life_estimated
    may_not_apply: true

  - id: acm0001/procedure-stated
    title: {en: The procedure for additionality is stated, es: Se indica el procedimiento de adicionalidad}
    source: &procedures {section: {en: "5.3, paragraphs 22 and 23 (page 68)", es: "5.3, párrafos 22 y 23 (página 68)"}}
    test: procedure
    stage: validation
    require: given(additionality.procedure)
    fix: {en: "Choose positive_list, first_of_kind or stepwise.", es: "Elija positive_list, first_of_kind o stepwise."}
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [additionality.procedure]}

  - id: acm0001/baseline-scenario
    title:
      en: The gas would be released or flared, and its energy made by the grid or from fossil fuel
      es: El biogás se liberaría o se quemaría, y su energía vendría de la red o de combustible fósil
    source: &scenario {section: {en: Paragraph 4 (pages 39 and 40), es: Párrafo 4 (páginas 39 y 40)}}
    test: baseline
    stage: validation
    applies: additionality.procedure != 'positive_list'
    statement: baseline_scenario
    examples:
      - {expect: not_applicable, set: {additionality.procedure: positive_list}}

  - id: acm0001/boundary-flaring
    title: {en: The project counts the methane that escapes its flare, es: El proyecto cuenta el metano que escapa de su antorcha}
    source: &flaring {section: {en: Equation 4 (pages 61 and 89), es: Ecuación 4 (páginas 61 y 89)}}
    test: quantification
    stage: validation
    severity: advisory
    reading: ex-ante-flaring
    applies: "'flare' in design.uses"
    require: has(ex_ante.flare_efficiency) or computed.flared_share <= constants.table_tolerance
    message:
      en: >-
        The estimate flares {computed.flared_share:%1} of the methane and counts it all as destroyed, as equation 5
        does. At verification the flare's efficiency will take off part of it.
      es: >-
        La estimación quema en antorcha el {computed.flared_share:%1} del metano y lo cuenta todo como destruido, como
        la ecuación 5. En la verificación, la eficiencia de la antorcha descontará una parte.
    fix: {en: State the flare efficiency assumed., es: Indique la eficiencia supuesta de la antorcha.}
    setup: {set: {ex_ante.flare_efficiency: null}}
    examples:
      - {expect: pass, set: {ex_ante.flare_efficiency: 0.9}}
      - {expect: fail}
      - {expect: pass, set: {computed.flared_share: 0.005}}
      - {expect: fail, set: {computed.flared_share: 0.00502}}
      - {expect: missing, unset: [ex_ante.capture_efficiency]}

questions:
  brick_or_glass:
    question:
      en: Is the kiln or furnace that burns the gas one for firing bricks or melting glass?
      es: ¿El horno que quema el biogás es de cocción de ladrillos o de fundición de vidrio?
    cues: {en: [kiln, brick, glass, furnace], es: [horno, ladrillo, vidrio]}
  earlier_flaring_known:
    question:
      en: Can the earlier active system's gas be metered apart, or are there records of how much it captured and flared?
      es: ¿Puede medirse aparte el biogás del sistema activo anterior, o hay registros de cuánto captaba y quemaba?
    cues: {en: [existing, capture system, histor, flared], es: [existente, sistema de captura, históric, historial, quemado]}
  recycling_not_reduced:
    question:
      en: Is as much organic waste recycled with the project as would be without it?
      es: ¿Se reciclan con el proyecto tantos residuos orgánicos como se reciclarían sin él?
    cues: {en: [recycl, organic waste, diversion], es: [recicl, residuos orgánicos, desvío]}
  not_combined:
    question:
      en: Is ACM0001 the only methodology that the project applies?
      es: ¿Es ACM0001 la única metodología que aplica el proyecto?
    cues: {en: [combination, other methodolog, other approved methodolog, ACM0001], es: [combinación, otra metodología, ACM0001]}
  remaining_life_estimated:
    question:
      en: Is the remaining life recorded of each item that burns the gas and operated before the project?
      es: ¿Consta la vida útil restante de cada equipo que quema el biogás y operaba antes del proyecto?
    cues: {en: [remaining lifetime, existing equipment, in operation prior], es: [vida útil restante, equipo existente, operaba antes]}
  baseline_scenario:
    question:
      en: Without the project, would the gas be released or only flared, and its energy come from the grid or from fossil fuel?
      es: Sin el proyecto, ¿se liberaría el biogás o solo se quemaría, y vendría su energía de la red o de combustible fósil?
    cues: {en: [baseline scenario, atmospheric release, grid, most plausible], es: [línea base, liberación, atmósfera, red, más plausible]}

coverage:
  - source: *uses
    stage: validation
    summary: {en: Only some kilns may burn the gas., es: Solo ciertos hornos pueden quemar el biogás.}
    rules: [acm0001/kiln-kind]
  - source: *history
    stage: validation
    summary: {en: An earlier system's gas can be told apart., es: El biogás de un sistema anterior se puede distinguir.}
    rules: [acm0001/earlier-flaring-known]
  - source: *recycling
    stage: validation
    summary: {en: Recycling is not reduced., es: No se reduce el reciclaje.}
    rules: [acm0001/recycling-not-reduced]
  - source: *alone
    stage: validation
    summary: {en: The methodology is applied alone., es: La metodología se aplica sola.}
    rules: [acm0001/not-combined]
  - source: *equipment
    stage: validation
    summary: {en: Earlier equipment has a remaining life., es: Los equipos anteriores tienen una vida útil restante.}
    rules: [acm0001/earlier-equipment]
    verifier: {en: The baseline is revisited when that life ends., es: La línea base se revisa cuando esa vida termina.}
  - source: *procedures
    stage: validation
    summary:
      en: A simplified procedure assumes the baseline; otherwise it is identified.
      es: El procedimiento simplificado supone la línea base; en otro caso se identifica.
    rules: [acm0001/procedure-stated, acm0001/baseline-scenario]
    verifier:
      en: Section 5.3.2 is not restated. Its alternatives go by version 11's names, LFG1 and LFG2.
      es: La sección 5.3.2 no se expone. Sus alternativas llevan los nombres de la versión 11, LFG1 y LFG2.
