format: 1
coverage:
  - source: {section: "2.1"}
    summary:
      en: A system that collects landfill gas and destroys its methane
      es: Un sistema que recolecta biogás y destruye su metano
    rules:
      - car-landfill/collects-and-destroys
      - car-landfill/has-device
      - car-landfill/qualifying-device
  - source: {section: "2.1"}
    summary:
      en: Only one party claims gas that is piped to another user
      es: Solo una parte reclama el biogás entubado hacia otro usuario
    rules: [car-landfill/direct-use-agreement]
  - source: {section: "2.2"}
    summary:
      en: Explicit title to the reductions
      es: Título explícito sobre las reducciones
    rules: [car-landfill/title]
  - source: {section: "2.3"}
    summary:
      en: Bioreactors are not eligible
      es: Los biorreactores no son elegibles
    rules: [car-landfill/not-a-bioreactor]
  - source: {section: "2.3, 4"}
    summary:
      en: Displaced electricity and heat earn nothing
      es: La electricidad y el calor desplazados no se acreditan
    stage: verification
    figures: [ER]
  - source: {section: "3.1"}
    summary:
      en: Landfills in Mexico
      es: Rellenos sanitarios en México
    rules: [car-landfill/location]
  - source: {section: "3.2"}
    summary:
      en: Start date, and the deadline for listing
      es: Fecha de inicio y plazo de inscripción
    rules: [car-landfill/start-date, car-landfill/listing-deadline]
  - source: {section: "3.2"}
    summary:
      en: Listing takes an account, a fee and the Reserve's approval
      es: La inscripción requiere una cuenta, una cuota y la aprobación de la Reserva
    verifier:
      en: Only the Reserve's registry shows that the project is listed.
      es: Solo el registro de la Reserva muestra que el proyecto está inscrito.
  - source: {section: "3.3.1"}
    summary:
      en: Performance standard, where no gas was destroyed before
      es: Estándar de desempeño, si antes no se destruía biogás
    rules: [car-landfill/no-earlier-destruction]
  - source: {section: "3.3.1"}
    summary:
      en: Performance standard, where a qualifying device already worked
      es: Estándar de desempeño, si ya operaba un dispositivo admisible
    rules:
      - car-landfill/more-than-expansion
      - car-landfill/separate-device
      - car-landfill/earlier-capacity
  - source: {section: "3.3.2"}
    summary:
      en: A yearly attestation of regulatory compliance
      es: Ratificación anual del cumplimiento reglamentario
    stage: verification
    rules: [car-landfill/attestation-signed, car-landfill/attestation-current]
  - source: {section: "3.3.2.2"}
    summary:
      en: The four parts of the regulatory test
      es: Las cuatro partes de la prueba reglamentaria
    rules:
      - car-landfill/nom-083-discount
      - car-landfill/laws-reviewed
      - car-landfill/not-required-by-law
      - car-landfill/vented-gas
      - car-landfill/legal-compliance
  - source: {section: "3.3.2.2"}
    summary:
      en: Non-compliance voids the credit of its days
      es: El incumplimiento anula los créditos de sus días
    stage: verification
    rules: [car-landfill/breaches-listed, car-landfill/no-voided-days]
  - source: {section: "3.3.2.2"}
    summary:
      en: Whether a breach was recurrent, negligent or wilful
      es: Si un incumplimiento fue recurrente, culposo o doloso
    stage: verification
    verifier:
      en: The verifier looks for breaches that are not listed, and judges the cause of those that are.
      es: El verificador busca incumplimientos no declarados y juzga la causa de los declarados.
  - source: {section: "4, 5.2"}
    summary:
      en: Fuels, electricity and supplemental gas are inside the boundary
      es: Los combustibles, la electricidad y el gas complementario están dentro del límite
    stage: verification
    rules:
      - car-landfill/fuels-counted
      - car-landfill/electricity-counted
      - car-landfill/grid-factor
      - car-landfill/supplemental-gas
    figures: [FFCO2, ELCO2, FFCH4]
  - source: {section: "4"}
    summary:
      en: Every source inside the boundary is listed
      es: Se declaran todas las fuentes dentro del límite
    stage: verification
    verifier:
      en: Only a site visit shows that no blower, vehicle or upgrading plant is left out.
      es: Solo una visita al sitio muestra que no falta ningún soplador, vehículo o planta de refinamiento.
  - source: {section: "5.1"}
    summary:
      en: Methane that the cover would have oxidised
      es: Metano que habría oxidado la cubierta
    rules: [car-landfill/cover-stated]
    figures: [OX]
  - source: {section: {en: Equation 5.1, es: Ecuación 5.1}}
    summary:
      en: Reductions, with the discounts for uncertainty and NOM-083
      es: Reducciones, con los descuentos por incertidumbre y por la NOM-083
    stage: verification
    rules: [car-landfill/discount-factor]
    figures: [ER, DF]
  - source: {section: {en: Equation 5.2, es: Ecuación 5.2}}
    summary:
      en: Methane destroyed, at a default or tested efficiency
      es: Metano destruido, con eficiencia por defecto o comprobada
    stage: verification
    rules: [car-landfill/efficiency-known, car-landfill/source-test, car-landfill/earlier-source-test]
    figures: [CH4Dest_PR, CH4Dest, Q, DE]
  - source: {section: {en: Equation 5.2, es: Ecuación 5.2}}
    summary:
      en: An official efficiency must be used where one exists
      es: Debe usarse la eficiencia oficial si existe
    stage: verification
    verifier:
      en: The dossier cannot show that no official test was left out.
      es: El expediente no puede mostrar que no se omitió una prueba oficial.
  - source: {section: {en: Equation 5.3, es: Ecuación 5.3}}
    summary:
      en: Unused capacity of pre-project devices
      es: Capacidad no utilizada de los dispositivos anteriores al proyecto
    stage: verification
    rules: [car-landfill/pre-project-deducted]
    figures: [PRE_discount]
  - source: {section: {en: Equation 5.4, es: Ecuación 5.4}}
    summary:
      en: Flow at 0 °C and 1 atm
      es: Flujo a 0 °C y 1 atm
    stage: verification
    figures: [LFG]
  - source: {section: "6"}
    summary:
      en: Contents of the monitoring plan
      es: Contenido del plan de monitoreo
    rules:
      - car-landfill/plan-data-frequency
      - car-landfill/plan-record-keeping
      - car-landfill/plan-calibration
      - car-landfill/plan-roles
      - car-landfill/plan-quality
      - car-landfill/plan-regulatory-test
  - source: {section: "6"}
    summary:
      en: Operation as the makers recommend
      es: Operación conforme a los fabricantes
    stage: verification
    rules: [car-landfill/run-as-recommended]
  - source: {section: "6"}
    summary:
      en: Flow and methane to each device, often enough and on one basis
      es: Flujo y metano hacia cada dispositivo, con la frecuencia debida y en una sola base
    stage: verification
    rules:
      - car-landfill/flow-frequency
      - car-landfill/methane-frequency
      - car-landfill/same-basis
      - car-landfill/flow-meter-listed
      - car-landfill/analyser-listed
  - source: {section: {en: Figure 6.1, es: Figura 6.1}}
    summary:
      en: Enough meters to trace the total flow and that to each device
      es: Medidores suficientes para seguir el flujo total y el de cada dispositivo
    stage: verification
    verifier:
      en: Without a header meter, the total is taken as the sum of the lines. Where the meters sit, and that no gas passes two of them, is seen on site.
      es: Sin medidor en el cabezal, el total se toma como la suma de las líneas. La ubicación de los medidores, y que el biogás no pase por dos, se comprueba en el sitio.
  - source: {section: "6"}
    summary:
      en: No credit while a device, or its monitor, is out of operation
      es: Sin crédito mientras no funciona un dispositivo o su monitor
    stage: verification
    rules: [car-landfill/operation-hourly, car-landfill/low-operating-temperature]
    figures: [LFG]
  - source: {section: "6"}
    summary:
      en: Quarterly field checks and yearly calibration
      es: Comprobación trimestral en campo y calibración anual
    stage: verification
    rules:
      - car-landfill/quarterly-field-check
      - car-landfill/yearly-calibration
      - car-landfill/certified-calibration
  - source: {section: "6"}
    summary:
      en: Portable instruments
      es: Instrumentos portátiles
    stage: verification
    rules: [car-landfill/portable-laboratory, car-landfill/portable-analyser]
  - source: {section: {en: Table 6.1, es: Tabla 6.1}}
    summary:
      en: Monthly records of electricity and fuels
      es: Registros mensuales de electricidad y combustibles
    stage: verification
    rules: [car-landfill/energy-records]
  - source: {section: "7.1"}
    summary:
      en: Documents for submittal
      es: Documentos para la presentación
    rules: [car-landfill/submittal-form, car-landfill/title-attested]
  - source: {section: "7.1, 7.3"}
    summary:
      en: A verification report and a positive opinion every year
      es: Un reporte de verificación y un dictamen positivo cada año
    stage: verification
    verifier:
      en: The verification body issues them, and sees that earlier periods were verified in time.
      es: Los emite el organismo verificador, que comprueba que los periodos anteriores se verificaron a tiempo.
  - source: {section: "7.2"}
    summary:
      en: Records, and how long they are kept
      es: Registros y plazo de conservación
    rules:
      - car-landfill/retention
      - car-landfill/permits-kept
      - car-landfill/instruments-identified
      - car-landfill/equipment-records
      - car-landfill/data-records
  - source: {section: "7.3"}
    summary:
      en: Reporting cycle
      es: Ciclo de reporte
    stage: verification
    rules: [car-landfill/reporting-cycle]
  - source: {section: "7.4"}
    summary:
      en: Ten years of credit, or until the law requires the system
      es: Diez años de crédito, o hasta que la ley exija el sistema
    rules: [car-landfill/crediting-period, car-landfill/later-mandate]
  - source: {section: "7.5"}
    summary:
      en: Reductions are registered once
      es: Las reducciones se registran una sola vez
    rules: [car-landfill/single-registry, car-landfill/transfer-form]
  - source: {section: {en: Annex B, es: Anexo B}}
    summary:
      en: Emission factors and heating values
      es: Factores de emisión y poderes caloríficos
    stage: verification
    figures: [FFCO2]
  - source: {section: {en: Annex C, es: Anexo C}}
    summary:
      en: Failed checks
      es: Fallos en la calibración
    stage: verification
    rules: [car-landfill/check-results, car-landfill/back-in-tolerance, car-landfill/failed-sensor]
    figures: [LFG, PR_CH4]
  - source: {section: {en: Annex C, es: Anexo C}}
    summary:
      en: Missing data
      es: Datos faltantes
    stage: verification
    rules: [car-landfill/gaps-unforeseen]
    figures: [LFG, PR_CH4]
