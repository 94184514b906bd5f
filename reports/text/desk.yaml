# The review desk, in the page and on the command line.
title: {en: Review, es: Revisión}
open: {en: Review, es: Revisar}
form: {en: Dossier's form, es: Formulario del expediente}
progress: {en: "{done} of {due} reviewed", es: "{done} de {due} revisados"}
new_file:
  en: "{path} does not exist yet. The first judgement will create it."
  es: "{path} aún no existe. Se creará con el primer juicio."
file:
  requests: {en: "requests-{round}", es: "solicitudes-{round}"}
  draft: {en: draft, es: borrador}
  report: {en: report, es: informe}
filter: {en: Search the list, es: Buscar en la lista}
more: {en: "{count} more are not listed.", es: "Hay {count} más sin listar."}
tab:
  label: {en: Parts of the review, es: Partes de la revisión}
  items: {en: Items, es: Puntos}
  requests: {en: Requests, es: Solicitudes}
  changes: {en: Changes, es: Cambios}
  figures: {en: Figures, es: Cifras}
  spans: {en: Spans, es: Lapsos}
  documents: {en: Documents, es: Documentos}
pane:
  list: {en: List, es: Lista}
  detail: {en: Selected item, es: Punto seleccionado}
  source: {en: Its source, es: Su fuente}
list:
  open: {en: Open findings, es: Hallazgos abiertos}
  declared: {en: Declared by the project, es: Declarado por el proyecto}
  followed: {en: Also taken up, es: Otros puntos tratados}
  computed: {en: Computed and met, es: Calculado y conforme}
  idle: {en: Not applicable or without effect, es: No aplica o sin efecto}
  unchecked: {en: Left to your judgement, es: Queda a su juicio}
  reopened: {en: To judge again, es: Por juzgar de nuevo}
  pending: {en: Still to judge, es: Por juzgar}
  mine: {en: Your turn, es: Le toca a usted}
  unsent: {en: To send, es: Por enviar}
  theirs: {en: With the project, es: En manos del proyecto}
  ended: {en: Closed, es: Cerradas}
  whole: {en: Whole period, es: Todo el periodo}
  parts: {en: By year or part, es: Por año o por partes}
  spans: {en: Most at stake first, es: De mayor a menor efecto}
  documents: {en: Listed in the dossier, es: Listados en el expediente}
empty:
  items: {en: There is nothing to judge., es: No hay nada que juzgar.}
  requests:
    en: No request has been raised. Ask on an item, reject it, or add a finding of your own.
    es: No hay solicitudes. Pregunte sobre un punto, rechácelo o agregue un hallazgo propio.
  figures: {en: This dossier has no computed figures., es: Este expediente no tiene cifras calculadas.}
  spans:
    en: No stretch of a log lost credit or was filled in.
    es: Ningún lapso de los registros perdió crédito ni fue sustituido.
  documents: {en: The dossier lists no documents., es: El expediente no lista documentos.}
standing:
  pending: {en: To judge, es: Por juzgar}
  reopened: {en: To judge again, es: Por juzgar de nuevo}
  accepted: {en: Accepted, es: Aceptado}
  rejected: {en: Rejected, es: Rechazado}
  waived: {en: Waived, es: Dispensado}
  asked: {en: Requested, es: Con solicitud}
item:
  values: {en: What was read, es: Lo que se leyó}
  evidence: {en: Evidence, es: Evidencia}
  rows: {en: Rows, es: Filas}
  note: {en: The project's note, es: Nota del proyecto}
  goes_out:
    en: Unless you waive it, it goes out as {number} with the next round.
    es: Si no lo dispensa, saldrá como {number} en la próxima ronda.
  goes_out_rejected: {en: "It goes out as {number} with the next round.", es: "Saldrá como {number} en la próxima ronda."}
  lapsed:
    en: What was judged has changed since, so that judgement no longer holds.
    es: Lo juzgado cambió después, así que ese juicio ya no está vigente.
  cited: {en: Cited in the dossier, es: Citas en el expediente}
  judge_there:
    en: Its finding still stands. Open the item to accept or waive it.
    es: Su hallazgo sigue en pie. Abra el punto para aceptarlo o dispensarlo.
  open_item: {en: Open the item, es: Abrir el punto}
  why_left: {en: Why no rule checks it, es: Por qué ninguna regla lo revisa}
  usual_reason: {en: "Reviewed, with no remarks", es: "Revisado, sin observaciones"}
  clashes:
    en: "Against the folder's other dossiers, which this review leaves out:"
    es: "Frente a los demás expedientes de la carpeta, que esta revisión no considera:"
act:
  words: {en: Reason or question, es: Motivo o pregunta}
  question: {en: Your question, es: Su pregunta}
  comment_words: {en: Your comment or conclusion, es: Su comentario o conclusión}
  accept: {en: Accept, es: Aceptar}
  reject: {en: Reject, es: Rechazar}
  ask: {en: Ask, es: Preguntar}
  uphold: {en: Request, es: Solicitar}
  waive: {en: Waive, es: Dispensar}
  comment: {en: Comment, es: Comentar}
  close: {en: Close, es: Cerrar}
  unresolved: {en: Close unresolved, es: Cerrar sin resolver}
  reopen: {en: Reopen, es: Reabrir}
  finding: {en: New finding, es: Nuevo hallazgo}
  replies: {en: Read replies, es: Leer respuestas}
  send: {en: Send round, es: Enviar ronda}
  workbook: {en: Download the workbook again, es: Descargar de nuevo el libro}
  issue: {en: Report, es: Informe}
  keys: {en: Keys, es: Teclas}
key:
  accept: {en: a, es: a}
  reject: {en: r, es: r}
  ask: {en: q, es: p}
  uphold: {en: s, es: s}
  waive: {en: w, es: d}
  comment: {en: m, es: m}
  reopen: {en: m, es: m}
  close: {en: x, es: x}
  finding: {en: f, es: h}
keys:
  move: {en: Next and previous in the list, es: Siguiente y anterior de la lista}
  due: {en: Next still to judge, es: Siguiente por juzgar}
  source: {en: Next citation, es: Siguiente cita}
  turn: {en: Previous and next page, es: Página anterior y siguiente}
  zoom: {en: Enlarge the page, es: Ampliar la página}
  search: {en: Search the list, es: Buscar en la lista}
  enter: {en: Record what you wrote, es: Registrar lo escrito}
  new_line: {en: New line, es: Nueva línea}
  escape: {en: Leave the text box, es: Salir del cuadro de texto}
leaf:
  unlisted: {en: The dossier does not list this document., es: El expediente no lista este documento.}
  not_on_file:
    en: The project did not hand in this document. Ask for it, or judge by other means.
    es: El proyecto no entregó este documento. Solicítelo o juzgue por otros medios.
  altered:
    en: The file is not the one whose hash the dossier states, so it is not shown.
    es: El archivo no es el de la huella que indica el expediente, por lo que no se muestra.
  unverified:
    en: The file is absent or has no hash in the dossier, so it is not shown.
    es: El archivo falta o no tiene huella en el expediente, por lo que no se muestra.
  page: {en: Page, es: Página}
  of: {en: "of {pages}", es: "de {pages}"}
  earlier: {en: Previous page, es: Página anterior}
  later: {en: Next page, es: Página siguiente}
  zoom: {en: Enlarge, es: Ampliar}
  download: {en: Download, es: Descargar}
  picture: {en: "Page {page} of {document}", es: "Página {page} de {document}"}
  as_text: {en: The page as text, es: La página como texto}
  line: {en: Line, es: Fila}
span:
  device: {en: Device, es: Dispositivo}
  start: {en: From, es: Desde}
  end: {en: To, es: Hasta}
  method: {en: What was done, es: Qué se hizo}
  tonnes: {en: Effect, es: Efecto}
  at_stake: {en: At stake, es: En juego}
  no_rows: {en: The log has no rows in this span., es: El registro no tiene filas en este lapso.}
  earlier: {en: Earlier rows, es: Filas anteriores}
  later: {en: Following rows, es: Filas siguientes}
figure:
  inputs: {en: Its inputs, es: Sus datos}
  symbol: {en: Symbol, es: Símbolo}
  what: {en: What it is, es: Qué es}
  value: {en: Value, es: Valor}
  origin: {en: From, es: Origen}
changes:
  none:
    en: Once a round is sent, this shows what the next submission changes.
    es: Después de enviar una ronda, aquí se verá lo que cambie la siguiente entrega.
  same:
    en: "The dossier is the one that round {round} was sent on ({date})."
    es: "El expediente es el mismo de la ronda {round} ({date})."
  since: {en: "New submission since round {round} ({date})", es: "Nueva entrega desde la ronda {round} ({date})"}
  lost:
    en: "The dossier has changed since round {round} ({date}), but the copy of that round is no longer beside the review file."
    es: "El expediente cambió desde la ronda {round} ({date}), pero la copia de esa ronda ya no está junto al archivo de revisión."
  reopened: {en: Judgements that it reopened, es: Juicios que reabrió}
  fresh: {en: new, es: nuevo}
  none_reopened: {en: Every judgement still holds., es: Todos los juicios siguen vigentes.}
  what: {en: What, es: Qué}
  old: {en: Before, es: Antes}
  new: {en: Now, es: Ahora}
  added: {en: Added, es: Agregado}
  removed: {en: Removed, es: Retirado}
  replaced: {en: Changed, es: Modificado}
dialog:
  cancel: {en: Cancel, es: Cancelar}
  shut: {en: Close, es: Cerrar}
  who: {en: "Who is reviewing?", es: "¿Quién revisa?"}
  who_help:
    en: Your name and this date go on all that you record.
    es: Su nombre y esta fecha constarán en todo lo que registre.
  name: {en: Name, es: Nombre}
  date: {en: Date, es: Fecha}
  go_on: {en: Continue, es: Continuar}
  kind: {en: Kind, es: Tipo}
  corrective_action:
    en: A requirement is not met. The dossier fails until you close it.
    es: Se incumple un requisito. El expediente no cumple hasta que usted la cierre.
  clarification:
    en: You need more to judge. The dossier is incomplete until you close it.
    es: Le falta información para juzgar. El expediente queda incompleto hasta que usted la cierre.
  forward_action:
    en: For the next verification. It does not affect this opinion.
    es: Para la próxima verificación. No afecta este dictamen.
  found: {en: What you found, es: Qué encontró}
  found_help:
    en: Say what is wrong, not how to mend it. A verifier does not advise.
    es: Diga qué está mal, no cómo corregirlo. El verificador no asesora.
  clause: {en: Clause (optional), es: Cláusula (opcional)}
  record: {en: Record, es: Registrar}
  send: {en: "Send round {round}", es: "Enviar la ronda {round}"}
  send_help:
    en: These requests keep their numbers for good. You get a workbook to pass on to the project.
    es: Estas solicitudes conservarán su número. Obtendrá un libro de Excel para hacerlo llegar al proyecto.
  send_nothing: {en: No request is open., es: No hay solicitudes abiertas.}
  send_closes:
    en: "Closed in your name, since their findings are gone: {numbers}."
    es: "Se cerrarán a su nombre, pues sus hallazgos ya no existen: {numbers}."
  send_go: {en: Send and download, es: Enviar y descargar}
  left: {en: "Items still to judge: {count}.", es: "Puntos por juzgar: {count}."}
  issue: {en: Issue the report, es: Emitir el informe}
  issue_draft: {en: It will be marked as a draft., es: Saldrá marcado como borrador.}
  issue_final: {en: "No request is open. Opinion: {opinion}.", es: "No hay solicitudes pendientes. Dictamen: {opinion}."}
  body: {en: Verification body, es: Organismo de verificación}
  details: {en: Accreditation and address, es: Acreditación y domicilio}
  reference: {en: Report no., es: Informe n.º}
  choose_file: {en: Choose a file…, es: Elegir un archivo…}
  logo: {en: "Logo (PNG or JPEG)", es: "Logotipo (PNG o JPEG)"}
  logo_kept: {en: Leave it empty to use the body's own., es: Déjelo vacío para usar el del organismo.}
  signatories: {en: Signatories, es: Firmantes}
  signatories_help: {en: "One a line, as: name; role", es: "Uno por línea, así: nombre; cargo"}
page:
  offline:
    en: The page cannot reach Dictamen. Start "dictamen serve" again and open its new link.
    es: La página no alcanza a Dictamen. Inicie de nuevo "dictamen serve" y abra su enlace.
  working: {en: Working…, es: Procesando…}
  needs_words: {en: Write it down and press Enter., es: Escríbalo y pulse Intro.}
  sign: {en: Your name, es: Su nombre}
done:
  request: {en: "{number} ({state}), in {path}.", es: "{number} ({state}), en {path}."}
  judged: {en: "{action}: {title}", es: "{action}: {title}"}
  raised: {en: "Recorded in {number}.", es: "Registrado en {number}."}
  closed: {en: "{number} is closed.", es: "{number} quedó cerrada."}
  sent: {en: "Round {round} is recorded. Open requests: {count}.", es: "Ronda {round} registrada. Solicitudes abiertas: {count}."}
  workbook: {en: "The workbook for the project is {path}.", es: "El libro para el proyecto es {path}."}
  no_workbook:
    en: '"dictamen review status" with --output FILE.xlsx writes their workbook.'
    es: '"dictamen review status" con --output ARCHIVO.xlsx genera su libro.'
  replied: {en: "Replies read: {numbers}.", es: "Respuestas leídas: {numbers}."}
  no_replies: {en: It holds no new reply., es: No contiene respuestas nuevas.}
  waiting: {en: "Still without one: {numbers}.", es: "Siguen sin respuesta: {numbers}."}
usage:
  needed: {en: '"{action}" needs {option}.', es: '"{action}" necesita {option}.'}
  unused: {en: '"{action}" takes no {option}.', es: '"{action}" no admite {option}.'}
hint:
  en: 'Verifiers: start with "dictamen serve DIR --review FILE" to review these dossiers.'
  es: 'Verificadores: inicien con "dictamen serve CARPETA --review ARCHIVO" para revisar estos expedientes.'
no_review_file:
  cause: {en: The page was started without a review file., es: La página se inició sin archivo de revisión.}
  remedy:
    en: Start "dictamen serve" with --review FILE, outside the project's folder. It is created on first use.
    es: Inicie "dictamen serve" con --review ARCHIVO, fuera de la carpeta del proyecto. Se crea al primer uso.
resubmitted:
  cause:
    en: The dossier or one of its files changed after this was shown, so nothing was recorded.
    es: El expediente o uno de sus archivos cambió después de mostrarse esto, así que no se registró nada.
  remedy: {en: "Look at it again, as it is now.", es: "Revíselo de nuevo, tal como está ahora."}
no_such_document:
  cause: {en: The dossier has no such document or page on file., es: El expediente no tiene ese documento o esa página.}
  remedy: {en: Pick one from its list., es: Elija uno de su lista.}
no_such_rows:
  cause: {en: The dossier reads no such log or table., es: El expediente no lee ese registro o esa tabla.}
  remedy: {en: Pick a span or a finding from the list., es: Elija un lapso o un hallazgo de la lista.}
no_such_item:
  cause: {en: "This dossier has no {target}.", es: "Este expediente no tiene {target}."}
  remedy:
    en: '"dictamen review status" lists what there is.'
    es: '"dictamen review status" muestra lo que hay.'
which_subject:
  cause: {en: "This rule has several findings: {subjects}.", es: "Esta regla tiene varios hallazgos: {subjects}."}
  remedy: {en: Name one with --subject., es: Indique uno con --subject.}
not_a_kind:
  cause: {en: '"{value}" is not a kind of request.', es: '"{value}" no es un tipo de solicitud.'}
  remedy:
    en: Give CAR (corrective action), CL (clarification) or FAR (forward action).
    es: Indique SAC (acción correctiva), SA (aclaración) o SAF (acción futura).
