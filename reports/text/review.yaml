# A verifier's review, and the requests drawn from open findings.
action:
  accept: {en: Accepted, es: Aceptado}
  reject: {en: Rejected, es: Rechazado}
  waive: {en: Waived, es: Dispensado}
state:
  applied: {en: Applied, es: Aplicada}
  stale: {en: Stale, es: Desactualizada}
  expired: {en: Expired, es: Vencida}
  unbound: {en: Unbound, es: Sin huella}
  unused: {en: Unused, es: Sin efecto}
remark:
  applied: {en: "{action} by {name} on {date}: {reason}", es: "{action} por {name} el {date}: {reason}"}
  stale:
    en: "{action} by {name} on {date}, but what was judged has changed since; it must be judged again."
    es: "{action} por {name} el {date}, pero lo juzgado cambió desde entonces; debe juzgarse de nuevo."
  expired: {en: "It held until {expires}.", es: "Estuvo vigente hasta el {expires}."}
  unbound:
    en: 'It has no effect until it is bound to what was judged: add "fingerprint: {fingerprint}".'
    es: 'No surte efecto hasta vincularla con lo juzgado: agregue "fingerprint: {fingerprint}".'
  unused:
    en: It matches no finding that it could act on.
    es: No corresponde a ningún hallazgo sobre el que pueda actuar.
changed: {en: "Changed: {names}.", es: "Cambió: {names}."}
title: {en: Review, es: Revisión del verificador}
opinions:
  en: "Before the review: {before}. After it: {after}."
  es: "Antes de la revisión: {before}. Después: {after}."
waived_count: {en: "Waived: {count}.", es: "Dispensados: {count}."}
recorded: {en: "{action}: {target}, in {path}.", es: "{action}: {target}, en {path}."}
requests: {en: Requests, es: Solicitudes}
kind:
  corrective_action: {en: Corrective action request, es: Solicitud de acción correctiva}
  clarification: {en: Clarification request, es: Solicitud de aclaración}
  forward_action: {en: Forward action request, es: Solicitud de acción futura}
asks:
  corrective_action:
    en: Correct this, or show that the requirement is met.
    es: Corrija esto o demuestre que el requisito se cumple.
  clarification:
    en: Clarify this, with evidence.
    es: Aclare este punto, con evidencia.
  missing:
    en: Supply what is lacking, with its evidence.
    es: Aporte lo que falta, con su evidencia.
  statement:
    en: "Answer, with evidence: {question}"
    es: "Responda, con evidencia: {question}"
  advisory:
    en: Explain this with evidence, or correct it.
    es: Explique esto con evidencia o corríjalo.
  forward_action:
    en: Attend to this before the next verification, which will examine it.
    es: Atienda esto antes de la próxima verificación, en la que se revisará.
standing:
  unsent: {en: To send, es: Por enviar}
  sent: {en: Awaits a reply, es: Espera respuesta}
  replied: {en: Replied, es: Respondida}
  resolved: {en: "Corrected, to close", es: "Corregida, por cerrar"}
  reopened: {en: Reopened, es: Reabierta}
  closed: {en: Closed, es: Cerrada}
  unresolved: {en: Closed unresolved, es: Cerrada sin resolver}
  later: {en: For the next verification, es: Para la próxima verificación}
by_itself:
  closed:
    en: The finding no longer arises in the dossier as resubmitted.
    es: El hallazgo ya no se presenta en la nueva entrega del expediente.
  reopened:
    en: The finding arises again in the dossier as resubmitted.
    es: El hallazgo se presenta otra vez en la nueva entrega del expediente.
