# What each container holds, and where it came from.
format: 1
rules:
  - id: car-halocarbon/containers-listed
    title: {en: The project has halocarbons to destroy, es: El proyecto tiene halocarbonos que destruir}
    source: {section: "2.2"}
    test: sources
    require: len(containers) > 0
    fault:
      en: The project lists no container.
      es: El proyecto no declara ningún contenedor.
    fix:
      en: List the containers, in the dossier or in a table. At validation, list the planned lots.
      es: Liste los contenedores, en el expediente o en una tabla. En la validación, liste los lotes previstos.
    examples:
      - {expect: pass, set: {containers: [{id: A}]}}
      - {expect: fail, set: {containers: []}}
      - {expect: missing, unset: [containers]}
  - id: car-halocarbon/table-columns
    title: {en: Every column of the container table was read, es: Se leyeron todas las columnas de la tabla de contenedores}
    source: {section: "2.2"}
    test: sources
    severity: advisory
    applies: has(computed.unread_columns)
    require: len(computed.unread_columns) == 0
    message:
      en: "These columns name no field or refrigerant, and were not read: {computed.unread_columns}."
      es: "Estas columnas no nombran ningún campo ni refrigerante y no se leyeron: {computed.unread_columns}."
    fix:
      en: If one holds data for the check, head it with the field's name or label.
      es: Si alguna contiene datos para la revisión, encabécela con el nombre o la etiqueta del campo.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.unread_columns: []}}
      - {expect: fail, set: {computed.unread_columns: [Notas]}}
      - {expect: not_applicable}
  - id: car-halocarbon/eligible-species
    title: {en: Holds one of the nine eligible halocarbons, es: Contiene uno de los nueve halocarbonos elegibles}
    source: {section: "2.3"}
    test: sources
    for_each: computed.contents
    as: container
    require: container.eligible_share > 0
    message:
      en: It holds none of the nine eligible halocarbons.
      es: No contiene ninguno de los nueve halocarbonos elegibles.
    fix:
      en: Check the names in its composition, or take it out of the claim.
      es: Revise los nombres de su composición o retírelo de lo declarado.
    examples:
      - {expect: pass, set: {containers: [{composition: {R-500: 1}}]}}
      - {expect: fail, set: {containers: [{composition: {HCFC-123: 1}}]}}
      - {expect: missing, set: {containers: [{id: A}]}}
  - id: car-halocarbon/eligible-source
    title: {en: Its source is eligible for what it holds, es: Su fuente es elegible para lo que contiene}
    source: {section: "2.4"}
    test: sources
    for_each: computed.contents
    as: container
    applies: container.eligible_share > 0
    require: container.credited_share > 0
    message:
      en: Its scenario is not an eligible source of {container.misplaced_species}.
      es: Su escenario no es una fuente elegible de {container.misplaced_species}.
    fix: &scenario
      en: Check the scenario. CFCs take 1 to 4 or 6; HCFC-22 and HFCs take 5 to 11.
      es: Revise el escenario. A los CFC les corresponden del 1 al 4 o el 6; al HCFC-22 y los HFC, del 5 al 11.
    examples:
      - {expect: pass, set: {containers: [{scenario: 1, composition: {R12: 0.9}}]}}
      - {expect: fail, set: {containers: [{scenario: 1, composition: {R-134a: 1}}]}}
      - {expect: fail, set: {containers: [{scenario: 11, composition: {R12: 1}}]}}
      - {expect: missing, set: {containers: [{composition: {R12: 1}}]}}
      - {expect: not_applicable, set: {containers: [{scenario: 6, composition: {R-123: 1}}]}}
  - id: car-halocarbon/species-outside-source
    title: {en: Its source admits every eligible species in it, es: Su fuente admite todas las especies elegibles que contiene}
    source: {section: "2.4"}
    test: sources
    severity: advisory
    for_each: computed.contents
    as: container
    applies: container.credited_share > 0
    require: len(container.misplaced_species) == 0
    message:
      en: Its scenario does not admit {container.misplaced_species}, so that part earns nothing.
      es: Su escenario no admite {container.misplaced_species}, por lo que esa parte no genera reducciones.
    fix: *scenario
    examples:
      - {expect: pass, set: {containers: [{scenario: 6, composition: {R12: 0.8, R22: 0.2}}]}}
      - {expect: fail, set: {containers: [{scenario: 1, composition: {R12: 0.8, R22: 0.2}}]}}
      - {expect: missing, set: {containers: [{scenario: 1}]}}
      - {expect: not_applicable, set: {containers: [{scenario: 1, composition: {R22: 1}}]}}
  - id: car-halocarbon/names-recognised
    title: {en: Every name in its composition is recognised, es: Se reconocen todos los nombres de su composición}
    source: {section: "2.3"}
    test: sources
    severity: advisory
    for_each: computed.contents
    as: container
    require: len(container.unrecognised_names) == 0
    message:
      en: "Not recognised, so counted as ineligible and high pressure: {container.unrecognised_names}."
      es: "No se reconoce, y cuenta como inelegible y de alta presión: {container.unrecognised_names}."
    fix:
      en: Write species as CFC-12 or R-12, and give any other blend by its species.
      es: Escriba las especies como CFC-12 o R-12 y desglose por especie cualquier otra mezcla.
    examples:
      - {expect: pass, set: {containers: [{composition: {r 410a: 0.9, R-290: 0.1}}]}}
      - {expect: fail, set: {containers: [{composition: {HFC-12: 1}}]}}
      - {expect: missing, set: {containers: [{id: A}]}}
  - id: car-halocarbon/no-foam
    title: {en: "It is refrigerant, not foam blowing agent", es: "Es refrigerante, no agente espumante"}
    source: {section: "2.3"}
    test: sources
    for_each: containers
    as: container
    leave_out: computed.ineligible_material
    basis: declared
    require: container.use == 'refrigerant'
    fault:
      en: It was not used as a refrigerant.
      es: No se usó como refrigerante.
    fix:
      en: State its former use. Only refrigerants are eligible.
      es: Indique su uso anterior. Solo son elegibles los refrigerantes.
    examples:
      - {expect: pass}
      - {expect: fail, set: {containers.0.use: Agente espumante}}
      - {expect: missing, unset: [containers.0.use]}
  - id: car-halocarbon/mexican-origin
    title: {en: The refrigerant comes from Mexico, es: El refrigerante procede de México}
    source: {section: "2.4, 3"}
    test: location
    for_each: containers
    as: container
    leave_out: computed.ineligible_material
    basis: declared
    require: container.origin_country == constants.country
    fault:
      en: The refrigerant is not from Mexico.
      es: El refrigerante no procede de México.
    fix:
      en: State its country of origin. Refrigerant from abroad is not eligible.
      es: Indique su país de origen. El refrigerante del extranjero no es elegible.
    examples:
      - {expect: pass}
      - {expect: fail, set: {containers.0.origin_country: US}}
      - {expect: missing, unset: [containers.0.origin_country]}
  - id: car-halocarbon/source-evidence
    title: {en: Its source is documented, es: Su fuente está documentada}
    source: {section: "2.4"}
    test: sources
    for_each: containers
    as: container
    leave_out: computed.ineligible_material
    require: documented(container.source_evidence)
    fix:
      en: Cite a listed document that shows its point of origin and the kind of source.
      es: Cite un documento listado que muestre su punto de origen y el tipo de fuente.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, set: {containers.0.source_evidence: unlisted}}
  - id: car-halocarbon/bank-cut-off
    title:
      en: The bank was recovered no later than a year after adoption
      es: El banco se recuperó a más tardar un año después de la adopción
    source: {section: "2.4.2, 2.4.3"}
    test: sources
    for_each: containers
    as: container
    leave_out: computed.ineligible_material
    applies: container.scenario == 5
    require: container.recovered_date <= add_months(constants.adoption_date, constants.bank_months)
    message:
      en: >-
        It was recovered on {container.recovered_date}; banks count only up to
        {add_months(constants.adoption_date, constants.bank_months)}.
      es: >-
        Se recuperó el {container.recovered_date}; los bancos solo cuentan hasta el
        {add_months(constants.adoption_date, constants.bank_months)}.
    fix:
      en: Check the recovery date, or take it out of the claim.
      es: Revise la fecha de recuperación o retírelo de lo declarado.
    examples:
      - {expect: pass, set: {containers: [{scenario: 5, recovered_date: 2022-06-16}]}}
      - {expect: fail, set: {containers: [{scenario: 5, recovered_date: 2022-06-17}]}}
      - {expect: missing, set: {containers: [{scenario: 5}]}}
      - {expect: not_applicable, set: {containers: [{scenario: 6, recovered_date: 2022-06-17}]}}
  - id: car-halocarbon/recovered-before-destruction
    title: {en: The bank was recovered before it was destroyed, es: El banco se recuperó antes de destruirse}
    source: {section: "2.4.2, 2.4.3"}
    test: sources
    stage: verification
    for_each: containers
    as: container
    leave_out: computed.ineligible_material
    applies: container.scenario == 5
    require: container.recovered_date <= container.destruction_date
    message:
      en: It was destroyed on {container.destruction_date}, but not recovered until {container.recovered_date}.
      es: Se destruyó el {container.destruction_date}, pero no se recuperó hasta el {container.recovered_date}.
    fix: {en: Check both dates., es: Revise ambas fechas.}
    setup: {set: {containers: [{scenario: 5, destruction_date: 2022-03-01}]}}
    examples:
      - {expect: pass, set: {containers.0.recovered_date: 2022-03-01}}
      - {expect: fail, set: {containers.0.recovered_date: 2022-03-02}}
      - {expect: missing}
  - id: car-halocarbon/end-of-life
    title:
      en: The equipment had reached its end of life, and was destroyed or landfilled
      es: Procede de un equipo ya agotado, que terminó destruido o en un relleno sanitario
    source: {section: "2.4"}
    test: sources
    for_each: containers
    as: container
    leave_out: computed.ineligible_material
    applies: container.scenario == 6
    require: documented(container.end_of_life_evidence)
    fix:
      en: Cite a listed document that shows what became of the equipment.
      es: Cite un documento listado que muestre el destino del equipo.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, set: {containers: [{scenario: 6}]}}
      - {expect: not_applicable, set: {containers: [{scenario: 1}]}}
  - id: car-halocarbon/retrofit-evidence
    title:
      en: The retrofit was to a zero or very low GWP, and nothing barred ten more years on the old refrigerant
      es: Se modernizó a un PCG nulo o muy bajo y nada impedía usar el refrigerante anterior diez años más
    source: {section: "2.4"}
    test: sources
    for_each: containers
    as: container
    leave_out: computed.ineligible_material
    applies: container.scenario in constants.retrofit_scenarios
    require: documented(container.retrofit_evidence)
    fix:
      en: Cite a listed document that names the new refrigerant and shows there was no technical or legal barrier.
      es: Cite un documento listado que indique el nuevo refrigerante y muestre que no había barrera técnica ni legal.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, set: {containers: [{scenario: 7}]}}
      - {expect: not_applicable, set: {containers: [{scenario: 6}, {scenario: 11}]}}
  - id: car-halocarbon/retrofit-system
    title:
      en: The scenario fits the retrofitted system, or a site-specific rate replaces it
      es: El escenario corresponde al sistema modernizado o lo sustituye una tasa específica del sitio
    source: {section: "5.1"}
    test: sources
    for_each: containers
    as: container
    leave_out: computed.ineligible_material
    applies: container.scenario in constants.retrofit_scenarios
    require: >-
      container.retrofit_system == constants.retrofit_systems[container.scenario]
      or (container.retrofit_system == 'other' and given(container.stock))
    fault:
      en: The scenario does not match the retrofitted system.
      es: El escenario no corresponde al sistema modernizado.
    fix:
      en: Choose the scenario of this kind of system. For any other kind, give stock.
      es: Elija el escenario de este tipo de sistema. Para cualquier otro tipo, indique stock.
    examples:
      - {expect: pass, set: {containers: [{scenario: 10, retrofit_system: chiller}]}}
      - {expect: pass, set: {containers: [{scenario: 9, retrofit_system: other, stock: {years: 2}}]}}
      - {expect: fail, set: {containers: [{scenario: 8, retrofit_system: chiller}]}}
      - {expect: missing, set: {containers: [{scenario: 9, retrofit_system: other}]}}
      - {expect: missing, set: {containers: [{scenario: 9}]}}
  - id: car-halocarbon/service-cylinders
    title: {en: At most 1 kg came from each service cylinder, es: De cada cilindro de servicio procede 1 kg como máximo}
    source: {section: "2.4"}
    test: sources
    for_each: containers
    as: container
    leave_out: computed.ineligible_material
    applies: container.scenario == 11
    require: >-
      container.net_mass_kg * (1 - container.high_boiling_residue if has(container.high_boiling_residue) else 1)
      <= container.service_cylinders * constants.service_cylinder_kg
    message:
      en: Even without its oil, its {container.net_mass_kg} kg are too many for {container.service_cylinders} service cylinders.
      es: Aun sin su aceite, sus {container.net_mass_kg} kg son demasiados para {container.service_cylinders} cilindros de servicio.
    fix:
      en: Give the number of service cylinders emptied; each accounts for 1 kg at most.
      es: Indique cuántos cilindros de servicio se vaciaron; cada uno justifica 1 kg como máximo.
    setup: {set: {containers: [{scenario: 11, net_mass_kg: 40}]}}
    examples:
      - {expect: pass, set: {containers.0.service_cylinders: 40}}
      - {expect: fail, set: {containers.0.service_cylinders: 40, containers.0.net_mass_kg: 40.1}}
      - {expect: missing}
      - {expect: pass, set: {containers.0.service_cylinders: 30, containers.0.high_boiling_residue: 0.25}}
      - {expect: fail, set: {containers.0.service_cylinders: 30, containers.0.high_boiling_residue: 0.249}}
  - id: car-halocarbon/scenario-fits
    title: {en: Its scenario agrees with its other fields, es: Su escenario concuerda con sus demás datos}
    source: &scenarios {section: {en: "2.4, Table 5.1", es: "2.4, Tabla 5.1"}}
    test: sources
    for_each: containers
    as: container
    leave_out: computed.ineligible_material
    applies: has(container.retrofit_system) or has(container.service_cylinders)
    require: >-
      (not has(container.retrofit_system) or container.scenario in constants.retrofit_scenarios)
      and (not has(container.service_cylinders) or container.service_cylinders == 0 or container.scenario == 11)
    message:
      en: It is entered under scenario {container.scenario}, but names a retrofitted system (7 to 10) or service cylinders (11) that belong to another.
      es: Se registra en el escenario {container.scenario}, pero indica un sistema modernizado (7 a 10) o cilindros de servicio (11) que corresponden a otro.
    fix: &one-source
      en: Choose the scenario of its real source. If it has several, give each an entry with the same serial number.
      es: Elija el escenario de su fuente real. Si tiene varias, dé a cada una un registro con el mismo número de serie.
    examples:
      - {expect: pass, set: {containers: [{scenario: 10, retrofit_system: chiller}, {scenario: 11, service_cylinders: 9}]}}
      - {expect: pass, set: {containers: [{scenario: 6, service_cylinders: 0}]}}
      - {expect: fail, set: {containers: [{scenario: 6, retrofit_system: chiller}]}}
      - {expect: fail, set: {containers: [{scenario: 6, service_cylinders: 1}]}}
      - {expect: missing, set: {containers: [{service_cylinders: 9}]}}
      - {expect: not_applicable, set: {containers: [{scenario: 6}]}}
  - id: car-halocarbon/evidence-fits-scenario
    title: {en: Its evidence is that of its scenario, es: Su evidencia es la de su escenario}
    source: *scenarios
    test: sources
    severity: advisory
    for_each: containers
    as: container
    leave_out: computed.ineligible_material
    applies: has(container.retrofit_evidence) or has(container.end_of_life_evidence)
    require: >-
      (not has(container.retrofit_evidence) or container.scenario in constants.retrofit_scenarios)
      and (not has(container.end_of_life_evidence) or container.scenario == 6)
    message:
      en: It cites evidence of a retrofit or of an end of life that scenario {container.scenario} does not use.
      es: Cita evidencia de una modernización o de un fin de vida útil que el escenario {container.scenario} no utiliza.
    fix: *one-source
    examples:
      - {expect: pass, set: {containers: [{scenario: 7, retrofit_evidence: origin}, {scenario: 6, end_of_life_evidence: origin}]}}
      - {expect: fail, set: {containers: [{scenario: 6, retrofit_evidence: origin}]}}
      - {expect: fail, set: {containers: [{scenario: 5, end_of_life_evidence: origin}]}}
      - {expect: missing, set: {containers: [{retrofit_evidence: origin}]}}
  - id: car-halocarbon/filled-in-order
    title: {en: It was recovered and filled before it was destroyed, es: Se recuperó y se llenó antes de destruirse}
    source: {section: "2.2"}
    test: sources
    stage: verification
    for_each: containers
    as: container
    applies: has(container.filled_date) or (has(container.recovered_date) and container.scenario != 5)
    require: >-
      (not has(container.filled_date) or container.filled_date <= container.destruction_date)
      and (not has(container.recovered_date) or container.recovered_date <= container.destruction_date)
    message:
      en: It was destroyed on {container.destruction_date}, before it was recovered or filled.
      es: Se destruyó el {container.destruction_date}, antes de recuperarse o llenarse.
    fix: {en: Check its dates., es: Revise sus fechas.}
    setup: {set: {containers: [{scenario: 6, destruction_date: 2022-03-01}]}}
    examples:
      - {expect: pass, set: {containers.0.recovered_date: 2022-03-01, containers.0.filled_date: 2022-03-01}}
      - {expect: fail, set: {containers.0.recovered_date: 2022-03-02}}
      - {expect: fail, set: {containers.0.filled_date: 2022-03-02}}
      - {expect: missing, set: {containers: [{filled_date: 2022-03-02}]}}
      - {expect: not_applicable, set: {containers.0.scenario: 5, containers.0.recovered_date: 2022-03-02}}
