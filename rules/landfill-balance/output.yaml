# The electricity stated for a period, against the generators' hours, ratings and logged power.
format: 1
constants:
  least_usual_load:
    value: 0.3
    title:
      en: Dictamen's own floor for a running generator's mean load; engines are seldom run below half
      es: Mínimo propio de Dictamen para la carga media de un generador en marcha; rara vez se opera un motor a menos de la mitad
    source: &balance {section: {en: Physical balance, es: Balance físico}}
  least_delivered_share:
    value: 0.75
    title:
      en: Dictamen's own floor for the share of logged output that is delivered; a plant uses about a tenth itself
      es: Mínimo propio de Dictamen para la parte entregada de la potencia registrada; una planta consume cerca de un décimo
    source: *balance

symbols:
  output: {title: {en: Output of the generators, es: Producción de los generadores}}
  least_mwh: {title: {en: Least that the generators' records suggest, es: Mínimo que sugieren los registros de los generadores}, unit: MWh}
  most_mwh: {title: {en: Most that the generators' records allow, es: Máximo que admiten los registros de los generadores}, unit: MWh}

rules:
  - id: landfill-balance/output-possible
    title: {en: The generators ran long and hard enough for the electricity, es: Los generadores operaron lo suficiente para esa electricidad}
    source: *balance
    test: balance
    applies: has(computed.output)
    require: computed.output.delivered_mwh <= constants.balance_allowance * computed.output.most_mwh
    message:
      en: The dossier states {computed.output.delivered_mwh:1} MWh. The generators' logged power, or their MW and running hours, allow {computed.output.most_mwh:1} MWh.
      es: El expediente declara {computed.output.delivered_mwh:1} MWh. La potencia registrada de los generadores, o sus MW y horas de marcha, admiten {computed.output.most_mwh:1} MWh.
    fix: &compare
      en: Compare the electricity with the meter's readings for this period, and check the units of power and capacity_mw.
      es: Coteje la electricidad con las lecturas del medidor en este periodo y revise las unidades de power y capacity_mw.
    examples:
      - {expect: pass, set: {computed.output: {delivered_mwh: 105, most_mwh: 100}}}
      - {expect: fail, set: {computed.output: {delivered_mwh: 105.1, most_mwh: 100}}}
      - {expect: missing, set: {computed.output: {most_mwh: 100}}}
      - {expect: not_applicable, set: {computed.output: null}}

  - id: landfill-balance/output-not-too-low
    title: {en: The electricity is what the running generators would give, es: La electricidad es la que darían los generadores en marcha}
    source: *balance
    test: balance
    stage: verification
    severity: advisory
    applies: has(computed.output)
    require: computed.output.delivered_mwh >= computed.output.least_mwh
    message:
      en: >-
        The dossier states {computed.output.delivered_mwh:1} MWh. The generators' logged power, or their MW and running
        hours, suggest at least {computed.output.least_mwh:1} MWh. They may have stood while their record shows them running.
      es: >-
        El expediente declara {computed.output.delivered_mwh:1} MWh. La potencia registrada de los generadores, o sus MW y horas
        de marcha, sugieren al menos {computed.output.least_mwh:1} MWh. Pudieron estar parados aunque su registro los muestre en marcha.
    fix: *compare
    never: [missing]
    examples:
      - {expect: pass, set: {computed.output: {delivered_mwh: 100, least_mwh: 100}}}
      - {expect: fail, set: {computed.output: {delivered_mwh: 99.9, least_mwh: 100}}}

  - id: landfill-balance/flare-listed-as-such
    title:
      en: A device that logs a flare's readings is listed as a flare
      es: El dispositivo que registra lecturas de antorcha figura como antorcha
    source: *balance
    test: balance
    stage: verification
    severity: advisory
    for_each: devices
    as: device
    applies: >-
      has(device.type) and device.type not in ['open_flare', 'passive_flare', 'enclosed_flare']
    require: >-
      not has(device.log.columns.flare_temperature)
      and not (has(device.logs) and any(has(log.columns.flare_temperature) for log in device.logs))
      and (device.type not in ['lean_burn_engine', 'rich_burn_engine'] or not (
        has(device.log.columns.flame) or (has(device.logs) and any(has(log.columns.flame) for log in device.logs))))
    message:
      en: "Its log has a flare's temperature or flame, but its type is: {device.type}."
      es: "Su registro trae la temperatura o la llama de una antorcha, pero su tipo es: {device.type}."
    fix:
      en: Check its type, which decides how much of its methane counts as destroyed.
      es: Revise su tipo, del que depende cuánto metano cuenta como destruido.
    never: [missing]
    examples:
      - {expect: pass}
      - {expect: fail, set: {devices.0.type: boiler}}
      - {expect: fail, set: {devices.1.log.columns.flame: lit}}
      - {expect: pass, set: {devices.1.log.columns.flame: lit, devices.1.type: boiler}}

coverage:
  - source: *balance
    summary: {en: Electricity is in proportion to the generators' hours and size., es: La electricidad guarda proporción con las horas y el tamaño de los generadores.}
    rules: [landfill-balance/output-possible, landfill-balance/output-not-too-low, landfill-balance/flare-listed-as-such]
