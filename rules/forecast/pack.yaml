# The constants, symbols and readings of `dictamen forecast`. A forecast runs no rules.
format: 1
include: [landfill-decay]
documents:
  lmop:
    en: LMOP Colombia Landfill Gas Model 1.0, user's manual
    es: Manual del usuario del Modelo Colombiano de Biogás 1.0

constants:
  forecast_gwp:
    symbol: GWP
    value: 21
    unit: tCO2e/tCH4
    title: {en: Default global warming potential of methane, es: Potencial de calentamiento global predeterminado del metano}
    source: &fixed
      document: waste-tool
      section: {en: Data and parameters not monitored, es: Datos y parámetros no monitoreados}
  forecast_later_phi:
    symbol: φ
    value: 0.75
    title: {en: Correction for the model's uncertainty, es: Corrección por la incertidumbre del modelo}
    source: &table-3 {document: waste-tool, section: {en: Table 3, es: Tabla 3}}
  forecast_ipcc_oxidation:
    symbol: OX
    value: 0
    title: {en: Default oxidation factor, es: Factor de oxidación predeterminado}
    source: {document: ipcc-waste, section: {en: Table 3.2, es: Tabla 3.2}}
  forecast_years_after_closure:
    value: 30
    title: {en: Years shown after the last waste unless the file says, es: Años que se muestran tras el último depósito si el archivo no lo indica}
    source: {document: dictamen, section: {en: Forecasts, es: Proyecciones}}

# The columns of a forecast go by their key in JSON.
symbols:
  waste_t: {symbol: M, unit: t, title: {en: Waste deposited, es: Residuos dispuestos}}
  waste_in_place_t: {symbol: M_total, unit: t, title: {en: Waste in place, es: Residuos acumulados}}
  methane_generated_t: {symbol: CH4_generated, unit: tCH4, title: {en: Methane generated, es: Metano generado}}
  methane_uncorrected_t: {unit: tCH4, title: {en: Methane before φ and oxidation, es: Metano antes de φ y la oxidación}}
  cdm_methane_counted:
    symbol: CH4_counted
    unit: tCH4
    title: {en: Methane after φ and oxidation, es: Metano después de φ y la oxidación}
    source: &equation-1 {document: waste-tool, section: {en: Equation 1, es: Ecuación 1}}
  emissions_tco2e: {symbol: E, unit: tCO2e, title: {en: Emissions, es: Emisiones}}
  generation_m3_per_h: {symbol: Q, unit: m3/h, title: &generated {en: Gas generated, es: Biogás generado}, source: {section: "1.0"}}
  generation_cfm: {symbol: Q_cfm, unit: cfm, title: *generated}
  generation_mmbtu_per_h: {symbol: Q_heat, unit: mmBtu/h, title: *generated}
  generation_tco2e: {symbol: E_generated, unit: tCO2e, title: {en: Methane generated, es: Metano generado}}
  collection_efficiency: {symbol: CE, title: {en: Collection efficiency, es: Eficiencia de captura}, source: &recovery {section: "2.1.5"}}
  recovery_m3_per_h: {symbol: R, unit: m3/h, title: &recovered {en: Gas recovered, es: Biogás captado}, source: *recovery}
  recovery_cfm: {symbol: R_cfm, unit: cfm, title: *recovered}
  recovery_mmbtu_per_h: {symbol: R_heat, unit: mmBtu/h, title: *recovered}
  capacity_mw: {symbol: P, unit: MW, title: {en: Power plant, es: Potencia eléctrica}, source: {section: "3.4"}}
  actual_recovery_m3_per_h: {unit: m3/h, title: {en: Gas measured, es: Biogás medido}}
  baseline_m3_per_h: {unit: m3/h, title: {en: Baseline, es: Línea base}}
  reduction_tch4: {symbol: ER_CH4, unit: tCH4, title: &reduction {en: Reduction, es: Reducción}, source: &baseline {section: "3.2.4"}}
  reduction_tco2e: {symbol: ER, unit: tCO2e, title: *reduction, source: *baseline}

readings:
  forecast-gwp:
    point:
      en: The file gives no global warming potential.
      es: El archivo no indica el potencial de calentamiento global.
    reading:
      en: 21, the CDM's value for the first commitment period. Give parameters.gwp_methane for another.
      es: 21, el valor del MDL para el primer periodo de compromiso. Para usar otro, indique parameters.gwp_methane.
    source: *fixed
  forecast-phi:
    point:
      en: The file gives no φ, and the tool's default depends on its version.
      es: El archivo no indica φ, y el valor predeterminado de la herramienta depende de su versión.
    reading:
      en: 0.9, as in version 4, which ACM0001 version 11 takes. Give parameters.phi for another.
      es: 0.9, como en la versión 4, la que usa la ACM0001 versión 11. Para usar otro, indique parameters.phi.
    alternative:
      en: 0.75, as version 06.0.1 gives for an existing site.
      es: 0.75, el de la versión 06.0.1 para un sitio existente.
    source: *table-3
  forecast-cdm-methane:
    point:
      en: The tool gives its result only in tCO2e.
      es: La herramienta solo da su resultado en tCO2e.
    reading:
      en: Methane generated is that result in tonnes of methane, after φ and oxidation and before any capture.
      es: El metano generado es ese resultado en toneladas de metano, después de φ y la oxidación y antes de toda captura.
    source: *equation-1
