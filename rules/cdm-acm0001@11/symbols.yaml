# The figures that both stages record.
format: 1
symbols:
  MD_project:
    title: {en: Methane destroyed by the project, es: Metano destruido por el proyecto}
    unit: tCH4
    source: {section: {en: "B.6.1, equation 3", es: "B.6.1, ecuación 3"}}
  MD_flared:
    title: {en: Methane destroyed by flaring, es: Metano destruido en antorcha}
    unit: tCH4
    source: {section: {en: "B.6.1, equation 4", es: "B.6.1, ecuación 4"}}
  MD_electricity:
    title: {en: Methane destroyed to generate electricity, es: Metano destruido al generar electricidad}
    unit: tCH4
    source: {section: {en: "B.6.1, equation 5", es: "B.6.1, ecuación 5"}}
  MD_BL:
    title: {en: Methane destroyed without the project, es: Metano destruido sin el proyecto}
    unit: tCH4
    source: {section: {en: "B.6.1, equation 2", es: "B.6.1, ecuación 2"}}
  PE_flare:
    title: {en: Emissions from flaring, es: Emisiones de la quema en antorcha}
    unit: tCO2e
    source: {document: flaring-tool, section: {en: Equation 15, es: Ecuación 15}}
  BE:
    title: {en: Baseline emissions, es: Emisiones de línea base}
    unit: tCO2e
    source: {section: {en: "B.6.1, equation 1", es: "B.6.1, ecuación 1"}}
  PE:
    title: {en: Project emissions, es: Emisiones del proyecto}
    unit: tCO2e
    source: {section: {en: "B.6.1, equation 8", es: "B.6.1, ecuación 8"}}
  ER:
    title: {en: Emission reductions, es: Reducciones de emisiones}
    unit: tCO2e
    source: {section: {en: "B.6.1, equation 11", es: "B.6.1, ecuación 11"}}
