# What a reader must judge about the project itself: scope, additionality, rights and consent.
format: 1
rules:
  - id: cercarbono/payment-for-results
    title:
      en: The project seeks payment for results or a like compensation
      es: El proyecto busca pagos por resultados o una compensación similar
    source: {section: "2"}
    test: scope
    stage: validation
    statement: payment_for_results
  - id: cercarbono/principles
    title:
      en: The project follows the seven principles, from completeness to transparency, and says how
      es: >-
        El proyecto sigue los siete principios, de la completitud a la transparencia, y explica cómo
    source: {section: "2, 4"}
    test: scope
    statement: principles
  - id: cercarbono/public-information
    title:
      en: The data, assumptions and methods behind the figures are permanently public
      es: Los datos, supuestos y métodos de los cálculos son públicos de forma permanente
    source: {section: "4.6"}
    test: scope
    statement: public_information
  - id: cercarbono/collection-system
    title:
      en: The gas is captured at a landfill and piped to its use with the least practicable loss
      es: >-
        El biogás se captura en un relleno sanitario y se conduce a su destino con las mínimas
        pérdidas
    source: {section: "5"}
    test: scope
    statement: collection_system
  - id: cercarbono/organics-recovery-kept
    title:
      en: No less organic waste is recovered than would be without the project
      es: No se recuperan menos residuos orgánicos de los que se recuperarían sin el proyecto
    source: {section: "2"}
    test: scope
    statement: organics_recovery_kept
  - id: cercarbono/methane-not-boosted
    title:
      en: The landfill is not run so as to make more methane than in the baseline
      es: El relleno no se opera para producir más metano que en la línea base
    source: {section: "2"}
    test: scope
    statement: methane_not_boosted
  - id: cercarbono/additionality-justified
    title:
      en: The PDD argues why the project is additional
      es: El PDD argumenta por qué el proyecto es adicional
    source: {section: "5.1"}
    test: additionality
    stage: validation
    statement: additionality_justified
  - id: cercarbono/additional-under-resolution-1447
    title:
      en: The project is additional under Resolution 1447 of 2018, or its successor
      es: El proyecto es adicional según la Resolución 1447 de 2018, o la que la sustituya
    source: {section: "5.1"}
    test: additionality
    statement: additional_under_resolution_1447
  - id: cercarbono/additionality-procedures
    title:
      en: Procedures give reasonable assurance that the reductions depend on the project
      es: Hay procedimientos que aseguran razonablemente que sin el proyecto no habría reducciones
    source: {section: "5.1"}
    test: additionality
    stage: validation
    statement: additionality_procedures
  - id: cercarbono/pdd-land-rights
    title:
      en: The PDD sets out and supports the title to the area, or the right to use it
      es: El PDD detalla y sustenta la titularidad del área o el derecho a usarla
    source: &annex {section: {en: Annex 1, es: Anexo 1}}
    test: ownership
    stage: validation
    statement: pdd_land_rights
  - id: cercarbono/owner-authorisation
    title:
      en: Whoever owns or holds the land and the facilities has expressly authorised the project
      es: >-
        Los propietarios, poseedores o tenedores del terreno y las instalaciones autorizaron
        expresamente el proyecto
    source: {section: "5.2"}
    test: ownership
    statement: owner_authorisation
  - id: cercarbono/facility-rights
    title:
      en: Rights over the facilities are proven
      es: Están acreditados los derechos sobre las instalaciones
    source: {section: "5.2"}
    test: ownership
    statement: facility_rights
  - id: cercarbono/environmental-licence
    title:
      en: The facilities hold their environmental licence
      es: Las instalaciones cuentan con su licencia ambiental
    source: {section: "5.2"}
    test: regulatory
    statement: environmental_licence
    may_not_apply: true
  - id: cercarbono/title-to-reductions
    title:
      en: A document signed by the parties settles who owns the reductions
      es: Un documento firmado por las partes define de quién son las reducciones
    source: {section: "5.2"}
    test: ownership
    statement: title_to_reductions
  - id: cercarbono/owner-consultations
    title:
      en: The PDD reports the consultations among owners and participants
      es: El PDD da cuenta de las consultas entre propietarios y participantes
    source: {section: "5.2"}
    test: ownership
    stage: validation
    statement: owner_consultations
    may_not_apply: true
  - id: cercarbono/legal-compliance
    title:
      en: >-
        The local, regional and national law that applies is listed, and compliance with it is shown
      es: >-
        Se relacionan las normas locales, regionales y nacionales aplicables y se demuestra su
        cumplimiento
    source: {section: "2"}
    test: regulatory
    statement: legal_compliance
  - id: cercarbono/permits
    title:
      en: The PDD includes the licences, impact studies and management plans that the law demands
      es: El PDD aporta las licencias, estudios de impacto y planes de manejo que exige la ley
    source: *annex
    test: regulatory
    stage: validation
    statement: permits
  - id: cercarbono/prior-consultation
    title:
      en: The prior consultation for the environmental licence is certified
      es: Está certificada la consulta previa del trámite de licencia ambiental
    source: {section: "5.3"}
    test: participation
    stage: validation
    statement: prior_consultation
    may_not_apply: true
  - id: cercarbono/environmental-impacts
    title:
      en: The PDD sums up past and present environmental impacts, with evidence
      es: El PDD resume, con evidencia, los impactos ambientales pasados y actuales
    source: {section: "5.3"}
    test: participation
    stage: validation
    statement: environmental_impacts
  - id: cercarbono/participation-actors
    title:
      en: The participation protocol maps actors, institutions and local leaders
      es: >-
        El protocolo de participación tiene un mapa de actores, instituciones y líderes del
        territorio
    source: {section: "5.3"}
    test: participation
    stage: validation
    statement: participation_actors
  - id: cercarbono/participation-consensus
    title:
      en: Decisions are agreed with local governance, and each agreement can be traced
      es: Las decisiones se conciertan con la gobernanza local y cada consenso es trazable
    source: {section: "5.3"}
    test: participation
    stage: validation
    statement: participation_consensus
  - id: cercarbono/participation-grievances
    title:
      en: Petitions, complaints, claims and requests are handled and can be traced
      es: Las peticiones, quejas, reclamaciones y solicitudes se atienden y son trazables
    source: {section: "5.3"}
    test: participation
    statement: participation_grievances
  - id: cercarbono/participation-meetings
    title:
      en: The meetings at which decisions are taken have a schedule
      es: Las reuniones de toma de decisiones tienen un cronograma
    source: {section: "5.3"}
    test: participation
    stage: validation
    statement: participation_meetings
  - id: cercarbono/participation-conflicts
    title:
      en: There is a procedure for handling conflicts
      es: Existe un procedimiento de manejo de conflictos
    source: {section: "5.3"}
    test: participation
    stage: validation
    statement: participation_conflicts
  - id: cercarbono/community-agreement
    title:
      en: Representatives of the local communities have signed an agreement on the project
      es: Los representantes de las comunidades locales firmaron un acuerdo sobre el proyecto
    source: *annex
    test: participation
    stage: validation
    statement: community_agreement
  - id: cercarbono/stakeholder-consultation
    title:
      en: The PDD reports what stakeholders said, and when and how they will be heard again
      es: >-
        El PDD recoge lo dicho por las partes interesadas, y cuándo y cómo se les volverá a
        consultar
    source: *annex
    test: participation
    stage: validation
    statement: stakeholder_consultation
    may_not_apply: true
  - id: cercarbono/programme-conformity
    title:
      en: Records show conformity with the current Cercarbono Protocol, through to certification
      es: >-
        La documentación demuestra la conformidad con el Protocolo de Cercarbono vigente, hasta la
        certificación
    source: {section: "10"}
    test: registration
    statement: programme_conformity
  - id: cercarbono/documents-in-ecoregistry
    title:
      en: The project's documents are lodged in EcoRegistry
      es: Los documentos del proyecto están cargados en EcoRegistry
    source: *annex
    test: registration
    statement: documents_in_ecoregistry
  - id: cercarbono/registry-account
    title:
      en: The holder has a Cercarbono account in EcoRegistry
      es: El titular tiene una cuenta de Cercarbono en EcoRegistry
    source: *annex
    test: registration
    stage: validation
    statement: registry_account
  - id: cercarbono/validated
    title:
      en: A validation body has validated the PDD, and the project is run as it describes
      es: Un OVV validó el PDD y el proyecto se ejecuta como allí se describe
    source: {section: "10"}
    test: registration
    stage: verification
    statement: validated
  - id: cercarbono/renare
    title:
      en: Reductions that count toward Colombia's commitments are entered in RENARE
      es: Las reducciones que cuentan para los compromisos de Colombia están inscritas en el RENARE
    source: {section: "8"}
    test: registration
    stage: verification
    statement: renare
    may_not_apply: true
