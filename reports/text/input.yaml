# Why a document cannot be used, and what to do about it.
no_such_file:
  cause:
    en: There is no such file.
    es: No existe el archivo.
  remedy:
    en: Check the path.
    es: Revise la ruta.
not_a_file:
  cause:
    en: This is not an ordinary file.
    es: No es un archivo ordinario.
  remedy:
    en: Name a JSON or YAML file.
    es: Indique un archivo JSON o YAML.
unreadable:
  cause:
    en: The file cannot be read ({detail}).
    es: No se puede leer el archivo ({detail}).
  remedy:
    en: Check its permissions and close any program that holds it.
    es: Revise sus permisos y cierre el programa que lo tenga abierto.
too_large:
  cause:
    en: The file is larger than {limit} MiB.
    es: El archivo supera los {limit} MiB.
  remedy:
    en: Move long lists to a table, or split the file.
    es: Pase las listas largas a una tabla o divida el archivo.
not_text:
  cause:
    en: This is not text in UTF-8, UTF-16 or Windows-1252.
    es: No es texto en UTF-8, UTF-16 ni Windows-1252.
  remedy:
    en: Save the file as UTF-8 JSON or YAML.
    es: Guarde el archivo como JSON o YAML en UTF-8.
empty:
  cause:
    en: The file is empty.
    es: El archivo está vacío.
  remedy:
    en: Restore its content, or start one with "dictamen init".
    es: Recupere su contenido o cree uno con "dictamen init".
not_data:
  cause:
    en: The mapping cannot be written as JSON ({detail}).
    es: El diccionario no se puede escribir como JSON ({detail}).
  remedy:
    en: Use text or whole numbers as keys, and no circular references.
    es: Use texto o enteros como claves y evite referencias circulares.
json_syntax:
  cause:
    en: The JSON breaks at column {column} ({detail}).
    es: El JSON está mal formado en la columna {column} ({detail}).
  remedy:
    en: Look just before it for a missing or extra comma, quote or bracket; write a backslash twice.
    es: Busque justo antes una coma, comilla o llave de más o de menos; escriba doble cada barra invertida.
yaml_syntax:
  cause:
    en: The YAML breaks here ({detail}).
    es: El YAML está mal formado aquí ({detail}).
  remedy:
    en: Indent with spaces, and put quotes around text that holds a colon or a comma.
    es: Sangre con espacios y ponga entre comillas el texto que lleve dos puntos o comas.
several_documents:
  cause:
    en: The file holds more than one YAML document.
    es: El archivo contiene más de un documento YAML.
  remedy:
    en: Keep one document in each file.
    es: Deje un solo documento por archivo.
key_not_text:
  cause:
    en: A key here is not plain text.
    es: Aquí hay una clave que no es texto simple.
  remedy:
    en: Write the field's name before the colon.
    es: Escriba el nombre del campo antes de los dos puntos.
too_deep:
  cause:
    en: Values are nested more than {limit} levels deep.
    es: Hay más de {limit} niveles de anidación.
  remedy:
    en: Remove the extra brackets.
    es: Quite los corchetes o llaves de más.
too_many_aliases:
  cause:
    en: YAML aliases repeat more than {limit} values.
    es: Los alias de YAML repiten más de {limit} valores.
  remedy:
    en: Write the values out.
    es: Escriba los valores sin alias.
repeated_key:
  cause:
    en: This key was already given on line {first}.
    es: Esta clave ya aparece en la línea {first}.
  remedy:
    en: Keep the right one and delete the other.
    es: Conserve la correcta y borre la otra.
repeated_value:
  cause:
    en: '"{value}" appears twice.'
    es: '"{value}" aparece dos veces.'
  remedy:
    en: Give each entry its own, or delete the repeat.
    es: Dé a cada entrada un valor propio o borre la repetida.
required:
  cause:
    en: This field is required.
    es: Este campo es obligatorio.
  remedy:
    en: Add it.
    es: Agréguelo.
unknown_format:
  cause:
    en: Format {value} is not one this version reads.
    es: Esta versión no lee el formato {value}.
  remedy:
    en: Write {known}, or upgrade Dictamen if the file came from a later version.
    es: Escriba {known}, o actualice Dictamen si el archivo viene de una versión posterior.
