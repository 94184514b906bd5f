# The local page of `dictamen serve`. The scripts use the phrases under `page`.
serving:
  en: "Serving {folder}. Open this link, and keep it to yourself. Ctrl-C stops."
  es: "Se atiende la carpeta {folder}. Abra este enlace y no lo comparta. Ctrl-C termina."
stopped: {en: Stopped., es: Terminado.}
refused:
  en: Open the link that "dictamen serve" printed in the terminal. It changes on every run.
  es: Abra el enlace que "dictamen serve" mostró en la terminal. Cambia en cada ejecución.

port_busy:
  cause: {en: "Port {port} is in use, or reserved.", es: "El puerto {port} está ocupado o reservado."}
  remedy: {en: "Choose another, or leave out --port.", es: Elija otro u omita --port.}
not_a_folder:
  cause: {en: This is not a folder., es: Esto no es una carpeta.}
  remedy:
    en: Name the folder that holds the dossiers, or create an empty one.
    es: Indique la carpeta que contiene los expedientes, o cree una vacía.
root_outside:
  cause: {en: --root lies outside the folder being served., es: --root queda fuera de la carpeta atendida.}
  remedy: {en: Serve that folder instead., es: Indique esa carpeta como la que se atiende.}
no_such_dossier:
  cause: {en: The folder has no such dossier., es: La carpeta no contiene ese expediente.}
  remedy: {en: Choose one from the list., es: Elija uno de la lista.}
