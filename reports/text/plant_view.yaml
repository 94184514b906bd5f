# The plant's diagram, its instruments, and the days that a workbook re-performs.
key:
  valid: {en: In service, es: En servicio}
  overdue: {en: In service with a check overdue, es: En servicio con la comprobación vencida}
  corrected: {en: Readings corrected, es: Lecturas corregidas}
  device: {en: Device in service, es: Dispositivo en servicio}
  calibration: {en: Calibration, es: Calibración}
  field_check: {en: Field check, es: Comprobación en campo}
  replacement: {en: Replacement, es: Reemplazo}
  beyond: {en: " beyond the limit", es: " fuera del límite"}

diagram: {en: "Header, lines, devices and instruments", es: "Cabezal, líneas, dispositivos e instrumentos"}
diagram_note:
  en: Drawn from the dossier; compare it with the site. A dashed device took no gas in the period.
  es: Trazado a partir del expediente; compárelo con el sitio. Un dispositivo con línea discontinua no recibió biogás en el periodo.
unplaced: {en: "Instruments that name no device or line: {names}.", es: "Instrumentos que no indican dispositivo ni línea: {names}."}
header: {en: Header, es: Cabezal}
unmetered: {en: No log, es: Sin registro}
own_meter: {en: Own meter, es: Medidor propio}
totals_only: {en: Reported totals only, es: Solo totales reportados}
no_flow_log: {en: No log of its flow, es: Sin registro de su flujo}
methane_from: {en: "Methane from {source}", es: "Metano de {source}"}
methane_sampled: {en: Methane from samples, es: Metano por muestras}
logged_every: {en: "{names}: every {step}", es: "{names}: cada {step}"}
earlier: {en: From before the project, es: Anterior al proyecto}
no_type: {en: Type not given, es: Tipo sin indicar}
capacity: {en: "{flow} Nm3/h", es: "{flow} Nm3/h"}
standby: {en: Standby, es: De respaldo}
portable: {en: portable, es: portátil}
spare: {en: spare, es: de repuesto}
from: {en: "from {day}", es: "desde el {day}"}
until: {en: "until {day}", es: "hasta el {day}"}
from_until: {en: "{first} to {last}", es: "del {first} al {last}"}
throughout: {en: throughout, es: todo el periodo}

timeline: {en: Service and checks over the period, es: Servicio y comprobaciones durante el periodo}
timeline_note:
  en: The nearest check before and after the period stands in each margin, which is not to scale.
  es: La comprobación más cercana antes y después del periodo figura en cada margen, que no está a escala.
instruments: {en: Instruments, es: Instrumentos}
instruments_note:
  en: An instrument serves on the days when it was in service and gas flowed. The findings say what each remark means for the opinion.
  es: Un instrumento sirve los días en que estuvo en servicio y fluyó biogás. Los hallazgos indican qué implica cada observación para el dictamen.
checks: {en: Calibrations and checks, es: Calibraciones y comprobaciones}
column:
  instrument: {en: Instrument, es: Instrumento}
  measures: {en: Measures, es: Mide}
  serves: {en: At, es: En}
  served: {en: Served, es: Sirvió}
  last: {en: Last calibration, es: Última calibración}
  due: {en: Next due, es: Próxima}
  standing: {en: Remarks, es: Observaciones}
  date: {en: Date, es: Fecha}
  kind: {en: Kind, es: Tipo}
  drift: {en: Drift, es: Desviación}
  limit: {en: Limit, es: Límite}
  outcome: {en: Outcome, es: Resultado}
  record: {en: Record, es: Constancia}
standing:
  unused: {en: Gave no readings, es: No dio lecturas}
  unscheduled: {en: The protocol sets it no checks, es: El protocolo no le fija comprobaciones}
  no_checks: {en: Checks not given, es: Comprobaciones sin indicar}
  uncalibrated: {en: No calibration before use, es: Sin calibración previa al uso}
  no_interval: {en: No interval given, es: Intervalo sin indicar}
  overdue: {en: "Days overdue: {count}", es: "Días con la comprobación vencida: {count}"}
  beyond: {en: "Checks beyond the limit: {count}", es: "Comprobaciones fuera del límite: {count}"}
  corrected: {en: "Days corrected: {count}", es: "Días corregidos: {count}"}
  in_date: {en: In date, es: Vigente}
outcome:
  within: {en: Within the limit, es: Dentro del límite}
  beyond: {en: Beyond the limit, es: Fuera del límite}
see_instruments: {en: See the table of instruments, es: Vea la tabla de instrumentos}

span:
  estimated: {en: At stake, es: En juego}
  value: {en: Value substituted (Nm3/h or %), es: Valor sustituto (Nm3/h o %)}
  count: {en: Readings behind it, es: Lecturas en que se basa}
  deviation: {en: Their standard deviation, es: Su desviación estándar}
  filled:
    en: "{method}: {value} {unit}, from {count} readings with a deviation of {deviation}"
    es: "{method}: {value} {unit}, de {count} lecturas con desviación de {deviation}"
  note:
    en: Where readings are missing, what is at stake is estimated from the line's mean flow and methane.
    es: Donde faltan lecturas, lo que está en juego se estima con el flujo y el metano medios de la línea.

day_outside:
  cause: {en: "{day} is not a day of the period, {first} to {last}.", es: "{day} no es un día del periodo, del {first} al {last}."}
  remedy: {en: Pick days within it., es: Elija días comprendidos en él.}
day_without_logs:
  cause:
    en: No day can be re-performed, since no line has readable logs of flow and methane.
    es: No se puede recalcular ningún día, porque ninguna línea tiene registros legibles de flujo y metano.
  remedy: {en: "Complete the logs, or pick no day.", es: Complete los registros o no elija ningún día.}
