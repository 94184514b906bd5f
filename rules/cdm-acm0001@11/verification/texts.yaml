# Wording of the sheets, the spans and the waterfall.
format: 1
texts:
  flare_sheet: {en: "Hours: {device}", es: "Horas: {device}"}
  use_sheet: {en: "Days: {device}", es: "Días: {device}"}
  sheet_hour: {en: Hour, es: Hora}
  sheet_day: {en: Day, es: Día}

  cause_cold: {en: Flare not hot enough, es: Antorcha sin temperatura suficiente}
  cause_unlit: {en: Flare without a flame, es: Antorcha sin llama}
  cause_no_flare_record: {en: No record of temperature or flame, es: Sin registro de temperatura o de llama}
  cause_no_exhaust_record: {en: No usable exhaust reading, es: Sin lectura válida del escape}
  cause_outside_specification:
    en: Flare not shown within its specification
    es: Antorcha sin constancia de cumplir su especificación
  cause_no_specification: {en: Flare without a specification, es: Antorcha sin especificación}
  step_hourly_means: {en: Hourly means in place of rows, es: Medias horarias en lugar de filas}
  step_unburnt: {en: Unburnt in normal flaring, es: Sin quemar en operación normal}

  treatment_zero_efficiency: {en: Efficiency of 0, es: Eficiencia de 0}
  treatment_analysed_share: {en: Efficiency of 0 for that gas, es: Eficiencia de 0 para ese gas}
  treatment_lower_default: {en: Efficiency of 50 %, es: Eficiencia de 50 %}

  step_total_meter: {en: Not seen by the total meter, es: No registrado por el medidor general}
  step_baseline: {en: Destroyed without the project, es: Destruido aun sin el proyecto}
  step_electricity: {en: Electricity displaced, es: Electricidad desplazada}
  step_heat: {en: Heat displaced, es: Calor desplazado}
  step_energy_meters: {en: Energy meters corrected, es: Corrección de los medidores de energía}
  step_project_emissions: {en: Electricity and fuel used, es: Electricidad y combustible consumidos}
