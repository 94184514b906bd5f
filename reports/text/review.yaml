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
prefix:
  corrective_action: {en: CAR, es: SAC}
  clarification: {en: CL, es: SA}
column:
  dossier: {en: Dossier, es: Expediente}
  number: {en: Number, es: Número}
  kind: {en: Kind, es: Tipo}
  rule: {en: Rule, es: Regla}
  clause: {en: Clause, es: Cláusula}
  finding: {en: Finding, es: Hallazgo}
  request: {en: Request, es: Solicitud}
  response: {en: Project's response, es: Respuesta del proyecto}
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
