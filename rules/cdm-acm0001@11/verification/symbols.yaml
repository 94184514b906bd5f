format: 1
symbols:
  # Figures
  MD_thermal:
    title: {en: Methane destroyed to generate heat, es: Metano destruido al generar calor}
    unit: tCH4
    source: {section: {en: "B.6.1, equation 3", es: "B.6.1, ecuación 3"}}
  MD_PL:
    title: {en: Methane sent to the pipeline, es: Metano enviado al gasoducto}
    unit: tCH4
    source: {section: {en: "B.6.1, equation 3", es: "B.6.1, ecuación 3"}}
  CH4_captured:
    title: {en: Methane through the total meter, es: Metano que pasó por el medidor general}
    unit: tCH4
    source: {section: {en: "B.6.1, equation 3", es: "B.6.1, ecuación 3"}}
  CH4_fed:
    title:
      en: Methane metered at the devices
      es: Metano medido en los dispositivos
    unit: tCH4
    source: {section: {en: "B.6.1, equation 3", es: "B.6.1, ecuación 3"}}
  BE_electricity:
    title: {en: Emissions of the electricity displaced, es: Emisiones de la electricidad desplazada}
    unit: tCO2
    source: {section: {en: "B.6.1, equation 1", es: "B.6.1, ecuación 1"}}
  BE_heat:
    title: {en: Emissions of the heat displaced, es: Emisiones del calor desplazado}
    unit: tCO2
    source: {section: {en: "B.6.1, equation 1", es: "B.6.1, ecuación 1"}}

  # Columns of hours and days
  CH4_metered:
    title: {en: "Methane metered, row by row", es: "Metano medido, fila por fila"}
    unit: Nm3
  CH4_running:
    title: {en: Methane fed while the device ran, es: Metano alimentado con el dispositivo en operación}
    unit: Nm3
    source: {section: {en: "B.6.1, equation 5", es: "B.6.1, ecuación 5"}}
  CH4_flare:
    title: {en: Methane sent to the flare, es: Metano enviado a la antorcha}
    unit: Nm3
    source: {section: {en: "B.6.1, equation 4", es: "B.6.1, ecuación 4"}}
  FV_RG:
    title: {en: Gas flared in the hour, es: Gas enviado a la antorcha en la hora}
    unit: Nm3
    source: {document: flaring-tool, section: {en: Equation 13, es: Ecuación 13}}
  fv_CH4:
    title: {en: Mean fraction of methane, es: Fracción media de metano}
    source: {document: flaring-tool, section: {en: Equation 13, es: Ecuación 13}}
  fv_CO2:
    title: {en: Mean fraction of carbon dioxide, es: Fracción media de dióxido de carbono}
    source: {document: flaring-tool, section: {en: Equation 3, es: Ecuación 3}}
  fv_CO:
    title: {en: Mean fraction of carbon monoxide, es: Fracción media de monóxido de carbono}
    source: {document: flaring-tool, section: {en: Equation 3, es: Ecuación 3}}
  fv_O2:
    title: {en: Mean fraction of oxygen, es: Fracción media de oxígeno}
    source: {document: flaring-tool, section: {en: Equation 3, es: Ecuación 3}}
  fv_H2:
    title: {en: Mean fraction of hydrogen, es: Fracción media de hidrógeno}
    source: {document: flaring-tool, section: {en: Equation 3, es: Ecuación 3}}
  TM_RG:
    title: {en: Methane entering the flare, es: Metano que entra a la antorcha}
    unit: kg
    source: {document: flaring-tool, section: {en: Equation 13, es: Ecuación 13}}
  flame_minutes:
    title: {en: Minutes with a flame detected, es: Minutos con llama detectada}
    symbol: t_flame
    unit: min
    source: {document: flaring-tool, section: {en: Step 6, es: Paso 6}}
  hot_minutes:
    title: {en: Minutes above 500 °C, es: Minutos por encima de 500 °C}
    symbol: t_hot
    unit: min
    source: {document: flaring-tool, section: {en: Step 6, es: Paso 6}}
  specified_minutes:
    title: {en: Minutes within the specification, es: Minutos dentro de la especificación}
    symbol: t_spec
    unit: min
    source: {document: flaring-tool, section: {en: Step 6, es: Paso 6}}
  eta_flare:
    title: {en: Flare efficiency in the hour, es: Eficiencia de la antorcha en la hora}
    symbol: η_flare
    source: {document: flaring-tool, section: {en: Step 6, es: Paso 6}}
  TM_unburnt:
    title: {en: Methane left unburnt, es: Metano sin quemar}
    unit: kg
    source: {document: flaring-tool, section: {en: Equation 15, es: Ecuación 15}}
  t_O2:
    title: {en: Fraction of oxygen in the exhaust, es: Fracción de oxígeno en el escape}
    source: {document: flaring-tool, section: {en: Equation 10, es: Ecuación 10}}
  MM_RG:
    title: {en: Molecular mass of the gas, es: Masa molecular del gas}
    unit: kg/kmol
    source: {document: flaring-tool, section: {en: Equation 3, es: Ecuación 3}}
  FM_RG:
    title: {en: Mass of the gas, es: Masa del gas}
    unit: kg
    source: {document: flaring-tool, section: {en: Equation 1, es: Ecuación 1}}
  fm_C:
    title: {en: Mass fraction of carbon, es: Fracción másica de carbono}
    source: {document: flaring-tool, section: {en: Equation 4, es: Ecuación 4}}
  fm_H:
    title: {en: Mass fraction of hydrogen, es: Fracción másica de hidrógeno}
    source: {document: flaring-tool, section: {en: Equation 4, es: Ecuación 4}}
  fm_O:
    title: {en: Mass fraction of oxygen, es: Fracción másica de oxígeno}
    source: {document: flaring-tool, section: {en: Equation 4, es: Ecuación 4}}
  fm_N:
    title: {en: Mass fraction of nitrogen, es: Fracción másica de nitrógeno}
    source: {document: flaring-tool, section: {en: Equation 4, es: Ecuación 4}}
  F_h:
    title: {en: Oxygen that burns a kilogram of gas, es: Oxígeno para quemar un kilogramo de gas}
    unit: kmol/kg
    source: {document: flaring-tool, section: {en: Equation 11, es: Ecuación 11}}
  n_O2:
    title: {en: Oxygen left per kilogram of gas, es: Oxígeno sobrante por kilogramo de gas}
    unit: kmol/kg
    source: {document: flaring-tool, section: {en: Equation 10, es: Ecuación 10}}
  V_FG:
    title: {en: Exhaust per kilogram of gas, es: Gases de escape por kilogramo de gas}
    unit: Nm3/kg
    source: {document: flaring-tool, section: {en: Equation 6, es: Ecuación 6}}
  TV_FG:
    title: {en: Volume of the exhaust, es: Volumen de los gases de escape}
    unit: Nm3
    source: {document: flaring-tool, section: {en: Equation 5, es: Ecuación 5}}
  fv_CH4_FG:
    title: {en: Concentration of methane in the exhaust, es: Concentración de metano en el escape}
    unit: mg/Nm3
    source: {document: flaring-tool, section: {en: Equation 12, es: Ecuación 12}}
  TM_FG:
    title: {en: Methane in the exhaust, es: Metano en los gases de escape}
    unit: kg
    source: {document: flaring-tool, section: {en: Equation 12, es: Ecuación 12}}
  analysed_share:
    title: {en: Share of the gas with exhaust readings, es: Proporción del gas con lecturas del escape}
    symbol: s_FG
    source: {document: flaring-tool, section: {en: Equation 14, es: Ecuación 14}}

  # What the rules read
  gas_meters:
    title: {en: Gas meters, es: Medidores de gas}
  is_device:
    title: {en: It feeds a device, es: Alimenta un dispositivo}
  is_enclosed:
    title: {en: It is an enclosed flare, es: Es una antorcha cerrada}
  is_measured:
    title: {en: Its efficiency is measured, es: Su eficiencia se mide}
  peak_exhaust_methane:
    title: {en: Most methane in the exhaust, es: Concentración máxima de metano en el escape}
    unit: mg/Nm3
  gas_logged:
    title: {en: Flow and methane are logged, es: Se registran el flujo y el metano}
  operation_logged:
    title: {en: Its operation is logged, es: Se registra su operación}
  recording_minutes:
    title: {en: Time between readings, es: Tiempo entre lecturas}
    unit: min
  without_instrument:
    title: {en: Quantities without an instrument, es: Magnitudes sin instrumento}
  peak_flare_c:
    title: {en: Highest exhaust temperature, es: Temperatura máxima de escape}
    unit: °C
  peak_gas_c:
    title: {en: Highest gas temperature, es: Temperatura máxima del gas}
    unit: °C
  peak_supplemental_flow:
    title: {en: Highest flow of supplemental gas, es: Flujo máximo de gas suplementario}
    unit: Nm3/h
  allowed_error_percent:
    title: {en: Error allowed, es: Error admitido}
    unit: "%"
  calibrations:
    title: {en: Instruments to calibrate, es: Instrumentos que se calibran}
  measures:
    title: {en: What it measures, es: Qué mide}
  interval_months:
    title: {en: "Manufacturer's interval, in months", es: "Intervalo del fabricante, en meses"}
  largest_drift_percent:
    title: {en: Largest drift found, es: Mayor desviación encontrada}
    unit: "%"
  permissible_error_percent:
    title: {en: Permissible error, es: Error admisible}
    unit: "%"
  generated_mwh:
    title: {en: Net electricity generated, es: Electricidad neta generada}
    unit: MWh
  heat_tj:
    title: {en: Heat generated, es: Calor generado}
    unit: TJ
  output_gj:
    title: {en: Electricity and heat generated, es: Electricidad y calor generados}
    unit: GJ
  burnt_for_energy_t:
    title: {en: Methane fed to generators and heaters, es: Metano alimentado a generadores y calderas}
    unit: tCH4