needs_name:
  cause: {en: The name has no letters or digits., es: El nombre no tiene letras ni cifras.}
  remedy: {en: Give the project's name., es: Escriba el nombre del proyecto.}
name_taken:
  cause: {en: 'There is a folder "{name}" already.', es: 'Ya existe una carpeta "{name}".'}
  remedy: {en: "Change the name, for example by adding the year.", es: "Cambie el nombre; por ejemplo, añada el año."}
changed_on_disk:
  cause:
    en: Not saved. The file has changed since this page read it.
    es: No se guardó. El archivo cambió después de que esta página lo leyó.
  remedy:
    en: What you typed is still here, to be copied into the current version.
    es: Lo que escribió sigue aquí, para que pueda copiarlo a la versión actual.
not_rewritable:
  cause:
    en: Not saved. This change would alter other parts of the YAML file, as an anchor (&) does.
    es: No se guardó. Este cambio alteraría otras partes del archivo YAML, como ocurre con un ancla (&).
  remedy: {en: Make it in a text editor., es: Hágalo en un editor de texto.}
too_large:
  cause: {en: "This is larger than {limit} MiB.", es: "Esto supera los {limit} MiB."}
  remedy:
    en: Copy the file into the dossier's folder, and name it in the form.
    es: Copie el archivo a la carpeta del expediente e indíquelo en el formulario.
empty_upload:
  cause: {en: The file is empty., es: El archivo está vacío.}
  remedy: {en: Choose another., es: Elija otro.}
bad_request:
  cause: {en: The request was not understood., es: No se entendió la solicitud.}
  remedy: {en: Reload the page., es: Vuelva a cargar la página.}
internal:
  cause: {en: "Internal error ({detail}).", es: "Error interno ({detail})."}
  remedy:
    en: This is a fault in Dictamen, not in your files; please report it.
    es: Es una falla de Dictamen, no de sus archivos; por favor repórtela.
ambiguous_number:
  cause: {en: '"{value}" may be thousands or decimals.', es: '"{value}" puede indicar miles o decimales.'}
  remedy: {en: "Write {whole} or {decimal}.", es: "Escriba {whole} o {decimal}."}
dash:
  cause: {en: A dash may mean zero or no value., es: Un guion puede significar cero o falta de dato.}
  remedy: {en: "Write 0, or leave it blank.", es: Escriba 0 o déjelo en blanco.}
percent_or_fraction:
  cause:
    en: '"{value}" under a heading with % may be a percentage or a fraction.'
    es: '"{value}" bajo un encabezado con % puede ser un porcentaje o una fracción.'
  remedy:
    en: Write % after each value, or take it out of the heading.
    es: Escriba % después de cada valor o quítelo del encabezado.
not_a_year:
  cause: {en: '"{value}" is not a year.', es: '"{value}" no es un año.'}
  remedy: {en: Write it with four digits., es: Escríbalo con cuatro cifras.}
not_pairs:
  cause: {en: '"{value}" does not give one value for each name.', es: '"{value}" no da un valor para cada nombre.'}
  remedy: {en: 'Write "name: value; name: value".', es: 'Escriba "nombre: valor; nombre: valor".'}
not_a_table:
  cause: {en: No rows of a table were found., es: No se encontraron filas de una tabla.}
  remedy: {en: Copy the cells in Excel and paste them here., es: Copie las celdas en Excel y péguelas aquí.}

paste:
  place: {en: "Row {row}, {column}", es: "Fila {row}, {column}"}
  by_heading: {en: "{label}, named by this heading", es: "{label}, con el nombre de este encabezado"}
  choose_columns:
    en: Choose a field for each column, or ignore it. Units are not converted.
    es: Elija un campo para cada columna o ignórela. Las unidades no se convierten.
  needs_columns:
    en: One column must give the values and, in a table, another the years or names.
    es: Una columna debe dar los valores y, en una tabla, otra los años o los nombres.
  column_twice: {en: Two columns go to the same field., es: Dos columnas van al mismo campo.}
  needs_headings: {en: Copy the headings too., es: Copie también los encabezados.}
  settle_decimal: {en: Choose the decimal mark above., es: Elija arriba el separador decimal.}
  settle_order: {en: Choose the order of dates above., es: Elija arriba el orden de las fechas.}
  settle_dash: {en: Choose what it means above., es: Elija arriba qué significa.}

home:
  title: {en: Dossiers, es: Expedientes}
  all: {en: All dossiers, es: Todos los expedientes}
  cannot_open: {en: This cannot be opened, es: No se puede abrir}
  folder: {en: "In the folder {folder}", es: "En la carpeta {folder}"}
  empty: {en: This folder has no dossiers yet., es: Esta carpeta aún no tiene expedientes.}
  project: {en: Project, es: Proyecto}
  protocol: {en: Protocol, es: Protocolo}
  opinion: {en: Opinion, es: Dictamen}
  start: {en: Start a dossier, es: Nuevo expediente}
  name: {en: Project name, es: Nombre del proyecto}
  stage: {en: Stage, es: Etapa}
  validation: {en: "Validation: the project's design", es: "Validación: el diseño del proyecto"}
  verification: {en: "Verification: the results of a period", es: "Verificación: los resultados de un periodo"}
  content: {en: Start from, es: Punto de partida}
  blank: {en: A blank dossier, es: Un expediente en blanco}
  example: {en: "A complete example, with made-up data", es: "Un ejemplo completo, con datos inventados"}
  create: {en: Create the dossier, es: Crear el expediente}

editor:
  save: {en: Save and check, es: Guardar y revisar}
  pdf: {en: PDF report, es: Informe PDF}
  workbook: {en: Excel workbook, es: Libro de Excel}
  sections: {en: Sections, es: Secciones}
  needs_scripts: {en: This page needs JavaScript., es: Esta página necesita JavaScript.}

result:
  recomputed: {en: Recomputed, es: Recalculado}
  claimed: {en: Claimed, es: Declarado}
  to_fix: {en: To fix, es: Por corregir}
  provisional: {en: provisional, es: provisional}
  provisional_until:
    en: "The figure is provisional until these are given, or declared to be none:"
    es: "La cifra es provisional hasta que se aporte lo siguiente o se declare que no hay:"
  total_needs: {en: "The calculation needs:", es: "El cálculo necesita:"}
  needed_for: {en: "To check: {title}", es: "Para comprobar: {title}"}
  pick_one: {en: Pick one from the list., es: Elija una de la lista.}
  also_waiting: {en: "Other requirements that need the same ({count})", es: "Otros requisitos que necesitan lo mismo ({count})"}
  by_year: {en: Reductions by year, es: Reducciones por año}
  begin: {en: Fill in what is needed, es: Completar lo que falta}
  invalid:
    en: The dossier cannot be checked until these errors are mended.
    es: El expediente no se puede revisar hasta que se corrijan estos errores.
  line: {en: "line {line}", es: "línea {line}"}
  open_items: {en: "Open checklist items: {count}", es: "Puntos pendientes de la lista de comprobación: {count}"}
  rest_in_list:
    en: For the rest, tick "Only with findings" in the list.
    es: Para ver el resto, marque "Solo con hallazgos" en la lista.
  others: {en: "Passes and other findings ({count})", es: "Requisitos cumplidos y otros hallazgos ({count})"}
  no_workings:
    en: There is nothing to draw yet. Tables and drawings come with the figures.
    es: Aún no hay nada que mostrar. Las tablas y los gráficos aparecen con las cifras.
  waived: {en: Waived, es: Dispensado}

page:
  result: {en: Result, es: Resultado}
  checklist: {en: Checklist, es: Lista de comprobación}
  general: {en: General, es: Datos generales}
  other_sections: {en: Other sections, es: Otras secciones}
  checking: {en: Checking…, es: Revisando…}
  preparing: {en: Preparing the file…, es: Preparando el archivo…}
  uploading: {en: Copying to the dossier's folder…, es: Copiando a la carpeta del expediente…}
  unsaved: {en: There are unsaved changes., es: Hay cambios sin guardar.}
  saved: {en: "Saved. Opinion: {opinion}.", es: "Guardado. Dictamen: {opinion}."}
  checked: {en: "Nothing to save. Opinion: {opinion}.", es: "No hay cambios que guardar. Dictamen: {opinion}."}
  now_passes: {en: "✓ Now passes: {titles}.", es: "✓ Ahora cumple: {titles}."}
  see_result: {en: See the result, es: Ver el resultado}
  not_saved:
    en: "Not saved. Mend the marked fields ({count}) and save again."
    es: "No se guardó. Corrija los campos señalados ({count}) y guarde de nuevo."
  partly_saved:
    en: "All else is saved. Mend the marked fields ({count}) and save again."
    es: "Se guardó todo lo demás. Corrija los campos señalados ({count}) y guarde de nuevo."
  section_withheld:
    en: Their section's changes wait with them.
    es: Los cambios de su sección quedan pendientes con ellos.
  open_current: {en: Open the current version in another tab, es: Abrir la versión actual en otra pestaña}
  discard: {en: Discard my changes, es: Descartar mis cambios}
  confirm_discard: {en: "Discard all that you have not saved?", es: "¿Descartar todo lo que no ha guardado?"}
  offline:
    en: Dictamen does not answer. Check that "dictamen serve" is still running in the terminal.
    es: Dictamen no responde. Compruebe que "dictamen serve" siga en marcha en la terminal.
  file_text: {en: Text of the file, es: Texto del archivo}
  and_more: {en: "and {count} more", es: "y {count} más"}
  cancel: {en: Cancel, es: Cancelar}
  "yes": {en: "Yes", es: Sí}
  "no": {en: "No", es: "No"}
  required: {en: required, es: obligatorio}
  date_form_ymd: {en: YYYY-MM-DD, es: AAAA-MM-DD}
  date_form_dmy: {en: DD/MM/YYYY, es: DD/MM/AAAA}
  date_form_mdy: {en: MM/DD/YYYY, es: MM/DD/AAAA}
  pick_date: {en: Pick from a calendar, es: Elegir en el calendario}
  days_form: {en: Mar 2021, es: mar 2021}
  fraction_form: {en: 0–1 or %, es: 0–1 o %}
  odd_value: {en: "The file has a value of another kind here:", es: "El archivo tiene aquí un valor de otro tipo:"}
  move_to: {en: Move to the field…, es: Mover al campo…}
  move: {en: Move, es: Mover}
  delete: {en: Remove, es: Quitar}
  delete_item: {en: Remove this item, es: Quitar este elemento}
  remove: {en: "Remove {name}", es: "Quitar {name}"}
  add: {en: Add, es: Añadir}
  new_item: {en: New item, es: Elemento nuevo}
  none: {en: There are none (an empty list), es: No hay (lista vacía)}
  not_given: {en: Not given yet., es: Aún no se ha indicado.}
  declared_none: {en: The dossier declares that there are none., es: El expediente declara que no hay ninguno.}
  search: {en: Search the list, es: Buscar en la lista}
  only_noted: {en: Only with findings, es: Solo con hallazgos}
  range: {en: "{first}–{last} of {count}", es: "{first}–{last} de {count}"}
  previous: {en: Previous, es: Anteriores}
  next: {en: Next, es: Siguientes}
  year: {en: Year, es: Año}
  name: {en: Name, es: Nombre}
  repeated: {en: '"{name}" is in the table already.', es: '"{name}" ya está en la tabla.'}

  attach: {en: Attach…, es: Adjuntar…}
  attach_documents: {en: Attach documents…, es: Adjuntar documentos…}
  attach_and_cite: {en: Attach and cite…, es: Adjuntar y citar…}
  too_large:
    en: "{name} is larger than {limit} MiB. Copy it into the dossier's folder, and name it in the form."
    es: "{name} supera los {limit} MiB. Cópielo a la carpeta del expediente e indíquelo en el formulario."
  drop_documents:
    en: Drop a design document or monitoring report on this page to fill in what it states.
    es: Suelte en esta página un documento de diseño o un informe de monitoreo para rellenar lo que indica.
  fill_from_documents: {en: Fill from documents…, es: Rellenar desde documentos…}
  reading_documents: {en: Reading the documents…, es: Leyendo los documentos…}
  found_in_documents: {en: Found in the documents, es: Hallado en los documentos}
  found_help:
    en: Compare each value with its passage, and untick what you do not want. Nothing that you entered is replaced.
    es: Coteje cada valor con su pasaje y desmarque lo que no desee. No se sustituye nada de lo que ya escribió.
  found_nothing:
    en: The documents are filed. They gave no value for a blank field.
    es: Los documentos quedaron archivados. No aportaron valores para ningún campo en blanco.
  left_blank: {en: For you to settle, es: Para que usted decida}
  fill_in: {en: Fill these in, es: Rellenar estos valores}
  values_filled:
    en: "Saved. Values filled, each with its source: {count}."
    es: "Guardado. Valores rellenados, cada uno con su fuente: {count}."
  suggest: {en: Suggest passages, es: Sugerir pasajes}
  suggest_help:
    en: The likeliest passages of the documents on file. They are not an answer, so read them first.
    es: Los pasajes más probables de los documentos archivados. No son una respuesta; léalos primero.
  suggest_nothing: {en: No passage has its words., es: Ningún pasaje contiene sus palabras.}
  cite_passage: {en: Cite this passage, es: Citar este pasaje}
  cite: {en: Cite a document, es: Citar un documento}
  citation: {en: the citation, es: la cita}
  choose_document: {en: Choose a document…, es: Elija un documento…}
  checklist_help:
    en: Answer each item. A yes counts only with a document behind it.
    es: Responda cada punto. Un sí solo cuenta si lo respalda un documento.
  open_items: {en: "Open: {open} of {count}", es: "Pendientes: {open} de {count}"}
  show_all: {en: Show the closed ones too, es: Mostrar también los resueltos}
  same_evidence: {en: Same as above, es: Igual que el anterior}
  explain: {en: Explain, es: Explicar}

  upload_log: {en: Upload a log…, es: Subir un registro…}
  review_columns: {en: Preview and columns, es: Vista previa y columnas}
  log_settings: {en: More settings, es: Más opciones}
  reading_log: {en: Reading the log…, es: Leyendo el registro…}
  confirm_columns: {en: "Columns of {name}", es: "Columnas de {name}"}
  preview: {en: First rows, es: Primeras filas}
  columns_help:
    en: Check each column and its unit against the meter. Nm3 is at 0 °C and 1 atm; a flow in m3 needs the gas temperature and pressure.
    es: Compruebe cada columna y su unidad con el medidor. Nm3 es a 0 °C y 1 atm; un flujo en m3 necesita la temperatura y la presión del gas.
  reading: {en: Reading, es: Lectura}
  other_reading: {en: Another reading…, es: Otra lectura…}
  not_in_file: {en: (not in the file), es: (no está en el archivo)}
  automatic: {en: (default), es: (por omisión)}
  needs_unit: {en: 'Choose the unit of "{name}".', es: 'Elija la unidad de "{name}".'}
  keep_files: {en: "Keep the files already listed: {names}", es: "Conservar los archivos ya indicados: {names}"}
  use_period:
    en: "Use the log's dates as the period: {start} to {end}"
    es: "Usar las fechas del registro como periodo: del {start} al {end}"
  use_columns: {en: Use these columns, es: Usar estas columnas}

  upload_plant: {en: Upload the plant's logs…, es: Subir los registros de la planta…}
  upload_plant_help:
    en: Choose them all at once. Dictamen proposes which belong to the header, a line or a device.
    es: Elíjalos todos a la vez. Dictamen propone cuáles son del cabezal, de una línea o de un dispositivo.
  confirm_plant: {en: Which signals belong where, es: A qué pertenece cada señal}
  file: {en: File, es: Archivo}
  heading: {en: Column, es: Columna}
  unit: {en: Unit, es: Unidad}
  belongs_to: {en: Belongs to, es: Pertenece a}
  another_device: {en: Another device, es: Otro dispositivo}
  another_line: {en: Another line, es: Otra línea}
  leave_out: {en: (leave out), es: (omitir)}
  use_signals: {en: Use these signals, es: Usar estas señales}
  part_device: {en: device, es: dispositivo}
  part_line: {en: line, es: línea}
  part_header: {en: header, es: cabezal}
  part_unknown: {en: not in the dossier, es: no está en el expediente}
  part_new: {en: to be added, es: por añadir}
  no_parts: {en: Add the devices first; they are then picked here., es: Añada primero los dispositivos; luego se eligen aquí.}
  all_parts: {en: "With none ticked, it applies to all.", es: "Si no marca ninguno, se aplica a todos."}

  workings: {en: Tables and drawings, es: Tablas y gráficos}
  as_saved: {en: These show the file as last saved., es: Muestran el archivo tal como se guardó por última vez.}
  pick_days: {en: Days to re-perform, es: Días que se recalculan}
  pick_days_help:
    en: The workbook goes from the raw rows to the total of each day that you pick, as live formulas. Leave this blank for a sample.
    es: El libro va de las filas originales al total de cada día que elija, con fórmulas activas. Déjelo en blanco para obtener una muestra.
  day_number: {en: "Day {number}", es: "Día {number}"}
  another_day: {en: Another day, es: Otro día}
  download: {en: Download, es: Descargar}

  paste: {en: Paste from Excel…, es: Pegar desde Excel…}
  paste_title: {en: "Paste from Excel: {name}", es: "Pegar desde Excel: {name}"}
  paste_here:
    en: Copy the cells with their headings, and paste them here (Ctrl+V)
    es: Copie las celdas con sus encabezados y péguelas aquí (Ctrl+V)
  column: {en: "Column {number}", es: "Columna {number}"}
  choose_field: {en: Choose a field…, es: Elija un campo…}
  ignore_column: {en: Ignore this column, es: Ignorar esta columna}
  rows_read: {en: "Rows: {count}.", es: "Filas: {count}."}
  rows_skipped: {en: "Left out as a title or a total: {rows}", es: "Se omite por ser título o total: {rows}"}
  ask_decimal: {en: Decimal mark, es: Separador decimal}
  decimal_point: {en: "Point: 1,234.5", es: "Punto: 1,234.5"}
  decimal_comma: {en: "Comma: 1.234,5", es: "Coma: 1.234,5"}
  ask_order: {en: Order of dates, es: Orden de las fechas}
  day_first: {en: Day/month/year, es: Día/mes/año}
  month_first: {en: Month/day/year, es: Mes/día/año}
  ask_dash: {en: A dash means, es: Un guion significa}
  dash_zero: {en: Zero, es: Cero}
  dash_blank: {en: No value, es: Sin dato}
  use_rows: {en: Use these rows, es: Usar estas filas}
  add_rows: {en: Add to the list, es: Añadir a la lista}
  merge_rows: {en: Add and update, es: Añadir y actualizar}
  replace_rows: {en: "Replace all current rows ({count})", es: "Reemplazar todas las filas actuales ({count})"}

  back: {en: Back, es: Atrás}
  go_on: {en: Next, es: Siguiente}
  finish: {en: Finish, es: Terminar}
  only_needed: {en: Only what is needed, es: Solo lo que falta}
  up_next: {en: "Then: {title}. Sections left: {count}", es: "Sigue: {title}. Secciones restantes: {count}"}
  last_step: {en: "Then: the result", es: "Sigue: el resultado"}
  awaits_files: {en: Files to upload, es: Archivos por subir}
  minimum: {en: Minimum, es: Mínimo}
  maximum: {en: Maximum, es: Máximo}
  more_needed: {en: Saved. What you entered leaves something to attend to here., es: Guardado. Con lo que indicó queda algo por atender aquí.}
  needed: {en: Needed, es: Por indicar}
  use_value: {en: "Use {value}", es: "Usar {value}"}
  period_started:
    en: The new period keeps the plant and the standing facts. Check its dates, and press Next.
    es: El nuevo periodo conserva la planta y los datos permanentes. Compruebe sus fechas y pulse Siguiente.
  take_validated: {en: Take the fixed values from the validation, es: Tomar los valores fijos de la validación}
  validated_taken:
    en: "Saved. Blank fields filled from the validation: {count}. The rest is compared with it."
    es: "Guardado. Campos en blanco tomados de la validación: {count}. Lo demás se coteja con ella."

  renew_logs: {en: Upload this period's logs…, es: Subir los registros del periodo…}
  renew_logs_help:
    en: The columns and units are kept. Choose all the new files at once.
    es: Las columnas y unidades se conservan. Elija todos los archivos nuevos a la vez.
  confirm_renewal: {en: Which file is whose, es: De quién es cada archivo}
  confirm_renewal_help:
    en: A file is ticked where its headings, or its name, leave no doubt.
    es: Un archivo aparece marcado si sus encabezados, o su nombre, no dejan duda.
  unmatched_files: {en: "For you to place: {names}", es: "Por asignar: {names}"}
  columns: {en: Columns, es: Columnas}
  files: {en: Files, es: Archivos}
  use_files: {en: Use these files, es: Usar estos archivos}

  calibration_sheet: {en: Calibration sheet, es: Hoja de calibraciones}
  paste_sheet: {en: Paste a calibration sheet…, es: Pegar una hoja de calibraciones…}
  paste_sheet_help:
    en: A row for each check, with its instrument, date, kind and drift.
    es: Una fila por comprobación, con su instrumento, fecha, tipo y desviación.
  add_checks: {en: Add these checks, es: Añadir estas comprobaciones}
  checks_read: {en: "Checks read: {count}.", es: "Comprobaciones leídas: {count}."}
  instruments_added: {en: "New instruments: {names}.", es: "Instrumentos nuevos: {names}."}

  cite_many: {en: Cite one document for several…, es: Citar un documento en varios…}
  cite_many_title: {en: One document for several items, es: Un documento para varios puntos}
  cite_many_help:
    en: Tick the items that it backs. An answer that you have given is not changed.
    es: Marque los puntos que respalda. Las respuestas que ya dio no cambian.
  cite_many_needs: {en: Choose a document and tick an item., es: Elija un documento y marque algún punto.}
  document: {en: Document, es: Documento}
  page: {en: Page, es: Página}
  tick_all: {en: All of these, es: Todos estos}
  cite_only: {en: Only cite it, es: Solo citarlo}
  cite_and_affirm: {en: Cite it and answer yes, es: Citarlo y responder que sí}

  drawing: {en: Drawing…, es: Dibujando…}
  zoom_in: {en: Zoom in, es: Acercar}
  zoom_out: {en: Zoom out, es: Alejar}
  earlier: {en: Earlier, es: Antes}
  later: {en: Later, es: Después}
  whole_period: {en: Whole period, es: Todo el periodo}
  drag_to_zoom: {en: Drag over the chart to zoom., es: Arrastre sobre el gráfico para acercar.}
  band_excluded: {en: Excluded, es: Excluido}
  band_substituted: {en: Substituted, es: Sustituido}
  band_corrected: {en: Corrected, es: Corregido}
