format: 1
readings:
  baseline-equation:
    source: {section: {en: Equation 5.1, es: Ecuación 5.1}}
    point: {en: The baseline equation is illegible., es: La ecuación de línea base es ilegible.}
    reading:
      en: For each container, the sum over species of pure kg × ten-year rate × GWP / 1000, times (1 − VR).
      es: Por contenedor, la suma por especie de kg puros × tasa a diez años × PCG / 1000, por (1 − VR).
  pure-mass:
    source: {section: "5.1"}
    point: {en: No equation gives the pure mass., es: Ninguna ecuación da la masa pura.}
    reading:
      en: Net mass × (1 − high boiling residue) × the species' mass fraction. Ineligible species earn nothing.
      es: >-
        Masa neta × (1 − residuo de alta ebullición) × fracción en masa de la especie. Las especies
        inelegibles no generan reducciones.
  composition-total:
    source: {section: "5.1"}
    point: {en: Mass fractions may add up to more than 1., es: Las fracciones en masa pueden sumar más de 1.}
    reading:
      en: They are scaled down to 1 for the pure mass. An excess beyond rounding fails.
      es: Para la masa pura se reducen hasta sumar 1. Un exceso mayor que el redondeo no cumple.
  source-species:
    source: {section: {en: "2.4, Tables 5.1 and 5.3", es: "2.4, Tablas 5.1 y 5.3"}}
    point:
      en: Table 5.3 lists CFCs under retrofits and service cylinders; section 2.4 and Table 5.1 do not.
      es: La Tabla 5.3 incluye CFC en modernizaciones y cilindros de servicio; la sección 2.4 y la Tabla 5.1, no.
    reading:
      en: >-
        A species earns only under a scenario for which Table 5.1 names it; elsewhere it is
        ineligible material. CFCs recovered during servicing have no row and are entered as used stock.
      es: >-
        Una especie solo genera reducciones en los escenarios en que la nombra la Tabla 5.1; en los
        demás es material inelegible. Los CFC recuperados en mantenimiento no tienen fila y se
        registran como reserva usada.
  site-rate:
    source: {section: {en: Equation 5.2, es: Ecuación 5.2}}
    point: {en: The equation for site-specific rates is illegible., es: La ecuación de la tasa específica del sitio es ilegible.}
    reading:
      en: >-
        Annual rate = 1 − (end / start)^(1 / years); over ten years, 1 − (1 − rate)^10. Sealing and
        the Reserve's approval are asked of every such rate, scenario 4 included.
      es: >-
        Tasa anual = 1 − (final / inicial)^(1 / años); a diez años, 1 − (1 − tasa)^10. Se exigen el
        sellado y la aprobación de la Reserva para toda tasa así, incluido el escenario 4.
  chiller-rate:
    source: {section: {en: Table 5.1, es: Tabla 5.1}}
    point:
      en: For chillers, 5.25 % a year comes to 42 % in ten years, but 22 % is printed.
      es: En los enfriadores, 5.25 % anual equivale a 42 % en diez años, pero figura 22 %.
    reading: {en: "22 %, as printed.", es: "22 %, como figura."}
    alternative: {en: "42 %, compounded from the annual rate.", es: "42 %, acumulado a partir de la tasa anual."}
  substitute-leak:
    source: {section: {en: Equation 5.5, es: Ecuación 5.5}}
    point:
      en: The substitute leaks 13.7 % "per year", but the equation multiplies by it once.
      es: El sustituto se fuga un 13.7 % «por año», pero la ecuación lo multiplica una sola vez.
    reading:
      en: Once, as printed. Retrofits take the annual rate of Table 5.1, or the site's own, and a GWP of 12.
      es: Una vez, como figura. Las modernizaciones usan la tasa anual de la Tabla 5.1, o la del sitio, y un PCG de 12.
    alternative:
      en: Each annual rate accumulated over ten years (77 % for 13.7 %), which can turn a container negative.
      es: Cada tasa anual acumulada a diez años (77 % para 13.7 %), lo que puede volver negativo un contenedor.
  government-stocks:
    source: &substitutes {section: {en: Table 5.3, es: Tabla 5.3}}
    point:
      en: A saleable government stock fits both the row for saleable stocks and the row for government stocks.
      es: Una reserva vendible del gobierno cabe tanto en la fila de bancos vendibles como en la de bancos del gobierno.
    reading:
      en: Scenario 3 can be sold, so HFC-134a replaces it. Scenario 4 has no substitute.
      es: El escenario 3 puede venderse, así que lo sustituye el HFC-134a. El escenario 4 no tiene sustituto.
  adoption-day:
    source: *substitutes
    point:
      en: Banks are recovered before or after the adoption; the day itself has no row.
      es: Los bancos se recuperan antes o después de la adopción; ese mismo día no tiene fila.
    reading:
      en: A bank recovered on 16 June 2021 has a substitute, which credits less.
      es: Un banco recuperado el 16 de junio de 2021 tiene sustituto, lo que acredita menos.
  transport-mass:
    source: {section: "5.2.2"}
    point:
      en: The 7.5 tCO2e per tonne does not say which mass it applies to.
      es: No se indica a qué masa se aplican las 7.5 tCO2e por tonelada.
    reading:
      en: The whole net mass, ineligible material included.
      es: A toda la masa neta, incluido el material inelegible.
  fill-equation:
    source: &fill {section: {en: Equation 5.7, es: Ecuación 5.7}}
    point: {en: The equation for the fill level is illegible., es: La ecuación del nivel de llenado es ilegible.}
    reading:
      en: (mass − vapour density × volume) / ((liquid density − vapour density) × volume).
      es: (masa − densidad del vapor × volumen) / ((densidad del líquido − densidad del vapor) × volumen).
  modelled-densities:
    source: *fill
    point: {en: The protocol takes densities from REFPROP., es: El protocolo toma las densidades de REFPROP.}
    reading:
      en: >-
        The laboratory's densities come first. CoolProp, where installed, supplies those absent: the
        sampled liquid at its bubble point, and the vapour above it. Where it has no model of the mixture
        the deduction is 5 %; where it is needed and not installed, the tonnes are not computed.
      es: >-
        Prevalecen las densidades del laboratorio. CoolProp, si está instalado, aporta las ausentes:
        el líquido muestreado en su punto de burbuja y el vapor sobre él. Si no tiene un modelo de la
        mezcla, la deducción es del 5 %; si se necesita y no está instalado, no se calculan las toneladas.
  vapor-risk:
    source: &vapor {section: {en: Table 5.5, es: Tabla 5.5}}
    point: {en: Low and high pressure are not defined., es: No se definen la baja ni la alta presión.}
    reading:
      en: >-
        Without fill data the deduction is 5 %. Eligible low pressure species are CFC-11 and
        CFC-113. High pressure means boiling below 0 °C; an unknown species, or a share that the
        analysis leaves unidentified, counts as such.
      es: >-
        Sin datos de llenado la deducción es del 5 %. Las especies elegibles de baja presión son
        CFC-11 y CFC-113. Es de alta presión lo que hierve por debajo de 0 °C; cuentan como tal las
        especies desconocidas y la fracción que el análisis no identifica.
  vapor-risk-no-row:
    source: *vapor
    point:
      en: A container with fill data may match no row of the table.
      es: Un contenedor con datos de llenado puede no corresponder a ninguna fila de la tabla.
    reading: {en: No deduction., es: Sin deducción.}
    alternative: {en: The default deduction of 5 %., es: La deducción predeterminada del 5 %.}
  shared-tank:
    source: {section: {en: "2.2, Table 5.1", es: "2.2, Tabla 5.1"}}
    point:
      en: Refrigerant is aggregated and mixed before it is sampled, but rates go by source.
      es: El refrigerante se agrega y se mezcla antes del muestreo, pero las tasas dependen de la fuente.
    reading:
      en: >-
        Each source or run is an entry with the tank's serial number. Together they must fit its volume
        or, without one, its single certificate. The fill level and concentrations are the whole tank's.
      es: >-
        Cada fuente o corrida es un registro con el número de serie del tanque. En conjunto deben caber en su
        volumen o, a falta de él, en su único certificado. El nivel de llenado y las concentraciones son los de todo el tanque.
  ineligible-material:
    source: {section: "5.1, 6.1"}
    point:
      en: A certificate's weight includes ineligible material.
      es: El peso de un certificado incluye el material inelegible.
    reading:
      en: >-
        A container that is ineligible by species, source, use, origin or recovery date earns nothing and
        bears its transport and destruction. It fails nothing unless the claim may be counting on it.
      es: >-
        Un contenedor inelegible por su especie, fuente, uso, origen o fecha de recuperación no genera reducciones
        y carga con su transporte y destrucción. Nada incumple, salvo que lo declarado pueda estar contándolo.
  certified-weight:
    source: {section: "6.1"}
    point: {en: No tolerance is set between two weighings., es: No se fija una tolerancia entre dos pesajes.}
    reading:
      en: A certificate may exceed its containers by 0.5 % or 0.5 kg, and fall short of them by 0.5 kg.
      es: Un certificado puede superar a sus contenedores en 0.5 % o 0.5 kg y quedar por debajo de ellos en 0.5 kg.
  certified-species:
    source: {section: "2.2, 6.1"}
    point:
      en: A certificate states the type of material, in no set detail.
      es: El certificado indica el tipo de material, sin un grado de detalle fijado.
    reading:
      en: If it names any refrigerant, it must name each credited species above 10 % of a container's mass or 15 % of its tonnes.
      es: Si nombra algún refrigerante, debe nombrar cada especie acreditada que supere el 10 % de la masa de un contenedor o el 15 % de sus toneladas.
  moisture:
    source: {section: "5.1"}
    point: {en: Moisture is limited to 75 % of something unstated., es: La humedad se limita al 75 % sin decir de qué.}
    reading: {en: 75 % of saturation., es: Al 75 % de la saturación.}
  vintage:
    source: &timeline {section: {en: Reporting period, es: Periodo de reporte}}
    point: {en: No rule assigns reductions to years., es: Ninguna regla asigna las reducciones a un año.}
    reading:
      en: >-
        All of a container's reductions fall in the year of its destruction. Until it has a date,
        its certificate's last day stands in, or else the period's.
      es: >-
        Todas las reducciones de un contenedor corresponden al año de su destrucción. Mientras no
        tenga fecha, se usa el último día de su certificado o, en su defecto, el del periodo.
  verification-deadlines:
    source: *timeline
    point:
      en: The verification deadlines are shown only as dates on a sample timeline.
      es: Los plazos de verificación solo aparecen como fechas en una línea de tiempo de ejemplo.
    reading:
      en: >-
        Verification starts within 12 months of the period's last day, and its report is delivered
        within 24. A period that runs past the project's first 12 months does not put them off.
      es: >-
        La verificación inicia dentro de los 12 meses siguientes al último día del periodo y su reporte
        se entrega dentro de los 24. Un periodo que rebase los primeros 12 meses del proyecto no los aplaza.
