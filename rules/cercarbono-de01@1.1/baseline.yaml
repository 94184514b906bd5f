# Section 6: the baseline scenario, and the inputs of Equations 1 to 10.
format: 1
rules:
  - id: cercarbono/baseline-scenario
    title:
      en: Without the project the gas would be released, or flared for odour or safety
      es: Sin el proyecto, el biogás se liberaría o se quemaría por olores o seguridad
    source: {section: "2, 6"}
    test: baseline
    basis: declared
    require: baseline.scenario in ['released', 'flared']
    fault:
      en: Without the project, the gas would be neither released nor flared.
      es: Sin el proyecto, el biogás no se liberaría ni se quemaría.
    fix:
      en: Gas that would have been used anyway earns nothing under this methodology.
      es: El biogás que se habría aprovechado de todos modos no genera créditos con esta metodología.
    examples:
      - {expect: pass, set: {baseline.scenario: released}}
      - {expect: pass, set: {baseline.scenario: flared}}
      - {expect: fail, set: {baseline.scenario: used}}
      - {expect: missing, unset: [baseline.scenario]}

  - id: cercarbono/flared-for-odour-or-safety
    title:
      en: The baseline's flaring is there to control odour or for safety
      es: La quema de la línea base obedece al control de olores o a la seguridad
    source: {section: "2"}
    test: baseline
    applies: baseline.scenario == 'flared'
    statement: flared_for_odour_or_safety
    setup: {set: {baseline.scenario: flared}}
    examples:
      - {expect: not_applicable, set: {baseline.scenario: released}}

  - id: cercarbono/flared-baseline-deducted
    title:
      en: A flared baseline has a capture system, and its methane is deducted
      es: Una línea base con quema tiene sistema de captura, y su metano se descuenta
    source: {section: "6.3.1"}
    test: baseline
    applies: baseline.scenario == 'flared'
    require: computed.baseline_destroyed_t > 0 and baseline.prior_capture != 'none'
    fault:
      en: The baseline flares gas, but has no capture system or deducts no methane.
      es: La línea base quema biogás, pero no tiene sistema de captura o no descuenta metano.
    fix:
      en: State the earlier capture system, and the methane that it would have gone on destroying.
      es: Indique el sistema de captura anterior y el metano que habría seguido destruyendo.
    setup: {set: {baseline: {scenario: flared, prior_capture: no_use, methane_destroyed_t: 0.5}}}
    examples:
      - {expect: pass}
      - {expect: fail, set: {baseline.methane_destroyed_t: 0}}
      - {expect: fail, set: {baseline.prior_capture: none}}
      - {expect: missing, unset: [baseline.methane_destroyed_t]}
      - {expect: not_applicable, set: {baseline.scenario: released}}

  - id: cercarbono/earlier-destruction-supported
    title:
      en: Records support the methane that the earlier system would have gone on burning, even if none
      es: Hay registros que sustentan el metano que el sistema anterior habría seguido quemando, aunque sea nulo
    source: {section: "6.3.1, 9 (MBDCLB)"}
    test: baseline
    applies: baseline.prior_capture != 'none'
    statement: earlier_destruction_supported
    setup: {set: {baseline.prior_capture: improved}}
    examples:
      - {expect: not_applicable, set: {baseline.prior_capture: none}}

  - id: cercarbono/flared-baseline-improved
    title:
      en: Where the gas was already flared, the project puts it to use or improves the system
      es: Si el biogás ya se quemaba, el proyecto lo aprovecha o mejora el sistema
    source: {section: "6"}
    test: baseline
    applies: baseline.scenario == 'flared'
    require: >-
      any(device.use != 'flare' for device in computed.equipment)
      or baseline.prior_capture == 'improved'
    reading: flaring-after-flaring
    message:
      en: The gas was flared before, and the project only flares it, with no better capture.
      es: El biogás ya se quemaba, y el proyecto solo lo quema, sin mejorar la captura.
    fix:
      en: Add a use of the gas, or show that the project improves the earlier system.
      es: Agregue un aprovechamiento, o demuestre que el proyecto mejora el sistema anterior.
    setup:
      set: {baseline.scenario: flared, baseline.prior_capture: no_use}
      unset: [instruments]
    examples:
      - {expect: pass, set: {devices: [{id: a, type: boiler}]}}
      - {expect: fail, set: {devices: [{id: a, type: enclosed_flare}]}}
      - {expect: pass, set: {devices: [{id: a, type: open_flare}], baseline.prior_capture: improved}}
      - {expect: missing, unset: [devices]}
      - {expect: not_applicable, set: {baseline.scenario: released}}

  - id: cercarbono/baseline-computed
    title:
      en: Baseline emissions follow from the equations of section 6.3
      es: Las emisiones de línea base se obtienen con las ecuaciones de la sección 6.3
    source: {section: "6.3"}
    test: quantification
    require: given(figures.ELB)
    fix: {en: Give the inputs that the equations need., es: Aporte los datos que necesitan las ecuaciones.}
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [baseline.methane_destroyed_t]}
      - {expect: missing, unset: [period]}

  - id: cercarbono/gwp
    title:
      en: Methane's warming potential is an IPCC 100-year value
      es: El potencial de calentamiento del metano es un valor del IPCC a 100 años
    source: {section: "6.3.1"}
    test: quantification
    require: gwp_methane in constants.ipcc_gwp_values
    reading: gwp
    message:
      en: "{gwp_methane} is not an IPCC 100-year value for methane: {constants.ipcc_gwp_values}."
      es: "{gwp_methane} no es un valor del IPCC a 100 años para el metano: {constants.ipcc_gwp_values}."
    fix:
      en: Use the value of the assessment report that the programme asks for, such as 28 for the fifth.
      es: Use el valor del informe de evaluación que pida el programa, como 28 para el quinto.
    examples:
      - {expect: pass, set: {gwp_methane: 21}}
      - {expect: pass, set: {gwp_methane: 27.9}}
      - {expect: pass, set: {gwp_methane: 29.8}}
      - {expect: pass, set: {gwp_methane: 30}}
      - {expect: fail, set: {gwp_methane: 29}}
      - {expect: fail, set: {gwp_methane: 84}}
      - {expect: missing, unset: [gwp_methane]}

  - id: cercarbono/gwp-conservative
    title:
      en: The warming potential is not one of the IPCC's higher variants
      es: El potencial de calentamiento no es una de las variantes más altas del IPCC
    source: {section: "4.4"}
    test: quantification
    severity: advisory
    require: gwp_methane <= constants.highest_usual_gwp
    message:
      en: A warming potential of {gwp_methane} credits more than the usual {constants.highest_usual_gwp}.
      es: Un potencial de calentamiento de {gwp_methane} acredita más que el habitual de {constants.highest_usual_gwp}.
    fix:
      en: >-
        Take the value that credits less. Landfill methane is not fossil, as 29.8 and 30 assume, and
        34 adds climate-carbon feedbacks to the fifth report's 28.
      es: >-
        Elija el valor que acredite menos. El metano de un relleno no es fósil, como suponen 29,8 y
        30, y 34 suma la retroalimentación clima-carbono al 28 del quinto informe.
    examples:
      - {expect: pass, set: {gwp_methane: 28}}
      - {expect: fail, set: {gwp_methane: 28.1}}
      - {expect: fail, set: {gwp_methane: 29.8}}
      - {expect: missing, unset: [gwp_methane]}

  - id: cercarbono/oxidation-stated
    title: {en: The oxidation factor is stated, es: Se indica el factor de oxidación}
    source: {section: "6.3.1"}
    test: quantification
    require: given(landfill.oxidation)
    fix:
      en: "State the factor chosen: 0 by default, or 0.1 for a well-managed landfill."
      es: "Indique el factor elegido: 0 por defecto, o 0,1 para un relleno bien administrado."
    never: [fail]
    examples:
      - {expect: pass, set: {landfill.oxidation: 0}}
      - {expect: missing, unset: [landfill.oxidation]}

  - id: cercarbono/oxidation-analysis
    title:
      en: The PDD explains the oxidation factor, and the gas that escapes by cracks and sideways
      es: El PDD sustenta el factor de oxidación y analiza el gas que escapa por grietas y de forma lateral
    source: {section: "6.3.1"}
    test: quantification
    stage: validation
    statement: oxidation_analysis

  - id: cercarbono/oxidation-above-default
    title:
      en: An oxidation factor above 0.1 is fully documented and backed by data
      es: Un factor de oxidación mayor de 0,1 está plenamente documentado y respaldado con datos
    source: {section: "6.3.1"}
    test: quantification
    applies: landfill.oxidation > constants.managed_oxidation
    statement: oxidation_above_default
    setup: {set: {landfill.oxidation: 0.1001}}
    examples:
      - {expect: not_applicable, set: {landfill.oxidation: 0.1}}

  - id: cercarbono/oxidation-fits-cover
    title:
      en: A managed or covered landfill deducts what its cover would oxidise
      es: Un relleno bien administrado o cubierto descuenta lo que su cobertura oxidaría
    source: {section: "4.4"}
    test: quantification
    severity: advisory
    applies: >-
      landfill.oxidising_cover if has(landfill.oxidising_cover)
      else has(landfill.management) and landfill.management == 'managed_anaerobic'
    require: landfill.oxidation >= constants.managed_oxidation
    fault:
      en: The oxidation factor is too low for a managed or covered landfill.
      es: El factor de oxidación es demasiado bajo para un relleno bien administrado o cubierto.
    fix:
      en: Use 0.1. Here a lower factor raises the baseline, so it is not the conservative choice.
      es: Use 0.1. Aquí un factor menor eleva la línea base, por lo que no es la opción conservadora.
    setup: {set: {landfill.oxidising_cover: true}}
    examples:
      - {expect: pass, set: {landfill.oxidation: 0.1}}
      - {expect: fail, set: {landfill.oxidation: 0.0999}}
      - {expect: missing, unset: [landfill.oxidation]}
      - {expect: fail, set: {landfill.oxidation: 0}, unset: [landfill.oxidising_cover]}
      - {expect: not_applicable, set: {landfill.oxidising_cover: false}}

  - id: cercarbono/plan-covers-period
    title:
      en: The estimate lists the years of the crediting period, and no others
      es: La estimación incluye los años del periodo de acreditación, y solo esos
    source: {section: "6.3.1"}
    test: quantification
    stage: validation
    require: >-
      given(computed.planned_uses)
      and all(year(period.start) <= entry.year <= year(period.end) for entry in ex_ante.years)
    message:
      en: The estimate lists a year outside {period.start} to {period.end}.
      es: La estimación incluye un año fuera del periodo del {period.start} al {period.end}.
    fix:
      en: Give one entry in ex_ante.years for each calendar year that the period touches.
      es: Incluya en ex_ante.years una entrada por cada año calendario que toque el periodo.
    setup: {set: {period: {start: 2021-07-01, end: 2022-06-30}}}
    examples:
      - {expect: pass, set: {ex_ante.years: [{year: 2021}, {year: 2022}]}}
      - {expect: fail, set: {ex_ante.years: [{year: 2021}, {year: 2022}, {year: 2023}]}}
      - {expect: fail, set: {ex_ante.years: [{year: 2020}, {year: 2021}, {year: 2022}]}}
      - {expect: missing, set: {ex_ante.years: [{year: 2021}]}}

  - id: cercarbono/planned-use-equipped
    title:
      en: The project has a device for this planned use of the gas
      es: El proyecto tiene un dispositivo para este destino previsto del biogás
    source: {section: "6.1.1"}
    test: quantification
    stage: validation
    for_each: computed.planned_uses
    as: planned
    require: any(device.use == planned.use for device in computed.equipment)
    message:
      en: "No device serves this use: {planned.use}."
      es: "Ningún dispositivo atiende este destino: {planned.use}."
    fix:
      en: List the device, or correct the year's shares. Methane with no use needs a flare.
      es: Agregue el dispositivo o corrija las fracciones del año. El metano sin uso requiere antorcha.
    setup:
      set: {period.end: 2021-12-31, ex_ante.years: [{year: 2021, share_to_heat: 1}]}
      unset: [instruments]
    examples:
      - {expect: pass, set: {devices: [{id: a, type: boiler}]}}
      - {expect: fail, set: {devices: [{id: a, type: open_flare}]}}
      - {expect: fail, set: {devices: [{id: a, type: boiler}], ex_ante.years.0.share_to_heat: 0.9}}
      - {expect: missing, unset: [devices]}

  - id: cercarbono/capture-efficiency
    title:
      en: A capture efficiency above the default comes from the system's technical specification
      es: Una eficiencia de captura mayor que el valor por defecto proviene de las especificaciones del sistema
    source: {section: "9"}
    test: quantification
    stage: validation
    applies: has(ex_ante.capture_efficiency) and ex_ante.capture_efficiency > constants.capture_efficiency
    statement: capture_efficiency
    setup: {set: {ex_ante.capture_efficiency: 0.501}}
    examples:
      - {expect: not_applicable, set: {ex_ante.capture_efficiency: 0.5}}
      - {expect: not_applicable, unset: [ex_ante.capture_efficiency]}

  - id: cercarbono/methane-fraction-measured
    title:
      en: The site's own methane fraction is measured at least monthly, allowing for CO2 lost to leachate
      es: La fracción de metano propia se mide al menos cada mes y se ajusta por el CO2 que absorbe el lixiviado
    source: {section: "9"}
    test: quantification
    stage: validation
    applies: has(landfill.methane_fraction) and landfill.methane_fraction != constants.ipcc_methane_fraction
    statement: methane_fraction_measured
    setup: {set: {landfill.methane_fraction: 0.55}}
    examples:
      - {expect: not_applicable, set: {landfill.methane_fraction: 0.5}}
