# Section 7.
format: 1
rules:
  - id: car-landfill/submittal-form
    title: {en: The project submittal form is complete, es: El formulario de presentación del proyecto está completo}
    source: &submittal {section: "7.1"}
    test: reporting
    statement: submittal_form
  - id: car-landfill/title-attested
    title: {en: The attestation of title is signed, es: La ratificación de titularidad está firmada}
    source: *submittal
    test: reporting
    statement: attestation_of_title

  - id: car-landfill/retention
    title:
      en: Records are kept 10 years from their creation, or 7 from the last verification
      es: Los registros se conservan 10 años desde su generación, o 7 desde la última verificación
    source: &records {section: "7.2"}
    test: reporting
    basis: declared
    require: >-
      records.years_from_creation >= constants.years_from_creation
      or records.years_from_verification >= constants.years_from_verification
    fault:
      en: Records are not kept long enough.
      es: Los registros no se conservan el tiempo suficiente.
    fix: {en: Adopt and state one of those terms., es: Adopte e indique uno de esos plazos.}
    examples:
      - {expect: pass, set: {records: {years_from_creation: 10}}}
      - {expect: pass, set: {records: {years_from_verification: 7}}}
      - {expect: fail, set: {records: {years_from_creation: 9.9, years_from_verification: 6.9}}}
      - {expect: missing, unset: [records]}

  - id: car-landfill/permits-kept
    title:
      en: Permits and notices are on file from three years before the start
      es: Se conservan los permisos y avisos desde tres años antes del inicio
    source: *records
    test: reporting
    basis: declared
    require: add_years(records.permits_since, constants.permit_years) <= project.start_date
      or affirmed('no_earlier_permits')
    message:
      en: The file of permits and notices begins only on {records.permits_since}.
      es: El archivo de permisos y avisos empieza apenas el {records.permits_since}.
    fix:
      en: Obtain the earlier permits, notices and orders. If the site is newer and has none, affirm no_earlier_permits.
      es: Obtenga los permisos, avisos y órdenes anteriores. Si el sitio es más reciente y no los hay, afirme no_earlier_permits.
    setup: {set: {project.start_date: 2011-06-01, statements.no_earlier_permits: {answer: "no"}}}
    examples:
      - {expect: pass, set: {records.permits_since: 2008-06-01}}
      - {expect: fail, set: {records.permits_since: 2008-06-02}}
      - {expect: missing, unset: [records.permits_since]}

  - id: car-landfill/instruments-identified
    title: {en: The instrument's model and serial number are on record, es: Constan el modelo y el número de serie del instrumento}
    source: *records
    test: reporting
    stage: verification
    for_each: instruments
    as: instrument
    leave_out: computed.spare_instruments
    require: given(instrument.model) and given(instrument.serial_number)
    fix: {en: Copy them from the nameplate or the calibration certificate., es: Cópielos de la placa o del certificado de calibración.}
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [instruments.0.serial_number]}

  - id: car-landfill/equipment-records
    title:
      en: The equipment list, installation dates, calibration procedures and maintenance records are on file
      es: Se conservan la lista de equipos, las fechas de instalación, los procedimientos de calibración y el mantenimiento
    source: *records
    test: reporting
    stage: verification
    statement: equipment_records
  - id: car-landfill/data-records
    title:
      en: Inputs, monitoring and calibration data, monthly and yearly results, attestations and past verifications are on file
      es: Se conservan los datos de entrada, monitoreo y calibración, los resultados mensuales y anuales, las ratificaciones y las verificaciones
    source: *records
    test: reporting
    stage: verification
    statement: data_records

  - id: car-landfill/reporting-cycle
    title: {en: The reporting period is a year at most, es: El periodo de reporte es de un año como máximo}
    source: {section: "7.3"}
    test: reporting
    stage: verification
    require: period.end < add_months(period.start, constants.reporting_months)
    message:
      en: The period runs from {period.start} to {period.end}, but reductions are verified at least yearly.
      es: El periodo va del {period.start} al {period.end}, pero las reducciones se verifican al menos cada año.
    fix: {en: Split it into one dossier for each reporting period., es: Divídalo en un expediente por cada periodo de reporte.}
    examples:
      - {expect: pass, set: {period: {start: 2011-07-01, end: 2012-06-30}}}
      - {expect: fail, set: {period: {start: 2011-07-01, end: 2012-07-01}}}
      - {expect: missing, unset: [period.end]}

  - id: car-landfill/crediting-period
    title:
      en: The period lies within ten years of the project's start
      es: El periodo cae dentro de los diez años que siguen al inicio del proyecto
    source: {section: "7.4"}
    test: reporting
    require: period.start >= project.start_date and period.end < add_years(project.start_date, constants.crediting_years)
    message:
      en: >-
        The period runs from {period.start} to {period.end}, but credit runs from {project.start_date} to
        {add_days(add_years(project.start_date, constants.crediting_years), -1)}.
      es: >-
        El periodo va del {period.start} al {period.end}, pero el de crédito va del {project.start_date} al
        {add_days(add_years(project.start_date, constants.crediting_years), -1)}.
    fix:
      en: Shorten the period. The ten years start when the system does, with or without monitoring data.
      es: Acorte el periodo. Los diez años empiezan cuando opera el sistema, haya o no datos de monitoreo.
    setup: {set: {project.start_date: 2011-06-01}}
    examples:
      - {expect: pass, set: {period: {start: 2011-06-01, end: 2021-05-31}}}
      - {expect: fail, set: {period: {start: 2011-05-31, end: 2021-05-30}}}
      - {expect: fail, set: {period: {start: 2011-06-01, end: 2021-06-01}}}
      - {expect: missing, unset: [project.start_date]}

  - id: car-landfill/single-registry
    title:
      en: The developer attests that these reductions are registered nowhere else
      es: El desarrollador ratifica que estas reducciones no se registran en ninguna otra parte
    source: &registries {section: "7.5"}
    test: reporting
    statement: single_registry
  - id: car-landfill/transfer-form
    title:
      en: A project that was registered elsewhere, or has sold reductions, has filed the transfer form
      es: El proyecto que se registró en otro programa o vendió reducciones presentó el formulario de transferencia
    source: *registries
    test: reporting
    applies: registered_elsewhere
    statement: transfer_form
    setup: {set: {registered_elsewhere: true}}
    examples:
      - {expect: not_applicable, set: {registered_elsewhere: false}}
      - {expect: missing, unset: [registered_elsewhere]}
