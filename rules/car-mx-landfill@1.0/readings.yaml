format: 1
readings:
  first-start-day:
    point:
      en: Section 2.1 accepts a start on 15 August 2008; section 3.2 asks for a later one.
      es: La sección 2.1 admite iniciar el 15 de agosto de 2008; la 3.2 pide una fecha posterior.
    reading: {en: That day is accepted., es: Ese día se admite.}
    source: {section: "3.2"}
  grace-period:
    point:
      en: Pre-existing projects have 12 months from the effective date, given only as June 2009.
      es: Los proyectos preexistentes tienen 12 meses desde la entrada en vigor, fechada solo como junio de 2009.
    reading: {en: The 12 months end on 30 June 2010., es: Los 12 meses terminan el 30 de junio de 2010.}
    source: {section: "3.2"}
  barred-days:
    point:
      en: Credit is voided during a recurrent, negligent or wilful breach, and stops under a legal requirement.
      es: Los créditos se anulan durante un incumplimiento recurrente, culposo o doloso, y cesan ante una obligación legal.
    reading:
      en: >-
        Every breach voids its days unless it is administrative or an act of nature. The day a
        requirement takes effect earns nothing, nor does any outside the crediting period. Fuels and
        electricity are still deducted in full.
      es: >-
        Todo incumplimiento anula sus días, salvo el administrativo o por caso fortuito. No se
        acredita el día en que entra en vigor una obligación ni los que quedan fuera del periodo de
        crédito. Los combustibles y la electricidad se deducen completos.
    source: {section: "3.3.2.2"}
  standard-conditions:
    point:
      en: The abbreviations put standard conditions at 20 °C; Equations 5.2 and 5.4 put them at 0 °C.
      es: Las abreviaturas fijan las condiciones estándar en 20 °C; las ecuaciones 5.2 y 5.4, en 0 °C.
    reading: {en: "0 °C, where methane weighs 0.717 kg/m3.", es: "0 °C, con metano de 0.717 kg/m3."}
    source: {section: {en: Equation 5.4, es: Ecuación 5.4}}
  daily-totals:
    point:
      en: The equation does not say how an interval's methane is averaged.
      es: La ecuación no dice cómo se promedia el metano de un intervalo.
    reading:
      en: For each line and day, the credited gas times the time-weighted mean methane of the credited rows.
      es: Por línea y día, el biogás acreditado por el promedio de metano de las filas acreditadas, ponderado por tiempo.
    source: &equation-2 {section: {en: Equation 5.2, es: Ecuación 5.2}}
  no-default-efficiency:
    point:
      en: Furnaces, fuel cells, direct use and tanker trucks qualify, but have no default efficiency.
      es: Los hornos, las celdas de combustible, el uso directo y los carrotanques son admisibles, pero no tienen eficiencia por defecto.
    reading:
      en: They need a source test. For direct use, the end user's own device may be listed instead.
      es: Necesitan una prueba en la fuente. En el uso directo puede declararse en su lugar el dispositivo del usuario final.
    source: *equation-2
  supplemental-gas:
    point:
      en: The CO2 of supplemental gas must be deducted, but no equation names it.
      es: Debe deducirse el CO2 del gas natural complementario, pero ninguna ecuación lo menciona.
    reading:
      en: >-
        It is added to FFCO2 with the values of Annex B. Where its logged flow is missing, the highest
        rate in the log is taken.
      es: >-
        Se suma a FFCO2 con los valores del anexo B. Donde falta su flujo en el registro, se toma el
        mayor de los registrados.
    source: {section: "5.2"}
  pre-project:
    point:
      en: Box 1 shows the deduction in gas flows only.
      es: El cuadro 1 muestra el ajuste solo en flujos de biogás.
    reading:
      en: >-
        Gas burnt in the earlier device is not credited. Its unused capacity is deducted on every day
        that can earn credit, at that day's methane in the project's gas, or the period's on a day
        without any. A missing reading counts as unused capacity.
      es: >-
        El biogás quemado en el dispositivo anterior no se acredita. Su capacidad no utilizada se
        deduce cada día acreditable, con el metano del biogás del proyecto en ese día, o el del periodo
        si no hubo. Una lectura faltante cuenta como capacidad no utilizada.
    source: &box {section: {en: Equation 5.3 and Box 1, es: Ecuación 5.3 y cuadro 1}}
  negative-year:
    point:
      en: The deductions of a year can exceed what it destroyed.
      es: Las deducciones de un año pueden superar lo que se destruyó en él.
    reading: {en: That year earns zero and takes nothing from the others., es: Ese año obtiene cero y no resta a los demás.}
    source: *box
  discount-factor:
    point: {en: DF may take six values; only three are defined., es: DF puede tomar seis valores; solo se definen tres.}
    reading:
      en: >-
        0 for a continuous analyser, 0.10 for daily or weekly samples, 0.20 for monthly ones before
        2010. Each day, the line sampled least often sets it for the project, and a dossier may choose a
        higher listed value. Gaps and drift go through Annex C, not DF.
      es: >-
        0 con analizador continuo, 0.10 con muestras diarias o semanales y 0.20 con mensuales antes de
        2010. Cada día lo fija para todo el proyecto la línea con menos muestreo, y el expediente puede
        elegir un valor mayor de la lista. Los vacíos y las desviaciones se tratan con el anexo C, no con DF.
    source: {section: {en: Equation 5.1, es: Ecuación 5.1}}
  discount-by-stretch:
    point:
      en: The way methane is measured may change within a year, as when the analyser is away.
      es: La forma de medir el metano puede cambiar dentro de un año, como cuando falta el analizador.
    reading:
      en: Each stretch takes its own DF, and the year's is their mean by methane destroyed.
      es: Cada tramo toma su propio DF, y el del año es su promedio según el metano destruido.
    alternative: {en: The highest DF for the whole year., es: El mayor DF para todo el año.}
    source: {section: "6"}
  source-tests:
    point:
      en: A device may have several source tests.
      es: Un dispositivo puede tener varias pruebas en la fuente.
    reading:
      en: Each holds from its date until the next. The first also holds for the days before it.
      es: Cada una rige desde su fecha hasta la siguiente. La primera rige también para los días anteriores.
    source: {section: {en: Table 6.1, es: Tabla 6.1}}
  sampling:
    point:
      en: The protocol does not say which days a portable sample stands for.
      es: El protocolo no dice qué días representa una muestra portátil.
    reading:
      en: >-
        Its own day if every day has one; otherwise its week, Monday to Sunday, or before 2010 its
        month if samples are monthly. Several are averaged. An interval without one earns nothing.
        Readings in a log are samples if only a portable analyser serves, or if they are 6 h or more
        apart with other rows between. Samples taken while the analyser is out are not a gap to fill.
      es: >-
        Su propio día, si todos tienen una; si no, su semana, de lunes a domingo, o antes de 2010 su
        mes, si son mensuales. Si hay varias se promedian. Un intervalo sin muestra no se acredita.
        Las lecturas de un registro son muestras si solo hay analizador portátil, o si distan 6 h o más
        con otras filas entre ellas. Las muestras tomadas mientras falta el analizador no son un vacío que sustituir.
    source: {section: "6"}
  operating-temperature:
    point:
      en: No temperature is given above which a flare is operating.
      es: No se indica a partir de qué temperatura opera un quemador.
    reading:
      en: At or above the low end of its specification; without one, 500 °C, as in the CDM flaring tool.
      es: Desde el mínimo de su especificación; si no la hay, desde 500 °C, como en la herramienta de quema del MDL.
    source: {section: "6"}
  downtime:
    point:
      en: Downtime runs from the reading before a failure to the reading after it.
      es: El tiempo sin operar va de la lectura anterior a la falla a la lectura siguiente.
    reading:
      en: >-
        A row that is off, has no record of operation, lacks both flow and methane, or is absent earns
        nothing, and neither does the row before it. A record of operation holds until the next, so
        with hourly records the hour before a stop earns nothing.
      es: >-
        No se acredita la fila sin operación, sin registro de operación, sin flujo ni metano o
        ausente, ni tampoco la fila que la precede. Un registro de operación vale hasta el siguiente, así
        que con registros horarios no se acredita la hora anterior a un paro.
    source: {section: "6"}
  overdue-checks:
    point:
      en: Checks are quarterly and calibrations yearly, with no deduction for a late one.
      es: Las comprobaciones son trimestrales y las calibraciones anuales, sin deducción por retraso.
    reading:
      en: >-
        A check in each calendar quarter of service will do, as will checks at most 3 months apart,
        counted from the instrument's first day; a calibration counts as one. Calibrations are at most 12
        months apart. A late one fails the requirement and leaves the figure alone.
      es: >-
        Basta una comprobación en cada trimestre natural de servicio, o a no más de 3 meses de la anterior,
        desde el primer día del instrumento; una calibración vale como tal. Las calibraciones distan 12 meses
        como máximo. Un retraso incumple el requisito y no cambia la cifra.
    source: {section: "6"}
  drift:
    point:
      en: Readings that were too high are adjusted by the largest drift, with no formula.
      es: Las lecturas excesivas se ajustan por la mayor desviación, sin que se dé una fórmula.
    reading:
      en: >-
        Above +5 %, they are divided by 1 plus the largest drift, from the start of the day of the last
        passed check to the end of the day of the next or of a calibration, or the period's edge. This comes before any
        substitution. Readings that were too low are left alone.
      es: >-
        Por encima de +5 % se dividen entre 1 más la mayor desviación, desde el inicio del día de la
        última comprobación aprobada hasta el fin del día de la siguiente o de una calibración, o el límite del periodo. Se
        hace antes de cualquier sustitución. Las lecturas por debajo no se tocan.
    source: &annex {section: {en: Annex C, es: Anexo C}}
  substitution:
    point: {en: The bands of gap lengths overlap at their ends., es: Los intervalos de duración de los vacíos se traslapan en sus extremos.}
    reading:
      en: >-
        Under 6 h, the mean of 4 h each side; 6 to 24 h, the lower 90 % limit of 24 h each side; over 24
        and up to 168 h, the lower 95 % limit of 72 h each side; longer, no credit. A gap lasts as long
        as the reading is missing, through any downtime and beyond the period.
      es: >-
        Menos de 6 h, el promedio de 4 h a cada lado; de 6 a 24 h, el límite inferior al 90 % de 24 h a
        cada lado; más de 24 y hasta 168 h, el límite inferior al 95 % de 72 h a cada lado; más, sin
        crédito. Un vacío dura mientras falte la lectura, aunque incluya paros o rebase el periodo.
    source: *annex
  confidence-limit:
    point: {en: The lower confidence limit is not defined., es: No se define el límite de confianza inferior.}
    reading:
      en: The lower end of the two-sided Student t interval of the mean, over measured, credited rows only.
      es: El extremo inferior del intervalo bilateral t de Student de la media, solo con filas medidas y acreditadas.
    alternative: {en: The one-sided limit., es: El límite unilateral.}
    source: *annex
  normal-operation:
    point:
      en: During a gap the other parameter must be consistent with normal operation, which is not defined.
      es: Durante un vacío el otro parámetro debe ser consistente con la operación normal, que no se define.
    reading:
      en: Its mean in the gap is within 20 % of its mean in the gap's window, as in CDM tool 08.
      es: Su promedio en el vacío no difiere más de 20 % del de la ventana del vacío, como en la herramienta 08 del MDL.
    source: *annex
  heating-values:
    point:
      en: Tables B.1 and B.2 name coals differently, and some fuels have no heating value.
      es: Las tablas B.1 y B.2 nombran distinto los carbones, y algunos combustibles no tienen poder calorífico.
    reading:
      en: >-
        Thermal coal is sub-bituminous and steelmaking coal bituminous. Waste oils, natural gas liquids
        and liquefied natural gas must be given in GJ.
      es: >-
        El carbón térmico es el subbituminoso y el siderúrgico, el bituminoso. Los aceites usados, los
        líquidos de gas natural y el gas natural licuado deben darse en GJ.
    source: {section: {en: Annex B, es: Anexo B}}
