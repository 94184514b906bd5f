# Bounds that no real plant passes. A value beyond one is in another unit, and would multiply the credit.
format: 1
constants:
  # 0.018 mmBtu in a cubic metre of gas that is half methane, at 1.055 GJ/mmBtu and 0.7168 kg/m3.
  methane_heat_gj_per_t:
    value: 53
    unit: GJ/tCH4
    title:
      en: Heat in a tonne of methane, from the design document's value for landfill gas
      es: Calor de una tonelada de metano, según el valor del documento de diseño para el biogás
    source: {section: {en: Annex 3, es: Anexo 3}}
  best_generating_efficiency:
    value: 0.6
    title: {en: Efficiency of the best power plant, es: Eficiencia de la mejor central eléctrica}
    source: {document: grid-tool, section: {en: Annex I, es: Anexo I}}
  # Coal at 25.8 tC/TJ gives 1.14 tCO2/MWh in a plant of 30 %, and 158 tCO2/TJ in a boiler of 60 %.
  highest_grid_tco2_per_mwh:
    value: 1.5
    unit: tCO2/MWh
    title: {en: Highest credible grid factor, es: Factor de la red máximo verosímil}
    source: &bounds {document: dictamen, section: {en: Plausibility, es: Verosimilitud}}
  highest_heat_tco2_per_tj:
    value: 200
    unit: tCO2/TJ
    title: {en: Highest credible factor of heat, es: Factor del calor máximo verosímil}
    source: *bounds

symbols:
  highest_grid_factor: {title: {en: Highest grid factor given, es: Mayor factor de la red indicado}, unit: tCO2/MWh}

rules:
  - id: acm0001/grid-factor-credible
    title: {en: The grid factor is one that a grid could have, es: El factor de la red es verosímil}
    source: *bounds
    test: quantification
    applies: computed.estimate.generating_years != [] if stage == 'validation' else computed.energy.generated_mwh > 0
    require: computed.highest_grid_factor <= constants.highest_grid_tco2_per_mwh
    message:
      en: A factor of {computed.highest_grid_factor} tCO2/MWh is more than a grid of coal plants emits.
      es: Un factor de {computed.highest_grid_factor} tCO2/MWh supera lo que emite una red de carboeléctricas.
    fix:
      en: Give it in tCO2/MWh. A value in kg/MWh or g/kWh is a thousand times larger.
      es: Indíquelo en tCO2/MWh. Un valor en kg/MWh o g/kWh es mil veces mayor.
    examples:
      - {expect: pass, set: {electricity.grid_tco2_per_mwh: 1.5}}
      - {expect: fail, set: {electricity.grid_tco2_per_mwh: 1.501}}
      - {expect: fail, stage: verification, set: {electricity.grid_factors_by_year: {2012: 538}}}
      - {expect: missing, unset: [electricity.grid_tco2_per_mwh]}
      - {expect: pass, stage: verification, set: {computed.energy.generated_mwh: 0.5}}
      - {expect: not_applicable, stage: verification, set: {computed.energy.generated_mwh: 0}}

  - id: acm0001/yearly-grid-factors
    title:
      en: No year of the estimate takes a factor above the combined margin
      es: Ningún año de la estimación usa un factor mayor que el margen combinado
    source: *bounds
    test: quantification
    stage: validation
    applies: has(electricity.grid_factors_by_year) and computed.estimate.generating_years != []
    require: computed.highest_grid_factor - computed.grid.combined_margin <= constants.grid_rounding_tco2_per_mwh
    message:
      en: A year takes {computed.highest_grid_factor} tCO2/MWh, but the margins combine to {computed.grid.combined_margin:4}.
      es: Un año usa {computed.highest_grid_factor} tCO2/MWh, pero los márgenes combinados dan {computed.grid.combined_margin:4}.
    fix:
      en: Estimate with the combined margin, or less. Later years' factors belong to their monitoring reports.
      es: Estime con el margen combinado, o con menos. Los factores de años posteriores van en sus informes de monitoreo.
    setup: {set: {electricity.grid_factors_by_year: {2013: 0.4}}}
    examples:
      - {expect: pass}
      - {expect: fail, set: {electricity.grid_factors_by_year: {2013: 0.9}}}
      - {expect: pass, set: {computed.highest_grid_factor: 0.001, computed.grid.combined_margin: 0}}
      - {expect: fail, set: {computed.highest_grid_factor: 0.001005, computed.grid.combined_margin: 0}}
      - {expect: missing, unset: [grid.years.1.imports_mwh]}
      - {expect: not_applicable, unset: [electricity.grid_factors_by_year]}

  - id: acm0001/heat-factor-credible
    title: {en: The factor of the heat is one that a boiler could have, es: El factor del calor es verosímil}
    source: *bounds
    test: quantification
    applies: computed.estimate.credits_heat if stage == 'validation' else computed.energy.heat_tj > 0
    require: >-
      (ex_ante.heat_tco2_per_tj if stage == 'validation' else thermal.baseline_tco2_per_tj)
      <= constants.highest_heat_tco2_per_tj
    fault:
      en: The emission factor of the heat is too high to be credible.
      es: El factor de emisión del calor es demasiado alto para ser verosímil.
    fix:
      en: Give it in tCO2/TJ. The IPCC tables are in kg/TJ, a thousand times larger.
      es: Indíquelo en tCO2/TJ. Las tablas del IPCC están en kg/TJ, con cifras mil veces mayores.
    examples:
      - {expect: pass, set: {ex_ante.years.1.heat_tj: 5, ex_ante.heat_tco2_per_tj: 200}}
      - {expect: fail, set: {ex_ante.years.1.heat_tj: 5, ex_ante.heat_tco2_per_tj: 201}}
      - {expect: missing, set: {ex_ante.years.1.heat_tj: 5}}
      - {expect: fail, stage: verification, set: {thermal: {generated_tj: 0.01, baseline_tco2_per_tj: 74100}}}
      - {expect: not_applicable, stage: verification}

coverage:
  - source: *bounds
    summary: {en: The factors of the energy displaced are in their units., es: Los factores de la energía desplazada están en sus unidades.}
    rules: [acm0001/grid-factor-credible, acm0001/yearly-grid-factors, acm0001/heat-factor-credible]
