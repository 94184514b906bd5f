# Where a monitoring period differs from one under version 11.
format: 1
rules:
  - id: acm0001/device-type
    title:
      en: The gas is flared, burnt for energy or supplied to consumers
      es: El gas se quema en antorcha, genera energía o se suministra a consumidores
    source: &uses {section: {en: Equations 3 and 4 (pages 88 and 89), es: Ecuaciones 3 y 4 (páginas 88 y 89)}}
    test: eligibility
    stage: verification
    for_each: devices
    as: device
    require: device.type != 'vehicle_fuel'
    message:
      en: Equation 3 has no term for gas used as vehicle fuel on the site.
      es: La ecuación 3 no tiene un término para el gas usado como combustible vehicular en el sitio.
    fix:
      en: Give the device's type. Gas that leaves for consumers goes by a network, a dedicated pipeline or trucks.
      es: Indique el tipo. El gas que sale hacia consumidores va por una red, un gasoducto dedicado o camiones.
    examples:
      - {expect: pass}
      - {expect: pass, set: {devices.1.type: tanker_truck}}
      - {expect: fail, set: {devices.1.type: vehicle_fuel}}
      - {expect: missing, unset: [devices.0.type]}

  - id: acm0001/gas-logged
    title: {en: Flow and methane are logged for each line, es: Se registran el flujo y el metano de cada línea}
    source: &parameters {section: {en: Parameters (pages 117 to 137), es: Parámetros (páginas 117 a 137)}}
    test: monitoring
    stage: verification
    for_each: computed.gas_meters
    as: meter
    require: meter.gas_logged
    fix:
      en: Give its flow, and its own methane or the header's. Portable samples do not replace the analyser.
      es: Aporte su flujo, y su metano o el del cabezal. Las muestras portátiles no suplen al analizador.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: pass, unset: [total_meter.log.columns.flow]}
      - {expect: missing, unset: [total_meter.log.columns.methane]}

  - id: acm0001/operation-logged
    title: {en: The device's operation is logged, es: Se registra la operación del dispositivo}
    source: &paragraph-33 {section: {en: Paragraph 33 (page 89), es: Párrafo 33 (página 89)}}
    test: monitoring
    stage: verification
    for_each: computed.gas_meters
    as: meter
    applies: meter.is_device
    require: meter.operation_logged
    fix:
      en: >-
        Map flame for any flare, with flare_temperature if it is enclosed, and exhaust_oxygen and exhaust_methane
        under option B.2; running, power or hours_run for any other device. Until then it earns nothing.
      es: >-
        Asigne flame a cada antorcha, con flare_temperature en una cerrada, y exhaust_oxygen y exhaust_methane
        en la opción B.2; running, power o hours_run a cualquier otro dispositivo. Mientras tanto no acredita.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [devices.0.log.columns.flame]}
      - {expect: missing, unset: [devices.0.log.columns.flare_temperature]}
      - {expect: missing, unset: [devices.1.log.columns.power]}
      - {expect: missing, set: {devices.0.efficiency_method: measured}}
      - {expect: pass, set: {devices.0.efficiency_method: measured, devices.0.efficiency_tests: []}}

  - id: acm0001/calibration
    title:
      en: The instrument was calibrated or replaced as often as its manufacturer recommends
      es: El instrumento se calibró o reemplazó con la frecuencia que recomienda su fabricante
    source: *parameters
    test: monitoring
    stage: verification
    for_each: computed.calibrations
    as: instrument
    reading: late-calibration
    leave_out: computed.spare_instruments
    require: >-
      given(instrument.interval_months) and instrument.by_manufacturer.checked_before_use
      and not instrument.by_manufacturer.overdue
    message:
      en: >-
        No valid calibration covers all the time from {instrument.by_manufacturer.unchecked_since}
        to {instrument.by_manufacturer.unchecked_until}.
      es: >-
        Ninguna calibración vigente cubre todo el lapso del {instrument.by_manufacturer.unchecked_since}
        al {instrument.by_manufacturer.unchecked_until}.
    fix:
      en: >-
        Give the manufacturer's interval, each calibration of the period and the last one before it.
        A late one will do, even after the period: the readings of the delay are then discounted.
      es: >-
        Indique el intervalo del fabricante, cada calibración del periodo y la última anterior a él.
        Vale una tardía, aun posterior al periodo: entonces se descuentan las lecturas del retraso.
    setup:
      set:
        instruments:
          - {id: probe, measures: flare_temperature, calibration_interval_months: 6, checks: [{date: 2022-09-08, kind: replacement}]}
    examples:
      - {expect: pass}
      - {expect: fail, set: {instruments.0.checks.0.date: 2022-09-07}}
      - {expect: fail, set: {instruments.0.checks.0.date: 2023-03-07}}
      - {expect: missing, unset: [instruments.0.calibration_interval_months]}
      - {expect: not_applicable, set: {instruments.0.in_use: false}}

  - id: acm0001/costs-reported
    title:
      en: A project on the positive list reports its audited costs and revenues
      es: Un proyecto de la lista positiva informa sus costos e ingresos auditados
    source: &costs {section: {en: Pages 129 to 131, es: Páginas 129 a 131}}
    test: monitoring
    stage: verification
    statement: costs_reported
    may_not_apply: true