about: {en: "Concerning: {matter}", es: "Asunto: {matter}"}
now: {en: "As it now stands: {finding}", es: "Situación actual: {finding}"}
carried: {en: From an earlier period, es: De un periodo anterior}
own_findings: {en: The verifier's own findings, es: Hallazgos propios del verificador}
own_title: {en: The verifier's request is closed, es: La solicitud del verificador está cerrada}
draft: {en: Draft, es: Borrador}
draft_because:
  en: "Open requests: {count} ({numbers}). The opinion is not final until they are closed."
  es: "Solicitudes abiertas: {count} ({numbers}). El dictamen no es definitivo hasta que se cierren."
so_far: {en: "As things stand:", es: "Por ahora:"}
draft_by: {en: "A draft by {name}. It has not been issued.", es: "Borrador de {name}. No ha sido emitido."}
issued_by:
  en: Issued by {name}, which answers for the opinion.
  es: Emitido por {name}, que responde por el dictamen.
issued_needs_issuer: {en: --issued needs --issuer., es: --issued necesita --issuer.}
report:
  validation: {en: Validation report, es: Informe de validación}
  verification: {en: Verification report, es: Informe de verificación}
  reference: {en: Report no., es: Informe n.º}
  date: {en: Date of issue, es: Fecha de emisión}
  draft_date: {en: Date of the draft, es: Fecha del borrador}
  signatures: {en: Signatures, es: Firmas}
  signed_for: {en: "For {name}.", es: "Por {name}."}
  not_to_sign: {en: A draft is not to be signed., es: Un borrador no se firma.}
  no_drawing:
    en: This drawing could not be made here. The HTML report has it.
    es: No se pudo generar este gráfico aquí. El informe en HTML lo contiene.
log:
  title: {en: Log of requests, es: Registro de solicitudes}
  none: {en: No request has been raised., es: No se ha emitido ninguna solicitud.}
  raised: {en: Raised, es: Emitidas}
  open: {en: Open, es: Abiertas}
  closed: {en: Closed, es: Cerradas}
  unresolved: {en: Unresolved, es: Sin resolver}
  round: {en: "Round {round}", es: "Ronda {round}"}
  sent: {en: "Round {round}: sent on {date} by {name}.", es: "Ronda {round}: enviada el {date} por {name}."}
  provisional: {en: Its number is fixed when it is sent., es: Su número queda fijo al enviarla.}
  revised: {en: Judgements since revised, es: Juicios revisados después}
book:
  title: {en: "Requests to {project}", es: "Solicitudes a {project}"}
  how:
    en: Write each reply in its yellow cell, leave the numbers as they are, and return this file with the corrected dossier.
    es: Escriba cada respuesta en su celda amarilla, no cambie los números y devuelva este archivo con el expediente corregido.
  project: {en: Project, es: Proyecto}
  period: {en: Period, es: Periodo}
  round: {en: Round, es: Ronda}
  sent: {en: "{round}, sent on {date} by {name}", es: "{round}, enviada el {date} por {name}"}
  engagement: {en: Reference, es: Referencia}
  closed: {en: Closed, es: Cerradas}
column:
  dossier: {en: Dossier, es: Expediente}
  number: {en: Number, es: Número}
  kind: {en: Kind, es: Tipo}
  rule: {en: Rule, es: Regla}
  clause: {en: Clause, es: Cláusula}
  finding: {en: Finding, es: Hallazgo}
  request: {en: Request, es: Solicitud}
  response: {en: Project's response, es: Respuesta del proyecto}
  responder: {en: Replied by, es: Quién responde}
  history: {en: Said so far, es: Lo dicho hasta ahora}
one_target:
  cause:
    en: An entry judges exactly one of "statement" and "rule".
    es: Una entrada juzga "statement" o "rule", y solo uno de los dos.
  remedy: {en: Give one of them., es: Indique uno de ellos.}
waive_a_rule:
  cause: {en: "A finding is waived, not a statement.", es: "Se dispensa un hallazgo, no una declaración."}
  remedy: {en: Name the rule that asks for it., es: Indique la regla que la pide.}
needs_as_of:
  cause:
    en: This entry expires, and Dictamen never reads the clock.
    es: Esta entrada vence, y Dictamen nunca consulta el reloj.
  remedy: {en: Give the day of the check with --as-of., es: Indique el día de la revisión con --as-of.}
nothing_to_judge:
  cause:
    en: '{target} has nothing to {action} in this dossier.'
    es: 'En este expediente, {target} no tiene nada que {action}.'
  remedy:
    en: >-
      A waiver needs a failed or missing finding, and an acceptance an answer; "dictamen check
      --verbose" lists rules and subjects.
    es: >-
      Una dispensa necesita un hallazgo incumplido o faltante, y una aceptación, una respuesta;
      "dictamen check --verbose" muestra reglas y sujetos.
subject_of_a_rule:
  cause:
    en: A statement has no subject.
    es: Una declaración no tiene sujeto.
  remedy:
    en: Leave it out, or name the rule whose finding is judged.
    es: Omítalo o indique la regla cuyo hallazgo se juzga.
not_editable:
  cause:
    en: An entry cannot be added to this YAML without changing the rest.
    es: No se puede agregar una entrada a este YAML sin alterar el resto.
  remedy:
    en: Remove its tags, anchors and aliases.
    es: Quite sus etiquetas, anclas y alias.
unknown_target:
  cause:
    en: There is no rule or statement "{value}".
    es: No existe la regla o declaración "{value}".
  remedy:
    en: '"dictamen rules list" shows them all.'
    es: '"dictamen rules list" las muestra todas.'
unknown_target_near:
  cause:
    en: There is no rule or statement "{value}".
    es: No existe la regla o declaración "{value}".
  remedy:
    en: Did you mean "{near}"?
    es: ¿Quiso decir "{near}"?
not_a_number:
  cause:
    en: '"{value}" is not the number of a request.'
    es: '"{value}" no es el número de una solicitud.'
  remedy:
    en: 'Write it as CAR 1, CL 1 or FAR 1.'
    es: 'Escríbalo como SAC 1, SA 1 o SAF 1.'
no_such_request:
  cause:
    en: 'This dossier has no request {number}.'
    es: 'Este expediente no tiene la solicitud {number}.'
  remedy:
    en: 'Use the number that it was sent with; "dictamen review status" lists them.'
    es: 'Use el número con que se envió; "dictamen review status" los muestra.'
never_raised:
  cause:
    en: '{number} is not raised before this step.'
    es: '{number} no se emitió antes de este paso.'
  remedy:
    en: 'Restore the step that raised it, or correct the number.'
    es: 'Restaure el paso que la emitió o corrija el número.'
raised_twice:
  cause:
    en: '{number} was raised already.'
    es: '{number} ya se había emitido.'
  remedy:
    en: 'Give this request the next free number.'
    es: 'Dé a esta solicitud el siguiente número libre.'
changed_meanwhile:
  cause:
    en: 'The review file changed while this was being added, so nothing was written.'
    es: 'El archivo de revisión cambió mientras se agregaba esto, así que no se escribió nada.'
  remedy:
    en: 'Do it again.'
    es: 'Hágalo de nuevo.'
closed_already:
  cause:
    en: '{number} is closed already.'
    es: '{number} ya está cerrada.'
  remedy:
    en: 'To say more on it, add a comment.'
    es: 'Para decir algo más, agregue un comentario.'
nothing_unresolved:
  cause:
    en: 'The finding of {number} is gone, so nothing is left unresolved.'
    es: 'El hallazgo de {number} ya no existe, así que nada queda sin resolver.'
  remedy:
    en: 'Close it, or reject the item if the correction does not convince you.'
    es: 'Ciérrela, o rechace el punto si la corrección no le convence.'
finding_stands:
  cause:
    en: 'The finding of {number} still stands.'
    es: 'El hallazgo de {number} sigue en pie.'
  remedy:
    en: 'Wait for its correction, accept or waive the item, or close the request as unresolved.'
    es: 'Espere su corrección, acepte o dispense el punto, o cierre la solicitud sin resolver.'
sent_later:
  cause:
    en: 'Round {round} was sent later, on {date}.'
    es: 'La ronda {round} se envió después, el {date}.'
  remedy:
    en: 'Give the day on which this round goes out.'
    es: 'Indique el día en que sale esta ronda.'
raised_later:
  cause:
    en: '{number} was raised later, on {date}.'
    es: 'La {number} se emitió después, el {date}.'
  remedy:
    en: Check the date. The review file keeps it for good.
    es: Revise la fecha. El archivo de revisión la conserva para siempre.
rule_crashed:
  cause:
    en: 'A rule could not be evaluated, so the requests would be incomplete.'
    es: 'No se pudo evaluar una regla, así que las solicitudes quedarían incompletas.'
  remedy:
    en: '"dictamen check" names it. Mend it if it is a house rule, or else report it.'
    es: '"dictamen check" la señala. Corríjala si es una regla propia; si no, repórtela.'
not_sent:
  cause:
    en: '{number} has not been sent, so it can have no reply.'
    es: '{number} no se ha enviado, así que no puede tener respuesta.'
  remedy:
    en: 'Send the round first, and have the project answer in its workbook.'
    es: 'Envíe primero la ronda y pida al proyecto que responda en su libro.'
nothing_sent:
  cause:
    en: 'No round has been sent for this dossier.'
    es: 'No se ha enviado ninguna ronda de este expediente.'
  remedy:
    en: 'Send one first, so that the requests keep their numbers.'
    es: 'Envíe una primero, para que las solicitudes conserven su número.'
not_a_reply_sheet:
  cause:
    en: 'No sheet has the columns "Number" and "Project''s response".'
    es: 'Ninguna hoja tiene las columnas "Número" y "Respuesta del proyecto".'
  remedy:
    en: 'Use the workbook of requests that was sent, with its headings.'
    es: 'Use el libro de solicitudes que se envió, con sus encabezados.'
reply_without_number:
  cause:
    en: 'This row has a reply but no request number.'
    es: 'Esta fila tiene una respuesta, pero no el número de la solicitud.'
  remedy:
    en: 'Write the number beside it, or move the reply to its request''s row.'
    es: 'Escriba el número a su lado o pase la respuesta a la fila de su solicitud.'
replies_of_another:
  cause:
    en: 'These replies are for another project or period ({found}).'
    es: 'Estas respuestas son de otro proyecto o periodo ({found}).'
  remedy:
    en: 'Use the workbook that was sent for this dossier.'
    es: 'Use el libro que se envió para este expediente.'
not_a_logo:
  cause:
    en: 'This is not a PNG or JPEG picture of at most {limit} MiB.'
    es: 'No es una imagen PNG o JPEG de {limit} MiB como máximo.'
  remedy:
    en: 'Save the logo in one of those formats.'
    es: 'Guarde el logotipo en uno de esos formatos.'
exposed:
  cause:
    en: 'The review file lies in the project''s own folder, where a new submission can replace it.'
    es: 'El archivo de revisión está en la carpeta del proyecto, donde una nueva entrega puede reemplazarlo.'
  remedy:
    en: 'Move it to a folder that only the verifier writes to.'
    es: 'Muévalo a una carpeta en la que solo escriba el verificador.'
