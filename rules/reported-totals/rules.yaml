format: 1
rules:
  - id: totals/backed-by-logs
    title: {en: Meter logs stand behind the reported totals, es: Hay registros de medición que respaldan los totales reportados}
    source: &logs {section: {en: Against the logs, es: Frente a los registros}}
    test: reported-totals
    stage: verification
    for_each: computed.totals
    as: line
    require: line.backed_by_logs
    fix:
      en: >-
        Add the logs; until then the figure is provisional. Only they can show whether the devices
        ran while gas flowed, what a flare destroyed, how gaps were filled, whether drift and late
        calibrations were corrected, and whether the readings were true and frequent enough.
      es: >-
        Agregue los registros; mientras tanto la cifra es provisional. Solo ellos pueden mostrar si
        los dispositivos operaban mientras fluía el biogás, cuánto destruyó un quemador, cómo se
        llenaron los vacíos, si se corrigieron desviaciones y calibraciones tardías, y si las
        lecturas fueron ciertas y bastante frecuentes.
    never: [fail]
    examples:
      - {expect: pass, set: {computed.totals: [{backed_by_logs: true}]}}
      - {expect: missing, set: {computed.totals: [{id: flare}]}}

  - id: totals/rows-complete
    title: {en: Every row of totals gives its days and its methane, es: Cada fila de totales indica sus días y su metano}
    source: &rows {section: {en: Rows, es: Filas}}
    test: reported-totals
    stage: verification
    severity: advisory
    for_each: computed.totals
    as: line
    require: line.rows_complete
    fix:
      en: Give each row its days, and either its gas and methane fraction or its tonnes of methane.
      es: Indique en cada fila sus días y, o bien su biogás y su fracción de metano, o bien sus toneladas de metano.
    never: [fail]
    examples:
      - {expect: pass, set: {computed.totals: [{rows_complete: true}]}}
      - {expect: missing, set: {computed.totals: [{id: flare}]}}

  - id: totals/multiply-out
    title: {en: Gas times methane gives the printed tonnes, es: El biogás por el metano da las toneladas impresas}
    source: *rows
    test: reported-totals
    stage: verification
    severity: advisory
    for_each: computed.totals_rows
    as: row
    applies: has(row.printed_t) and has(row.product_t)
    require: >-
      abs(row.printed_t - row.product_t) <= max(row.rounding_t, constants.totals_tolerance * row.product_t)
    message:
      en: >-
        {row.reported_gas_nm3:0} Nm3 at {row.reported_fraction:%2} methane make {row.product_t:2} t,
        but the row prints {row.printed_t:2} t, {abs(row.printed_t - row.product_t):2} t apart.
      es: >-
        {row.reported_gas_nm3:0} Nm3 con {row.reported_fraction:%2} de metano dan {row.product_t:2} t,
        pero la fila imprime {row.printed_t:2} t: {abs(row.printed_t - row.product_t):2} t de diferencia.
    fix:
      en: Correct the figure that is wrong, or explain what was deducted or added, and for which days.
      es: Corrija la cifra equivocada, o explique qué se dedujo o se sumó, y en qué días.
    never: [missing]
    setup: {set: {computed.totals_rows: [{product_t: 100, printed_t: 100, rounding_t: 0.5}]}}
    examples:
      - {expect: pass, set: {computed.totals_rows.0.printed_t: 101}}
      - {expect: fail, set: {computed.totals_rows.0.printed_t: 101.005}}
      - {expect: fail, set: {computed.totals_rows.0.printed_t: 98.9}}
      - {expect: pass, set: {computed.totals_rows.0: {product_t: 4.6, printed_t: 5, rounding_t: 0.5}}}
      - {expect: not_applicable, unset: [computed.totals_rows.0.printed_t]}

  - id: totals/likely-methane
    title: {en: The reported methane share is that of landfill gas, es: La proporción de metano reportada es la de un biogás de relleno}
    source: *rows
    test: reported-totals
    stage: verification
    severity: advisory
    for_each: computed.totals_rows
    as: row
    applies: has(row.product_t) and row.reported_gas_nm3 > 0
    require: >-
      constants.totals_methane_range.lowest <= row.reported_fraction
      and row.reported_fraction <= constants.totals_methane_range.highest
    message:
      en: A mean of {row.reported_fraction:%1} methane is unlikely for collected landfill gas.
      es: Una media de {row.reported_fraction:%1} de metano es improbable en el biogás captado.
    fix:
      en: Check the row's methane fraction against the analyser's record.
      es: Coteje la fracción de metano de la fila con el registro del analizador.
    never: [missing]
    setup: {set: {computed.totals_rows: [{product_t: 1, reported_gas_nm3: 1, reported_fraction: 0.5}]}}
    examples:
      - {expect: pass, set: {computed.totals_rows.0.reported_fraction: 0.2}}
      - {expect: fail, set: {computed.totals_rows.0.reported_fraction: 0.199}}
      - {expect: pass, set: {computed.totals_rows.0.reported_fraction: 0.7}}
      - {expect: fail, set: {computed.totals_rows.0.reported_fraction: 0.701}}
      - {expect: not_applicable, set: {computed.totals_rows.0.reported_gas_nm3: 0}}

  - id: totals/within-capacity
    title: {en: The devices could take the reported gas, es: Los dispositivos podían recibir el biogás reportado}
    source: *rows
    test: reported-totals
    stage: verification
    severity: advisory
    for_each: computed.totals_rows
    as: row
    applies: has(row.mean_flow) and has(row.line_capacity)
    require: row.mean_flow <= row.line_capacity
    message:
      en: The row needs {row.mean_flow:1} Nm3/h in every hour, but the devices can take {row.line_capacity:1}.
      es: La fila exige {row.mean_flow:1} Nm3/h en cada hora, pero los dispositivos admiten {row.line_capacity:1}.
    fix:
      en: Check the row's days, its unit and the devices' capacities.
      es: Revise los días de la fila, su unidad y la capacidad de los dispositivos.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.totals_rows: [{mean_flow: 500, line_capacity: 500}]}}
      - {expect: fail, set: {computed.totals_rows: [{mean_flow: 500.1, line_capacity: 500}]}}
      - {expect: not_applicable, set: {computed.totals_rows: [{mean_flow: 500.1}]}}

  - id: totals/allowed-efficiency
    title: {en: The reported efficiency is one that the protocol allows, es: La eficiencia reportada es admisible según el protocolo}
    source: *rows
    test: reported-totals
    stage: verification
    severity: advisory
    for_each: computed.totals_rows
    as: row
    applies: has(row.reported_efficiency) and has(row.highest_efficiency)
    require: row.reported_efficiency <= row.highest_efficiency
    message:
      en: The row takes {row.reported_efficiency:%}, but the protocol allows this line {row.highest_efficiency:%} at most.
      es: La fila toma {row.reported_efficiency:%}, pero el protocolo admite para esta línea {row.highest_efficiency:%} como máximo.
    fix:
      en: Use the protocol's value, or declare the measurement behind the higher one.
      es: Use el valor del protocolo, o declare la medición que respalda el valor mayor.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.totals_rows: [{reported_efficiency: 0.9, highest_efficiency: 0.9}]}}
      - {expect: fail, set: {computed.totals_rows: [{reported_efficiency: 0.901, highest_efficiency: 0.9}]}}
      - {expect: not_applicable, set: {computed.totals_rows: [{reported_efficiency: 0.99}]}}

  - id: totals/not-repeated
    title: {en: No row repeats the figures of another, es: Ninguna fila repite las cifras de otra}
    source: *rows
    test: reported-totals
    stage: verification
    severity: advisory
    for_each: computed.totals
    as: line
    require: line.repeated_totals == 0
    message:
      en: "Rows with the very figures of an earlier one: {line.repeated}."
      es: "Filas con exactamente las cifras de una anterior: {line.repeated}."
    fix:
      en: Enter the measured figures of those days, or say that they are estimates and how they were made.
      es: Anote las cifras medidas en esos días, o indique que son estimaciones y cómo se obtuvieron.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.totals: [{repeated_totals: 0}]}}
      - {expect: fail, set: {computed.totals: [{repeated_totals: 1}]}}

  - id: totals/cover-service
    title: {en: The totals cover every day of service, es: Los totales abarcan todos los días de servicio}
    source: *rows
    test: reported-totals
    stage: verification
    severity: advisory
    for_each: computed.totals
    as: line
    require: line.unreported_days == 0
    message:
      en: "No row covers {line.unreported}. Days without totals: {line.unreported_days}."
      es: "Ninguna fila abarca {line.unreported}. Días sin totales: {line.unreported_days}."
    fix:
      en: Add their rows, with zero gas if none flowed. Without logs, those days earn nothing.
      es: Agregue sus filas, con cero si no fluyó biogás. Sin registros, esos días no generan créditos.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.totals: [{unreported_days: 0}]}}
      - {expect: fail, set: {computed.totals: [{unreported_days: 1}]}}

  - id: totals/within-service
    title: {en: The totals lie within the period and the days of service, es: Los totales caen dentro del periodo y de los días de servicio}
    source: *rows
    test: reported-totals
    stage: verification
    severity: advisory
    for_each: computed.totals
    as: line
    require: line.rows_astray == 0
    message:
      en: "Rows that reach outside them: {line.astray}. Each counts only for its share of days inside."
      es: "Filas que salen de ellos: {line.astray}. Cada una cuenta solo por su proporción de días dentro."
    fix:
      en: Check those rows' dates, and give the totals of the days inside in rows of their own.
      es: Revise las fechas de esas filas, e indique en filas propias los totales de los días que caen dentro.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.totals: [{rows_astray: 0}]}}
      - {expect: fail, set: {computed.totals: [{rows_astray: 1}]}}

  - id: totals/agree-with-logs
    title: {en: The reported methane agrees with the logs, es: El metano reportado concuerda con los registros}
    source: *logs
    test: reported-totals
    stage: verification
    severity: advisory
    reading: totals-compared
    for_each: computed.totals_compared
    as: month
    require: >-
      abs(month.reported_t - month.logged_t) <= max(month.rounding_t, constants.totals_tolerance * month.logged_t)
    message:
      en: "{month.reported_t:2} t of methane are reported, and the logs support {month.logged_t:2}. {month.largest_causes}."
      es: "Se reportan {month.reported_t:2} t de metano, y los registros respaldan {month.logged_t:2}. {month.largest_causes}."
    fix:
      en: Answer each cause in the table of reconciliation, and correct the totals or the dossier.
      es: Responda a cada causa de la tabla de conciliación, y corrija los totales o el expediente.
    never: [missing]
    setup: {set: {computed.totals_compared: [{logged_t: 100, reported_t: 100, rounding_t: 0.5}]}}
    examples:
      - {expect: pass, set: {computed.totals_compared.0.reported_t: 101}}
      - {expect: fail, set: {computed.totals_compared.0.reported_t: 101.005}}
      - {expect: fail, set: {computed.totals_compared.0.reported_t: 98.9}}
      - {expect: pass, set: {computed.totals_compared.0: {logged_t: 4.6, reported_t: 5, rounding_t: 0.5}}}

coverage:
  - source: *logs
    stage: verification
    summary:
      en: Reported totals multiply out, and meter logs stand behind them
      es: Los totales reportados cuadran y hay registros de medición que los respaldan
    rules: [totals/backed-by-logs, totals/multiply-out, totals/agree-with-logs]
