# A monitored period against the registered design, where the dossier holds that too.
format: 1
constants:
  estimate_allowance:
    value: 1.1
    title:
      en: Dictamen's own threshold for operation above the estimate, the 10 % that a sensitivity analysis covers
      es: Umbral propio de Dictamen para la operación sobre lo estimado, el 10 % que cubre un análisis de sensibilidad
    source: &design {section: {en: Registered design, es: Diseño registrado}}

symbols:
  against_capture: {title: {en: Capture against the design, es: Captura frente al diseño}}
  design_capture: {title: {en: Capture efficiency of the design, es: Eficiencia de captura del diseño}}
  modelled_t: {title: {en: Methane that the estimate models for the period, es: Metano que modela la estimación para el periodo}, unit: tCH4}
  captured_t: {title: {en: Methane captured, es: Metano capturado}, unit: tCH4}
  against_estimate: {title: {en: Generation against the estimate, es: Generación frente a la estimación}}
  estimated_mwh: {title: {en: Electricity estimated for the period, es: Electricidad estimada para el periodo}, unit: MWh}
  design_departures: {title: {en: Departures from the design, es: Diferencias con el diseño}}
  change_listed: {title: {en: A change of that kind is listed, es: Figura un cambio de ese tipo}}
  design_changes: {title: {en: Changes after registration, es: Cambios posteriores al registro}}
  change_date: {title: {en: Day the change took effect, es: Día en que surtió efecto el cambio}}
  first_service: {title: {en: First day of the devices it added, es: Primer día de los dispositivos que añadió}}
  unlisted_devices: {title: {en: Devices named that are not listed, es: Dispositivos citados que no figuran}}

