# Wording of the sheets, the spans and the waterfall.
format: 1
texts:
  flare_sheet: {en: "Hours: {device}", es: "Horas: {device}"}
  use_sheet: {en: "Days: {device}", es: "Días: {device}"}
  sheet_hour: {en: Hour, es: Hora}
  sheet_day: {en: Day, es: Día}

  cause_no_gas_record: {en: No flow or methane reading, es: Sin lectura de flujo o de metano}
  cause_not_running: {en: Device not running, es: Dispositivo fuera de operación}
  cause_no_running_record: {en: No record of operation, es: Sin registro de operación}
  cause_cold: {en: Flare not hot enough, es: Antorcha sin temperatura suficiente}
  cause_no_flame: {en: Flare without a flame, es: Antorcha sin llama}
  cause_no_flare_record: {en: No record of temperature or flame, es: Sin registro de temperatura o de llama}
  cause_no_exhaust_record: {en: No usable exhaust reading, es: Sin lectura válida del escape}
  cause_outside_specification:
    en: Flare not shown within its specification
    es: Antorcha sin constancia de cumplir su especificación
  cause_no_specification: {en: Flare without a specification, es: Antorcha sin especificación}
  cause_unburnt: {en: Unburnt in normal flaring, es: Sin quemar en operación normal}

  treatment_no_credit: {en: No credit, es: No se acredita}
  treatment_zero_efficiency: {en: Efficiency of 0, es: Eficiencia de 0}
  treatment_analysed_share: {en: Efficiency of 0 for that gas, es: Eficiencia de 0 para ese gas}
  treatment_lower_default: {en: Efficiency of 50 %, es: Eficiencia de 50 %}
  spans_note:
    en: >-
      The tonnes are all the methane that a span metered and did not destroy. Flares are judged by
      whole clock hours. Gas that went unmetered has no tonnes, and earns none.
    es: >-
      Las toneladas son todo el metano que se midió en el lapso y no se destruyó. Las antorchas se
      evalúan por horas de reloj completas. El gas que no se midió no suma toneladas ni se acredita.

  step_total_meter: {en: Not seen by the total meter, es: No registrado por el medidor general}
  step_baseline: {en: Destroyed without the project, es: Destruido aun sin el proyecto}
  step_electricity: {en: Electricity displaced, es: Electricidad desplazada}
  step_heat: {en: Heat displaced, es: Calor desplazado}
  step_project_emissions: {en: Electricity and fuel used, es: Electricidad y combustible consumidos}
