# The figures of both stages, and the terms that rest on declared values.
format: 1
constants:
  methane_heat_gj_per_t:
    value: 53
    unit: GJ/tCH4
    title:
      en: Heat in a tonne of methane, from the Culiacán design document's value for landfill gas
      es: Calor de una tonelada de metano, según el valor del documento de diseño de Culiacán para el biogás
    source: &bounds {document: dictamen, section: {en: Plausibility, es: Verosimilitud}}
  best_generating_efficiency:
    value: 0.6
    title:
      en: Efficiency of the best power plant, from the grid tool v1.1
      es: Eficiencia de la mejor central eléctrica, según la herramienta de la red v1.1
    source: *bounds
  highest_gas_tco2_per_t:
    value: 3
    unit: tCO2/tCH4
    title:
      en: Highest credible factor of natural gas; a tonne of methane burns to 2.75 t of CO2
      es: Factor máximo verosímil del gas natural; una tonelada de metano da 2.75 t de CO2 al arder
    source: *bounds

symbols:
  F_CH4_PJ:
    title: {en: Methane flared and used, es: Metano quemado y aprovechado}
    unit: tCH4
    source: {section: {en: Equations 3 and 5 (pages 88 and 91), es: Ecuaciones 3 y 5 (páginas 88 y 91)}}
  F_CH4_BL:
    title: {en: Methane destroyed without the project, es: Metano destruido sin el proyecto}
    unit: tCH4
    source: &cases {section: {en: 5.4.1.3 (pages 93 and 94), es: 5.4.1.3 (páginas 93 y 94)}}
  BE_CH4:
    title: {en: Baseline emissions of methane, es: Emisiones de metano de la línea base}
    unit: tCO2e
    source: &equation-2 {section: {en: Equation 2 (page 87), es: Ecuación 2 (página 87)}}
  BE_HG:
    title: {en: Emissions of the heat displaced, es: Emisiones del calor desplazado}
    unit: tCO2
    source: &equation-1 {section: {en: Equation 1 (page 87), es: Ecuación 1 (página 87)}}
  BE_NG:
    title: {en: Emissions of the natural gas displaced, es: Emisiones del gas natural desplazado}
    unit: tCO2
    source: *equation-1
  PE_supply:
    title: {en: Emissions of trucks and pipeline, es: Emisiones de camiones y gasoducto}
    unit: tCO2e
    source: &equation-22 {section: {en: Equation 22 (page 97), es: Ecuación 22 (página 97)}}
  supplies_gas: {title: {en: Gas is supplied to consumers, es: Se suministra gas a consumidores}}

readings:
  other-gas-electricity:
    point:
      en: The electricity credited is that made from landfill gas, but the same generators burn other gas.
      es: La electricidad que se acredita es la producida con el gas del relleno, pero los mismos generadores queman otro gas.
    reading:
      en: All of it counts, as in the Bergama report, once the dossier affirms that it is claimed only here.
      es: Cuenta toda, como en el informe de Bergama, si el expediente afirma que solo se declara aquí.
    alternative:
      en: Only the landfill's share of the methane burnt in each year counts.
      es: Solo cuenta la parte del relleno en el metano quemado cada año.
    source: {section: {en: Pages 86 and 166, es: Páginas 86 y 166}}