questions:
  costs_reported:
    question:
      en: >-
        If it was registered by the positive list and this is the first issuance after a phase was completed,
        does the project report its audited costs and its revenues?
      es: >-
        Si se registró por la lista positiva y esta es la primera emisión tras concluirse una fase, ¿informa el
        proyecto sus costos auditados y sus ingresos?
    cues: {en: [CAPEX, OPEX, tariff, revenue, audited], es: [CAPEX, OPEX, tarifa, ingresos, auditad]}

coverage:
  - source: *uses
    stage: verification
    summary:
      en: The methane flared, less the flare's emissions, and that used for electricity, heat and supply.
      es: El metano quemado, menos las emisiones de la antorcha, y el usado en electricidad, calor y suministro.
    rules: [acm0001/devices-listed, acm0001/device-type, acm0001/gas-logged, totals/backed-by-logs]
    figures: [F_CH4_PJ, MD_flared, F_CH4_sent, MD_electricity, MD_thermal, MD_PL]
  - source: *paragraph-33
    stage: verification
    summary:
      en: Devices may share a meter, at the lowest efficiency, and earn only while they work.
      es: Los dispositivos pueden compartir medidor, con la menor eficiencia, y solo acreditan mientras funcionan.
    rules: [acm0001/operation-logged]
    figures: [CH4_running]
    verifier:
      en: Page 126 also accepts a burner's temperature above its maker's minimum. That is not read; it must come as a column of running.
      es: La página 126 también acepta la temperatura de un quemador sobre el mínimo del fabricante. No se lee; debe venir como columna running.
  - source: {section: {en: "Equations 1 and 2, ex post (page 87)", es: "Ecuaciones 1 y 2, ex post (página 87)"}}
    stage: verification
    summary:
      en: The baseline follows the requirements in force, and the energy displaced is metered.
      es: La línea base sigue los requisitos vigentes, y la energía desplazada se mide.
    rules:
      - acm0001/requirements-unchanged
      - acm0001/grid-factor-as-registered
      - acm0001/energy-from-the-gas
      - acm0001/electricity-from-the-gas
      - acm0001/heat-stated
      - acm0001/heat-metered
    figures: [BE]
  - source: {section: {en: Wet and dry gas (page 90), es: Gas húmedo y seco (página 90)}}
    stage: verification
    summary:
      en: Gas is dry below 60 °C, or with up to 0.05 kg of water in a cubic metre.
      es: El gas es seco por debajo de 60 °C, o con hasta 0.05 kg de agua por metro cúbico.
    rules: [acm0001/same-moisture-basis, meter-logs/gas-dry]
    verifier:
      en: Meters of mass flow, the tool's options D to F, are not read. Their readings must come as volumes.
      es: No se leen medidores de flujo másico, las opciones D a F de la herramienta. Sus lecturas deben venir en volumen.
  - source: {section: {en: Missing data (page 172), es: Datos faltantes (página 172)}}
    stage: verification
    summary:
      en: A gap in flow or in methane, never both, is filled if the other is within 20 % of normal and the gas was burnt.
      es: Un vacío de flujo o de metano, nunca de ambos, se llena si el otro no se aparta más de 20 % de lo normal y el gas se quemó.
    figures: [CH4_running]
  - source: *costs
    stage: verification
    summary: {en: Costs and revenues are reported after each phase., es: Los costos e ingresos se informan tras cada fase.}
    rules: [acm0001/costs-reported]
