# Why a log or table cannot be read, and what to do about it.
too_large:
  cause:
    en: The file is larger than {limit} MiB.
    es: El archivo supera los {limit} MiB.
  remedy:
    en: Split it, or export only the columns and dates needed.
    es: Divídalo o exporte solo las columnas y fechas necesarias.
too_many_rows:
  cause:
    en: There are more than {limit} rows.
    es: Hay más de {limit} filas.
  remedy:
    en: Keep only the rows of this period.
    es: Conserve solo las filas de este periodo.
too_many_columns:
  cause:
    en: There are more than {limit} columns.
    es: Hay más de {limit} columnas.
  remedy: &fewer_columns
    en: Export only the columns that are needed.
    es: Exporte solo las columnas necesarias.
too_many_cells:
  cause:
    en: There are more than {limit} cells.
    es: Hay más de {limit} celdas.
  remedy: *fewer_columns
too_many_intervals:
  cause:
    en: At the log's step this period has {count} intervals, and the limit is {limit}.
    es: Con el paso del registro este periodo tiene {count} intervalos, y el límite es {limit}.
  remedy:
    en: Check the period's dates, or report a shorter one.
    es: Revise las fechas del periodo o reporte uno más corto.
workbook_too_large:
  cause:
    en: Unpacked, the workbook would take more than {limit} MiB.
    es: Descomprimido, el libro ocuparía más de {limit} MiB.
  remedy:
    en: Delete stray cells far from the table, or save the sheet as CSV.
    es: Borre las celdas sueltas alejadas de la tabla o guarde la hoja como CSV.
not_a_table:
  cause:
    en: This is not a table in UTF-8, UTF-16 or Windows-1252 text, nor a workbook.
    es: No es una tabla de texto en UTF-8, UTF-16 o Windows-1252, ni un libro de Excel.
  remedy:
    en: Export it again as CSV or xlsx.
    es: Vuelva a exportarlo como CSV o xlsx.
not_a_workbook:
  cause:
    en: The workbook is damaged, has a password or is not in xlsx, xls or ods format.
    es: El libro está dañado, tiene contraseña o no está en formato xlsx, xls ni ods.
  remedy:
    en: Open it and save it as xlsx or CSV, without a password.
    es: Ábralo y guárdelo como xlsx o CSV, sin contraseña.
sheet_too_large:
  cause:
    en: The sheet has more than {limit} cells, or too many columns.
    es: La hoja tiene más de {limit} celdas, o demasiadas columnas.
  remedy:
    en: Delete stray cells far from the table, or save the sheet as CSV.
    es: Borre las celdas sueltas alejadas de la tabla o guarde la hoja como CSV.
damaged_archive:
  cause:
    en: The archive is damaged, has a password or uses an unusual compression.
    es: El archivo comprimido está dañado, tiene contraseña o usa una compresión inusual.
  remedy:
    en: Unpack it and name its files, or pack it again as a plain zip.
    es: Descomprímalo e indique sus archivos, o vuelva a comprimirlo como zip simple.
archive_in_archive:
  cause:
    en: This is an archive within an archive.
    es: Este es un archivo comprimido dentro de otro.
  remedy:
    en: Unpack the outer one, and name its files.
    es: Descomprima el exterior e indique sus archivos.
tar_archive:
  cause:
    en: This is a tar archive, which is not read.
    es: Este es un archivo tar, que no se lee.
  remedy:
    en: Unpack it and name its files, or pack them as a zip.
    es: Descomprímalo e indique sus archivos, o comprímalos como zip.
too_many_members:
  cause:
    en: The archive holds more than {limit} files.
    es: El archivo comprimido contiene más de {limit} archivos.
  remedy:
    en: Pack only the files of this period.
    es: Comprima solo los archivos de este periodo.
no_such_sheet:
  cause:
    en: There is no sheet "{sheet}".
    es: No existe la hoja "{sheet}".
  remedy:
    en: 'Set "sheet" to one of: {known}.'
    es: 'Indique en "sheet" una de estas: {known}.'
several_sheets:
  cause:
    en: 'Several sheets have these columns: {known}.'
    es: 'Varias hojas tienen estas columnas: {known}.'
  remedy:
    en: Name the one to read in "sheet".
    es: Indique en "sheet" cuál debe leerse.
