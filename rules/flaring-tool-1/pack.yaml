# The mass balance by which a flare's efficiency is measured.
format: 1
documents:
  flaring-tool:
    en: CDM flaring tool v1
    es: Herramienta del MDL para la quema en antorcha v1

constants:
  flare_molecular_mass:
    value: {CH4: 16.04, CO: 28.01, CO2: 44.01, O2: 32.00, H2: 2.02, N2: 28.02}
    symbol: MM
    unit: kg/kmol
    title: {en: Molecular mass, es: Masa molecular}
    source: &table1 {section: {en: Table 1, es: Tabla 1}}
  flare_atomic_mass:
    value: {C: 12.00, H: 1.01, O: 16.00, "N": 14.01}
    symbol: AM
    unit: kg/kmol
    title: {en: Atomic mass, es: Masa atómica}
    source: *table1
  flare_normal_pressure_pa:
    value: 101325
    symbol: P_n
    unit: Pa
    title: {en: Normal pressure, es: Presión normal}
    source: *table1
  flare_normal_temperature_k:
    value: 273.15
    symbol: T_n
    unit: K
    title: {en: Normal temperature, es: Temperatura normal}
    source: *table1
  flare_gas_constant:
    value: 8314.472
    symbol: R_u
    unit: Pa·m3/(kmol·K)
    title: {en: Universal gas constant, es: Constante universal de los gases}
    source: *table1
  flare_oxygen_in_air:
    value: 0.21
    symbol: MF_O2
    title: {en: Fraction of oxygen in air, es: Fracción de oxígeno en el aire}
    source: *table1
  flare_molar_volume:
    value: 22.414
    symbol: MV_n
    unit: m3/kmol
    title: {en: Molar volume at normal conditions, es: Volumen molar en condiciones normales}
    source: *table1
