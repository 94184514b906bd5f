format: 1
title:
  en: Climate Action Reserve, Mexico Landfill Protocol v1.0
  es: Reserva de Acción Climática, Protocolo de Rellenos Sanitarios en México v1.0
module: car_landfill
default_stage: verification
include: [meter-logs, reported-totals, warm-gas, landfill-waste, landfill-balance, common]
documents:
  car-landfill:
    en: Mexico Landfill Project Reporting Protocol v1.0 (June 2009)
    es: Protocolo de Reporte de Proyectos en Rellenos Sanitarios en México v1.0 (junio de 2009)

tests:
  - {id: definition, title: {en: Project definition, es: Definición del proyecto}}
  - {id: location, title: {en: Location, es: Lugar}}
  - {id: start-date, title: {en: Start date and listing, es: Fecha de inicio e inscripción}}
  - id: first-system
    title: {en: "Scenario 1: no gas was destroyed before", es: "Escenario 1: antes no se destruía biogás"}
  - id: added-device
    title: {en: "Scenario 2: a device is added to an earlier one", es: "Escenario 2: se agrega un dispositivo a uno anterior"}
  - {id: regulatory, title: {en: Regulatory test, es: Prueba de los requisitos reglamentarios}}
  - {id: monitoring-plan, title: {en: Monitoring plan, es: Plan de monitoreo}}
  - {id: measurement, title: {en: Measurement, es: Medición}}
  - {id: instruments, title: {en: Checks and calibration, es: Comprobación y calibración}}
  - {id: quantification, title: {en: Inputs of the calculation, es: Datos del cálculo}}
  - {id: reporting, title: {en: Reporting and records, es: Reporte y conservación de registros}}

decisions:
  - id: performance-standard
    title: {en: Performance standard test, es: Prueba del estándar de desempeño}
    any: [first-system, added-device]
  - id: additionality
    title: {en: Additionality, es: Adicionalidad}
    all: [performance-standard, regulatory]
  - id: eligibility
    title: {en: Eligibility, es: Elegibilidad}
    all: [definition, location, start-date, additionality]
  - id: monitoring
    title: {en: Monitoring, es: Monitoreo}
    all: [monitoring-plan, measurement, instruments, meter-data]