unknown_key:
  cause:
    en: '"{value}" is not a field here.'
    es: '"{value}" no es un campo de esta sección.'
  remedy:
    en: 'Remove it, or use one of: {known}.'
    es: 'Quítelo o use uno de estos: {known}.'
unknown_key_near:
  cause:
    en: '"{value}" is not a field here.'
    es: '"{value}" no es un campo de esta sección.'
  remedy:
    en: Did you mean "{near}"?
    es: ¿Quiso decir "{near}"?
unknown_choice:
  cause:
    en: '"{value}" is not one of the choices.'
    es: '"{value}" no es una de las opciones.'
  remedy:
    en: 'Use one of: {known}.'
    es: 'Use una de estas: {known}.'
unknown_choice_near:
  cause:
    en: '"{value}" is not one of the choices.'
    es: '"{value}" no es una de las opciones.'
  remedy:
    en: 'Did you mean "{near}"? The choices are: {known}.'
    es: '¿Quiso decir "{near}"? Las opciones son: {known}.'
unknown_protocol:
  cause:
    en: '"{value}" is not a protocol that Dictamen knows.'
    es: '"{value}" no es un protocolo que Dictamen conozca.'
  remedy:
    en: 'Use one of: {known}.'
    es: 'Use uno de estos: {known}.'
unknown_protocol_near:
  cause:
    en: '"{value}" is not a protocol and version that Dictamen knows.'
    es: '"{value}" no es un protocolo con versión que Dictamen conozca.'
  remedy:
    en: 'Did you mean "{near}"? The protocols are: {known}.'
    es: '¿Quiso decir "{near}"? Los protocolos son: {known}.'
unknown_statement:
  cause:
    en: No rule asks for the statement "{value}".
    es: Ninguna regla pide la declaración "{value}".
  remedy:
    en: Remove it; "dictamen rules list" shows the statements of each protocol.
    es: Quítela; "dictamen rules list" muestra las declaraciones de cada protocolo.
unknown_statement_near:
  cause:
    en: No rule asks for the statement "{value}".
    es: Ninguna regla pide la declaración "{value}".
  remedy:
    en: Did you mean "{near}"?
    es: ¿Quiso decir "{near}"?
unknown_rule:
  cause:
    en: There is no rule "{value}".
    es: No existe la regla "{value}".
  remedy:
    en: '"dictamen rules list" shows them all.'
    es: '"dictamen rules list" las muestra todas.'
unknown_rule_near:
  cause:
    en: There is no rule "{value}".
    es: No existe la regla "{value}".
  remedy:
    en: Did you mean "{near}"?
    es: ¿Quiso decir "{near}"?
not_an_object:
  cause:
    en: A set of named fields is expected here.
    es: Aquí se espera un conjunto de campos con nombre.
  remedy:
    en: 'Write them between braces, each as "name": value.'
    es: 'Escríbalos entre llaves, cada uno como "nombre": valor.'
not_a_list:
  cause:
    en: A list is expected here.
    es: Aquí se espera una lista.
  remedy:
    en: Write it between square brackets; [] says there are none.
    es: Escríbala entre corchetes; [] indica que no hay elementos.
not_words:
  cause:
    en: Text is expected, not {value}.
    es: Se espera texto, no {value}.
  remedy:
    en: Write it between quotes.
    es: Escríbalo entre comillas.
not_a_number:
  cause:
    en: '"{value}" is not a number.'
    es: '"{value}" no es un número.'
  remedy:
    en: Write digits without a unit, such as 1234.5, or leave the field out if it is unknown.
    es: Escriba cifras sin unidad, como 1234.5, u omita el campo si se desconoce.
ambiguous_number:
  cause:
    en: '"{value}" is ambiguous: it could be {whole} or {decimal}.'
    es: '"{value}" es ambiguo: puede ser {whole} o {decimal}.'
  remedy:
    en: Write the one you mean.
    es: Escriba el que corresponda.
number_too_large:
  cause:
    en: The number is beyond {limit}.
    es: El número supera {limit}.
  remedy:
    en: Check its digits and unit.
    es: Revise sus cifras y su unidad.
not_whole:
  cause:
    en: '{value} is not a whole number.'
    es: '{value} no es un número entero.'
  remedy:
    en: Write it without decimals.
    es: Escríbalo sin decimales.
