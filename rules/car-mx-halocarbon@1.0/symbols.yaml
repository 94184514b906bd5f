format: 1
symbols:
  ER: {title: {en: Emission reductions, es: Reducciones de emisiones}, unit: tCO2e, source: {section: "5"}}
  PE: {title: {en: Project emissions, es: Emisiones del proyecto}, unit: tCO2e, source: {section: "5.2"}}
  BE:
    title: {en: Baseline emissions, es: Emisiones de línea base}
    unit: tCO2e
    source: &baseline {section: {en: Equation 5.1, es: Ecuación 5.1}}
  BE_i:
    title: {en: Baseline emissions of a species, es: Emisiones de línea base de una especie}
    unit: tCO2e
    source: *baseline
  Q_refr: {title: {en: Pure refrigerant destroyed, es: Refrigerante puro destruido}, unit: kg, source: {section: "5.1"}}
  ER_stock:
    title: {en: Site-specific annual emission rate, es: Tasa anual de emisión específica del sitio}
    source: {section: {en: Equation 5.2, es: Ecuación 5.2}}
  ER_refr:
    title: {en: Share emitted in ten years, es: Fracción emitida en diez años}
    source: {section: {en: Table 5.1, es: Tabla 5.1}}
  Sub_refr:
    title: {en: Emissions from substitute refrigerants, es: Emisiones por refrigerantes sustitutos}
    unit: tCO2e
    source: &substitutes {section: {en: Equation 5.5, es: Ecuación 5.5}}
  Sub_i:
    title: {en: Emissions from the substitute of a species, es: Emisiones por el sustituto de una especie}
    unit: tCO2e
    source: *substitutes
  Tr_Dest:
    title: {en: Emissions from transport and destruction, es: Emisiones por transporte y destrucción}
    unit: tCO2e
    source: {section: "5.2.2"}
  VR:
    title: {en: Vapour risk deduction, es: Deducción por riesgo de composición de vapor}
    source: {section: "5.3"}
  Fill_liquid:
    title: {en: Liquid fill level, es: Nivel de llenado de líquido}
    source: {section: {en: Equation 5.7, es: Ecuación 5.7}}
  w_LP:
    title: {en: Eligible low pressure halocarbons, es: Halocarbonos elegibles de baja presión}
    source: &vapor {section: {en: Table 5.5, es: Tabla 5.5}}
  w_HP:
    title: {en: Ineligible high pressure chemicals, es: Químicos inelegibles de alta presión}
    source: *vapor
  rho_liquid:
    symbol: ρ_liquid
    title: &liquid {en: Liquid density from CoolProp, es: Densidad del líquido según CoolProp}
    unit: kg/L
  rho_vapor:
    symbol: ρ_vapor
    title: &vapour {en: Vapour density from CoolProp, es: Densidad del vapor según CoolProp}
    unit: kg/L

  # Facts that rules read.
  contents: {title: &containers {en: Containers, es: Contenedores}}
  custody: {title: *containers}
  site_rates: {title: *containers}
  fills: {title: *containers}
  substituted: {title: *containers}
  certificates: {title: {en: Certificates of destruction, es: Certificados de destrucción}}
  unread_columns: {title: {en: Columns not read, es: Columnas no leídas}}
  owner_is_developer: {title: {en: The owner is the developer, es: El propietario es el desarrollador}}
  excess_share: {title: {en: Excess of the mass fractions over 1, es: Exceso de las fracciones en masa sobre 1}}
  unidentified_share: {title: {en: Fraction not identified, es: Fracción sin identificar}}
  eligible_share: {title: {en: Fraction of eligible species, es: Fracción de especies elegibles}}
  credited_share: {title: {en: Fraction that the source admits, es: Fracción que admite la fuente}}
  unrecognised_names: {title: {en: Names not recognised, es: Nombres no reconocidos}}
  misplaced_species: {title: {en: Species that the source does not admit, es: Especies que la fuente no admite}}
  start_kg: {title: {en: Stock when seized or sealed, es: Reserva al incautarse o sellarse}, unit: kg}
  end_kg: {title: {en: Stock at destruction, es: Reserva al destruirse}, unit: kg}
  sealed_evidence: {title: {en: Evidence of sealing, es: Evidencia del sellado}}
  approval_evidence: {title: {en: The Reserve's approval of the rate, es: Aprobación de la tasa por la Reserva}}
  credited_kg: {title: {en: Pure refrigerant credited, es: Refrigerante puro acreditado}, unit: kg}
  years: {title: {en: Years in storage, es: Años de almacenamiento}}
  annual_loss: {title: {en: Share of the stock lost in a year, es: Fracción de la reserva perdida en un año}}
  ineligible_material: {title: {en: Ineligible material on certificates, es: Material inelegible en los certificados}}
  lacks_coolprop: {title: {en: "Needs CoolProp, which is absent", es: "Necesita CoolProp, que falta"}}
  usual_deviation: {title: {en: Difference from its species' density, es: Diferencia respecto de la densidad de sus especies}}
  usual_liquid_kg_per_l: {title: {en: Its species' density at 20 °C, es: Densidad de sus especies a 20 °C}, unit: kg/L}
  level_computed: {title: {en: The fill level was computed, es: Se calculó el nivel de llenado}}
  density_basis: {title: {en: Densities, es: Densidades}}
  fill_level: {title: {en: Liquid fill level, es: Nivel de llenado de líquido}}
  cross_checked: {title: {en: Compared with CoolProp, es: Cotejado con CoolProp}}
  liquid_deviation: {title: {en: Difference in liquid density, es: Diferencia en la densidad del líquido}}
  vapor_deviation: {title: {en: Difference in vapour density, es: Diferencia en la densidad del vapor}}
  modelled_liquid_kg_per_l: {title: *liquid, unit: kg/L}
  modelled_vapor_kg_per_l: {title: *vapour, unit: kg/L}
  accumulated_net_tco2e:
    title: {en: Reductions with ten years of substitute leaks, es: Reducciones con diez años de fugas del sustituto}
    unit: tCO2e
  destroyed: {title: {en: Destruction date, es: Fecha de destrucción}}
  on_certificate: {title: {en: Listed on its certificate, es: Figura en su certificado}}
  certified_from: {title: {en: Start of the certified destruction, es: Comienzo de la destrucción certificada}}
  certified_to: {title: {en: End of the certified destruction, es: Finalización de la destrucción certificada}}
  entered_twice: {title: {en: Entered more than once, es: Registrado más de una vez}}
  reused: {title: {en: Emptied in an earlier destruction, es: Vaciado en una destrucción anterior}}
  emptied: {title: {en: Earlier destruction, es: Destrucción anterior}}
  refilled: {title: {en: Filling date, es: Fecha de llenado}}
  same_developer: {title: {en: Names the project's developer, es: Indica al desarrollador del proyecto}}
  same_facility: {title: {en: Names the project's facility, es: Indica la instalación del proyecto}}
  certified_kg: {title: {en: Weight on the certificate, es: Peso en el certificado}, unit: kg}
  containers_kg: {title: {en: Net mass of its containers, es: Masa neta de sus contenedores}, unit: kg}
  names_families: {title: {en: Its type of material names families of refrigerants, es: Su tipo de material nombra familias de refrigerantes}}
  names_refrigerants: {title: {en: Its type of material names refrigerants, es: Su tipo de material nombra refrigerantes}}
  unnamed_species: {title: {en: Species that it does not name, es: Especies que no nombra}}
  unmatched_serials: {title: {en: Serial numbers with no container, es: Números de serie sin contenedor}}

texts:
  waterfall: {en: From refrigerant destroyed to reductions, es: Del refrigerante destruido a las reducciones}
  destroyed: {en: Eligible refrigerant destroyed, es: Refrigerante elegible destruido}
  not_emitted: {en: Would not leak in ten years, es: No se fugaría en diez años}
  by_scenario: {en: Reductions by baseline scenario, es: Reducciones por escenario de línea base}
  by_species: {en: Eligible refrigerant by species, es: Refrigerante elegible por especie}
  by_density_basis: {en: Vapour risk and the densities behind it, es: Riesgo de vapor y densidades en que se basa}
  certificates: {en: Certificates against containers, es: Certificados frente a contenedores}
  containers: {en: Reductions by container, es: Reducciones por contenedor}
  fills: {en: Fill level by container, es: Nivel de llenado por contenedor}
  total: {en: Total, es: Total}
  container: {en: Container, es: Contenedor}
  certificate: {en: Certificate, es: Certificado}
  scenario: {en: Scenario, es: Escenario}
  species: {en: Species, es: Especie}
  count: {en: Containers, es: Contenedores}
  first_day: {en: Start, es: Comienzo}
  last_day: {en: End, es: Finalización}
  gwp: {en: GWP, es: PCG}
  net_mass: {en: Net mass, es: Masa neta}
  pure_mass: {en: Pure mass, es: Masa pura}
  certified_mass: {en: Certified weight, es: Peso certificado}
  ten_year_rate: {en: Emitted in ten years, es: Emitido en diez años}
  vapor_risk: {en: Vapour risk, es: Riesgo de vapor}
  baseline: {en: Baseline, es: Línea base}
  substitutes: {en: Substitutes, es: Sustitutos}
  transport: {en: Transport and destruction, es: Transporte y destrucción}
  reductions: {en: Reductions, es: Reducciones}
  densities: {en: Densities, es: Densidades}
  liquid_density: {en: Liquid, es: Líquido}
  vapor_density: {en: Vapour, es: Vapor}
  fill_level: {en: Fill level, es: Nivel de llenado}

  # Which densities were used, or why none were.
  laboratory: {en: From the laboratory, es: Del laboratorio}
  model: {en: From CoolProp at the sample temperature, es: De CoolProp a la temperatura de la muestra}
  laboratory_and_model: {en: One from the laboratory and one from CoolProp, es: Una del laboratorio y otra de CoolProp}
  no_fill_data: {en: No fill data, es: Sin datos de llenado}
  incomplete_fill_data: {en: Incomplete fill data, es: Datos de llenado incompletos}
  no_coolprop: {en: CoolProp is not installed, es: CoolProp no está instalado}
  unsupported_mixture:
    en: CoolProp does not support this mixture at this temperature
    es: CoolProp no admite esta mezcla a esta temperatura
  inconsistent_densities:
    en: The given density leaves the vapour denser than the liquid
    es: Con la densidad indicada, el vapor resulta más denso que el líquido

  scenario_1: {en: 1. Private used CFC stock, es: 1. Reserva privada de CFC usado}
  scenario_2: {en: 2. Private virgin CFC stock, es: 2. Reserva privada de CFC virgen}
  scenario_3: {en: 3. Saleable government CFC stock, es: 3. Reserva de CFC del gobierno vendible}
  scenario_4: {en: 4. Unsaleable government CFC stock, es: 4. Reserva de CFC del gobierno no vendible}
  scenario_5: {en: 5. Bank of used HCFC-22 or HFC, es: 5. Banco de HCFC-22 o HFC usado}
  scenario_6: {en: 6. End-of-life equipment, es: 6. Equipo al fin de su vida útil}
  scenario_7: {en: 7. Self-contained retrofit, es: 7. Modernización de equipo autocontenido}
  scenario_8: {en: 8. Commercial retrofit, es: 8. Modernización de equipo comercial}
  scenario_9: {en: 9. Industrial retrofit, es: 9. Modernización de equipo industrial}
  scenario_10: {en: 10. Chiller retrofit, es: 10. Modernización de enfriadores}
  scenario_11: {en: 11. Service cylinder residue, es: 11. Residuos en cilindros de servicio}
