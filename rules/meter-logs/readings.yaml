format: 1
readings:
  log-intervals:
    point:
      en: The protocols do not say what stretch of time a row of a log stands for.
      es: Los protocolos no dicen qué lapso representa una fila de un registro.
    reading:
      en: >-
        A row covers one step of its log, starting at its time (ending there, with stamp set to
        end). It is never stretched over a hole. Rows outside the period are counted and left out.
        A time off the grid belongs to the interval it falls in, or to the next if it is just early.
      es: >-
        Una fila cubre un paso de su registro a partir de su hora (o hasta ella, si stamp es end).
        Nunca se extiende sobre un hueco. Las filas fuera del periodo se cuentan y se omiten.
        Una hora desfasada pertenece al intervalo en que cae, o al siguiente si apenas se le adelanta.
    source: &rows {section: {en: Rows, es: Filas}}
  log-clock:
    point:
      en: A logger's clock may follow daylight saving.
      es: El reloj de un registrador puede seguir el horario de verano.
    reading:
      en: >-
        Times are the site's clock. With a time zone, its changes make neither gaps nor duplicates. The
        two rows of a repeated time are ordered by their readings, so the order of lines cannot matter.
      es: >-
        Las horas son las del sitio. Con una zona horaria, sus cambios no crean huecos ni duplicados. Las
        dos filas de una hora repetida se ordenan por sus lecturas, para que no influya el orden del archivo.
    source: *rows
  log-normal-conditions:
    point:
      en: Meters state gas volumes at different temperatures and pressures.
      es: Los medidores expresan el volumen de gas a distintas temperaturas y presiones.
    reading:
      en: >-
        Every flow is brought to 0 °C and 101.325 kPa: Sm3 from 20 °C, scf from 60 °F, and actual
        volumes from the gas temperature and absolute pressure of their own row.
      es: >-
        Todo flujo se lleva a 0 °C y una atmósfera (101 325 Pa): los Sm3 desde 20 °C, los scf desde 60 °F y los
        volúmenes reales desde la temperatura y la presión absoluta de su propia fila.
    source: {section: {en: Units, es: Unidades}}
  log-missing-readings:
    point:
      en: Loggers write blanks, error codes and impossible numbers.
      es: Los registradores escriben celdas vacías, códigos de error y números imposibles.
    reading:
      en: >-
        Each is a missing reading, never a zero, and is counted. Codes include -9999 and, except in a
        totaliser, 9999, 32767 and 65535. A negative flow and a share above 100 % are impossible.
      es: >-
        Cada uno es una lectura faltante, nunca un cero, y se cuenta. Son códigos -9999 y, salvo en un
        totalizador, 9999, 32767 y 65535, entre otros. Son imposibles un flujo negativo y más de 100 %.
    source: *rows
  log-duplicates:
    point:
      en: Several rows may carry the same time.
      es: Varias filas pueden tener la misma hora.
    reading:
      en: Identical rows count once. Where they disagree, each reading that differs is missing.
      es: Las filas idénticas cuentan una vez. Si discrepan, cada lectura que difiere se da por faltante.
    source: *rows
  log-extra-rows:
    point:
      en: A logger may write further rows within an interval, as when an alarm trips.
      es: Un registrador puede escribir más filas dentro de un intervalo, por ejemplo al saltar una alarma.
    reading:
      en: They are averaged, but the lowest flare temperature counts, and the interval is off if any of them is.
      es: Se promedian, pero cuenta la menor temperatura del quemador, y basta una sin operación para que lo esté el intervalo.
    source: *rows
  log-steps:
    point:
      en: The files of one log may have different steps.
      es: Los archivos de un mismo registro pueden tener pasos distintos.
    reading:
      en: >-
        A file keeps a longer step only if it is regular, has more than 12 rows and no other file has rows
        between them; otherwise it has holes. The longest step is the one judged against the protocol.
      es: >-
        Un archivo conserva un paso mayor solo si es regular, tiene más de 12 filas y ningún otro intercala
        las suyas; si no, tiene huecos. El paso más largo es el que se compara con el protocolo.
    source: *rows
  log-totaliser:
    point:
      en: A totaliser may be reset, jump, or drop out and come back.
      es: Un totalizador puede reiniciarse, saltar, o caer y recuperarse.
    reading:
      en: >-
        An interval gets the counter's rise. After a reset it gets the new reading, if that is at most
        twice the 90th percentile of the rises. The rise across a hole, one of over ten times that
        percentile, and the way back from a dropout are missing readings.
      es: >-
        Cada intervalo recibe el avance del contador. Tras un reinicio recibe la nueva lectura, si no pasa
        del doble del percentil 90 de los avances. Son lecturas faltantes el avance a través de un hueco,
        el que supera diez veces ese percentil y la recuperación tras una caída.
    source: *rows
