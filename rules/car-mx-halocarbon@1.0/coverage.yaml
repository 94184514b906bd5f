format: 1
coverage:
  - source: {section: "2.2"}
    summary:
      en: Eligible halocarbons are destroyed at one eligible facility
      es: Se destruyen halocarbonos elegibles en una sola instalación elegible
    rules:
      - car-halocarbon/containers-listed
      - car-halocarbon/table-columns
      - car-halocarbon/facility-named
      - car-halocarbon/facility-eligible
      - car-halocarbon/one-facility
  - source: {section: "2.2"}
    summary:
      en: The facility records each destruction on a certificate
      es: La instalación registra cada destrucción en un certificado
    rules: [car-halocarbon/container-certified, car-halocarbon/certificate-evidence]
  - source: {section: "2.2"}
    summary:
      en: One developer and one owner of the reductions throughout
      es: Un mismo desarrollador y propietario de las reducciones
    rules: [car-halocarbon/one-owner, car-halocarbon/one-developer]
  - source: {section: "2.2"}
    summary:
      en: At most 12 months from the start to the last destruction
      es: Como máximo 12 meses desde el inicio hasta la última destrucción
    rules: [car-halocarbon/twelve-months]
  - source: {section: "2.2"}
    summary:
      en: No certificate or container is counted twice
      es: Ningún certificado ni contenedor se cuenta dos veces
    stage: verification
    rules:
      - car-halocarbon/certificate-once
      - car-halocarbon/destroyed-once
      - car-halocarbon/filled-in-order
      - car-halocarbon/certificates-exclusive
    verifier:
      en: Other projects are seen only when their dossiers are checked together. Consult the Reserve's tracking system.
      es: Solo se ven otros proyectos si sus expedientes se revisan juntos. Consulte el sistema de información de la Reserva.
  - source: {section: "2.3"}
    summary:
      en: Nine species are eligible
      es: Son elegibles nueve especies
    rules: [car-halocarbon/eligible-species, car-halocarbon/names-recognised]
  - source: {section: "2.3"}
    summary:
      en: Foam blowing agents are excluded
      es: Se excluyen los agentes espumantes
    rules: [car-halocarbon/no-foam]
  - source: {section: "2.4.1"}
    summary:
      en: Eligible sources of CFCs
      es: Fuentes elegibles de CFC
    rules:
      - car-halocarbon/eligible-source
      - car-halocarbon/species-outside-source
      - car-halocarbon/source-evidence
  - source: {section: "2.4.2, 2.4.3"}
    summary:
      en: Eligible sources of HCFC-22 and HFCs
      es: Fuentes elegibles de HCFC-22 y HFC
    rules:
      - car-halocarbon/eligible-source
      - car-halocarbon/species-outside-source
      - car-halocarbon/source-evidence
      - car-halocarbon/bank-cut-off
      - car-halocarbon/recovered-before-destruction
  - source: {section: "2.4"}
    summary:
      en: Refrigerant is recovered and destroyed in Mexico
      es: El refrigerante se recupera y se destruye en México
    rules: [car-halocarbon/mexican-origin, car-halocarbon/destroyed-in-mexico]
  - source: {section: "2.4"}
    summary:
      en: End-of-life equipment is shown to have been scrapped
      es: Se demuestra que el equipo al fin de su vida útil se desechó
    rules: [car-halocarbon/end-of-life]
  - source: {section: "2.4"}
    summary:
      en: Retrofits go to a zero or very low GWP, with no barrier to the old refrigerant
      es: Las modernizaciones pasan a un PCG nulo o muy bajo, sin barreras para el refrigerante anterior
    rules: [car-halocarbon/retrofit-evidence]
    verifier:
      en: The source gives no limit for a very low GWP. Judge the new refrigerant from the evidence.
      es: La fuente no fija un límite para un PCG muy bajo. Juzgue el nuevo refrigerante a partir de la evidencia.
  - source: {section: "2.4"}
    summary:
      en: At most 1 kg from each service cylinder
      es: Como máximo 1 kg de cada cilindro de servicio
    rules: [car-halocarbon/service-cylinders]
    verifier:
      en: Only the average for each container is checked. Sample the records of single cylinders.
      es: Solo se comprueba el promedio de cada contenedor. Revise una muestra de los registros por cilindro.
  - source: {section: "2.5"}
    summary:
      en: The developer has an account with the Reserve
      es: El desarrollador tiene cuenta en la Reserva
    rules: [car-halocarbon/reserve-account]
  - source: {section: "2.5"}
    summary:
      en: The developer owns the reductions by explicit title, and attests to it
      es: El desarrollador posee las reducciones por título explícito y lo declara
    rules: [car-halocarbon/one-owner, car-halocarbon/title, car-halocarbon/attestation-of-title]
  - source: {section: "3"}
    summary:
      en: Location
      es: Ubicación
    rules:
      - car-halocarbon/project-in-mexico
      - car-halocarbon/mexican-origin
      - car-halocarbon/destroyed-in-mexico
  - source: {section: "3"}
    summary:
      en: Submission within six months of the start
      es: Presentación dentro de los seis meses posteriores al inicio
    rules: [car-halocarbon/submission]
  - source: {section: "3"}
    summary:
      en: A crediting period of ten years
      es: Periodo de acreditación de diez años
    rules: [car-halocarbon/crediting-period]
  - source: {section: "3"}
    summary:
      en: The performance standard, which every project in Mexico meets
      es: El estándar de desempeño, que cumple todo proyecto en México
    rules: [car-halocarbon/project-in-mexico]
  - source: {section: "3"}
    summary:
      en: The legal requirement test
      es: La prueba de requisitos legales
    rules: [car-halocarbon/legal-requirement]
  - source: {section: "3"}
    summary:
      en: Regulatory compliance
      es: Cumplimiento regulatorio
    rules: [car-halocarbon/regulatory-compliance]
  - source: {section: "4"}
    summary:
      en: The greenhouse gas assessment boundary
      es: Los límites de evaluación de gases de efecto invernadero
    verifier:
      en: The presentation's text has only this heading. Check the boundary against the adopted protocol.
      es: El texto de la presentación solo trae este encabezado. Coteje los límites con el protocolo adoptado.
  - source: {section: {en: Reporting period, es: Periodo de reporte}}
    summary:
      en: Reductions are quantified for a reporting period of 12 months
      es: Las reducciones se cuantifican por periodos de reporte de 12 meses
    rules: [car-halocarbon/reporting-period, car-halocarbon/destroyed-in-period]
  - source: {section: {en: Reporting period, es: Periodo de reporte}}
    summary:
      en: Deadlines to start and to report verification
      es: Plazos para iniciar y reportar la verificación
    rules:
      - car-halocarbon/verification-start
      - car-halocarbon/verification-report
      - car-halocarbon/verification-order
  - source: {section: "5"}
    summary:
      en: Reductions are baseline less project emissions
      es: Las reducciones son la línea base menos las emisiones del proyecto
    figures: [ER, PE]
  - source: {section: {en: Equation 5.1, es: Ecuación 5.1}}
    summary:
      en: Baseline emissions, with the rates of Table 5.1 and the GWPs of Table 5.2
      es: Emisiones de línea base, con las tasas de la Tabla 5.1 y los PCG de la Tabla 5.2
    figures: [BE, BE_i]
  - source: {section: "5.1"}
    summary:
      en: Retrofits of other systems need a site-specific rate
      es: Las modernizaciones de otros sistemas requieren una tasa específica del sitio
    rules: [car-halocarbon/retrofit-system, car-halocarbon/scenario-fits, car-halocarbon/evidence-fits-scenario]
  - source: {section: {en: Equation 5.2, es: Ecuación 5.2}}
    summary:
      en: Site-specific rates need a sealed stock and the Reserve's approval
      es: Las tasas específicas del sitio requieren una reserva sellada y la aprobación de la Reserva
    rules:
      - car-halocarbon/site-rate-sealed
      - car-halocarbon/site-rate-approved
      - car-halocarbon/site-rate-quantities
      - car-halocarbon/stock-loss-possible
      - car-halocarbon/stock-loss-usual
    figures: [ER_stock, ER_refr]
  - source: {section: "5.1"}
    summary:
      en: Residue and other ineligible material are excluded, by laboratory analysis
      es: Se excluyen el residuo y demás material inelegible, según el análisis de laboratorio
    rules:
      - car-halocarbon/analysis
      - car-halocarbon/composition-total
      - car-halocarbon/composition-whole
    figures: [Q_refr]
  - source: {section: "5.1"}
    summary:
      en: Moisture is limited
      es: Se limita la humedad
    rules: [car-halocarbon/moisture, car-halocarbon/moisture-ppm, car-halocarbon/saturation-usual]
  - source: {section: "5.2.1"}
    summary:
      en: Emissions from substitutes, by Table 5.3 and Equation 5.5
      es: Emisiones por sustitutos, según la Tabla 5.3 y la Ecuación 5.5
    rules: [car-halocarbon/substitute-outweighs]
    figures: [Sub_refr, Sub_i]
  - source: {section: "5.2.2"}
    summary:
      en: Emissions from transport and destruction
      es: Emisiones por transporte y destrucción
    figures: [Tr_Dest]
  - source: {section: "5.3"}
    summary:
      en: The vapour risk deduction, by default or by Table 5.5
      es: La deducción por riesgo de vapor, predeterminada o según la Tabla 5.5
    rules: [car-halocarbon/fill-data-used]
    figures: [VR, w_LP, w_HP]
  - source: {section: {en: Equation 5.7, es: Ecuación 5.7}}
    summary:
      en: The liquid fill level, from modelled densities
      es: El nivel de llenado de líquido, a partir de densidades modeladas
    rules:
      - car-halocarbon/fill-possible
      - car-halocarbon/fill-has-liquid
      - car-halocarbon/densities-possible
      - car-halocarbon/liquid-density-usual
      - car-halocarbon/densities-agree
      - car-halocarbon/densities-at-hand
    figures: [Fill_liquid]
  - source: {section: "6"}
    summary:
      en: A monitoring and operations plan, and its contents
      es: Un plan de monitoreo y operaciones, y su contenido
    rules:
      - car-halocarbon/plan
      - car-halocarbon/plan-frequency
      - car-halocarbon/plan-records
      - car-halocarbon/plan-roles
      - car-halocarbon/plan-diagram
      - car-halocarbon/plan-quality
      - car-halocarbon/plan-data-management
      - car-halocarbon/plan-tracking-system
      - car-halocarbon/plan-legal-test
      - car-halocarbon/plan-compliance
  - source: {section: "6.1"}
    summary:
      en: The fields of a certificate of destruction
      es: Los campos de un certificado de destrucción
    rules:
      - car-halocarbon/certificate-fields
      - car-halocarbon/certificate-weight
      - car-halocarbon/certificate-serials
      - car-halocarbon/certificate-material
      - car-halocarbon/certificate-family
      - car-halocarbon/container-date
  - source: {section: {en: After 6.1, es: Después de 6.1}}
    summary:
      en: The rest of monitoring, reporting and verification
      es: El resto del monitoreo, el reporte y la verificación
    verifier:
      en: The presentation ends here. Check custody, weighing, sampling, laboratories and the facility's performance against the adopted protocol.
      es: La presentación termina aquí. Coteje con el protocolo adoptado la custodia, el pesaje, el muestreo, los laboratorios y el desempeño de la instalación.
