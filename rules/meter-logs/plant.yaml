# Readings that cannot be true or are unlikely, and what one part of a plant says against another.
format: 1
constants:
  flow_spike:
    value: {hours: 6, rows: 3, share: 0.05}
    title:
      en: Length, and share of the readings, from which Dictamen takes a flow above capacity to last
      es: Duración, y proporción de las lecturas, desde las que Dictamen da por sostenido un flujo sobre la capacidad
    source: &plant {section: {en: The plant, es: La planta}}
  held_reading:
    value: {hours: 4, rows: 6}
    title:
      en: Shortest unchanged stretch that Dictamen questions in a sensor that otherwise varies
      es: Tramo sin variación más corto que Dictamen cuestiona en un sensor que suele variar
    source: &patterns {section: {en: Patterns, es: Patrones}}
  meter_at_rest:
    value: {share: 0.01, nm3_per_h: 10}
    title:
      en: Share of capacity, and flow, below both of which Dictamen does not question steady readings
      es: Proporción de la capacidad, y flujo, bajo los cuales Dictamen no cuestiona lecturas constantes
    source: *patterns
  lasting_hours:
    value: 1
    unit: h
    title:
      en: Time from which Dictamen questions a reading that cannot be true or is unlikely
      es: Tiempo desde el que Dictamen cuestiona una lectura imposible o improbable
    source: *patterns
  warm_flare_c:
    value: 200
    unit: °C
    title:
      en: Temperature below which an unchanging thermocouple is only a cold flare
      es: Temperatura bajo la cual un termopar sin variación solo indica un quemador frío
    source: *patterns
  thermocouple_top_c:
    value: 1300
    unit: °C
    title:
      en: Reading that Dictamen takes for the top of a thermocouple's scale
      es: Lectura que Dictamen toma por el tope de escala de un termopar
    source: *patterns
  exhaust_air_oxygen:
    value: 0.2
    title:
      en: Oxygen from which Dictamen takes an exhaust reading for air
      es: Oxígeno desde el que Dictamen toma por aire una lectura del escape
    source: *patterns
  exhaust_no_oxygen:
    value: 0.001
    title:
      en: Oxygen up to which Dictamen takes an exhaust reading for the noise of an analyser that is off
      es: Oxígeno hasta el que Dictamen toma una lectura del escape por ruido de un analizador apagado
    source: *patterns
  richest_raw_gas:
    value: 0.7
    title:
      en: Most methane that Dictamen expects in raw landfill gas
      es: Máximo de metano que Dictamen espera en el biogás crudo
    source: *patterns
  repeated_rows:
    value: 3
    title:
      en: Fewest equal rows in a row, again and again, that Dictamen takes for coarse data
      es: Mínimo de filas iguales seguidas, una y otra vez, que Dictamen toma por datos menos frecuentes
    source: *patterns
  header_tolerance:
    value: 0.05
    title:
      en: Dictamen's allowance for meter error between the lines and the header
      es: Margen de Dictamen por error de medición entre las líneas y el cabezal
    source: *plant
  most_above_header:
    value: 0.01
    title:
      en: Share of the gas beyond the header's from which Dictamen asks for an explanation
      es: Proporción del biogás sobre el del cabezal desde la que Dictamen pide una explicación
    source: *plant

