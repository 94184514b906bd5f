format: 1
symbols:
  ER:
    title: {en: Emission reductions, es: Reducciones de emisiones}
    unit: tCO2e
    source: &equation-1 {section: {en: Equation 5.1, es: Ecuación 5.1}}
  ER_m: {title: {en: Emission reductions in the month, es: Reducciones de emisiones en el mes}, unit: tCO2e, source: *equation-1}
  OX: {title: {en: Oxidation factor, es: Factor de oxidación}, source: *equation-1}
  DF: {title: {en: Discount for uncertainty, es: Factor de descuento por incertidumbre}, source: *equation-1}
  FFCO2: {title: {en: CO2 from fossil fuels, es: CO2 de combustibles fósiles}, unit: tCO2, source: *equation-1}
  ELCO2: {title: {en: CO2 from grid electricity, es: CO2 de la electricidad de la red}, unit: tCO2, source: *equation-1}
  CH4Dest_PR:
    title: {en: Methane destroyed by the project, es: Metano destruido por el proyecto}
    unit: tCH4
    source: &equation-2 {section: {en: Equation 5.2, es: Ecuación 5.2}}
  CH4Dest_m: {title: {en: Methane destroyed in the month, es: Metano destruido en el mes}, unit: tCH4, source: *equation-2}
  CH4Dest: {title: {en: Net methane destroyed by the device, es: Metano neto destruido por el dispositivo}, unit: Nm3, source: *equation-2}
  Q: {title: {en: Methane sent to the device, es: Metano enviado al dispositivo}, unit: Nm3, source: *equation-2}
  DE: {title: {en: Destruction efficiency, es: Eficiencia de destrucción}, source: *equation-2}
  DE_since: {title: {en: Destruction efficiency from that day, es: Eficiencia de destrucción desde ese día}, source: *equation-2}
  DF_t: {title: {en: Discount for uncertainty in the day, es: Descuento por incertidumbre en el día}, source: *equation-1}
  Q_DF: {title: {en: Methane sent times its discount, es: Metano enviado por su descuento}, unit: Nm3, source: *equation-1}
  FFCH4: {title: {en: Unburnt methane of the supplemental gas, es: Metano no destruido del gas natural complementario}, unit: Nm3, source: *equation-2}
  LFG: {title: {en: Gas credited in the day, es: Biogás acreditado en el día}, unit: Nm3, source: *equation-2}
  PR_CH4: {title: {en: Mean methane fraction, es: Fracción promedio de metano}, source: *equation-2}
  Q_t: {title: {en: Methane sent in the day, es: Metano enviado en el día}, unit: Nm3, source: *equation-2}
  FF_t: {title: {en: Supplemental natural gas in the day, es: Gas natural complementario en el día}, unit: Nm3, source: *equation-2}
  PRE_discount:
    title: {en: Deduction for pre-project devices, es: Ajuste por destrucción anterior al proyecto}
    unit: tCO2e
    source: &equation-3 {section: {en: Equation 5.3, es: Ecuación 5.3}}
  H_t: {title: {en: Hours of the day that can earn credit, es: Horas del día que pueden acreditarse}, unit: h, source: *equation-3}
  LFG_PP2: {title: {en: Gas burnt in the pre-project device, es: Biogás quemado en el dispositivo anterior}, unit: Nm3, source: *equation-3}
  LFG_unused: {title: {en: Unused capacity, es: Capacidad no utilizada}, unit: Nm3, source: *equation-3}
  Q_unused: {title: {en: Methane in the unused capacity, es: Metano de la capacidad no utilizada}, unit: Nm3, source: *equation-3}

  metered_devices: {title: {en: Devices with a meter, es: Dispositivos con medidor}}
  project_devices: {title: {en: Devices of the project, es: Dispositivos del proyecto}}
  kept_instruments: {title: {en: Instruments, es: Instrumentos}}
  voided_days: {title: {en: Days voided by non-compliance, es: Días anulados por incumplimiento}}
  mandated_days: {title: {en: Days under a legal requirement, es: Días bajo obligación legal}}
  substituted_gaps: {title: {en: Gaps filled, es: Vacíos sustituidos}}
  applied_discount: {title: {en: DF applied, es: DF aplicado}}
  step_minutes: {title: {en: Time between rows, es: Tiempo entre filas}, unit: min}
  totalised: {title: {en: Gas is logged as a volume, es: El biogás se registra como volumen acumulado}}
  operating_c: {title: {en: Lowest operating temperature, es: Temperatura mínima de operación}, unit: °C}
  flow_meters: {title: {en: Fixed flow meters listed, es: Medidores de flujo fijos declarados}}
  analysers: {title: {en: Analysers listed, es: Analizadores declarados}}
  methane_method: {title: {en: How often methane is measured, es: Frecuencia con que se mide el metano}}
  operation_logged: {title: {en: Operation is logged, es: Se registra la operación}}
  bases: {title: {en: Different bases among the instruments, es: Bases distintas entre los instrumentos}}
  source_tested: {title: {en: A source test sets the efficiency, es: Una prueba en la fuente fija la eficiencia}}
  destruction_efficiency: {title: {en: Destruction efficiency, es: Eficiencia de destrucción}}
  supplement_known: {title: {en: Supplemental gas is known, es: Se conoce el gas natural complementario}}
  earlier_source_tests: {title: {en: Source tests replaced in the period, es: Pruebas en la fuente sustituidas en el periodo}}
  used_until: {title: {en: Last day for which it sets the efficiency, es: Último día para el que fija la eficiencia}}
  measurand: {title: {en: What it measures, es: Qué mide}}
  hand_held: {title: {en: Portable, es: Portátil}}