no_column:
  cause:
    en: There is no column "{heading}".
    es: No existe la columna "{heading}".
  remedy:
    en: 'Use one of the file''s headings: {known}.'
    es: 'Use uno de los encabezados del archivo: {known}.'
no_column_near:
  cause:
    en: There is no column "{heading}".
    es: No existe la columna "{heading}".
  remedy:
    en: 'Did you mean "{near}"? The headings are: {known}.'
    es: '¿Quiso decir "{near}"? Los encabezados son: {known}.'
shared_column:
  cause:
    en: The column "{heading}" is mapped as both {one} and {other}.
    es: La columna "{heading}" está asignada a la vez a {one} y a {other}.
  remedy:
    en: Give each its own column, or leave out the one that the log does not have.
    es: Asigne a cada uno su propia columna, u omita el que no esté en el registro.
repeated_column:
  cause:
    en: More than one column has the heading "{heading}".
    es: Hay más de una columna con el encabezado "{heading}".
  remedy:
    en: >-
      Give each column its own heading. If a table goes on beside itself, put the second part below
      the first, or on another sheet.
    es: >-
      Dé a cada columna un encabezado distinto. Si la tabla continúa a su lado, ponga la segunda
      parte debajo de la primera, o en otra hoja.
several_columns:
  cause:
    en: The name fits more than one column.
    es: El nombre corresponde a más de una columna.
  remedy:
    en: >-
      Use the whole heading of the one you mean: "{known}".
    es: >-
      Use el encabezado completo de la que corresponda: "{known}".
no_tag:
  cause:
    en: The table has a row for each tag, and none has the tag "{heading}".
    es: La tabla tiene una fila por variable, y ninguna es de "{heading}".
  remedy:
    en: >-
      Use one of its tags: {known}.
    es: >-
      Use una de sus variables: {known}.
other_headings:
  cause:
    en: From this row the table has other headings or units.
    es: Desde esta fila la tabla tiene otros encabezados o unidades.
  remedy:
    en: Make them the same as above, or move these rows to a file of their own.
    es: Iguálelos a los de arriba, o pase estas filas a un archivo propio.
other_unit:
  cause:
    en: The file gives "{heading}" in {stated}, but the dossier declares {declared}.
    es: El archivo da "{heading}" en {stated}, pero el expediente declara {declared}.
  remedy:
    en: >-
      Correct the unit; files in different units go in logs of their own. If the file's label is the
      wrong one, copy it into the column's "file_unit".
    es: >-
      Corrija la unidad; los archivos con unidades distintas van en registros separados. Si el error
      está en el rótulo del archivo, cópielo en "file_unit" de la columna.
unaligned:
  cause:
    en: >-
      Spaces part the {columns} columns, and this row has another number of cells, so which is which
      cannot be told.
    es: >-
      Las {columns} columnas se separan con espacios y esta fila tiene otro número de celdas, por lo
      que no se sabe cuál es cuál.
  remedy:
    en: Write NaN in each empty cell, or export the file with commas or tabs.
    es: Escriba NaN en cada celda vacía, o exporte el archivo con comas o tabuladores.
other_separator:
  cause:
    en: This row of readings is all in one cell, or has another separator than the headings.
    es: Esta fila de lecturas está toda en una celda, o usa otro separador que los encabezados.
  remedy:
    en: Repeat the headings above it in its own form, or save such rows as a file of their own.
    es: Repita sobre ella los encabezados en su misma forma, o guarde esas filas en un archivo propio.
extra_cells:
  cause:
    en: This row has more cells than the {columns} headings.
    es: Esta fila tiene más celdas que los {columns} encabezados.
  remedy:
    en: If its numbers have commas, put them in quotes or save the file with semicolons; otherwise
      mend the row or add the heading.
    es: Si sus números llevan comas, póngalos entre comillas o guarde el archivo con punto y coma;
      si no, corrija la fila o agregue el encabezado.
open_quote:
  cause:
    en: A quotation mark opens a cell here and takes in the rows below.
    es: Unas comillas abren aquí una celda que abarca las filas siguientes.
  remedy:
    en: Close or remove it.
    es: Ciérrelas o quítelas.
no_rows:
  cause:
    en: There are no rows of data.
    es: No hay filas de datos.
  remedy:
    en: Name files that have a row of headings and data below it.
    es: Indique archivos con una fila de encabezados y datos debajo.
