# Section 5: what the equations need.
format: 1
rules:
  - id: car-landfill/cover-stated
    title: {en: The kind of cover is stated, es: Se indica el tipo de cubierta}
    source: &equation-1 {section: {en: Equation 5.1, es: Ecuación 5.1}}
    test: quantification
    basis: declared
    require: given(site.synthetic_cover)
    fix:
      en: Say whether the final cover has a synthetic liner; it sets the oxidation factor.
      es: Indique si la cubierta final tiene una capa sintética; de ello depende el factor de oxidación.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [site.synthetic_cover]}

  - id: car-landfill/discount-factor
    title:
      en: The chosen DF is a listed value, no lower than the monitoring method sets
      es: El DF elegido es un valor de la lista, no menor que el que fija el método de monitoreo
    source: *equation-1
    test: quantification
    stage: verification
    applies: has(discount_factor)
    require: discount_factor in constants.listed_discounts and discount_factor >= computed.applied_discount
    message:
      en: DF is given as {discount_factor}. It must be one of {constants.listed_discounts}, and at least {computed.applied_discount}.
      es: Se indica un DF de {discount_factor}. Debe ser uno de {constants.listed_discounts}, y al menos {computed.applied_discount}.
    fix:
      en: Choose a listed value, or leave it out to take that of the monitoring method.
      es: Elija un valor de la lista, u omítalo para tomar el del método de monitoreo.
    examples:
      - {expect: pass, set: {discount_factor: 0.05}}
      - {expect: fail, set: {discount_factor: 0.07}}
      - {expect: fail, set: {discount_factor: 0.05, instruments.2.portable: true}}
      - {expect: missing, set: {discount_factor: 0.05}, unset: [period]}
      - {expect: not_applicable}

  - id: car-landfill/fuels-counted
    title: {en: The project's fossil fuels are counted, es: Se contabilizan los combustibles fósiles del proyecto}
    source: &emissions {section: "5.2"}
    test: quantification
    stage: verification
    require: given(fuels) and given(figures.FFCO2)
    fix:
      en: >-
        List each fuel with its quantity and unit, or give an empty list. A fuel without a heating value
        in Table B.2, and liquefied natural gas, must be given in GJ.
      es: >-
        Declare cada combustible con su cantidad y unidad, o dé una lista vacía. Los que no tienen poder
        calorífico en la tabla B.2, y el gas natural licuado, deben darse en GJ.
    never: [fail]
    examples:
      - {expect: pass, set: {fuels: []}}
      - {expect: missing, unset: [fuels]}
      - {expect: missing, set: {fuels: [{fuel: waste_oil, quantity: 10, unit: l}]}}

  - id: car-landfill/electricity-counted
    title: {en: The project's grid electricity is counted, es: Se contabiliza la electricidad que el proyecto toma de la red}
    source: *emissions
    test: quantification
    stage: verification
    require: given(figures.ELCO2)
    fix:
      en: Give the electricity consumed, 0 if none, and the grid's emission factor.
      es: Indique la electricidad consumida, 0 si no hubo, y el factor de emisión de la red.
    never: [fail]
    examples:
      - {expect: pass, set: {electricity: {consumed_mwh: 0}}}
      - {expect: missing, unset: [electricity.grid_tco2_per_mwh]}

  - id: car-landfill/grid-factor
    title:
      en: The grid factor is the published yearly one for Mexico's power sector
      es: El factor de la red es el anual publicado para el sector eléctrico de México
    source: &table {section: {en: Table 6.1, es: Tabla 6.1}}
    test: quantification
    stage: verification
    applies: not (figures.ELCO2 == 0 and not has(electricity.grid_tco2_per_mwh))
    statement: published_grid_factor
    examples:
      - {expect: not_applicable, set: {electricity: {consumed_mwh: 0}}}

  - id: car-landfill/supplemental-gas
    title: {en: Any supplemental natural gas is counted, es: Se contabiliza el gas natural complementario que haya}
    source: *emissions
    test: quantification
    stage: verification
    for_each: computed.project_devices
    as: device
    require: given(device.supplement_known)
    fix:
      en: Give the volume fed to the device, 0 if none, and its methane fraction.
      es: Indique el volumen suministrado al dispositivo, 0 si no hubo, y su fracción de metano.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [devices.0.supplemental_gas]}
      - {expect: missing, set: {devices.0.supplemental_gas: {volume_nm3: 10}}}

  - id: car-landfill/efficiency-known
    title: {en: The device has a default or a tested efficiency, es: El dispositivo tiene una eficiencia por defecto o comprobada}
    source: {section: {en: Equation 5.2, es: Ecuación 5.2}}
    test: quantification
    stage: verification
    for_each: computed.project_devices
    as: device
    require: given(device.destruction_efficiency)
    fix:
      en: >-
        State the device's type. To use a source test, as a type without a default must, give it and
        set efficiency_method to measured.
      es: >-
        Indique el tipo de dispositivo. Para usar una prueba en la fuente, obligatoria si el tipo no
        tiene valor por defecto, apórtela y ponga efficiency_method en measured.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, set: {devices.0.type: furnace}}
      - {expect: missing, set: {devices.0.type: furnace, devices.0.efficiency_method: default, devices.0.source_test: {efficiency: 1, tested_by: accredited}}}
      - {expect: missing, set: {devices.0.efficiency_method: measured}}
      - {expect: missing, set: {devices.0.efficiency_method: default, devices.0.source_test.efficiency: 0.9}}

  - id: car-landfill/source-test
    title:
      en: The source test is official or accredited, documented, and within a year of the period's end
      es: La prueba en la fuente es oficial o acreditada, está documentada y dista menos de un año del cierre del periodo
    source: *table
    test: quantification
    stage: verification
    for_each: computed.project_devices
    as: device
    applies: device.source_tested
    require: >-
      device.source_test.tested_by != 'other'
      and period.end < add_months(device.source_test.date, constants.source_test_months)
      and device.source_test.date < add_months(period.end, constants.source_test_months)
      and documented(device.source_test.evidence)
    message:
      en: >-
        The test of {device.source_test.date} cannot set the efficiency up to {period.end}: it must be
        yearly, and by an official body or an accredited provider.
      es: >-
        La prueba del {device.source_test.date} no puede fijar la eficiencia hasta el {period.end}: debe
        ser anual y de una fuente oficial o un proveedor acreditado.
    fix:
      en: Give a current test with its report, or go back to the default efficiency.
      es: Aporte una prueba vigente con su informe, o vuelva a la eficiencia por defecto.
    setup:
      set:
        devices.0.efficiency_method: measured
        devices.0.source_test: {efficiency: 0.999, date: 2011-01-05, tested_by: accredited, evidence: plan}
    examples:
      - {expect: pass}
      - {expect: fail, set: {devices.0.source_test.date: 2011-01-04}}
      - {expect: pass, set: {devices.0.source_test.date: 2013-01-03}}
      - {expect: fail, set: {devices.0.source_test.date: 2013-01-04}}
      - {expect: fail, set: {devices.0.source_test.tested_by: other}}
      - {expect: missing, unset: [devices.0.source_test.evidence]}
      - {expect: not_applicable, set: {devices.0.efficiency_method: default}}

  - id: car-landfill/earlier-source-test
    title:
      en: An earlier source test is official or accredited, documented, and was repeated within a year
      es: Una prueba en la fuente anterior es oficial o acreditada, está documentada y se repitió antes de un año
    source: *table
    test: quantification
    stage: verification
    for_each: computed.earlier_source_tests
    as: used
    require: >-
      used.source_test.tested_by != 'other'
      and used.used_until < add_months(used.source_test.date, constants.source_test_months)
      and documented(used.source_test.evidence)
    reading: source-tests
    message:
      en: >-
        The test of {used.source_test.date} cannot set the efficiency up to {used.used_until}: it must be
        yearly, and by an official body or an accredited provider.
      es: >-
        La prueba del {used.source_test.date} no puede fijar la eficiencia hasta el {used.used_until}: debe
        ser anual y de una fuente oficial o un proveedor acreditado.
    fix:
      en: List every test with its report, or go back to the default efficiency.
      es: Declare cada prueba con su informe, o vuelva a la eficiencia por defecto.
    setup:
      set:
        devices.0.efficiency_method: measured
        devices.0.source_tests:
          - {efficiency: 0.998, date: 2011-01-02, tested_by: accredited, evidence: plan}
          - {efficiency: 0.999, date: 2012-01-02, tested_by: accredited, evidence: plan}
    examples:
      - {expect: pass}
      - {expect: fail, set: {devices.0.source_tests.0.date: 2011-01-01}}
      - {expect: fail, set: {devices.0.source_tests.0.tested_by: other}}
      - {expect: missing, unset: [devices.0.source_tests.0.evidence]}

  - id: car-landfill/pre-project-deducted
    title:
      en: The unused capacity of pre-project devices is deducted
      es: Se deduce la capacidad no utilizada de los dispositivos anteriores al proyecto
    source: {section: {en: Equation 5.3, es: Ecuación 5.3}}
    test: quantification
    stage: verification
    require: given(pre_project_devices) and given(figures.PRE_discount)
    fix:
      en: List each earlier device with its capacity and its log, or in_use set to no; or give an empty list.
      es: Declare cada dispositivo anterior con su capacidad y su registro, o con in_use en no; o dé una lista vacía.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: pass, set: {pre_project_devices: [{id: old, capacity_nm3_per_h: 100, in_use: false}]}}
      - {expect: missing, set: {pre_project_devices: [{id: old, capacity_nm3_per_h: 100}]}}
      - {expect: missing, unset: [pre_project_devices]}
