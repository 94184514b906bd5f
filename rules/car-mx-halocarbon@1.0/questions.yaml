# How each statement is asked, and the words of which a page that backs it would hold one.
format: 1

questions:
  reserve_account:
    question:
      en: Does the developer have an active account with the Reserve?
      es: ¿Tiene el desarrollador una cuenta activa en la Reserva?
    cues: {en: [account, reserve], es: [cuenta, reserva]}
  explicit_title:
    question:
      en: Is title to the reductions explicit for all the halocarbons?
      es: ¿Hay un título explícito sobre las reducciones de todos los halocarbonos?
    cues: {en: [title, own, rights, assign], es: [título, titular, propie, dueñ, cesión, derecho]}
  attestation_of_title:
    question:
      en: Has the developer signed the Attestation of Title?
      es: ¿Firmó el desarrollador la Declaración de Propiedad?
    cues: {en: [attest, title, owner], es: [declaración, ratifica, propiedad, titular]}
  facility_eligible:
    question:
      en: Is the destruction facility an eligible one?
      es: ¿Es elegible la instalación de destrucción?
    cues:
      en: [facility, incinerat, kiln, permit, TEAP]
      es: [instalación, incinera, horno, autorización, planta]
  not_legally_required:
    question:
      en: Is the destruction free of any legal requirement to carry it out?
      es: ¿Está la destrucción libre de toda obligación legal de realizarla?
    cues: {en: [law, legal, regulat, voluntar, mandat], es: [ley, legal, norma, obliga, voluntari]}
  regulatory_compliance:
    question:
      en: Does the project comply with all the Mexican law that applies?
      es: ¿Cumple el proyecto todas las leyes mexicanas aplicables?
    cues: {en: [compl, law, regulat, permit], es: [cumpl, ley, norma, regula, autorización]}
  monitoring_plan:
    question:
      en: Is a monitoring and operations plan in place?
      es: ¿Existe un plan de monitoreo y operaciones?
    cues: {en: [monitor, operations plan], es: [monitoreo, seguimiento, plan de operaci]}
  plan_data_frequency:
    question:
      en: Does the plan say how often data are collected?
      es: ¿Indica el plan con qué frecuencia se recolectan los datos?
    cues: {en: [frequen, how often, each, every, continuous], es: [frecuencia, periodicidad, cada, continu]}
  plan_record_keeping:
    question:
      en: Does the plan say how records are kept?
      es: ¿Indica el plan cómo se mantienen los registros?
    cues: {en: [record, archiv, retain, retention], es: [registro, archiv, conserva, resguard]}
  plan_roles:
    question:
      en: Does the plan give the role of each person who monitors?
      es: ¿Indica el plan la función de cada persona que monitorea?
    cues:
      en: [role, responsib, manager, technician, staff]
      es: [funcion, responsab, personal, encargad, roles]
  plan_diagram:
    question:
      en: Does the plan's diagram show origin, reclamation, transport and carriers, mixing, laboratories and destruction?
      es: ¿Muestra el diagrama del plan el origen, la reclamación, el transporte y los transportistas, la mezcla, los laboratorios y la destrucción?
    cues: {en: [diagram, chart, figure, transport], es: [diagrama, esquema, figura, transport]}
  plan_quality_control:
    question:
      en: Does the plan have quality controls for operations, data and analyses?
      es: ¿Tiene el plan controles de calidad para operaciones, datos y análisis?
    cues: {en: [quality, QA, QC, calibrat], es: [calidad, calibra, aseguramiento]}
  plan_data_management:
    question:
      en: Does the plan cover data management among aggregators, developer and facility?
      es: ¿Cubre el plan el manejo de datos entre agregadores, desarrollador e instalación?
    cues: {en: [data, aggregator, information], es: [datos, agregador, información]}
  plan_tracking_system:
    question:
      en: Does the plan say how data reach the Reserve's halocarbon tracking system?
      es: ¿Indica el plan cómo se entregan los datos al sistema de información de halocarbonos de la Reserva?
    cues: {en: [tracking, reserve, upload], es: [sistema de información, rastreo, seguimiento, reserva]}
  plan_legal_requirement:
    question:
      en: Does the plan say how the legal requirement test is met?
      es: ¿Indica el plan cómo se cumple la prueba de requisitos legales?
    cues: {en: [legal, law, regulat], es: [legal, ley, norma]}
  plan_regulatory_compliance:
    question:
      en: Does the plan say how regulatory compliance is shown?
      es: ¿Indica el plan cómo se demuestra el cumplimiento regulatorio?
    cues: {en: [complian, regulat, permit], es: [cumplimiento, regula, norma, permiso]}
  certificates_exclusive:
    question:
      en: Does each certificate of destruction belong to this project alone?
      es: ¿Pertenece cada certificado de destrucción solo a este proyecto?
    cues:
      en: [certificate, another project, other project, exclusive]
      es: [certificado, otro proyecto, exclusiv]
