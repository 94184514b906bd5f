# The warming potential of methane under the CDM, which changes with the date.
format: 1
documents:
  cdm-warming:
    en: Decisions 2/CP.3 and 4/CMP.7, and the CDM Executive Board's temporary measures of its 108th meeting
    es: Decisiones 2/CP.3 y 4/CMP.7, y medidas temporales de la Junta Ejecutiva del MDL en su 108.ª reunión

constants:
  gwp_methane:
    value: 21
    symbol: GWP_CH4
    unit: tCO2e/tCH4
    title: {en: Global warming potential of methane, es: Potencial de calentamiento global del metano}
    source: {section: {en: First commitment period, es: Primer periodo de compromiso}}
  gwp_methane_from:
    value: {"2013": 25, "2021": 21}
    symbol: GWP_CH4
    unit: tCO2e/tCH4
    title:
      en: Global warming potential of methane from that year on
      es: Potencial de calentamiento global del metano a partir de ese año
    source: &later {section: {en: From 2013, es: Desde 2013}}

symbols:
  stated_gwp: {title: {en: Warming potential stated, es: Potencial de calentamiento declarado}, unit: tCO2e/tCH4}
  gwp_in_force: {title: {en: Warming potential in force, es: Potencial de calentamiento vigente}, unit: tCO2e/tCH4}

readings:
  gwp-by-date:
    source: *later
    point:
      en: >-
        The methodology takes the warming potential of the commitment period. The decisions that set
        it were not seen; the Board's review pages quote its temporary measures.
      es: >-
        La metodología toma el potencial de calentamiento del periodo de compromiso. No se consultaron
        las decisiones que lo fijan; las páginas de revisión de la Junta citan sus medidas temporales.
    reading:
      en: >-
        By the day of the reduction: 21 to 2012, 25 from 2013 to 2020, and 21 again from 2021. An
        ex-ante estimate keeps the value of the day it was submitted, and 21 without that date.
      es: >-
        Según el día de la reducción: 21 hasta 2012, 25 de 2013 a 2020 y otra vez 21 desde 2021. Una
        estimación ex ante conserva el valor del día en que se presentó, y 21 si falta esa fecha.

rules:
  - id: cdm/gwp-in-force
    title:
      en: The warming potential stated is not above the one in force
      es: El potencial de calentamiento declarado no supera el vigente
    source: *later
    test: quantification
    reading: gwp-by-date
    for_each: computed.stated_warming
    as: vintage
    require: vintage.stated_gwp <= vintage.gwp_in_force
    message:
      en: The dossier states {vintage.stated_gwp}, but the value in force is {vintage.gwp_in_force}, which the figures use.
      es: El expediente declara {vintage.stated_gwp}, pero el valor vigente es {vintage.gwp_in_force}, que es el que usan las cifras.
    fix: &correct
      en: Correct gwp_methane, give each year's in gwp_methane_by_year, or leave both out.
      es: Corrija gwp_methane, indique el de cada año en gwp_methane_by_year u omita ambos.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.stated_warming: [{stated_gwp: 25, gwp_in_force: 25}]}}
      - {expect: fail, set: {computed.stated_warming: [{stated_gwp: 25, gwp_in_force: 21}]}}

  - id: cdm/gwp-not-outdated
    title:
      en: The warming potential stated is not below the one in force
      es: El potencial de calentamiento declarado no es menor que el vigente
    source: *later
    test: quantification
    severity: advisory
    reading: gwp-by-date
    for_each: computed.stated_warming
    as: vintage
    require: vintage.stated_gwp >= vintage.gwp_in_force
    message:
      en: The dossier states {vintage.stated_gwp}, which the figures use, though {vintage.gwp_in_force} is in force.
      es: El expediente declara {vintage.stated_gwp}, que es el que usan las cifras, aunque rige {vintage.gwp_in_force}.
    fix: *correct
    never: [missing]
    examples:
      - {expect: pass, set: {computed.stated_warming: [{stated_gwp: 25, gwp_in_force: 25}]}}
      - {expect: fail, set: {computed.stated_warming: [{stated_gwp: 21, gwp_in_force: 25}]}}

coverage:
  - source: *later
    summary: {en: Methane counts at the warming potential in force., es: El metano cuenta con el potencial de calentamiento vigente.}
    rules: [cdm/gwp-in-force, cdm/gwp-not-outdated]
