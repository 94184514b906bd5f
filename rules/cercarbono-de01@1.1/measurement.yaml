# Section 9: how each parameter is measured, how often it is recorded and how often calibrated.
format: 1
rules:
  - id: cercarbono/instruments-listed
    title:
      en: An instrument is listed for each reading that this device's figures rest on
      es: Hay un instrumento para cada lectura en que se basan las cifras de este dispositivo
    source: {section: "9"}
    test: measurement
    for_each: computed.equipment
    as: device
    require: len(device.without_instrument) == 0
    message:
      en: "No instrument of it, of its line or of the header measures: {device.without_instrument}."
      es: "Ningún instrumento suyo, de su línea o del cabezal mide: {device.without_instrument}."
    fix:
      en: List its flow meter, its methane analyser and, for a flare, its flame detector and other sensors.
      es: Indique su medidor de caudal, su analizador de metano y, en una antorcha, su detector de llama y demás sensores.
    setup:
      set:
        devices: [{id: a, type: boiler}]
        instruments: [{id: f, measures: flow, devices: [a]}, {id: m, measures: methane, devices: [a]}]
    examples:
      - {expect: pass}
      - {expect: fail, unset: [instruments.1]}
      - {expect: fail, set: {instruments.0.devices: []}}
      - {expect: fail, set: {devices.0.log: {columns: {gas_pressure: p}}}}
      - {expect: fail, set: {devices.0.type: enclosed_flare}}
      - {expect: fail, set: {devices.0.type: open_flare}}
      - {expect: missing, unset: [instruments]}

  - id: cercarbono/delivery-metered
    title: {en: The electricity delivered is metered, es: La electricidad entregada se mide}
    source: {section: 9 (EEDP)}
    test: measurement
    applies: computed.energy.delivered_mwh > 0
    require: any(instrument.parameter == 'delivered' for instrument in computed.instruments)
    fault:
      en: No instrument meters the electricity delivered.
      es: Ningún instrumento mide la electricidad entregada.
    fix:
      en: List the meter at the delivery point, with direction set to delivered.
      es: Indique el medidor del punto de entrega, con direction en delivered.
    setup: {set: {computed.energy.delivered_mwh: 0.5}}
    examples:
      - {expect: pass, set: {instruments: [{id: a, measures: electricity, direction: delivered}]}}
      - {expect: fail, set: {instruments: [{id: a, measures: electricity, direction: consumed}]}}
      - {expect: missing, set: {instruments: [{id: a, measures: electricity}]}}
      - {expect: not_applicable, set: {computed.energy.delivered_mwh: 0}}

  - id: cercarbono/consumption-metered
    title: {en: The electricity bought is metered, es: La electricidad comprada se mide}
    source: {section: 9 (CTEELB)}
    test: measurement
    applies: computed.energy.bought_mwh > 0
    require: any(instrument.parameter in ['consumed', 'utility_meter'] for instrument in computed.instruments)
    fault:
      en: No instrument meters the electricity bought.
      es: Ningún instrumento mide la electricidad comprada.
    fix:
      en: List the meter at the supply point, with direction set to consumed.
      es: Indique el medidor del punto de recepción, con direction en consumed.
    setup: {set: {computed.energy.bought_mwh: 0.5}}
    examples:
      - {expect: pass, set: {instruments: [{id: a, measures: electricity, direction: consumed}]}}
      - {expect: fail, set: {instruments: [{id: a, measures: electricity, direction: delivered}]}}
      - {expect: missing, unset: [instruments]}
      - {expect: not_applicable, set: {computed.energy.bought_mwh: 0}}

  - id: cercarbono/fuel-metered
    title: {en: The fossil fuel burnt is metered or weighed, es: El combustible fósil consumido se mide o se pesa}
    source: {section: 9 (CCP)}
    test: measurement
    applies: len(fuels) > 0
    require: any(instrument.measures == 'fuel' for instrument in instruments)
    fault:
      en: No instrument measures the fossil fuel burnt.
      es: Ningún instrumento mide el combustible fósil consumido.
    fix: {en: List the fuel's meter or scale., es: Indique el medidor o la báscula del combustible.}
    examples:
      - {expect: pass, set: {instruments: [{id: a, measures: fuel}]}}
      - {expect: fail, set: {instruments: [{id: a, measures: flow}]}}
      - {expect: missing, unset: [fuels]}
      - {expect: not_applicable, set: {fuels: []}}

  - id: cercarbono/waste-weighed
    title: {en: The waste received is weighed, es: Los residuos recibidos se pesan}
    source: {section: 9 (WLB)}
    test: measurement
    stage: validation
    applies: computed.waste_received_t > 0
    require: any(instrument.measures == 'waste' for instrument in instruments)
    fault:
      en: No instrument weighs the waste received.
      es: Ningún instrumento pesa los residuos recibidos.
    fix: {en: List the weighbridge at the landfill's gate., es: Indique la báscula de la entrada del relleno.}
    setup: {set: {landfill.waste_by_year_t: {2020: 9, 2021: 0.5}}}
    examples:
      - {expect: pass, set: {instruments: [{id: a, measures: waste}]}}
      - {expect: fail, set: {instruments: [{id: a, measures: flow}]}}
      - {expect: missing, unset: [landfill.waste_by_year_t]}
      - {expect: not_applicable, set: {landfill.waste_by_year_t: {2020: 9}}}

  - id: cercarbono/log-frequency
    title:
      en: The log has a row each minute for a flare, and at least each day for any other device
      es: El registro tiene una fila por minuto en una antorcha, y al menos una por día en otro dispositivo
    source: {section: "9"}
    test: measurement
    stage: verification
    for_each: computed.recordings
    as: log
    require: >-
      log.step_minutes
      <= (constants.log_minutes.flare if log.use == 'flare' else constants.log_minutes.other)
    message:
      en: The log has a row every {log.step_minutes} minutes, which is too seldom for this device.
      es: El registro tiene una fila cada {log.step_minutes} minutos, frecuencia insuficiente para este dispositivo.
    fix:
      en: Export the log at the logger's own resolution. A flare needs a row each minute, and any other device one each day.
      es: Exporte el registro con la resolución propia del registrador. Una antorcha necesita una fila por minuto, y otro dispositivo, una por día.
    examples:
      - {expect: pass}
      - {expect: fail, set: {devices.1.type: open_flare}}
      - {expect: fail, set: {computed.recordings.0.step_minutes: 2}}
      - {expect: pass, set: {computed.recordings.1.step_minutes: 1440}}
      - {expect: fail, set: {computed.recordings.1.step_minutes: 1441}}
      - {expect: missing, unset: [devices.0.log]}

  - id: cercarbono/operation-recorded
    title:
      en: The log shows when this engine or burner was running
      es: El registro muestra cuándo operó este motor o equipo de combustión
    source: {section: "4.5"}
    test: measurement
    stage: verification
    for_each: computed.recordings
    as: log
    applies: log.use in ['power', 'heat']
    require: log.shows_operation
    fix:
      en: Map running, flame, power or hours_run. Metered gas counts as used only while it is on.
      es: Asigne running, flame, power o hours_run. El biogás medido solo cuenta mientras el equipo opera.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [devices.1.log.columns.power]}
      - {expect: not_applicable, set: {devices.1.type: pipeline, devices.2.type: pipeline, devices.3.type: pipeline}}

  - id: cercarbono/recording-frequency
    title:
      en: This instrument is recorded as often as its parameter demands
      es: Este instrumento se registra con la frecuencia que exige su parámetro
    source: {section: "9"}
    test: measurement
    for_each: computed.instruments
    as: instrument
    leave_out: computed.spare_instruments
    applies: len(instrument.allowed_recordings) > 0
    require: instrument.recording in instrument.allowed_recordings
    message:
      en: "Its recording is too seldom: {instrument.recording}."
      es: "Su frecuencia de registro es insuficiente: {instrument.recording}."
    fix:
      en: >-
        Record flares every minute, electricity delivered hourly, other gas daily, and fuel and
        electricity bought monthly.
      es: >-
        Registre las antorchas cada minuto, la electricidad entregada cada hora, el resto del biogás
        cada día, y el combustible y la electricidad comprada cada mes.
    examples:
      - {expect: pass, set: {instruments: [{id: a, measures: flow, devices: [flare], recording: minute}]}}
      - {expect: fail, set: {instruments: [{id: a, measures: flow, devices: [flare], recording: hourly}]}}
      - {expect: pass, set: {instruments: [{id: a, measures: flow, devices: [engine], recording: daily}]}}
      - {expect: fail, set: {instruments: [{id: a, measures: flow, devices: [engine], recording: monthly}]}}
      - {expect: pass, set: {instruments: [{id: a, measures: fuel, recording: monthly}]}}
      - {expect: fail, set: {instruments: [{id: a, measures: fuel, recording: less_often}]}}
      - expect: fail
        stage: verification
        set: {instruments: [{id: a, measures: electricity, direction: delivered, recording: daily}]}
      - {expect: missing, set: {instruments: [{id: a, measures: fuel}]}}
      - {expect: not_applicable, set: {instruments: [{id: a, measures: waste}]}}
      - {expect: not_applicable, stage: verification, set: {instruments: [{id: a, measures: flow}]}}

  - id: cercarbono/calibration-planned
    title:
      en: This instrument's calibration interval is set, at a year or less where section 9 says so
      es: Este instrumento tiene un intervalo de calibración, de un año como máximo donde lo exige la sección 9
    source: {section: "9"}
    test: measurement
    stage: validation
    for_each: computed.instruments
    as: instrument
    applies: &needs-calibration instrument.needs_calibration
    require: >-
      instrument.stated_months <= constants.longest_calibration_months
      if instrument.calibrated_yearly else given(instrument.stated_months)
    fault:
      en: This instrument's calibration interval is too long.
      es: El intervalo de calibración de este instrumento es demasiado largo.
    fix:
      en: Give calibration_interval_months. Gas, fuel and waste meters, and an own consumption meter, take 12 at most.
      es: Indique calibration_interval_months. Los medidores de biogás, combustible, residuos y consumo propio admiten 12 como máximo.
    examples:
      - {expect: pass, set: {instruments: [{id: a, measures: flow, calibration_interval_months: 12}]}}
      - {expect: fail, set: {instruments: [{id: a, measures: flow, calibration_interval_months: 13}]}}
      - expect: pass
        set: {instruments: [{id: a, measures: electricity, direction: delivered, calibration_interval_months: 48}]}
      - {expect: missing, set: {instruments: [{id: a, measures: flare_temperature}]}}
      - &utility
        expect: not_applicable
        set: {instruments: [{id: a, measures: electricity, direction: consumed, utility_owned: true}]}

  - id: cercarbono/calibrated
    title:
      en: This instrument was in calibration whenever it was in use in the period
      es: Este instrumento tuvo calibración vigente mientras se usó en el periodo
    source: {section: "9"}
    test: measurement
    stage: verification
    for_each: computed.instruments
    as: instrument
    leave_out: computed.spare_instruments
    applies: *needs-calibration
    require: given(instrument.allowed_months) and instrument.wait.checked_before_use and not instrument.wait.overdue
    message:
      en: No valid calibration covers all the time from {instrument.wait.unchecked_since} to {instrument.wait.unchecked_until}.
      es: Ninguna calibración vigente cubre todo el lapso del {instrument.wait.unchecked_since} al {instrument.wait.unchecked_until}.
    fix:
      en: >-
        List the last calibration before the period and all those in it. They must be a year apart
        at most or, for delivery meters and flare sensors, as calibration_interval_months sets.
      es: >-
        Indique la última calibración anterior al periodo y todas las de este. Deben distar un año
        como máximo o, en medidores de entrega y sensores de la antorcha, lo que fije calibration_interval_months.
    setup:
      set:
        instruments: [{id: a, measures: flow, checks: [{date: 2021-01-01, kind: calibration}]}]
    examples:
      - {expect: pass}
      - {expect: fail, set: {instruments.0.checks.0.date: 2020-12-31}}
      - {expect: fail, set: {instruments.0.checks.0.date: 2022-01-01}}
      - {expect: fail, set: {instruments.0.checks.0.kind: field_check}}
      - {expect: fail, set: {instruments.0.calibration_interval_months: 6}}
      - {expect: fail, set: {instruments.0.calibration_interval_months: 24, instruments.0.checks.0.date: 2020-12-31}}
      - {expect: missing, set: {instruments.0.measures: flare_temperature}}
      - {expect: missing, unset: [instruments.0.checks]}
      - *utility

  - id: cercarbono/long-calibration-interval
    title:
      en: Each calibration interval above a year is that of CREG Resolution 038, the contract or the manufacturer
      es: Todo intervalo de calibración mayor de un año es el de la Resolución CREG 038, el contrato o el fabricante
    source: {section: "9 h), 9 (EEDP)"}
    test: measurement
    applies: >-
      any(instrument.allowed_months > constants.longest_calibration_months
          for instrument in computed.instruments if instrument.needs_calibration)
    statement: long_calibration_interval
    setup: {set: {instruments: [{id: a, measures: flare_temperature, calibration_interval_months: 13}]}}
    examples:
      - {expect: not_applicable, set: {instruments.0.calibration_interval_months: 12}}

  - id: cercarbono/calibration-certificates
    title:
      en: Each calibration of this instrument has its certificate
      es: Cada calibración de este instrumento tiene su certificado
    source: {section: {en: Annex 1, es: Anexo 1}}
    test: measurement
    stage: verification
    for_each: computed.instruments
    as: instrument
    leave_out: computed.spare_instruments
    applies: *needs-calibration
    require: all(documented(check.evidence) for check in instrument.checks if check.kind == 'calibration')
    fix:
      en: Cite the certificate in the calibration's evidence.
      es: Cite el certificado en la evidencia de la calibración.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [instruments.0.checks.0.evidence]}
      - *utility

  - id: cercarbono/drift
    title:
      en: Each check of this meter since its first day of the period gives the drift that it found
      es: Cada comprobación de este medidor desde su primer día del periodo indica la desviación hallada
    source: {section: "4.4"}
    test: measurement
    stage: verification
    reading: drift-corrected
    for_each: computed.instruments
    as: instrument
    leave_out: computed.spare_instruments
    applies: >-
      instrument.measures in ['flow', 'methane', 'gas_pressure']
      or instrument.parameter == 'delivered'
    require: >-
      all(given(check.drift_percent) for check in instrument.checks
          if check.date > instrument.first_day and check.kind != 'replacement')
    fix:
      en: Give the drift that each check found, or 0. Readings beyond the permissible error are then corrected.
      es: Indique la desviación hallada en cada comprobación, o 0. Las lecturas fuera del error admisible se corrigen.
    never: [fail]
    setup:
      set:
        instruments: [{id: a, measures: flow, checks: [{date: 2022-01-01, kind: calibration}]}]
    examples:
      - {expect: missing}
      - {expect: pass, set: {instruments.0.checks.0.drift_percent: 5.1}}
      - {expect: pass, set: {instruments.0.checks.0.date: 2021-12-31}}
      - {expect: pass, set: {instruments.0.in_service: {start: 2022-01-01}}}
      - {expect: missing, set: {instruments.0.in_service: {start: 2021-12-31}}}
      - {expect: missing, set: {instruments.0.measures: electricity, instruments.0.direction: delivered}}
      - {expect: not_applicable, set: {instruments.0.measures: electricity, instruments.0.direction: consumed}}
      - {expect: not_applicable, set: {instruments.0.measures: fuel}}

  - id: cercarbono/drift-deducted
    title:
      en: The claim leaves out what this meter read too high
      es: Lo declarado descuenta lo que este medidor leyó de más
    source: {section: "4.4"}
    test: measurement
    stage: verification
    basis: computed
    reading: drift-corrected
    for_each: computed.instruments
    as: instrument
    applies: instrument.over_read
    require: >-
      claim.total_tco2e - computed.reductions.claimable_tco2e
      <= computed.reductions.vintage_years * constants.rounding_tco2e
      and (affirmed('drift_deducted') if has(statements.drift_deducted.answer) else true)
    message:
      en: >-
        A check found it beyond its permissible error. Corrected, the reductions are
        {computed.reductions.claimable_tco2e:1} tCO2e, and {claim.total_tco2e:0} are claimed.
      es: >-
        Una comprobación lo halló fuera de su error admisible. Corregidas, las reducciones son
        {computed.reductions.claimable_tco2e:1} tCO2e, y se declaran {claim.total_tco2e:0}.
    fix:
      en: Claim no more than the corrected figure, and do not answer drift_deducted with no.
      es: No declare más que la cifra corregida, ni responda que no a drift_deducted.
    setup:
      set:
        instruments: [{id: a, measures: flow, checks: [{date: 2022-01-01, kind: calibration, drift_percent: 5.1}]}]
        computed.reductions: {claimable_tco2e: 600, vintage_years: 2}
        claim: {total_tco2e: 602}
    examples:
      - {expect: pass}
      - {expect: fail, set: {claim.total_tco2e: 602.1}}
      - {expect: fail, set: {statements.drift_deducted.answer: "no"}}
      - {expect: missing, set: {claim: {}}}
      - {expect: not_applicable, set: {instruments.0.checks.0.drift_percent: 5}}
