# Host approval, public funding, environmental impacts and stakeholders.
format: 1
rules:
  - id: acm0001/host-eligible
    title:
      en: The host is a Party outside Annex I of the Convention
      es: La Parte anfitriona no figura en el Anexo I de la Convención
    source: &host {document: modalities, section: {en: Participation requirements, es: Requisitos de participación}}
    test: regulatory
    require: project.country in constants.known_hosts or affirmed('host_outside_annex_i')
    fault:
      en: The host Party is not shown to be outside Annex I.
      es: No se demuestra que la Parte anfitriona esté fuera del Anexo I.
    fix:
      en: >-
        State the country. Outside Mexico and Colombia, also answer host_outside_annex_i with
        evidence; a Party in Annex I cannot host a CDM project.
      es: >-
        Indique el país. Fuera de México y Colombia, responda también host_outside_annex_i con
        evidencia; una Parte del Anexo I no puede albergar un proyecto MDL.
    examples:
      - {expect: pass, set: {project.country: CO}}
      - {expect: missing, set: {project.country: US}}
      - {expect: fail, set: {project.country: US, statements.host_outside_annex_i: {answer: "no"}}}
      - {expect: missing, unset: [project.country]}

  - id: acm0001/host-approval
    title:
      en: The host Party approved the project in writing, as voluntary and aiding sustainable development
      es: La Parte anfitriona aprobó el proyecto por escrito, como voluntario y favorable al desarrollo sostenible
    source: &approval {section: A.3}
    test: regulatory
    stage: validation
    statement: host_approval

  - id: acm0001/other-approvals
    title: {en: Every other Party involved gave its approval, es: Las demás Partes involucradas dieron su aprobación}
    source: *approval
    test: regulatory
    stage: validation
    statement: other_approvals
    may_not_apply: true

  - id: acm0001/public-funding
    title: {en: No development assistance is diverted, es: No se desvía asistencia oficial para el desarrollo}
    source: &funding {section: A.4.5}
    test: regulatory
    stage: validation
    require: affirmed('no_aid_diverted') if public_funding.used else documented(public_funding.evidence)
    fault:
      en: It is not shown that no official development assistance is diverted.
      es: No se demuestra que no se desvíe asistencia oficial para el desarrollo.
    fix:
      en: Say whether public funds are used, with evidence. If they are, answer the statement no_aid_diverted with the funder's affirmation.
      es: Indique si se usan fondos públicos, con evidencia. Si es así, responda la declaración no_aid_diverted con la confirmación del donante.
    examples:
      - {expect: pass}
      - {expect: missing, set: {public_funding.used: true}}
      - {expect: pass, set: {public_funding.used: true, statements.no_aid_diverted: {answer: true, evidence: design}}}
      - {expect: fail, set: {public_funding.used: true, statements.no_aid_diverted: {answer: false}}}

  - id: acm0001/environmental-analysis
    title: {en: The environmental impacts were analysed, es: Se analizaron los impactos ambientales}
    source: {section: D.1}
    test: regulatory
    stage: validation
    require: documented(environment.evidence)
    fix: {en: "Cite the analysis, transboundary impacts included.", es: "Cite el análisis, incluidos los impactos transfronterizos."}
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [environment.evidence]}

  - id: acm0001/environmental-assessment
    title: {en: Significant impacts have an impact assessment, es: Los impactos significativos cuentan con una evaluación de impacto}
    source: {section: D.2}
    test: regulatory
    stage: validation
    applies: environment.significant
    require: documented(environment.assessment)
    fix:
      en: Say whether the impacts are significant; if so, cite the assessment made under the host Party's procedure.
      es: Indique si los impactos son significativos; de serlo, cite la evaluación hecha según el procedimiento de la Parte anfitriona.
    never: [fail]
    examples:
      - {expect: pass, set: {environment: {significant: true, assessment: design}}}
      - {expect: missing, set: {environment.significant: true}}
      - {expect: not_applicable}

  - id: acm0001/stakeholders-consulted
    title:
      en: Local stakeholders were consulted before submission for validation
      es: Se consultó a las partes interesadas locales antes de solicitar la validación
    source: {section: E.1}
    test: regulatory
    stage: validation
    require: stakeholders.date <= project.submitted_date and stakeholders.participants > 0 and documented(stakeholders.evidence)
    fault:
      en: Local stakeholders are not shown to have been consulted before validation was requested.
      es: No se demuestra que se consultara a las partes interesadas locales antes de solicitar la validación.
    fix:
      en: Hold the consultation before the design document is published, say how many took part, and cite its record.
      es: Realice la consulta antes de publicar el documento de diseño, indique cuántas personas participaron y cite su constancia.
    examples:
      - {expect: pass, set: {stakeholders.date: 2011-05-16, stakeholders.participants: 1}}
      - {expect: fail, set: {stakeholders.participants: 0}}
      - {expect: fail, set: {stakeholders.date: 2011-05-17}}
      - {expect: missing, unset: [stakeholders.evidence]}

  - id: acm0001/comments-summarised
    title: {en: The stakeholders' comments are summarised, es: Se resumen los comentarios de las partes interesadas}
    source: {section: E.2}
    test: regulatory
    stage: validation
    statement: comments_summarised

  - id: acm0001/comments-answered
    title: {en: Due account was taken of the comments, es: Los comentarios se tuvieron debidamente en cuenta}
    source: {section: E.3}
    test: regulatory
    stage: validation
    statement: comments_answered

constants:
  known_hosts:
    value: [MX, CO]
    title: {en: Host Parties that need no statement, es: Partes anfitrionas que no requieren declaración}
    source: *host

coverage:
  - source: *host
    summary: {en: The host is a Party outside Annex I., es: La Parte anfitriona no figura en el Anexo I.}
    rules: [acm0001/host-eligible]
  - source: *approval
    stage: validation
    summary: {en: The Parties involved approve the project., es: Las Partes involucradas aprueban el proyecto.}
    rules: [acm0001/host-approval, acm0001/other-approvals]
    verifier:
      en: Whether each letter is authentic and from a Party to the Kyoto Protocol.
      es: Si cada carta es auténtica y proviene de una Parte en el Protocolo de Kioto.
  - source: *funding
    stage: validation
    summary: {en: Public funding is disclosed., es: Se informa del financiamiento público.}
    rules: [acm0001/public-funding]
  - source: {section: D}
    stage: validation
    summary: {en: Environmental impacts are analysed., es: Se analizan los impactos ambientales.}
    rules: [acm0001/environmental-analysis, acm0001/environmental-assessment]
  - source: {section: E}
    stage: validation
    summary: {en: Local stakeholders are heard and answered., es: Se escucha y se responde a las partes interesadas locales.}
    rules: [acm0001/stakeholders-consulted, acm0001/comments-summarised, acm0001/comments-answered]
