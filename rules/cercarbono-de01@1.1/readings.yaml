# Where the methodology is misprinted, ambiguous or silent.
format: 1
readings:
  gwp:
    source: {section: "6.3.1"}
    point:
      en: No warming potential is given for methane.
      es: No se da el potencial de calentamiento del metano.
    reading:
      en: The dossier states it. It must be an IPCC 100-year value.
      es: Lo indica el expediente. Debe ser un valor del IPCC a 100 años.
  methane-sent:
    source: {section: "6.3.1, 7.2.1"}
    point:
      en: Equations 3 and 17 speak of methane destroyed in the flare.
      es: Las Ecuaciones 3 y 17 hablan de metano destruido en la antorcha.
    reading:
      en: Both take the methane sent to it. Equation 17 then deducts what was not burnt.
      es: Ambas toman el metano enviado a ella. La Ecuación 17 descuenta luego lo que no se quemó.
  methane-mass:
    source: {section: "6.3.1"}
    point:
      en: Mass flow is left to CDM tool 08, and no density is printed.
      es: El flujo másico se remite a la herramienta 08 del MDL y no se da una densidad.
    reading:
      en: >-
        Each row's normal volume times its methane fraction, on the same moisture basis, at 0.716
        kg/m3. A row that lacks either counts for nothing and is not filled in.
      es: >-
        El volumen normal de cada fila por su fracción de metano, en la misma base de humedad, a
        0,716 kg/m3. La fila a la que le falte alguno no cuenta ni se completa.
  out-of-specification:
    source: {section: "9 (EDMAP)"}
    point:
      en: No efficiency is given for an enclosed flare outside its specification or without flame.
      es: No se da la eficiencia de una antorcha cerrada fuera de especificación o sin llama.
    reading:
      en: 0 for that minute, as for one with no record. The ends of a range are within it.
      es: >-
        0 en ese minuto, igual que en uno sin registro. Los extremos de un rango están dentro de él.
  measured-efficiency:
    source: {section: "9 (EDMAP)"}
    point:
      en: Measured efficiency is left to CDM tool 06.
      es: La eficiencia medida se remite a la herramienta 06 del MDL.
    reading:
      en: >-
        The tool's exhaust mass balance, as in its version 1, for each minute with flame and within
        specification. A minute without a usable exhaust reading has 0.
      es: >-
        El balance de masa de los gases de escape de la herramienta, según su versión 1, en cada
        minuto con llama y dentro de especificación. Un minuto sin lectura válida del escape tiene
        0.
  idle-devices:
    source: {section: {en: "6.3.1, Equation 3", es: "6.3.1, Ecuación 3"}}
    point:
      en: Nothing is said of gas metered to an engine or boiler that is off.
      es: No se dice qué pasa con el biogás medido hacia un motor o una caldera apagados.
    reading:
      en: It was not used. Only rows that show the device running count.
      es: No se aprovechó. Solo cuentan las filas que muestran el equipo en operación.
    alternative: {en: All the gas metered counts., es: Cuenta todo el biogás medido.}
  shared-uses:
    source: {section: {en: "6.3.1, Equation 3", es: "6.3.1, Ecuación 3"}}
    point:
      en: Equation 3 takes each use of the gas apart, but here several share a meter.
      es: La Ecuación 3 toma por separado cada destino del biogás, pero aquí varios comparten un medidor.
    reading:
      en: >-
        The line's gas counts as flared if it feeds a flare, and else for the first of its uses among
        electricity, trucks, pipeline, gas grid and heat.
      es: >-
        El biogás de la línea cuenta como quemado si alimenta una antorcha y, si no, para el primero de
        sus destinos entre electricidad, carrotanques, tubería, red de gas y calor.
  drift-corrected:
    source: {section: "4.4"}
    point:
      en: Reductions must not be overstated, but no correction is set for an instrument that drifts.
      es: No deben sobrestimarse las reducciones, pero no se fija una corrección para el instrumento que se desvía.
    reading:
      en: >-
        As under Annex C of the Reserve's Mexico Landfill Protocol: from the last sound check until it
        is calibrated, readings that added credit are corrected by the largest drift found. The
        permissible error is 5 % if none is stated.
      es: >-
        Como en el Anexo C del Protocolo de Rellenos Sanitarios en México de la Reserva: desde la última
        comprobación conforme hasta su calibración, las lecturas que aumentaban el crédito se corrigen
        por la mayor desviación hallada. El error admisible es de 5 % si no se indica.
  stock-recursion:
    source: {section: {en: "6.3.1, Equation 8", es: "6.3.1, Ecuación 8"}}
    point:
      en: Equation 8 multiplies where it should add, and subtracts where it should multiply.
      es: La Ecuación 8 multiplica donde debería sumar y resta donde debería multiplicar.
    reading:
      en: >-
        The IPCC recursion that it cites: the stock is the year's deposit plus last year's stock
        times e^-k. Decay starts in the year after deposit.
      es: >-
        La recurrencia del IPCC que cita: lo acumulado es el depósito del año más lo acumulado el
        año anterior por e^-k. La degradación empieza al año siguiente del depósito.
  decay-by-type:
    source: {section: {en: "6.3.1, Equation 7", es: "6.3.1, Ecuación 7"}}
    point:
      en: >-
        Equation 7 takes one half-life for the landfill, from an IPCC table that gives one for each
        type of waste.
      es: >-
        La Ecuación 7 usa una vida media para el relleno, tomada de una tabla del IPCC que da una
        por tipo de residuo.
    reading:
      en: >-
        Each type decays at its own IPCC rate (Table 3.3, of which Table 3.4 is the rounded
        half-life), unless the dossier gives one half-life for the site.
      es: >-
        Cada tipo se degrada a su propia tasa del IPCC (Tabla 3.3, cuya vida media redondeada es la
        Tabla 3.4), salvo que el expediente dé una vida media para el sitio.
  part-years:
    source: {section: {en: "6.3.1, Equation 4", es: "6.3.1, Ecuación 4"}}
    point:
      en: The decay model gives whole years, but crediting starts on any day.
      es: El modelo de degradación da años completos, pero la acreditación empieza cualquier día.
    reading:
      en: The first and last years count by their days within the period.
      es: El primer y el último año cuentan según sus días dentro del periodo.
    alternative: {en: Both count whole., es: Ambos cuentan completos.}
  build-margin-once:
    source: {section: {en: "6.3.2.2, Equation 12", es: "6.3.2.2, Ecuación 12"}}
    point:
      en: Equation 12 adds the build margin once for each fuel and period.
      es: La Ecuación 12 suma el margen de construcción una vez por combustible y periodo.
    reading: {en: It is added once., es: Se suma una sola vez.}
  equation-15:
    source: {section: "6.3.5"}
    point: {en: Two equations are numbered 14., es: Hay dos ecuaciones con el número 14.}
    reading: {en: The second is Equation 15., es: La segunda es la Ecuación 15.}
  leaks-in-tonnes:
    source: {section: "6.3.4, 6.3.5"}
    point:
      en: The leak terms of Equations 14 and 15 give tCO2e only for fuel in tonnes.
      es: >-
        Los términos de pérdidas de las Ecuaciones 14 y 15 solo dan tCO2e con el combustible en
        toneladas.
    reading:
      en: Fuel given by volume is turned into tonnes by its density.
      es: El combustible dado en volumen se pasa a toneladas con su densidad.
  delivered-methane:
    source: {section: "6.3.5"}
    point:
      en: Equation 15 does not say at which end of the pipeline or the trip the methane is taken.
      es: La Ecuación 15 no dice en qué extremo de la tubería o del viaje se toma el metano.
    reading:
      en: Only what reaches the users displaces fuel.
      es: Solo desplaza combustible el que llega a los usuarios.
    alternative:
      en: All that leaves the site displaces fuel.
      es: Desplaza combustible todo el que sale del sitio.
  bought-electricity:
    source: {section: {en: "7.2.3, Equation 19", es: "7.2.3, Ecuación 19"}}
    point:
      en: Equation 19 takes kWh, and calls them the baseline's.
      es: La Ecuación 19 usa kWh y los atribuye a la línea base.
    reading:
      en: The project's own consumption in MWh, times the operating margin.
      es: El consumo del propio proyecto en MWh, por el margen de operación.
  mean-of-samples:
    source: {section: {en: "9, Equation 23", es: "9, Ecuación 23"}}
    point:
      en: Equation 23 adds a class's carbon fraction over the sampling periods, so it can exceed 1.
      es: >-
        La Ecuación 23 suma la fracción de carbono de una clase en los periodos de muestreo, por lo
        que puede pasar de 1.
    reading:
      en: The mean over those periods. No other equation takes the result.
      es: El promedio de esos periodos. Ninguna otra ecuación usa el resultado.
  excluded-share:
    source: {section: "4.1"}
    point:
      en: The 10 % is of the project's total emissions over its crediting period.
      es: El 10 % se refiere al total de emisiones del proyecto en su periodo de contabilización.
    reading:
      en: Project emissions plus the sources left out, over the dossier's period.
      es: Las emisiones del proyecto más las fuentes excluidas, en el periodo del expediente.
  existing-facilities:
    source: {section: "2, 5"}
    point:
      en: Section 2 admits existing facilities; section 5 only those renewed or expanded.
      es: La sección 2 admite instalaciones existentes; la 5, solo las renovadas o ampliadas.
    reading:
      en: Section 5 applies. A facility built within the five years before registration is new.
      es: >-
        Rige la sección 5. Una instalación construida en los cinco años anteriores al registro es
        nueva.
  flaring-after-flaring:
    source: {section: "6, 6.3.1"}
    point:
      en: >-
        Section 6 lists only uses after a flared baseline; section 6.3.1 also allows better
        destruction.
      es: >-
        Tras una línea base con quema, la sección 6 solo prevé aprovechamientos; la 6.3.1 admite
        también una mejor destrucción.
    reading:
      en: A project that only flares qualifies if it improves the earlier system.
      es: Un proyecto que solo quema es elegible si mejora el sistema anterior.
  days-in-use:
    source: {section: "9"}
    point:
      en: A device may enter or leave service within the period.
      es: Un dispositivo puede entrar en servicio o salir de él dentro del periodo.
    reading:
      en: Its instruments must be in calibration from the first to the last day that gas flowed.
      es: Sus instrumentos deben tener calibración vigente del primer al último día con flujo de biogás.
  annex-1:
    source: {section: {en: Annex 1, es: Anexo 1}}
    point:
      en: The checklist has 86 rows and no numbers.
      es: La lista de chequeo tiene 86 filas sin numerar.
    reading:
      en: >-
        Three rows continue the one before over a page, which leaves 83 criteria. Criterion 46
        repeats 38.
      es: >-
        Tres filas continúan la anterior en otra página, lo que deja 83 criterios. El criterio 46
        repite el 38.
  annex-1-at-verification:
    source: {section: {en: Annex 1, es: Anexo 1}}
    point:
      en: The checklist is meant for the time before validation.
      es: La lista de chequeo está pensada para antes de la validación.
    reading:
      en: >-
        At verification, the criteria on the PDD and the project's design rest on its validation.
        Those that can change are judged again.
      es: >-
        En la verificación, los criterios sobre el PDD y el diseño del proyecto se apoyan en su
        validación. Los que pueden cambiar se evalúan de nuevo.
