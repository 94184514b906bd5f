# The monitoring plan.
format: 1
constants:
  monitored_parameters:
    title: {en: Parameters that a plan must follow, es: Parámetros que debe seguir un plan}
    source: &parameters {section: B.7.1}
    value:
      gas_total: {when: always, continuous: true, quality_control: true}
      methane_fraction: {when: always, continuous: true, quality_control: true}
      gas_flared: {when: flare, continuous: true, quality_control: true}
      gas_to_power: {when: electricity, continuous: true, quality_control: true}
      gas_to_heat: {when: heat, continuous: true, quality_control: true}
      gas_to_network: {when: network, continuous: true, quality_control: true}
      gas_temperature: {when: actual_flow, continuous: true, quality_control: true}
      gas_pressure: {when: actual_flow, continuous: true, quality_control: true}
      flare_temperature: {when: enclosed_flare, continuous: true, quality_control: true}
      flame: {when: open_flare, continuous: true, quality_control: false}
      exhaust_oxygen: {when: measured_efficiency, continuous: true, quality_control: true}
      exhaust_methane: {when: measured_efficiency, continuous: true, quality_control: true}
      electricity_generated: {when: electricity, continuous: true, quality_control: true}
      heat_generated: {when: heat, continuous: true, quality_control: true}
      plant_hours: {when: energy, continuous: false, quality_control: false}
      electricity_consumed: {when: always, continuous: true, quality_control: true}
      transmission_loss: {when: own_losses, continuous: false, quality_control: false}
      fuel_quantity: {when: fuels, continuous: false, quality_control: true}
  plan_retention_years:
    value: 2
    title: {en: Years that records are kept after crediting, es: Años que se conservan los registros tras la acreditación}
    source: &plan {section: B.7.2}

symbols:
  plan: {title: {en: Parameters of the plan, es: Parámetros del plan}}
  parameter_needed: {title: {en: The design needs it, es: El diseño lo requiere}}
  parameter_planned: {title: {en: It is in the plan, es: Figura en el plan}}
  needs_continuous: {title: {en: It must be continuous, es: Debe ser continuo}}
  needs_quality_control: {title: {en: It needs quality control, es: Requiere control de calidad}}
  planned_frequency: {title: {en: Frequency planned, es: Frecuencia prevista}}
  has_quality_control: {title: {en: It has quality control, es: Tiene control de calidad}}

