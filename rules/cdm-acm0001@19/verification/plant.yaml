# How the plant is metered, and what each line earns.
format: 1
constants:
  plant_policy:
    value:
      enclosed_flare: {signs: [flame], within_specification: true}
      open_flare: {signs: [flame]}
      burner: {signs: [running, power, hours_run, flame], all_hour: [flame]}
      delivery: {signs: [running]}
      bands:
        - {under_hours: 6, window_hours: 4}
        - {up_to_hours: 24, window_hours: 24, confidence: 0.95}
        - {up_to_hours: 168, window_hours: 72, confidence: 0.95}
      normal_operation_tolerance: 0.2
      methane_lasts_minutes: $longest_recording_interval_minutes
      dry_gas_mg_per_nm3: 50000
      renewed_by: [calibration, replacement]
      corrected: [flow, methane, gas_pressure, gas_temperature, flare_temperature, exhaust_oxygen, exhaust_methane]
      drift_tolerance_percent: 5
      own_tolerance: true
      late_calibration: corrected
      needs_header: false
      header_excess: explained
    title: {en: How the plant is judged, es: Cómo se evalúa la planta}
    source: {section: {en: "Pages 89, 90, 126 and 172", es: "Páginas 89, 90, 126 y 172"}}

symbols:
  MD_flared:
    symbol: F_CH4_flared
    title: {en: Methane destroyed by flaring, es: Metano destruido en antorcha}
    unit: tCH4
    source: &equation-4 {section: {en: Equation 4 (page 89), es: Ecuación 4 (página 89)}}
  F_CH4_sent:
    title: {en: Methane sent to the flare, es: Metano enviado a la antorcha}
    unit: tCH4
    source: *equation-4
  MD_electricity:
    symbol: F_CH4_EL
    title: {en: Methane used to generate electricity, es: Metano usado para generar electricidad}
    unit: tCH4
    source: &equation-3 {section: {en: Equation 3 (page 88), es: Ecuación 3 (página 88)}}
  MD_thermal:
    symbol: F_CH4_HG
    title: {en: Methane used to generate heat, es: Metano usado para generar calor}
    unit: tCH4
    source: *equation-3
  MD_PL:
    symbol: F_CH4_NG
    title: {en: "Methane sent to a network, a pipeline or trucks", es: "Metano enviado a una red, un gasoducto o camiones"}
    unit: tCH4
    source: *equation-3
  CH4_running:
    title: {en: Methane fed while the device was at work, es: Metano alimentado con el dispositivo en operación}
    unit: Nm3
    source: &paragraph-33 {section: {en: Paragraph 33 (page 89), es: Párrafo 33 (página 89)}}
  CH4_flare:
    title: {en: Methane sent to the flare, es: Metano enviado a la antorcha}
    unit: Nm3
    source: *equation-4

texts:
  step_unburnt: {en: Unburnt in the flare, es: Sin quemar en la antorcha}
  step_oxidation: {en: Oxidised by the top layer anyway, es: Oxidado de todos modos en la capa superior}
  step_gas_supply: {en: Natural gas displaced, es: Gas natural desplazado}
  step_project_emissions: {en: Project emissions, es: Emisiones del proyecto}

readings:
  running-rows:
    source: *paragraph-33
    point:
      en: An hour in which the equipment is not working earns nothing, but an hour may be partly worked.
      es: Una hora en que el equipo no funciona no acredita, pero puede haber funcionado parte de la hora.
    reading:
      en: >-
        Engines, boilers and pipelines earn each row's flow times its methane, only in rows that show them running.
        Where a flame shows that, page 126 asks for it throughout the hour, which is taken to be the clock's.
      es: >-
        Motores, calderas y gasoductos acreditan el flujo por el metano de cada fila, solo en las que constan en operación.
        Si consta por la llama, la página 126 la exige durante toda la hora, que se toma como la del reloj.
  flare-line:
    source: *paragraph-33
    point:
      en: Devices that share a meter take the lowest efficiency. The rule for when one is stopped is not restated.
      es: Los dispositivos que comparten medidor toman la menor eficiencia. No se expone la regla para cuando uno se detiene.
    reading:
      en: Gas earns up to the capacity of the devices at work, at the lowest efficiency among the line's devices.
      es: El gas acredita hasta la capacidad de los dispositivos en operación, con la menor eficiencia de los dispositivos de la línea.
  flare-emissions-once:
    source: *equation-4
    point:
      en: The Bergama report takes the flare's emissions off in equation 4, and lists them again in equation 22.
      es: El informe de Bergama resta las emisiones de la antorcha en la ecuación 4 y las vuelve a enumerar en la 22.
    reading:
      en: They count once, in equation 4.
      es: Cuentan una sola vez, en la ecuación 4.
  confidence-limit:
    source: &gaps {section: {en: Missing data (page 172), es: Datos faltantes (página 172)}}
    point:
      en: The last two rows of the table for missing data run into one another.
      es: Las dos últimas filas de la tabla de datos faltantes están entremezcladas.
    reading:
      en: >-
        A gap of one to seven days takes the lower 95 % limit, two-sided, of the 72 hours on each side.
        A longer one earns nothing.
      es: >-
        Un vacío de uno a siete días toma el límite inferior del 95 %, bilateral, de las 72 horas de cada lado.
        Uno más largo no acredita.
    alternative: {en: The one-sided limit., es: El límite unilateral.}
  late-calibration:
    source: {section: {en: Page 132, es: Página 132}}
    point:
      en: The CDM's rule for a late calibration is known only as the Bergama report quotes it, and assumes a stated error.
      es: La regla del MDL para una calibración tardía solo se conoce por la cita del informe de Bergama, y supone un error declarado.
    reading:
      en: >-
        From the day after it fell due through the day it was done, readings move against the project
        by the permissible error (5 % if none is stated), or by the error found if that is larger.
        The instrument then passes. One that is still not calibrated fails.
      es: >-
        Desde el día siguiente al vencimiento hasta el día en que se hizo, las lecturas se mueven en
        contra del proyecto por el error admisible (5 % si no se indica), o por el hallado si es mayor.
        El instrumento cumple entonces. Si sigue sin calibrarse, no cumple.
