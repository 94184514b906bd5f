# The flare as it ran.
format: 1
constants:
  flare_recording_minutes:
    value: 1
    unit: min
    title: {en: Longest time between a flare's readings, es: Tiempo máximo entre lecturas de una antorcha}
    source: &minutes {section: {en: "Paragraphs 15 and 41; tables 4 to 10", es: "Párrafos 15 y 41; tablas 4 a 10"}}
  flare_tests:
    value: {minutes: 60, count: 2, months_apart: 6}
    title: {en: "Length, number and spacing of a year's tests", es: "Duración, número y separación de las pruebas de un año"}
    source: &tests {section: {en: "Paragraphs 26 to 28; table 3", es: "Párrafos 26 a 28; tabla 3"}}

symbols:
  CH4_idle:
    title: {en: Methane sent while the flare was not shown at work, es: Metano enviado sin constancia de que la antorcha operara}
    unit: Nm3
    source: &options {section: {en: Paragraphs 17 to 25, es: Párrafos 17 a 25}}
  CH4_burnt:
    title: {en: "Methane destroyed, by each minute's exhaust", es: "Metano destruido, según el escape de cada minuto"}
    unit: Nm3
    source: &balance {section: {en: Equations 2 to 14, es: Ecuaciones 2 a 14}}
  flares: {title: {en: Flares in service, es: Antorchas en servicio}}
  flare_option: {title: {en: How its efficiency is set, es: Cómo se fija su eficiencia}}
  untested_days: {title: {en: Days without their tests, es: Días sin sus pruebas}}
  has_backup: {title: {en: The default stands in for missing measurements, es: El valor predeterminado suple las mediciones que falten}}
  maintenance_days: {title: {en: Most days allowed between maintenance, es: Máximo de días admitido entre mantenimientos}}
  days_unmaintained: {title: {en: Most days without maintenance, es: Máximo de días sin mantenimiento}}

texts:
  cause_unproven: {en: Flare without its specification or tests, es: Antorcha sin su especificación o sus pruebas}
  treatment_unanalysed: {en: "Efficiency of 0, or the default as backup", es: "Eficiencia de 0, o la predeterminada como respaldo"}

readings:
  flare-minutes:
    source: *options
    point:
      en: The tool judges each minute, and is silent on a minute without a record and on the ends of a range.
      es: La herramienta evalúa cada minuto, y no prevé un minuto sin registro ni los extremos de un rango.
    reading:
      en: >-
        A minute without a record of the flame, or of an enclosed flare's temperature, earns nothing. The ends of
        a range are within it. A longer row stands for all its minutes, though its log then fails the tool.
      es: >-
        No acredita un minuto sin registro de la llama o, en antorcha cerrada, de la temperatura. Los extremos de un
        rango están dentro de él. Una fila más larga vale por todos sus minutos, aunque su registro incumple la herramienta.
  flare-test-years:
    source: *tests
    point:
      en: Tests are made twice in a year, but the tool does not say where a year begins.
      es: Las pruebas se hacen dos veces al año, pero la herramienta no dice dónde empieza el año.
    reading:
      en: >-
        Years run from the flare's first day in the period, and a last part year takes the tests of the final twelve
        months. A test that is too short, or at no more than the usual flow, is left out. A year without two
        earns nothing, or the default if that is the registered backup.
      es: >-
        Los años corren desde el primer día de la antorcha en el periodo, y un último año incompleto toma las pruebas de
        los doce meses finales. Se descarta la prueba demasiado corta o con un flujo que no supera el habitual. Un año sin
        dos pruebas no acredita, o toma el valor predeterminado si es el respaldo registrado.
  flare-exhaust:
    source: *balance
    point:
      en: >-
        Table 1 prints the gas constant a million times too small for its unit, and the molar volume as both 22.4
        and 22.414. The tool gives no efficiency for a minute without an exhaust reading.
      es: >-
        La tabla 1 imprime la constante de los gases un millón de veces menor de lo que pide su unidad, y el volumen molar
        como 22.4 y como 22.414. La herramienta no da eficiencia a un minuto sin lectura del escape.
    reading:
      en: >-
        The constant is 8,314.472, and the molar volume the 22.4 that the equations name. A minute without a usable
        reading earns nothing, or the default if that is the registered backup. Hydrogen sulphide and ammonia count as nitrogen.
      es: >-
        La constante es 8,314.472, y el volumen molar, el 22.4 que nombran las ecuaciones. Un minuto sin lectura válida no
        acredita, o toma el valor predeterminado si es el respaldo registrado. El ácido sulfhídrico y el amoniaco cuentan como nitrógeno.

rules:
  - id: acm0001/flare-specification
    title:
      en: An enclosed flare has its height and its manufacturer's ranges
      es: Una antorcha cerrada indica su altura y los rangos de su fabricante
    source: &specification {section: {en: "Paragraphs 4, 23 and 38; table 2", es: "Párrafos 4, 23 y 38; tabla 2"}}
    test: monitoring
    stage: verification
    for_each: devices
    as: device
    leave_out: computed.standby_devices
    applies: device.type == 'enclosed_flare'
    require: >-
      given(device.specification.temperature_c) and given(device.specification.flow_nm3_per_h) and given(device.low_height)
    fix:
      en: Give both ranges from the flare's data sheet; without them it earns nothing. Say whether it is low, which costs 10 points.
      es: Indique ambos rangos de la ficha técnica; sin ellos no acredita. Indique si es baja, lo que resta 10 puntos.
    never: [fail]
    examples:
      - {expect: pass}
      - {expect: missing, unset: [devices.0.specification.temperature_c]}
      - {expect: missing, unset: [devices.0.specification.flow_nm3_per_h]}
      - {expect: missing, unset: [devices.0.low_height]}
      - {expect: not_applicable, set: {devices.0.type: open_flare}}

  - id: acm0001/flare-by-the-minute
    title: {en: The flare is recorded every minute, es: La antorcha se registra cada minuto}
    source: *minutes
    test: monitoring
    stage: verification
    for_each: computed.flares
    as: flare
    require: flare.recording_minutes <= constants.flare_recording_minutes
    message:
      en: Its flow, flame, temperature or, under option B.2, its methane or exhaust has a row only every {flare.recording_minutes} minutes.
      es: Su flujo, su llama, su temperatura o, en la opción B.2, su metano o su escape tiene una fila solo cada {flare.recording_minutes} minutos.
    fix:
      en: Export the logger's readings of each minute, or obtain the programme's approval of the deviation.
      es: Exporte las lecturas de cada minuto del registrador u obtenga del programa la aprobación de la desviación.
    examples:
      - {expect: pass}
      - {expect: fail, set: {computed.flares.0.recording_minutes: 1.01}}
      - {expect: missing, unset: [devices.0.log]}

  - id: acm0001/flare-tested
    title: {en: The flare's efficiency was tested twice a year, es: La eficiencia de la antorcha se probó dos veces al año}
    source: *tests
    test: monitoring
    stage: verification
    for_each: computed.flares
    as: flare
    reading: flare-test-years
    applies: flare.flare_option == 'tested'
    require: flare.untested_days == '' or flare.has_backup
    message:
      en: These days lack two valid tests, and so earn nothing at the flare. {flare.untested_days}
      es: Estos días carecen de dos pruebas válidas, por lo que no acreditan en la antorcha. {flare.untested_days}
    fix:
      en: >-
        List two tests in each year, at least six months apart; in a shorter period, two within it, at most six months
        apart. Each lasts an hour or more, at more than the mean flow of the six months before.
      es: >-
        Enumere dos pruebas por año, con al menos seis meses entre ellas; en un periodo más corto, dos dentro de él, con
        seis meses a lo sumo. Cada una dura una hora o más, con un flujo mayor que el medio de los seis meses previos.
    setup: &tested
      set:
        devices.0.efficiency_method: measured
        devices.0.efficiency_tests:
          - {date: 2023-03-06, minutes: 60, inlet_methane_kg: 200, exhaust_methane_kg: 2, flow_nm3_per_h: 600, usual_flow_nm3_per_h: 500, evidence: design}
          - {date: 2023-03-08, minutes: 60, inlet_methane_kg: 200, exhaust_methane_kg: 4, flow_nm3_per_h: 600, usual_flow_nm3_per_h: 500, evidence: design}
    examples:
      - {expect: pass}
      - {expect: fail, set: {devices.0.efficiency_tests.0.minutes: 59}}
      - {expect: fail, set: {devices.0.efficiency_tests.0.flow_nm3_per_h: 500}}
      - {expect: fail, set: {devices.0.efficiency_tests.0.date: 2023-03-05}}
      - {expect: pass, set: {devices.0.efficiency_tests: [], devices.0.default_as_backup: true}}
      - {expect: missing, unset: [devices.0.efficiency_tests.0.minutes]}
      - {expect: not_applicable, unset: [devices.0.efficiency_tests]}

  - id: acm0001/flare-tests-reported
    title: {en: Each test of the flare has its report, es: Cada prueba de la antorcha tiene su informe}
    source: *tests
    test: monitoring
    stage: verification
    for_each: devices
    as: device
    leave_out: computed.standby_devices
    applies: has(device.efficiency_tests)
    require: >-
      device.type == 'enclosed_flare' and device.efficiency_method == 'measured'
      and all(documented(test.evidence) for test in device.efficiency_tests)
    message:
      en: Tests set the efficiency only of an enclosed flare whose efficiency_method is measured. These were not used.
      es: Las pruebas solo fijan la eficiencia de una antorcha cerrada cuyo efficiency_method sea measured. Estas no se usaron.
    fix:
      en: Cite the accredited entity's report of each test, or remove the tests of a flare that takes a default.
      es: Cite el informe de la entidad acreditada para cada prueba, o retire las de una antorcha con valor predeterminado.
    setup: *tested
    examples:
      - {expect: pass}
      - {expect: fail, set: {devices.0.efficiency_method: default}}
      - {expect: fail, set: {devices.0.type: open_flare}}
      - {expect: missing, unset: [devices.0.efficiency_tests.0.evidence]}
      - {expect: not_applicable, unset: [devices.0.efficiency_tests]}

  - id: acm0001/flare-tests-accredited
    title:
      en: An accredited entity tested the flare, to a national or international standard
      es: Una entidad acreditada probó la antorcha según una norma nacional o internacional
    source: *tests
    test: monitoring
    stage: verification
    statement: flare_tests_accredited
    applies: any(flare.flare_option == 'tested' for flare in computed.flares)
    setup: *tested
    examples:
      - {expect: not_applicable, unset: [devices.0.efficiency_tests]}

  - id: acm0001/flare-maintained
    title:
      en: A measured flare was maintained on its manufacturer's schedule
      es: Una antorcha cuya eficiencia se mide recibió mantenimiento según el programa de su fabricante
    source: &maintenance {section: {en: Tables 2 and 11, es: Tablas 2 y 11}}
    test: monitoring
    stage: verification
    for_each: computed.flares
    as: flare
    applies: flare.flare_option in ['tested', 'analysed']
    require: flare.days_unmaintained <= flare.maintenance_days
    message:
      en: It went {flare.days_unmaintained} days without maintenance, and the schedule allows {flare.maintenance_days}.
      es: Pasó {flare.days_unmaintained} días sin mantenimiento, y el programa admite {flare.maintenance_days}.
    fix:
      en: Give the schedule, each maintenance of the period, and the last one before it.
      es: Indique el programa, cada mantenimiento del periodo y el último anterior a él.
    setup: {set: {devices.0.efficiency_method: measured, devices.0.maintenance_days: 30, devices.0.maintenance: [2023-02-06]}}
    examples:
      - {expect: pass}
      - {expect: fail, set: {devices.0.maintenance: [2023-02-05]}}
      - {expect: pass, set: {devices.0.maintenance: [2023-02-05, 2023-03-07]}}
      - {expect: fail, set: {devices.0.maintenance: [2023-02-05], devices.0.efficiency_tests: []}}
      - {expect: missing, set: {devices.0.maintenance: [2023-03-07]}}
      - {expect: not_applicable, set: {devices.0.efficiency_method: default}}

  - id: acm0001/flared-gas-qualifies
    title:
      en: The gas flared comes from the waste, and methane is its main fuel, with no auxiliary fuel
      es: El gas quemado proviene de los residuos, y el metano es su combustible principal, sin combustible auxiliar
    source: &scope {section: {en: Paragraphs 3 and 4, es: Párrafos 3 y 4}}
    test: eligibility
    stage: verification
    statement: flared_gas_qualifies
    applies: &flared len(computed.flares) > 0
    examples:
      - {expect: not_applicable, set: {devices.0.type: boiler}}

  - id: acm0001/flame-detector
    title:
      en: A fixed detector shows the flame, and is kept as its manufacturer recommends
      es: Un detector fijo muestra la llama y se mantiene como recomienda su fabricante
    source: &flame {section: {en: "Box 1; table 10", es: "Recuadro 1; tabla 10"}}
    test: monitoring
    stage: verification
    statement: flame_detector
    applies: *flared
    examples:
      - {expect: not_applicable, set: {devices.0.type: boiler}}

  - id: acm0001/exhaust-sampling
    title:
      en: The exhaust is sampled at 80 % of the flare's height, with probes fit for its heat
      es: El escape se muestrea al 80 % de la altura de la antorcha, con sondas aptas para su temperatura
    source: &exhaust {section: {en: Tables 8 and 9, es: Tablas 8 y 9}}
    test: monitoring
    stage: verification
    statement: exhaust_sampling
    applies: any(flare.flare_option == 'analysed' for flare in computed.flares)
    setup: {set: {devices.0.efficiency_method: measured}}
    examples:
      - {expect: not_applicable, set: {devices.0.efficiency_tests: []}}

questions:
  flared_gas_qualifies:
    question:
      en: Does the gas flared come from the waste, with methane as its main fuel, and burn without auxiliary fuel?
      es: ¿Proviene de los residuos el gas quemado, con el metano como combustible principal, y arde sin combustible auxiliar?
    cues: {en: [residual gas, biogenic, auxiliary fuel, flare], es: [gas residual, biogénico, combustible auxiliar, antorcha]}
  flame_detector:
    question:
      en: Does a fixed ultraviolet or infrared detector show each flare's flame, and is it kept as its manufacturer recommends?
      es: ¿Muestra la llama de cada antorcha un detector fijo ultravioleta o infrarrojo, mantenido como recomienda su fabricante?
    cues: {en: [detector, ultraviolet, infrared, UV], es: [detector, ultravioleta, infrarrojo, UV]}
  flare_tests_accredited:
    question:
      en: Did an accredited entity make each test of the flare's efficiency, to a national or international standard?
      es: ¿Hizo una entidad acreditada cada prueba de eficiencia de la antorcha, según una norma nacional o internacional?
    cues: {en: [accredited, flare efficiency, biannual, standard], es: [acreditada, eficiencia de la antorcha, semestral, norma]}

coverage:
  - source: *scope
    stage: verification
    summary: {en: The gas is biogenic and burns by itself., es: El gas es biogénico y arde por sí solo.}
    rules: [acm0001/flared-gas-qualifies]
  - source: *options
    stage: verification
    summary:
      en: A minute earns only with a flame and, in an enclosed flare, within its ranges, by the registered option.
      es: Un minuto solo acredita con llama y, en antorcha cerrada, dentro de sus rangos, según la opción registrada.
    rules: [acm0001/operation-logged]
    figures: [CH4_idle, PE_flare]
  - source: *specification
    stage: verification
    summary: {en: "The manufacturer's ranges, and ten points less for a low flare.", es: "Los rangos del fabricante, y diez puntos menos si la antorcha es baja."}
    rules: [acm0001/flare-specification]
    verifier:
      en: >-
        Only temperature and flow are tested. For the verifier: a limit on heat flux or mass flow, the port at which the
        temperature is read, and whether the enclosure is over twice as high as it is wide, or else the flare is open.
      es: >-
        Solo se evalúan la temperatura y el flujo. Corresponden al verificador un límite de flujo térmico o másico, el puerto
        en que se lee la temperatura y si la cámara mide de alto más del doble de su diámetro; si no, la antorcha es abierta.
  - source: *tests
    stage: verification
    summary: {en: "Option B.1: two tests a year, less five points.", es: "Opción B.1: dos pruebas al año, menos cinco puntos."}
    rules: [acm0001/flare-tested, acm0001/flare-tests-reported, acm0001/flare-tests-accredited]
    verifier:
      en: The methane and the flows of a test are taken from its report, not from the logs.
      es: El metano y los flujos de una prueba se toman de su informe, no de los registros.
  - source: *balance
    stage: verification
    summary: {en: "Option B.2: each minute's efficiency, from a mass balance.", es: "Opción B.2: la eficiencia de cada minuto, por balance de masa."}
    figures: [CH4_burnt]
  - source: *minutes
    stage: verification
    summary:
      en: Everything is recorded by the minute, with calibrated instruments.
      es: Todo se registra cada minuto, con instrumentos calibrados.
    rules: [acm0001/flare-by-the-minute, acm0001/calibration, acm0001/analysers-checked]
    verifier:
      en: Except under option B.2, the gas's methane may be read less often, up to hourly; each reading then stands until the next.
      es: Salvo en la opción B.2, el metano del gas puede leerse con menos frecuencia, hasta cada hora; cada lectura vale entonces hasta la siguiente.
  - source: *exhaust
    stage: verification
    summary: {en: The exhaust is analysed near the top of the flare., es: El escape se analiza cerca de la parte alta de la antorcha.}
    rules: [acm0001/exhaust-sampling, acm0001/exhaust-analyser-responds]
  - source: *flame
    stage: verification
    summary: {en: The flame is detected., es: Se detecta la llama.}
    rules: [acm0001/flame-detector]
    verifier:
      en: Table 10 asks for an optical detector, while box 1 accepts thermocouples. Whether those will do is for the verifier.
      es: La tabla 10 pide un detector óptico, y el recuadro 1 acepta termopares. Juzgar si estos bastan corresponde al verificador.
  - source: *maintenance
    stage: verification
    summary: {en: A measured flare is maintained on schedule., es: Una antorcha cuya eficiencia se mide recibe mantenimiento a tiempo.}
    rules: [acm0001/flare-maintained]
