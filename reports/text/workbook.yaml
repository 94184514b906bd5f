# The recalculation workbook.
summary: {en: Summary, es: Resumen}
total: {en: Recomputed total, es: Total recalculado}
vintage: {en: "Year {year}", es: "Año {year}"}
intermediate: {en: Part of a long formula, es: Parte de una fórmula larga}
derived: {en: "Worked out from the data: {field}", es: "Obtenido de los datos: {field}"}
how_to_use:
  en: >-
    Blue figures on yellow are inputs: change one and every formula follows, down to the cell named
    total_tco2e. #N/A marks a missing value. Choices such as a device's type, the rows that earn
    credit, and the findings stay as they were at the check.
  es: >-
    Las cifras azules sobre amarillo son datos de entrada: al cambiar una se actualizan todas las
    fórmulas, hasta la celda llamada total_tco2e. #N/D señala un dato faltante. Las opciones como el
    tipo de dispositivo, las filas acreditadas y los hallazgos quedan como en la revisión.
rows_note:
  en: Yellow columns are inputs; the others are formulas.
  es: Las columnas amarillas son datos de entrada; las demás son fórmulas.
fixed_note:
  en: Values at the time of the check; they do not follow the inputs.
  es: Valores al momento de la revisión; no cambian con los datos de entrada.
cover:
  opinion: {en: Opinion, es: Dictamen}
  protocol: {en: Protocol, es: Protocolo}
  stage: {en: Stage, es: Etapa}
  start: {en: First day of the period, es: Primer día del periodo}
  end: {en: Last day of the period, es: Último día del periodo}
  review: {en: Review, es: Revisión del verificador}
  claimed: {en: "Claimed, tCO2e", es: "Declarado, tCO2e"}
  creditable: {en: "In whole tonnes by vintage, tCO2e", es: "En toneladas enteras por año, tCO2e"}
inputs:
  title: {en: Inputs, es: Datos}
  note: {en: The numbers that the equations take from the file., es: Las cifras que las ecuaciones toman del archivo.}
constants:
  title: {en: Constants, es: Constantes}
  note: {en: Each with the clause that gives it., es: Cada una con la cláusula que la fija.}
calculation:
  title: {en: Calculation, es: Cálculo}
  note: {en: Every value is a formula., es: Cada valor es una fórmula.}
findings:
  title: {en: Findings, es: Hallazgos}
  note: {en: Open findings come first., es: Los hallazgos abiertos van primero.}
readings:
  title: {en: Readings, es: Interpretaciones}
  note:
    en: Where the source is misprinted, ambiguous or silent.
    es: Donde la fuente tiene erratas, es ambigua o no dice nada.
column:
  evidence: {en: Evidence, es: Evidencia}
  symbol: {en: Symbol, es: Símbolo}
  description: {en: Description, es: Descripción}
  value: {en: Value, es: Valor}
  unit: {en: Unit, es: Unidad}
  origin: {en: Field, es: Campo}
  source: {en: Source, es: Fuente}
  equation: {en: Equation, es: Ecuación}
  status: {en: Status, es: Estado}
  kind: {en: Kind, es: Tipo}
  basis: {en: Basis, es: Base}
  rule: {en: Rule, es: Regla}
  finding: {en: Finding, es: Hallazgo}
  values: {en: Values read, es: Valores leídos}
  fix: {en: Fix, es: Solución}
  review: {en: Review, es: Revisión}
  point: {en: Point, es: Punto}
  reading: {en: Reading applied, es: Interpretación aplicada}
  alternative: {en: Other reading, es: Otra interpretación}
  alternative_total: {en: "Total under it, tCO2e", es: "Total con ella, tCO2e"}
