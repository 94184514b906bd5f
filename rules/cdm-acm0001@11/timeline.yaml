# Dates against each other: crediting against submission, and the data that are fixed in advance.
format: 1
constants:
  retroactive_requests_until:
    value: 2005-12-31
    title:
      en: Last day to submit a project that credits from before its registration
      es: Último día para presentar un proyecto que acredita desde antes de su registro
    source: &prompt {document: modalities, section: {en: "Decision 17/CP.7, paragraphs 12 and 13", es: "Decisión 17/CP.7, párrafos 12 y 13"}}
  oldest_grid_data_years:
    value: 3
    title:
      en: Dictamen's own limit on the age of the latest grid data; statistics appear within two years
      es: Límite propio de Dictamen a la antigüedad de los últimos datos de la red; las estadísticas salen en dos años
    source: {document: dictamen, section: {en: Dates, es: Fechas}}
  shortest_earlier_period_years:
    value: 5
    title:
      en: Dictamen's own floor for the years that each earlier period took; nearly all run for seven
      es: Mínimo propio de Dictamen para los años de cada periodo anterior; casi todos duran siete
    source: {document: dictamen, section: {en: Dates, es: Fechas}}

rules:
  - id: acm0001/crediting-after-submission
    title:
      en: Crediting does not begin before the project was submitted and registered
      es: La acreditación no comienza antes de presentarse y registrarse el proyecto
    source: *prompt
    test: eligibility
    # A renewed period follows on from the last, whenever its renewal is asked for.
    applies: >-
      (stage == 'validation' or has(project.submitted_date) or has(project.registered_date))
      and not (has(crediting.number) and crediting.number > 1 and crediting.kind == 'renewable')
      and not (has(project.submitted_date) and project.submitted_date <= constants.retroactive_requests_until)
    require: >-
      ((has(project.registered_date) and not has(project.submitted_date))
       or project.submitted_date <= (period.start if stage == 'validation' else crediting.start))
      and (not has(project.registered_date)
       or project.registered_date <= (period.start if stage == 'validation' else crediting.start))
    message:
      en: >-
        Crediting begins on {period.start if stage == 'validation' else crediting.start}, but the project was not
        registered before {project.registered_date if has(project.registered_date) else project.submitted_date}.
      es: >-
        La acreditación comienza el {period.start if stage == 'validation' else crediting.start}, pero el proyecto no se
        registró antes del {project.registered_date if has(project.registered_date) else project.submitted_date}.
    fix:
      en: Start the crediting period on or after registration, which follows submission and validation.
      es: Inicie el periodo de acreditación en la fecha de registro o después; el registro sigue a la presentación y la validación.
    examples:
      - {expect: pass, set: {project.submitted_date: 2012-01-01, project.registered_date: 2012-01-01}}
      - {expect: fail, set: {project.submitted_date: 2012-01-02}}
      - {expect: fail, set: {project.registered_date: 2012-01-02}}
      - {expect: missing, unset: [project.submitted_date]}
      - {expect: not_applicable, set: {project.submitted_date: 2012-01-02, crediting.number: 2}}
      - {expect: not_applicable, set: {project.submitted_date: 2005-12-31}}
      - {expect: pass, set: {project.submitted_date: 2006-01-01}}
      - {expect: not_applicable, stage: verification}
      - {expect: pass, stage: verification, set: {project.submitted_date: 2011-01-01, project.registered_date: 2011-01-01}}
      - {expect: fail, stage: verification, set: {project.submitted_date: 2011-01-02}}
      - {expect: fail, stage: verification, set: {project.registered_date: 2011-01-02}}

  - id: acm0001/registered-after-submission
    title: {en: Registration follows submission, es: El registro es posterior a la presentación}
    source: *prompt
    test: eligibility
    applies: >-
      has(project.registered_date) and has(project.submitted_date)
      and not (has(crediting.number) and crediting.number > 1 and crediting.kind == 'renewable')
    require: project.submitted_date <= project.registered_date
    fault:
      en: The registration is dated before the submission.
      es: El registro tiene fecha anterior a la presentación.
    fix: {en: Check the two dates., es: Revise ambas fechas.}
    never: [missing]
    setup: {set: {project.registered_date: 2011-05-16}}
    examples:
      - {expect: pass}
      - {expect: fail, set: {project.registered_date: 2011-05-15}}
      - {expect: not_applicable, set: {crediting.number: 2}}

  - id: acm0001/renewal-follows-earlier-periods
    title: {en: A renewed period leaves room for those before it, es: Un periodo renovado deja lugar a los anteriores}
    source: &dates {document: dictamen, section: {en: Dates, es: Fechas}}
    test: eligibility
    applies: has(crediting.number) and crediting.number > 1
    require: >-
      crediting.kind == 'renewable'
      and year(period.start if stage == 'validation' else crediting.start) - year(project.start_date)
      >= (crediting.number - 1) * constants.shortest_earlier_period_years
    message:
      en: This is said to be period {crediting.number}, but the project started on {project.start_date} and the kind of period is {crediting.kind}.
      es: Se indica que este es el periodo {crediting.number}, pero el proyecto inició el {project.start_date} y el tipo de periodo es {crediting.kind}.
    fix:
      en: Give the project's original start date, or number this as its first period. A fixed period is not renewed.
      es: Indique la fecha de inicio original del proyecto, o numere este periodo como el primero. Un periodo fijo no se renueva.
    setup: {set: {crediting.number: 2, project.start_date: 2007-06-01}}
    examples:
      - {expect: pass}
      - {expect: fail, set: {project.start_date: 2008-01-01}}
      - {expect: fail, set: {crediting.kind: fixed}}
      - {expect: missing, unset: [project.start_date]}
      - {expect: not_applicable, set: {crediting.number: 1}}

  - id: acm0001/crediting-dates-agree
    title: {en: The crediting period has the same days wherever it is given, es: El periodo de acreditación tiene las mismas fechas dondequiera que figure}
    source: *dates
    test: eligibility
    stage: validation
    applies: has(crediting.start) or has(crediting.end)
    require: >-
      (not has(crediting.start) or crediting.start == period.start)
      and (not has(crediting.end) or crediting.end == period.end)
    fault:
      en: The crediting period is given with two different sets of dates.
      es: El periodo de acreditación figura con fechas distintas en dos lugares.
    fix:
      en: At validation, period is the crediting period. Give the same days under crediting, or none.
      es: En la validación, period es el periodo de acreditación. Ponga las mismas fechas en crediting, o ninguna.
    examples:
      - {expect: pass, set: {crediting.start: 2012-01-01, crediting.end: 2018-12-31}}
      - {expect: fail, set: {crediting.start: 2012-01-02}}
      - {expect: fail, set: {crediting.end: 2018-12-30}}
      - {expect: missing, set: {crediting.end: 2018-12-31}, unset: [period.end]}
      - {expect: not_applicable}

  - id: acm0001/grid-data-before-submission
    title:
      en: The grid's data existed when the project was submitted
      es: Los datos de la red existían cuando se presentó el proyecto
    source: &vintage {document: grid-tool, section: {en: "Steps 2 and 4, ex-ante option", es: "Pasos 2 y 4, opción ex ante"}}
    test: quantification
    stage: validation
    applies: computed.grid_factor_used and has(computed.grid_vintage.latest_data_year)
    require: computed.grid_vintage.latest_data_year < year(project.submitted_date)
    message:
      en: The grid factor rests on data of {computed.grid_vintage.shown_year}, a year that had not ended when the project was submitted on {project.submitted_date}.
      es: El factor de la red se basa en datos de {computed.grid_vintage.shown_year}, año que no había terminado al presentarse el proyecto el {project.submitted_date}.
    fix: &latest
      en: Use the latest data that were available on the day of submission.
      es: Use los datos más recientes que estaban disponibles el día de la presentación.
    examples:
      - {expect: pass, set: {grid.build_year: 2010}}
      - {expect: fail, set: {grid.build_year: 2011}}
      - {expect: fail, set: {grid.years.2.year: 2011}}
      - {expect: fail, set: {grid.build_units.0.built: 2011-05-17}}
      - {expect: missing, unset: [project.submitted_date]}
      - {expect: not_applicable, unset: [grid]}

  - id: acm0001/grid-data-recent
    title: {en: The grid's data were recent at submission, es: Los datos de la red eran recientes en la presentación}
    source: *vintage
    test: quantification
    stage: validation
    severity: advisory
    applies: computed.grid_factor_used and has(computed.grid_vintage.latest_data_year)
    require: year(project.submitted_date) - computed.grid_vintage.latest_data_year <= constants.oldest_grid_data_years
    message:
      en: The grid's latest data are of {computed.grid_vintage.shown_year}, but the project was submitted on {project.submitted_date}.
      es: Los últimos datos de la red son de {computed.grid_vintage.shown_year}, pero el proyecto se presentó el {project.submitted_date}.
    fix: *latest
    examples:
      - {expect: pass, set: {project.submitted_date: 2012-12-31}}
      - {expect: fail, set: {project.submitted_date: 2013-01-01}}
      - {expect: missing, unset: [project.submitted_date]}

  - id: acm0001/losses-not-from-the-future
    title: {en: The data on losses are of a year that had come, es: El dato de pérdidas es de un año que ya había llegado}
    source: &losses {document: electricity-tool, section: {en: Section III, es: Sección III}}
    test: quantification
    applies: has(electricity.transmission_loss_year)
    require: electricity.transmission_loss_year <= year(project.submitted_date if stage == 'validation' else period.end)
    fault:
      en: The grid's losses are those of a year that had not yet come.
      es: El dato de pérdidas de la red es de un año que aún no llegaba.
    fix:
      en: Give the year that the figure describes. It cannot follow the submission or, at verification, the period.
      es: Indique el año que describe la cifra. No puede ser posterior a la presentación ni, en la verificación, al periodo.
    examples:
      - {expect: pass, set: {electricity.transmission_loss_year: 2011}}
      - {expect: fail, set: {electricity.transmission_loss_year: 2012}}
      - {expect: pass, stage: verification, set: {electricity.transmission_loss_year: 2012}}
      - {expect: missing, set: {electricity.transmission_loss_year: 2011}, unset: [project.submitted_date]}

symbols:
  latest_data_year: {title: {en: Latest year of the grid's data, es: Último año de los datos de la red}}

coverage:
  - source: *dates
    summary: {en: The dates of the dossier agree., es: Las fechas del expediente concuerdan.}
    rules: [acm0001/renewal-follows-earlier-periods, acm0001/crediting-dates-agree]
  - source: *prompt
    summary: {en: Credits accrue only after registration., es: Solo se acreditan reducciones posteriores al registro.}
    rules: [acm0001/crediting-after-submission, acm0001/registered-after-submission]
  - source: *vintage
    stage: validation
    summary: {en: A factor fixed in advance takes the latest data at submission., es: Un factor fijado de antemano toma los últimos datos al presentarse.}
    rules: [acm0001/grid-data-before-submission, acm0001/grid-data-recent]
  - source: *losses
    summary: {en: Losses are those of the year or an earlier one., es: Las pérdidas son las del año o de uno anterior.}
    rules: [acm0001/losses-not-from-the-future]
