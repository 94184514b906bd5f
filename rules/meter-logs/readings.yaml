format: 1
readings:
  log-intervals:
    point:
      en: The protocols do not say what stretch of time a row of a log stands for.
      es: Los protocolos no dicen qué lapso representa una fila de un registro.
    reading:
      en: >-
        A reading starts at its time (or ends there, with stamp set to end) and lasts until the next
        of its quantity, if that comes within one and a half steps; otherwise it lasts one step and
        the rest is a hole. A blank cell erases nothing. Rows outside the period earn nothing.
      es: >-
        Una lectura empieza a su hora (o termina en ella, si stamp es end) y dura hasta la siguiente de
        su magnitud, si esta llega en un paso y medio; si no, dura un paso y el resto es un hueco. Una
        celda vacía no borra nada. Las filas fuera del periodo no generan créditos.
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
        Every flow is brought to 0 °C and 101.325 kPa: Sm3 from 20 °C and scf from 60 °F, unless the
        column states another temperature, and actual volumes from the gas's temperature and pressure.
      es: >-
        Todo flujo se lleva a 0 °C y una atmósfera (101 325 Pa): los Sm3 desde 20 °C y los scf desde 60 °F,
        salvo que la columna indique otra temperatura, y los volúmenes reales desde la temperatura y la presión del gas.
    source: {section: {en: Units, es: Unidades}}
  log-missing-readings:
    point:
      en: Loggers write blanks, error codes and impossible numbers.
      es: Los registradores escriben celdas vacías, códigos de error y números imposibles.
    reading:
      en: >-
        Each is a missing reading, never a zero, and is counted; so is a reading that the logger marks
        as bad. Codes include -9999 and, except in a totaliser, 9999, 32768 and 65535.
      es: >-
        Cada uno es una lectura faltante, nunca un cero, y se cuenta; igual que la lectura que el
        registrador marca como mala. Son códigos -9999 y, salvo en un totalizador, 9999, 32768 y 65535.
    source: *rows
  log-at-rest:
    point:
      en: A stopped meter may write a small negative number, a dash or "<1".
      es: Un medidor detenido puede escribir un número negativo pequeño, un guion o "<1".
    reading:
      en: These are zero, and are never filled in. A flow counts as small down to 2 % of the usual one.
      es: Son cero y nunca se sustituyen. Un flujo se considera pequeño hasta el 2 % del habitual.
    source: *rows
  log-on-change:
    point:
      en: A logger that writes only when a value changes is silent both while all is steady and when it fails.
      es: Un registrador que solo escribe al cambiar un valor calla tanto si todo sigue igual como si falla.
    reading:
      en: >-
        A reading holds until the next. A measured one ends with the log's last row before a silence
        longer than step_minutes, or than a day. Nothing is held beyond the end of the log.
      es: >-
        Una lectura vale hasta la siguiente. Una medición termina con la última fila antes de un silencio
        mayor que step_minutes, o que un día. Nada se prolonga más allá del final del registro.
    source: *rows
  log-duplicates:
    point:
      en: Several rows may carry the same time.
      es: Varias filas pueden tener la misma hora.
    reading:
      en: Identical rows count once. Where they disagree, each reading that differs is missing.
      es: Las filas idénticas cuentan una vez. Si discrepan, cada lectura que difiere se da por faltante.
    source: *rows
  log-steps:
    point:
      en: A logger's step may change, and lost rows look like a longer step.
      es: El paso de un registrador puede cambiar, y las filas perdidas parecen un paso mayor.
    reading:
      en: >-
        A stretch has a step of its own only if it keeps to it for at least seven rows. Otherwise the
        longer waits are holes. The protocol's rule on recording judges the longer step.
      es: >-
        Un tramo tiene paso propio solo si lo mantiene durante al menos siete filas. Si no, las esperas
        más largas son huecos. La regla del protocolo sobre el registro juzga el paso más largo.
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