rules:
  - id: acm0001/baseline-case
    title:
      en: What was required or already flared is deducted
      es: Se descuenta lo que era obligatorio o ya se quemaba
    source: *cases
    test: baseline
    require: >-
      documented(baseline.evidence)
      and (figures.F_CH4_BL > 0 or not baseline.destruction_required and baseline.earlier_gas == 'vented')
      and given(baseline.destruction_required) and given(baseline.earlier_gas)
    message:
      en: The dossier declares a requirement or an earlier system, so this is not case 1, but it deducts no methane.
      es: El expediente declara una obligación o un sistema anterior, así que no es el caso 1, pero no descuenta metano.
    fix:
      en: >-
        Say whether destruction is required and what became of the gas before, with evidence. Unless it was free
        to be released and was, give the tonnes that the methodology's equations for the case yield.
      es: >-
        Indique si es obligatorio destruir metano y qué pasaba antes con el biogás, con evidencia. Salvo que se
        liberara sin obligación alguna, dé las toneladas que resulten de las ecuaciones de la metodología para el caso.
    setup: {set: {baseline: {destruction_required: false, earlier_gas: vented, methane_destroyed_t: 0, evidence: design}}}
    examples:
      - {expect: pass}
      - {expect: fail, set: {baseline.destruction_required: true}}
      - {expect: fail, set: {baseline.earlier_gas: flared}}
      - {expect: pass, set: {baseline.destruction_required: true, baseline.earlier_gas: flared, baseline.methane_destroyed_t: 0.5}}
      - {expect: missing, unset: [baseline.earlier_gas]}
      - {expect: missing, unset: [baseline.evidence]}

  - id: acm0001/gas-not-used-before
    title: {en: The gas was not put to use before the project, es: El biogás no se aprovechaba antes del proyecto}
    source: &earlier {section: {en: Paragraph 3(b) (page 39), es: Párrafo 3(b) (página 39)}}
    test: eligibility
    basis: declared
    require: baseline.earlier_gas != 'used'
    fault:
      en: The gas was already used before the project.
      es: El biogás ya se aprovechaba antes del proyecto.
    fix:
      en: Say what became of the gas before. The methodology covers only gas that was released or flared.
      es: Indique qué pasaba antes con el biogás. La metodología solo cubre el que se liberaba o se quemaba.
    examples:
      - {expect: pass}
      - {expect: fail, set: {baseline.earlier_gas: used}}
      - {expect: missing, unset: [baseline.earlier_gas]}

  - id: acm0001/management-unchanged
    title:
      en: The site is not managed so as to generate more methane
      es: El sitio no se gestiona para generar más metano
    source: &management {section: {en: Paragraph 5(b) (pages 40 and 117), es: Párrafo 5(b) (páginas 40 y 117)}}
    test: eligibility
    statement: management_unchanged

  - id: acm0001/gas-supply-documented
    title:
      en: The natural gas displaced and the emissions of the supply are documented
      es: Se documentan el gas natural desplazado y las emisiones del suministro
    source: *equation-22
    test: quantification
    applies: computed.supplies_gas
    require: gas_supply.tco2_per_t_methane <= constants.highest_gas_tco2_per_t and documented(gas_supply.evidence)
    message:
      en: No natural gas emits {gas_supply.tco2_per_t_methane} t of CO2 for the heat of a tonne of methane.
      es: Ningún gas natural emite {gas_supply.tco2_per_t_methane} t de CO2 por el calor de una tonelada de metano.
    fix:
      en: Give the factor for each tonne of methane supplied, and cite how it and the emissions were worked out.
      es: Indique el factor por tonelada de metano suministrada y cite cómo se obtuvieron este y las emisiones.
    setup: {set: {ex_ante.years.0.share_to_gas_grid: 0.1, gas_supply: {tco2_per_t_methane: 3, evidence: design}}}
    examples:
      - {expect: pass}
      - {expect: fail, set: {gas_supply.tco2_per_t_methane: 3.01}}
      - {expect: missing, unset: [gas_supply.evidence]}
      - {expect: not_applicable, unset: [ex_ante.years.0.share_to_gas_grid]}

  - id: acm0001/gas-supply-has-gas
    title: {en: A supply that is described receives gas, es: El suministro descrito recibe gas}
    source: *bounds
    test: quantification
    applies: has(gas_supply.tco2_per_t_methane) or has(gas_supply.emissions_tco2e) or has(gas_supply.emissions_tco2e_by_year)
    require: computed.supplies_gas
    message:
      en: No methane goes to a network, a pipeline or trucks, so neither the factor nor the emissions of gas_supply were counted.
      es: No va metano a una red, un gasoducto ni camiones, así que no se contaron el factor ni las emisiones de gas_supply.
    fix: {en: Add the gas that was supplied or remove the section., es: Agregue el gas suministrado o retire la sección.}
    setup: {set: {gas_supply.emissions_tco2e: 5}}
    examples:
      - {expect: pass, set: {ex_ante.years.0.share_to_gas_grid: 0.1}}
      - {expect: fail}
      - {expect: missing, unset: [ex_ante.years]}
      - {expect: not_applicable, set: {gas_supply: {}}}

  - id: acm0001/heat-displaces-fossil-fuel
    title:
      en: The heat displaces fossil fuel in a boiler, air heater, brick kiln or glass furnace, at the factor given
      es: El calor desplaza combustible fósil en una caldera, un calentador de aire o un horno de ladrillo o vidrio, con el factor indicado
    source: &heat {section: {en: Paragraphs 3(c) and 4(b) (pages 39 and 40), es: Párrafos 3(c) y 4(b) (páginas 39 y 40)}}
    test: baseline
    applies: has(figures.BE_HG)
    statement: heat_displaces_fossil_fuel
    setup: {set: {ex_ante.years.0.heat_tj: 5, ex_ante.heat_tco2_per_tj: 60}}
    examples:
      - {expect: not_applicable, set: {ex_ante.years.0.heat_tj: 0}}

