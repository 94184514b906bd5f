# The start date, the deadline for validation and the crediting period.
format: 1
constants:
  vcs_validation_years:
    value: 2
    title: {en: Years allowed to complete validation, es: Años de plazo para concluir la validación}
    source: &start {section: "3.8.1, 3.8.7, 3.23.12"}
  vcs_crediting_years:
    value: {fixed: 10, renewable: 7}
    title: {en: Years of a crediting period, es: Años de un periodo de acreditación}
    source: &length {section: 3.9.1}
  vcs_renewable_periods:
    value: 3
    title: {en: Most renewable periods, es: Máximo de periodos renovables}
    source: *length
  vcs_earlier_crediting_until:
    value: 2020-03-19
    title:
      en: Last day of validation for the crediting periods of VCS version 3
      es: Último día de validación para los periodos de acreditación de la versión 3 del VCS
    source: {section: {en: "Appendix 3, v4.0", es: "Apéndice 3, v4.0"}}

readings:
  vcs-listing:
    point:
      en: A project shown additional by a standardized method need only be listed in time. The standard does not define that method.
      es: A un proyecto cuya adicionalidad se demuestra con un método estandarizado le basta inscribirse a tiempo. El estándar no define ese método.
    reading:
      en: The CDM's positive list is one, since section 3.14.2 calls a positive list an activity method and Verra's manual counts those as standardized.
      es: La lista positiva del MDL lo es, pues la sección 3.14.2 llama método de actividad a una lista positiva y el manual de Verra los tiene por estandarizados.
    source: *start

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
    title:
      en: Within two years of its start, the project was validated or, if on the positive list, listed
      es: En los dos años siguientes a su inicio, el proyecto se validó o, si está en la lista positiva, se inscribió
    source: *start
    test: vcs
    reading: vcs-listing
    applies: programme == 'vcs' and (crediting.kind == 'fixed' or crediting.number == 1)
    require: >-
      vcs.validation_date <= add_years(project.start_date, constants.vcs_validation_years)
      and (not has(project.submitted_date) or has(vcs.inactive_elsewhere_date)
           or project.submitted_date <= add_years(project.start_date, constants.vcs_validation_years))
      or has(additionality.procedure) and additionality.procedure == 'positive_list'
      and vcs.listing_date <= add_years(project.start_date, constants.vcs_validation_years)
    message:
      en: >-
        The project started on {project.start_date}, so its deadline was
        {add_years(project.start_date, constants.vcs_validation_years)}. It was listed, submitted or validated later.
      es: >-
        El proyecto inició el {project.start_date}, así que su plazo venció el
        {add_years(project.start_date, constants.vcs_validation_years)}. Se inscribió, presentó o validó después.
    fix:
      en: >-
        Give the date of the validation report, or the one expected. For a project on the positive list, say so in
        additionality.procedure and give vcs.listing_date. A later date needs Verra's exemption, which a verifier may accept.
      es: >-
        Indique la fecha del informe de validación, o la prevista. Si el proyecto está en la lista positiva, dígalo en
        additionality.procedure y dé vcs.listing_date. Una fecha posterior requiere una exención de Verra, que el verificador puede aceptar.
    setup: {set: {project.start_date: 2022-01-01}}
    examples:
      - {expect: pass, set: {vcs.validation_date: 2024-01-01, project.submitted_date: 2024-01-01}}
      - {expect: fail, set: {vcs.validation_date: 2024-01-02}}
      - {expect: fail, set: {project.submitted_date: 2024-01-02}, unset: [vcs.validation_date]}
      - {expect: fail, set: {crediting: {kind: fixed}, vcs.validation_date: 2024-01-02}}
      - {expect: missing, unset: [vcs.validation_date]}
      - {expect: pass, set: {project.submitted_date: 2025-01-01, vcs.inactive_elsewhere_date: 2024-06-30}}
      - {expect: pass, set: {additionality.procedure: positive_list, vcs: {listing_date: 2024-01-01, validation_date: 2025-06-01}}}
      - {expect: fail, set: {additionality.procedure: positive_list, vcs: {listing_date: 2024-01-02, validation_date: 2025-06-01}}}
      - {expect: missing, set: {additionality.procedure: positive_list, vcs.validation_date: 2025-06-01}}
      - {expect: fail, set: {vcs: {listing_date: 2024-01-01, validation_date: 2025-06-01}}}
      - {expect: fail, stage: verification, set: {vcs: {listing_date: 2024-01-01, validation_date: 2025-06-01}}}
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
    fault:
      en: The renewal was validated outside the time allowed.
      es: La renovación se validó fuera de plazo.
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
      or has(vcs.validation_date) and vcs.validation_date <= constants.vcs_earlier_crediting_until
      and affirmed('version_3_crediting')
    fault:
      en: The crediting period is too long, or renewed too many times.
      es: El periodo de acreditación es demasiado largo, o se renueva demasiadas veces.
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
      - {expect: missing, set: {period.end: 2031-12-31, vcs.validation_date: 2020-03-19}}
      - expect: pass
        set: {period.end: 2031-12-31, vcs.validation_date: 2020-03-19, statements.version_3_crediting: &yes {answer: true, evidence: design}}
      - {expect: fail, set: {period.end: 2031-12-31, vcs.validation_date: 2020-03-20, statements.version_3_crediting: *yes}}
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
  version_3_crediting:
    question:
      en: Was this crediting period validated under version 3 of the VCS, with a length that it allowed?
      es: ¿Se validó este periodo de acreditación con la versión 3 del VCS, con una duración que esta admitía?
    cues: {en: [crediting period, version 3, renewable], es: [periodo de acreditación, versión 3, renovable]}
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
