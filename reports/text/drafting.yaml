# Drafting a dossier from its documents.
drafted:
  en: "Values filled from the documents, for {stage}: {count}. Each has its source under \"references\". Read them before you rely on them."
  es: "Valores tomados de los documentos, para {stage}: {count}. La fuente de cada uno consta en \"references\". Revíselos antes de usarlos."
nothing:
  en: No value was filled. Drafting knows the CDM, VCS and Cercarbono templates.
  es: No se rellenó ningún valor. El borrador conoce las plantillas del MDL, VCS y Cercarbono.
other_stage:
  validation:
    en: The documents give a crediting period too. To draft that one, use --stage validation.
    es: Los documentos también dan un periodo de acreditación. Para usarlo, indique --stage validation.
  verification:
    en: The documents report a monitoring period too. To draft that one, use --stage verification.
    es: Los documentos también informan de un periodo de monitoreo. Para usarlo, indique --stage verification.
in_doubt: {en: "Left blank, for you to settle:", es: "En blanco, para que usted decida:"}
see_notes:
  en: "{path} has all that is in doubt, and the likeliest passages for each open statement and field."
  es: "{path} recoge todo lo dudoso y los pasajes más probables para cada declaración y campo pendiente."
suggested:
  en: Where to look. These are the likeliest passages, not answers.
  es: Dónde buscar. Son los pasajes más probables, no respuestas.
no_passage: {en: No passage has its words., es: Ningún pasaje contiene sus palabras.}
nothing_open: {en: No statement or field is open., es: No hay declaraciones ni campos pendientes.}
page: {en: "p. {page}", es: "pág. {page}"}
values: {en: "{count} values", es: "{count} valores"}
summed: {en: "{value}, the sum of the rows", es: "{value}, la suma de las filas"}
other_methodology:
  en: "The documents apply {named}, but this dossier is for {protocol}. Check that the protocol is the right one."
  es: "Los documentos aplican {named}, pero este expediente es de {protocol}. Compruebe que sea el protocolo correcto."
also_applied:
  en: "The documents also name {named}. Their claim may include reductions that {protocol} does not compute."
  es: "Los documentos citan también {named}. Las reducciones que declaran pueden incluir algunas que {protocol} no calcula."
needs_blank:
  en: --from drafts a new dossier, so it cannot go with --example or with a forecast.
  es: --from crea el borrador de un expediente nuevo; no se puede usar con --example ni con un pronóstico.
doubt:
  disagree: {en: the passages disagree., es: los pasajes no coinciden.}
  two_readings: {en: the date can be read in two ways., es: la fecha admite dos lecturas.}
  scan: {en: "read from a scan, so compare it with the page.", es: leído de un escaneo; cotéjelo con la página.}
  unproved: {en: "found, but a check would not accept it.", es: "se encontró, pero una revisión no lo aceptaría."}
  kept: {en: "your value is kept, but the document gives another.", es: "se conserva su valor, pero el documento da otro."}
unread:
  damaged:
    en: "{file} is filed, but is damaged and gave nothing. Save it again from its original."
    es: "{file} se archivó, pero está dañado y no aportó nada. Vuelva a guardarlo desde el original."
  locked:
    en: "{file} is filed, but has a password and gave nothing. Save a copy without one."
    es: "{file} se archivó, pero tiene contraseña y no aportó nada. Guarde una copia sin ella."
  too_large: &split
    en: "{file} is filed, but is too large to read. Split it into parts."
    es: "{file} se archivó, pero es demasiado grande para leerlo. Divídalo en partes."
  too_many_pages: *split
  too_slow: *split
  other:
    en: "{file} is filed, but is of a kind that is not read. Save it as PDF, docx, xlsx or text."
    es: "{file} se archivó, pero su formato no se lee. Guárdelo como PDF, docx, xlsx o texto."
  scanned:
    en: "{file} has scanned pages without text: {count}. Use the original, or install Tesseract."
    es: "{file} tiene páginas escaneadas sin texto: {count}. Use el original o instale Tesseract."
  recognised:
    en: "{file} has scanned pages: {count}. What Tesseract read there is shown, but never filled in."
    es: "{file} tiene páginas escaneadas: {count}. Lo que Tesseract leyó en ellas se muestra, pero no se rellena."
no_documents:
  cause:
    en: No document of this dossier is on file and has text.
    es: Ningún documento de este expediente está archivado y tiene texto.
  remedy:
    en: Attach one under "evidence", with its path.
    es: Adjunte uno en "evidence", con su ruta.
unknown_item:
  cause:
    en: '"{name}" is neither a statement nor a field of this protocol.'
    es: '"{name}" no es una declaración ni un campo de este protocolo.'
  remedy:
    en: Give a statement's id, or a field such as project.start_date.
    es: Indique el identificador de una declaración, o un campo como project.start_date.
