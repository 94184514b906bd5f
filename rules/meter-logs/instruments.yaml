# What would let an instrument escape its checks.
format: 1
constants:
  widest_error_percent:
    value: 10
    unit: "%"
    title: {en: Widest credible permissible error, es: Mayor error admisible verosímil}
    source: &instruments {document: dictamen, section: {en: Instruments, es: Instrumentos}}
  narrowest_error_percent:
    value: 0.1
    unit: "%"
    title: {en: Narrowest credible permissible error, es: Menor error admisible verosímil}
    source: *instruments

symbols:
  late_drifts: {title: {en: Late calibrations that found a drift, es: Calibraciones tardías que hallaron una desviación}}
  late_drift_percent: {title: {en: Drift found, es: Desviación hallada}, unit: "%"}
  uncorrected: {title: {en: Corrections due on lines without logs, es: Correcciones debidas en líneas sin registros}}
  due_percent: {title: {en: Correction due, es: Corrección debida}, unit: "%"}
  due_from: {title: {en: First day to correct, es: Primer día por corregir}}
  due_until: {title: {en: Last day to correct, es: Último día por corregir}}
  deciding_error_percent: {title: {en: Permissible error, es: Error admisible}, unit: "%"}
  unmetered_days: {title: {en: Days without a meter in service, es: Días sin un medidor en servicio}}
  k_meter:
    title:
      en: Correction for a meter's drift or late calibration
      es: Corrección por desviación o calibración tardía de un medidor

readings:
  energy-meters:
    source: *instruments
    point:
      en: A meter of electricity, heat or fuel needs correcting on some days, but only totals are given.
      es: Un medidor de electricidad, calor o combustible debe corregirse en algunos días, pero solo hay totales.
    reading:
      en: >-
        What was generated is spread over the days by the methane burnt, and what was consumed evenly.
        Of several meters, the largest correction of the day applies to it all.
      es: >-
        Lo generado se reparte entre los días según el metano quemado, y lo consumido por igual. Si hay
        varios medidores, se aplica a todo la mayor corrección del día.

rules:
  - id: meter-logs/error-credible
    title:
      en: The permissible error that the figures rest on is one that an instrument could have
      es: El error admisible en que se basan las cifras es verosímil
    source: *instruments
    test: meter-data
    stage: verification
    for_each: computed.deciding_errors
    as: instrument
    require: >-
      instrument.deciding_error_percent >= constants.narrowest_error_percent
      and instrument.deciding_error_percent <= constants.widest_error_percent
    message:
      en: An error of {instrument.deciding_error_percent} % excuses a drift, or sets the discount of a late calibration.
      es: Un error de {instrument.deciding_error_percent} % excusa una desviación, o fija el descuento de una calibración tardía.
    fix:
      en: Give the manufacturer's accuracy in per cent, as 2 for ±2 %.
      es: Indique la exactitud del fabricante en porcentaje, como 2 para ±2 %.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.deciding_errors: [{deciding_error_percent: 0.1}, {deciding_error_percent: 10}]}}
      - {expect: fail, set: {computed.deciding_errors: [{deciding_error_percent: 0.0995}]}}
      - {expect: fail, set: {computed.deciding_errors: [{deciding_error_percent: 10.5}]}}

  - id: meter-logs/late-and-adrift
    title:
      en: No late calibration found a drift that goes uncorrected before its delay
      es: Ninguna calibración tardía halló una desviación que quede sin corregir antes del retraso
    source: *instruments
    test: meter-data
    stage: verification
    severity: advisory
    for_each: computed.late_drifts
    as: instrument
    require: not has(instrument.late_drift_percent)
    message:
      en: Its late calibration found it {instrument.late_drift_percent} % off, in the project's favour. Only the days of delay are corrected; a timely one would have corrected all since its last sound check.
      es: Su calibración tardía halló una desviación de {instrument.late_drift_percent} % a favor del proyecto. Solo se corrigen los días de retraso; una puntual habría corregido todos desde su última comprobación correcta.
    fix:
      en: Ask for a check that shows when the drift began, or for the earlier days to be deducted too.
      es: Pida una comprobación que muestre cuándo empezó la desviación, o que se deduzcan también los días anteriores.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.late_drifts: [{id: FT}]}}
      - {expect: fail, set: {computed.late_drifts: [{late_drift_percent: 8}]}}

  - id: meter-logs/correction-needs-logs
    title:
      en: No correction is due on a line that has only totals
      es: No se debe ninguna corrección en una línea que solo tiene totales
    source: *instruments
    test: meter-data
    stage: verification
    severity: advisory
    for_each: computed.uncorrected
    as: instrument
    require: not has(instrument.due_percent)
    message:
      en: >-
        A late calibration or a drift calls for a correction of {instrument.due_percent} % from {instrument.due_from}
        to {instrument.due_until}. Totals are taken as printed, so it was not applied.
      es: >-
        Una calibración tardía o una desviación exige corregir {instrument.due_percent} % del {instrument.due_from}
        al {instrument.due_until}. Los totales se toman como se imprimen, así que no se aplicó.
    fix:
      en: Confirm that the totals already bear it, or add the logs.
      es: Confirme que los totales ya la incluyen, o agregue los registros.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.uncorrected: [{id: AT}]}}
      - {expect: fail, set: {computed.uncorrected: [{due_percent: 3, due_from: 2021-02-23, due_until: 2022-06-16}]}}

  - id: meter-logs/energy-meter-in-service
    title:
      en: A meter was in service whenever this energy was made or used
      es: Hubo un medidor en servicio siempre que se produjo o se usó esta energía
    source: *instruments
    test: meter-data
    stage: verification
    for_each: computed.metered_energy
    as: amount
    require: amount.unmetered_days == 0
    message:
      en: "None of its meters was in service on: {amount.named_days}."
      es: "Ninguno de sus medidores estuvo en servicio en: {amount.named_days}."
    fix:
      en: Correct the meters' days in service and devices, or list the one that served on those days.
      es: Corrija los días en servicio y los dispositivos de los medidores, o indique el que sirvió esos días.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.metered_energy: [{unmetered_days: 0}]}}
      - {expect: fail, set: {computed.metered_energy: [{unmetered_days: 1}]}}
