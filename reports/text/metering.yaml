# Why a dossier's devices or instruments cannot be used.
not_a_range:
  cause:
    en: A range is two numbers, the low end first.
    es: Un rango son dos números, primero el mínimo.
  remedy:
    en: Write it as [600, 1100].
    es: Escríbalo como [600, 1100].
unknown_device:
  cause:
    en: No device, line or header has the id "{value}".
    es: Ningún dispositivo, línea o cabezal tiene el identificador «{value}».
  remedy:
    en: "Use one of these: {known}."
    es: "Use uno de estos: {known}."
id_taken:
  cause:
    en: The id "{value}" already names a device, a line or the header.
    es: El identificador «{value}» ya designa un dispositivo, una línea o el cabezal.
  remedy:
    en: Give each its own id, since instruments and exclusions name them by it.
    es: Dé a cada uno su propio identificador, pues con él los citan los instrumentos y las exclusiones.
fed_twice:
  cause:
    en: The line "{line}" already feeds "{value}".
    es: La línea «{line}» ya alimenta a «{value}».
  remedy:
    en: Name each device once, under the line whose meter measures its gas.
    es: Nombre cada dispositivo una sola vez, en la línea cuyo medidor mide su biogás.
metered_twice:
  cause:
    en: The gas of "{value}" is measured on the line "{line}", and again in its own log.
    es: El biogás de «{value}» se mide en la línea «{line}» y otra vez en su propio registro.
  remedy:
    en: Map flow and methane in the line's logs only. If the device has its own flow meter, take it out of the line's feeds.
    es: Asigne el flujo y el metano solo en los registros de la línea. Si el dispositivo tiene medidor de flujo propio, quítelo de feeds.
not_a_moment:
  cause:
    en: '"{value}" is not a date and time on the site''s clock.'
    es: «{value}» no es una fecha y hora del reloj del sitio.
  remedy:
    en: Write it as 2011-03-21 09:00, without a time zone.
    es: Escríbala como 2011-03-21 09:00, sin zona horaria.
empty_exclusion:
  cause:
    en: The span does not end after it starts.
    es: El lapso no termina después de su inicio.
  remedy:
    en: The end is not included. To exclude a whole day, end on the day after it.
    es: El fin no se incluye. Para excluir un día entero, termine en el día siguiente.
