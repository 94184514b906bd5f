format: 1
constants:
  registration_years:
    value: 5
    title: {en: Most years from operation to registration, es: Máximo de años entre la operación y el registro}
    source: {section: "2"}
  crediting_years:
    value: 20
    title: {en: Most years of crediting, es: Máximo de años de acreditación}
    source: {section: "6.1.2"}
  excluded_share:
    value: 0.1
    title: {en: Largest share of sources left out, es: Fracción máxima de fuentes excluidas}
    source: {section: "4.1"}
  oxidation:
    value: 0
    symbol: OX
    title: {en: Default oxidation factor, es: Factor de oxidación por defecto}
    source: {section: "6.3.1"}
  managed_oxidation:
    value: 0.1
    title: {en: Oxidation factor of a well-managed landfill, es: Factor de oxidación de un relleno bien administrado}
    source: {section: "6.3.1"}
  capture_efficiency:
    value: 0.5
    symbol: ηSC
    title: {en: Default capture efficiency, es: Eficiencia de captura por defecto}
    source: {section: 9 (ηSC)}
  flare_efficiency:
    value: {open: 0.5, enclosed: 0.9}
    symbol: EDMAP
    title: {en: Default flare efficiency, es: Eficiencia por defecto de la antorcha}
    source: {section: 9 (EDMAP)}
  # SAR 21, TAR 23, AR4 25. AR5: 28, 30 for fossil methane, and 34 with climate-carbon feedbacks.
  # AR6: 27, 29.8 for fossil methane, and 27.9 before the adjustment for the methane's origin.
  ipcc_gwp_values:
    value: [21, 23, 25, 27, 27.9, 28, 29.8, 30, 34]
    title: {en: IPCC 100-year values for methane, es: Valores del IPCC a 100 años para el metano}
    source: &gwp {document: ipcc-assessments, section: {en: Working Group I, es: Grupo de Trabajo I}}
  highest_usual_gwp:
    value: 28
    title:
      en: Highest value that is neither for fossil methane nor with AR5's feedbacks
      es: Mayor valor que no es de metano fósil ni incluye la retroalimentación del AR5
    source: *gwp
  methane_density:
    value: 0.716
    symbol: ρCH4
    unit: kg/m3
    title: {en: Density of methane at 0 °C and 1 atm, es: Densidad del metano a 0 °C y 1 atm}
    source: {document: flaring-tool, section: {en: Table 1, es: Tabla 1}}
  usual_flare_temperature_c:
    value: 500
    unit: °C
    title:
      en: Temperature below which the CDM flaring tool credits nothing
      es: Temperatura bajo la cual la herramienta de antorchas del MDL no acredita nada
    source: {document: flaring-tool, section: {en: Step 6, es: Paso 6}}

  # Instruments are sorted by the parameter they serve. `flare_gas` is gas sent to a flare,
  # `combustion` a flare's temperature or exhaust, and `utility_meter` the distributor's own meter.
  log_minutes:
    value: {flare: 1, other: 1440}
    unit: min
    title: {en: Longest time between the rows of a log, es: Tiempo máximo entre las filas de un registro}
    source: &monitoring {section: "9"}
  recording:
    value:
      flare_gas: [minute]
      combustion: [minute]
      flame: [minute]
      delivered: [minute, hourly]
      gas: [minute, hourly, daily]
      consumed: [minute, hourly, daily, monthly]
      utility_meter: [minute, hourly, daily, monthly]
      fuel: [minute, hourly, daily, monthly]
    title: {en: Recording frequencies allowed, es: Frecuencias de registro admitidas}
    source: *monitoring
  judged_from_logs:
    value: [flare_gas, combustion, flame, gas]
    title: {en: Parameters that the meter logs hold, es: Parámetros que constan en los registros de medición}
    source: *monitoring
  longest_calibration_months:
    value: 12
    title: {en: Most months between calibrations, es: Máximo de meses entre calibraciones}
    source: *monitoring
  calibrated_yearly:
    value: [flare_gas, gas, consumed, fuel, waste]
    title: {en: Parameters calibrated at least yearly, es: Parámetros con calibración al menos anual}
    source: *monitoring
  not_calibrated:
    value: [utility_meter, flame, operation]
    title: {en: Parameters that need no calibration, es: Parámetros que no requieren calibración}
    source: *monitoring

  plant_policy:
    value:
      enclosed_flare: {signs: [flame], within_specification: true}
      open_flare: {signs: [flame]}
      burner: {signs: [running, flame, power, hours_run], unwatched: earns}
      delivery: {}
      methane_lasts_minutes: 60
      methane_for_use_lasts_minutes: 1440
      renewed_by: [calibration]
      corrected: [flow, methane, gas_pressure, gas_temperature, flare_temperature, exhaust_oxygen, exhaust_methane]
      drift_tolerance_percent: $notable_drift_percent
      own_tolerance: true
    title: {en: How the plant is judged, es: Cómo se evalúa la planta}
    source: *monitoring

  # Ceilings well beyond any real plant, which catch a value given in the wrong unit.
  highest_methane_mj_per_t:
    value: 50400
    unit: MJ/t
    title: {en: Ceiling on methane's net calorific value, es: Tope del poder calorífico inferior del metano}
    source: &plausibility {document: dictamen, section: {en: Plausibility, es: Verosimilitud}}
  methane_mwh_per_t:
    value: 14.0
    unit: MWh/t
    title: {en: All the energy of a tonne of methane, es: Energía total de una tonelada de metano}
    source: *plausibility
  usual_mwh_per_t:
    value: 7.0
    unit: MWh/t
    title: {en: Half the energy of a tonne of methane, es: Mitad de la energía de una tonelada de metano}
    source: *plausibility
  highest_tco2_per_mwh:
    value: 2.0
    unit: tCO2/MWh
    title: {en: Ceiling on the factor of electricity, es: Tope del factor de la electricidad}
    source: *plausibility
  highest_tco2_per_mj:
    value: 0.0002
    unit: tCO2/MJ
    title: {en: Ceiling on the factor of a fuel, es: Tope del factor de un combustible}
    source: *plausibility
  highest_network_loss:
    value: 0.1
    title: {en: Ceiling on the losses of a fuel's network, es: Tope de las pérdidas de la red de un combustible}
    source: *plausibility
  # A fuel cannot hold more methane than has its energy. The tenth allows for rounded inputs.
  highest_methane_in_fuel:
    value: 1.1
    unit: t/t
    title:
      en: Ceiling on the methane in the fuel that a tonne of methane displaces
      es: Tope del metano contenido en el combustible que desplaza una tonelada de metano
    source: *plausibility
  notable_drift_percent:
    value: 5
    unit: "%"
    title: {en: Permissible error where none is stated, es: Error admisible cuando no se indica ninguno}
    source: *plausibility
