# Sections 2, 5 and 6.1: what kind of project, where and when.
format: 1
rules:
  - id: cercarbono/activity
    title:
      en: The captured gas is burnt or put to use
      es: El biogás capturado se quema o se aprovecha
    source: {section: "2"}
    test: scope
    require: len(devices) > 0 and all(given(device.type) for device in devices)
    message:
      en: No device burns the gas or takes it away.
      es: Ningún dispositivo quema ni recibe el biogás.
    fix:
      en: List each flare, engine, boiler, pipeline or truck loading point, with its type.
      es: Indique cada antorcha, motor, caldera, tubería o punto de carga, con su tipo.
    setup: {unset: [instruments]}
    examples:
      - {expect: pass, set: {devices: [{id: a, type: open_flare}]}}
      - {expect: fail, set: {devices: []}}
      - {expect: missing, set: {devices: [{id: a}]}}
      - {expect: missing, unset: [devices]}

  - id: cercarbono/facility
    title:
      en: The facility is new, or is renewed or expanded by the project
      es: La instalación es nueva, o el proyecto la renueva o la amplía
    source: {section: "5"}
    test: scope
    basis: declared
    require: project.facility != 'unchanged'
    reading: existing-facilities
    fault:
      en: The facility is neither new, renewed nor enlarged.
      es: La instalación no es nueva, ni se renueva ni se amplía.
    fix:
      en: An existing facility qualifies only if it is rehabilitated, modernised, replaced or expanded.
      es: Una instalación existente solo es elegible si se rehabilita, moderniza, reemplaza o amplía.
    examples:
      - {expect: pass, set: {project.facility: expanded}}
      - {expect: fail, set: {project.facility: unchanged}}
      - {expect: missing, unset: [project.facility]}

  - id: cercarbono/prior-capture
    title:
      en: Any earlier capture system allowed no use of the gas, or was improved
      es: No había sistema de captura, o no permitía aprovechar el biogás, o fue mejorado
    source: {section: "2"}
    test: scope
    basis: declared
    require: baseline.prior_capture != 'unimproved'
    fault:
      en: The earlier capture system could already use the gas, and was not improved.
      es: El sistema de captura anterior ya permitía aprovechar el biogás, y no se mejoró.
    fix:
      en: A system that already allowed the gas to be used qualifies only if its capture is improved.
      es: Un sistema que ya permitía aprovechar el biogás solo es elegible si se mejora su captura.
    examples:
      - {expect: pass, set: {baseline.prior_capture: none}}
      - {expect: pass, set: {baseline.prior_capture: improved}}
      - {expect: fail, set: {baseline.prior_capture: unimproved}}
      - {expect: missing, unset: [baseline.prior_capture]}

  - id: cercarbono/prior-capture-shown
    title:
      en: Evidence shows that the earlier system was idle, allowed no use, or was improved
      es: Hay evidencia de que el sistema anterior no operaba, no permitía el aprovechamiento o fue mejorado
    source: {section: "2"}
    test: scope
    applies: baseline.prior_capture != 'none' or project.facility != 'new'
    statement: prior_capture_shown
    setup: {set: {baseline.prior_capture: no_use}}
    examples:
      - {expect: missing, set: {baseline.prior_capture: none, project.facility: expanded}}
      - {expect: not_applicable, set: {baseline.prior_capture: none}}

  - id: cercarbono/country
    title: {en: The project's country is Colombia, es: El país del proyecto es Colombia}
    source: {section: "2"}
    test: location
    require: project.country == 'CO'
    fault:
      en: The project is not in Colombia.
      es: El proyecto no está en Colombia.
    fix:
      en: Use this methodology only for a landfill in Colombia.
      es: Use esta metodología solo para un relleno sanitario en Colombia.
    examples:
      - {expect: pass, set: {project.country: Colombia}}
      - {expect: fail, set: {project.country: EC}}
      - {expect: missing, unset: [project.country]}

  - id: cercarbono/site-details
    title:
      en: The site's country, department, municipality and coordinates are given
      es: Se indican el país, el departamento, el municipio y las coordenadas del sitio
    source: {section: "6.1.1"}
    test: location
    require: >-
      given(project.country) and given(site.department) and given(site.municipality)
      and given(site.latitude) and given(site.longitude)
    fix: {en: Complete the site section., es: Complete la sección site.}
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [site.department]}
      - {expect: missing, unset: [site.municipality]}
      - {expect: missing, unset: [site.longitude]}

  - id: cercarbono/datum
    title: {en: The coordinates are in MAGNA-SIRGAS, es: Las coordenadas están en MAGNA-SIRGAS}
    source: {section: "6.1.1"}
    test: location
    require: site.datum == 'magna_sirgas'
    fault:
      en: The coordinates are not in MAGNA-SIRGAS.
      es: Las coordenadas no están en MAGNA-SIRGAS.
    fix:
      en: Give the coordinates in MAGNA-SIRGAS, Colombia's official reference system.
      es: Indique las coordenadas en MAGNA-SIRGAS, el sistema de referencia oficial de Colombia.
    examples:
      - {expect: pass, set: {site.datum: MAGNA SIRGAS}}
      - {expect: fail, set: {site.datum: wgs84}}
      - {expect: missing, unset: [site.datum]}

  - id: cercarbono/in-colombia
    title: {en: The coordinates fall in Colombia, es: Las coordenadas corresponden a Colombia}
    source: {section: "2"}
    test: location
    require: computed.location.outside_km <= constants.outline_tolerance_km
    message:
      en: >-
        The point {site.latitude}; {site.longitude} lies about {computed.location.outside_km:0} km
        outside Colombia.
      es: >-
        El punto {site.latitude}; {site.longitude} queda a unos {computed.location.outside_km:0} km
        fuera de Colombia.
    fix:
      en: Check that latitude and longitude are not swapped, and that the longitude is west (negative).
      es: Revise que latitud y longitud no estén invertidas y que la longitud sea oeste (negativa).
    examples:
      - {expect: pass, set: {site.latitude: "12°33'N", site.longitude: "81°43'W"}}
      - {expect: fail, set: {site.latitude: 10.65, site.longitude: -71.64}}
      - {expect: pass, set: {computed.location.outside_km: 10}}
      - {expect: fail, set: {computed.location.outside_km: 10.1}}
      - {expect: missing, unset: [site.latitude]}

  - id: cercarbono/near-border
    title:
      en: A site too near a land border for the outline to tell is shown to be in Colombia
      es: Se demuestra que el sitio está en Colombia, pues el contorno no lo decide tan cerca de la frontera
    source: {section: "2"}
    test: location
    applies: computed.location.border_km <= constants.outline_tolerance_km
    statement: near_border
    setup: {set: {computed.location.border_km: 10}}
    examples:
      - {expect: not_applicable, set: {computed.location.border_km: 10.1}}

  - id: cercarbono/five-years
    title:
      en: Operation began at most five years before registration
      es: La operación comenzó como máximo cinco años antes del registro
    source: {section: "2"}
    test: timing
    require: project.submitted_date <= add_years(project.start_date, constants.registration_years)
    message:
      en: >-
        Operation began on {project.start_date}, so the last day to register was
        {add_years(project.start_date, constants.registration_years)}, not {project.submitted_date}.
      es: >-
        La operación comenzó el {project.start_date}, así que el plazo de registro venció el
        {add_years(project.start_date, constants.registration_years)}, antes del
        {project.submitted_date}.
    fix:
      en: Check both dates. A project registered later than that is not eligible.
      es: Revise ambas fechas. Un proyecto registrado después de ese plazo no es elegible.
    setup: {set: {project.start_date: 2016-03-15}}
    examples:
      - {expect: pass, set: {project.submitted_date: 2021-03-15}}
      - {expect: fail, set: {project.submitted_date: 2021-03-16}}
      - {expect: pass, set: {project.submitted_date: 2015-01-01}}
      - {expect: missing, unset: [project.submitted_date]}

  - id: cercarbono/crediting-period
    title:
      en: Crediting runs from the start of operation for 20 years, or the operating life if shorter
      es: La acreditación dura 20 años desde el inicio de operaciones, o la vida útil si es menor
    source: {section: "6.1.2"}
    test: timing
    stage: validation
    require: >-
      period.start == project.start_date and add_days(period.end, 1) == add_years(
        project.start_date, min(constants.crediting_years, project.operating_life_years))
      and period.end < add_years(project.start_date, constants.crediting_years)
    message:
      en: >-
        The period is {period.start} to {period.end}. It should be {project.start_date} to
        {add_days(add_years(project.start_date, min(constants.crediting_years, project.operating_life_years)), -1)}.
      es: >-
        El periodo va del {period.start} al {period.end}. Debe ir del {project.start_date} al
        {add_days(add_years(project.start_date, min(constants.crediting_years, project.operating_life_years)), -1)}.
    fix:
      en: Start the period on the first day of operation, and end it on the eve of the anniversary.
      es: Inicie el periodo el primer día de operación y termínelo la víspera del aniversario.
    setup: &life
      set:
        project.start_date: 2021-07-01
        project.operating_life_years: 25
        period: {start: 2021-07-01, end: 2041-06-30}
    examples:
      - {expect: pass}
      - {expect: fail, set: {period.end: 2041-07-01}}
      - {expect: fail, set: {period.end: 2041-06-29}}
      - {expect: fail, set: {period.start: 2021-07-02}}
      - {expect: pass, set: {project.operating_life_years: 12, period.end: 2033-06-30}}
      - {expect: fail, set: {project.operating_life_years: 12}}
      - {expect: fail, set: {period.end: 2041-07-01}, unset: [project.operating_life_years]}
      - {expect: missing, unset: [project.operating_life_years]}

  - id: cercarbono/within-crediting-period
    title:
      en: The reporting period lies within the crediting period
      es: El periodo de reporte está dentro del periodo de acreditación
    source: {section: "6.1.2"}
    test: timing
    stage: verification
    require: >-
      period.start >= project.start_date
      and period.end < add_years(project.start_date, constants.crediting_years)
      and period.end < add_years(project.start_date, project.operating_life_years)
    fault:
      en: The reporting period reaches outside the crediting period or the project's life.
      es: El periodo de reporte se sale del periodo de acreditación o de la vida útil del proyecto.
    fix:
      en: Report only days from the start of operation to the end of 20 years or the operating life.
      es: Reporte solo días entre el inicio de operaciones y el fin de los 20 años o de la vida útil.
    setup: *life
    examples:
      - {expect: pass}
      - {expect: fail, set: {period.start: 2021-06-30}}
      - {expect: fail, set: {period.end: 2041-07-01}}
      - {expect: pass, set: {project.operating_life_years: 12, period.end: 2033-06-30}}
      - {expect: fail, set: {project.operating_life_years: 12, period.end: 2033-07-01}}
      - {expect: missing, unset: [project.operating_life_years]}

  - id: cercarbono/registry-id
    title: {en: The project has its registry number, es: El proyecto tiene número de identificación}
    source: {section: {en: Annex 1, es: Anexo 1}}
    test: registration
    require: given(project.registry_id)
    fix:
      en: Give the number that EcoRegistry assigned to the project.
      es: Indique el número que EcoRegistry asignó al proyecto.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [project.registry_id]}
