# Faults in the containers of a halocarbon dossier.
species_twice:
  cause:
    en: '"{first}" and "{second}" are the same substance.'
    es: '«{first}» y «{second}» son la misma sustancia.'
  remedy:
    en: Name it once, with its whole mass fraction.
    es: Indíquela una sola vez, con toda su fracción en masa.
vapor_denser:
  cause:
    en: The vapour density, {vapor} kg/L, is not below the liquid density, {liquid} kg/L.
    es: La densidad del vapor, {vapor} kg/L, no es menor que la del líquido, {liquid} kg/L.
  remedy:
    en: Check that the two are not swapped and that both are in kg/L.
    es: Compruebe que no estén intercambiadas y que ambas estén en kg/L.
percent_or_fraction:
  cause:
    en: The heading says %, but no value is above 1, so they could be percentages or fractions.
    es: El encabezado dice %, pero ningún valor supera 1, así que podrían ser porcentajes o fracciones.
  remedy:
    en: Take the % out of the heading, and give fractions (0.005) or put the sign in each cell (0.5 %).
    es: Quite el % del encabezado e indique fracciones (0.005) o ponga el signo en cada celda (0.5 %).
not_by_mass:
  cause:
    en: This column gives its species by moles or by volume, and the protocol needs it by mass.
    es: Esta columna da su especie en moles o en volumen, y el protocolo la necesita en masa.
  remedy:
    en: Ask the laboratory for the composition by mass.
    es: Pida al laboratorio la composición en masa.
wrong_unit:
  cause:
    en: '"{unit}" is not a unit of what this column holds.'
    es: «{unit}» no es una unidad de lo que contiene esta columna.
  remedy:
    en: Check that the value is in its column, and correct the unit.
    es: Compruebe que el valor esté en su columna y corrija la unidad.