questions:
  management_unchanged:
    question:
      en: Is the site managed as before the project, with no change made in order to generate more methane?
      es: ¿Se gestiona el sitio como antes del proyecto, sin cambios destinados a generar más metano?
    cues: {en: [manage, SWDS, original design, increase methane], es: [gesti, manejo, diseño original, generación de metano]}
  heat_displaces_fossil_fuel:
    question:
      en: Would fossil fuel have made this heat, in a boiler, air heater, brick kiln or glass furnace within the boundary, at the factor given?
      es: ¿Se habría producido este calor con combustible fósil, en una caldera, un calentador de aire o un horno de ladrillo o vidrio dentro de los límites, con el factor indicado?
    cues: {en: [boiler, heater, kiln, furnace, fossil], es: [caldera, calentador, horno, fósil]}

coverage:
  - source: *equation-2
    summary:
      en: The methane destroyed, less what the top layer would oxidise and the baseline would flare.
      es: El metano destruido, menos lo que oxidaría la capa superior y quemaría la línea base.
    figures: [F_CH4_PJ, BE_CH4]
  - source: *cases
    summary: {en: Four cases of requirement and earlier system., es: Cuatro casos según la obligación y el sistema anterior.}
    rules: [acm0001/baseline-case]
    figures: [F_CH4_BL]
    verifier:
      en: The equations of cases 2 to 4 are not restated, so their tonnes are taken as declared.
      es: Las ecuaciones de los casos 2 a 4 no se exponen, así que sus toneladas se toman como se declaran.
  - source: *earlier
    summary: {en: Earlier capture was only vented or flared., es: Lo captado antes solo se liberaba o se quemaba.}
    rules: [acm0001/gas-not-used-before]
  - source: *management
    summary: {en: The site's management does not raise its methane., es: La gestión del sitio no eleva su metano.}
    rules: [acm0001/management-unchanged]
  - source: *heat
    summary: {en: Heat displaces fossil fuel., es: El calor desplaza combustible fósil.}
    rules: [acm0001/heat-displaces-fossil-fuel]
    figures: [BE_HG]
    verifier:
      en: The equation for heat is not restated, so the heat and its factor are taken as declared.
      es: La ecuación del calor no se expone, así que el calor y su factor se toman como se declaran.
  - source: *equation-22
    summary:
      en: Project emissions come from electricity, fuels, trucks and a pipeline. There is no leakage.
      es: Las emisiones del proyecto vienen de la electricidad, los combustibles, los camiones y el gasoducto. No hay fugas.
    rules: [acm0001/gas-supply-documented]
    figures: [PE, PE_supply, BE_NG, ER]
    verifier:
      en: The equations for gas supply are not restated, so its factor and emissions are taken as declared.
      es: Las ecuaciones del suministro de gas no se exponen, así que su factor y sus emisiones se toman como se declaran.
