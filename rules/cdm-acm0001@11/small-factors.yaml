# A factor that is too small adds tonnes as surely as one that is too large.
format: 1
constants:
  least_usual_adjustment:
    value: 0.002
    title:
      en: Dictamen's own threshold for an adjustment factor above 0; 5 % divided by 100 twice is 0.0005
      es: Umbral propio de Dictamen para un factor de ajuste mayor que 0; un 5 % dividido dos veces entre 100 da 0.0005
    source: &bounds {document: dictamen, section: {en: Plausibility, es: Verosimilitud}}

rules:
  - id: acm0001/adjustment-usual
    title: {en: The adjustment factor is 0 or of a size worth setting, es: El factor de ajuste es 0 o de una magnitud apreciable}
    source: *bounds
    test: quantification
    severity: advisory
    applies: has(adjustment_factor) and adjustment_factor > 0
    require: adjustment_factor >= constants.least_usual_adjustment
    message:
      en: An adjustment factor of {adjustment_factor:%3} deducts next to nothing.
      es: Un factor de ajuste de {adjustment_factor:%3} no descuenta casi nada.
    fix:
      en: Give the registered factor as a fraction, such as 0.05 for 5 %.
      es: Indique el factor registrado como fracción, por ejemplo 0.05 para 5 %.
    never: [missing]
    examples:
      - {expect: pass, set: {adjustment_factor: 0.002}}
      - {expect: fail, set: {adjustment_factor: 0.00199}}
      - {expect: not_applicable, set: {adjustment_factor: 0}}

coverage:
  - source: *bounds
    summary: {en: The adjustment factor is a fraction., es: El factor de ajuste es una fracción.}
    rules: [acm0001/adjustment-usual]
