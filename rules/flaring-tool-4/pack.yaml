# A flare's efficiency, minute by minute.
format: 1
documents:
  flaring-tool:
    en: CDM flaring tool v4 (TOOL06)
    es: Herramienta del MDL para la quema en antorcha v4 (TOOL06)

carry_over:
  - from: flaring-tool-1
    clauses:
      - {was: [Table 1]}

constants:
  open_flare_efficiency:
    value: 0.5
    symbol: η_open
    title: {en: Efficiency of an open flare, es: Eficiencia de una antorcha abierta}
    source: {section: {en: Paragraph 18, es: Párrafo 18}}
  enclosed_flare_efficiency:
    value: 0.9
    symbol: η_default
    title: {en: Default efficiency of an enclosed flare, es: Eficiencia predeterminada de una antorcha cerrada}
    source: {section: {en: Paragraph 21, es: Párrafo 21}}
  low_flare_deduction:
    value: 0.1
    symbol: Δη_low
    title: {en: Deduction for a low flare, es: Descuento por antorcha baja}
    source: {section: {en: Paragraphs 23 and 38, es: Párrafos 23 y 38}}
  flare_test_uncertainty:
    value: 0.05
    symbol: Δη_test
    title: {en: Deduction for the uncertainty of tests, es: Descuento por la incertidumbre de las pruebas}
    source: &tests {section: {en: Paragraph 27, es: Párrafo 27}}
  flare_molar_volume:
    value: 22.4
    symbol: VM_ref
    unit: m3/kmol
    title: {en: Molar volume at reference conditions, es: Volumen molar en condiciones de referencia}
    source: {section: {en: Table 1, es: Tabla 1}}

symbols:
  PE_flare:
    title: {en: Emissions from flaring, es: Emisiones de la quema en antorcha}
    unit: tCO2e
    source: {section: {en: Equation 15, es: Ecuación 15}}
