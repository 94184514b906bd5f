# The crediting period: `period` at validation, `crediting` at verification.
format: 1
constants:
  crediting_years:
    value: {fixed: 10, renewable: 7}
    title: {en: Longest crediting period in years, es: Duración máxima de la acreditación en años}
    source: &length {document: modalities, section: {en: "Decision 3/CMP.1, annex, paragraph 49", es: "Decisión 3/CMP.1, anexo, párrafo 49"}}
  renewable_periods:
    value: 3
    title: {en: Most renewable periods, es: Máximo de periodos renovables}
    source: *length

rules:
  - id: acm0001/crediting-length
    title:
      en: The crediting period is at most 10 years, or 7 if renewable
      es: El periodo de acreditación dura como máximo 10 años, o 7 si es renovable
    source: *length
    test: eligibility
    require: >-
      period.end < add_years(period.start, constants.crediting_years[crediting.kind])
      if stage == 'validation'
      else crediting.end < add_years(crediting.start, constants.crediting_years[crediting.kind])
    fault:
      en: The crediting period is too long.
      es: El periodo de acreditación es demasiado largo.
    fix:
      en: Shorten the period. Both ends count, so it closes the day before the anniversary.
      es: Acorte el periodo. Cuentan ambos extremos, así que termina el día anterior al aniversario.
    examples:
      - {expect: pass, set: {period.end: 2018-12-31}}
      - {expect: fail, set: {period.end: 2019-01-01}}
      - {expect: pass, set: {crediting.kind: fixed, period.end: 2021-12-31}}
      - {expect: fail, set: {crediting.kind: fixed, period.end: 2022-01-01}}
      - {expect: missing, unset: [crediting.kind]}
      - {expect: pass, set: {stage: verification, crediting: {kind: fixed, start: 2010-01-15, end: 2020-01-14}}}
      - {expect: fail, set: {stage: verification, crediting: {kind: fixed, start: 2010-01-15, end: 2020-01-15}}}

  - id: acm0001/crediting-renewals
    title: {en: The crediting period is renewed at most twice, es: El periodo de acreditación se renueva como máximo dos veces}
    source: *length
    test: eligibility
    applies: crediting.kind == 'renewable'
    require: crediting.number <= constants.renewable_periods
    fault:
      en: The crediting period is renewed too many times.
      es: El periodo de acreditación se renueva demasiadas veces.
    fix: {en: "Say which period this is: 1, 2 or 3.", es: "Indique qué periodo es este: 1, 2 o 3."}
    examples:
      - {expect: pass, set: {crediting.number: 3}}
      - {expect: fail, set: {crediting.number: 4}}
      - {expect: missing, unset: [crediting.number]}
      - {expect: not_applicable, set: {crediting.kind: fixed}}

  - id: acm0001/crediting-after-start
    title: {en: Crediting does not begin before the project, es: La acreditación no comienza antes que el proyecto}
    source: &dates {section: C.2}
    test: eligibility
    require: project.start_date <= (period.start if stage == 'validation' else crediting.start)
    fault:
      en: Crediting begins before the project does.
      es: La acreditación comienza antes que el proyecto.
    fix: {en: Check the two dates., es: Revise ambas fechas.}
    examples:
      - {expect: pass, set: {project.start_date: 2012-01-01}}
      - {expect: fail, set: {project.start_date: 2012-01-02}}
      - {expect: missing, unset: [project.start_date]}
      - {expect: fail, set: {stage: verification, crediting.start: 2011-02-28}}

  - id: acm0001/period-credited
    title: {en: The monitored period lies within the crediting period, es: El periodo monitoreado está dentro del de acreditación}
    source: *dates
    test: eligibility
    stage: verification
    require: crediting.start <= period.start and period.end <= crediting.end
    fault:
      en: The monitored period reaches outside the crediting period.
      es: El periodo monitoreado se sale del de acreditación.
    fix: {en: Report only days of the crediting period., es: Reporte solo días del periodo de acreditación.}
    setup: {set: {period: {start: 2012-03-01, end: 2012-03-31}}}
    examples:
      - {expect: pass, stage: validation, set: {crediting: {start: 2012-03-01, end: 2012-03-31}}}
      - {expect: fail, stage: validation, set: {crediting: {start: 2012-03-02, end: 2012-03-31}}}
      - {expect: fail, stage: validation, set: {crediting: {start: 2012-03-01, end: 2012-03-30}}}
      - {expect: missing, stage: validation}

coverage:
  - source: *length
    summary: {en: "One period of 10 years, or up to three of 7.", es: "Un periodo de 10 años, o hasta tres de 7."}
    rules: [acm0001/crediting-length, acm0001/crediting-renewals]
  - source: *dates
    summary: {en: Credits accrue only in the crediting period., es: Solo se acreditan reducciones del periodo de acreditación.}
    rules: [acm0001/crediting-after-start, acm0001/period-credited]
    verifier:
      en: The period cannot begin before registration; confirm that date in the CDM registry.
      es: El periodo no puede comenzar antes del registro; confirme esa fecha en el registro del MDL.
