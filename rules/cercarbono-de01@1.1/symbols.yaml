# The figures, under the symbols of the methodology, and the facts that the rules read.
format: 1
symbols:
  first_day: {title: {en: First day with its readings, es: Primer día con sus lecturas}}
  measures: {title: {en: What it measures, es: Qué mide}}
  over_read: {title: {en: Found beyond its permissible error, es: Hallado fuera de su error admisible}}
  without_instrument: {title: {en: Quantities without an instrument, es: Magnitudes sin instrumento}}
  ELB:
    title: {en: Baseline emissions, es: Emisiones de línea base}
    unit: tCO2e
    source: {section: {en: "6.3, Equation 1", es: "6.3, Ecuación 1"}}
  EBLB:
    title:
      en: Baseline emissions of the captured gas
      es: Emisiones de línea base del biogás capturado
    unit: tCO2e
    source: {section: {en: "6.3.1, Equation 2", es: "6.3.1, Ecuación 2"}}
  MBCP:
    title: {en: Methane captured, es: Metano capturado}
    unit: tCH4
    source: {section: {en: "6.3.1, Equations 3 and 4", es: "6.3.1, Ecuaciones 3 y 4"}}
  MBDCAM:
    title: {en: Methane sent to flares, es: Metano enviado a antorchas}
    unit: tCH4
    source: {section: {en: "6.3.1, Equation 3", es: "6.3.1, Ecuación 3"}}
  MBEEM:
    title: {en: Methane used for electricity, es: Metano aprovechado para electricidad}
    unit: tCH4
    source: {section: {en: "6.3.1, Equation 3", es: "6.3.1, Ecuación 3"}}
  MBETM:
    title: {en: Methane used for heat, es: Metano aprovechado para energía térmica}
    unit: tCH4
    source: {section: {en: "6.3.1, Equation 3", es: "6.3.1, Ecuación 3"}}
  MBGNM:
    title: {en: Methane put into the natural gas grid, es: Metano inyectado a la red de gas natural}
    unit: tCH4
    source: {section: {en: "6.3.1, Equation 3", es: "6.3.1, Ecuación 3"}}
  MBDCM_pipeline:
    title: {en: Methane put into the dedicated pipeline, es: Metano inyectado a la tubería dedicada}
    unit: tCH4
    source: {section: {en: "6.3.1, Equation 3", es: "6.3.1, Ecuación 3"}}
  MBDCM_trucks:
    title: {en: Methane loaded on trucks (MBDCP), es: Metano cargado en carrotanques (MBDCP)}
    unit: tCH4
    source: {section: {en: "6.3.1, Equation 3", es: "6.3.1, Ecuación 3"}}
  methane_used:
    symbol: MB
    title: {en: Methane used by the device, es: Metano aprovechado por el dispositivo}
    unit: tCH4
    source: {section: {en: "6.3.1, Equation 3", es: "6.3.1, Ecuación 3"}}
  MBTRLB:
    title:
      en: Methane generated in the crediting period
      es: Metano generado en el periodo de acreditación
    unit: tCH4
    source: {section: {en: "6.3.1, Equations 5–10", es: "6.3.1, Ecuaciones 5–10"}}
  EELB:
    title: {en: Emissions of the electricity displaced, es: Emisiones de la electricidad desplazada}
    unit: tCO2e
    source: {section: {en: "6.3.2, Equations 11 and 12", es: "6.3.2, Ecuaciones 11 y 12"}}
  FEZNI:
    title:
      en: Combined margin of the off-grid zone
      es: Margen combinado de la zona no interconectada
    unit: tCO2/MWh
    source: {section: {en: "6.3.2.2, Equation 12", es: "6.3.2.2, Ecuación 12"}}
  EETCFLB:
    title:
      en: Emissions of the heating fuel displaced
      es: Emisiones del combustible térmico desplazado
    unit: tCO2e
    source: {section: {en: "6.3.3, Equation 13", es: "6.3.3, Ecuación 13"}}
  EGNLB:
    title: {en: Emissions of the natural gas displaced, es: Emisiones del gas natural desplazado}
    unit: tCO2e
    source: {section: {en: "6.3.4, Equation 14", es: "6.3.4, Ecuación 14"}}
  ECFLB:
    title:
      en: Emissions of the fuel displaced by pipeline or truck
      es: Emisiones del combustible desplazado por tubería o carrotanque
    unit: tCO2e
    source: {section: {en: "6.3.5, Equation 15", es: "6.3.5, Ecuación 15"}}
  ETP:
    title: {en: Project emissions, es: Emisiones del proyecto}
    unit: tCO2e
    source: {section: {en: "7.3, Equation 16", es: "7.3, Ecuación 16"}}
  EDMB:
    title: {en: Emissions from flaring, es: Emisiones por quema en antorcha}
    unit: tCO2e
    source: {section: {en: "7.2.1, Equation 17", es: "7.2.1, Ecuación 17"}}
  MBQAP:
    title: {en: Methane sent to the flare, es: Metano enviado a la antorcha}
    unit: tCH4
    source: {section: {en: "7.2.1, Equation 17", es: "7.2.1, Ecuación 17"}}
  MBQAP_fit:
    symbol: MBQAP_ok
    title:
      en: Methane sent while the flare met its conditions
      es: Metano enviado mientras la antorcha cumplía sus condiciones
    unit: tCH4
    source: {section: {en: "7.2.1, Equation 17", es: "7.2.1, Ecuación 17"}}
  EDMAP:
    title:
      en: Measured flare efficiency, weighted by each minute's methane
      es: Eficiencia medida de la antorcha, ponderada por el metano de cada minuto
    source: {section: "9"}
  ECCAP:
    title: {en: Emissions from fossil fuels, es: Emisiones por combustibles fósiles}
    unit: tCO2e
    source: {section: {en: "7.2.2, Equation 18", es: "7.2.2, Ecuación 18"}}
  EEEP:
    title: {en: Emissions from electricity bought, es: Emisiones por electricidad comprada}
    unit: tCO2e
    source: {section: {en: "7.2.3, Equation 19", es: "7.2.3, Ecuación 19"}}
  EPMBRP:
    title: {en: Emissions from pipeline losses, es: Emisiones por pérdidas en tuberías}
    unit: tCO2e
    source: {section: {en: "7.2.4, Equation 20", es: "7.2.4, Ecuación 20"}}
  EPMBVCP:
    title: {en: Emissions from truck losses, es: Emisiones por pérdidas en carrotanques}
    unit: tCO2e
    source: {section: {en: "7.2.5, Equation 21", es: "7.2.5, Ecuación 21"}}
  MBDCD:
    title: {en: Methane unloaded from trucks, es: Metano descargado de carrotanques}
    unit: tCH4
    source: {section: {en: "7.2.5, Equation 21", es: "7.2.5, Ecuación 21"}}
  EOF:
    title: {en: Emissions from other sources, es: Emisiones de otras fuentes}
    unit: tCO2e
    source: {section: "7.3"}
  PTM:
    title: {en: Emission reductions, es: Reducción de emisiones}
    unit: tCO2e
    source: {section: {en: "8, Equation 22", es: "8, Ecuación 22"}}
  FCODM:
    title:
      en: Degradable organic carbon of the waste sampled
      es: Carbono orgánico degradable de los residuos muestreados
    source: {section: {en: "9, Equation 23", es: "9, Ecuación 23"}}
  V_sent:
    symbol: V
    title: {en: Methane sent, es: Metano enviado}
    unit: Nm3
  V_fit:
    symbol: V_ok
    title:
      en: Methane sent while the device met its conditions
      es: Metano enviado mientras el dispositivo cumplía sus condiciones
    unit: Nm3
  V_burnt:
    symbol: V_d
    title:
      en: Methane destroyed, by each minute's measured efficiency
      es: Metano destruido, según la eficiencia medida de cada minuto
    unit: Nm3
  location: {title: {en: Position of the site, es: Posición del sitio}}
  outside_km: {title: {en: Distance outside Colombia, es: Distancia fuera de Colombia}, unit: km}
  border_km:
    title: {en: Distance to a land border, es: Distancia a una frontera terrestre}
    unit: km
  equipment: {title: {en: Devices, es: Dispositivos}}
  use: {title: {en: Use of the gas, es: Destino del biogás}}
  measurands: {title: {en: What must be measured, es: Lo que debe medirse}}
  planned_uses: {title: {en: Planned uses of the gas, es: Destinos previstos del biogás}}
  supplies: {title: {en: Uses that displace a fuel, es: Usos que desplazan un combustible}}
  ncv_mj_per_unit:
    title: {en: Heating value of one unit of fuel, es: Poder calorífico por unidad de combustible}
    unit: MJ
  tco2_per_unit:
    title: {en: Emissions of one unit of fuel, es: Emisiones por unidad de combustible}
    unit: tCO2
  network_loss: {title: {en: Losses of the fuel's network, es: Pérdidas de la red del combustible}}
  bought_mwh: {title: {en: Electricity bought, es: Electricidad comprada}, unit: MWh}
  displaced_tco2_per_mwh:
    title:
      en: Highest factor of the electricity displaced
      es: Mayor factor de la electricidad desplazada
    unit: tCO2/MWh
  bought_tco2_per_mwh:
    title:
      en: Lowest operating margin of the electricity bought
      es: Menor margen de operación de la electricidad comprada
    unit: tCO2/MWh
  methane_in_fuel:
    title:
      en: Methane in the fuel that a tonne of methane displaces
      es: Metano contenido en el combustible que desplaza una tonelada de metano
    unit: t/t
  methane_to_power_t:
    title: {en: Methane used for electricity, es: Metano aprovechado para electricidad}
    unit: tCH4
  loaded_t: {title: {en: Methane loaded, es: Metano cargado}, unit: tCH4}
  unloaded_t: {title: {en: Methane unloaded, es: Metano descargado}, unit: tCH4}
  baseline_destroyed_t:
    title: {en: Methane destroyed in the baseline, es: Metano destruido en la línea base}
    unit: tCH4
  excluded_tco2e:
    title: {en: Emissions of the sources left out, es: Emisiones de las fuentes excluidas}
    unit: tCO2e
  waste_received_t:
    title:
      en: Waste received in the period's years
      es: Residuos recibidos en los años del periodo
    unit: t
  recordings: {title: {en: Logs of the devices, es: Registros de los dispositivos}}
  step_minutes: {title: {en: Time between rows, es: Tiempo entre filas}, unit: min}
  shows_operation: {title: {en: The log shows operation, es: El registro muestra la operación}}
  instruments: {title: {en: Instruments, es: Instrumentos}}
  parameter: {title: {en: Kind of parameter measured, es: Clase de parámetro medido}}
  recording: {title: {en: Recording frequency, es: Frecuencia de registro}}
  allowed_recordings: {title: {en: Frequencies allowed, es: Frecuencias admitidas}}
  needs_calibration: {title: {en: Needs calibration, es: Requiere calibración}}
  calibrated_yearly: {title: {en: Needs it at least yearly, es: La requiere al menos cada año}}
  checks: {title: {en: Calibrations and field checks, es: Calibraciones y comprobaciones en campo}}
  stated_months:
    title: {en: Months planned between calibrations, es: Meses previstos entre calibraciones}
  allowed_months:
    title: {en: Months allowed between calibrations, es: Meses admitidos entre calibraciones}
  id: {title: {en: Name, es: Nombre}}
  flare_ceiling: {title: {en: Efficiency of the listed flares, es: Eficiencia de las antorchas enumeradas}}
  default_efficiency: {title: {en: Default efficiency for the planned shares, es: Eficiencia por defecto con las fracciones previstas}}
  planned_efficiency: {title: {en: Highest efficiency for the planned shares, es: Eficiencia máxima con las fracciones previstas}}
  best_efficiency: {title: {en: Highest efficiency of any one flare, es: Eficiencia máxima de una sola antorcha}}
