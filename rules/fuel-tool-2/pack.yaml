# Emissions of the fossil fuels that a project burns, at both stages.
format: 1
documents:
  fuel-tool:
    en: CDM fossil fuel combustion tool v2
    es: Herramienta del MDL para la quema de combustibles fósiles v2

symbols:
  PE_FC:
    title: {en: Emissions from fossil fuels, es: Emisiones por combustibles fósiles}
    unit: tCO2
    source: {document: fuel-tool, section: {en: Equations 1 to 4, es: Ecuaciones 1 a 4}}

rules:
  - id: acm0001/fuels-listed
    title: {en: The fossil fuels burnt are listed, es: Se enumeran los combustibles fósiles consumidos}
    source: &fuel {document: fuel-tool, section: {en: Section II, es: Sección II}}
    test: quantification
    require: given(fuels)
    fix:
      en: List the fuels that the project burns, or give an empty list.
      es: Enumere los combustibles que consume el proyecto o indique una lista vacía.
    never: [fail]
    examples:
      - {expect: pass, set: {fuels: []}}
      - {expect: missing, unset: [fuels]}

  - id: acm0001/fuel-data-source
    title: {en: The fuel's data have a source, es: Los datos del combustible tienen fuente}
    source: &fuel-data {document: fuel-tool, section: {en: Section III, es: Sección III}}
    test: quantification
    severity: advisory
    for_each: fuels
    as: fuel
    require: documented(fuel.evidence)
    fix:
      en: Cite the supplier's invoices, a measurement, a national value or the upper limit of the IPCC default.
      es: Cite las facturas del proveedor, una medición, un valor nacional o el límite superior del valor del IPCC.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [fuels.0.evidence]}

coverage:
  - source: *fuel
    summary: {en: Each fuel's quantity times its CO2 coefficient., es: Cantidad de cada combustible por su coeficiente de CO2.}
    rules: [acm0001/fuels-listed]
    figures: [PE_FC]
  - source: *fuel-data
    summary: {en: Fuel data come from the listed sources and are cross-checked., es: Los datos de los combustibles provienen de las fuentes previstas y se cotejan.}
    rules: [acm0001/fuel-data-source]
    verifier:
      en: Invoices, the yearly energy balance and the IPCC uncertainty ranges are not in the dossier.
      es: Las facturas, el balance anual de energía y los intervalos de incertidumbre del IPCC no están en el expediente.
