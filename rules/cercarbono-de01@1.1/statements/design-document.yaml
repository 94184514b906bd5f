# What the project description document (PDD) must hold. It is judged at validation.
format: 1
rules:
  - id: cercarbono/objective-impact
    title:
      en: The objective states the main benefit expected and the mitigation potential
      es: El objetivo expone el principal beneficio esperado y el potencial de mitigación
    source: {section: "5.4"}
    test: design-document
    stage: validation
    statement: objective_impact
  - id: cercarbono/objective-content
    title:
      en: The objective names the activity, the place, the actors and the period
      es: El objetivo indica la actividad, el lugar, los actores y el periodo
    source: {section: "5.4"}
    test: design-document
    stage: validation
    statement: objective_content
  - id: cercarbono/pdd
    title:
      en: >-
        A PDD with baseline, calculations and monitoring plan follows the current Cercarbono
        Protocol
      es: >-
        Hay un PDD con línea base, cálculos y plan de monitoreo, conforme al Protocolo de Cercarbono
        vigente
    source: &annex {section: {en: Annex 1, es: Anexo 1}}
    test: design-document
    stage: validation
    statement: pdd
  - id: cercarbono/pdd-participants
    title:
      en: The PDD names the holder, participants and stakeholders, with roles and contacts
      es: >-
        El PDD identifica al titular, los participantes y las partes interesadas, con roles y
        contactos
    source: *annex
    test: design-document
    stage: validation
    statement: pdd_participants
  - id: cercarbono/pdd-title
    title:
      en: The PDD gives the project's title, purposes and objectives
      es: El PDD da el título, los propósitos y los objetivos del proyecto
    source: *annex
    test: design-document
    stage: validation
    statement: pdd_title
  - id: cercarbono/pdd-sector
    title:
      en: The PDD gives the sector, and classes the project as a landfill gas project
      es: El PDD indica el sector y clasifica el proyecto como de biogás de relleno sanitario
    source: *annex
    test: design-document
    stage: validation
    statement: pdd_sector
  - id: cercarbono/pdd-description
    title:
      en: The PDD explains how the project cuts emissions, and of which gases
      es: El PDD explica cómo reduce emisiones el proyecto, y de qué gases
    source: *annex
    test: design-document
    stage: validation
    statement: pdd_description
  - id: cercarbono/pdd-boundary
    title:
      en: The PDD locates and bounds the project so that no other could be taken for it
      es: El PDD ubica y delimita el proyecto de forma inequívoca
    source: {section: "6.1.1"}
    test: design-document
    stage: validation
    statement: pdd_boundary
  - id: cercarbono/pdd-prior-conditions
    title:
      en: The PDD describes the site before the project
      es: El PDD describe la situación anterior al proyecto
    source: *annex
    test: design-document
    stage: validation
    statement: pdd_prior_conditions
  - id: cercarbono/pdd-technology
    title:
      en: The PDD describes the technologies, products, services and expected activity
      es: El PDD describe las tecnologías, los productos, los servicios y la actividad esperada
    source: *annex
    test: design-document
    stage: validation
    statement: pdd_technology
  - id: cercarbono/pdd-methodology
    title:
      en: The PDD says why this methodology was chosen
      es: El PDD justifica la elección de esta metodología
    source: *annex
    test: design-document
    stage: validation
    statement: pdd_methodology
  - id: cercarbono/co-benefits
    title: {en: The PDD identifies the co-benefits, es: El PDD identifica los cobeneficios}
    source: {section: "6.4"}
    test: design-document
    stage: validation
    statement: co_benefits
  - id: cercarbono/pdd-risks
    title:
      en: The PDD names the main risks to the reductions and how they are managed
      es: El PDD señala los principales riesgos para las reducciones y cómo se gestionan
    source: *annex
    test: design-document
    stage: validation
    statement: pdd_risks
  - id: cercarbono/pdd-schedule
    title:
      en: >-
        The PDD dates and justifies the start, baseline period, end, monitoring, reports and
        verifications
      es: >-
        El PDD programa y justifica el inicio, el periodo de línea base, el fin, el monitoreo, los
        informes y las verificaciones
    source: *annex
    test: design-document
    stage: validation
    statement: pdd_schedule
