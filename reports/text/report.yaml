# The HTML and PDF report, and the pieces that other documents share with it.
no_pango:
  cause:
    en: PDF output needs Edge, Chrome or the Pango text library. No browser was found, and Pango did not load ({detail}).
    es: La salida en PDF necesita Edge, Chrome o la biblioteca de texto Pango. No se halló un navegador y Pango no cargó ({detail}).
  remedy:
    en: >-
      Name a browser in DICTAMEN_BROWSER, write .html instead, or install Pango. Debian or Ubuntu: sudo
      apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 | Fedora: sudo dnf install pango |
      macOS: brew install pango, and set DYLD_FALLBACK_LIBRARY_PATH=/opt/homebrew/lib | Windows, in an
      MSYS2 shell (msys2.org): pacman -S mingw-w64-ucrt-x86_64-pango, and set
      WEASYPRINT_DLL_DIRECTORIES=C:\msys64\ucrt64\bin
    es: >-
      Indique un navegador en DICTAMEN_BROWSER, genere un archivo .html o instale Pango. Debian o Ubuntu:
      sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 | Fedora: sudo dnf install
      pango | macOS: brew install pango, y defina DYLD_FALLBACK_LIBRARY_PATH=/opt/homebrew/lib | Windows,
      en una terminal de MSYS2 (msys2.org): pacman -S mingw-w64-ucrt-x86_64-pango, y defina
      WEASYPRINT_DLL_DIRECTORIES=C:\msys64\ucrt64\bin
browser_failed:
  cause:
    en: Pango is not installed, and the browser {browser} did not print the PDF ({detail}).
    es: Pango no está instalada y el navegador {browser} no imprimió el PDF ({detail}).
  remedy:
    en: Name another Edge or Chrome in DICTAMEN_BROWSER, or write .html and print it yourself.
    es: Indique otro Edge o Chrome en DICTAMEN_BROWSER, o genere un archivo .html e imprímalo.
not_archival:
  en: Printed by a browser. This file is not PDF/A and has no attachments.
  es: Impreso con un navegador. Este archivo no es PDF/A ni lleva adjuntos.
printed_by_browser:
  en: A browser printed the PDF, so it is not PDF/A and has no attachments. For those, install Pango, which did not load ({detail}).
  es: Un navegador imprimió el PDF, así que no es PDF/A ni lleva adjuntos. Para ello instale Pango, que no cargó ({detail}).
page: {en: Page, es: Página}
page_of: {en: of, es: de}
step: {en: Step, es: Concepto}
no_rows: {en: None., es: Sin registros.}
largest_rows:
  en: "These are the {count} largest by “{column}”."
  es: "Se muestran las {count} filas mayores según «{column}»."
more_rows:
  en: "There are {count} more; the JSON result holds them all."
  es: "Hay {count} más; el resultado en JSON contiene la lista completa."
total_of_all: {en: The total covers every row., es: El total abarca todas las filas.}
brief_spans:
  en: "Spans too brief to draw to scale are ticks at the foot; from the bottom up: excluded, substituted, corrected."
  es: "Los lapsos muy breves para la escala se marcan al pie; de abajo hacia arriba: excluidos, sustituidos y corregidos."
band:
  excluded: {en: Excluded, es: Excluido}
  substituted: {en: Substituted, es: Sustituido}
  corrected: {en: Corrected, es: Corregido}

# Page one.
title: {en: Screening report, es: Informe de revisión automatizada}
synthetic: {en: Synthetic data, es: Datos sintéticos}
fact:
  id: {en: ID, es: Clave}
  developer: {en: Developer, es: Desarrollador}
  country: {en: Country, es: País}
  site: {en: Site, es: Sitio}
  period: {en: Period, es: Periodo}
  as_of: {en: Judged as of, es: Fecha de corte}
  dossier: {en: Dossier, es: Expediente}
verdict:
  pass:
    en: The dossier passes every test that the opinion depends on.
    es: El expediente cumple todas las pruebas de las que depende el dictamen.
  pass_with_waivers:
    en: The dossier passes with findings that the reviewer has waived.
    es: El expediente cumple con hallazgos dispensados en la revisión del verificador.
  fail:
    en: The dossier does not meet at least one requirement.
    es: El expediente incumple al menos un requisito.
  incomplete:
    en: Nothing that decides the opinion has failed, but some requirements cannot be judged yet.
    es: No hay incumplimientos que decidan el dictamen, pero aún no se pueden evaluar algunos requisitos.
  invalid:
    en: The dossier could not be checked, so there is no opinion and no tonnes were computed.
    es: No se pudo revisar el expediente, por lo que no hay dictamen ni se calcularon toneladas.
