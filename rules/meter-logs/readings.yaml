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
      es: >-
        Una fila cubre un paso de su registro a partir de su hora (o hasta ella, si stamp es end).
        Nunca se extiende sobre un hueco. Las filas fuera del periodo se cuentan y se omiten.
    source: &rows {section: {en: Rows, es: Filas}}
  log-clock:
    point:
      en: A logger's clock may follow daylight saving.
      es: El reloj de un registrador puede seguir el horario de verano.
    reading:
      en: Times are the site's clock. With a time zone, its changes make neither gaps nor duplicates.
      es: Las horas son las del sitio. Con una zona horaria, sus cambios no crean huecos ni duplicados.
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
        Todo flujo se lleva a 0 °C y 101.325 kPa: los Sm3 desde 20 °C, los scf desde 60 °F y los
        volúmenes reales desde la temperatura y la presión absoluta de su propia fila.
    source: {section: {en: Units, es: Unidades}}
  log-missing-readings:
    point:
      en: Loggers write blanks, error codes and impossible numbers.
      es: Los registradores escriben celdas vacías, códigos de error y números imposibles.
    reading:
      en: Each is a missing reading, never a zero, and is counted.
      es: Cada uno es una lectura faltante, nunca un cero, y se cuenta.
    source: *rows
  log-duplicates:
    point:
      en: Several rows may carry the same time.
      es: Varias filas pueden tener la misma hora.
    reading:
      en: Identical rows count once. Where they disagree, the reading is missing.
      es: Las filas idénticas cuentan una vez. Si discrepan, la lectura se da por faltante.
    source: *rows
