# Why a line's gas was unpaid, corrected or filled in, and what was done about it.
format: 1
texts:
  plant_cause_out_of_service: &out {en: Device not in service, es: Dispositivo fuera de servicio}
  plant_cause_off: &off {en: Device not operating, es: Dispositivo sin operar}
  plant_cause_no_flame: &flame {en: No flame, es: Sin llama}
  plant_cause_temperature: &temperature {en: Temperature outside the specification, es: Temperatura fuera de especificación}
  plant_cause_flow_range: &range {en: Flow outside the specification, es: Flujo fuera de especificación}
  plant_cause_no_record: &record {en: No record of operation, es: Sin registro de operación}
  plant_cause_absent: {en: No rows, es: Sin filas}
  plant_cause_no_readings: {en: Flow and methane both missing, es: Faltan el flujo y el metano}
  plant_cause_no_flow: {en: Flow missing, es: Falta el flujo}
  plant_cause_no_methane: {en: Methane missing, es: Falta el metano}
  plant_cause_no_sample: {en: No methane sample, es: Sin muestra de metano}
  plant_cause_long_gap: {en: Gap of more than a week, es: Vacío de más de una semana}
  plant_cause_unusual_gap: {en: Gap during unusual operation, es: Vacío durante una operación anormal}
  plant_cause_isolated_gap: {en: Gap without readings around it, es: Vacío sin lecturas alrededor}
  plant_cause_excluded: &excluded {en: Readings excluded, es: Lecturas excluidas}
  plant_cause_capped: *excluded
  plant_cause_drift_flow: {en: Flow meter read high, es: El medidor de flujo leía de más}
  plant_cause_drift_methane: {en: Analyser read high, es: El analizador leía de más}
  plant_cause_drift_gas_pressure: {en: Pressure sensor read high, es: El sensor de presión leía de más}
  plant_cause_drift_gas_temperature: {en: Gas thermometer read low, es: El termómetro del gas leía de menos}
  plant_cause_late: &late {en: Late calibration, es: Calibración tardía}
  plant_cause_moisture: &moisture {en: Water vapour in the gas, es: Vapor de agua en el biogás}
  plant_cause_hours_run: &hours {en: Gas beyond the hours run, es: Biogás fuera de las horas de operación}
  plant_cause_capacity: &capacity {en: Flow above the capacity running, es: Flujo sobre la capacidad en operación}

  plant_method_none: {en: No credit, es: Sin crédito}
  plant_method_header: {en: No reading of the header, es: Sin lectura del cabezal}
  plant_method_downtime: {en: No credit from the reading before, es: Sin crédito desde la lectura anterior}
  plant_method_drift: {en: "Divided by {divisor}", es: "Dividido entre {divisor}"}
  plant_method_late: {en: "Moved {percent} % against the project", es: "Ajustado {percent} % en contra del proyecto"}
  plant_method_mean: {en: "Mean of {hours} h each side", es: "Promedio de {hours} h a cada lado"}
  plant_method_limit:
    en: "Lower {percent} % limit of {hours} h each side"
    es: "Límite inferior al {percent} % de {hours} h a cada lado"
  plant_method_capped: {en: "The lower of what is left and what was logged", es: "El menor entre lo que queda y lo registrado"}
  plant_method_moisture: {en: Brought to a dry basis, es: Llevado a base seca}
  plant_method_hours_run: {en: No credit for the excess hours, es: Sin crédito por las horas sobrantes}
  plant_method_capacity: {en: Cut to the capacity, es: Recortado a la capacidad}
  plant_spans_note:
    en: >-
      The effect is on the metered methane, before efficiency and discounts. Rows that lack flow or
      methane have none metered, so leaving them out takes nothing off.
    es: >-
      El efecto es sobre el metano medido, antes de la eficiencia y los descuentos. Las filas sin
      flujo o sin metano no tienen metano medido, por lo que excluirlas no resta nada.

  plant_step_out_of_service: *out
  plant_step_off: *off
  plant_step_no_flame: *flame
  plant_step_temperature: *temperature
  plant_step_flow_range: *range
  plant_step_no_record: *record
  plant_step_no_data: {en: Last reading before missing data, es: Última lectura antes de datos faltantes}
  plant_step_excluded: *excluded
  plant_step_drift: {en: Drift corrected, es: Corrección por desviación}
  plant_step_late: *late
  plant_step_moisture: *moisture
  plant_step_filled: {en: Gaps filled, es: Vacíos sustituidos}
  plant_step_hours_run: *hours
  plant_step_capacity: *capacity

  plant_loss: {en: "{cause} ({subject}), {tonnes} tCO2e", es: "{cause} ({subject}), {tonnes} tCO2e"}
  plant_loss_estimated: {en: "{cause} ({subject}), about {tonnes} tCO2e", es: "{cause} ({subject}), unas {tonnes} tCO2e"}
  plant_loss_unexplained:
    en: "the claim's own totals, factors or deductions, for {tonnes} tCO2e that no loss in the logs explains"
    es: "los totales, factores o deducciones de lo declarado, por {tonnes} tCO2e que ninguna pérdida en los registros explica"

  untrue_flow: {en: the flow, es: el flujo}
  untrue_methane: {en: the methane, es: el metano}
  untrue_flare_temperature: {en: the flare's temperature, es: la temperatura del quemador}
  untrue_exhaust_oxygen: {en: the exhaust, es: el escape}
  untrue_exhaust_methane: {en: the methane in the exhaust, es: el metano del escape}
  untrue_power: {en: the power, es: la potencia}
  untrue_counter:
    en: "{quantity} only rises from {start} to {end}, like a counter of energy"
    es: "{quantity} solo aumenta entre {start} y {end}, como un contador de energía"
  untrue_held: {en: "{quantity} never changes from {start} to {end}", es: "{quantity} no varía entre {start} y {end}"}
  untrue_top_of_scale:
    en: "{quantity} is at the top of its scale from {start} to {end}"
    es: "{quantity} está en el tope de su escala entre {start} y {end}"
  untrue_no_exhaust:
    en: "{quantity} reads as air, or has no oxygen, from {start} to {end}"
    es: "{quantity} marca aire, o no tiene oxígeno, entre {start} y {end}"
