# Each country's Spanish. A phrase may be written with either country's terms, and is turned when
# it is said. `phrases` are replaced first, and one that maps to itself is left alone.
MX:
  phrases:
    se quema en antorcha: se envía al quemador
    quemado en antorcha: enviado al quemador
    quema en antorcha: quema de gas
  nouns:
    antorcha: {becomes: quemador, plurals: antorchas quemadores, gender: masculine}
    caudal: {becomes: flujo, plurals: caudales flujos}
    compost: {becomes: composta}
CO:
  phrases:
    flujo de efectivo: flujo de efectivo
    flujos de efectivo: flujos de efectivo
    flujo neto: flujo neto
    flujo másico: flujo másico
    flujos de masa: flujos de masa
  nouns:
    quemador: {becomes: antorcha, plurals: quemadores antorchas, gender: feminine}
    flujo: {becomes: caudal, plurals: flujos caudales}
    composta: {becomes: compost}
# Read in input, never printed.
synonyms: {tea: antorcha, teas: antorchas}
# What agrees with a flare, as masculine: feminine.
before:
  el: la
  del: de la
  al: a la
  los: las
  un: una
  ese: esa
  este: esta
  ningún: ninguna
  otro: otra
  solo: sola
  mismo: misma
  varios: varias
after: abierto cerrado pasivo frío apagado encendido enumerado operado especificado listado caído
