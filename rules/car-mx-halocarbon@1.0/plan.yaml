# What the monitoring and operations plan must hold.
format: 1
rules:
  - id: car-halocarbon/plan
    title:
      en: A monitoring and operations plan is in place
      es: Existe un plan de monitoreo y operaciones
    source: {section: "6"}
    test: plan
    statement: monitoring_plan
  - id: car-halocarbon/plan-frequency
    title:
      en: The plan says how often data are collected
      es: El plan indica la frecuencia de recolección de datos
    source: {section: "6"}
    test: plan
    statement: plan_data_frequency
  - id: car-halocarbon/plan-records
    title:
      en: The plan says how records are kept
      es: El plan indica cómo se mantienen los registros
    source: {section: "6"}
    test: plan
    statement: plan_record_keeping
  - id: car-halocarbon/plan-roles
    title:
      en: The plan gives the role of each person who monitors
      es: El plan indica la función de cada persona que monitorea
    source: {section: "6"}
    test: plan
    statement: plan_roles
  - id: car-halocarbon/plan-diagram
    title:
      en: The plan's diagram shows origin, reclamation, transport and carriers, mixing, laboratories and destruction
      es: El diagrama del plan muestra origen, reclamación, transporte y transportistas, mezcla, laboratorios y destrucción
    source: {section: "6"}
    test: plan
    statement: plan_diagram
  - id: car-halocarbon/plan-quality
    title:
      en: The plan has quality controls for operations, data and analyses
      es: El plan tiene controles de calidad para operaciones, datos y análisis
    source: {section: "6"}
    test: plan
    statement: plan_quality_control
  - id: car-halocarbon/plan-data-management
    title:
      en: The plan covers data management among aggregators, developer and facility
      es: El plan cubre el manejo de datos entre agregadores, desarrollador e instalación
    source: {section: "6"}
    test: plan
    statement: plan_data_management
  - id: car-halocarbon/plan-tracking-system
    title:
      en: The plan says how data reach the Reserve's halocarbon tracking system
      es: El plan indica cómo se entregan los datos al sistema de información de halocarbonos de la Reserva
    source: {section: "6"}
    test: plan
    statement: plan_tracking_system
  - id: car-halocarbon/plan-legal-test
    title:
      en: The plan says how the legal requirement test is met
      es: El plan indica cómo se cumple la prueba de requisitos legales
    source: {section: "6"}
    test: plan
    statement: plan_legal_requirement
  - id: car-halocarbon/plan-compliance
    title:
      en: The plan says how regulatory compliance is shown
      es: El plan indica cómo se demuestra el cumplimiento regulatorio
    source: {section: "6"}
    test: plan
    statement: plan_regulatory_compliance
