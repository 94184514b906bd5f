format: 1
readings:
  plant-steps:
    point:
      en: The quantities of one line may be logged at different steps.
      es: Las variables de una línea pueden registrarse con pasos distintos.
    reading:
      en: >-
        Flow sets the intervals. A slower quantity holds over its span. A faster one is averaged by time,
        and must cover half of an interval longer than an hour. Operation must show throughout.
      es: >-
        El flujo fija los intervalos. Una variable más lenta vale durante su lapso. Una más rápida se
        promedia por tiempo, y debe cubrir la mitad de un intervalo mayor de una hora. La operación debe constar en todo él.
    source: &plant {section: {en: The plant, es: La planta}}
  plant-shared-line:
    point:
      en: One meter may feed several devices, and does not say which took the gas.
      es: Un medidor puede alimentar a varios dispositivos, y no dice cuál recibió el biogás.
    reading:
      en: >-
        Flow earns up to the summed capacity of those running, at the lowest efficiency among the line's
        devices. Without capacities it earns only while all that are in service run.
      es: >-
        El flujo se acredita hasta la suma de las capacidades de los que operan, con la menor eficiencia
        de los dispositivos de la línea. Sin capacidades, solo mientras operan todos los que están en servicio.
    source: *plant
  plant-hours-run:
    point:
      en: A count of hours run does not say which hours they were.
      es: Un conteo de horas de operación no dice cuáles fueron.
    reading:
      en: >-
        Where gas flowed for longer, the excess hours with the highest flow earn nothing. With no finer
        flow, the share of hours run earns.
      es: >-
        Si el biogás fluyó más tiempo, no se acreditan las horas sobrantes de mayor flujo. Sin un flujo
        más fino, se acredita la proporción de horas operadas.
    source: *plant
  plant-spikes:
    point:
      en: A meter may read more than its devices can take.
      es: Un medidor puede marcar más de lo que admiten sus dispositivos.
    reading:
      en: >-
        A flow over 5 % above capacity is cut to the capacity. It fails only if it lasts 6 h and three
        readings, or makes up over 5 % of the readings with gas.
      es: >-
        Un flujo que supera la capacidad en más de 5 % se recorta a ella. Solo incumple si dura 6 h y tres
        lecturas, o si pasa del 5 % de las lecturas con biogás.
    source: *plant
  plant-instrument-days:
    point:
      en: Instruments are swapped, and some are only spares.
      es: Los instrumentos se cambian, y algunos son solo de repuesto.
    reading:
      en: >-
        An instrument's checks, lateness and drift touch only the days it served. A check after its last day
        still tells its drift. One that gave no reading changes nothing.
      es: >-
        Las comprobaciones, los retrasos y la desviación de un instrumento solo afectan los días en que sirvió.
        Una comprobación posterior a su retiro aún indica su desviación. El que no dio lecturas no cambia nada.
    source: *plant
  plant-exclusions:
    point:
      en: The operator may know that some readings are bad.
      es: El operador puede saber que algunas lecturas son erróneas.
    reading:
      en: >-
        They are missing, and the protocol's rule for gaps applies. A flow reading that the span touches is
        missing whole. No interval then earns more than it would as logged.
      es: >-
        Se dan por faltantes y se aplica la regla del protocolo para los vacíos. Una lectura de flujo que el
        lapso toca falta entera. Ningún intervalo acredita entonces más que tal como se registró.
    source: *plant
  plant-header:
    point:
      en: The lines cannot carry more gas than the header.
      es: Las líneas no pueden llevar más biogás que el cabezal.
    reading:
      en: >-
        They are compared each day, after corrections and while the header was read, with 5 % allowed for meter
        error. Where the protocol deducts nothing, an excess above 1 % of the period's gas must be explained.
      es: >-
        Se comparan cada día, ya corregidos y mientras hubo lectura del cabezal, con 5 % de margen por error de
        medición. Si el protocolo no deduce nada, debe explicarse un exceso mayor del 1 % del biogás del periodo.
    source: *plant
  plant-untrue-readings:
    point:
      en: A failed sensor may go on writing numbers.
      es: Un sensor averiado puede seguir escribiendo números.
    reading:
      en: >-
        While gas flows, these bar a pass until excluded or explained: a value held for 24 h, or for 4 h by a
        sensor that otherwise varies; an hour at the top of a thermocouple's scale; an hour of exhaust with
        20 % oxygen or more, or none. Such an exhaust is no measurement; the rest count as logged.
      es: >-
        Mientras fluye biogás, impiden aprobar hasta que se excluyan o expliquen: un valor fijo durante 24 h, o
        4 h en un sensor que suele variar; una hora en el tope de escala de un termopar; una hora de escape con
        20 % de oxígeno o más, o sin él. Ese escape no es una medición; lo demás cuenta tal como se registró.
    source: {section: {en: Patterns, es: Patrones}}
