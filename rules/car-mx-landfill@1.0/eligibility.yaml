# Sections 2, 3.1 and 3.2.
format: 1
rules:
  - id: car-landfill/collects-and-destroys
    title:
      en: The project installs a system that collects a landfill's gas and destroys its methane
      es: El proyecto instala un sistema que recolecta el biogás de un relleno sanitario y destruye su metano
    source: {section: "2.1"}
    test: definition
    statement: collects_and_destroys

  - id: car-landfill/has-device
    title: {en: The project has a destruction device, es: El proyecto tiene un dispositivo de destrucción}
    source: {section: "2.1"}
    test: definition
    require: len(devices) > 0
    fault:
      en: The project has no destruction device.
      es: El proyecto no tiene ningún dispositivo de destrucción.
    fix: {en: List each device that receives the gas., es: Declare cada dispositivo que recibe el biogás.}
    examples:
      - {expect: pass, set: {devices: [{id: flare}]}}
      - {expect: fail, set: {devices: []}}
      - {expect: missing, unset: [devices]}

  - id: car-landfill/qualifying-device
    title: {en: The device is of a kind that qualifies, es: El dispositivo es de un tipo que cumple con el protocolo}
    source: {section: {en: Figure 2.1, es: Figura 2.1}}
    test: definition
    for_each: devices
    as: device
    require: device.type in constants.qualifying_devices
    message:
      en: A passive flare does not qualify, and the gas sent to it earns nothing.
      es: Un quemador pasivo no cumple con el protocolo, y el biogás que recibe no se acredita.
    fix:
      en: State the device's type. Leave passive flares out of the project.
      es: Indique el tipo de dispositivo. Deje los quemadores pasivos fuera del proyecto.
    examples:
      - {expect: pass, set: {devices.0.type: fuel_cell}}
      - {expect: fail, set: {devices.0.type: passive_flare}}
      - {expect: missing, unset: [devices.0.type]}

  - id: car-landfill/direct-use-agreement
    title:
      en: The agreement with the gas's end user binds only one party to claim the reductions
      es: El acuerdo con el usuario final del biogás obliga a que solo una parte reclame las reducciones
    source: {section: "2.1"}
    test: definition
    applies: site.direct_use or any(device.type == 'dedicated_pipeline' for device in devices)
    statement: direct_use_agreement
    setup: {set: {site.direct_use: true}}
    examples:
      - {expect: not_applicable, set: {site.direct_use: false}}
      - {expect: missing, set: {site.direct_use: false, devices.0.type: dedicated_pipeline}}
      - {expect: missing, unset: [site.direct_use]}

  - id: car-landfill/title
    title:
      en: An explicit title shows who owns the reductions
      es: Un título explícito establece quién es dueño de las reducciones
    source: {section: "2.2"}
    test: definition
    statement: explicit_title

  - id: car-landfill/not-a-bioreactor
    title: {en: The landfill is not a bioreactor, es: El relleno sanitario no es un biorreactor}
    source: {section: "2.3"}
    test: definition
    basis: declared
    require: not site.bioreactor
    message:
      en: A landfill run as a bioreactor, in whole or in part, cannot use this protocol.
      es: Un relleno sanitario operado como biorreactor, en todo o en parte, no puede usar este protocolo.
    fix:
      en: State whether the site is a bioreactor, from its moisture and leachate records.
      es: Indique si el sitio es un biorreactor, según sus registros de humedad y lixiviado.
    examples:
      - {expect: pass}
      - {expect: fail, set: {site.bioreactor: true}}
      - {expect: missing, unset: [site.bioreactor]}

  - id: car-landfill/location
    title: {en: The landfill is in Mexico, es: El relleno sanitario está en México}
    source: {section: "3.1"}
    test: location
    require: project.country == 'MX'
    fault:
      en: The landfill is not in Mexico.
      es: El relleno sanitario no está en México.
    fix:
      en: State the country. A site elsewhere needs another protocol.
      es: Indique el país. Un sitio en otro país necesita otro protocolo.
    examples:
      - {expect: pass}
      - {expect: fail, set: {project.country: CO}}
      - {expect: missing, unset: [project.country]}

  - id: car-landfill/start-date
    title: {en: Started on or after 15 August 2008, es: Inició el 15 de agosto de 2008 o después}
    source: {section: "3.2"}
    test: start-date
    require: project.start_date >= constants.earliest_start
    reading: first-start-day
    message:
      en: The project started on {project.start_date}, before {constants.earliest_start}.
      es: El proyecto inició el {project.start_date}, antes del {constants.earliest_start}.
    fix:
      en: >-
        Give the day on which the project's first qualifying device began to work. List an older one
        under pre_project_devices.
      es: >-
        Indique el día en que empezó a funcionar el primer dispositivo admisible del proyecto. Declare
        los más antiguos en pre_project_devices.
    examples:
      - {expect: pass, set: {project.start_date: 2008-08-15}}
      - {expect: fail, set: {project.start_date: 2008-08-14}}
      - {expect: missing, unset: [project.start_date]}

  - id: car-landfill/listing-deadline
    title: {en: Submitted for listing in time, es: Se presentó a tiempo para su inscripción}
    source: {section: "3.2"}
    test: start-date
    require: >-
      project.submitted_date <= add_months(project.start_date, constants.listing_months)
      or project.submitted_date <= constants.grace_ends
    reading: grace-period
    message:
      en: >-
        Submitted on {project.submitted_date}: more than {constants.listing_months} months after the
        start on {project.start_date}, and after {constants.grace_ends}.
      es: >-
        Se presentó el {project.submitted_date}: más de {constants.listing_months} meses después del
        inicio, el {project.start_date}, y después del {constants.grace_ends}.
    fix:
      en: Check both dates. A project submitted late is not additional and cannot be listed.
      es: Revise ambas fechas. Un proyecto presentado tarde no es adicional y no puede inscribirse.
    examples:
      - {expect: pass, set: {project.start_date: 2010-08-31, project.submitted_date: 2011-02-28}}
      - {expect: fail, set: {project.start_date: 2010-08-31, project.submitted_date: 2011-03-01}}
      - {expect: pass, set: {project.start_date: 2008-09-01, project.submitted_date: 2010-06-30}}
      - {expect: fail, set: {project.start_date: 2008-09-01, project.submitted_date: 2010-07-01}}
      - {expect: missing, unset: [project.submitted_date]}