day_needs_workbook:
  en: --day goes with a workbook, as in --output check.xlsx.
  es: --day requiere un libro, como en --output revision.xlsx.
too_many_days:
  cause: {en: These days have more readings than a worksheet has rows., es: Estos días tienen más lecturas que filas una hoja de cálculo.}
  remedy: {en: Pick fewer days., es: Elija menos días.}
days:
  title: {en: Days re-performed, es: Días recalculados}
  note:
    en: Each total comes live from the line's intervals, and those from its raw rows. Change a reading there and the difference shows here.
    es: Cada total sale, con fórmulas, de los intervalos de la línea, y estos de sus filas originales. Cambie allí una lectura y la diferencia aparece aquí.
  picked: {en: Picked, es: Elegido}
  most_changed: {en: Most changed by the rules, es: El más ajustado por las reglas}
  drawn: {en: Drawn by a seed from the logs, es: Sorteado con una semilla de los registros}
  filled_flow: {en: Flow substituted, es: Flujo sustituido}
  filled_methane: {en: Methane substituted, es: Metano sustituido}
  sampled: {en: Methane from a sample, es: Metano de una muestra}
  over_capacity: {en: Cut to the capacity, es: Limitado a la capacidad}
  state:
    at_rest: {en: "At rest: taken as zero", es: "En reposo: se toma como cero"}
    blank: {en: No reading, es: Sin lectura}
    unreadable: {en: "A word or a code, not a reading", es: "Una palabra o un código, no una lectura"}
    impossible: {en: Impossible, es: Imposible}
    bad_quality: {en: Bad by its quality column, es: Mala según su columna de calidad}
    conflict: {en: Contradicted by another row, es: Contradicha por otra fila}
  column:
    line: {en: Line, es: Línea}
    day: {en: Day, es: Día}
    reason: {en: Why this day, es: Por qué este día}
    gas: {en: Gas (Nm3), es: Biogás (Nm3)}
    methane: {en: "Methane, row by row (Nm3)", es: "Metano, fila por fila (Nm3)"}
    mean: {en: Mean methane fraction, es: Fracción media de metano}
    by_mean: {en: Gas times mean methane (Nm3), es: Biogás por metano medio (Nm3)}
    gas_taken: {en: Gas that Dictamen took (Nm3), es: Biogás que tomó Dictamen (Nm3)}
    methane_taken: {en: Methane that Dictamen took (Nm3), es: Metano que tomó Dictamen (Nm3)}
    gas_difference: {en: Difference in gas, es: Diferencia de biogás}
    methane_difference: {en: Difference in methane, es: Diferencia de metano}
intervals:
  title: {en: "Intervals {line}", es: "Intervalos {line}"}
  note:
    en: "Yellow cells are given by the protocol's rules: corrections, substitutes, and cuts that look beyond the interval. The last columns are 1 while a device is at work."
    es: "Las celdas amarillas las dan las reglas del protocolo: correcciones, sustituciones y recortes que miran más allá del intervalo. Las últimas columnas valen 1 mientras un dispositivo opera."
  start: {en: From, es: Desde}
  begins: {en: Hours into the day, es: Horas desde medianoche}
  hours: {en: Hours, es: Horas}
  logged_flow: {en: Flow logged (Nm3/h), es: Flujo registrado (Nm3/h)}
  flow_factor: {en: Correction, es: Corrección}
  other_flow: {en: Flow put in its place, es: Flujo sustituto}
  flow: {en: Flow used (Nm3/h), es: Flujo usado (Nm3/h)}
  logged_methane: {en: Methane logged, es: Metano registrado}
  methane_factor: {en: Correction, es: Corrección}
  other_methane: {en: Methane put in its place, es: Metano sustituto}
  methane: {en: Methane used, es: Metano usado}
  by_operation: {en: Share with devices at work, es: Parte con dispositivos en operación}
  by_rules: {en: Share left by other rules, es: Parte que dejan otras reglas}
  gas_nm3: {en: Gas (Nm3), es: Biogás (Nm3)}
  methane_nm3: {en: Methane (Nm3), es: Metano (Nm3)}
  remark: {en: Why, es: Motivo}
  capacity: {en: "{device}: capacity (Nm3/h)", es: "{device}: capacidad (Nm3/h)"}
raw:
  title: {en: "Raw rows {line}", es: "Filas {line}"}
  note:
    en: Each reading as its file has it, with its row there, and its conversion.
    es: Cada lectura tal como está en su archivo, con su fila en él, y su conversión.
  quantity: {en: Quantity, es: Variable}
  owner: {en: Of, es: De}
  file: {en: File, es: Archivo}
  line: {en: Row, es: Fila}
  start: {en: From, es: Desde}
  begins: {en: Hours into the day, es: Horas desde medianoche}
  hours: {en: Hours, es: Horas}
  written: {en: As written, es: Tal como se escribió}
  unit: {en: Unit, es: Unidad}
  factor: {en: Factor, es: Factor}
  offset: {en: Plus, es: Más}
  other: {en: Totaliser at the other end, es: Totalizador en el otro extremo}
  temperature: {en: Gas temperature (°C), es: Temperatura del gas (°C)}
  pressure: {en: Gas pressure (kPa), es: Presión del gas (kPa)}
  value: {en: Converted, es: Convertida}
  lowest: {en: At work from, es: Opera desde}
  highest: {en: At work up to, es: Opera hasta}
  working: {en: At work, es: En operación}
  remark: {en: Remark, es: Observación}