no_rows_of_device:
  cause:
    en: No row of the files has this value.
    es: Ninguna fila de los archivos tiene este valor.
  remedy:
    en: Write the device's name as the files do.
    es: Escriba el nombre del dispositivo como aparece en los archivos.
not_a_stamp:
  cause:
    en: '"{value}" is not a date and time, and its row has readings.'
    es: '"{value}" no es una fecha y hora, y su fila tiene lecturas.'
  remedy:
    en: Write it like 2024-03-31 14:15. If date and time are in two columns, map both "date" and "time".
    es: Escríbala como 2024-03-31 14:15. Si la fecha y la hora están en dos columnas, asigne "date"
      y "time".
no_stamp:
  cause:
    en: This row has readings but no date and time.
    es: Esta fila tiene lecturas, pero no fecha ni hora.
  remedy:
    en: Give its time; or, if it is a total, write "Total" in its place.
    es: Indique su fecha y hora o, si es un total, escriba "Total" en su lugar.
own_time:
  cause:
    en: The column "{heading}" gives its readings another time than the column mapped as "time".
    es: La columna "{heading}" da a sus lecturas otra hora que la columna asignada como "time".
  remedy:
    en: List the file in "logs" once for each column of times, with the readings that belong to it.
    es: Incluya el archivo en "logs" una vez por cada columna de horas, con las lecturas que le corresponden.
no_date:
  cause:
    en: >-
      This row has a time of day, but neither it, a row above, a title nor the name of its sheet or
      file gives the date.
    es: >-
      Esta fila tiene hora, pero ni ella, ni una fila anterior, ni un título, ni el nombre de su
      hoja o archivo dan la fecha.
  remedy:
    en: Map the column of dates as "date", or write the date above the table.
    es: Asigne la columna de fechas como "date", o escriba la fecha sobre la tabla.
several_days:
  cause:
    en: >-
      The rows have only times of day, and their titles and sheet name different dates: {known}.
    es: >-
      Las filas solo tienen hora, y sus títulos y su hoja dan fechas distintas: {known}.
  remedy:
    en: Correct the wrong one, or write the date in the first row.
    es: Corrija la errónea, o escriba la fecha en la primera fila.
swapped_dates:
  cause:
    en: >-
      Day and month look swapped: this date reads as {read}, but the other dates suggest {meant}.
      Excel does this to days 1 to 12 of a file written for another language.
    es: >-
      El día y el mes parecen intercambiados: esta fecha se lee como {read}, pero las demás sugieren
      {meant}. Excel hace esto con los días 1 a 12 de un archivo escrito para otro idioma.
  remedy:
    en: Use the original file, or write these dates like 2024-03-31.
    es: Use el archivo original, o escriba estas fechas como 2024-03-31.
ambiguous_dates:
  cause:
    en: '"{value}" may be {first} or {second}, and the other dates do not settle it.'
    es: '"{value}" puede ser {first} o {second}, y las demás fechas no lo aclaran.'
  remedy:
    en: Set "date_order" to dmy (day first), mdy (month first) or ymd (year first).
    es: Indique en "date_order" dmy (día primero), mdy (mes primero) o ymd (año primero).
date_out_of_order:
  cause:
    en: '"{value}" is not a date in the order of day and month that applies to this file.'
    es: '"{value}" no es una fecha con el orden de día y mes que corresponde a este archivo.'
  remedy:
    en: Check "date_order", and write all of the file's dates in one order.
    es: Revise "date_order" y escriba todas las fechas del archivo en un mismo orden.
ambiguous_number:
  cause:
    en: '"{value}" may have three decimals or a thousands separator, and the other numbers do not
      settle it.'
    es: '"{value}" puede tener tres decimales o un separador de miles, y los demás números no lo aclaran.'
  remedy:
    en: Set "decimal" to comma or point.
    es: Indique en "decimal" comma (coma) o point (punto).
no_numbers:
  cause:
    en: The column "{heading}" holds no number; here it has "{value}".
    es: La columna "{heading}" no contiene ningún número; aquí dice "{value}".
  remedy:
    en: Map the column that has the readings.
    es: Asigne la columna que tiene las lecturas.
no_states:
  cause:
    en: The column "{heading}" holds no yes or no; here it has "{value}".
    es: La columna "{heading}" no contiene ningún sí o no; aquí dice "{value}".
  remedy:
    en: Map a column of 1 and 0, yes and no, or on and off.
    es: Asigne una columna de 1 y 0, sí y no, o encendido y apagado.
