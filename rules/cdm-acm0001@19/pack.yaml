format: 1
title:
  en: CDM ACM0001 v19, flaring or use of landfill gas
  es: MDL ACM0001 v19, quema o aprovechamiento de gas de relleno sanitario
module: acm0001.v19
default_stage: verification
include:
  - vcs-standard-4.7
  - positive-list-tool-4
  - additionality-tool-7
  - grid-tool-7
  - electricity-tool-3
  - fuel-tool-3
  - flaring-tool-4
  - landfill-decay-cdm
  - landfill-balance
  - acm0001-fields
  - meter-logs
  - warm-gas
  - reported-totals
  - common

documents:
  acm0001:
    en: ACM0001 v19.0, as restated in the Bergama project description and monitoring report v13
    es: ACM0001 v19.0, según la expone la descripción de proyecto e informe de monitoreo de Bergama v13
  waste-tool-8:
    en: CDM solid waste disposal tool v8.1 (TOOL04), as restated in the Bergama report
    es: Herramienta del MDL para sitios de disposición v8.1 (TOOL04), según la expone el informe de Bergama
  design-form:
    en: The CDM's design document form, as the Culiacán project fills it in
    es: El formulario de documento de diseño del MDL, según lo llena el proyecto de Culiacán

notices:
  - en: >-
      The rules for ACM0001 v19 follow the methodology, and the tools on waste, mass flow and positive
      lists, only as the Bergama report (VCS project 3638) restates them, and cite that report's pages.
      They were not compared with those texts. What it leaves out is not checked: the equations for
      baseline cases 2 to 4, for heat and for gas supply rest on the dossier's declared figures.
    es: >-
      Las reglas de ACM0001 v19 siguen la metodología, y las herramientas de residuos, flujo másico y
      listas positivas, solo como las expone el informe de Bergama (proyecto VCS 3638), y citan sus
      páginas. No se cotejaron con esos textos. Lo que el informe omite no se revisa: las ecuaciones de
      los casos 2 a 4 de la línea base, del calor y del suministro de gas se basan en cifras declaradas.
  - en: >-
      Stepwise additionality follows the additionality tool v7 and the investment tool v6, in place of
      the combined tool and the later investment tool that Bergama cites. The CDM's rules on crediting,
      approval and consultation are those in force for version 11, and may since have changed.
    es: >-
      La adicionalidad por pasos sigue las herramientas de adicionalidad v7 y de inversión v6, en lugar
      de la combinada y de la de inversión posterior que cita Bergama. Las reglas del MDL sobre
      acreditación, aprobación y consulta son las de la versión 11 y pueden haber cambiado desde entonces.

tests:
  - {id: eligibility, title: {en: "Applicability, boundary and dates", es: "Aplicabilidad, límites y fechas"}}
  - {id: baseline, title: {en: Baseline scenario, es: Escenario de línea base}}
  - {id: procedure, title: {en: Procedure for additionality, es: Procedimiento de adicionalidad}}
  - {id: positive-list, title: {en: Positive list, es: Lista positiva}}
  - {id: first-of-kind, title: {en: First of its kind, es: Primero en su tipo}}
  - {id: alternatives, title: {en: Alternatives and the law, es: Alternativas y legislación}}
  - {id: investment, title: {en: Investment analysis, es: Análisis de inversión}}
  - {id: barriers, title: {en: Barrier analysis, es: Análisis de barreras}}
  - {id: common-practice, title: {en: Common practice, es: Práctica común}}
  - {id: regulatory, title: {en: CDM approvals and consultation, es: Aprobaciones y consulta del MDL}}
  - {id: quantification, title: {en: Quantification, es: Cuantificación}}
  - {id: monitoring, title: {en: Monitoring, es: Monitoreo}}

# Only the branches of the procedure that the dossier chooses apply.
decisions:
  - id: grounds
    title: {en: Grounds for additionality, es: Fundamento de la adicionalidad}
    any: [positive-list, first-of-kind, investment, barriers]
  - id: additionality
    title: {en: Additionality, es: Adicionalidad}
    all: [procedure, alternatives, grounds, common-practice]

constants:
  methane_density_t_per_m3:
    value: 0.000716
    symbol: ρ_CH4
    unit: tCH4/m3
    title: {en: Density of methane at 0 °C and 1 atm, es: Densidad del metano a 0 °C y 1 atm}
    source: {section: {en: Pages 115 and 165, es: Páginas 115 y 165}}
  top_layer_oxidation:
    value: 0.1
    symbol: OX_top
    title:
      en: Share of the methane that the top layer would have oxidised
      es: Fracción del metano que habría oxidado la capa superior
    source: {section: {en: Page 108, es: Página 108}}

rules:
  - id: acm0001/programme-stated
    title: {en: The programme is stated, es: Se indica el programa}
    source: {document: dictamen, section: {en: Programme, es: Programa}}
    test: eligibility
    require: given(programme)
    fix:
      en: Set programme to cdm or vcs. Until then the figures take the CDM's warming potential and materiality.
      es: Indique en programme cdm o vcs. Mientras tanto se usan el potencial de calentamiento y la materialidad del MDL.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [programme]}
