# What the estimate and the monitoring plan take differently from version 11.
format: 1
constants:
  model_correction:
    value: 0.75
    symbol: φ
    title: {en: "Model correction factor, application A", es: "Factor de corrección del modelo, aplicación A"}
    source: {document: waste-tool-8, section: {en: Pages 107 and 108, es: Páginas 107 y 108}}
  monitored_parameters:
    title: {en: Parameters that a plan must follow, es: Parámetros que debe seguir un plan}
    source: {section: {en: Parameters (pages 117 to 137), es: Parámetros (páginas 117 a 137)}}
    value:
      methane_fraction: {when: always, continuous: true, quality_control: true}
      gas_flared: {when: flare, continuous: true, quality_control: true}
      gas_to_power: {when: electricity, continuous: true, quality_control: true}
      gas_to_heat: {when: heat, continuous: true, quality_control: true}
      gas_to_network: {when: network, continuous: true, quality_control: true}
      gas_temperature: {when: actual_flow, continuous: true, quality_control: true}
      gas_pressure: {when: actual_flow, continuous: true, quality_control: true}
      flame: {when: flare, continuous: true, quality_control: true}
      flare_temperature: {when: enclosed_flare, continuous: true, quality_control: true}
      exhaust_oxygen: {when: measured_efficiency, continuous: true, quality_control: true}
      exhaust_methane: {when: measured_efficiency, continuous: true, quality_control: true}
      electricity_generated: {when: electricity, continuous: true, quality_control: true}
      plant_hours: {when: energy, continuous: false, quality_control: false}
      electricity_consumed: {when: always, continuous: true, quality_control: true}
      transmission_loss: {when: own_losses, continuous: false, quality_control: false}
      fuel_quantity: {when: fuels, continuous: false, quality_control: true}

symbols:
  flared_share: {title: {en: Share of the methane that is flared, es: Fracción del metano que se quema en antorcha}}

readings:
  ex-ante-oxidation:
    point:
      en: The waste tool's equation and equation 2 each take off the methane that the cover oxidises.
      es: Tanto la ecuación de la herramienta de residuos como la ecuación 2 descuentan el metano que oxida la cobertura.
    reading:
      en: Both do, as printed.
      es: Lo descuentan ambas, tal como están impresas.
    source: &tool {section: {en: Paragraph 38 (pages 87 and 92), es: Párrafo 38 (páginas 87 y 92)}}
  ex-ante-flaring:
    point:
      en: Equation 5 counts all the methane captured as destroyed, though a flare lets some through.
      es: La ecuación 5 cuenta como destruido todo el metano captado, aunque una antorcha deja pasar una parte.
    reading:
      en: As printed. Where the dossier states a flare efficiency, the flare's emissions come off once, as in equation 4.
      es: Tal como está impresa. Si el expediente indica una eficiencia, las emisiones de la antorcha se restan una vez, como en la ecuación 4.
    source: {section: {en: "Paragraph 37, equation 5 (page 91)", es: "Párrafo 37, ecuación 5 (página 91)"}}

rules:
  - id: acm0001/oxidation-as-prescribed
    title: {en: The decay model takes an oxidation of 0.1, es: El modelo de descomposición usa una oxidación de 0.1}
    source: &oxidation {document: waste-tool-8, section: {en: Pages 88 and 108, es: Páginas 88 y 108}}
    test: decay
    stage: validation
    require: landfill.oxidation >= constants.top_layer_oxidation
    message:
      en: The dossier takes OX = {landfill.oxidation}; this version has {constants.top_layer_oxidation} for any cover.
      es: El expediente usa OX = {landfill.oxidation}; esta versión fija {constants.top_layer_oxidation} para cualquier cobertura.
    fix: {en: Set the oxidation to 0.1., es: Indique una oxidación de 0.1.}
    examples:
      - {expect: pass, set: {landfill.oxidation: 0.1}}
      - {expect: fail, set: {landfill.oxidation: 0.0999}}
      - {expect: missing, unset: [landfill.oxidation]}

  - id: acm0001/operation-planned-hourly
    title: {en: Operation will be recorded at least hourly, es: La operación se registrará al menos cada hora}
    source: &operation {section: {en: "Op_j,h (page 126)", es: "Op_j,h (página 126)"}}
    test: monitoring
    stage: validation
    basis: declared
    require: >-
      all(entry.frequency in ['continuous', 'hourly'] for entry in monitoring_plan.parameters if entry.id == 'plant_hours')
    fault:
      en: The plan records operation less often than hourly.
      es: El plan registra la operación con menos frecuencia que cada hora.
    fix:
      en: Plan an hourly record of each unit's temperature, flame or output.
      es: Prevea un registro horario de la temperatura, la llama o la producción de cada equipo.
    examples:
      - {expect: pass}
      - {expect: fail, set: {monitoring_plan.parameters: [{id: plant_hours, frequency: daily}]}}
      - {expect: missing, unset: [monitoring_plan.parameters]}

coverage:
  - source: *tool
    stage: validation
    summary:
      en: Decay runs from the site's first year, with nothing taken off for capture.
      es: La descomposición corre desde el primer año del sitio, sin descontar nada por captura.
    rules: [acm0001/oxidation-as-prescribed]
    figures: [cdm_site_emissions]
  - source: *operation
    stage: validation
    summary: {en: Operation is recorded by the hour., es: La operación se registra por hora.}
    rules: [acm0001/operation-planned-hourly]
