# Sections 4.1 and 7: the project's own emissions.
format: 1
rules:
  - id: cercarbono/project-emissions-computed
    title:
      en: Project emissions follow from the equations of section 7.3, with every source listed
      es: Las emisiones del proyecto se obtienen con las ecuaciones de la sección 7.3, con todas sus fuentes
    source: {section: "7.3"}
    test: quantification
    require: given(figures.ETP) and given(fuels) and given(other_sources)
    fix:
      en: Give the inputs that the equations need. Write [] for fuels or other_sources if there are none.
      es: Aporte los datos que necesitan las ecuaciones. Escriba [] en fuels u other_sources si no hay.
    never: [fail]
    examples:
      - {expect: pass, set: {fuels: [], other_sources: []}}
      - {expect: missing, unset: [fuels]}
      - {expect: missing, unset: [other_sources]}
      - {expect: missing, unset: [electricity.operating_margin_tco2_per_mwh]}
      - {expect: missing, stage: verification, unset: [devices.0.log.columns.flame]}

  - id: cercarbono/operating-margin
    title:
      en: The electricity bought has an operating margin above zero
      es: La electricidad comprada tiene un margen de operación mayor que cero
    source: {section: "7.2.3"}
    test: quantification
    applies: computed.energy.bought_mwh > 0
    require: computed.bought_tco2_per_mwh > 0
    fault:
      en: The electricity bought has an operating margin of zero.
      es: La electricidad comprada tiene un margen de operación de cero.
    fix:
      en: Give the operating margin that the grid's authority publishes, or that the CDM tool gives.
      es: Indique el margen de operación que publica la autoridad de la red, o el que da la herramienta del MDL.
    setup: {set: {computed.energy.bought_mwh: 0.5}}
    examples:
      - {expect: pass}
      - {expect: fail, set: {electricity.operating_margin_tco2_per_mwh: 0}}
      - {expect: fail, set: {electricity.operating_margins_by_year: {2025: 0}}}
      - {expect: missing, unset: [electricity.operating_margin_tco2_per_mwh]}
      - {expect: not_applicable, set: {computed.energy.bought_mwh: 0}}

  - id: cercarbono/excluded-sources
    title:
      en: The sources left out add up to at most 10 % of the project's emissions
      es: Las fuentes excluidas suman como máximo el 10 % de las emisiones del proyecto
    source: {section: "4.1"}
    test: quantification
    require: >-
      given(other_sources) and (computed.excluded_tco2e == 0 or computed.excluded_tco2e
      <= constants.excluded_share * (figures.ETP + computed.excluded_tco2e))
    reading: excluded-share
    message:
      en: >-
        The sources left out emit {computed.excluded_tco2e:1} tCO2e,
        {computed.excluded_tco2e / (figures.ETP + computed.excluded_tco2e):%1} of the project's total.
      es: >-
        Las fuentes excluidas emiten {computed.excluded_tco2e:1} tCO2e, el
        {computed.excluded_tco2e / (figures.ETP + computed.excluded_tco2e):%1} del total del proyecto.
    fix:
      en: List the other sources, or [] if none, and count the largest until the rest are within the limit.
      es: Indique las demás fuentes, o [] si no hay, y contabilice las mayores hasta cumplir el límite.
    setup: {set: {figures.ETP: 90}}
    examples:
      - {expect: pass, set: {computed.excluded_tco2e: 10}}
      - {expect: fail, set: {computed.excluded_tco2e: 10.01}}
      - {expect: fail, set: {other_sources: [{id: a, emissions_tco2e: 11, excluded: true}]}}
      - {expect: pass, set: {other_sources: [{id: a, emissions_tco2e: 11}]}}
      - {expect: pass, set: {other_sources: []}, unset: [figures.ETP]}
      - {expect: missing, set: {other_sources: [{id: a, excluded: true}]}}
      - {expect: missing, unset: [other_sources]}

  - id: cercarbono/flare-specification
    title:
      en: The enclosed flare's ranges of temperature and flow are given
      es: Se indican los rangos de temperatura y caudal de la antorcha cerrada
    source: {section: 9 (EDMAP)}
    test: quantification
    for_each: devices
    as: device
    leave_out: computed.standby_devices
    applies: device.type == 'enclosed_flare'
    require: given(device.specification.temperature_c) and given(device.specification.flow_nm3_per_h)
    fix:
      en: Copy both ranges from the manufacturer's specification.
      es: Copie ambos rangos de las especificaciones del fabricante.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [devices.0.specification.temperature_c]}
      - {expect: missing, unset: [devices.0.specification.flow_nm3_per_h]}
      - {expect: not_applicable, set: {devices.0.type: open_flare}}

  - id: cercarbono/cool-specification
    title:
      en: A flare's range that starts below 500 °C is shown to be the manufacturer's
      es: Se demuestra que un rango de antorcha que empieza por debajo de 500 °C es el del fabricante
    source: {section: 9 (EDMAP)}
    test: quantification
    applies: >-
      any(min(device.specification.temperature_c) < constants.usual_flare_temperature_c
          for device in devices if device.type == 'enclosed_flare' and (device.in_use if has(device.in_use) else true))
    statement: cool_specification
    setup: {set: {devices.0.specification.temperature_c: [499, 1100]}}
    examples:
      - {expect: not_applicable, set: {devices.0.specification.temperature_c: [500, 1100]}}
      - {expect: not_applicable, set: {devices.0.type: open_flare}}

  - id: cercarbono/flare-listed-as-such
    replaces: landfill-balance/flare-listed-as-such
    title:
      en: A device whose log has a flare's temperature is listed as a flare
      es: El dispositivo cuyo registro trae la temperatura de una antorcha figura como antorcha
    source: {section: "7.2.1"}
    test: quantification
    severity: advisory
    stage: verification
    for_each: devices
    as: device
    applies: has(device.log.columns.flare_temperature)
    require: device.type in ['open_flare', 'passive_flare', 'enclosed_flare']
    fault:
      en: Its log has a flare's temperature, but it is not listed as a flare.
      es: Su registro trae la temperatura de una antorcha, pero no figura como antorcha.
    fix:
      en: Check its type. Under any other type, nothing is deducted for methane left unburnt.
      es: Revise su tipo. Con cualquier otro tipo no se descuenta el metano que queda sin quemar.
    examples:
      - {expect: pass}
      - {expect: fail, set: {devices.0.type: boiler}}
      - {expect: missing, unset: [devices.0.type]}

  - id: cercarbono/open-flare-default
    title:
      en: The open flare takes the default efficiency
      es: La antorcha abierta usa la eficiencia por defecto
    source: {section: 9 (EDMAP)}
    test: quantification
    for_each: devices
    as: device
    applies: device.type in ['open_flare', 'passive_flare']
    require: not has(device.efficiency_method) or device.efficiency_method == 'default'
    fault:
      en: An open flare does not use the default efficiency.
      es: La antorcha abierta no usa la eficiencia por defecto.
    fix:
      en: Set efficiency_method to default. Only an enclosed flare's efficiency can be measured.
      es: Ponga efficiency_method en default. Solo puede medirse la eficiencia de una antorcha cerrada.
    setup: {set: {devices.0.type: open_flare}}
    examples:
      - {expect: pass, set: {devices.0.efficiency_method: default}}
      - {expect: fail, set: {devices.0.efficiency_method: measured}}
      - {expect: missing, unset: [devices.0.type]}
      - {expect: not_applicable, set: {devices.0.type: enclosed_flare}}

  - id: cercarbono/expected-flare-efficiency
    title:
      en: The estimate takes no more than the flare's default efficiency, unless it will be measured
      es: La estimación no supera la eficiencia por defecto de la antorcha, salvo que vaya a medirse
    source: {section: 9 (EDMAP)}
    test: quantification
    stage: validation
    for_each: devices
    as: device
    applies: >-
      has(ex_ante.flare_efficiency)
      and device.type in ['open_flare', 'passive_flare', 'enclosed_flare'] and has(computed.flare_ceiling)
    require: >-
      ex_ante.flare_efficiency <= computed.flare_ceiling.default_efficiency
      or ex_ante.flare_efficiency <= computed.flare_ceiling.planned_efficiency
      or (ex_ante.flare_efficiency <= computed.flare_ceiling.best_efficiency and not given(ex_ante.flare_shares))
    fault:
      en: The estimate assumes more efficiency than its flares can be credited with.
      es: La estimación supone más eficiencia de la que se puede acreditar a sus antorchas.
    fix:
      en: Use 50 % for an open flare and 90 % for an enclosed one, or plan to measure the enclosed one. With both kinds, give the standby's share in ex_ante.flare_shares.
      es: Use 50 % para una antorcha abierta y 90 % para una cerrada, o prevea medir la cerrada. Si hay de ambos tipos, indique la fracción del equipo de respaldo en ex_ante.flare_shares.
    setup: {set: {ex_ante.flare_efficiency: 0.901}}
    examples:
      - {expect: pass, set: {ex_ante.flare_efficiency: 0.9}}
      - {expect: fail}
      - {expect: pass, set: {devices.0.efficiency_method: measured}}
      - {expect: pass, set: {devices.0.type: open_flare, ex_ante.flare_efficiency: 0.5}}
      - {expect: fail, set: {devices.0.type: open_flare, ex_ante.flare_efficiency: 0.501}}
      - {expect: missing, unset: [devices.0.efficiency_method]}
      - {expect: pass, set: {ex_ante.flare_efficiency: 0.9}, unset: [devices.0.efficiency_method]}
      - {expect: pass, set: {devices.0.efficiency_method: measured, ex_ante.flare_efficiency: 1}}
      - {expect: pass, set: {devices.3: &standby {id: standby, type: open_flare}, ex_ante.flare_shares: {standby: 0.02}, ex_ante.flare_efficiency: 0.892}}
      - {expect: fail, set: {devices.3: *standby, ex_ante.flare_shares: {standby: 0.02}, ex_ante.flare_efficiency: 0.893}}
      - {expect: missing, set: {devices.3: *standby, ex_ante.flare_efficiency: 0.9}}
      - {expect: fail, set: {devices: [{id: flare, type: open_flare}]}, unset: [instruments]}
      - {expect: not_applicable, unset: [ex_ante.flare_efficiency]}

  - id: cercarbono/unloaded-within-loaded
    title:
      en: The trucks unloaded no more methane than they loaded
      es: Los carrotanques no descargaron más metano del que cargaron
    source: {section: "7.2.5"}
    test: quantification
    stage: verification
    applies: &has-trucks any(device.use == 'trucks' for device in computed.equipment)
    require: computed.energy.unloaded_t <= computed.energy.loaded_t
    fault:
      en: The trucks unloaded more methane than they loaded.
      es: Los carrotanques descargaron más metano del que cargaron.
    fix:
      en: Check the meters at both ends, and that the amount unloaded is methane in tonnes.
      es: Revise los medidores de ambos extremos, y que lo descargado sea metano en toneladas.
    setup: {set: {devices.3.type: tanker_truck, computed.energy.loaded_t: 5}}
    examples:
      - {expect: pass, set: {computed.energy.unloaded_t: 5}}
      - {expect: fail, set: {computed.energy.unloaded_t: 5.01}}
      - {expect: missing}
      - {expect: not_applicable, set: {devices.3.type: boiler}}

  - id: cercarbono/truck-fuel
    title:
      en: A project that sends gas by truck lists fossil fuel
      es: Un proyecto que distribuye en carrotanques declara combustible fósil
    source: {section: "7.2.2"}
    test: quantification
    severity: advisory
    applies: *has-trucks
    require: len(fuels) > 0
    fault:
      en: The project delivers by truck, but declares no fossil fuel.
      es: El proyecto distribuye en carrotanques, pero no declara combustible fósil.
    fix:
      en: Add the fuel that the trucks burn, unless they run on the project's gas.
      es: Agregue el combustible de los carrotanques, salvo que funcionen con el biogás del proyecto.
    setup: {set: {devices.2.type: tanker_truck}}
    examples:
      - {expect: pass}
      - {expect: fail, set: {fuels: []}}
      - {expect: missing, unset: [fuels]}
      - {expect: not_applicable, set: {devices.2.type: boiler}}

  - id: cercarbono/unloading-metered
    title:
      en: The methane unloaded is recorded at least monthly, on meters calibrated every year
      es: El metano descargado se registra al menos cada mes, con medidores calibrados cada año
    source: {section: "9"}
    test: measurement
    applies: *has-trucks
    statement: unloading_metered
    setup: {set: {devices.2.type: tanker_truck}}
    examples: [{expect: not_applicable, set: {devices.2.type: boiler}}]
