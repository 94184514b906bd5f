format: 1
readings:
  flare-hourly-methane:
    source: {document: flaring-tool, section: {en: Step 5, es: Paso 5}}
    point:
      en: The tool works with hourly values, and gives methane 0.716 kg/m3 where ACM0001 gives 0.7168.
      es: La herramienta usa valores horarios y da al metano 0.716 kg/m3, mientras que ACM0001 da 0.7168.
    reading:
      en: >-
        An hour's methane is its gas times its mean fraction, over the rows that have both readings.
        Each density is used as printed, so 0.11 % of the methane of an unlit hour counts as destroyed.
      es: >-
        El metano de una hora es su gas por su fracción media, en las filas que tienen ambas lecturas.
        Cada densidad se usa tal como está impresa, por lo que el 0.11 % del metano de una hora sin
        combustión cuenta como destruido.
  flare-clock-hours:
    source: &step6 {document: flaring-tool, section: {en: Step 6, es: Paso 6}}
    point:
      en: The tool does not say where an hour begins, or what becomes of one with readings missing.
      es: La herramienta no dice dónde empieza una hora ni qué pasa si le faltan lecturas.
    reading:
      en: >-
        Hours are those of the site's clock, and a row that spans two is shared between them by time.
        A minute without a record is not a minute of operation, and its gas is not filled in.
      es: >-
        Las horas son las del reloj del sitio, y una fila que abarca dos se reparte según el tiempo.
        Un minuto sin registro no es un minuto de operación, y su gas no se sustituye.
  flare-hot-minutes:
    source: *step6
    point:
      en: The tool is silent on exactly 500 °C, and on exactly 40 minutes above it.
      es: La herramienta no prevé los 500 °C exactos ni los 40 minutos exactos por encima de ellos.
    reading:
      en: Neither is hot enough, and nor is a minute without a record. The hour's efficiency is 0.
      es: Ninguno basta, como tampoco un minuto sin registro. La eficiencia de la hora es 0.
  flare-flame-minutes:
    source: *step6
    point:
      en: For an open flare with a flame for 21 to 39 minutes, the tool gives both 0 and 50 %.
      es: A una antorcha abierta con llama de 21 a 39 minutos, la herramienta le da a la vez 0 y 50 %.
    reading:
      en: The efficiency is 0. It is 50 % from 40 minutes of flame.
      es: La eficiencia es 0. Es de 50 % a partir de 40 minutos de llama.
  flare-specification:
    source: *step6
    point:
      en: The 90 % default needs the specification to be met all hour. Gaps in the proof are not foreseen.
      es: El 90 % exige cumplir la especificación toda la hora. No se prevén vacíos en la prueba.
    reading:
      en: >-
        Temperature and flow must be recorded and within their ranges, ends included, for all 60
        minutes. Otherwise, or while the dossier lacks either range, a hot hour has 50 %.
      es: >-
        La temperatura y el flujo deben estar registrados y dentro de sus rangos, extremos incluidos,
        los 60 minutos. Si no, o si el expediente omite algún rango, una hora caliente tiene 50 %.
  flare-coarse-log:
    source: {document: flaring-tool, section: {en: Section II, es: Sección II}}
    point:
      en: An hour without a record has no efficiency, and the log's rows are longer than an hour.
      es: Una hora sin registro no tiene eficiencia, y las filas del registro duran más de una hora.
    reading:
      en: Such a row cannot show what happened in any one hour, so its hours have an efficiency of 0.
      es: Una fila así no muestra lo ocurrido en ninguna hora, por lo que sus horas tienen eficiencia 0.
  flare-equation-7:
    source: {section: {en: "B.6.1, tool equation 7", es: "B.6.1, ecuación 7 de la herramienta"}}
    point:
      en: The design document adds the moles of oxygen to the molar volume.
      es: El documento de diseño suma los moles de oxígeno al volumen molar.
    reading:
      en: They are multiplied, as in the tool.
      es: Se multiplican, como en la herramienta.
  flare-equation-8:
    source: {document: flaring-tool, section: {en: Equation 8, es: Ecuación 8}}
    point:
      en: The tool divides the gas's nitrogen by 200 atomic masses, and rounds the molar volume to 22.4.
      es: La herramienta divide el nitrógeno del gas entre 200 masas atómicas y redondea el volumen molar a 22.4.
    reading:
      en: >-
        Two atomic masses, as in its Equation 10 and in the design document, and the 22.414 m3/kmol
        of its Table 1. Both give more exhaust, and so less credit.
      es: >-
        Dos masas atómicas, como en su ecuación 10 y en el documento de diseño, y los 22.414 m3/kmol
        de su tabla 1. Ambos dan más gases de escape y, por tanto, menos crédito.
  flare-exhaust-gaps:
    source: {document: flaring-tool, section: {en: Section III, es: Sección III}}
    point:
      en: Readings must belong to the same interval, but the exhaust was not analysed for all the gas.
      es: Las lecturas deben ser del mismo intervalo, pero no se analizó el escape de todo el gas.
    reading:
      en: >-
        Gas in rows that lack either exhaust reading is not destroyed, and nor is that of rows
        whose exhaust holds 20 % oxygen or more, or none. The default efficiency does not step in.
      es: >-
        No se destruye el gas de las filas a las que falta alguna lectura del escape, ni el de
        aquellas cuyo escape tiene 20 % de oxígeno o más, o nada. No se recurre al valor predeterminado.
    alternative:
      en: The exhaust readings that an hour has stand for the whole hour.
      es: Las lecturas del escape que tenga una hora valen por toda ella.
  flare-shared-line:
    source: *step6
    point:
      en: The tool judges one flare with its own meter, but this one shares its line.
      es: La herramienta evalúa una antorcha con medidor propio, pero aquí la línea es compartida.
    reading:
      en: >-
        Gas earns up to the capacity of the devices at work. Each hour takes the efficiency of the
        worst flare that burnt in it, and never more than the least efficient device on the line.
      es: >-
        El gas acredita hasta la capacidad de los dispositivos en operación. Cada hora toma la
        eficiencia de la peor antorcha que ardió en esa hora, y nunca más que el dispositivo menos eficiente.
  late-calibration:
    source: {section: B.7.1}
    point:
      en: >-
        Instruments must be kept calibrated, but nothing is said of a calibration that comes late.
        Paragraph 366 of the CDM validation and verification standard v3 was not seen; the Board's
        review pages quote it.
      es: >-
        Los instrumentos deben mantenerse calibrados, pero nada se dice de una calibración tardía. No
        se consultó el párrafo 366 de la norma de validación y verificación del MDL v3; lo citan las
        páginas de revisión de la Junta.
    reading:
      en: >-
        From the day after it fell due through the day it was done, readings move against the project
        by the permissible error (5 % if none is stated), or by the error found if that is larger.
        The instrument then passes. One that is still not calibrated fails.
      es: >-
        Desde el día siguiente al vencimiento hasta el día en que se hizo, las lecturas se mueven en
        contra del proyecto por el error admisible (5 % si no se indica), o por el hallado si es mayor.
        El instrumento cumple entonces. Si sigue sin calibrarse, no cumple.
  drift-corrected:
    source: {section: B.7.1}
    point:
      en: Nothing is said of an instrument that a check finds beyond its permissible error.
      es: Nada se dice del instrumento que una comprobación halla fuera de su error admisible.
    reading:
      en: >-
        As under Annex C of the Reserve's Mexico Landfill Protocol: from the last sound check until it
        is calibrated, readings that added credit are corrected by the largest drift found. The
        permissible error is 5 % if none is stated.
      es: >-
        Como en el Anexo C del Protocolo de Rellenos Sanitarios en México de la Reserva: desde la última
        comprobación conforme hasta su calibración, las lecturas que aumentaban el crédito se corrigen
        por la mayor desviación hallada. El error admisible es de 5 % si no se indica.
  running-rows:
    source: {section: {en: "B.6.1, equation 5", es: "B.6.1, ecuación 5"}}
    point:
      en: The hours of operation must be taken into account, but the methodology does not say how.
      es: Deben considerarse las horas de operación, pero la metodología no dice cómo.
    reading:
      en: >-
        Engines, boilers and pipelines earn each row's flow times its methane, only in rows that show
        them running. This version has no substitution of missing data.
      es: >-
        Motores, calderas y gasoductos acreditan el flujo por el metano de cada fila, solo en las que
        constan en operación. Esta versión no admite sustituir datos faltantes.
  total-meter:
    source: &equation3 {section: {en: "B.6.1, equation 3", es: "B.6.1, ecuación 3"}}
    point:
      en: Equation 3 is given for a total meter that reads more than the devices. Here it reads less.
      es: La ecuación 3 se da para un medidor general que marca más que los dispositivos. Aquí marca menos.
    reading:
      en: >-
        In each year, the methane destroyed is scaled by the total meter over the sum of the devices'
        meters, so that flare losses and stops still come off the lower amount.
      es: >-
        Cada año, el metano destruido se multiplica por el medidor general entre la suma de los
        medidores de los dispositivos, de modo que las pérdidas y los paros se restan de la cantidad menor.
    alternative:
      en: The lower of the methane through the total meter and the methane destroyed by the devices.
      es: El menor entre el metano del medidor general y el metano destruido por los dispositivos.
  required-destruction:
    source: {section: {en: "B.6.1, equation 2", es: "B.6.1, ecuación 2"}}
    point:
      en: The dossier gives both an adjustment factor and an amount that had to be destroyed.
      es: El expediente da tanto un factor de ajuste como una cantidad que era obligatorio destruir.
    reading:
      en: In each year, the larger of the two is deducted.
      es: Cada año se resta el mayor de los dos.
  untyped-device:
    source: *equation3
    point:
      en: A device has a log, but no type.
      es: Un dispositivo tiene registro, pero no tipo.
    reading:
      en: >-
        For provisional figures it is an open flare if its log has a flame, an enclosed flare if it
        has a flare temperature, and otherwise an engine. The dossier cannot pass without the type.
      es: >-
        Para las cifras provisionales es una antorcha abierta si su registro tiene llama, cerrada si
        tiene temperatura de antorcha y, si no, un motor. El expediente no puede cumplir sin el tipo.
