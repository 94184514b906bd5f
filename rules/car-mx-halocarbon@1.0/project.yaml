# Requirements on the project as a whole.
format: 1
rules:
  - id: car-halocarbon/one-owner
    title: {en: The developer owns the reductions, es: El desarrollador es el propietario de las reducciones}
    source: {section: "2.2, 2.5"}
    test: definition
    require: computed.owner_is_developer
    message:
      en: The reductions belong to {project.reductions_owner}, but the developer is {project.developer}.
      es: Las reducciones pertenecen a {project.reductions_owner}, pero el desarrollador es {project.developer}.
    fix:
      en: Name the developer and the owner of the reductions; they must be one entity.
      es: Indique el desarrollador y el propietario de las reducciones; deben ser la misma entidad.
    setup: {set: {project.developer: "Frío, S.A. de C.V."}}
    examples:
      - {expect: pass, set: {project.reductions_owner: FRIO SA DE CV}}
      - {expect: fail, set: {project.reductions_owner: Otra SA de CV}}
      - {expect: missing, unset: [project.reductions_owner]}
  - id: car-halocarbon/reserve-account
    title: {en: The developer has an active account with the Reserve, es: El desarrollador tiene una cuenta activa en la Reserva}
    source: {section: "2.5"}
    test: definition
    statement: reserve_account
  - id: car-halocarbon/title
    title:
      en: Title to the reductions is explicit for all the halocarbons
      es: Hay un título explícito sobre las reducciones de todos los halocarbonos
    source: {section: "2.5"}
    test: definition
    statement: explicit_title
  - id: car-halocarbon/attestation-of-title
    title: {en: The developer has signed the Attestation of Title, es: El desarrollador firmó la Declaración de Propiedad}
    source: {section: "2.5"}
    test: definition
    statement: attestation_of_title
  - id: car-halocarbon/facility-named
    title: {en: The project names its one destruction facility, es: El proyecto indica su única instalación de destrucción}
    source: {section: "2.2"}
    test: definition
    basis: declared
    require: given(facility.name)
    fix: {en: Name the destruction facility., es: Indique la instalación de destrucción.}
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [facility.name]}
  - id: car-halocarbon/facility-eligible
    title: {en: The destruction facility is an eligible one, es: La instalación de destrucción es elegible}
    source: {section: "2.2"}
    test: definition
    statement: facility_eligible

  - id: car-halocarbon/project-in-mexico
    title: {en: The project is in Mexico, es: El proyecto está en México}
    source: {section: "3"}
    test: location
    require: project.country == constants.country
    fault:
      en: The project is not in Mexico.
      es: El proyecto no está en México.
    fix: {en: Check the country; only projects in Mexico are eligible., es: Revise el país; solo son elegibles los proyectos en México.}
    examples:
      - {expect: pass, set: {project.country: México}}
      - {expect: fail, set: {project.country: GT}}
      - {expect: missing, unset: [project.country]}
  - id: car-halocarbon/destroyed-in-mexico
    title: {en: Destruction takes place in Mexico, es: La destrucción se realiza en México}
    source: {section: "2.4, 3"}
    test: location
    require: facility.country == constants.country
    fault:
      en: The destruction facility is not in Mexico.
      es: La instalación de destrucción no está en México.
    fix: {en: Use a destruction facility in Mexico., es: Use una instalación de destrucción en México.}
    examples:
      - {expect: pass}
      - {expect: fail, set: {facility.country: US}}
      - {expect: missing, unset: [facility.country]}

  - id: car-halocarbon/submission
    title: {en: Submitted within six months of the start, es: Presentado dentro de los seis meses posteriores al inicio}
    source: {section: "3"}
    test: timing
    require: project.submitted_date <= add_months(project.start_date, constants.submission_months)
    message:
      en: >-
        The project was submitted on {project.submitted_date}; the last day was
        {add_months(project.start_date, constants.submission_months)}.
      es: >-
        El proyecto se presentó el {project.submitted_date}; el último día era el
        {add_months(project.start_date, constants.submission_months)}.
    fix:
      en: Check both dates. A project submitted late is not eligible.
      es: Revise ambas fechas. Un proyecto presentado fuera de plazo no es elegible.
    setup: &start {set: {project.start_date: 2022-01-01}}
    examples:
      - {expect: pass, set: {project.submitted_date: 2022-07-01}}
      - {expect: fail, set: {project.submitted_date: 2022-07-02}}
      - {expect: missing, unset: [project.submitted_date]}
  - id: car-halocarbon/crediting-period
    title: {en: The period lies within ten years of the start, es: El periodo cae dentro de los diez años desde el inicio}
    source: {section: "3"}
    test: timing
    require: >-
      period.start >= project.start_date
      and period.end < add_years(project.start_date, constants.crediting_years)
    fault:
      en: The period reaches outside the crediting period.
      es: El periodo se sale del periodo de acreditación.
    fix:
      en: Keep the period between the project's start and the eve of its tenth anniversary.
      es: Mantenga el periodo entre el inicio del proyecto y la víspera de su décimo aniversario.
    setup: *start
    examples:
      - {expect: pass, set: {period: {start: 2022-01-01, end: 2031-12-31}}}
      - {expect: fail, set: {period: {start: 2022-01-01, end: 2032-01-01}}}
      - {expect: fail, set: {period: {start: 2021-12-31, end: 2022-06-30}}}
      - {expect: missing, unset: [period.end]}
  - id: car-halocarbon/reporting-period
    title: {en: The reporting period is at most 12 months, es: El periodo de reporte es de 12 meses como máximo}
    source: &timeline {section: {en: Reporting period, es: Periodo de reporte}}
    test: timing
    stage: verification
    require: period.end < add_months(period.start, constants.reporting_months)
    fault:
      en: The reporting period is too long.
      es: El periodo de reporte es demasiado largo.
    fix: {en: Shorten the period to 12 months or less., es: Acorte el periodo a 12 meses o menos.}
    examples:
      - {expect: pass, set: {period: {start: 2022-01-01, end: 2022-12-31}}}
      - {expect: fail, set: {period: {start: 2022-01-01, end: 2023-01-01}}}
      - {expect: missing, unset: [period.start]}
  - id: car-halocarbon/twelve-months
    title:
      en: Destruction falls within 12 months of the project's start
      es: La destrucción cae dentro de los 12 meses desde el inicio del proyecto
    source: {section: "2.2"}
    test: timing
    stage: verification
    for_each: certificates
    as: certificate
    require: >-
      certificate.start_date >= project.start_date
      and certificate.end_date < add_months(project.start_date, constants.activity_months)
    fault:
      en: The destruction began before the project's start, or ended too long after it.
      es: La destrucción empezó antes del inicio del proyecto, o terminó demasiado después.
    fix:
      en: Check the dates, or move this destruction to another project.
      es: Revise las fechas o pase esta destrucción a otro proyecto.
    setup: *start
    examples:
      - {expect: pass, set: {certificates: [{start_date: 2022-01-01, end_date: 2022-12-31}]}}
      - {expect: fail, set: {certificates: [{start_date: 2022-12-30, end_date: 2023-01-01}]}}
      - {expect: fail, set: {certificates: [{start_date: 2021-12-31, end_date: 2022-01-02}]}}
      - {expect: missing, unset: [certificates]}
  - id: car-halocarbon/destroyed-in-period
    title: {en: Destroyed within the reporting period, es: Destruido dentro del periodo de reporte}
    source: *timeline
    test: timing
    stage: verification
    for_each: containers
    as: container
    require: period.start <= container.destruction_date <= period.end
    fault:
      en: It was destroyed outside the reporting period.
      es: Se destruyó fuera del periodo de reporte.
    fix:
      en: Check the destruction date, or take the container out of this period.
      es: Revise la fecha de destrucción o retire el contenedor de este periodo.
    setup: {set: {period: {start: 2022-01-01, end: 2022-12-31}}}
    examples:
      - {expect: pass, set: {containers: [{destruction_date: 2022-01-01}, {destruction_date: 2022-12-31}]}}
      - {expect: fail, set: {containers: [{destruction_date: 2021-12-31}]}}
      - {expect: fail, set: {containers: [{destruction_date: 2023-01-01}]}}
      - {expect: missing, set: {containers: [{id: A}]}}
  - id: car-halocarbon/verification-start
    title:
      en: Verification starts within 12 months of the period's end
      es: La verificación inicia dentro de los 12 meses posteriores al periodo
    source: *timeline
    test: timing
    stage: verification
    reading: verification-deadlines
    require: >-
      verification.start_date <= add_months(period.end, constants.verification_start_months)
      and verification.start_date < add_months(
        project.start_date, constants.activity_months + constants.verification_start_months)
    fault:
      en: The verification began too late.
      es: La verificación empezó fuera de plazo.
    fix: &deadline
      en: >-
        Give the actual or planned date. The deadline runs from the end of the period or of the
        project's first 12 months, whichever is earlier; if it has passed, consult the Reserve.
      es: >-
        Indique la fecha real o la prevista. El plazo corre desde el fin del periodo o de los
        primeros 12 meses del proyecto, lo que ocurra antes; si ya venció, consulte a la Reserva.
    setup: &first-year {set: {project.start_date: 2022-01-01, period: {start: 2022-01-01, end: 2022-12-31}}}
    examples:
      - {expect: pass, set: {verification: {start_date: 2023-12-31}}}
      - {expect: fail, set: {verification: {start_date: 2024-01-01}}}
      - {expect: fail, set: {period.end: 2022-06-30, verification: {start_date: 2023-07-01}}}
      - {expect: fail, set: {period: {start: 2022-09-01, end: 2023-08-31}, verification: {start_date: 2024-01-01}}}
      - {expect: missing, unset: [verification]}
  - id: car-halocarbon/verification-report
    title:
      en: The verification report is delivered within 24 months of the period's end
      es: El reporte de verificación se entrega dentro de los 24 meses posteriores al periodo
    source: *timeline
    test: timing
    stage: verification
    reading: verification-deadlines
    require: >-
      verification.report_date <= add_months(period.end, constants.verification_report_months)
      and verification.report_date < add_months(
        project.start_date, constants.activity_months + constants.verification_report_months)
    fault:
      en: The verification report was delivered too late.
      es: El reporte de verificación se entregó fuera de plazo.
    fix: *deadline
    setup: *first-year
    examples:
      - {expect: pass, set: {verification: {report_date: 2024-12-31}}}
      - {expect: fail, set: {verification: {report_date: 2025-01-01}}}
      - {expect: fail, set: {period.end: 2022-06-30, verification: {report_date: 2024-07-01}}}
      - {expect: fail, set: {period: {start: 2022-09-01, end: 2023-08-31}, verification: {report_date: 2025-01-01}}}
      - {expect: missing, unset: [verification]}
  - id: car-halocarbon/verification-order
    title:
      en: The verification report follows the start of verification and the last destruction
      es: El reporte de verificación es posterior al inicio de la verificación y a la última destrucción
    source: *timeline
    test: timing
    stage: verification
    require: >-
      project.start_date <= verification.start_date <= verification.report_date
      and all(certificate.end_date <= verification.report_date for certificate in certificates)
    fault:
      en: The dates of the project, the destruction and the verification are out of order.
      es: Las fechas del proyecto, la destrucción y la verificación no están en orden.
    fix:
      en: Check the dates of the verification against the project's start and the certificates.
      es: Coteje las fechas de la verificación con el inicio del proyecto y los certificados.
    setup:
      set:
        project.start_date: 2022-03-01
        certificates: [{end_date: 2022-03-01}]
        verification: {start_date: 2022-03-01, report_date: 2022-03-01}
    examples:
      - {expect: pass}
      - {expect: fail, set: {verification.start_date: 2022-02-28}}
      - {expect: fail, set: {verification.start_date: 2022-03-02}}
      - {expect: fail, set: {certificates.0.end_date: 2022-03-02}}
      - {expect: missing, unset: [verification.report_date]}

  - id: car-halocarbon/legal-requirement
    title: {en: No law requires the destruction, es: Ninguna ley exige la destrucción}
    source: {section: "3"}
    test: additionality
    statement: not_legally_required
  - id: car-halocarbon/regulatory-compliance
    title: {en: The project complies with all applicable Mexican law, es: El proyecto cumple todas las leyes mexicanas aplicables}
    source: {section: "3"}
    test: regulatory
    statement: regulatory_compliance
