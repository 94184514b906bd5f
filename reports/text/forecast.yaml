# The wording of a forecast, and why a forecast file cannot be used.
title: {en: Landfill gas forecast, es: Proyección de biogás}
year: {en: Year, es: Año}
total: {en: Total, es: Total}
started:
  en: 'Wrote {path}. Next: dictamen forecast "{path}"'
  es: 'Se creó {path}. Siguiente paso: dictamen forecast "{path}" --lang es'
synthetic:
  en: These inputs are synthetic. They describe no real site.
  es: Estos datos son sintéticos. No describen un sitio real.
only_an_estimate:
  en: A forecast is an estimate. Only metered gas earns credits.
  es: Una proyección es una estimación. Solo el biogás medido genera créditos.
worked_year:
  en: The parameters, then each step for {year}, the year of most gas.
  es: Los parámetros y, después, cada paso para {year}, el año de mayor generación.
alternative:
  en: "Alternative: {alternative} The total would be {total} tCO2e."
  es: "Alternativa: {alternative} El total sería de {total} tCO2e."
climate: {en: "Climate: {climate}.", es: "Clima: {climate}."}
attached_input: {en: The forecast's input file, es: Archivo de entrada de la proyección}
attached_result: {en: The forecast as JSON, es: La proyección en JSON}

headline:
  reduction_tco2e: {en: "Forecast reductions, {first} to {last}", es: "Reducciones proyectadas de {first} a {last}"}
  emissions_tco2e: {en: "Emissions, {first} to {last}", es: "Emisiones de {first} a {last}"}
  generation_tco2e: {en: "Methane generated, {first} to {last}", es: "Metano generado de {first} a {last}"}
  peak: {en: "Peak generation, in {year}", es: "Generación máxima, en {year}"}
  efficiency: {en: Estimated collection efficiency, es: Eficiencia de captura estimada}
  capacity: {en: "Largest power plant, in {year}", es: "Capacidad eléctrica máxima, en {year}"}
section:
  basis: {en: Basis of the forecast, es: Bases de la proyección}
  years: {en: Year by year, es: Año por año}
  equations: {en: Equations, es: Ecuaciones}
  constants: {en: Constants, es: Constantes}
  readings: {en: Readings of the sources, es: Interpretaciones de las fuentes}
chart:
  gas: {en: Landfill gas at 50 % methane, es: Biogás al 50 % de metano}
  methane: {en: Methane by year, es: Metano por año}
table:
  methane: {en: Methane and emissions, es: Metano y emisiones}
  generation: {en: Disposal and generation, es: Disposición y generación}
  recovery: {en: Recovery and reductions, es: Recuperación y reducciones}
  classes: {en: Decay classes, es: Categorías de degradación}
  efficiency: {en: Collection efficiency from the site questions, es: Eficiencia de captura según las condiciones del sitio}
  answers: {en: Values given, es: Datos aportados}
heading:
  class: {en: Decay, es: Degradación}
  share: {en: Share, es: Fracción}
  k: {en: k, es: k}
  l0: {en: L0, es: L0}
  mcf: {en: MCF, es: MCF}
  fire: {en: Fire factor, es: Factor de incendios}
  step: {en: Step, es: Paso}
  factor: {en: Factor, es: Factor}
  running: {en: Efficiency, es: Eficiencia}
  field: {en: Item, es: Dato}
  value: {en: Value, es: Valor}
  unit: {en: Unit, es: Unidad}
class:
  "1": {en: 1. Very fast, es: 1. Muy rápida}
  "2": {en: 2. Moderately fast, es: 2. Moderadamente rápida}
  "3": {en: 3. Moderately slow, es: 3. Moderadamente lenta}
  "4": {en: 4. Very slow, es: 4. Muy lenta}
step:
  management: {en: Site management, es: Manejo del sitio}
  depth: {en: Depth of the waste, es: Profundidad de los residuos}
  coverage: {en: Area that the wells cover, es: Área que cubren los pozos}
  cover: {en: Cover, es: Cubierta}
  lined: {en: Bottom liner, es: Recubrimiento inferior}
  compacted: {en: Compaction, es: Compactación}
  focused_tipping: {en: Tipping area, es: Área de disposición}
  leachate: {en: Leachate, es: Lixiviados}
  rounded: {en: "Estimate, in whole percent", es: "Estimación, en porcentaje entero"}

notice:
  composition_short:
    en: The waste shares add up to {percent} %. The rest is taken to yield no gas.
    es: Las fracciones de residuos suman {percent} %. Se supone que el resto no genera biogás.
  history_holes:
    en: No waste is listed for {years}, and none is counted. Write 0 to confirm it.
    es: No se indican residuos para {years} y no se cuenta ninguno. Escriba 0 para confirmarlo.
  part_year:
    en: The methane and tCO2e of {year} are those of its {days} days within the period. Its waste and flows are the whole year's.
    es: El metano y las tCO2e de {year} son los de sus {days} días dentro del periodo. Sus residuos y flujos son los del año completo.
  large_intake:
    en: "{tonnes} t in {year} is as much waste as only the largest cities have. Check that it is in tonnes."
    es: "{tonnes} t en {year} son tantos residuos como solo tienen las mayores ciudades. Revise que estén en toneladas."
  intake_leaps:
    en: The waste of {high} is {times} times that of {low}. Compare both with the weighbridge records.
    es: Los residuos de {high} son {times} veces los de {low}. Coteje ambos con los registros de báscula.
  in_place_differs:
    en: The yearly tonnages come to {summed} t by the end of {year}, but {stated} t are said to be in place.
    es: Las toneladas anuales suman {summed} t al final de {year}, pero se declaran {stated} t en el sitio.
  measured_above_generation:
    en: >-
      More gas was measured in {years} than the model generates. No efficiency is taken above 100 %;
      check the meters and the waste history.
    es: >-
      En {years} se midió más biogás del que genera el modelo. Ninguna eficiencia se toma por encima
      del 100 %; revise los medidores y el historial de residuos.
  fitted:
    en: "The collection efficiency is fitted to the measured recovery: {percent} % from {year}."
    es: "La eficiencia de captura se ajustó a la recuperación medida: {percent} % desde {year}."
  no_collection:
    en: The file describes no gas collection, so recovery is not forecast.
    es: El archivo no describe un sistema de captura, por lo que no se proyecta la recuperación.
  gross_reductions:
    en: The reductions count all methane recovered above the baseline, without project emissions or displaced power.
    es: Las reducciones cuentan todo el metano recuperado por encima de la línea base, sin emisiones del proyecto ni electricidad desplazada.

no_model:
  cause: {en: The file names no model., es: El archivo no indica un modelo.}
  remedy: {en: "Give one of: {known}.", es: "Indique uno de estos: {known}."}
is_a_dossier:
  cause: {en: "This is a dossier, not a forecast file.", es: "Este es un expediente, no un archivo de proyección."}
  remedy:
    en: "Use dictamen check, or start a forecast with dictamen init and one of: {known}."
    es: "Use dictamen check, o inicie una proyección con dictamen init y uno de estos modelos: {known}."
needed:
  cause: {en: The forecast cannot be computed without this., es: La proyección no se puede calcular sin este dato.}
  remedy: {en: Give its value., es: Indique su valor.}
not_a_span:
  cause: {en: This is not a first and a last year., es: Esto no es un primer y un último año.}
  remedy: {en: "Give two years in order, as in [2006, 2045].", es: "Indique dos años en orden, como [2006, 2045]."}
too_many_years:
  cause: {en: "This spans {count} years.", es: "Esto abarca {count} años."}
  remedy: {en: "Forecast at most {most}.", es: "Proyecte {most} como máximo."}
shares_above_whole:
  cause: {en: "These shares add up to {percent} %.", es: "Estas fracciones suman {percent} %."}
  remedy: {en: Correct them so that they do not exceed 100 %., es: Corríjalas para que no superen el 100 %.}
before:
  cause: {en: "This year is before {other}, {year}.", es: "Este año es anterior a {other}, {year}."}
  remedy: {en: Correct one of the two., es: Corrija uno de los dos.}
closed:
  cause:
    en: The site is open only from {first} to {last}.
    es: El sitio solo está abierto de {first} a {last}.
  remedy:
    en: Correct this year, or the opening or closure year.
    es: Corrija este año, o el de apertura o clausura.
impossible_intake:
  cause:
    en: The {tonnes} t of {year} are more than any landfill receives, or hundreds of times this site's other years.
    es: Las {tonnes} t de {year} superan lo que recibe cualquier relleno, o son cientos de veces los demás años de este sitio.
  remedy:
    en: Give the tonnes received in each year, not kilograms and not the total in place.
    es: Indique las toneladas recibidas en cada año, no kilogramos ni el total acumulado.
too_little_in_place:
  cause:
    en: The {tonnes} t in place are less than the {recent} t of the most recent year alone.
    es: Las {tonnes} t en el sitio son menos que las {recent} t del año más reciente por sí solo.
  remedy:
    en: Give all the waste in place at the end of that year.
    es: Indique todos los residuos que había en el sitio al final de ese año.
climate_differs:
  cause:
    en: With {rain} mm a year the climate is {climate}.
    es: Con {rain} mm al año el clima es {climate}.
  remedy:
    en: Correct the climate or the precipitation, or give only one.
    es: Corrija el clima o la precipitación, o indique solo uno.
no_composition:
  cause:
    en: The model's manual prints no waste composition for "{value}", only for {known}.
    es: El manual del modelo no incluye la caracterización de residuos de «{value}», solo las de {known}.
  remedy:
    en: Give the site's own in landfill.composition.
    es: Indique la del sitio en landfill.composition.
zero_measured:
  cause:
    en: A measured recovery of 0 would set the efficiency to 0 from this year on.
    es: Una recuperación medida de 0 fijaría la eficiencia en 0 a partir de este año.
  remedy:
    en: Leave out a year without data. If nothing was collected, give 0 in efficiency_by_year.
    es: Omita el año sin datos. Si no se captó nada, indique 0 en efficiency_by_year.
no_gas_yet:
  cause:
    en: Gas is measured in a year in which the model generates none.
    es: Hay biogás medido en un año en que el modelo no genera nada.
  remedy:
    en: Check the year and the waste history. Waste yields gas from the year after its deposit.
    es: Revise el año y el historial de residuos. Los residuos generan biogás desde el año siguiente a su depósito.
