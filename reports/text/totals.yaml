# Faults in reported totals that keep them from being read.
not_a_period:
  cause: {en: '"{value}" is not a day, a month or a year.', es: '"{value}" no es un día, un mes ni un año.'}
  remedy:
    en: Write it as 2021-03-14, Mar 2021 or 2021, or give the first and last day.
    es: Escríbalo como 2021-03-14, mar 2021 o 2021, o indique el primer y el último día.
not_in_period:
  cause: {en: '{day} is not in "{value}".', es: '{day} no cae en "{value}".'}
  remedy: {en: Correct the one that is wrong., es: Corrija el dato equivocado.}
overlap:
  cause:
    en: Two rows of totals both cover {day}, so its gas would count twice. The other is {other}.
    es: Dos filas de totales abarcan el {day}, así que su biogás contaría dos veces. La otra es {other}.
  remedy:
    en: Leave out subtotals and repeated rows. A row includes its last day, so the next starts the day after.
    es: Omita los subtotales y las filas repetidas. Una fila incluye su último día, así que la siguiente empieza al día siguiente.
of_a_fed_device:
  cause:
    en: '"{value}" has totals, but its gas is measured on the line "{line}".'
    es: '"{value}" tiene totales, pero su biogás se mide en la línea "{line}".'
  remedy:
    en: Give the totals on the line. If the device has its own flow meter, take it out of the line's feeds.
    es: Indique los totales en la línea. Si el dispositivo tiene medidor de flujo propio, quítelo de feeds.
no_column:
  cause:
    en: "No column is recognised as {column}. The headings are: {known}."
    es: "No se reconoce ninguna columna como {column}. Los encabezados son: {known}."
  remedy:
    en: Give its heading under totals_table.columns.{key}.
    es: Indique su encabezado en totals_table.columns.{key}.
several_columns:
  cause:
    en: "Several columns could be {column}: {known}."
    es: "Varias columnas podrían ser {column}: {known}."
  remedy:
    en: Give the heading of this line's under totals_table.columns.{key}.
    es: Indique el encabezado que corresponde a esta línea en totals_table.columns.{key}.
several_sheets:
  cause: {en: "Several sheets could hold the totals: {known}.", es: "Varias hojas podrían contener los totales: {known}."}
  remedy: {en: "Name this line's under totals_table.sheet, or several with a glob such as 20*.", es: "Indique la de esta línea en totals_table.sheet, o varias con un patrón como 20*."}
no_unit:
  cause:
    en: 'The heading "{heading}" gives none of these units: {known}.'
    es: 'El encabezado "{heading}" no indica ninguna de estas unidades: {known}.'
  remedy:
    en: State the unit under totals_table.columns.{key}.unit. Gas at actual conditions, rates and multiples cannot be used.
    es: Indique la unidad en totals_table.columns.{key}.unit. No sirven el gas en condiciones reales, los caudales ni los múltiplos.
other_unit:
  cause: {en: "The heading says {stated}, but the dossier says {unit}.", es: "El encabezado dice {stated}, pero el expediente dice {unit}."}
  remedy: {en: Give the unit that the sheet uses., es: Indique la unidad que usa la hoja.}
cumulative:
  cause:
    en: The column holds a running total, so each row would count those above it again.
    es: La columna es un acumulado, y cada fila volvería a contar las anteriores.
  remedy:
    en: Name the column of each row's own amount under totals_table.columns.{key}.
    es: Indique en totals_table.columns.{key} la columna con la cantidad propia de cada fila.
no_year:
  cause:
    en: '"{value}" has no year, and neither the name of the sheet nor its title settles one.'
    es: '"{value}" no tiene año, y ni el nombre de la hoja ni su título lo determinan.'
  remedy:
    en: Write the year beside each month, or add a column headed "Year".
    es: Escriba el año junto a cada mes, o agregue una columna con el encabezado "Año".
not_a_share:
  cause:
    en: The column mixes fractions and percentages, or holds a share above 100 %, as {value}.
    es: La columna mezcla fracciones y porcentajes, o contiene una proporción mayor que 100 %, como {value}.
  remedy: {en: Write every row in the same way., es: Escriba todas las filas de la misma forma.}
