# Applicability, boundary, start date and prior consideration.
format: 1
constants:
  eligible_uses:
    value: [flare, electricity, boiler, air_heater, other_heat, gas_network]
    title: {en: Uses that the methodology covers, es: Usos que cubre la metodología}
    source: &applicability {section: B.2}
  earliest_start:
    value: 2000-01-01
    title: {en: Earliest start date, es: Fecha de inicio más temprana}
    source: &earliest {document: modalities, section: {en: "Decision 17/CP.7, paragraph 13", es: "Decisión 17/CP.7, párrafo 13"}}
  notification_from:
    value: 2008-08-02
    title: {en: First start date that needs a notification, es: Primera fecha de inicio que requiere aviso}
    source: &notice {document: prior-consideration, section: {en: Paragraph 2, es: Párrafo 2}}
  notification_months:
    value: 6
    title: {en: Months allowed for the notification, es: Meses de plazo para el aviso}
    source: *notice

symbols:
  credits_heat: {title: {en: The estimate credits heat, es: La estimación acredita calor}}
  unplanned_uses: {title: {en: Uses in the estimate and not in the design, es: Usos de la estimación ausentes del diseño}}

rules:
  - id: acm0001/gas-uses
    title:
      en: The gas is flared, used for energy or fed to a gas network
      es: El biogás se quema, produce energía o se inyecta a una red de gas
    source: *applicability
    test: eligibility
    stage: validation
    require: design.uses != [] and all(use in constants.eligible_uses for use in design.uses)
    fault:
      en: The gas has no use, or one that the methodology does not cover.
      es: El biogás no tiene uso, o tiene uno que la metodología no cubre.
    fix:
      en: List the uses of the gas. Any other use needs another methodology.
      es: Enumere los usos del biogás. Cualquier otro uso requiere otra metodología.
    examples:
      - {expect: pass}
      - {expect: fail, set: {design.uses: [flare, other]}}
      - {expect: fail, set: {design.uses: []}}
      - {expect: missing, unset: [design.uses]}

  - id: acm0001/uses-as-estimated
    title: {en: The design has every use that the estimate counts on, es: El diseño incluye todos los usos que supone la estimación}
    source: *applicability
    test: eligibility
    stage: validation
    require: computed.estimate.unplanned_uses == []
    message:
      en: "The estimate counts on uses that the design does not list: {computed.estimate.unplanned_uses}."
      es: "La estimación supone usos que el diseño no incluye: {computed.estimate.unplanned_uses}."
    fix: {en: Add the use to the design or take it out of the estimate., es: Agregue el uso al diseño o retírelo de la estimación.}
    examples:
      - {expect: pass}
      - {expect: fail, set: {design.uses: [flare]}}
      - {expect: fail, set: {design.uses: [electricity]}}
      - {expect: fail, set: {ex_ante.years.1.share_to_gas_grid: 0.1}}
      - {expect: missing, unset: [design.uses]}

  - id: acm0001/heat-equipment
    title: {en: Heat is credited only in a boiler or an air heater, es: Solo se acredita el calor de una caldera o un calentador de aire}
    source: *applicability
    test: eligibility
    stage: validation
    applies: computed.estimate.credits_heat
    require: "'other_heat' not in design.uses and any(use in ['boiler', 'air_heater'] for use in design.uses)"
    fault:
      en: Heat is claimed from something other than a boiler or an air heater.
      es: Se declara calor que no es de una caldera ni de un calentador de aire.
    fix:
      en: Credit no displaced fuel for a kiln or other equipment; its methane still counts as destroyed.
      es: No acredite combustible desplazado en hornos u otros equipos; su metano sí cuenta como destruido.
    setup: {set: {ex_ante.years.1.heat_tj: 5}}
    examples:
      - {expect: pass, set: {design.uses: [flare, boiler]}}
      - {expect: fail, set: {design.uses: [flare]}}
      - {expect: fail, set: {design.uses: [flare, boiler, other_heat]}}
      - {expect: missing, unset: [design.uses]}
      - {expect: not_applicable, set: {ex_ante.years.1.heat_tj: 0}}

  - id: acm0001/boundary-baseline
    title:
      en: The baseline counts only methane from the waste and CO2 from the energy displaced
      es: La línea base cuenta solo el metano de los residuos y el CO2 de la energía desplazada
    source: &boundary {section: B.3}
    test: eligibility
    stage: validation
    require: >-
      boundary.baseline_waste == ['CH4'] and (
        boundary.baseline_energy == ['CO2'] or (boundary.baseline_energy == [] and 'electricity' not in design.uses))
    fault:
      en: The baseline's boundary does not have the gases that the methodology sets.
      es: Los límites de la línea base no tienen los gases que fija la metodología.
    fix: {en: "List CH4 for the waste and, if energy is displaced, CO2 for it; no other gas.", es: "Indique CH4 para los residuos y, si se desplaza energía, CO2 para ella; ningún otro gas."}
    examples:
      - {expect: pass}
      - {expect: fail, set: {boundary.baseline_waste: [CH4, CO2]}}
      - {expect: fail, set: {boundary.baseline_energy: [CO2, N2O]}}
      - {expect: fail, set: {boundary.baseline_energy: []}}
      - {expect: pass, set: {boundary.baseline_energy: [], design.uses: [flare]}}
      - {expect: missing, unset: [boundary.baseline_waste]}

  - id: acm0001/boundary-project
    title:
      en: The project counts the CO2 of its fuels and electricity
      es: El proyecto cuenta el CO2 de sus combustibles y su electricidad
    source: *boundary
    test: eligibility
    stage: validation
    require: "'CO2' in boundary.project_fuel and 'CO2' in boundary.project_electricity"
    fault:
      en: The project leaves out the CO2 of its fuels or its electricity.
      es: El proyecto omite el CO2 de sus combustibles o de su electricidad.
    fix: {en: Bring both sources within the boundary., es: Incluya ambas fuentes en los límites del proyecto.}
    examples:
      - {expect: pass}
      - {expect: fail, set: {boundary.project_fuel: []}}
      - {expect: fail, set: {boundary.project_electricity: [CH4]}}
      - {expect: missing, unset: [boundary.project_fuel]}

  - id: acm0001/start-date
    title: {en: The project started in 2000 or later, es: El proyecto inició en 2000 o después}
    source: *earliest
    test: eligibility
    stage: validation
    require: project.start_date >= constants.earliest_start
    fault:
      en: The project started too early to be eligible.
      es: El proyecto inició demasiado pronto para ser elegible.
    fix: {en: Check the start date., es: Revise la fecha de inicio.}
    examples:
      - {expect: pass, set: {project.start_date: 2000-01-01}}
      - {expect: fail, set: {project.start_date: 1999-12-31}}
      - {expect: missing, unset: [project.start_date]}

  - id: acm0001/start-is-first-action
    title: {en: The start date is that of the first real action, es: La fecha de inicio es la de la primera acción real}
    source: &start {document: additionality-tool, section: {en: Paragraph 3, es: Párrafo 3}}
    test: eligibility
    stage: validation
    require: >-
      project.start_date == min(event.date for event in milestones if event.kind == 'real_action')
      and any(documented(event.evidence) for event in milestones
              if event.kind == 'real_action' and event.date == project.start_date)
    fault:
      en: The start date is not that of the first documented real action.
      es: La fecha de inicio no es la de la primera acción real documentada.
    fix:
      en: List the first purchase or works as a real action, with its evidence, and take its date as the start.
      es: Registre la primera compra u obra como acción real, con su evidencia, y tome su fecha como inicio.
    examples:
      - {expect: pass}
      - {expect: fail, set: {milestones.0.kind: real_action}}
      - {expect: missing, unset: [milestones.1.evidence]}
      - {expect: missing, unset: [milestones]}

  - id: acm0001/prior-consideration
    title: {en: The CDM was considered before the project started, es: El MDL se consideró antes del inicio del proyecto}
    source: *start
    test: eligibility
    stage: validation
    applies: project.start_date < constants.notification_from and project.start_date < project.submitted_date
    require: >-
      any(event.kind == 'cdm_consideration' and event.date <= project.start_date
          and documented(event.evidence) for event in milestones)
    message:
      en: No event up to the start on {project.start_date} shows that the CDM was considered.
      es: Ningún hito hasta el inicio, el {project.start_date}, muestra que se considerara el MDL.
    fix:
      en: Add the minutes, tender or contract, dated by the start, that shows the CDM weighed in the decision.
      es: Agregue el acta, licitación o contrato, con fecha no posterior al inicio, que muestre el peso del MDL en la decisión.
    setup: {set: {project.start_date: 2008-08-01, milestones.0.date: 2008-08-01}}
    examples:
      - {expect: pass}
      - {expect: fail, set: {milestones.0.date: 2008-08-02}}
      - {expect: missing, unset: [milestones.0.evidence]}
      - {expect: not_applicable, set: {project.submitted_date: 2008-08-01}}
      - {expect: not_applicable, set: {project.start_date: 2008-08-02}}

  - id: acm0001/notification
    title:
      en: The host Party and the UNFCCC were notified within six months of the start
      es: Se avisó a la Parte anfitriona y a la CMNUCC en los seis meses siguientes al inicio
    source: *notice
    test: eligibility
    stage: validation
    applies: project.start_date >= constants.notification_from and project.submitted_date >= project.start_date
    require: >-
      any(event.kind == 'notification' and documented(event.evidence)
          and event.date <= add_months(project.start_date, constants.notification_months)
          for event in milestones)
    message:
      en: No notification is listed by {add_months(project.start_date, constants.notification_months)}, six months after the start.
      es: No consta ningún aviso hasta el {add_months(project.start_date, constants.notification_months)}, seis meses después del inicio.
    fix:
      en: Add the notification with its evidence. Without one in time, the CDM counts as not considered.
      es: Agregue el aviso con su evidencia. Sin un aviso oportuno, se entiende que no se consideró el MDL.
    examples:
      - {expect: pass, set: {milestones.2.date: 2011-09-01}}
      - {expect: fail, set: {milestones.2.date: 2011-09-02}}
      - {expect: fail, set: {project.start_date: 2008-08-02}}
      - {expect: not_applicable, set: {project.start_date: 2008-08-01}}
      - {expect: pass, set: {project.submitted_date: 2011-03-01}}
      - {expect: not_applicable, set: {project.submitted_date: 2011-02-28}}
      - {expect: missing, unset: [milestones]}

  - id: acm0001/lifetime
    title: {en: The installation lasts the crediting period, es: La instalación dura todo el periodo de acreditación}
    source: &life {section: C.1.2}
    test: eligibility
    stage: validation
    require: period.end < add_years(period.start, design.lifetime_years)
    fault:
      en: The plant's life ends before the crediting period does.
      es: La vida útil de la instalación termina antes que el periodo de acreditación.
    fix: {en: End the crediting period within the operating life., es: Termine el periodo de acreditación dentro de la vida útil.}
    setup: {set: {design.lifetime_years: 7}}
    examples:
      - {expect: pass}
      - {expect: fail, set: {period.end: 2019-01-01}}
      - {expect: missing, unset: [design.lifetime_years]}