rules:
  - id: landfill-balance/capture-as-designed
    title: {en: The methane captured is in line with the design's estimate, es: El metano capturado concuerda con la estimación del diseño}
    source: *design
    test: balance
    stage: verification
    severity: advisory
    applies: has(computed.against_capture)
    require: >-
      computed.against_capture.captured_t
      <= constants.estimate_allowance * computed.against_capture.design_capture * computed.against_capture.modelled_t
    message:
      en: >-
        The meters show {computed.against_capture.captured_t:1} t of methane,
        {computed.against_capture.captured_t / computed.against_capture.modelled_t:%0} of the {computed.against_capture.modelled_t:1} t that
        the estimate models for these days. The design captures {computed.against_capture.design_capture:%0}.
      es: >-
        Los medidores registran {computed.against_capture.captured_t:1} t de metano,
        {computed.against_capture.captured_t / computed.against_capture.modelled_t:%0} de las {computed.against_capture.modelled_t:1} t que
        la estimación modela para estos días. El diseño captura {computed.against_capture.design_capture:%0}.
    fix: &explain
      en: Explain the difference in the monitoring report, and say whether it changes the design or the investment analysis.
      es: Explique la diferencia en el informe de monitoreo e indique si cambia el diseño o el análisis de inversión.
    setup: {set: {computed.against_capture: {design_capture: 0.5, captured_t: 550}}}
    examples:
      - {expect: pass, set: {computed.against_capture.modelled_t: 1000}}
      - {expect: fail, set: {computed.against_capture.modelled_t: 999}}
      - {expect: missing}
      - {expect: not_applicable, set: {computed.against_capture: null}}

  - id: landfill-balance/generation-as-estimated
    title: {en: The electricity is in line with the design's estimate, es: La electricidad concuerda con la estimación del diseño}
    source: *design
    test: balance
    stage: verification
    severity: advisory
    applies: has(computed.against_estimate)
    require: computed.against_estimate.delivered_mwh <= constants.estimate_allowance * computed.against_estimate.estimated_mwh
    message:
      en: The plant delivered {computed.against_estimate.delivered_mwh:1} MWh where the estimate expects {computed.against_estimate.estimated_mwh:1} MWh of the same days.
      es: La planta entregó {computed.against_estimate.delivered_mwh:1} MWh cuando la estimación prevé {computed.against_estimate.estimated_mwh:1} MWh para los mismos días.
    fix: *explain
    never: [missing]
    examples:
      - {expect: pass, set: {computed.against_estimate: {estimated_mwh: 1000, delivered_mwh: 1100}}}
      - {expect: fail, set: {computed.against_estimate: {estimated_mwh: 1000, delivered_mwh: 1101}}}

  - id: landfill-balance/departure-declared
    title: {en: "The plant is as registered, or the change is listed", es: "La planta es como se registró, o figura el cambio"}
    source: *design
    test: balance
    stage: verification
    for_each: computed.design_departures
    as: departure
    applies: has(computed.design_departures)
    require: departure.change_listed
    message:
      en: "In the design: {departure.as_designed}{departure.unit}. In the plant: {departure.as_built}{departure.unit}. No such change is listed up to the end of the period."
      es: "En el diseño: {departure.as_designed}{departure.unit}. En la planta: {departure.as_built}{departure.unit}. No figura un cambio de ese tipo hasta el fin del periodo."
    fix:
      en: List it under design_changes with its kind, date and assessment, or correct the design or the devices.
      es: Inclúyalo en design_changes con su tipo, fecha y evaluación, o corrija el diseño o los dispositivos.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.design_departures: [{change_listed: true}]}}
      - {expect: fail, set: {computed.design_departures: [{change_listed: false}]}}

  - id: landfill-balance/change-assessed
    title: {en: The change is dated and its effect is assessed, es: El cambio tiene fecha y se evaluó su efecto}
    source: *design
    test: balance
    stage: verification
    for_each: design_changes
    as: change
    applies: has(design_changes)
    require: given(change.kind) and change.date >= project.start_date and documented(change.evidence)
    fault:
      en: The change is dated before the project's start, or its effect is not shown to be assessed.
      es: El cambio tiene fecha anterior al inicio del proyecto, o no consta que se evaluara su efecto.
    fix:
      en: Give its kind and its day, which follows the project's start. Cite how it bears on eligibility, additionality and the estimate.
      es: Indique su tipo y su fecha, posterior al inicio del proyecto. Cite cómo afecta la elegibilidad, la adicionalidad y la estimación.
    setup:
      set:
        evidence: [{id: assessment}]
        project.start_date: 2010-06-01
        design_changes: [{id: Second engine, kind: capacity, date: 2010-06-01, evidence: assessment}]
    examples:
      - {expect: pass}
      - {expect: fail, set: {design_changes.0.date: 2010-05-31}}
      - {expect: missing, unset: [design_changes.0.evidence]}
      - {expect: not_applicable, unset: [design_changes]}

  - id: landfill-balance/change-before-service
    title: {en: The devices that a change added serve only from its date, es: Los dispositivos que añadió un cambio solo operan desde su fecha}
    source: *design
    test: balance
    stage: verification
    for_each: computed.design_changes
    as: change
    applies: has(computed.design_changes)
    require: change.unlisted_devices == [] and (not has(change.first_service) or change.change_date <= change.first_service)
    fault:
      en: A device that the change added is not listed, or was in service before it.
      es: Un dispositivo que añadió el cambio no figura, o ya operaba antes de él.
    fix:
      en: Name devices that are listed, and give each the in_service start on which it first took gas.
      es: Cite dispositivos de la lista y dé a cada uno, en in_service, el día en que recibió biogás por primera vez.
    setup: {set: {computed.design_changes: [{unlisted_devices: [], first_service: 2012-03-01}]}}
    examples:
      - {expect: pass, set: {computed.design_changes.0.change_date: 2012-03-01}}
      - {expect: fail, set: {computed.design_changes.0.change_date: 2012-03-02}}
      - {expect: fail, set: {computed.design_changes.0.unlisted_devices: [engine-9]}}
      - {expect: missing}

  - id: landfill-balance/change-accepted
    title: {en: The programme has accepted the change, es: El programa aceptó el cambio}
    source: *design
    test: balance
    stage: verification
    severity: advisory
    for_each: design_changes
    as: change
    applies: has(design_changes)
    require: given(change.approved_date)
    fix:
      en: Give the day on which it was accepted, or submit it with this period's report.
      es: Indique el día en que se aceptó, o preséntelo con el informe de este periodo.
    never: [fail]
    examples:
      - {expect: pass, set: {design_changes: [{id: Second engine, approved_date: 2012-01-10}]}}
      - {expect: missing, set: {design_changes: [{id: Second engine}]}}

coverage:
  - source: *design
    stage: verification
    summary: {en: "The plant runs as registered, or its changes are declared.", es: "La planta opera como se registró, o se declaran sus cambios."}
    rules:
      - landfill-balance/capture-as-designed
      - landfill-balance/generation-as-estimated
      - landfill-balance/departure-declared
      - landfill-balance/change-assessed
      - landfill-balance/change-before-service
      - landfill-balance/change-accepted
    verifier:
      en: Where the dossier does not hold the registered design, compare the plant with it on site.
      es: Si el expediente no contiene el diseño registrado, coteje la planta con él en el sitio.
