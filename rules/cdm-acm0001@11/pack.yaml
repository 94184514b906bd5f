format: 1
title:
  en: CDM ACM0001 v11, landfill gas project activities
  es: MDL ACM0001 v11, actividades de proyecto de gas de relleno sanitario
module: acm0001
default_stage: validation
include: [common]

documents:
  acm0001:
    en: ACM0001 v11, as restated in the Culiacán design document v5.2
    es: ACM0001 v11, según la expone el documento de diseño de Culiacán v5.2
  additionality-tool:
    en: CDM additionality tool v5.2
    es: Herramienta de adicionalidad del MDL v5.2
  grid-tool:
    en: CDM grid emission factor tool v1.1
    es: Herramienta del MDL para el factor de emisión de la red v1.1
  electricity-tool:
    en: CDM electricity consumption tool v1
    es: Herramienta del MDL para el consumo de electricidad v1
  fuel-tool:
    en: CDM fossil fuel combustion tool v2
    es: Herramienta del MDL para la quema de combustibles fósiles v2
  flaring-tool:
    en: CDM flaring tool v1
    es: Herramienta del MDL para la quema en antorcha v1
  materiality-standard:
    en: Materiality standard under the CDM, decision 9/CMP.7
    es: Norma de materialidad del MDL, decisión 9/CMP.7

notices:
  - en: >-
      The rules for ACM0001 v11 follow the methodology as the Culiacán design document restates it,
      and cite that document's sections. They were not compared with the methodology's own text.
    es: >-
      Las reglas de ACM0001 v11 siguen la metodología tal como la expone el documento de diseño de
      Culiacán y citan sus secciones. No se cotejaron con el texto de la propia metodología.

tests:
  - {id: eligibility, title: {en: Applicability and boundary, es: Aplicabilidad y límites}}
  - {id: baseline, title: {en: Baseline scenario, es: Escenario de línea base}}
  - {id: regulatory, title: {en: Approvals and consultation, es: Aprobaciones y consulta}}
  - {id: quantification, title: {en: Quantification, es: Cuantificación}}
  - {id: monitoring, title: {en: Monitoring, es: Monitoreo}}

constants:
  gwp_methane:
    value: 21
    symbol: GWP_CH4
    unit: tCO2e/tCH4
    title: {en: Global warming potential of methane, es: Potencial de calentamiento global del metano}
    source: {section: B.6.2}
  methane_density_t_per_m3:
    value: 0.0007168
    symbol: D_CH4
    unit: tCH4/m3
    title: {en: Density of methane at 0 °C and 1 atm, es: Densidad del metano a 0 °C y 1 atm}
    source: {section: B.6.2}
  default_transmission_loss:
    value: 0.2
    symbol: TDL
    title:
      en: Default transmission and distribution losses
      es: Pérdidas predeterminadas de transmisión y distribución
    source: {document: electricity-tool, section: III}
  materiality:
    value: [{from_tco2e: 500000, share: 0.005}, {above_tco2e: 300000, share: 0.01}, {share: 0.02}]
    title: {en: Materiality by yearly reductions, es: Materialidad según las reducciones anuales}
    source: {document: materiality-standard, section: {en: Thresholds, es: Umbrales}}
