format: 1
constants:
  country:
    value: MX
    title: {en: Eligible country, es: País elegible}
    source: {section: "3"}
  activity_months:
    value: 12
    title: {en: Months of activity allowed, es: Meses de actividad permitidos}
    source: {section: "2.2"}
  submission_months:
    value: 6
    title: {en: Months allowed for submission, es: Meses de plazo para la presentación}
    source: {section: "3"}
  crediting_years:
    value: 10
    symbol: n
    title: {en: Years of the crediting period, es: Años del periodo de acreditación}
    source: {section: "3"}
  reporting_months:
    value: 12
    title: {en: Months of a reporting period, es: Meses de un periodo de reporte}
    source: &timeline {section: {en: Reporting period, es: Periodo de reporte}}
  verification_start_months:
    value: 12
    title: {en: Months allowed to start verification, es: Meses de plazo para iniciar la verificación}
    source: *timeline
  verification_report_months:
    value: 24
    title:
      en: Months allowed to deliver the verification report
      es: Meses de plazo para entregar el reporte de verificación
    source: *timeline
  adoption_date:
    value: 2021-06-16
    title: {en: Adoption of the protocol, es: Adopción del protocolo}
    source: {section: {en: Process and timeline, es: Proceso y línea de tiempo}}
  bank_months:
    value: 12
    title:
      en: Months after adoption in which a bank may be recovered
      es: Meses tras la adopción en que puede recuperarse un banco
    source: {section: "2.4.2, 2.4.3"}
  service_cylinder_kg:
    value: 1.0
    unit: kg
    title: {en: Most refrigerant from one service cylinder, es: Máximo de refrigerante por cilindro de servicio}
    source: {section: "2.4"}
  highest_saturation_ppm:
    value: 10000
    unit: ppm
    title:
      en: Dictamen's own threshold, 1 % of water, which no eligible refrigerant dissolves
      es: Umbral propio de Dictamen, un 1 % de agua, que ningún refrigerante elegible disuelve
    source: {section: "5.1"}
  moisture_limit:
    value: 0.75
    title: {en: Highest moisture as a share of saturation, es: Humedad máxima respecto de la saturación}
    source: {section: "5.1"}

  gwp:
    value:
      CFC-11: 4660
      CFC-12: 10200
      CFC-113: 5820
      CFC-114: 8590
      HCFC-22: 1760
      HFC-32: 677
      HFC-125: 3170
      HFC-134a: 1300
      HFC-143a: 4800
    symbol: GWP
    unit: kgCO2e/kg
    title: {en: Global warming potential, es: Potencial de calentamiento global}
    source: {section: {en: Table 5.2, es: Tabla 5.2}}
  source_species:
    value:
      "1": &cfcs [CFC-11, CFC-12, CFC-113, CFC-114]
      "2": *cfcs
      "3": *cfcs
      "4": *cfcs
      "5": &others [HCFC-22, HFC-32, HFC-125, HFC-134a, HFC-143a]
      "6": [CFC-11, CFC-12, CFC-113, CFC-114, HCFC-22, HFC-32, HFC-125, HFC-134a, HFC-143a]
      "7": *others
      "8": *others
      "9": *others
      "10": *others
      "11": *others
    title: {en: Species that each scenario admits, es: Especies que admite cada escenario}
    source: &scenarios {section: {en: Table 5.1, es: Tabla 5.1}}
  # Scenario 4 has no default: its rate is always the site's own.
  ten_year_rate:
    value: {"1": 0.65, "2": 0.65, "3": 0.65, "5": 0.65, "6": 1, "7": 0.37, "8": 0.83, "9": 0.70, "10": 0.22, "11": 1}
    symbol: ER_refr
    title: {en: Share emitted in ten years, es: Fracción emitida en diez años}
    source: *scenarios
  chiller_compounded_rate:
    value: 0.42
    symbol: ER_refr
    title:
      en: Share that chillers emit in ten years at 5.25 % a year
      es: Fracción que emiten los enfriadores en diez años al 5.25 % anual
    source: *scenarios
  annual_rate:
    value: {"7": 0.045, "8": 0.1625, "9": 0.115, "10": 0.0525}
    symbol: Leak
    title: {en: Annual leak rate of retrofitted equipment, es: Tasa anual de fuga del equipo modernizado}
    source: *scenarios
  retrofit_systems:
    value: {"7": self_contained, "8": commercial, "9": industrial, "10": chiller}
    title: {en: System of each retrofit scenario, es: Sistema de cada escenario de modernización}
    source: *scenarios
  retrofit_scenarios:
    value: [7, 8, 9, 10]
    title: {en: Retrofit scenarios, es: Escenarios de modernización}
    source: *scenarios
  government_scenarios:
    value: [3, 4]
    title: {en: Scenarios of government stocks, es: Escenarios de reservas del gobierno}
    source: *scenarios

  # A bank is replaced only if it was recovered once the protocol had been adopted.
  substitution:
    value:
      "1": saleable_cfc
      "2": saleable_cfc
      "3": saleable_cfc
      "4": none
      "5": bank
      "6": none
      "7": retrofit
      "8": retrofit
      "9": retrofit
      "10": retrofit
      "11": none
    title: {en: Substitute in each scenario, es: Sustituto en cada escenario}
    source: &substitutes {section: {en: Table 5.3, es: Tabla 5.3}}
  # A banked species that is not listed here is replaced by itself.
  substitute_gwp:
    value: {saleable_cfc: 1300, HCFC-22: 2858, retrofit: 12}
    symbol: GWP_sub
    unit: kgCO2e/kg
    title: {en: Global warming potential of the substitute, es: Potencial de calentamiento global del sustituto}
    source: *substitutes
  substitute_leak:
    value: 0.137
    symbol: Leak
    title: {en: Annual leak rate of the substitute, es: Tasa anual de fuga del sustituto}
    source: *substitutes
  transport_factor:
    value: 7.5
    symbol: EF
    unit: tCO2e/t
    title: {en: Factor for transport and destruction, es: Factor por transporte y destrucción}
    source: {section: "5.2.2"}

  default_vapor_risk:
    value: 0.05
    symbol: VR_default
    title: {en: Default vapour risk deduction, es: Deducción predeterminada por riesgo de vapor}
    source: {section: "5.3"}
  vapor_risk:
    value:
      "1": {fill_above: 0.70, deduction: 0}
      "2": {fill_from: 0.50, low_pressure_above: 0.01, high_pressure_above: 0.10, deduction: 0.02}
      "3": {low_pressure_above: 0.01, high_pressure_above: 0.05, deduction: 0.05}
    title: {en: Vapour risk table by row, es: Tabla de riesgo de vapor por fila}
    source: &vapor {section: {en: Table 5.5, es: Tabla 5.5}}
  low_pressure_species:
    value: [CFC-11, CFC-113]
    title:
      en: Eligible low pressure halocarbons, in Dictamen's reading
      es: Halocarbonos elegibles de baja presión, según la interpretación de Dictamen
    source: *vapor
  high_pressure_below_c:
    value: 0
    unit: °C
    title:
      en: Boiling point below which a chemical is high pressure, in Dictamen's reading
      es: Punto de ebullición bajo el cual un químico es de alta presión, según la interpretación de Dictamen
    source: *vapor

  # The protocol sets no tolerances. These are Dictamen's own.
  weight_rounding_kg:
    value: 0.5
    unit: kg
    title: {en: Rounding allowed in a certificate's weight, es: Redondeo admitido en el peso de un certificado}
    source: &tolerances {document: dictamen, section: {en: Tolerances, es: Tolerancias}}
  composition_rounding:
    value: 0.005
    title: {en: Rounding allowed in the sum of a composition, es: Redondeo admitido en la suma de una composición}
    source: *tolerances
  density_tolerance:
    value: {liquid: 0.03, vapor: 0.15}
    title: {en: Difference allowed from a modelled density, es: Diferencia admitida respecto de una densidad modelada}
    source: *tolerances
  weight_excess_share:
    value: 0.005
    title:
      en: Share by which a certificate may exceed its containers, as on a truck scale
      es: Fracción en que un certificado puede superar a sus contenedores, como en una báscula de camiones
    source: *tolerances
  material_species_share:
    value: {mass: 0.10, tonnes: 0.15}
    title:
      en: Share of a container's mass or tonnes above which a species is no impurity
      es: Fracción de la masa o de las toneladas de un contenedor sobre la cual una especie no es una impureza
    source: *tolerances
  # Wider than the listed species' saturated liquids at 20 °C, 0.34 to 1.58 kg/L, and their vapours.
  possible_density:
    value: {liquid_from: 0.3, liquid_to: 1.8, vapor_from: 0.0002, vapor_to: 0.6}
    unit: kg/L
    title: {en: Densities that a refrigerant can have, es: Densidades que puede tener un refrigerante}
    source: *tolerances
  usual_density_tolerance:
    value: 0.15
    title:
      en: Difference allowed from the species' liquid density at 20 °C
      es: Diferencia admitida respecto de la densidad del líquido de las especies a 20 °C
    source: *tolerances
  # The usual one is the highest annual rate of Table 5.1, which is for equipment in use.
  annual_loss_limit:
    value: {usual: 0.1625, possible: 0.5}
    title: {en: Highest yearly loss of a sealed stock, es: Pérdida anual máxima de una reserva sellada}
    source: *tolerances
