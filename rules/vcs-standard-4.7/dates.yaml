# The start date, the deadline for validation and the crediting period.
format: 1
constants:
  vcs_validation_years:
    value: 2
    title: {en: Years allowed to complete validation, es: Años de plazo para concluir la validación}
    source: &start {section: 3.8.1}
  vcs_crediting_years:
    value: {fixed: 10, renewable: 7}
    title: {en: Years of a crediting period, es: Años de un periodo de acreditación}
    source: &length {section: 3.9.1}
  vcs_renewable_periods:
    value: 3
    title: {en: Most renewable periods, es: Máximo de periodos renovables}
    source: *length

rules:
  - id: vcs/start-date
    title:
      en: The start date is the day on which the project began to reduce emissions
      es: La fecha de inicio es el día en que el proyecto empezó a reducir emisiones
    source: &definition {section: "3.8"}
    test: vcs
    stage: validation
    applies: &vcs programme == 'vcs'
    statement: start_is_first_reduction
    examples:
      - {expect: not_applicable, set: {programme: cdm}}

  - id: vcs/validated-in-time
    title: {en: Validation is completed within two years of the start, es: La validación concluye en los dos años siguientes al inicio}
    source: *start
    test: vcs
    applies: programme == 'vcs' and (crediting.kind == 'fixed' or crediting.number == 1)
    require: >-
      vcs.validation_date <= add_years(project.start_date, constants.vcs_validation_years)
      and (not has(project.submitted_date)
           or project.submitted_date <= add_years(project.start_date, constants.vcs_validation_years))
    message:
      en: >-
        The project started on {project.start_date}, so validation was due by
        {add_years(project.start_date, constants.vcs_validation_years)}. It was submitted or completed later.
      es: >-
        El proyecto inició el {project.start_date}, así que la validación debía concluir a más tardar el
        {add_years(project.start_date, constants.vcs_validation_years)}. Se presentó o concluyó después.
    fix:
      en: Give the date of the validation report, or the one expected. A later one needs Verra's exemption, which a verifier may accept.
      es: Indique la fecha del informe de validación, o la prevista. Una posterior requiere una exención de Verra, que el verificador puede aceptar.
    setup: {set: {project.start_date: 2022-01-01}}
    examples:
      - {expect: pass, set: {vcs.validation_date: 2024-01-01, project.submitted_date: 2024-01-01}}
      - {expect: fail, set: {vcs.validation_date: 2024-01-02}}
      - {expect: fail, set: {project.submitted_date: 2024-01-02}, unset: [vcs.validation_date]}
      - {expect: fail, set: {crediting: {kind: fixed}, vcs.validation_date: 2024-01-02}}
      - {expect: missing, unset: [vcs.validation_date]}
      - {expect: not_applicable, set: {crediting.number: 2}}
      - {expect: not_applicable, set: {programme: cdm}}

  - id: vcs/renewed-in-time
    title:
      en: A renewal is validated within two years after the previous period ends
      es: Una renovación se valida en los dos años siguientes al fin del periodo anterior
    source: &renewal {section: 3.9.8}
    test: vcs
    applies: &renewed programme == 'vcs' and crediting.kind == 'renewable' and crediting.number > 1
    require: >-
      (period.start if stage == 'validation' else crediting.start) <= vcs.validation_date
      < add_years(period.start if stage == 'validation' else crediting.start, constants.vcs_validation_years)
    fix:
      en: Give the date of the renewal's validation report. It is issued once the previous period has ended.
      es: Indique la fecha del informe de validación de la renovación. Se emite una vez terminado el periodo anterior.
    setup: {set: {crediting.number: 2}}
    examples:
      - {expect: pass, set: {vcs.validation_date: 2022-01-01}}
      - {expect: fail, set: {vcs.validation_date: 2021-12-31}}
      - {expect: pass, set: {vcs.validation_date: 2023-12-31}}
      - {expect: fail, set: {vcs.validation_date: 2024-01-01}}
      - {expect: missing, unset: [vcs.validation_date]}
      - {expect: not_applicable, set: {crediting.number: 1}}

  - id: vcs/baseline-reassessed
    title: {en: The baseline was reassessed at the renewal, es: La línea base se reevaluó en la renovación}
    source: *renewal
    test: vcs
    stage: validation
    applies: *renewed
    statement: baseline_reassessed
    setup: {set: {crediting.number: 2}}
    examples:
      - {expect: not_applicable, set: {crediting.number: 1}}

  - id: vcs/crediting-length
    title:
      en: Crediting lasts at most 10 years, or up to three periods of 7
      es: La acreditación dura como máximo 10 años, o hasta tres periodos de 7
    source: *length
    test: vcs
    applies: *vcs
    require: >-
      (period.end if stage == 'validation' else crediting.end)
      < add_years(period.start if stage == 'validation' else crediting.start, constants.vcs_crediting_years[crediting.kind])
      and (crediting.kind == 'fixed' or crediting.number <= constants.vcs_renewable_periods)
    fix: &length-fix
      en: Give its kind, its number and its days. Both ends count, so it closes the day before the anniversary.
      es: Indique su tipo, su número y sus días. Cuentan ambos extremos, así que termina el día anterior al aniversario.
    examples:
      - {expect: pass, set: {period.end: 2028-12-31, crediting.number: 3}}
      - {expect: fail, set: {period.end: 2029-01-01}}
      - {expect: fail, set: {crediting.number: 4}}
      - {expect: pass, set: {crediting: {kind: fixed}, period.end: 2031-12-31}}
      - {expect: fail, set: {crediting: {kind: fixed}, period.end: 2032-01-01}}
      - {expect: fail, stage: verification, set: {crediting.end: 2029-01-01}}
      - {expect: missing, unset: [crediting.kind]}
      - {expect: not_applicable, set: {programme: cdm}}

  - id: vcs/crediting-whole
    title: {en: The crediting period has its full length, es: El periodo de acreditación tiene su duración completa}
    source: *length
    test: vcs
    stage: validation
    severity: advisory
    applies: *vcs
    require: add_days(period.end, 1) >= add_years(period.start, constants.vcs_crediting_years[crediting.kind])
    message:
      en: The period ends on {period.end}, short of the {constants.vcs_crediting_years[crediting.kind]} years that the standard sets.
      es: El periodo termina el {period.end}, antes de los {constants.vcs_crediting_years[crediting.kind]} años que fija el estándar.
    fix: *length-fix
    examples:
      - {expect: pass}
      - {expect: fail, set: {period.end: 2028-12-30}}
      - {expect: pass, set: {crediting: {kind: fixed}, period.end: 2031-12-31}}
      - {expect: fail, set: {crediting: {kind: fixed}, period.end: 2031-12-30}}
      - {expect: missing, unset: [period.end]}