problems: {en: Problems to resolve, es: Problemas por resolver}
claimed: {en: Claimed, es: Declarado}
by_the_project: {en: by the project, es: por el proyecto}
no_claim: {en: The dossier states no total., es: El expediente no declara un total.}
recomputed: {en: Recomputed, es: Recalculado}
recomputed_provisional: {en: Recomputed (provisional), es: Recalculado (provisional)}
whole_tonnes: {en: "{total} in whole tonnes by vintage", es: "{total} en toneladas enteras por año"}
difference: {en: Claimed less recomputed, es: Declarado menos recalculado}
difference_share: {en: Difference, es: Diferencia}
share_and_materiality:
  en: "{share}; materiality is {materiality}"
  es: "{share}; la materialidad es de {materiality}"
conclusions: {en: Conclusions, es: Conclusiones}
advisories_only: {en: Advisories only, es: Solo avisos}
needs_short:
  all: {en: "needs all of:", es: "deben cumplirse todas:"}
  any: {en: "needs one of:", es: "basta con cumplir una:"}
more_conclusions:
  en: "Section {section} has {count} more conclusions."
  es: "La sección {section} contiene {count} conclusiones más."
spare_branch:
  en: "Does not affect the opinion: another route is met."
  es: "No afecta al dictamen: se cumple por otra vía."
tally:
  pass: {en: requirements met, es: requisitos cumplidos}
  fail: {en: failed, es: incumplidos}
  error: {en: in error, es: con error}
  missing: {en: missing information, es: sin información}
  waived: {en: waived, es: dispensados}
  not_applicable: {en: not applicable, es: no aplicables}
  not_checked: {en: clauses left to the verifier, es: cláusulas a cargo del verificador}
first_to_fix: {en: First things to fix, es: Qué corregir primero}
all_in_section:
  en: "(open requirements: {count}; advisories: {advisories}; all in section {section})"
  es: "(requisitos abiertos: {count}; avisos: {advisories}; todos en la sección {section})"