rules:
  - id: acm0001/parameter-monitored
    title:
      en: The plan follows the parameter, as often and as carefully as required
      es: El plan sigue el parámetro con la frecuencia y el cuidado exigidos
    source: *parameters
    test: monitoring
    stage: validation
    basis: declared
    for_each: computed.plan
    as: need
    require: >-
      not need.parameter_needed or (
        need.parameter_planned
        and (need.planned_frequency == 'continuous' or not need.needs_continuous)
        and (need.has_quality_control or not need.needs_quality_control))
    fault:
      en: The plan leaves this parameter out, or lacks the frequency or quality control that it needs.
      es: El plan omite este parámetro, o no le da la frecuencia o el control de calidad exigidos.
    fix:
      en: Add it to the plan. Gas, flare and electricity readings must be continuous, and their instruments maintained and tested.
      es: Agréguelo al plan. Las lecturas de biogás, antorcha y electricidad deben ser continuas, y sus instrumentos mantenerse y probarse.
    examples:
      - {expect: pass}
      - {expect: fail, unset: [monitoring_plan.parameters.0]}
      - {expect: fail, set: {monitoring_plan.parameters.1.frequency: weekly}}
      - {expect: fail, set: {monitoring_plan.parameters.1.quality_control: false}}
      - {expect: fail, set: {monitoring_plan.normalised_flow: false}}
      - {expect: fail, set: {design.flare.efficiency_method: measured}}
      - {expect: fail, set: {design.flare.type: open_flare}}
      - {expect: fail, set: {electricity.transmission_loss: 0.11}}
      - {expect: pass, set: {electricity.transmission_loss: 0.11, electricity.scenario: captive}}
      - {expect: missing, unset: [design.flare.type]}
      - {expect: missing, unset: [monitoring_plan.parameters]}

  - id: acm0001/thermocouple-planned
    title: {en: The flare's thermocouple will be calibrated or replaced yearly, es: El termopar de la antorcha se calibrará o sustituirá cada año}
    source: {document: flaring-tool, section: {en: Section III, es: Sección III}}
    test: monitoring
    stage: validation
    basis: declared
    applies: "'flare' in design.uses and design.flare.type == 'enclosed_flare'"
    require: >-
      any(entry.id == 'flare_temperature' and entry.calibration_months <= constants.thermocouple_interval_months
          for entry in monitoring_plan.parameters)
    fault:
      en: The plan does not calibrate or replace the flare's thermocouple often enough.
      es: El plan no calibra ni sustituye el termopar de la antorcha con la frecuencia exigida.
    fix: {en: Plan it at least every 12 months., es: Prográmelo al menos cada 12 meses.}
    examples:
      - {expect: pass, set: {monitoring_plan.parameters.4.calibration_months: 12}}
      - {expect: fail, set: {monitoring_plan.parameters.4.calibration_months: 13}}
      - {expect: missing, unset: [monitoring_plan.parameters.4.calibration_months]}
      - {expect: not_applicable, set: {design.flare.type: open_flare}}

  - id: acm0001/specification-planned
    title:
      en: A flare that takes the default efficiency has its manufacturer's ranges
      es: Una antorcha con eficiencia predeterminada indica los rangos del fabricante
    source: &default {document: flaring-tool, section: {en: Section II, es: Sección II}}
    test: monitoring
    stage: validation
    applies: "'flare' in design.uses and design.flare.type == 'enclosed_flare' and design.flare.efficiency_method == 'default'"
    require: given(design.flare.specification.temperature_c) and given(design.flare.specification.flow_nm3_per_h)
    fix:
      en: Give the ranges of temperature and flow from the flare's data sheet. The 90 % default holds only within them.
      es: Indique los rangos de temperatura y flujo de la ficha técnica. El 90 % predeterminado solo vale dentro de ellos.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [design.flare.specification.flow_nm3_per_h]}
      - {expect: not_applicable, set: {design.flare.efficiency_method: measured}}

  - id: acm0001/records-planned
    title: {en: Records will be kept for two years after crediting ends, es: Los registros se conservarán dos años tras el fin de la acreditación}
    source: *plan
    test: monitoring
    stage: validation
    require: monitoring_plan.retention_years >= constants.plan_retention_years and documented(monitoring_plan.evidence)
    fault:
      en: The plan is not shown to keep its records long enough.
      es: No se demuestra que el plan conserve los registros el tiempo suficiente.
    fix: {en: "Keep them at least that long, and cite the plan.", es: Consérvelos al menos ese tiempo y cite el plan.}
    examples:
      - {expect: pass, set: {monitoring_plan.retention_years: 2}}
      - {expect: fail, set: {monitoring_plan.retention_years: 1.9}}
      - {expect: missing, unset: [monitoring_plan.retention_years]}

  - id: acm0001/same-basis-planned
    title:
      en: Methane will be measured directly, on the same wet or dry basis as the flow
      es: El metano se medirá directamente, en la misma base, húmeda o seca, que el flujo
    source: *parameters
    test: monitoring
    stage: validation
    statement: methane_measured_directly

  - id: acm0001/monitoring-management
    title:
      en: The plan assigns responsibilities, training, data review and emergency procedures
      es: El plan asigna responsabilidades, capacitación, revisión de datos y procedimientos de emergencia
    source: *plan
    test: monitoring
    stage: validation
    statement: monitoring_management

coverage:
  - source: *parameters
    stage: validation
    summary: {en: The plan covers each parameter that the design needs., es: El plan cubre cada parámetro que requiere el diseño.}
    rules: [acm0001/parameter-monitored, acm0001/thermocouple-planned, acm0001/same-basis-planned]
  - source: *plan
    stage: validation
    summary: {en: The plan is managed and its records are kept., es: El plan se gestiona y sus registros se conservan.}
    rules: [acm0001/records-planned, acm0001/monitoring-management]
  - source: *default
    stage: validation
    summary: {en: The design names the flare's type and how its efficiency is set., es: El diseño indica el tipo de antorcha y cómo se fija su eficiencia.}
    rules: [acm0001/specification-planned, acm0001/assumed-flare-efficiency]