not_a_fraction:
  cause:
    en: '{value} is not a fraction from 0 to 1.'
    es: '{value} no es una fracción entre 0 y 1.'
  remedy:
    en: Write forty-five percent as 0.45 or "45 %".
    es: Escriba cuarenta y cinco por ciento como 0.45 o "45 %".
not_above:
  cause:
    en: '{value} must be above {limit}.'
    es: '{value} debe ser mayor que {limit}.'
  remedy:
    en: Check its sign and unit.
    es: Revise su signo y su unidad.
not_below:
  cause:
    en: '{value} must be below {limit}.'
    es: '{value} debe ser menor que {limit}.'
  remedy:
    en: Check its digits and unit.
    es: Revise sus cifras y su unidad.
below_minimum:
  cause:
    en: '{value} is below the minimum of {limit}.'
    es: '{value} es menor que el mínimo de {limit}.'
  remedy:
    en: Check its sign and unit.
    es: Revise su signo y su unidad.
above_maximum:
  cause:
    en: '{value} is above the maximum of {limit}.'
    es: '{value} supera el máximo de {limit}.'
  remedy:
    en: Check its unit; a percentage needs its sign, as in "12 %".
    es: Revise su unidad; un porcentaje lleva su signo, como "12 %".
too_few:
  cause:
    en: There must be at least {limit} here.
    es: Aquí debe haber al menos {limit}.
  remedy:
    en: Add what is missing, or leave the field out.
    es: Agregue lo que falta u omita el campo.
too_many:
  cause:
    en: There may be at most {limit} here.
    es: Aquí puede haber como máximo {limit}.
  remedy:
    en: Remove the extra ones.
    es: Quite los que sobran.
not_a_date:
  cause:
    en: '"{value}" is not a calendar date with a four-digit year.'
    es: '"{value}" no es una fecha con año de cuatro cifras.'
  remedy:
    en: Check the day and write the year in full. Year-month-day, such as 2008-06-25, always works.
    es: Revise el día y escriba el año completo. Siempre sirve la forma año-mes-día, como 2008-06-25.
ambiguous_date:
  cause:
    en: '"{value}" is ambiguous: it could be {first} or {second}.'
    es: '"{value}" es ambigua: puede ser {first} o {second}.'
  remedy:
    en: Write the one you mean as year-month-day.
    es: Escriba la que corresponda como año-mes-día.
year_out_of_range:
  cause:
    en: The year {value} is outside {first} to {last}.
    es: El año {value} queda fuera del intervalo de {first} a {last}.
  remedy:
    en: Write all four digits of the year.
    es: Escriba las cuatro cifras del año.
period_reversed:
  cause:
    en: The period ends on {end}, before it starts on {start}.
    es: El periodo termina el {end}, antes de su inicio el {start}.
  remedy:
    en: Correct one of the two dates.
    es: Corrija una de las dos fechas.
not_yes_or_no:
  cause:
    en: '"{value}" is neither yes nor no.'
    es: '"{value}" no es sí ni no.'
  remedy:
    en: Write true or false.
    es: Escriba true o false.
not_a_country:
  cause:
    en: '"{value}" is not a country.'
    es: '"{value}" no es un país.'
  remedy:
    en: Write its ISO code, such as MX or CO.
    es: Escriba su código ISO, como MX o CO.
not_a_hash:
  cause:
    en: This is not a SHA-256 hash.
    es: No es una huella SHA-256.
  remedy:
    en: Paste the 64 characters that sha256sum or Get-FileHash prints.
    es: Pegue los 64 caracteres que muestran sha256sum o Get-FileHash.
invalid:
  cause:
    en: '"{value}" is not valid here ({detail}).'
    es: '"{value}" no es válido aquí ({detail}).'
  remedy:
    en: Correct it; the schema describes the field.
    es: Corríjalo; el esquema describe el campo.
no_match:
  cause:
    en: No file matches "{path}".
    es: Ningún archivo coincide con "{path}".
  remedy:
    en: Give the path relative to the dossier's folder.
    es: Indique la ruta relativa a la carpeta del expediente.
outside_root:
  cause:
    en: '"{path}" leads outside the dossier''s folder.'
    es: '"{path}" sale de la carpeta del expediente.'
  remedy:
    en: Move the file into that folder, or allow a wider one with --root.
    es: Mueva el archivo a esa carpeta o permita una más amplia con --root.