contents: {en: Contents, es: Contenido}
section:
  plant: {en: The plant and its instruments, es: La planta y sus instrumentos}
  reductions: {en: Reductions and supporting data, es: Reducciones y datos de respaldo}
  review: {en: Verifier's review, es: Revisión del verificador}
  findings: {en: Findings by test, es: Hallazgos por prueba}
  checklists: {en: Checklist, es: Lista de verificación}
  equations: {en: Equations, es: Ecuaciones}
  readings: {en: Readings applied, es: Interpretaciones aplicadas}
  limits: {en: What was only declared or not checked, es: Lo que solo se declaró o no se revisó}
  record: {en: "Evidence, inputs and versions", es: "Evidencia, archivos y versiones"}

# Reductions.
by_year: {en: Claimed against recomputed reductions, es: Reducciones declaradas frente a las recalculadas}
by_year_alone: {en: Reductions by year, es: Reducciones por año}
by_year_table: {en: Reductions by vintage year, es: Reducciones por año de generación}
year: {en: Year, es: Año}
total: {en: Total, es: Total}

# Review.
before_review: {en: "Opinion before the review:", es: "Dictamen antes de la revisión del verificador:"}
after_review: {en: "After it:", es: "Después:"}
review_lead:
  en: "The review is in {file}. A waiver never changes the tonnes."
  es: "La revisión consta en {file}. Una dispensa nunca cambia las toneladas."
review_materiality: {en: "It sets materiality at {share}.", es: "Fija la materialidad en {share}."}
review_entries: {en: Entries, es: Anotaciones}
action: {en: Action, es: Acción}
matter: {en: Matter and reason, es: Asunto y motivo}
effect: {en: Effect, es: Efecto}
expires: {en: "expires {date}", es: "vence el {date}"}
finding: {en: Finding, es: Hallazgo}
request: {en: Request, es: Solicitud}
no_requests: {en: No request is open., es: No hay solicitudes abiertas.}
waived: {en: Waived, es: Dispensado}
reviewed:
  accept: {en: "Accepted by {name} on {date}:", es: "Aceptado por {name} el {date}:"}
  reject: {en: "Rejected by {name} on {date}:", es: "Rechazado por {name} el {date}:"}
  waive: {en: "Waived by {name} on {date}:", es: "Dispensado por {name} el {date}:"}

# Findings and checklists.
findings_lead:
  en: >-
    Open findings come first, with the values that were read and the dossier's own references in
    brackets. Missing information is never taken as zero or as a pass. ✓ marks a pass; titles that run
    on share the clause in the next parentheses.
  es: >-
    Primero van los hallazgos abiertos, con los valores leídos y, entre corchetes, las referencias
    que da el expediente. La información faltante nunca se toma como cero ni como cumplimiento. ✓ indica
    que cumple; los títulos seguidos comparten la cláusula del siguiente paréntesis.
also_waiting: {en: "These need the same:", es: "Necesitan lo mismo:"}
needs:
  all: {en: "A decision that needs all of these:", es: "Para esta decisión deben cumplirse todas estas pruebas:"}
  any: {en: "A decision that needs one of these:", es: "Para esta decisión basta con cumplir una de estas pruebas:"}
asks:
  requirement: {en: "Requirement:", es: "Requisito:"}
  advisory: {en: "Check:", es: "Comprobación:"}
no_effect: {en: Does not affect the opinion., es: No afecta al dictamen.}
no_rules: {en: No rule of this test applies., es: No aplica ninguna regla de esta prueba.}
remedy: {en: "Fix:", es: "Solución:"}
evidence: {en: Evidence, es: Evidencia}
at_page: {en: "p. {page}", es: "pág. {page}"}
at_line: {en: "line {line}", es: "línea {line}"}
likewise: {en: "Likewise:", es: "Lo mismo ocurre con:"}
number: {en: "No.", es: N.º}
criterion: {en: Criterion, es: Criterio}
outcome: {en: Outcome, es: Resultado}
support: {en: Basis, es: Sustento}
answer:
  pass: {en: Complies, es: Cumple}
  fail: {en: Does not comply, es: No cumple}
  not_applicable: {en: Not applicable, es: No aplica}
  missing: {en: Unanswered, es: Sin responder}
  error: {en: Error, es: Error}

# Equations and readings.
equations_lead:
  en: >-
    Each equation is worked once, with its inputs and the dossier field or clause that each comes
    from; its values for other years, devices or containers follow it. Numbers are rounded for print
    only. Σ adds up the rows of a log or table; {a → b | c} is b if a holds, and c otherwise; ? is a
    missing value.
  es: >-
    Cada ecuación se desarrolla una vez, con sus datos de entrada y el campo del expediente o la
    cláusula de donde procede cada uno; le siguen sus valores para otros años, dispositivos o
    contenedores. Las cifras solo se redondean al imprimirlas. Σ suma las filas de un registro o una
    tabla; {a → b | c} vale b si se cumple a, y c si no; ? es un valor faltante.
whole_period: {en: Whole period, es: Periodo}
origin:
  input: {en: Dossier, es: Expediente}
  constant: {en: Constant, es: Constante}
  measured: {en: From the records, es: De los registros}
  figure: {en: Computed, es: Calculado}
other_constants: {en: Other constants used, es: Otras constantes utilizadas}
readings_lead:
  en: >-
    Where a source is misprinted, ambiguous or silent, this is how it was read. Tonnes are the total
    reductions under each choice, with all else unchanged.
  es: >-
    Así se interpretó cada fuente donde tiene una errata, es ambigua o guarda silencio. Las toneladas
    son las reducciones totales con cada opción, sin cambiar nada más.
applied: {en: Applied, es: Aplicada}
default_reading: {en: Default, es: Habitual}
alternative: {en: Alternative, es: Alternativa}

# Limits and the record.
only_declared: {en: Only declared, es: Solo declarado}
only_declared_lead:
  en: These pass on the dossier's word. No quote was found for them, and no verifier has confirmed them.
  es: Estos puntos cumplen porque así lo declara el expediente. No tienen una cita textual cotejada ni los confirmó un verificador.
none_declared:
  en: No requirement passes on a statement alone. A quote shows that the words are in the document, not that they are true or enough.
  es: Ningún requisito cumple solo por declaración. Una cita textual muestra que las palabras están en el documento, no que sean ciertas o suficientes.
not_checked: {en: Not checked, es: No revisado}
not_checked_lead:
  en: No rule covers these clauses; they are left to the verifier.
  es: Ninguna regla cubre estas cláusulas; quedan a cargo del verificador.
none_unchecked:
  en: The rule pack leaves no clause wholly to the verifier.
  es: El paquete de reglas no deja ninguna cláusula por entero al verificador.
clause: {en: Clause, es: Cláusula}
what_it_asks: {en: What it asks, es: Qué pide}
why_left: {en: Why it is not checked, es: Por qué no se revisa}
document: {en: Document, es: Documento}
file: {en: File, es: Archivo}
evidence_state:
  verified: {en: Hash matches, es: La huella coincide}
  altered: {en: Hash differs, es: La huella no coincide}
  unverified: {en: Could not be verified, es: No se pudo comprobar}
  not_on_file: {en: Not on file, es: Sin archivo}
inputs: {en: Files read, es: Archivos leídos}
role_title: {en: Role, es: Función}
role:
  dossier: {en: Dossier, es: Expediente}
  log: {en: Log, es: Registro}
  table: {en: Table, es: Tabla}
  evidence: {en: Evidence, es: Evidencia}
  review: {en: Review, es: Revisión}
  rules: {en: House rules, es: Reglas propias}
versions: {en: Versions, es: Versiones}
protocol: {en: Protocol, es: Protocolo}
version:
  dictamen: {en: Dictamen, es: Dictamen}
  rules: {en: Rule pack (SHA-256), es: Paquete de reglas (SHA-256)}
  decisions: {en: Decision engine, es: Motor de decisiones}
attachments:
  en: >-
    The same files and versions give the same result. The PDF of this report has the dossier and the
    whole result, as JSON, attached.
  es: >-
    Los mismos archivos y versiones dan el mismo resultado. El PDF de este informe lleva adjuntos el
    expediente y el resultado completo en JSON.
attached_dossier: {en: "The dossier as checked: {name}", es: "El expediente revisado: {name}"}
attached_result: {en: The whole result, es: El resultado completo}
