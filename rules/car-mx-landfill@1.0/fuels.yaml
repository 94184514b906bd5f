# Annex B.
format: 1
constants:
  stationary_factor:
    symbol: EF_FF
    unit: kgCO2/GJ
    value:
      crude_oil: 73.30
      natural_gas_liquids: 64.20
      gasoline: 69.30
      kerosene: 71.90
      diesel: 74.10
      fuel_oil: 77.40
      lpg: 63.10
      naphtha: 73.30
      lubricants: 73.30
      petroleum_coke: 97.50
      coal_coke: 94.60
      bituminous_coal: 94.60
      subbituminous_coal: 96.10
      natural_gas: 56.10
      waste_oil: 73.30
    title: {en: Emission factor in stationary combustion, es: Factor de emisión en combustión estacionaria}
    source: &factors {section: {en: Table B.1, es: Tabla B.1}}
  mobile_factor:
    symbol: EF_FF
    unit: kgCO2/GJ
    value:
      gasoline_car_before_1990: 58.07
      gasoline_car_1991_1992: 66.82
      gasoline_car_1993_1997: 70.07
      gasoline_car_after_1998: 71.07
      gasoline_light_before_1990: 57.07
      gasoline_light_1991_1992: 60.82
      gasoline_light_1993_1997: 68.97
      gasoline_light_after_1998: 70.52
      gasoline_heavy_before_1992: 55.56
      gasoline_heavy_after_1993: 60.87
      diesel_vehicle: 72.10
      lpg_vehicle: 61.23
      natural_gas_vehicle: 56.10
      gasoline_motorcycle: 72.10
      natural_gas_compressed: 56.10
      natural_gas_liquefied: 56.10
      kerosene_aircraft: 71.90
    title: {en: Emission factor in mobile combustion, es: Factor de emisión en combustión móvil}
    source: *factors
  heating_value_solid:
    symbol: NCV
    unit: GJ/t
    value: {subbituminous_coal: 19.41, bituminous_coal: 23.48, petroleum_coke: 31.42, coal_coke: 26.52}
    title: &heating {en: Net heating value, es: Poder calorífico neto}
    source: &values {section: {en: Table B.2, es: Tabla B.2}}
  heating_value_liquid:
    symbol: NCV
    unit: GJ/l
    value:
      crude_oil: 0.03871
      gasoline: 0.03161
      kerosene: 0.03381
      diesel: 0.03555
      fuel_oil: 0.03944
      lpg: 0.02627
      naphtha: 0.03161
      lubricants: 0.03888
    title: *heating
    source: *values
  heating_value_gas:
    symbol: NCV
    unit: GJ/m3
    value: {natural_gas: 0.03391}
    title: *heating
    source: *values
