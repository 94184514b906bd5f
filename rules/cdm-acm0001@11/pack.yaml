format: 1
title:
  en: CDM ACM0001 v11, landfill gas project activities
  es: MDL ACM0001 v11, actividades de proyecto de gas de relleno sanitario
module: acm0001
default_stage: validation
include:
  - additionality-tool-5.2
  - grid-tool-1.1
  - electricity-tool-1
  - fuel-tool-2
  - cdm-warming
  - landfill-decay-cdm
  - landfill-balance
  - acm0001-fields
  - flaring-tool-1
  - meter-logs
  - reported-totals
  - common

documents:
  acm0001:
    en: ACM0001 v11, as restated in the Culiacán design document v5.2
    es: ACM0001 v11, según la expone el documento de diseño de Culiacán v5.2
  modalities:
    en: CDM modalities and procedures, decisions 17/CP.7 and 3/CMP.1
    es: Modalidades y procedimientos del MDL, decisiones 17/CP.7 y 3/CMP.1
  prior-consideration:
    en: CDM guidelines on prior consideration v2, EB 48 annex 61
    es: Directrices del MDL sobre consideración previa v2, JE 48 anexo 61
  materiality-standard:
    en: Materiality standard under the CDM, decision 9/CMP.7
    es: Norma de materialidad del MDL, decisión 9/CMP.7

notices:
  - en: >-
      The rules for ACM0001 v11 follow the methodology as the Culiacán design document restates it,
      and cite that document's sections. They were not compared with the methodology's own text,
      nor the rules on crediting periods, approval and consultation with the CDM decisions they cite.
    es: >-
      Las reglas de ACM0001 v11 siguen la metodología tal como la expone el documento de diseño de
      Culiacán y citan sus secciones. No se cotejaron con el texto de la propia metodología, como
      tampoco las reglas sobre acreditación, aprobación y consulta con las decisiones del MDL que citan.

tests:
  - {id: eligibility, title: {en: "Applicability, boundary and dates", es: "Aplicabilidad, límites y fechas"}}
  - {id: baseline, title: {en: Baseline scenario, es: Escenario de línea base}}
  - {id: alternatives, title: {en: Alternatives and the law, es: Alternativas y legislación}}
  - {id: investment, title: {en: Investment analysis, es: Análisis de inversión}}
  - {id: barriers, title: {en: Barrier analysis, es: Análisis de barreras}}
  - {id: common-practice, title: {en: Common practice, es: Práctica común}}
  - {id: regulatory, title: {en: Approvals and consultation, es: Aprobaciones y consulta}}
  - {id: quantification, title: {en: Quantification, es: Cuantificación}}
  - {id: monitoring, title: {en: Monitoring, es: Monitoreo}}

decisions:
  - id: investment-or-barriers
    title: {en: Investment or barriers, es: Inversión o barreras}
    any: [investment, barriers]
  - id: additionality
    title: {en: Additionality, es: Adicionalidad}
    all: [alternatives, investment-or-barriers, common-practice]

constants:
  methane_density_t_per_m3:
    value: 0.0007168
    symbol: D_CH4
    unit: tCH4/m3
    title: {en: Density of methane at 0 °C and 1 atm, es: Densidad del metano a 0 °C y 1 atm}
    source: {section: B.6.2}
  materiality:
    value: [{from_tco2e: 500000, share: 0.005}, {above_tco2e: 300000, share: 0.01}, {share: 0.02}]
    title: {en: Materiality by yearly reductions, es: Materialidad según las reducciones anuales}
    source: {document: materiality-standard, section: {en: Thresholds, es: Umbrales}}
