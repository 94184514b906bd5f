format: 1
title:
  en: Cercarbono M/MR-ER_DE01 v1.1, landfill gas capture, destruction and use
  es: Cercarbono M/MR-ER_DE01 v1.1, captura, destrucción y aprovechamiento de biogás de rellenos sanitarios
module: cercarbono
default_stage: validation
include: [common, meter-logs, reported-totals, warm-gas, flaring-tool-1, landfill-decay-ipcc, landfill-balance]

documents:
  de01:
    en: Cercarbono methodology M/MR-ER_DE01 v1.1
    es: Metodología M/MR-ER_DE01 de Cercarbono v1.1
  ipcc-assessments:
    en: IPCC Assessment Reports, second to sixth
    es: Informes de Evaluación del IPCC, del segundo al sexto
  natural-earth: Natural Earth 4.1.0

tests:
  - {id: scope, title: {en: Scope and principles, es: Alcance y principios}}
  - {id: location, title: {en: Location, es: Ubicación}}
  - {id: timing, title: {en: Dates and crediting period, es: Fechas y periodo de acreditación}}
  - {id: additionality, title: {en: Additionality, es: Adicionalidad}}
  - {id: ownership, title: {en: Ownership, es: Titularidad}}
  - {id: regulatory, title: {en: Law and permits, es: Normas y permisos}}
  - {id: participation, title: {en: Participation and impacts, es: Participación e impactos}}
  - {id: design-document, title: {en: Project description (PDD), es: Descripción del proyecto (PDD)}}
  - {id: baseline, title: {en: Baseline scenario, es: Escenario de línea base}}
  - {id: project-scenario, title: {en: Project scenario, es: Escenario de proyecto}}
  - {id: quantification, title: {en: Quantification, es: Cuantificación}}
  - {id: monitoring-plan, title: {en: Monitoring plan, es: Plan de monitoreo}}
  - {id: measurement, title: {en: Recording and calibration, es: Registro y calibración}}
  - {id: registration, title: {en: Registration, es: Inscripción}}

decisions:
  - {id: eligibility, title: {en: Eligibility, es: Elegibilidad}, all: [scope, location, timing]}
  - {id: monitoring, title: {en: Monitoring, es: Monitoreo}, all: [monitoring-plan, measurement, meter-data]}