is_a_forecast:
  cause:
    en: This is a forecast file, not a dossier.
    es: Este es un archivo de proyección, no un expediente.
  remedy:
    en: Run "dictamen forecast" on it.
    es: Ejecute "dictamen forecast" con él.
more_problems:
  cause:
    en: There are more problems than these {limit}.
    es: Hay más problemas además de estos {limit}.
  remedy:
    en: Correct these and check again.
    es: Corrija estos y revise de nuevo.
too_many_values:
  cause:
    en: The file holds more than {limit} values.
    es: El archivo contiene más de {limit} valores.
  remedy:
    en: Move long lists to a table, or split the file.
    es: Pase las listas largas a una tabla o divida el archivo.
text_too_long:
  cause:
    en: This text is longer than {limit} characters.
    es: Este texto supera los {limit} caracteres.
  remedy:
    en: Shorten it; a long explanation belongs in an evidence document.
    es: Acórtelo; una explicación larga va en un documento de evidencia.
name_too_long:
  cause:
    en: A field's name, with those of its sections, is longer than {limit} characters.
    es: El nombre de un campo, junto con los de sus secciones, supera los {limit} caracteres.
  remedy:
    en: Shorten it, or look for a missing quote or colon.
    es: Acórtelo, o busque unas comillas o dos puntos que falten.
json_comment:
  cause:
    en: JSON has no comments.
    es: JSON no admite comentarios.
  remedy:
    en: Delete the comment, or keep the file as YAML, which has them.
    es: Borre el comentario, o guarde el archivo como YAML, que sí los admite.
json_trailing_comma:
  cause:
    en: Nothing follows this comma.
    es: No hay nada después de esta coma.
  remedy:
    en: 'Delete it: JSON has no comma after the last item.'
    es: 'Bórrela: en JSON no va coma tras el último elemento.'
ambiguous_point:
  cause:
    en: '"{value}" is ambiguous: its point could mark thousands or decimals.'
    es: '"{value}" es ambiguo: el punto puede separar miles o decimales.'
  remedy:
    en: Write {whole} for thousands, or {value} without quotes for decimals.
    es: Escriba {whole} si son miles, o {value} sin comillas si son decimales.
period_too_long:
  cause:
    en: The period from {start} to {end} is longer than {limit} years.
    es: El periodo del {start} al {end} supera los {limit} años.
  remedy:
    en: Check the year of each date.
    es: Revise el año de cada fecha.
hidden_path:
  cause:
    en: '"{path}" leads to a hidden file or folder, which a dossier may not use.'
    es: '"{path}" lleva a un archivo o carpeta ocultos, que un expediente no puede usar.'
  remedy:
    en: Use names that do not start with a point.
    es: Use nombres que no empiecen por punto.
ambiguous_path:
  cause:
    en: '"{path}" could be "{first}" or "{second}".'
    es: '"{path}" puede ser "{first}" o "{second}".'
  remedy:
    en: Write the name exactly, or rename one of the two.
    es: Escriba el nombre exacto o cambie el de uno de los dos.
too_many_files:
  cause:
    en: Looking for "{path}" takes the search past {limit} files and folders.
    es: Al buscar "{path}" se superan los {limit} archivos y carpetas.
  remedy:
    en: Name the folder that holds the files, with fewer wildcards.
    es: Indique la carpeta que contiene los archivos, con menos comodines.
file_too_large:
  cause:
    en: The file is larger than {limit} MiB.
    es: El archivo supera los {limit} MiB.
  remedy:
    en: Split it into smaller files.
    es: Divídalo en archivos más pequeños.
link_outside:
  cause:
    en: This is a link to a file outside its folder.
    es: Es un enlace a un archivo que está fuera de su carpeta.
  remedy:
    en: Check that file itself, or allow a wider folder with --root.
    es: Revise ese archivo directamente o permita una carpeta más amplia con --root.
too_many_findings:
  cause:
    en: The dossier gives more than {all} findings, or more than {open} open ones.
    es: El expediente genera más de {all} hallazgos, o más de {open} abiertos.
  remedy:
    en: Check a part of its longest list first, and complete what every item lacks.
    es: Revise primero una parte de su lista más larga y complete lo que falte en todos los elementos.
