# What reading a log's files may hide: rows left out or hidden, loose units, and other doubts.
format: 1
symbols:
  units_confirmed: {title: {en: The files' units are those declared, es: Las unidades de los archivos son las declaradas}}
  blanked_rows: {title: {en: Rows blanked or left out in reading, es: Filas anuladas u omitidas al leer}}
  blanking_rules: {title: {en: Why they were, es: Por qué lo fueron}}
  hidden_rows: {title: {en: Hidden rows that count, es: Filas ocultas que cuentan}}
  outlying_rows: {title: {en: Flows far above their neighbours, es: Flujos muy superiores a los vecinos}}
  highest_outlier: {title: {en: The furthest above, es: El más alejado}}
  doubts: {title: {en: Rows or labels in doubt, es: Filas o rótulos en duda}}
  doubts_named: {title: {en: Doubts about the files, es: Dudas sobre los archivos}}

texts:
  notice_blanked:
    en: "{rule}: {percent} % of the rows of {file}. Line {line} is one: {row}"
    es: "{rule}: {percent} % de las filas de {file}. La línea {line} es una: {row}"
  blanked_unreadable: {en: A word or a code in place of a reading, es: Una palabra o un código en vez de una lectura}
  blanked_impossible: {en: An impossible value, es: Un valor imposible}
  blanked_bad_quality: {en: Marked as bad by the column of quality, es: Marcadas como malas en la columna de calidad}
  blanked_summary: {en: Labelled as a total or a statistic, es: Rotuladas como total o estadística}
  blanked_no_time: {en: "Without a time, taken for totals", es: "Sin hora, tomadas por totales"}
  blanked_no_device: {en: Without the name of a device or tag, es: Sin nombre de dispositivo o variable}
  notice_spike:
    en: "{peak} Nm3/h, which is {times} times the flow beside it"
    es: "{peak} Nm3/h, que es {times} veces el flujo contiguo"
  notice_overruled_unit:
    en: '{file} gives "{heading}" in {stated}. It is read as {declared}, since the dossier says that the label is wrong.'
    es: '{file} da "{heading}" en {stated}. Se lee como {declared}, pues el expediente dice que el rótulo es erróneo.'
  notice_other_sheet:
    en: "{file} lacks the log's columns and is left out, but has {count} rows at times when the log has none."
    es: "{file} no tiene las columnas del registro y se omite, pero tiene {count} filas en horas en que este no tiene ninguna."
  notice_irregular:
    en: The rows keep to no step, so the longer waits between them count as holes. If the logger writes only when a value changes, set on_change.
    es: Las filas no siguen un paso, así que las esperas más largas cuentan como huecos. Si el registrador solo escribe al cambiar un valor, indique on_change.
  notice_slipped:
    en: '{count} readings of "{heading}" are about {factor} times smaller than usual, as when Excel drops a per cent sign or misreads a separator.'
    es: '{count} lecturas de "{heading}" son unas {factor} veces menores que lo habitual, como cuando Excel quita un signo de porcentaje o confunde un separador.'
  notice_utc:
    en: The times are in UTC and are taken for the site's clock. Set the log's timezone, or UTC if they are the same.
    es: Las horas están en UTC y se toman por las del sitio. Indique timezone en el registro, o UTC si coinciden.

rules:
  - id: meter-logs/corrected-volume
    title:
      en: A flow that its file gives in plain m3 is confirmed to be corrected
      es: Se confirma que está corregido el flujo que su archivo da en m3 simples
    source: &units {section: {en: Units, es: Unidades}}
    test: meter-data
    stage: verification
    for_each: computed.reading_patterns
    as: log
    require: log.units_confirmed
    fix:
      en: >-
        The file names no conditions for the volume, and the dossier declares it as corrected. If the
        meter does correct it, copy the file's unit into file_unit. If not, declare that unit and map
        the gas temperature and pressure.
      es: >-
        El archivo no indica las condiciones del volumen y el expediente lo declara corregido. Si el
        medidor lo corrige, copie la unidad del archivo en file_unit. Si no, declare esa unidad y
        asigne la temperatura y la presión del gas.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, set: {computed.reading_patterns: [{units_confirmed: null}]}}

  - id: meter-logs/rows-kept
    title: {en: Reading kept nearly all of each file's rows, es: La lectura conservó casi todas las filas de cada archivo}
    source: &rows {section: {en: Rows, es: Filas}}
    test: meter-data
    stage: verification
    severity: advisory
    for_each: computed.reading_patterns
    as: log
    require: log.blanked_rows == 0
    message:
      en: "Rules of reading, not of the protocol, blanked or left out {log.blanked_rows} rows: over 1 % of a file."
      es: "Reglas de lectura, no del protocolo, anularon u omitieron {log.blanked_rows} filas: más del 1 % de un archivo."
    causes: log.blanking_rules
    fix:
      en: Look at the row shown. If it holds a true reading, check the column's name and unit.
      es: Revise la fila que se muestra. Si contiene una lectura real, compruebe el nombre y la unidad de la columna.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.reading_patterns: [{blanked_rows: 0}]}}
      - {expect: fail, set: {computed.reading_patterns: [{blanked_rows: 1}]}}

  - id: meter-logs/nothing-hidden
    title: {en: "No hidden sheet, row or column holds readings that count", es: "Ninguna hoja, fila o columna oculta contiene lecturas que cuentan"}
    source: *rows
    test: meter-data
    stage: verification
    severity: advisory
    for_each: computed.reading_patterns
    as: log
    require: log.hidden_rows == 0
    message:
      en: "{log.hidden_rows} rows of the period have readings in a hidden sheet, row or column. The figures use them like any other."
      es: "{log.hidden_rows} filas del periodo tienen lecturas en una hoja, fila o columna oculta. Los cálculos las usan como a las demás."
    fix:
      en: Unhide them and look. If they were hidden for being wrong, list their span under exclusions.
      es: Muéstrelas y revíselas. Si se ocultaron por erróneas, declare su lapso en exclusions.
    never: [missing]
    examples:
      - {expect: pass}
      - {expect: fail, set: {computed.reading_patterns: [{hidden_rows: 1}]}}

  - id: meter-logs/no-outliers
    title: {en: No flow is many times its neighbours, es: Ningún flujo es muchas veces mayor que los vecinos}
    source: {section: {en: Patterns, es: Patrones}}
    test: meter-data
    stage: verification
    severity: advisory
    for_each: computed.reading_patterns
    as: log
    require: log.outlying_rows == 0
    message:
      en: "Readings far above those beside them: {log.outlying_rows}. They reach {log.highest_outlier}."
      es: "Lecturas muy superiores a las contiguas: {log.outlying_rows}. Llegan a {log.highest_outlier}."
    fix:
      en: If the number is the logger's code for a fault, list it in missing_values; if the meter erred, exclude the span.
      es: Si el número es un código de falla del registrador, inclúyalo en missing_values; si erró el medidor, excluya el lapso.
    never: [missing]
    examples:
      - {expect: pass}
      - {expect: fail, set: {computed.reading_patterns: [{outlying_rows: 1}]}}

  - id: meter-logs/files-understood
    title: {en: The files leave no doubt about how to read them, es: Los archivos no dejan dudas sobre cómo leerlos}
    source: *rows
    test: meter-data
    stage: verification
    severity: advisory
    for_each: computed.reading_patterns
    as: log
    require: log.doubts == 0
    message:
      en: The files were read, but perhaps not as they were meant.
      es: Los archivos se leyeron, pero quizá no como se pretendía.
    causes: log.doubts_named
    fix:
      en: Compare with the logger's settings, and complete the log's description.
      es: Compare con la configuración del registrador y complete la descripción del registro.
    never: [missing]
    examples:
      - {expect: pass}
      - {expect: fail, set: {computed.reading_patterns: [{doubts: 1}]}}

coverage:
  - source: *rows
    stage: verification
    summary: {en: Nothing is lost or gained unseen in reading a file, es: Nada se pierde ni se gana sin advertirlo al leer un archivo}
    rules: [meter-logs/rows-kept, meter-logs/nothing-hidden, meter-logs/no-outliers, meter-logs/files-understood]
  - source: *units
    stage: verification
    summary: {en: The units that a file states are the dossier's, es: Las unidades que indica un archivo son las del expediente}
    rules: [meter-logs/corrected-volume]
