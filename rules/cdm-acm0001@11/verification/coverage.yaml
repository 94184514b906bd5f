# The flaring tool, and what the methodology asks of a monitoring period.
format: 1
coverage:
  - source: {document: flaring-tool, section: {en: Section I, es: Sección I}}
    stage: verification
    summary:
      en: The gas comes from decaying organic matter and holds no other fuels.
      es: El gas proviene de materia orgánica en descomposición y no contiene otros combustibles.
    rules: [acm0001/flared-gas-qualifies]
  - source: {document: flaring-tool, section: {en: Section II, es: Sección II}}
    stage: verification
    summary:
      en: Open flares take a default; enclosed flares a default or measurement, as registered.
      es: Las antorchas abiertas usan un valor predeterminado; las cerradas, ese o la medición, según lo registrado.
    rules: [acm0001/flare-method, acm0001/flare-specification, acm0001/flares-as-registered]
  - source: {document: flaring-tool, section: {en: Steps 1 to 4, es: Pasos 1 a 4}}
    stage: verification
    summary:
      en: The volume of the exhaust and its methane, from a mass balance.
      es: El volumen de los gases de escape y su metano, por balance de masa.
    figures: [MM_RG, FM_RG, F_h, n_O2, V_FG, TV_FG, TM_FG]
  - source: {document: flaring-tool, section: {en: Step 5, es: Paso 5}}
    stage: verification
    summary:
      en: Methane entering the flare, with flow and fraction on one basis.
      es: El metano que entra a la antorcha, con flujo y fracción en la misma base.
    rules: [acm0001/same-moisture-basis, acm0001/gas-not-moist]
    figures: [TM_RG]
  - source: {document: flaring-tool, section: {en: Steps 6 and 7, es: Pasos 6 y 7}}
    stage: verification
    summary:
      en: The efficiency of each hour, and the emissions of the year.
      es: La eficiencia de cada hora y las emisiones del año.
    rules: [acm0001/operation-logged]
    figures: [eta_flare, PE_flare]
  - source: {document: flaring-tool, section: {en: "Section III, fv_i, FV_RG", es: "Sección III, fv_i, FV_RG"}}
    stage: verification
    summary:
      en: Flow and composition are logged together, at least hourly, by calibrated instruments.
      es: El flujo y la composición se registran juntos, al menos cada hora, con instrumentos calibrados.
    rules: [acm0001/gas-logged, acm0001/recording-interval, acm0001/calibration, acm0001/analysers-checked]
  - source: {document: flaring-tool, section: {en: "Section III, t_O2, fv_CH4,FG", es: "Sección III, t_O2, fv_CH4,FG"}}
    stage: verification
    summary:
      en: The exhaust is analysed continuously, near the top of the flare.
      es: El escape se analiza de forma continua, cerca de la parte alta de la antorcha.
    rules:
      - acm0001/operation-logged
      - acm0001/exhaust-sampling
      - acm0001/exhaust-analyser-responds
      - acm0001/instruments-listed
  - source: {document: flaring-tool, section: {en: "Section III, T_flare", es: "Sección III, T_flare"}}
    stage: verification
    summary:
      en: A type N thermocouple, renewed yearly; more than 700 °C is a warning.
      es: Un termopar tipo N, renovado cada año; más de 700 °C es una señal de alerta.
    rules: [acm0001/thermocouple-type, acm0001/thermocouple-yearly, acm0001/flare-not-overheated]
  - source: {document: flaring-tool, section: {en: "Section III, other parameters", es: "Sección III, otros parámetros"}}
    stage: verification
    summary:
      en: With a default value, all that the manufacturer specifies is monitored.
      es: Con un valor predeterminado se monitorea todo lo que especifica el fabricante.
    rules: [acm0001/flare-specification, acm0001/operation-logged]
    verifier:
      en: Only temperature and flow are tested. Any other limit of the manufacturer's is for the verifier.
      es: Solo se evalúan la temperatura y el flujo. Cualquier otro límite del fabricante corresponde al verificador.

  - source: {section: {en: "B.6.1, equations 1 and 2, ex post", es: "B.6.1, ecuaciones 1 y 2, ex post"}}
    stage: verification
    summary:
      en: Methane destroyed beyond what was required, and the electricity and heat displaced.
      es: El metano destruido más allá de lo exigido, y la electricidad y el calor desplazados.
    rules:
      - acm0001/required-destruction
      - acm0001/requirements-unchanged
      - acm0001/energy-from-the-gas
      - acm0001/electricity-from-the-gas
      - acm0001/grid-factor-as-registered
      - acm0001/heat-stated
      - acm0001/heat-metered
      - acm0001/heat-displaced-fossil-fuel
    figures: [BE, MD_BL, BE_electricity, BE_heat]
  - source: {section: {en: "B.6.1, equations 3 to 5", es: "B.6.1, ecuaciones 3 a 5"}}
    stage: verification
    summary:
      en: Each use of the gas is metered on its own, and their sum is compared with the total captured.
      es: Cada uso del gas se mide por separado, y su suma se compara con el total captado.
    rules: [acm0001/devices-listed, acm0001/device-type, acm0001/gas-logged]
    figures: [MD_project, MD_flared, MD_electricity, MD_thermal, MD_PL, CH4_captured, CH4_fed]
  - source: {section: "B.7.1, LFG, w_CH4"}
    stage: verification
    summary:
      en: Gas and methane are measured continuously, on one basis, by instruments that are kept accurate.
      es: El gas y el metano se miden de forma continua, en la misma base, con instrumentos que se mantienen exactos.
    rules:
      - acm0001/recording-interval
      - acm0001/methane-measured-directly
      - acm0001/same-moisture-basis
      - acm0001/instruments-listed
      - acm0001/calibration
      - acm0001/calibration-certified
      - acm0001/drift-within-error
  - source: {section: "B.7.1, T, P"}
    stage: verification
    summary:
      en: Temperature and pressure are measured, unless the flow meter gives normal volumes.
      es: Se miden la temperatura y la presión, salvo que el medidor dé volúmenes normalizados.
    rules: [acm0001/gas-logged, acm0001/instruments-listed]
  - source: {section: {en: "B.7.1, hours of operation", es: "B.7.1, horas de operación"}}
    stage: verification
    summary:
      en: The operation of the plant and the flares is recorded, and nothing is claimed while they stop.
      es: Se registra la operación de la planta y de las antorchas, y nada se reclama durante sus paros.
    rules: [acm0001/operation-logged]
  - source: {section: "B.7.1, EL_LFG, EC_PJ"}
    stage: verification
    summary:
      en: Electricity made and used is metered, and checked against invoices.
      es: La electricidad generada y consumida se mide y se coteja con las facturas.
    rules: [acm0001/electricity-metered, acm0001/electricity-cross-checked, acm0001/calibration]
  - source: {document: fuel-tool, section: {en: "Section III, FC", es: "Sección III, FC"}}
    stage: verification
    summary:
      en: All fossil fuel is metered, and checked against purchases and stocks.
      es: Todo el combustible fósil se mide y se coteja con las compras y las existencias.
    rules: [acm0001/fuel-cross-checked, acm0001/supplemental-gas-counted]
  - source: {section: "B.7.2, ex post"}
    stage: verification
    summary:
      en: The plan's duties, maintenance and training are carried out, and the records are kept.
      es: Se cumplen las funciones, el mantenimiento y la capacitación del plan, y se conservan los registros.
    rules: [acm0001/monitoring-followed-plan, acm0001/records-archived]
  - source: {section: {en: "B.7.2, emergencies", es: "B.7.2, emergencias"}}
    stage: verification
    summary:
      en: A plan may fall back on portable instruments when one fails.
      es: Un plan puede recurrir a instrumentos portátiles cuando uno falla.
    verifier:
      en: Dictamen credits no gap. Whether a registered fallback was followed is for the verifier.
      es: Dictamen no acredita ningún vacío. Juzgar si se siguió un respaldo registrado corresponde al verificador.