questions:
  start_is_first_reduction:
    question:
      en: Is the start date the day on which the project first destroyed methane or delivered energy?
      es: ¿Es la fecha de inicio el día en que el proyecto destruyó metano o entregó energía por primera vez?
    cues: {en: [start date, commissioning, acceptance, began], es: [fecha de inicio, puesta en marcha, recepción, comenzó]}
  baseline_reassessed:
    question:
      en: Was the baseline reassessed against the policies and circumstances at the renewal?
      es: ¿Se reevaluó la línea base frente a las políticas y circunstancias vigentes al renovar?
    cues: {en: [renewal, validity, baseline, policies], es: [renovación, validez, línea base, políticas]}

coverage:
  - source: *definition
    summary: {en: "The project starts with its first reductions, and is validated in time.", es: El proyecto inicia con sus primeras reducciones y se valida a tiempo.}
    rules: [vcs/start-date, vcs/validated-in-time]
  - source: *length
    summary: {en: "One period of 10 years, or up to three of 7.", es: "Un periodo de 10 años, o hasta tres de 7."}
    rules: [vcs/crediting-length, vcs/crediting-whole]
  - source: *renewal
    summary: {en: A renewal is timely and reassesses the baseline., es: La renovación es oportuna y reevalúa la línea base.}
    rules: [vcs/renewed-in-time, vcs/baseline-reassessed]
    verifier:
      en: A renewal needs regulatory surplus but no new analysis of additionality; the verifier may accept the first one.
      es: La renovación exige excedente regulatorio, pero no otro análisis de adicionalidad; el verificador puede aceptar el primero.
