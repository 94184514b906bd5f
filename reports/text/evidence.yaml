# What is said of documents, of citations, and of what a pass rests on.
flaw:
  no_page:
    cause:
      en: "There is no page {page} in {document}, whose last page is {last}."
      es: "No existe la página {page} en {document}, cuya última página es la {last}."
    remedy:
      en: Cite the page where it stands. For a section, write "section" before its number.
      es: Cite la página donde consta. Si es una sección, escriba "sección" antes de su número.
  no_section:
    cause:
      en: "There is no page or section “{page}” in {document}."
      es: "No existe la página o sección «{page}» en {document}."
    remedy:
      en: Cite the page's number, or the section as the document numbers it.
      es: Cite el número de la página, o la sección tal como la numera el documento.
  no_cell:
    cause:
      en: "In {document} the cell {cell} does not exist, is empty, or is a formula with no stored result."
      es: "En {document} la celda {cell} no existe, está vacía o es una fórmula sin resultado guardado."
    remedy:
      en: Cite a filled cell of a workbook or CSV file, as in Sheet!B4. Excel stores results when it saves.
      es: Cite una celda con valor de un libro o un archivo CSV, como Hoja!B4. Excel guarda los resultados al guardar.
  no_quote:
    cause:
      en: "The quote “{quote}” is not in {document}."
      es: "El texto citado «{quote}» no aparece en {document}."
    remedy:
      en: Copy the words as the document has them, leaving none out.
      es: Copie las palabras tal como constan en el documento, sin omitir ninguna.
  no_quote_on_scan:
    cause:
      en: "The quote “{quote}” is not in what Tesseract read on the scan of {cited}."
      es: "El texto citado «{quote}» no aparece en lo que Tesseract leyó del escaneo de {cited}."
    remedy: &misread
      en: Compare it with the scan. If it was misread, quote a shorter passage, or cite the page alone.
      es: Compárelo con el escaneo. Si se leyó mal, cite un pasaje más corto o solo la página.
  elsewhere:
    cause:
      en: "The quote is not in {cited}, but {found}."
      es: "El texto citado no está en {cited}, sino {found}."
    remedy: {en: Cite the place where the quote stands., es: Cite el lugar donde consta el texto.}
  differs:
    cause:
      en: "The dossier gives {value}, but {cited} says “{passage}”."
      es: "El expediente indica {value}, pero {cited} dice «{passage}»."
    remedy:
      en: Correct the value, or cite the passage or cell that states it.
      es: Corrija el valor, o cite el pasaje o la celda que lo indica.
  differs_on_scan:
    cause:
      en: "The dossier gives {value}, but on the scan of {cited} Tesseract read “{passage}”."
      es: "El expediente indica {value}, pero en el escaneo de {cited} Tesseract leyó «{passage}»."
    remedy: *misread
  scan:
    cause:
      en: "The quote cannot be checked: {cited} is a scan that holds no text, and Tesseract read none."
      es: "No se puede comprobar el texto citado: {cited} es un escaneo sin texto, y Tesseract no leyó ninguno."
    remedy:
      en: Supply a copy with text or a clearer scan, or ask the verifier to confirm it.
      es: Aporte una copia con texto o un escaneo más claro, o pida al verificador que lo confirme.
  scan_without_tesseract:
    cause:
      en: "The quote cannot be checked: {cited} is a scan that holds no text."
      es: "No se puede comprobar el texto citado: {cited} es un escaneo sin texto."
    remedy:
      en: Supply a copy with text, install Tesseract, or ask the verifier to confirm it.
      es: Aporte una copia con texto, instale Tesseract o pida al verificador que lo confirme.
  unreadable:
    cause:
      en: "The citation of {document} cannot be checked: {why}."
      es: "No se puede comprobar la cita de {document}: {why}."
    remedy:
      en: Supply a PDF, docx, xlsx or text file that opens without a password, and state its hash.
      es: Aporte un archivo PDF, docx, xlsx o de texto que abra sin contraseña, e indique su huella.
  not_on_file:
    cause:
      en: "It cites {document}, which is not on file, and this check requires every cited document."
      es: "Cita {document}, cuyo archivo no se aportó, y esta revisión exige todos los documentos citados."
    remedy:
      en: Add the file, and give its path and SHA-256 in the evidence list.
      es: Agregue el archivo e indique su ruta y su SHA-256 en la lista de evidencia.
  unusable:
    cause:
      en: "It cites {document}, which is not in the evidence list, or whose file does not check."
      es: "Cita {document}, que no está en la lista de evidencia o cuyo archivo no se pudo comprobar."
    remedy:
      en: List the document under evidence, with its path and SHA-256.
      es: Incluya el documento en evidence, con su ruta y su SHA-256.
  no_field:
    cause:
      en: The reference to {document} is for a field that is empty or does not exist.
      es: La referencia a {document} es de un campo vacío o que no existe.
    remedy:
      en: Fill the field in, or name it by its pointer, such as /project/start_date.
      es: Complete el campo, o nómbrelo por su puntero, como /project/start_date.