not_flags:
  cause:
    en: The column "{heading}" is mapped as yes or no, but holds the number {value}.
    es: La columna "{heading}" está asignada como sí o no, pero contiene el número {value}.
  remedy:
    en: >-
      Map an output in kW as "power" and hours as "hours_run". If the number is a code for no
      reading, list it in "missing_values".
    es: >-
      Asigne una potencia en kW como "power" y unas horas como "hours_run". Si el número es un
      código de falta de lectura, inclúyalo en "missing_values".
no_step:
  cause:
    en: The log has too few rows, or rows more than a day apart, so its step cannot be found.
    es: El registro tiene muy pocas filas, o filas separadas por más de un día, y no se puede obtener
      su paso.
  remedy:
    en: Give the minutes that each row covers, up to 1440.
    es: Indique los minutos que cubre cada fila, hasta 1440.
step_too_long:
  cause:
    en: The step is given as {declared} min, but the rows are {found} min apart.
    es: El paso indicado es de {declared} min, pero las filas distan {found} min entre sí.
  remedy:
    en: Correct it or leave it out.
    es: Corríjalo u omítalo.
looks_cumulative:
  cause:
    en: These volumes keep rising, as a totaliser's do, but would be read as the volume of each interval.
    es: Estos volúmenes no dejan de subir, como los de un totalizador, pero se leerían como el volumen
      de cada intervalo.
  remedy:
    en: Set "cumulative" to true for a totaliser, or to false for volumes per interval.
    es: Indique en "cumulative" true si es un totalizador, o false si son volúmenes por intervalo.
hours_beyond_row:
  cause:
    en: Most of these hours are longer than the time that their row covers.
    es: La mayoría de estas horas supera el tiempo que cubre su fila.
  remedy:
    en: Set "cumulative" to true for an hour meter, or "unit" to min or s.
    es: Indique true en "cumulative" si es un horómetro, o min o s en "unit".
cumulative_rate:
  cause:
    en: A totaliser counts a volume, and {unit} is a rate.
    es: Un totalizador cuenta un volumen, y {unit} es un caudal.
  remedy:
    en: Use a unit such as Nm3, or leave "cumulative" out.
    es: Use una unidad como Nm3 u omita "cumulative".
reference_not_standard:
  cause:
    en: Only a standard volume has a reference temperature, and {unit} is not one.
    es: Solo un volumen estándar tiene temperatura de referencia, y {unit} no lo es.
  remedy:
    en: Use a unit in Sm3 or scf, or leave the temperature out.
    es: Use una unidad en Sm3 o scf, u omita la temperatura.
unknown_timezone:
  cause:
    en: '"{value}" is not a time zone.'
    es: '"{value}" no es una zona horaria.'
  remedy:
    en: Use its IANA name, such as {near}.
    es: Use su nombre IANA, como {near}.

# The table of what became of each row.
account:
  title:
    en: What became of each log's rows
    es: Destino de las filas de cada registro
  log:
    en: Log
    es: Registro
  item:
    en: Rows
    es: Filas
  count:
    en: Number
    es: Cantidad
  where:
    en: File and lines
    es: Archivo y líneas
  rows:
    en: Data rows read
    es: Filas de datos leídas
  used:
    en: Used, at a step of {minutes} min
    es: Utilizadas, con paso de {minutes} min
  other_devices:
    en: Of other devices or tags
    es: De otros dispositivos o variables
  empty:
    en: With a time and no reading
    es: Con hora y sin lecturas
  outside_period:
    en: Outside the period
    es: Fuera del periodo
  duplicates:
    en: Identical to another, counted once
    es: Idénticas a otra, contadas una vez
  merged:
    en: Set aside for contradicting an earlier one
    es: Apartadas por contradecir a una anterior
  nonexistent:
    en: In the hour that daylight saving skips
    es: En la hora que omite el horario de verano
  conflicts:
    en: With the same time and different readings
    es: Con la misma hora y lecturas distintas
  absent:
    en: Intervals without a row
    es: Intervalos sin fila
  resets:
    en: Totaliser resets
    es: Reinicios del totalizador
  skipped:
    en: Titles, units, totals and sheets without the columns
    es: Títulos, unidades, totales y hojas sin las columnas
  missing:
    en: '{column}: no reading'
    es: '{column}: sin lectura'
  impossible:
    en: '{column}: impossible value'
    es: '{column}: valor imposible'
