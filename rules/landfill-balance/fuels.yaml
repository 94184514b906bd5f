# The fuels that a dossier lists, against any fossil fuel and against its logs.
format: 1
constants:
  least_fuel_tco2:
    value: {l: 0.0006, m3: 0.0008, kg: 0.0008, MJ: 0.000025}
    unit: tCO2
    title:
      en: Dictamen's own floors for a unit of fossil fuel, about half those of liquefied or piped natural gas, and below lignite's
      es: Mínimos propios de Dictamen por unidad de combustible fósil, cerca de la mitad que el gas natural licuado o entubado, y menos que el lignito
    source: &balance {section: {en: Physical balance, es: Balance físico}}
  least_gas_tco2_per_nm3:
    value: 0.00175
    unit: tCO2/Nm3
    title:
      en: Dictamen's own floor for logged natural gas, about a tenth less than pure methane gives
      es: Mínimo propio de Dictamen para el gas natural registrado, cerca de un décimo menos de lo que emite el metano puro
    source: *balance

symbols:
  fuel_factors: {title: {en: Fuels with a factor, es: Combustibles con factor}}
  fuel_tco2_per_unit: {title: {en: CO2 of a unit of the fuel, es: CO2 por unidad del combustible}, unit: tCO2}
  least_tco2_per_unit: {title: {en: Least CO2 of a unit of any fossil fuel, es: CO2 mínimo por unidad de un combustible fósil}, unit: tCO2}
  logged_fuel: {title: {en: Supplemental gas in the logs, es: Gas suplementario en los registros}}
  logged_nm3: {title: {en: Supplemental gas logged, es: Gas suplementario registrado}, unit: Nm3}
  listed_gas_tco2: {title: {en: CO2 of the gases listed among the fuels, es: CO2 de los gases que figuran entre los combustibles}, unit: tCO2}

rules:
  - id: landfill-balance/fuel-factor
    title: {en: The fuel emits what a fossil fuel must, es: El combustible emite lo que corresponde a uno fósil}
    source: *balance
    test: balance
    for_each: computed.fuel_factors
    as: fuel
    applies: has(computed.fuel_factors)
    require: fuel.fuel_tco2_per_unit >= fuel.least_tco2_per_unit
    message:
      en: Its factors give {fuel.fuel_tco2_per_unit * 1000} kg of CO2 for each unit ({fuel.fuel_unit}). No fossil fuel gives less than {fuel.least_tco2_per_unit * 1000} kg.
      es: Sus factores dan {fuel.fuel_tco2_per_unit * 1000} kg de CO2 por unidad ({fuel.fuel_unit}). Ningún combustible fósil da menos de {fuel.least_tco2_per_unit * 1000} kg.
    fix:
      en: Give the factors for the unit in which the quantity is stated.
      es: Indique los factores para la unidad en que se expresa la cantidad.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.fuel_factors: [{fuel_tco2_per_unit: 1, least_tco2_per_unit: 1}]}}
      - {expect: fail, set: {computed.fuel_factors: [{fuel_tco2_per_unit: 0.99, least_tco2_per_unit: 1}]}}

  - id: landfill-balance/logged-fuel-listed
    title: {en: The natural gas in the logs is among the fuels, es: El gas natural de los registros figura entre los combustibles}
    source: *balance
    test: balance
    stage: verification
    applies: has(computed.logged_fuel)
    require: computed.logged_fuel.listed_gas_tco2 >= computed.logged_fuel.logged_nm3 * constants.least_gas_tco2_per_nm3
    message:
      en: >-
        The logs show {computed.logged_fuel.logged_nm3:0} Nm3 of supplemental gas, which emit at least
        {computed.logged_fuel.logged_nm3 * constants.least_gas_tco2_per_nm3:1} tCO2. The gases listed among the fuels come to
        {computed.logged_fuel.listed_gas_tco2:1} tCO2.
      es: >-
        Los registros muestran {computed.logged_fuel.logged_nm3:0} Nm3 de gas suplementario, que emiten al menos
        {computed.logged_fuel.logged_nm3 * constants.least_gas_tco2_per_nm3:1} tCO2. Los gases que figuran entre los combustibles suman
        {computed.logged_fuel.listed_gas_tco2:1} tCO2.
    fix:
      en: Add all that gas to fuels, with its own factors. It is not taken from the log.
      es: Añada todo ese gas a fuels, con sus propios factores. No se toma del registro.
    setup: {set: {computed.logged_fuel: {logged_nm3: 4000}}}
    examples:
      - {expect: pass, set: {computed.logged_fuel.listed_gas_tco2: 7}}
      - {expect: fail, set: {computed.logged_fuel.listed_gas_tco2: 6.99}}
      - {expect: missing}
      - {expect: not_applicable, set: {computed.logged_fuel: null}}

coverage:
  - source: *balance
    summary: {en: "All fuel is listed, at a possible factor.", es: "Todo combustible figura, con un factor posible."}
    rules: [landfill-balance/fuel-factor, landfill-balance/logged-fuel-listed]