quote_is_at: {en: "The quote is {found}.", es: "El texto citado está {found}."}
place:
  on_page: {en: "{document}, page {place}", es: "{document}, página {place}"}
  within: {en: "{document}, {place}", es: "{document}, {place}"}
  page: {en: "on page {page}", es: "en la página {page}"}
  labelled:
    en: "on page {page} of the file, which is numbered {label}"
    es: "en la página {page} del archivo, numerada {label}"
  section: {en: "on page {page}, under {section}", es: "en la página {page}, bajo {section}"}
  cell: {en: "in {cell}", es: "en {cell}"}
file:
  damaged: {en: the file is damaged and will not open, es: el archivo está dañado y no abre}
  locked:
    en: the file is locked with a password, or is in an old Office format
    es: el archivo está protegido con contraseña o tiene un formato antiguo de Office
  too_large:
    en: "the file is over the limit of {size} MiB or of {characters} characters"
    es: "el archivo supera el límite de {size} MiB o de {characters} caracteres"
  too_many_pages:
    en: "the file is over the limit of {pages} pages"
    es: "el archivo supera el límite de {pages} páginas"
  too_slow:
    en: "the file could not be read within the limit of {seconds} seconds"
    es: "el archivo no se pudo leer en el límite de {seconds} segundos"
  unknown_format:
    en: the file is of a kind that Dictamen does not read
    es: el archivo es de un tipo que Dictamen no lee
unreadable: {en: "Nothing in it was checked: {why}.", es: "No se comprobó su contenido: {why}."}
scans:
  en: "Cited pages that are scans and hold no text: {pages}."
  es: "Páginas citadas que son escaneos sin texto: {pages}."
scans_recognised:
  en: "Cited pages that are scans, read by Tesseract (OCR), which can misread: {pages}."
  es: "Páginas citadas que son escaneos, leídas con Tesseract (OCR), que puede equivocarse: {pages}."
unknown_place:
  en: "“{page}” names no page or heading that could be found."
  es: "«{page}» no indica una página ni un título que se pueda encontrar."
crowded_page:
  en: "Page {page} is cited for {count} statements on {tests} different subjects."
  es: "La página {page} se cita para {count} declaraciones sobre {tests} temas distintos."
crowded_place:
  en: "One place is cited for {count} statements on {tests} different subjects."
  es: "Un mismo lugar se cita para {count} declaraciones sobre {tests} temas distintos."
no_cues:
  en: "The cited pages have none of the words that would be expected. They are cited for {statements}."
  es: "Las páginas citadas no tienen ninguna de las palabras que cabría esperar. Se citan para {statements}."
more: {en: "Others like these: {count}.", es: "Otros casos similares: {count}."}
and_more: {en: "{first} and {count} more", es: "{first} y {count} más"}

data_say_yes:
  en: "The answer to “{question}” is no, but the dossier's data show that it is yes."
  es: "La respuesta a «{question}» es no, pero los datos del expediente indican que sí."
data_say_no:
  en: "The answer to “{question}” is yes, but the dossier's data show that it is no."
  es: "La respuesta a «{question}» es sí, pero los datos del expediente indican que no."
unused_no:
  en: "The answer to “{question}” is no, but by the dossier's data the question does not arise."
  es: "La respuesta a «{question}» es no, pero según los datos del expediente la pregunta no procede."

rests_on:
  en: >-
    Passes: {computed} computed, {quoted} quoted from a document, {declared} only
    declared, {confirmed} confirmed by the verifier.
  es: >-
    Cumplimientos: {computed} por cálculo, {quoted} con cita textual, {declared} solo por
    declaración, {confirmed} por el verificador.
seen:
  en: "Documents on file: {on_file} of {documents}. Citations with their quote or cell found: {quoted} of {citations}."
  es: "Documentos aportados: {on_file} de {documents}. Citas con su texto o celda comprobados: {quoted} de {citations}."
quoted_count: {en: "{quoted} of {citations} quoted", es: "{quoted} de {citations} cotejadas"}
none_on_file: {en: None on file, es: Sin archivos}
support:
  computed: {en: Computed, es: Calculado}
  quoted: {en: Quoted, es: Con cita textual}
  declared: {en: Only declared, es: Solo declarado}
  confirmed: {en: Confirmed by the verifier, es: Confirmado por el verificador}
state:
  declared: {en: not on file, es: sin archivo}
  on_file: {en: on file, es: con archivo}
  located: {en: place found, es: lugar localizado}
  quoted: {en: checked, es: cotejado}
  faulty: {en: does not hold, es: no concuerda}
  unanswered: {en: could not be checked, es: no se pudo cotejar}
  recognised: {en: read by OCR, es: leído con OCR}
marks: {en: "“{quote}”", es: "«{quote}»"}
references:
  title: {en: Values and their sources, es: Valores y sus fuentes}
  field: {en: Field, es: Campo}
  source: {en: Source, es: Fuente}
not_annotated:
  en: "{file}: no annotated copy was written, because {why}."
  es: "{file}: no se escribió la copia anotada porque {why}."
pages: {en: "pages: {count}", es: "páginas: {count}"}
question: {en: Question, es: Pregunta}