symbols:
  reading_patterns: {title: {en: Readings examined, es: Lecturas examinadas}}
  untrue_stretches: {title: {en: Stretches that cannot be true, es: Tramos que no pueden ser ciertos}}
  untrue_readings: {title: {en: Readings that cannot be true, es: Lecturas que no pueden ser ciertas}}
  rich_stretches: {title: {en: Stretches too rich in methane, es: Tramos con demasiado metano}}
  repeated_rows: {title: {en: Rows in runs of equal readings, es: Filas en series de lecturas iguales}}
  spikes: {title: {en: Readings above capacity, es: Lecturas sobre la capacidad}}
  highest_spike: {title: {en: Highest of them, es: La mayor de ellas}, unit: Nm3/h}
  gas_lines: {title: {en: Metered lines, es: Líneas con medidor}}
  same_meter_as: {title: {en: Lines with the same flow meter, es: Líneas con el mismo medidor de flujo}}
  same_sign_as: {title: {en: Devices with the same record of operation, es: Dispositivos con el mismo registro de operación}}
  unserved_days: {title: {en: Days with gas and no instrument in service, es: Días con biogás y sin instrumento en servicio}}
  unserved_quantities: {title: {en: Quantities without an instrument, es: Variables sin instrumento}}
  named_days: {title: {en: Days, es: Días}}
  compared_headers: {title: {en: Header, es: Cabezal}}
  days_above_header: {title: {en: Days on which the lines exceed the header, es: Días en que las líneas superan al cabezal}}
  gas_above_header: {title: {en: Gas beyond the header's on those days, es: Biogás sobre el del cabezal en esos días}, unit: Nm3}
  share_above_header: {title: {en: Its share of all the lines' gas, es: Su proporción en todo el biogás de las líneas}}
  header_is_a_sum: {title: {en: The header equals the sum of the lines, es: El cabezal es igual a la suma de las líneas}}
  excess_deducted: {title: {en: The protocol deducts any excess, es: El protocolo deduce todo exceso}}
  excluded_spans: {title: {en: Excluded spans, es: Lapsos excluidos}}
  excluded_from: {title: {en: From, es: Desde}}
  excluded_until: {title: {en: Until, es: Hasta}}
  excluded_because: {title: {en: Reason, es: Motivo}}
  touches_a_log: {title: {en: It names a quantity that is logged, es: Nombra una variable que se registra}}
  overdue: {title: {en: A check is overdue, es: Hay una comprobación vencida}}

questions:
  readings_explained:
    question:
      en: Do the site's records show that the readings in question are real, although they look stuck or out of scale?
      es: ¿Muestran los registros del sitio que las lecturas cuestionadas son reales, aunque parezcan trabadas o fuera de escala?
    cues: {en: [thermocouple, sensor, reading, maintenance], es: [termopar, sensor, lectura, mantenimiento]}
  header_difference_explained:
    question:
      en: Is it shown that the lines' meters are right on the days when they read more gas than the header?
      es: ¿Se demuestra que los medidores de las líneas son correctos los días en que marcan más biogás que el cabezal?
    cues: {en: [header, total meter, difference, calibrat], es: [cabezal, medidor general, diferencia, calibra]}

rules:
  - id: meter-logs/true-readings
    title:
      en: Readings that cannot be true are excluded or explained
      es: Las lecturas que no pueden ser ciertas se excluyen o se explican
    source: *patterns
    test: meter-data
    stage: verification
    basis: computed
    for_each: computed.reading_patterns
    as: log
    require: log.untrue_stretches == 0 or affirmed('readings_explained')
    reading: plant-untrue-readings
    message:
      en: "Stretches of readings that cannot be true, neither excluded nor explained: {log.untrue_stretches}."
      es: "Tramos de lecturas que no pueden ser ciertas, sin excluir ni explicar: {log.untrue_stretches}."
    causes: log.untrue_readings
    fix:
      en: >-
        If the sensor had failed, list each span under exclusions. If the readings are real, affirm
        readings_explained with the records that show it.
      es: >-
        Si el sensor falló, declare cada lapso en exclusions. Si las lecturas son reales, afirme
        readings_explained con los registros que lo demuestren.
    setup: {set: {computed.reading_patterns: [{untrue_stretches: 1}]}}
    examples:
      - {expect: pass, set: {computed.reading_patterns: [{untrue_stretches: 0}]}}
      - {expect: fail, set: {statements.readings_explained: {answer: "no"}}}
      - {expect: missing}

  - id: meter-logs/raw-gas
    title: {en: The methane is that of raw landfill gas, es: El metano corresponde al de un biogás crudo}
    source: *patterns
    test: meter-data
    stage: verification
    severity: advisory
    for_each: computed.reading_patterns
    as: log
    require: log.rich_stretches == 0
    message:
      en: >-
        Methane stays above {constants.richest_raw_gas:%} while gas flows (stretches:
        {log.rich_stretches}). Landfill gas is about half methane. The figures take it as logged.
      es: >-
        El metano se mantiene sobre {constants.richest_raw_gas:%} mientras fluye el biogás (tramos:
        {log.rich_stretches}). El biogás de un relleno tiene cerca de la mitad. Los cálculos lo toman tal como se registró.
    fix:
      en: Check the analyser's span and that the column is the right one.
      es: Revise el ajuste del analizador y que la columna sea la correcta.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.reading_patterns: [{rich_stretches: 0}]}}
      - {expect: fail, set: {computed.reading_patterns: [{rich_stretches: 1}]}}

  - id: meter-logs/own-step
    title: {en: Each row holds a reading of its own, es: Cada fila contiene una lectura propia}
    source: *patterns
    test: meter-data
    stage: verification
    severity: advisory
    for_each: computed.reading_patterns
    as: log
    require: log.repeated_rows == 0
    message:
      en: >-
        Over {log.repeated_rows} rows a reading changes only at regular steps, as if less frequent
        readings had been copied down. The log may be coarser than its rows suggest.
      es: >-
        A lo largo de {log.repeated_rows} filas una lectura solo cambia a pasos regulares, como si se
        hubieran repetido lecturas menos frecuentes. El registro puede ser menos fino de lo que aparenta.
    fix:
      en: Compare with the logger's own export, and give that.
      es: Compare con la exportación original del registrador, y aporte esa.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.reading_patterns: [{repeated_rows: 0}]}}
      - {expect: fail, set: {computed.reading_patterns: [{repeated_rows: 1}]}}

  - id: meter-logs/no-spikes
    title: {en: The flow has no spikes above capacity, es: El flujo no tiene picos sobre la capacidad}
    source: *plant
    test: meter-data
    stage: verification
    severity: advisory
    for_each: computed.reading_patterns
    as: log
    require: log.spikes == 0
    reading: plant-spikes
    message:
      en: "Readings briefly above capacity: {log.spikes}, up to {log.highest_spike:1} Nm3/h. Each is cut to the capacity."
      es: "Lecturas brevemente sobre la capacidad: {log.spikes}, de hasta {log.highest_spike:1} Nm3/h. Cada una se recorta a la capacidad."
    fix:
      en: Look at those rows. If they are a fault of the meter, list them under exclusions.
      es: Revise esas filas. Si son una falla del medidor, declárelas en exclusions.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.reading_patterns: [{spikes: 0}]}}
      - {expect: fail, set: {computed.reading_patterns: [{spikes: 1}]}}

  - id: meter-logs/own-meter
    title: {en: Its flow meter measures no other line, es: Su medidor de flujo no mide otra línea}
    source: *plant
    test: meter-data
    stage: verification
    for_each: computed.gas_lines
    as: line
    require: len(line.same_meter_as) == 0
    message:
      en: Its flow meter is also that of {line.same_meter_as}, at the same time, so the same gas is counted twice.
      es: Su medidor de flujo es también el de {line.same_meter_as}, al mismo tiempo, por lo que el mismo biogás se cuenta dos veces.
    fix:
      en: >-
        If one meter feeds both, describe it once under lines, with the devices that it feeds. If each
        has its own, list both meters.
      es: >-
        Si un medidor alimenta a ambos, descríbalo una vez en lines, con los dispositivos que alimenta.
        Si cada uno tiene el suyo, declare los dos medidores.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.gas_lines: [{same_meter_as: []}]}}
      - {expect: fail, set: {computed.gas_lines: [{same_meter_as: [engine]}]}}

  - id: meter-logs/own-operation
    title: {en: The device has its own record of operation, es: El dispositivo tiene su propio registro de operación}
    source: *plant
    test: meter-data
    stage: verification
    severity: advisory
    for_each: computed.reading_patterns
    as: log
    require: len(log.same_sign_as) == 0
    message:
      en: Its operation is read from the same column as that of {log.same_sign_as}, so a stop of one of them would not show.
      es: Su operación se lee de la misma columna que la de {log.same_sign_as}, por lo que no se vería el paro de uno solo.
    fix:
      en: Map each device to its own column.
      es: Asigne a cada dispositivo su propia columna.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.reading_patterns: [{same_sign_as: []}]}}
      - {expect: fail, set: {computed.reading_patterns: [{same_sign_as: [engine]}]}}

  - id: meter-logs/instrument-in-service
    title:
      en: An instrument was in service on every day that gas flowed
      es: Hubo un instrumento en servicio todos los días en que fluyó biogás
    source: *plant
    test: meter-data
    stage: verification
    for_each: computed.gas_lines
    as: line
    require: line.unserved_days == 0
    message:
      en: "Gas flowed with none of its listed instruments in service ({line.unserved_quantities}): {line.named_days}."
      es: "Fluyó biogás sin ninguno de sus instrumentos declarados en servicio ({line.unserved_quantities}): {line.named_days}."
    fix:
      en: Correct the instruments' days in service, or list the one that served on those days.
      es: Corrija los días en servicio de los instrumentos, o declare el que sirvió esos días.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.gas_lines: [{unserved_days: 0}]}}
      - {expect: fail, set: {computed.gas_lines: [{unserved_days: 1}]}}

  - id: meter-logs/header-by-day
    title:
      en: On no day do the lines meter more gas than the header
      es: Ningún día miden las líneas más biogás que el cabezal
    source: *plant
    test: meter-data
    stage: verification
    severity: advisory
    for_each: computed.compared_headers
    as: header
    require: header.days_above_header == 0
    reading: plant-header
    message: &above
      en: >-
        The lines meter over {constants.header_tolerance:%} more gas than the header on these days:
        {header.named_days}. The excess is {header.gas_above_header:0} Nm3, {header.share_above_header:%1} of their gas.
      es: >-
        Las líneas miden más de {constants.header_tolerance:%} de biogás por encima del cabezal en estos días:
        {header.named_days}. El exceso es de {header.gas_above_header:0} Nm3, el {header.share_above_header:%1} de su biogás.
    fix:
      en: Find which meter is wrong on those days, and list its check or exclude its readings.
      es: Averigüe qué medidor falla esos días, y declare su comprobación o excluya sus lecturas.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.compared_headers: [{days_above_header: 0}]}}
      - {expect: fail, set: {computed.compared_headers: [{days_above_header: 1}]}}

  - id: meter-logs/within-header
    title:
      en: The gas credited did pass the header, or the difference is explained
      es: El biogás acreditado pasó por el cabezal, o se explica la diferencia
    source: *plant
    test: meter-data
    stage: verification
    basis: computed
    for_each: computed.compared_headers
    as: header
    applies: not header.excess_deducted
    require: header.share_above_header <= constants.most_above_header or affirmed('header_difference_explained')
    reading: plant-header
    message: *above
    fix:
      en: >-
        List the check or the exclusion that corrects the meter at fault. If the header is the one that
        reads low, affirm header_difference_explained with the evidence.
      es: >-
        Declare la comprobación o la exclusión que corrige el medidor que falla. Si es el cabezal el que
        lee de menos, afirme header_difference_explained con la evidencia.
    setup: {set: {computed.compared_headers: [{excess_deducted: false, share_above_header: 0.01001}]}}
    examples:
      - {expect: pass, set: {computed.compared_headers: [{excess_deducted: false, share_above_header: 0.01}]}}
      - {expect: fail, set: {statements.header_difference_explained: {answer: "no"}}}
      - {expect: missing}
      - {expect: not_applicable, set: {computed.compared_headers: [{excess_deducted: true}]}}

  - id: meter-logs/header-measured
    title: {en: The header has readings of its own, es: El cabezal tiene lecturas propias}
    source: *plant
    test: meter-data
    stage: verification
    severity: advisory
    for_each: computed.compared_headers
    as: header
    require: not header.header_is_a_sum
    message:
      en: Its flow equals the sum of the lines row by row, as no real meter does. It then confirms nothing.
      es: Su flujo es igual a la suma de las líneas fila por fila, algo que no hace ningún medidor real. Así no confirma nada.
    fix:
      en: Give the export of the header's own meter.
      es: Aporte la exportación del propio medidor del cabezal.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.compared_headers: [{header_is_a_sum: false}]}}
      - {expect: fail, set: {computed.compared_headers: [{header_is_a_sum: true}]}}

  - id: meter-logs/exclusion-complete
    title:
      en: The excluded span has its start, end and reason, and names readings that are logged
      es: El lapso excluido tiene inicio, fin y motivo, y nombra lecturas que se registran
    source: *plant
    test: meter-data
    stage: verification
    for_each: computed.excluded_spans
    as: span
    require: span.touches_a_log and given(span.excluded_from) and given(span.excluded_until) and given(span.excluded_because)
    reading: plant-exclusions
    message:
      en: No log of the devices that it names holds that quantity, so nothing was excluded.
      es: Ningún registro de los dispositivos que nombra contiene esa variable, por lo que no se excluyó nada.
    fix:
      en: Give its start, end and reason, and name the device, line or header that logs the quantity.
      es: Indique su inicio, fin y motivo, y nombre el dispositivo, la línea o el cabezal que registra la variable.
    examples:
      - {expect: pass, set: {computed.excluded_spans: [{touches_a_log: true, excluded_from: a, excluded_until: b, excluded_because: c}]}}
      - {expect: fail, set: {computed.excluded_spans: [{touches_a_log: false}]}}
      - {expect: missing, set: {computed.excluded_spans: [{touches_a_log: true, excluded_from: a, excluded_until: b}]}}

coverage:
  - source: *plant
    stage: verification
    summary:
      en: The lines, the header and the instruments agree with one another
      es: Las líneas, el cabezal y los instrumentos concuerdan entre sí
    rules:
      [meter-logs/no-spikes, meter-logs/own-meter, meter-logs/own-operation,
       meter-logs/instrument-in-service, meter-logs/header-by-day,
       meter-logs/within-header, meter-logs/header-measured, meter-logs/exclusion-complete]
  - source: *patterns
    stage: verification
    summary: {en: Readings can be true, es: Las lecturas pueden ser ciertas}
    rules: [meter-logs/true-readings, meter-logs/raw-gas, meter-logs/own-step]
