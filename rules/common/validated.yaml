# A verification that names its validation dossier, against the values that were fixed there.
format: 1
symbols:
  validated_values: {title: {en: Values fixed at validation, es: Valores fijados en la validación}}
  unchanged: {title: {en: The same as at validation, es: Igual que en la validación}}

unused:
  - fields: [validation_dossier]
    stage: validation
    reason:
      en: Only a verification is compared with a validation dossier.
      es: Solo una verificación se coteja con un expediente de validación.

questions:
  departures_assessed:
    question:
      en: Is each departure from the validated values explained, and allowed by the programme?
      es: ¿Se explica cada diferencia con los valores validados, y la admite el programa?
    cues:
      en: [deviat, departure, change, updated, revis]
      es: [desviaci, diferencia, cambio, actualiz, revis]

rules:
  - id: common/as-validated
    title: {en: The value is the one fixed at validation, es: El valor es el que se fijó en la validación}
    source: &validated {section: {en: Validated values, es: Valores validados}}
    test: evidence
    stage: verification
    severity: advisory
    for_each: computed.validated_values
    as: value
    applies: has(computed.validated_values)
    require: value.unchanged
    message:
      en: This dossier has {value.as_verified}; the validation has {value.as_validated}.
      es: Este expediente indica {value.as_verified}; la validación, {value.as_validated}.
    fix:
      en: Restore the validated value, or explain the change in the checklist.
      es: Restituya el valor validado, o explique el cambio en la lista de comprobación.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.validated_values: [{unchanged: true}]}}
      - {expect: fail, set: {computed.validated_values: [{unchanged: false}]}}
      - {expect: not_applicable}

  - id: common/departures-assessed
    title:
      en: Departures from the validated values are explained and allowed
      es: Las diferencias con los valores validados se explican y se admiten
    source: *validated
    test: evidence
    stage: verification
    applies: has(computed.validated_values) and any(not value.unchanged for value in computed.validated_values)
    statement: departures_assessed
    setup: {set: {computed.validated_values: [{unchanged: true}, {unchanged: false}], evidence: [{id: report}]}}
    examples:
      - {expect: pass, set: {statements.departures_assessed: {answer: "yes", evidence: report}}}
      - {expect: fail, set: {statements.departures_assessed: {answer: "no"}}}
      - {expect: missing}
      - {expect: not_applicable, set: {computed.validated_values: [{unchanged: true}]}}

coverage:
  - source: *validated
    stage: verification
    summary: {en: "The values fixed at validation are kept, or the change is explained.", es: "Se mantienen los valores fijados en la validación, o se explica el cambio."}
    rules: [common/as-validated, common/departures-assessed]
