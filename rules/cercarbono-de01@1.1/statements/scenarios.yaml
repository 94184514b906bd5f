# What a reader must judge about the baseline and project scenarios.
format: 1
rules:
  - id: cercarbono/pdd-baseline
    title:
      en: The PDD describes the baseline scenario in detail
      es: El PDD detalla el escenario de línea base
    source: {section: "6"}
    test: baseline
    stage: validation
    statement: pdd_baseline
  - id: cercarbono/pdd-baseline-sources
    title:
      en: The PDD identifies the baseline's sources and reservoirs as in Table 1
      es: El PDD identifica las fuentes y los reservorios de la línea base según la Tabla 1
    source: {section: "6.2"}
    test: baseline
    stage: validation
    statement: pdd_baseline_sources
  - id: cercarbono/baseline-alternatives
    title:
      en: The baseline weighs existing and alternative ways to give the same service
      es: La línea base considera formas existentes y alternativas de prestar el mismo servicio
    source: &annex {section: {en: Annex 1, es: Anexo 1}}
    test: baseline
    stage: validation
    statement: baseline_alternatives
  - id: cercarbono/baseline-data
    title:
      en: The baseline weighs how available, reliable and limited its data are
      es: La línea base considera la disponibilidad, la confiabilidad y los límites de sus datos
    source: *annex
    test: baseline
    stage: validation
    statement: baseline_data
  - id: cercarbono/baseline-context
    title:
      en: >-
        The baseline weighs present and future legal, technical, economic, social and site
        conditions
      es: >-
        La línea base considera las condiciones legales, técnicas, económicas, sociales y del sitio,
        presentes y futuras
    source: *annex
    test: baseline
    stage: validation
    statement: baseline_context
  - id: cercarbono/baseline-procedure
    title:
      en: Stated criteria and procedures were used to choose and justify the baseline
      es: La línea base se eligió y justificó con criterios y procedimientos explícitos
    source: *annex
    test: baseline
    stage: validation
    statement: baseline_procedure
  - id: cercarbono/baseline-outlook
    title:
      en: The baseline allows, conservatively, for how its sources are likely to evolve
      es: La línea base prevé, de forma conservadora, la evolución probable de sus fuentes
    source: *annex
    test: baseline
    stage: validation
    statement: baseline_outlook
  - id: cercarbono/functional-equivalence
    title:
      en: >-
        Project and baseline are shown to give the same service, and any real difference is
        explained
      es: >-
        Se demuestra que el proyecto y la línea base prestan un servicio equivalente, y se explica
        toda diferencia importante
    source: *annex
    test: baseline
    stage: validation
    statement: functional_equivalence
  - id: cercarbono/other-treatments-left-out
    title:
      en: >-
        Nothing is claimed for aeration, oxidising covers, hydrogen or other treatments outside the
        methodology
      es: >-
        No se declaran reducciones por aireación, capas de oxidación, hidrógeno u otros tratamientos
        ajenos a la metodología
    source: {section: "6"}
    test: baseline
    statement: other_treatments_left_out
    may_not_apply: true
  - id: cercarbono/own-baseline-factors
    title:
      en: >-
        Any baseline emission factor of the project's own has a recognised origin, suits its source,
        time and use, and has a reproducible uncertainty
      es: >-
        Todo factor de emisión propio de la línea base tiene origen reconocido, es adecuado a su
        fuente, momento y uso, y su incertidumbre es reproducible
    source: *annex
    test: quantification
    statement: own_baseline_factors
    may_not_apply: true
  - id: cercarbono/pdd-project-scenario
    title:
      en: The PDD describes the project scenario in detail
      es: El PDD detalla el escenario de proyecto
    source: {section: "7"}
    test: project-scenario
    stage: validation
    statement: pdd_project_scenario
  - id: cercarbono/pdd-project-sources
    title:
      en: The PDD identifies the project's sources as in Table 3
      es: El PDD identifica las fuentes del proyecto según la Tabla 3
    source: {section: "7.1"}
    test: project-scenario
    stage: validation
    statement: pdd_project_sources
  - id: cercarbono/equipment-list
    title:
      en: The main equipment is listed with its layout, age, life, capacity, load and efficiency
      es: >-
        Se listan los equipos principales con su disposición, antigüedad, vida útil, capacidad,
        carga y eficiencia
    source: *annex
    test: project-scenario
    stage: validation
    statement: equipment_list
  - id: cercarbono/service-levels
    title:
      en: >-
        Mass and energy flows are given, with their links beyond the boundary and their baseline
        counterpart
      es: >-
        Se dan los flujos de masa y energía, sus vínculos fuera del límite y su equivalente en la
        línea base
    source: *annex
    test: project-scenario
    stage: validation
    statement: service_levels
  - id: cercarbono/prior-equipment-list
    title:
      en: The facilities and equipment that ran before the project are listed
      es: Se listan las instalaciones y los equipos que operaban antes del proyecto
    source: *annex
    test: project-scenario
    stage: validation
    statement: prior_equipment_list
  - id: cercarbono/quantification-criteria
    title:
      en: The criteria for quantifying emissions and reductions in operation are stated
      es: Se explica cómo se cuantificarán las emisiones y las reducciones durante la operación
    source: *annex
    test: project-scenario
    stage: validation
    statement: quantification_criteria
  - id: cercarbono/own-project-factors
    title:
      en: >-
        Any project emission factor of the project's own has a recognised origin, suits its source,
        time and use, and has a reproducible uncertainty
      es: >-
        Todo factor de emisión propio del escenario de proyecto tiene origen reconocido, es adecuado
        a su fuente, momento y uso, y su incertidumbre es reproducible
    source: *annex
    test: quantification
    statement: own_project_factors
    may_not_apply: true
  - id: cercarbono/values-supported
    title:
      en: >-
        Each factor, heating value, loss, flare range and waste figure comes from the source that
        section 9 names, or is justified
      es: >-
        Cada factor, poder calorífico, pérdida, rango de antorcha y dato de residuos proviene de la
        fuente que indica la sección 9, o está justificado
    source: {section: "9"}
    test: quantification
    statement: values_supported
