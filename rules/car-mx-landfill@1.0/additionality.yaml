# Section 3.3.
format: 1
rules:
  - id: car-landfill/no-earlier-destruction
    title:
      en: No qualifying device destroyed the site's gas before the project
      es: Ningún dispositivo admisible destruía el biogás del sitio antes del proyecto
    source: {section: "3.3.1"}
    test: first-system
    applies: not any(old.type in constants.qualifying_devices for old in pre_project_devices)
    statement: no_earlier_destruction
    setup: {set: {pre_project_devices: [{id: vent, type: passive_flare}]}}
    examples:
      - {expect: not_applicable, set: {pre_project_devices.0.type: open_flare}}
      - {expect: missing, unset: [pre_project_devices]}

  - id: car-landfill/more-than-expansion
    title:
      en: The project is neither the earlier system nor a mere extension of its well field
      es: El proyecto no es el sistema anterior ni una simple ampliación de su campo de pozos
    source: {section: "3.3.1"}
    test: added-device
    applies: &earlier any(old.type in constants.qualifying_devices for old in pre_project_devices)
    statement: more_than_expansion
    setup: &old-flare
      set: {pre_project_devices: [{id: old, type: open_flare, capacity_nm3_per_h: 100, in_use: false}]}
    examples:
      - {expect: not_applicable, set: {pre_project_devices: []}}

  - id: car-landfill/separate-device
    title:
      en: The project adds a destruction device separate from the earlier one
      es: El proyecto agrega un dispositivo de destrucción distinto del anterior
    source: {section: "3.3.1"}
    test: added-device
    applies: *earlier
    require: any(device.type in constants.qualifying_devices for device in devices)
    fault:
      en: The project adds no qualifying destruction device of its own.
      es: El proyecto no agrega ningún dispositivo de destrucción admisible.
    fix: {en: List the new device under devices., es: Declare el dispositivo nuevo en devices.}
    setup: *old-flare
    examples:
      - {expect: pass}
      - {expect: fail, set: {devices: [], instruments: []}}
      - {expect: missing, unset: [devices]}
      - {expect: not_applicable, set: {pre_project_devices: []}}

  - id: car-landfill/earlier-capacity
    title:
      en: The capacity of the earlier device is known, so that it can be deducted
      es: Se conoce la capacidad del dispositivo anterior, para poder deducirla
    source: {section: "3.3.1"}
    test: added-device
    for_each: pre_project_devices
    as: old
    applies: old.type in constants.qualifying_devices
    require: given(old.capacity_nm3_per_h) and affirmed('earlier_capacity_at_sea_level')
    message:
      en: The capacity is not the maker's or engineer's figure at sea level for the limiting component.
      es: La capacidad no es la del fabricante o la ingeniería, a nivel del mar, para el componente limitante.
    fix:
      en: >-
        Give the capacity at sea level of the device or its blower, whichever is less, and affirm
        earlier_capacity_at_sea_level with the specification as evidence.
      es: >-
        Indique la capacidad a nivel del mar del dispositivo o de su soplador, la que sea menor, y
        afirme earlier_capacity_at_sea_level con la especificación como evidencia.
    setup: *old-flare
    examples:
      - {expect: pass, set: {statements.earlier_capacity_at_sea_level: &affirmed {answer: "yes", evidence: plan}}}
      - {expect: fail, set: {statements.earlier_capacity_at_sea_level: {answer: "no"}}}
      - expect: missing
        set: {statements.earlier_capacity_at_sea_level: *affirmed}
        unset: [pre_project_devices.0.capacity_nm3_per_h]
      - {expect: not_applicable, set: {pre_project_devices.0.type: passive_flare}}

  - id: car-landfill/nom-083-discount
    title: {en: The project applies the NOM-083 discount, es: El proyecto aplica el descuento por la NOM-083}
    source: {section: "3.3.2.2"}
    test: regulatory
    basis: declared
    require: regulation.nom_083_discount >= constants.nom_083_discount
    message:
      en: The project discounts {regulation.nom_083_discount:%}; the protocol sets {constants.nom_083_discount:%}.
      es: El proyecto descuenta {regulation.nom_083_discount:%}; el protocolo fija {constants.nom_083_discount:%}.
    fix:
      en: Apply the discount in the project's own calculation and state it. The recomputed figure always has it.
      es: Aplique el descuento en el cálculo del proyecto e indíquelo. La cifra recalculada siempre lo incluye.
    examples:
      - {expect: pass, set: {regulation.nom_083_discount: 0.07}}
      - {expect: fail, set: {regulation.nom_083_discount: 0.0699}}
      - {expect: missing, unset: [regulation.nom_083_discount]}

  - id: car-landfill/laws-reviewed
    title:
      en: The laws that apply are documented, and none but those listed requires control of the gas
      es: La normativa aplicable está documentada y, salvo la declarada, ninguna exige controlar el biogás
    source: {section: "3.3.2.2"}
    test: regulatory
    statement: laws_reviewed

  - id: car-landfill/not-required-by-law
    title:
      en: No law required control of the gas when the project or this period began
      es: Ninguna ley exigía controlar el biogás al iniciar el proyecto o este periodo
    source: {section: "3.3.2.2"}
    test: regulatory
    require: all(law.date > max(project.start_date, period.start) for law in regulation.mandates)
    message:
      en: Control of the gas is required from {min(law.date for law in regulation.mandates)}. Nothing after that is additional.
      es: El control del biogás se exige desde el {min(law.date for law in regulation.mandates)}. Nada posterior es adicional.
    fix:
      en: List each requirement with its date, or give an empty list. Report only the time before it.
      es: Declare cada obligación con su fecha, o dé una lista vacía. Reporte solo el tiempo anterior a ella.
    setup: {set: {project.start_date: 2010-01-01, period: {start: 2011-01-01}}}
    examples:
      - {expect: pass}
      - {expect: pass, set: {regulation.mandates: [{date: 2011-01-02}]}}
      - {expect: fail, set: {regulation.mandates: [{date: 2011-01-01}]}}
      - {expect: missing, set: {regulation.mandates: [{id: state-law}]}}
      - {expect: missing, unset: [regulation.mandates]}

  - id: car-landfill/later-mandate
    title:
      en: No legal requirement takes effect within the period
      es: Ninguna obligación legal entra en vigor dentro del periodo
    source: {section: "7.4"}
    test: regulatory
    stage: verification
    severity: advisory
    require: computed.mandated_days == 0
    message:
      en: Control of the gas is required by law on {computed.mandated_days} days of the period, which earn nothing.
      es: La ley exige controlar el biogás en {computed.mandated_days} días del periodo, que no se acreditan.
    fix:
      en: End this period, and the project's reporting, on the day before the requirement.
      es: Termine este periodo, y el reporte del proyecto, el día anterior a la obligación.
    examples:
      - {expect: pass}
      - {expect: fail, set: {regulation.mandates: [{date: 2012-01-03}]}}
      - {expect: missing, unset: [period]}

  - id: car-landfill/vented-gas
    title:
      en: The rule behind the earlier passive system does not require the vented gas to be treated
      es: La norma que exigió el sistema pasivo anterior no obliga a tratar el biogás venteado
    source: {section: "3.3.2.2"}
    test: regulatory
    applies: site.passive_venting or any(old.type == 'passive_flare' for old in pre_project_devices)
    statement: venting_was_lawful
    setup: {set: {site.passive_venting: true}}
    examples:
      - {expect: not_applicable, set: {site.passive_venting: false}}
      - expect: pass
        set: {site.passive_venting: false, pre_project_devices: [{id: vent, type: passive_flare}]}
      - {expect: missing, unset: [site.passive_venting]}

  - id: car-landfill/legal-compliance
    title:
      en: Apart from any breaches listed, the project keeps to federal, state and local law
      es: Salvo los incumplimientos declarados, el proyecto cumple la normativa federal, estatal y local
    source: {section: "3.3.2.2"}
    test: regulatory
    statement: regulatory_compliance

  - id: car-landfill/breaches-listed
    title:
      en: Each breach has its dates and cause, with evidence if it is to be excused
      es: Cada incumplimiento tiene fechas y causa, con evidencia si ha de excusarse
    source: {section: "3.3.2.2"}
    test: regulatory
    stage: verification
    for_each: regulation.non_compliance
    as: breach
    require: >-
      given(breach.start) and given(breach.end) and given(breach.cause)
      and (breach.cause not in constants.excused_breaches or documented(breach.evidence))
    fix:
      en: List every period of non-compliance, or give an empty list. Cite the authority's notice.
      es: Declare todos los periodos de incumplimiento, o dé una lista vacía. Cite el aviso de la autoridad.
    never: [fail]
    setup: {set: {regulation.non_compliance: [{start: 2012-01-02, end: 2012-01-02, cause: negligence}]}}
    examples:
      - {expect: pass}
      - {expect: missing, set: {regulation.non_compliance.0.cause: administrative}}
      - expect: pass
        set: {regulation.non_compliance.0.cause: act_of_nature, regulation.non_compliance.0.evidence: plan}
      - {expect: missing, unset: [regulation.non_compliance.0.end]}
      - {expect: missing, unset: [regulation.non_compliance]}

  - id: car-landfill/no-voided-days
    title: {en: No day is voided by non-compliance, es: Ningún día se anula por incumplimiento}
    source: {section: "3.3.2.2"}
    test: regulatory
    stage: verification
    severity: advisory
    require: computed.voided_days == 0
    message:
      en: Non-compliance voids {computed.voided_days} days of the period. The other days stand.
      es: El incumplimiento anula {computed.voided_days} días del periodo. Los demás siguen siendo válidos.
    fix:
      en: Claim nothing for those days, and have the verifier confirm when compliance resumed.
      es: No declare reducciones en esos días, y pida al verificador confirmar cuándo se volvió a cumplir.
    examples:
      - {expect: pass, set: {regulation.non_compliance: [{start: 2012-01-02, end: 2012-01-02, cause: administrative}]}}
      - {expect: fail, set: {regulation.non_compliance: [{start: 2012-01-02, end: 2012-01-02, cause: recurrent}]}}
      - {expect: missing, unset: [period]}

  - id: car-landfill/attestation-signed
    title:
      en: An executive has signed the attestation of regulatory compliance
      es: Un directivo firmó la ratificación del cumplimiento reglamentario
    source: {section: "3.3.2"}
    test: regulatory
    stage: verification
    statement: compliance_attested

  - id: car-landfill/attestation-current
    title:
      en: The attestation of compliance is less than a year old at the period's end
      es: La ratificación del cumplimiento tiene menos de un año al cierre del periodo
    source: {section: "3.3.2"}
    test: regulatory
    stage: verification
    require: period.end < add_months(regulation.attestation_date, constants.attestation_months)
    message:
      en: The attestation of {regulation.attestation_date} is a year old or more on {period.end}.
      es: La ratificación del {regulation.attestation_date} tiene un año o más el {period.end}.
    fix: {en: Sign a new attestation for this reporting cycle., es: Firme una nueva ratificación para este ciclo de reporte.}
    setup: {set: {period: {end: 2011-12-31}}}
    examples:
      - {expect: pass, set: {regulation.attestation_date: 2011-01-01}}
      - {expect: fail, set: {regulation.attestation_date: 2010-12-31}}
      - {expect: missing, unset: [regulation.attestation_date]}
