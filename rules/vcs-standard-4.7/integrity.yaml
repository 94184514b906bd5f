# Regulatory surplus, double counting, ownership and safeguards.
format: 1
constants:
  vcs_fewest_goals:
    value: 3
    title: {en: Fewest Sustainable Development Goals, es: Mínimo de Objetivos de Desarrollo Sostenible}
    source: &goals {section: 3.17.1}
  vcs_transfer_dates:
    value: {free_from: 2016-01-01, with_issuance_from: 2013-01-01, first_vintage: 2016-01-01}
    title:
      en: Earliest crediting and vintage of a project from another programme
      es: Inicio de acreditación y año de reducción más antiguos de un proyecto de otro programa
    source: &transfer {section: {en: "3.23.5; appendix 2", es: "3.23.5; apéndice 2"}}
  vcs_consulted_first_from:
    value: 2023-10-01
    title:
      en: Start date from which the consultation must come first
      es: Fecha de inicio a partir de la cual la consulta debe ser previa
    source: {section: {en: "3.18.2; appendix 3, v4.5", es: "3.18.2; apéndice 3, v4.5"}}

rules:
  - id: vcs/regulatory-surplus
    title: {en: No law mandates the project, es: Ninguna ley obliga a realizar el proyecto}
    source: &surplus {section: 3.14.1}
    test: vcs
    stage: validation
    applies: &vcs programme == 'vcs'
    statement: regulatory_surplus
    examples: &only-vcs
      - {expect: not_applicable, set: {programme: cdm}}

  - id: vcs/beyond-the-requirement
    title:
      en: The project destroys more methane than it is required to
      es: El proyecto destruye más metano del que se le exige
    source: *surplus
    test: vcs
    applies: programme == 'vcs' and baseline.destruction_required
    require: figures.F_CH4_PJ > figures.F_CH4_BL
    message:
      en: The baseline destroys {figures.F_CH4_BL:1} t of methane and the project {figures.F_CH4_PJ:1} t, so nothing is surplus.
      es: La línea base destruye {figures.F_CH4_BL:1} t de metano y el proyecto {figures.F_CH4_PJ:1} t, así que no hay excedente.
    fix:
      en: Check both amounts. A project that only does what is required earns nothing, its energy included.
      es: Revise ambas cantidades. Un proyecto que solo hace lo exigido no acredita nada, tampoco su energía.
    setup: {set: {baseline.destruction_required: true}}
    examples:
      - {expect: pass}
      - {expect: fail, set: {figures.F_CH4_PJ: 100, figures.F_CH4_BL: 100}}
      - {expect: missing, unset: [baseline.methane_destroyed_t]}
      - {expect: not_applicable, set: {baseline.destruction_required: false}}

  - id: vcs/simplified-procedure-fits
    title: {en: The positive list suits this project and its setting, es: La lista positiva es adecuada para este proyecto y su contexto}
    source: &simplified {section: 3.14.2}
    test: vcs
    stage: validation
    applies: programme == 'vcs' and additionality.procedure == 'positive_list'
    statement: simplified_procedure_fits
    setup: {set: {additionality.procedure: positive_list}}
    examples:
      - {expect: not_applicable, set: {additionality.procedure: stepwise}}

  - id: vcs/no-double-issuance
    title:
      en: No other greenhouse gas programme credits the same reductions
      es: Ningún otro programa de gases de efecto invernadero acredita las mismas reducciones
    source: &issuance {section: {en: 3.23.1 and 3.23.2, es: 3.23.1 y 3.23.2}}
    test: vcs
    applies: *vcs
    statement: no_double_issuance
    examples: *only-vcs

  - id: vcs/after-other-programme
    title:
      en: The period follows the project's last day under another programme, within that one's crediting
      es: El periodo es posterior al último día del proyecto en otro programa y cae dentro de su acreditación
    source: &elsewhere {section: "3.9.7, 3.23.3, 3.23.4, 3.23.6"}
    test: vcs
    applies: &moved programme == 'vcs' and (has(vcs.inactive_elsewhere_date) or vcs.registered_elsewhere)
    require: >-
      (stage == 'validation' or period.start > vcs.inactive_elsewhere_date and period.end <= vcs.crediting_elsewhere_end)
      and (stage == 'verification' or vcs.inactive_elsewhere_date < period.end and period.start <= vcs.crediting_elsewhere_end)
    fault:
      en: The period overlaps the project's time in another programme, or runs past its crediting there.
      es: El periodo coincide con el tiempo del proyecto en otro programa, o excede su acreditación en él.
    fix:
      en: Say whether it was ever registered elsewhere; if so, give both dates and claim only the days between them.
      es: Indique si alguna vez se registró en otro programa; de ser así, dé ambas fechas y declare solo los días entre ellas.
    setup:
      set: {vcs.registered_elsewhere: true, vcs.inactive_elsewhere_date: 2023-03-05, vcs.crediting_elsewhere_end: 2023-03-08}
    examples:
      - {expect: pass, stage: verification}
      - {expect: fail, stage: verification, set: {vcs.inactive_elsewhere_date: 2023-03-06}}
      - {expect: fail, stage: verification, set: {vcs.crediting_elsewhere_end: 2023-03-07}}
      - {expect: pass, set: {vcs.inactive_elsewhere_date: 2020-01-01, vcs.crediting_elsewhere_end: 2022-01-01}}
      - {expect: fail, set: {vcs.inactive_elsewhere_date: 2020-01-01, vcs.crediting_elsewhere_end: 2021-12-31}}
      - {expect: fail, set: {vcs.inactive_elsewhere_date: 2028-12-31}}
      - {expect: missing, unset: [vcs.inactive_elsewhere_date]}
      - {expect: missing, set: {vcs: {}}}
      - {expect: not_applicable, set: {vcs: {registered_elsewhere: false}}}

  - id: vcs/transfer-allowed
    title:
      en: A project from another programme is recent enough to move to the VCS
      es: El proyecto que viene de otro programa es lo bastante reciente para pasar al VCS
    source: *transfer
    test: vcs
    applies: *moved
    require: >-
      (vcs.crediting_elsewhere_start >= constants.vcs_transfer_dates.free_from
       or vcs.crediting_elsewhere_start >= constants.vcs_transfer_dates.with_issuance_from and affirmed('issued_elsewhere'))
      and (stage == 'validation' or period.start >= constants.vcs_transfer_dates.first_vintage)
    message:
      en: >-
        Its first crediting period there began on {vcs.crediting_elsewhere_start}. The VCS takes those from 2016, or
        from 2013 if credits were issued by 5 March 2021, and no reductions before 2016.
      es: >-
        Su primer periodo de acreditación allí empezó el {vcs.crediting_elsewhere_start}. El VCS admite los de 2016 en
        adelante, o de 2013 si hubo emisión de créditos hasta el 5 de marzo de 2021, y ninguna reducción anterior a 2016.
    fix:
      en: Give that day. An earlier project needs Verra's written confirmation, dated by 4 February 2021, which a verifier may accept.
      es: Indique ese día. Un proyecto anterior requiere la confirmación escrita de Verra, fechada hasta el 4 de febrero de 2021, que el verificador puede aceptar.
    setup: {set: {vcs.registered_elsewhere: true, vcs.crediting_elsewhere_start: 2016-01-01}}
    examples:
      - {expect: pass}
      - {expect: missing, set: {vcs.crediting_elsewhere_start: 2015-12-31}}
      - {expect: pass, set: {vcs.crediting_elsewhere_start: 2013-01-01, statements.issued_elsewhere: &yes {answer: true, evidence: design}}}
      - {expect: fail, set: {vcs.crediting_elsewhere_start: 2012-12-31, statements.issued_elsewhere: *yes}}
      - {expect: pass, stage: verification, set: {period: {start: 2016-01-01, end: 2016-01-03}}}
      - {expect: fail, stage: verification, set: {period: {start: 2015-12-31, end: 2016-01-03}}}
      - {expect: missing, unset: [vcs.crediting_elsewhere_start]}
      - {expect: not_applicable, set: {vcs: {registered_elsewhere: false}}}
      - {expect: not_applicable, set: {programme: cdm}}

  - id: vcs/no-trading-scheme
    title:
      en: The reductions count toward no emissions trading scheme or binding limit
      es: Las reducciones no cuentan en ningún sistema de comercio de emisiones ni límite obligatorio
    source: &claiming {section: {en: 3.24.3 to 3.24.7, es: 3.24.3 a 3.24.7}}
    test: vcs
    applies: *vcs
    statement: no_trading_scheme
    examples: *only-vcs

  - id: vcs/no-other-credit
    title:
      en: The project earns no other climate credit for the same period, such as renewable energy certificates
      es: El proyecto no obtiene otro crédito climático por el mismo periodo, como certificados de energía limpia
    source: *claiming
    test: vcs
    applies: *vcs
    statement: no_other_credit
    examples: *only-vcs

  - id: vcs/supply-chain-statement
    title:
      en: A proponent in a supply chain has published that credits may be issued
      es: El proponente que forma parte de una cadena de suministro publicó que pueden emitirse créditos
    source: *claiming
    test: vcs
    stage: validation
    applies: *vcs
    statement: supply_chain_statement
    may_not_apply: true
    examples: *only-vcs

  - id: vcs/ownership
    title: {en: The proponent owns the project, es: El proponente es titular del proyecto}
    source: &ownership {section: 3.7.1}
    test: vcs
    stage: validation
    applies: *vcs
    statement: project_ownership
    examples: *only-vcs

  - id: vcs/lawful
    title: {en: "The project breaks no law, enforced or not", es: "El proyecto no infringe ninguna ley, se aplique o no"}
    source: &lawful {section: 3.1.4}
    test: vcs
    applies: *vcs
    statement: project_lawful
    examples: *only-vcs

  - id: vcs/development-goals
    title:
      en: The project contributes to at least three Sustainable Development Goals
      es: El proyecto contribuye al menos a tres Objetivos de Desarrollo Sostenible
    source: *goals
    test: vcs
    stage: verification
    basis: declared
    applies: *vcs
    require: len(vcs.development_goals) >= constants.vcs_fewest_goals and documented(vcs.development_evidence)
    fault:
      en: The project is not shown to contribute to enough Sustainable Development Goals.
      es: No se demuestra que el proyecto contribuya a suficientes Objetivos de Desarrollo Sostenible.
    fix: {en: List their numbers and cite the period's indicators., es: Enumere sus números y cite los indicadores del periodo.}
    examples:
      - {expect: pass, set: {vcs.development_goals: [7, 8, 13]}}
      - {expect: fail, set: {vcs.development_goals: [7, 13]}}
      - {expect: missing, unset: [vcs.development_evidence]}
      - {expect: not_applicable, set: {programme: cdm}}

  - id: vcs/consulted-first
    title:
      en: Stakeholders were consulted, and before the start if that was in October 2023 or later
      es: Se consultó a las partes interesadas, y antes del inicio si este fue en octubre de 2023 o después
    source: &stakeholders {section: "3.18"}
    test: vcs
    stage: validation
    applies: *vcs
    require: >-
      (project.start_date < constants.vcs_consulted_first_from or stakeholders.date < project.start_date)
      and given(stakeholders.date) and documented(stakeholders.evidence)
      and (not has(stakeholders.participants) or stakeholders.participants > 0)
    fault:
      en: Stakeholders are not shown to have been consulted in time.
      es: No se demuestra que se consultara a tiempo a las partes interesadas.
    fix:
      en: Give the date of a consultation that someone attended, and cite its record.
      es: Indique la fecha de una consulta a la que alguien asistió, y cite su constancia.
    examples:
      - {expect: pass, set: {project.start_date: 2023-10-01, stakeholders.date: 2023-09-30, stakeholders.participants: 1}}
      - {expect: fail, set: {project.start_date: 2023-10-01, stakeholders.date: 2023-10-01}}
      - {expect: pass, set: {project.start_date: 2023-09-30, stakeholders.date: 2024-05-01}}
      - {expect: missing, unset: [stakeholders.date]}
      - {expect: fail, set: {stakeholders.participants: 0}}
      - {expect: missing, unset: [stakeholders.evidence]}
      - {expect: not_applicable, set: {programme: cdm}}

  - id: vcs/stakeholders-heard
    title:
      en: Comments and grievances have a standing channel, and are answered
      es: Los comentarios y las quejas tienen un canal permanente y se atienden
    source: *stakeholders
    test: vcs
    applies: *vcs
    statement: stakeholders_heard
    examples: *only-vcs

  - id: vcs/safeguards
    title: {en: Harm to people and the environment is assessed and mitigated, es: Se evalúan y mitigan los daños a las personas y al ambiente}
    source: &safeguards {section: "3.19"}
    test: vcs
    applies: *vcs
    statement: safeguards_met
    examples: *only-vcs

questions:
  regulatory_surplus:
    question:
      en: Is the project free of any law that mandates it or, outside Annex I, of any such law that is systematically enforced?
      es: ¿Está el proyecto libre de toda ley que obligue a realizarlo o, fuera del Anexo I, de toda ley así que se aplique de forma sistemática?
    cues: {en: [regulatory surplus, regulation, require, mandat, enforce], es: [excedente regulatorio, norma, exig, obliga, ley]}
  simplified_procedure_fits:
    question:
      en: Was it shown that the CDM's positive list is appropriate for this project in its country?
      es: ¿Se demostró que la lista positiva del MDL es adecuada para este proyecto en su país?
    cues: {en: [positive list, simplified, appropriate, automatically additional], es: [lista positiva, simplificado, adecuad, automáticamente adicional]}
  no_double_issuance:
    question:
      en: Are these reductions neither credited nor put forward under any other greenhouse gas programme?
      es: ¿Estas reducciones no se acreditan ni se presentan en ningún otro programa de gases de efecto invernadero?
    cues: {en: [other GHG program, greenhouse gas program, registered, seeking, double], es: [otro programa, registrado, doble conteo, doble emisión]}
  issued_elsewhere:
    question:
      en: Did the other programme issue it credits between 1 January 2016 and 5 March 2021, or have a request for them by then?
      es: ¿Le emitió créditos el otro programa entre el 1 de enero de 2016 y el 5 de marzo de 2021, o tenía ya una solicitud de emisión?
    cues: {en: [issued, issuance, CER, registry], es: [emiti, emisión, RCE, registro]}
  no_trading_scheme:
    question:
      en: Are these reductions kept out of every emissions trading scheme and binding emission limit?
      es: ¿Quedan estas reducciones fuera de todo sistema de comercio de emisiones y de todo límite obligatorio?
    cues: {en: [emissions trading, binding limit, allowance, compliance], es: [comercio de emisiones, límite, derechos de emisión, cumplimiento]}
  no_other_credit:
    question:
      en: Does the project neither seek nor hold renewable energy certificates or any other climate credit for this period?
      es: ¿El proyecto no solicita ni tiene certificados de energía limpia ni otro crédito climático por este periodo?
    cues: {en: [renewable energy certificate, environmental credit, other form], es: [certificados de energía, crédito ambiental, otra forma]}
  supply_chain_statement:
    question:
      en: If the project changes the footprint of a product that the proponent trades, does its website say that credits may be issued?
      es: Si el proyecto cambia la huella de un producto que comercia el proponente, ¿dice su sitio web que pueden emitirse créditos?
    cues: {en: [scope 3, supply chain, public statement, website], es: [alcance 3, cadena de suministro, declaración pública, sitio web]}
  project_ownership:
    question:
      en: Does a law, a permit or a contract make the proponent the project's owner?
      es: ¿Hay una ley, un permiso o un contrato que haga al proponente titular del proyecto?
    cues: {en: [ownership, owns, legal rights, licen, contract], es: [titular, propiedad, derechos, licencia, contrato]}
  project_lawful:
    question:
      en: Does the project comply with every law that applies to it, whether or not that law is enforced?
      es: ¿Cumple el proyecto todas las leyes que le corresponden, se apliquen o no en la práctica?
    cues: {en: [compliance, law, statutes, regulatory framework], es: [cumplimiento, ley, marco regulatorio, permisos]}
  stakeholders_heard:
    question:
      en: Can stakeholders raise comments and grievances at any time, and was due account taken of those raised?
      es: ¿Pueden las partes interesadas presentar comentarios y quejas en todo momento, y se atendieron los presentados?
    cues: {en: [grievance, complaint, stakeholder, public comment], es: [queja, partes interesadas, comentario, buzón]}
  safeguards_met:
    question:
      en: Were the risks to stakeholders, workers, rights and the environment assessed, and are they mitigated?
      es: ¿Se evaluaron los riesgos para las partes interesadas, el personal, los derechos y el ambiente, y se mitigan?
    cues: {en: [no net harm, safeguard, mitigat, environmental impact], es: [salvaguarda, daño, mitiga, impacto ambiental]}

coverage:
  - source: *surplus
    summary: {en: The project goes beyond the law., es: El proyecto va más allá de la ley.}
    rules: [vcs/regulatory-surplus, vcs/beyond-the-requirement]
  - source: *simplified
    stage: validation
    summary: {en: A simplified test of additionality must suit the project., es: Una prueba simplificada de adicionalidad debe convenir al proyecto.}
    rules: [vcs/simplified-procedure-fits]
  - source: *issuance
    summary: {en: No reduction is issued twice., es: Ninguna reducción se emite dos veces.}
    rules: [vcs/no-double-issuance]
    verifier:
      en: The registries are not searched. Dossiers checked together are compared by site and by log.
      es: No se consultan los registros. Los expedientes revisados juntos se comparan por sitio y por registro de medición.
  - source: *elsewhere
    summary: {en: A project leaves another programme first., es: El proyecto deja antes el otro programa.}
    rules: [vcs/after-other-programme]
  - source: *transfer
    summary: {en: Only recent projects and vintages may move., es: Solo pueden trasladarse proyectos y reducciones recientes.}
    rules: [vcs/transfer-allowed]
    verifier: {en: The conditions for a component of a programme of activities., es: Las condiciones para un componente de un programa de actividades.}
  - source: *claiming
    summary: {en: No reduction is claimed twice., es: Ninguna reducción se reclama dos veces.}
    rules: [vcs/no-trading-scheme, vcs/no-other-credit, vcs/supply-chain-statement]
  - source: *ownership
    stage: validation
    summary: {en: Ownership is evidenced., es: Se acredita la titularidad.}
    rules: [vcs/ownership]
  - source: *lawful
    summary: {en: The project is lawful., es: El proyecto es legal.}
    rules: [vcs/lawful]
  - source: *goals
    stage: verification
    summary: {en: Three goals in each monitoring period., es: Tres objetivos en cada periodo de monitoreo.}
    rules: [vcs/development-goals]
  - source: *stakeholders
    summary: {en: Stakeholders are consulted first and heard throughout., es: Se consulta primero a las partes interesadas y se las escucha siempre.}
    rules: [vcs/consulted-first, vcs/stakeholders-heard]
    verifier: {en: The 30 days of public comment show only in the registry., es: Los 30 días de comentarios públicos solo constan en el registro.}
  - source: *safeguards
    summary: {en: The project does no net harm., es: El proyecto no causa un daño neto.}
    rules: [vcs/safeguards]
    verifier: {en: "Each safeguard, one by one.", es: "Cada salvaguarda, una por una."}
