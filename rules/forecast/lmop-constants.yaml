# The LMOP Colombia model. Decay classes run from 1, very fast, to 4, very slow.
format: 1
constants:
  lmop_climate_from_mm:
    value: {dry: 0, moderately_dry: 500, moderately_wet: 1000, wet: 1500, very_wet: 2000}
    unit: mm
    title: {en: Yearly precipitation at which each climate starts, es: Precipitación anual en que empieza cada clima}
    source: {section: "2.1.1"}
  lmop_k:
    symbol: k
    unit: 1/yr
    value:
      very_wet: {"1": 0.4, "2": 0.17, "3": 0.07, "4": 0.035}
      wet: {"1": 0.34, "2": 0.15, "3": 0.06, "4": 0.03}
      moderately_wet: {"1": 0.26, "2": 0.12, "3": 0.048, "4": 0.024}
      moderately_dry: {"1": 0.18, "2": 0.09, "3": 0.036, "4": 0.018}
      dry: {"1": 0.1, "2": 0.05, "3": 0.02, "4": 0.01}
    title: {en: Methane generation rate, es: Índice de generación de metano}
    source: {section: {en: Table 1, es: Tabla 1}}
  lmop_delay_years:
    symbol: t0
    value: 0.5
    unit: yr
    title: {en: Time before waste yields gas, es: Tiempo hasta que los residuos generan biogás}
    source: &equation {section: "1.0"}

  lmop_classes:
    value:
      "1": [food, other_organic, nappies]
      "2": [garden, toilet_paper]
      "3": [paper, textiles]
      "4": [wood, rubber_leather]
    title: {en: Waste categories of each decay class, es: Residuos de cada categoría de degradación}
    source: &classes {section: "2.1"}
  lmop_organic_in_nappies:
    symbol: f_nappies
    value: 0.2
    title: {en: Organic share of nappies, es: Fracción orgánica de los pañales}
    source: *classes
  lmop_l0:
    symbol: L0
    unit: m3/t
    value: {food: 70, paper: 186, wood: 200, textiles: 112, nappies: 112}
    title: &potential {en: Methane generation potential, es: Generación potencial de metano}
    source: &table-2 {section: {en: Table 2, es: Tabla 2}}
  lmop_garden_l0:
    symbol: L0_garden
    unit: m3/t
    value: {dry: 134, very_wet: 93}
    title: *potential
    source: *table-2
  lmop_potential_taken:
    value: {other_organic: food, toilet_paper: garden, rubber_leather: wood}
    title: {en: Whose potential a category takes where it has none, es: Residuo cuyo potencial toma una categoría que no lo tiene}
    source: *table-2
  lmop_department_shares:
    symbol: p
    value:
      Amazonas: {"1": 0.698, "2": 0.078, "3": 0.053, "4": 0.016}
      Antioquia: {"1": 0.529, "2": 0.062, "3": 0.112, "4": 0.034}
      Arauca: {"1": 0.557, "2": 0.079, "3": 0.097, "4": 0.026}
      Nariño: {"1": 0.595, "2": 0.064, "3": 0.113, "4": 0.017}
    title: {en: Share of the department's waste, es: Fracción de los residuos del departamento}
    source: &figure-6 {section: {en: Figure 6, es: Figura 6}}
  lmop_department_potentials:
    symbol: L0
    unit: m3/t
    value:
      Amazonas: {"1": 70, "2": 93, "3": 161, "4": 200}
      Antioquia: {"1": 69, "2": 103, "3": 169, "4": 200}
      Arauca: {"1": 68, "2": 99, "3": 167, "4": 200}
      Nariño: {"1": 70, "2": 103, "3": 161, "4": 200}
    title: *potential
    source: *figure-6

  lmop_deep_from_m:
    value: 5
    unit: m
    title: {en: Depth from which a site is deep, es: Profundidad a partir de la cual un sitio es profundo}
    source: &table-3 {section: {en: Table 3, es: Tabla 3}}
  lmop_mcf:
    symbol: MCF
    value:
      unmanaged: {shallow: 0.4, deep: 0.8}
      managed: {shallow: 0.8, deep: 1.0}
      semi_aerobic: {shallow: 0.4, deep: 0.5}
      unknown: {shallow: 0.4, deep: 0.8}
    title: {en: Methane correction factor, es: Factor de corrección de metano}
    source: *table-3
  lmop_fire:
    symbol: s
    value: {low: 1, medium: 2, severe: 3}
    title: {en: Thirds of the gas lost in a burnt area, es: Tercios del biogás que se pierden en un área incendiada}
    source: {section: "2.1.4"}

  lmop_discount:
    symbol: D
    value: {unmanaged: 0.15, per_metre: 0.05, lined: 0.05, compacted: 0.03, focused_tipping: 0.05}
    title: {en: Discount on the collection efficiency, es: Descuento a la eficiencia de captura}
    source: &efficiency {section: "2.1.5.1"}
  lmop_full_depth_m:
    symbol: d_full
    value: 10
    unit: m
    title: {en: Depth below which efficiency falls, es: Profundidad por debajo de la cual baja la eficiencia}
    source: *efficiency
  lmop_cover:
    symbol: η
    value: {final: 0.90, intermediate: 0.80, daily: 0.75, none: 0.50}
    title: {en: Collection efficiency under each cover, es: Eficiencia de captura con cada cubierta}
    source: *efficiency
  lmop_leachate:
    symbol: D
    value:
      after_rain: {dry: 0.02, very_wet: 0.15}
      persistent: {dry: 0.05, very_wet: 0.30}
    title: {en: Discount for leachate seeps, es: Descuento por afloramiento de lixiviados}
    source: *efficiency

  lmop_methane_fraction:
    symbol: x_CH4
    value: 0.5
    title: {en: Methane in the gas, es: Contenido de metano del biogás}
    source: *equation
  lmop_heat_rate:
    symbol: HR
    value: 10800
    unit: Btu/kWh
    title: {en: Gross heat rate of the power plant, es: Índice de calor bruto de la planta eléctrica}
    source: &figure-7 {section: {en: Figure 7, es: Figura 7}}
  # The manual does not print the next four; see the reading `lmop-conversions`.
  lmop_hours_per_year:
    symbol: h
    value: 8760
    unit: h/yr
    title: {en: Hours in a year, es: Horas de un año}
    source: *figure-7
  lmop_cubic_feet_per_m3:
    symbol: c_ft3
    value: 35.3147
    unit: ft3/m3
    title: {en: Cubic feet in a cubic metre, es: Pies cúbicos de un metro cúbico}
    source: *figure-7
  lmop_methane_btu:
    symbol: HHV
    value: 1012
    unit: Btu/ft3
    title: {en: Higher heating value of methane, es: Poder calorífico superior del metano}
    source: *figure-7
  lmop_methane_density:
    symbol: ρ_CH4
    value: 0.000716
    unit: t/m3
    title: {en: Density of methane, es: Densidad del metano}
    source: *figure-7

  lmop_in_place_tolerance:
    value: 0.01
    title:
      en: Share by which the yearly tonnages may differ from the waste in place without a notice
      es: Fracción en que las toneladas anuales pueden diferir de los residuos en el sitio sin aviso
    source: {document: dictamen, section: {en: Forecasts, es: Proyecciones}}
