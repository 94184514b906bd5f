# Starting the following period, and comparing a verification with its validation.
started: {en: "The new period runs from {start} to {end}.", es: "El nuevo periodo va del {start} al {end}."}
started_first:
  en: "The first period starts on {start}. Give its last day."
  es: "El primer periodo empieza el {start}. Indique su último día."
cleared:
  en: "The log files, amounts and claim are blank. Statements to answer again: {count}."
  es: "Los archivos de registro, las cantidades y lo declarado quedan en blanco. Declaraciones por responder de nuevo: {count}."
retired:
  en: "Left out, as no longer in service: {ids}."
  es: "Se omite lo que ya no está en servicio: {ids}."
idle:
  en: "Still marked as not in use: {ids}. Change that if it worked in this period."
  es: "Sigue marcado como fuera de uso: {ids}. Cámbielo si operó en este periodo."

overlaps:
  cause:
    en: "The new period would start on {start}, but this one runs until {last}."
    es: "El nuevo periodo empezaría el {start}, pero este llega hasta el {last}."
  remedy: {en: Start it on a later day., es: Empiécelo en un día posterior.}
undated:
  cause:
    en: This dossier lacks the dates that the next period would follow.
    es: A este expediente le faltan las fechas a las que seguiría el próximo periodo.
  remedy: {en: Give its period first., es: Indique primero su periodo.}
not_a_validation:
  cause:
    en: '"{name}" is not a validation dossier of {protocol}.'
    es: '"{name}" no es un expediente de validación de {protocol}.'
  remedy:
    en: Name this project's validation dossier, or none.
    es: Indique el expediente de validación de este proyecto, o ninguno.
no_validation:
  cause:
    en: The folder has no single validation dossier with this protocol and project id.
    es: La carpeta no tiene un único expediente de validación con este protocolo e identificador de proyecto.
  remedy:
    en: Give both dossiers the same project id, or attach the validation dossier at its field.
    es: Dé a ambos expedientes el mismo identificador de proyecto, o adjunte el de validación en su campo.

list:
  period: {en: Period, es: Periodo}
  undated: {en: Verification without dates, es: Verificación sin fechas}
  open: {en: Open and mend, es: Abrir y corregir}
  next: {en: Next period, es: Siguiente periodo}
  first: {en: First period, es: Primer periodo}
  estimate: {en: estimate, es: estimación}
  earned: {en: Total of the periods that pass, es: Total de los periodos que cumplen}
  chart:
    en: tCO2e by period. A hollow bar does not pass yet.
    es: tCO2e por periodo. Una barra hueca aún no cumple.

sheet:
  lacks:
    en: Row {row} of the checks lacks its date, or its instrument's id or serial number. Give both in every row.
    es: A la fila {row} de las comprobaciones le falta la fecha, o el identificador o número de serie del instrumento. Indique ambos en cada fila.
  # Further names by which a cell's choice is known.
  choices:
    flow: {en: "flow meter, flowmeter", es: "flujo, caudal, medidor de flujo, medidor de caudal, flujómetro, caudalímetro"}
    methane: {en: "CH4, methane analyser, methane analyzer", es: "metano, analizador de metano"}
    flare_temperature: {en: flare thermocouple, es: "termopar del quemador, termopar de la antorcha, termopar de la tea, termocupla de la antorcha, termocupla de la tea"}
    electricity: {en: electricity meter, es: "medidor de electricidad, medidor eléctrico"}
    waste: {en: weighbridge, es: báscula}
    field_check: {en: field verification, es: "verificación en campo, verificación de campo, comprobación de campo"}
  # Further headings by which a column is known.
  headings:
    id: {en: "instrument, tag, meter, equipment", es: "instrumento, equipo, medidor, etiqueta, identificador, clave, código"}
    measures: {en: "quantity, variable, parameter, instrument type", es: "variable, magnitud, parámetro, tipo de instrumento, tipo de equipo"}
    model: {en: model, es: modelo}
    serial_number: {en: "serial, serial no, s/n", es: "serie, no. de serie, n.º de serie"}
    date: {en: "date, calibration date, date of calibration", es: "fecha, fecha de calibración, fecha de verificación"}
    kind: {en: "kind, type, activity", es: "tipo, actividad, servicio"}
    drift_percent: {en: "drift, error, deviation, as found", es: "desviación, deriva, error"}
    evidence: {en: "evidence, document", es: "evidencia, documento"}
