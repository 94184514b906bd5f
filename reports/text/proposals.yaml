# What `init --log` and the page say about the mappings that they propose.
stamp:
  en: The time of each row is read from {headings}.
  es: La fecha y hora de cada fila se leen de {headings}.
mapped:
  en: '{column} is read from "{heading}".'
  es: '{column} se lee de "{heading}".'
mapped_with_unit:
  en: '{column} is read from "{heading}", in {unit} as the file says.'
  es: '{column} se lee de "{heading}", en {unit}, como indica el archivo.'
no_unit:
  en: '{column} is read from "{heading}", but the file gives no unit. Add its "unit": {units}.'
  es: '{column} se lee de "{heading}", pero el archivo no indica la unidad. Agregue su "unit": {units}.'
others:
  en: '{column} could also be in {headings}.'
  es: '{column} también podría estar en {headings}.'
not_found:
  en: No column looks like {column}. If there is one, add it as "{key}".
  es: Ninguna columna parece ser {column}. Si existe, agréguela como "{key}".
no_operation:
  en: No column shows that the device was operating. If there is one, add it as "flare_temperature",
    "flame", "running", "power" or "hours_run".
  es: Ninguna columna muestra que el dispositivo operaba. Si existe, agréguela como "flare_temperature",
    "flame", "running", "power" o "hours_run".
actual_flow:
  en: A flow in {unit} needs the gas temperature and pressure. If the meter already corrects to
    0 °C and 1 atm, use a unit in Nm3.
  es: Un flujo en {unit} necesita la temperatura y la presión del gas. Si el medidor ya corrige
    a 0 °C y 1 atm, use una unidad en Nm3.
volume:
  en: '"{heading}" is a volume. Set "cumulative" to true for a totaliser, or to false for the volume
    of each interval.'
  es: '"{heading}" es un volumen. Indique en "cumulative" true si es un totalizador, o false si
    es el volumen de cada intervalo.'
pressure:
  en: A gauge pressure needs a unit ending in g, such as kPag, and "atmospheric_pressure_kpa".
  es: Una presión manométrica necesita una unidad terminada en g, como kPag, y "atmospheric_pressure_kpa".
shared:
  en: If several devices share this file, keep the rows of one with "where" on "{heading}".
  es: Si varios dispositivos comparten este archivo, conserve las filas de uno con "where" sobre
    "{heading}".
stamp_meaning:
  en: A row is taken to cover the interval that starts at its time. Set "stamp" to end if it is
    the one that ends then, and "timezone" if the clock follows daylight saving.
  es: Se supone que cada fila cubre el intervalo que empieza a su hora. Indique end en "stamp" si
    es el que termina a esa hora, y "timezone" si el reloj sigue el horario de verano.
date_order:
  en: '"{value}" may be {first} or {second}. Unless the period settles it, set "date_order" to dmy,
    mdy or ymd.'
  es: '"{value}" puede ser {first} o {second}. Si el periodo no lo aclara, indique dmy, mdy o ymd
    en "date_order".'
extreme:
  en: '"{heading}" seems to hold the highest or lowest value of each row. The figures need the mean.'
  es: '"{heading}" parece contener el valor máximo o mínimo de cada fila. El cálculo necesita la media.'
lel:
  en: '"{heading}" is in {unit}, of the lower explosive limit: 100 of it is about 5 % methane. That is a leak detector, not the gas analyser.'
  es: '"{heading}" está en {unit}, del límite inferior de explosividad: 100 equivale a cerca de 5 % de metano. Es un detector de fugas, no el analizador del biogás.'
foreign:
  en: '"{heading}" is in {unit}, which is no unit of that reading.'
  es: '"{heading}" está en {unit}, que no es una unidad de esa lectura.'
quality:
  en: "Readings that the quality column calls bad count as missing: {headings}."
  es: "Las lecturas que la columna de calidad da por malas cuentan como faltantes: {headings}."
utc:
  en: The times in "{heading}" are in UTC. Set "timezone" to the site's, as America/Mexico_City, so that days begin at its midnight.
  es: Las horas de "{heading}" están en UTC. Indique en "timezone" la del sitio, como America/Mexico_City, para que los días empiecen a su medianoche.

confirm:
  device:
    en: 'Confirm the mapping proposed for {file}, and give the type of the device "{id}":'
    es: 'Confirme las columnas propuestas para {file} e indique el tipo del dispositivo "{id}":'
  line:
    en: 'Confirm the mapping proposed for {file}, as the meter of the line "{id}":'
    es: 'Confirme las columnas propuestas para {file}, como medidor de la línea "{id}":'
  header:
    en: 'Confirm the mapping proposed for {file}, as the header "{id}":'
    es: 'Confirme las columnas propuestas para {file}, como el cabezal "{id}":'
whole: {en: "About the plant as a whole:", es: "Sobre la planta en conjunto:"}
feeds:
  en: The line "{id}" is taken to feed {devices}, which log no flow of their own. Give each its capacity.
  es: Se supone que la línea "{id}" alimenta a {devices}, que no registran flujo propio. Indique la capacidad de cada uno.
no_feeds:
  en: The logs do not show which devices the line "{id}" feeds. List them in its "feeds".
  es: Los registros no muestran qué dispositivos alimenta la línea "{id}". Indíquelos en su "feeds".
no_flow:
  en: No column looks like the gas flow of "{id}". Add it as "flow", or list the device among those that a line feeds.
  es: Ninguna columna parece ser el flujo de gas de "{id}". Agréguela como "flow", o incluya el dispositivo entre los que alimenta una línea.
no_methane:
  en: No column looks like the methane of "{id}". Add it as "methane", there or at the header.
  es: Ninguna columna parece ser el metano de "{id}". Agréguela como "methane", ahí o en el cabezal.
no_sign:
  en: No column shows that "{id}" was operating. If there is one, add it as "flare_temperature", "flame", "running", "power" or "hours_run".
  es: Ninguna columna muestra que "{id}" operaba. Si existe, agréguela como "flare_temperature", "flame", "running", "power" o "hours_run".
