# The monitoring plan, items a to j of section 9, and the quality of its data.
format: 1
rules:
  - id: cercarbono/monitoring-criteria
    title:
      en: Each source is estimated or monitored by set procedures, with suitable and reliable data
      es: >-
        Cada fuente se estima o monitorea con procedimientos definidos y datos apropiados y
        confiables
    source: &annex {section: {en: Annex 1, es: Anexo 1}}
    test: monitoring-plan
    statement: monitoring_criteria
  - id: cercarbono/monitoring-plan
    title: {en: The PDD holds the monitoring plan, es: El PDD contiene el plan de monitoreo}
    source: {section: "9"}
    test: monitoring-plan
    stage: validation
    statement: monitoring_plan
  - id: cercarbono/plan-procedures
    title:
      en: The plan says how the data of both scenarios are measured, recorded, compiled and analysed
      es: El plan dice cómo se miden, registran, compilan y analizan los datos de ambos escenarios
    source: *annex
    test: monitoring-plan
    stage: validation
    statement: plan_procedures
  - id: cercarbono/plan-purpose
    title: {en: The plan states its purpose, es: El plan expone su propósito}
    source: {section: "9 a)"}
    test: monitoring-plan
    stage: validation
    statement: plan_purpose
  - id: cercarbono/plan-parameters
    title:
      en: The plan lists the parameters it follows
      es: El plan enumera los parámetros a los que da seguimiento
    source: {section: "9 b)"}
    test: monitoring-plan
    stage: validation
    statement: plan_parameters
  - id: cercarbono/plan-units
    title:
      en: The plan gives the kinds of data to report, and their units
      es: El plan indica qué datos se reportan y en qué unidades
    source: {section: "9 c)"}
    test: monitoring-plan
    stage: validation
    statement: plan_units
  - id: cercarbono/plan-origin
    title:
      en: The plan says where the data come from
      es: El plan dice de dónde provienen los datos
    source: {section: "9 d)"}
    test: monitoring-plan
    stage: validation
    statement: plan_origin
  - id: cercarbono/plan-methods
    title:
      en: >-
        The plan sets methods, calculation and uncertainty, and how meters are calibrated and
        maintained
      es: >-
        El plan fija los métodos, el cálculo y la incertidumbre, y cómo se calibran y mantienen los
        medidores
    source: {section: "9 e)"}
    test: monitoring-plan
    stage: validation
    statement: plan_methods
  - id: cercarbono/plan-frequency
    title:
      en: The plan sets how often to monitor, with stakeholders' needs in mind
      es: El plan fija cada cuánto se monitorea, según lo que necesitan las partes interesadas
    source: {section: "9 f)"}
    test: monitoring-plan
    stage: validation
    statement: plan_frequency
  - id: cercarbono/plan-roles
    title:
      en: The plan assigns roles, and says who may change recorded data and how
      es: El plan asigna roles y dice quién puede modificar los datos registrados y cómo
    source: {section: "9 g)"}
    test: monitoring-plan
    stage: validation
    statement: plan_roles
  - id: cercarbono/plan-controls
    title:
      en: The plan has internal checks on data from input to output, and corrective actions
      es: >-
        El plan prevé controles internos de los datos, de la entrada a la salida, y acciones
        correctivas
    source: {section: "9 h)"}
    test: monitoring-plan
    stage: validation
    statement: plan_controls
  - id: cercarbono/plan-data-management
    title:
      en: The plan says where and how long data are kept, and how they pass between systems
      es: >-
        El plan dice dónde y por cuánto tiempo se guardan los datos, y cómo pasan de un sistema a
        otro
    source: {section: "9 i)"}
    test: monitoring-plan
    stage: validation
    statement: plan_data_management
  - id: cercarbono/plan-report
    title:
      en: The plan lays out the monitoring report
      es: El plan define cómo se organiza el reporte de monitoreo
    source: {section: "9 j)"}
    test: monitoring-plan
    stage: validation
    statement: plan_report
  - id: cercarbono/plan-implemented
    title:
      en: Monitoring in the period followed the validated plan
      es: El monitoreo del periodo siguió el plan validado
    source: {section: "9"}
    test: monitoring-plan
    stage: verification
    statement: plan_implemented
  - id: cercarbono/data-quality
    title:
      en: Data quality procedures are in use, and uncertainty is assessed for both scenarios
      es: >-
        Se aplican procedimientos de calidad de datos y se evalúa la incertidumbre de ambos
        escenarios
    source: {section: "9"}
    test: monitoring-plan
    statement: data_quality
  - id: cercarbono/uncertainty-reduced
    title:
      en: The uncertainty of the reductions is as low as is practicable
      es: La incertidumbre de las reducciones se ha reducido tanto como es viable
    source: {section: "9"}
    test: monitoring-plan
    statement: uncertainty_reduced
