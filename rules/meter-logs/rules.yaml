format: 1
rules:
  - id: meter-logs/readable
    title: {en: Its logs can be read and have rows in the period, es: Sus registros se pueden leer y tienen filas en el periodo}
    source: &rows {section: {en: Rows, es: Filas}}
    test: meter-data
    stage: verification
    for_each: computed.logs
    as: log
    require: log.rows > 0
    message:
      en: No row of the log lies in the period; {log.outside_rows} lie outside it.
      es: Ninguna fila del registro cae en el periodo; {log.outside_rows} caen fuera de él.
    fix:
      en: Name the files of this period, and give the time and flow columns with the flow's unit.
      es: Indique los archivos de este periodo y las columnas de hora y de flujo, con su unidad.
    examples:
      - {expect: pass, set: {computed.logs: [{rows: 1}]}}
      - {expect: fail, set: {computed.logs: [{rows: 0}]}}
      - {expect: missing, unset: [devices.0.log]}
      - {expect: missing, unset: [devices.0.log.columns.flow.unit]}

  - id: meter-logs/units
    title: {en: The readings fit their declared units, es: Las lecturas concuerdan con las unidades declaradas}
    source: &units {section: {en: Units, es: Unidades}}
    test: meter-data
    stage: verification
    for_each: computed.logs
    as: log
    applies: log.readable
    require: log.unit_mistakes == 0
    message:
      en: "The readings suggest that {log.suspect_units}."
      es: "Las lecturas indican que {log.suspect_units}."
    fix:
      en: Give the column the unit that the logger writes. A gauge pressure's unit ends in g, as kPag.
      es: Asigne a la columna la unidad que usa el registrador. La de una presión manométrica termina en g, como kPag.
    never: [missing]
    examples:
      - {expect: pass}
      - {expect: fail, set: {computed.logs.0.unit_mistakes: 1}}
      - {expect: not_applicable, set: {computed.logs: [{readable: false}]}}

  - id: meter-logs/within-capacity
    title: {en: The flow is within the device's capacity, es: El flujo no excede la capacidad del dispositivo}
    source: *units
    test: meter-data
    stage: verification
    for_each: computed.logs
    as: log
    leave_out: computed.logs_without_flow
    applies: log.readable
    require: log.peak_flow <= log.capacity * (1 + constants.capacity_allowance)
    message:
      en: The log reaches {log.peak_flow:1} Nm3/h, but no more than {log.capacity:1} can pass, and this is no brief spike.
      es: El registro llega a {log.peak_flow:1} Nm3/h, pero solo caben {log.capacity:1}, y no es un pico breve.
    fix:
      en: >-
        State each device's capacity and check the flow's unit. If the logger writes a code for a fault, list
        it in missing_values.
      es: >-
        Indique la capacidad de cada dispositivo y revise la unidad del flujo. Si el registrador escribe un código de
        falla, inclúyalo en missing_values.
    examples:
      - {expect: pass, set: {computed.logs: [{readable: true, peak_flow: 1050, capacity: 1000}]}}
      - {expect: fail, set: {computed.logs: [{readable: true, peak_flow: 1050.1, capacity: 1000}]}}
      - {expect: fail, set: {devices.0.capacity_nm3_per_h: 1}}
      - {expect: missing, unset: [devices.0.capacity_nm3_per_h]}

  - id: meter-logs/no-conflicts
    title: {en: No two rows disagree about one moment, es: No hay filas que discrepen sobre un mismo momento}
    source: *rows
    test: meter-data
    stage: verification
    for_each: computed.logs
    as: log
    applies: log.readable
    require: log.conflicting_rows == 0
    message:
      en: "{log.conflicting_rows} rows share their time with a different row. Those readings count as missing."
      es: "{log.conflicting_rows} filas comparten su hora con otra fila distinta. Esas lecturas cuentan como faltantes."
    fix:
      en: >-
        Leave out the file or sheet that is wrong. If the times have lost their seconds, their a.m.
        and p.m. or the hour itself, export the log again. If it has a row for each device, set
        where. If the clock went back for daylight saving, set the log's timezone.
      es: >-
        Omita el archivo o la hoja erróneos. Si las horas perdieron los segundos, el a. m. y p. m. o
        la hora misma, exporte de nuevo el registro. Si tiene una fila por dispositivo, indique
        where. Si el reloj se atrasó por el horario de verano, indique timezone en el registro.
    never: [missing]
    examples:
      - {expect: pass}
      - {expect: fail, set: {computed.logs.0.conflicting_rows: 2}}

  - id: meter-logs/possible-readings
    title: {en: Every reading and time is possible, es: Todas las lecturas y horas son posibles}
    source: *rows
    test: meter-data
    stage: verification
    for_each: computed.logs
    as: log
    severity: advisory
    applies: log.readable
    require: log.impossible_readings + log.nonexistent_rows == 0
    message:
      en: >-
        {log.impossible_readings} readings are physically impossible and count as missing;
        {log.nonexistent_rows} rows carry a time that the clock skipped and are left out.
      es: >-
        {log.impossible_readings} lecturas son físicamente imposibles y cuentan como faltantes;
        {log.nonexistent_rows} filas tienen una hora que el reloj saltó y se omiten.
    fix:
      en: Check the sensor, the column's unit and the log's time zone.
      es: Revise el sensor, la unidad de la columna y la zona horaria del registro.
    never: [missing]
    examples:
      - {expect: pass}
      - {expect: fail, set: {computed.logs.0.impossible_readings: 1}}
      - {expect: fail, set: {computed.logs.0.nonexistent_rows: 1}}

  - id: meter-logs/covers-period
    title: {en: The log covers nearly all of the period, es: El registro cubre casi todo el periodo}
    source: *rows
    test: meter-data
    stage: verification
    for_each: computed.logs
    as: log
    severity: advisory
    applies: log.readable
    require: log.incomplete_share <= constants.most_incomplete_share
    message:
      en: >-
        Rows, flow or methane are missing in {log.incomplete_share:%1} of the period.
        {log.outside_rows} rows lie outside it and are left out.
      es: >-
        Faltan filas, flujo o metano en el {log.incomplete_share:%1} del periodo.
        {log.outside_rows} filas caen fuera de él y se omiten.
    fix:
      en: Check that no file is left out and that the period is right.
      es: Compruebe que no falte ningún archivo y que el periodo sea el correcto.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.logs.0.incomplete_share: 0.1}}
      - {expect: fail, set: {computed.logs.0.incomplete_share: 0.1001}}

  - id: meter-logs/no-frozen-sensor
    title: {en: No sensor looks frozen, es: Ningún sensor parece congelado}
    source: &patterns {section: {en: Patterns, es: Patrones}}
    test: meter-data
    stage: verification
    for_each: computed.logs
    as: log
    severity: advisory
    applies: log.readable
    require: log.frozen_stretches == 0
    message:
      en: >-
        A reading stays exactly the same for {constants.frozen_sensor.hours} hours or more while gas
        flows (stretches: {log.frozen_stretches}). The figures take it as logged.
      es: >-
        Una lectura no varía en {constants.frozen_sensor.hours} horas o más mientras fluye el biogás
        (tramos: {log.frozen_stretches}). Los cálculos la toman tal como se registró.
    fix:
      en: Compare with the maintenance records. If the sensor had stuck, list the span under exclusions.
      es: Compare con la bitácora de mantenimiento. Si el sensor se trabó, declare el lapso en exclusions.
    never: [missing]
    examples:
      - {expect: pass}
      - {expect: fail, set: {computed.logs.0.frozen_stretches: 1}}

  - id: meter-logs/own-readings
    title: {en: No other device has the same readings, es: Ningún otro dispositivo tiene las mismas lecturas}
    source: *patterns
    test: meter-data
    stage: verification
    for_each: computed.logs
    as: log
    applies: log.readable
    require: len(log.twin_devices) == 0
    message:
      en: Its readings are also those of {log.twin_devices}, so the same gas is counted twice.
      es: Sus lecturas son también las de {log.twin_devices}, por lo que el mismo biogás se cuenta dos veces.
    fix:
      en: Map each device to its own flow column, or pick its rows of a shared file with where. If one meter feeds several devices, describe it under lines.
      es: Asigne a cada dispositivo su propia columna de flujo, o elija con where sus filas de un archivo compartido. Si un medidor alimenta a varios dispositivos, descríbalo en lines.
    never: [missing]
    examples:
      - {expect: pass}
      - {expect: fail, set: {computed.logs.0.twin_devices: [engine]}}

  - id: meter-logs/no-copied-data
    title: {en: No stretch of the log repeats another, es: Ningún tramo del registro repite otro}
    source: *patterns
    test: meter-data
    stage: verification
    for_each: computed.logs
    as: log
    severity: advisory
    applies: log.readable
    require: log.copied_stretches == 0
    message:
      en: >-
        Flow and methane repeat {constants.copied_stretch.hours} hours or more of earlier readings,
        value for value (stretches: {log.copied_stretches}). The figures take them as logged.
      es: >-
        El flujo y el metano repiten, valor por valor, {constants.copied_stretch.hours} horas o más de
        lecturas anteriores (tramos: {log.copied_stretches}). Los cálculos las toman tal como se registraron.
    fix:
      en: Compare with the logger's own export. Readings pasted over a gap must be removed.
      es: Compare con la exportación original del registrador. Las lecturas pegadas sobre un hueco deben quitarse.
    never: [missing]
    examples:
      - {expect: pass}
      - {expect: fail, set: {computed.logs.0.copied_stretches: 1}}

coverage:
  - source: *rows
    stage: verification
    summary:
      en: Every row of a log is used or accounted for
      es: Cada fila de un registro se usa o se justifica
    rules: [meter-logs/readable, meter-logs/no-conflicts, meter-logs/possible-readings, meter-logs/covers-period]
  - source: *units
    stage: verification
    summary: {en: Readings are in the units declared, es: Las lecturas están en las unidades declaradas}
    rules: [meter-logs/units, meter-logs/within-capacity]
  - source: *patterns
    stage: verification
    summary: {en: Readings vary as real ones do, es: Las lecturas varían como lo hacen las reales}
    rules: [meter-logs/no-frozen-sensor, meter-logs/own-readings, meter-logs/no-copied-data]
