# Section 6: field checks and calibration.
format: 1
rules:
  - id: car-landfill/flow-meter-listed
    title: {en: The device's flow meter is among the instruments, es: El medidor de flujo del dispositivo figura entre los instrumentos}
    source: &monitoring {section: "6"}
    test: instruments
    stage: verification
    for_each: computed.metered_devices
    as: device
    require: given(device.flow_meters)
    fix:
      en: List the instrument that measures this device's flow, with portable set to no.
      es: Declare el instrumento que mide el flujo de este dispositivo, con portable en no.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, set: {instruments.0.devices: []}}
      - {expect: missing, set: {instruments.0.portable: true}}
      - {expect: missing, unset: [instruments.0.portable]}

  - id: car-landfill/analyser-listed
    title: {en: The device's methane analyser is among the instruments, es: El analizador de metano del dispositivo figura entre los instrumentos}
    source: *monitoring
    test: instruments
    stage: verification
    for_each: computed.project_devices
    as: device
    require: given(device.analysers)
    fix:
      en: List the instrument that measures this device's methane, and say whether it is portable.
      es: Declare el instrumento que mide el metano de este dispositivo e indique si es portátil.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [instruments.2]}
      - {expect: missing, unset: [instruments.2.portable]}

  - id: car-landfill/quarterly-field-check
    title:
      en: Cleaned, inspected and checked in the field every quarter
      es: Se limpia, inspecciona y comprueba en campo cada trimestre
    source: *monitoring
    test: instruments
    stage: verification
    for_each: computed.kept_instruments
    as: instrument
    leave_out: computed.spare_instruments
    applies: instrument.measurand in ['flow', 'methane'] and not instrument.hand_held
    require: instrument.field_checks.checked_before_use and not instrument.field_checks.overdue
    reading: overdue-checks
    message:
      en: >-
        No check is listed between {instrument.field_checks.unchecked_since} and
        {instrument.field_checks.unchecked_until}. One is due in each calendar quarter, or at most
        {constants.field_check_months} months after the last.
      es: >-
        No consta ninguna comprobación entre el {instrument.field_checks.unchecked_since} y el
        {instrument.field_checks.unchecked_until}. Debe haber una en cada trimestre natural, o a no más de
        {constants.field_check_months} meses de la anterior.
    fix:
      en: List every check made, the last one before the period included. A missed check needs the Reserve's ruling.
      es: Declare todas las comprobaciones, incluida la última anterior al periodo. Si se omitió alguna, consulte a la Reserva.
    examples:
      - {expect: pass, set: {instruments.0.checks: [{date: 2011-10-01, kind: field_check}]}}
      - {expect: fail, set: {instruments.0.checks: [{date: 2011-09-30, kind: field_check}]}}
      - {expect: fail, set: {instruments.0.checks: [{date: 2012-01-02, kind: field_check}]}}
      - {expect: missing, unset: [instruments.0.checks]}
      - {expect: missing, unset: [instruments]}
      - {expect: not_applicable, set: {instruments: [{id: pitot, measures: flow, portable: true}]}}

  - id: car-landfill/yearly-calibration
    title: {en: Calibrated every year, es: Se calibra cada año}
    source: *monitoring
    test: instruments
    stage: verification
    for_each: computed.kept_instruments
    as: instrument
    leave_out: computed.spare_instruments
    applies: instrument.measurand in ['flow', 'methane']
    require: instrument.calibrations.checked_before_use and not instrument.calibrations.overdue
    reading: overdue-checks
    message:
      en: >-
        No calibration is listed between {instrument.calibrations.unchecked_since} and
        {instrument.calibrations.unchecked_until}. One is due before first use and then every
        {constants.calibration_months} months, or sooner if its maker says so.
      es: >-
        No consta ninguna calibración entre el {instrument.calibrations.unchecked_since} y el
        {instrument.calibrations.unchecked_until}. Debe haber una antes del primer uso y luego cada
        {constants.calibration_months} meses, o antes si lo pide su fabricante.
    fix:
      en: List every calibration, the last one before the period included. A missed one needs the Reserve's ruling.
      es: Declare todas las calibraciones, incluida la última anterior al periodo. Si se omitió alguna, consulte a la Reserva.
    examples:
      - {expect: pass, set: {instruments.0.checks: [{date: 2011-01-04, kind: calibration}]}}
      - {expect: fail, set: {instruments.0.checks: [{date: 2011-01-03, kind: calibration}]}}
      - {expect: fail, set: {instruments.0.checks: [{date: 2011-12-01, kind: field_check}]}}
      - {expect: missing, unset: [instruments.0.checks.0.date]}

  - id: car-landfill/check-results
    title:
      en: The instrument names its devices, and each check states the drift found
      es: El instrumento nombra sus dispositivos y cada comprobación indica la desviación encontrada
    source: &annex {section: {en: Annex C, es: Anexo C}}
    test: instruments
    stage: verification
    for_each: instruments
    as: instrument
    leave_out: computed.spare_instruments
    applies: instrument.measures in ['flow', 'methane']
    require: given(instrument.devices) and all(given(check.drift_percent) for check in instrument.checks)
    fix:
      en: Give the drift as found, before any adjustment. For a reference instrument, give an empty list of devices.
      es: Indique la desviación encontrada antes de cualquier ajuste. Para un instrumento de referencia, dé una lista vacía de dispositivos.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [instruments.0.checks.0.drift_percent]}
      - {expect: missing, unset: [instruments.0.devices]}

  - id: car-landfill/back-in-tolerance
    title:
      en: Each failed check is followed by a calibration or a passed check
      es: A cada comprobación fallida le sigue una calibración o una aprobada
    source: *annex
    test: instruments
    stage: verification
    severity: advisory
    for_each: instruments
    as: instrument
    leave_out: computed.spare_instruments
    applies: instrument.measures in ['flow', 'methane']
    require: >-
      all(any(later.date >= check.date
              and (abs(later.drift_percent) <= constants.drift_tolerance_percent
                   or later.kind in ['calibration', 'replacement'])
              for later in instrument.checks)
          for check in instrument.checks)
    message:
      en: >-
        Its last check found an error above {constants.drift_tolerance_percent} %. If it read high, the
        correction runs to the end of the period.
      es: >-
        Su última comprobación halló un error mayor de {constants.drift_tolerance_percent} %. Si leía de
        más, la corrección se aplica hasta el fin del periodo.
    fix: {en: Have the instrument calibrated and list that calibration., es: Haga calibrar el instrumento y declare esa calibración.}
    examples:
      - {expect: pass, set: {instruments.0.checks: [{date: 2012-01-01, kind: field_check, drift_percent: -5}]}}
      - {expect: pass, set: {instruments.0.checks: [{date: 2012-01-01, kind: calibration, drift_percent: 9}]}}
      - {expect: fail, set: {instruments.0.checks: [{date: 2012-01-01, kind: field_check, drift_percent: -5.1}]}}
      - {expect: missing, unset: [instruments.0.checks]}

  - id: car-landfill/failed-sensor
    title:
      en: No credit rests on a temperature or pressure sensor that failed a check
      es: Ningún crédito depende de un sensor de temperatura o presión que falló una comprobación
    source: *annex
    test: instruments
    stage: verification
    for_each: instruments
    as: instrument
    leave_out: computed.spare_instruments
    applies: instrument.measures in ['gas_temperature', 'gas_pressure', 'flare_temperature']
    require: >-
      all(abs(check.drift_percent) <= constants.drift_tolerance_percent for check in instrument.checks)
      or affirmed('failed_sensor_excluded')
    message:
      en: A check found an error above {constants.drift_tolerance_percent} %, and only flow and methane are corrected.
      es: Una comprobación halló un error mayor de {constants.drift_tolerance_percent} %, y solo se corrigen el flujo y el metano.
    fix:
      en: >-
        Give each check's drift. After a failure, affirm failed_sensor_excluded with evidence that the
        error adds no credit, or that the readings it touched are left blank.
      es: >-
        Indique la desviación de cada comprobación. Tras una falla, afirme failed_sensor_excluded con
        evidencia de que el error no suma créditos, o de que las lecturas afectadas se dejaron en blanco.
    setup:
      set:
        instruments: [{id: PT-1, measures: gas_pressure, checks: [{drift_percent: -5.1}]}]
        statements.failed_sensor_excluded: {answer: "no"}
    examples:
      - {expect: fail}
      - {expect: pass, set: {instruments.0.checks.0.drift_percent: 5}}
      - {expect: pass, set: {statements.failed_sensor_excluded: {answer: "yes", evidence: plan}}}
      - {expect: missing, unset: [instruments.0.checks]}
      - {expect: not_applicable, set: {instruments.0.measures: flow}}

  - id: car-landfill/certified-calibration
    title:
      en: Fixed meters and analysers are calibrated by their maker or a certified provider
      es: El fabricante o un proveedor certificado calibra los medidores y analizadores fijos
    source: *monitoring
    test: instruments
    stage: verification
    statement: certified_calibration

  - id: car-landfill/portable-laboratory
    title:
      en: Portable instruments, those used in field checks too, are calibrated yearly by an ISO 17025 laboratory
      es: Un laboratorio ISO 17025 calibra cada año los instrumentos portátiles, también los de las comprobaciones
    source: *monitoring
    test: instruments
    stage: verification
    statement: portable_laboratory
    may_not_apply: true

  - id: car-landfill/portable-analyser
    title:
      en: The portable analyser is calibrated before each use, and each sample's time, place and instrument are on record
      es: El analizador portátil se calibra antes de cada uso, y constan la hora, el lugar y el instrumento de cada muestra
    source: {section: {en: 6 and 7.2, es: 6 y 7.2}}
    test: instruments
    stage: verification
    applies: any(device.methane_method != 'continuous' for device in computed.project_devices)
    statement: portable_analyser_records
    setup: {set: {computed.project_devices.0.methane_method: weekly}}
    examples:
      - {expect: not_applicable, set: {computed.project_devices.0.methane_method: continuous}}