coverage:
  - source: *applicability
    stage: validation
    summary: {en: The uses of the gas that the methodology covers., es: Los usos del biogás que cubre la metodología.}
    rules: [acm0001/gas-uses, acm0001/uses-as-estimated, acm0001/heat-equipment]
  - source: *boundary
    stage: validation
    summary: {en: Sources and gases within the boundary., es: Fuentes y gases dentro de los límites.}
    rules: [acm0001/boundary-baseline, acm0001/boundary-project]
  - source: *earliest
    stage: validation
    summary: {en: Projects may start from 2000., es: Los proyectos pueden iniciar desde 2000.}
    rules: [acm0001/start-date]
  - source: *start
    stage: validation
    summary: {en: "The start is the first real action, and the CDM was considered by then.", es: "El inicio es la primera acción real, y para entonces ya se consideraba el MDL."}
    rules: [acm0001/start-is-first-action, acm0001/prior-consideration]
    verifier:
      en: Whether an earlier contract was a real action, and whether the CDM was pursued without long pauses.
      es: Si un contrato anterior fue una acción real y si el MDL se gestionó sin pausas largas.
  - source: *notice
    stage: validation
    summary: {en: Projects that start from 2 August 2008 give notice., es: Los proyectos que inician desde el 2 de agosto de 2008 dan aviso.}
    rules: [acm0001/notification]
  - source: *life
    stage: validation
    summary: {en: The operating life is stated., es: Se indica la vida útil.}
    rules: [acm0001/lifetime]
  - source: {section: {en: A.2 to A.4, es: A.2 a A.4}}
    stage: validation
    summary: {en: "The project, its participants, site and technology are described.", es: "Se describen el proyecto, sus participantes, el sitio y la tecnología."}
    verifier: {en: Only a site visit shows that the description is true., es: Solo una visita al sitio muestra que la descripción es veraz.}
