# The sentences that findings are made of, where a rule has no message of its own.
not_met: {en: "{title}: not met. {found}", es: "{title}: no se cumple. {found}"}
denied: {en: "{title}: the dossier answers no.", es: "{title}: el expediente responde que no."}
error:
  en: "{title}: the rule could not be evaluated ({detail})."
  es: "{title}: no se pudo evaluar la regla ({detail})."
needs: {en: "Needs {fields}.", es: "Se necesita {fields}."}
needs_answer:
  en: "Needs an answer in statements.{statement}: {question}"
  es: "Se necesita una respuesta en statements.{statement}: {question}"
needs_as_of: {en: Needs a date given with --as-of., es: Se necesita una fecha indicada con --as-of.}
undetermined:
  en: The dossier's data does not settle this.
  es: Los datos del expediente no permiten determinarlo.
no_answer: {en: Not answered., es: Sin respuesta.}
no_evidence: {en: Answered yes without evidence., es: Se responde que sí sin evidencia.}
unusable_answer:
  en: Answered "not applicable" without a reason, or where the protocol leaves no exception.
  es: Se responde "no aplica" sin motivo, o donde el protocolo no admite excepción.
unusable_evidence:
  en: It cites a document that is not in the evidence list, or whose file does not check.
  es: Cita un documento que no está en la lista de evidencia o cuyo archivo no se pudo comprobar.
fix_statement:
  en: If it holds, answer yes in statements.{statement} and cite the evidence.
  es: Si se cumple, responda que sí en statements.{statement} y cite la evidencia.
fix_optional_statement:
  en: >-
    If it holds, answer yes in statements.{statement} and cite the evidence; if it does not
    apply, answer not_applicable and give the reason in its note.
  es: >-
    Si se cumple, responda que sí en statements.{statement} y cite la evidencia; si no aplica,
    responda not_applicable y explique el motivo en su nota.
fix_applies:
  en: First give {fields}, which decides whether this applies.
  es: Aporte primero {fields}; de ello depende que esto aplique.
fix_rejected:
  en: Give evidence that meets the verifier's objection, and ask for it to be judged again.
  es: Aporte evidencia que atienda la objeción del verificador y pida que se juzgue de nuevo.
causes: {en: "Main causes: {causes}.", es: "Causas principales: {causes}."}
headline:
  not_met: {en: "Not met: “{title}”.", es: "No se cumple: «{title}»."}
  incomplete: {en: "Something is lacking in: {fields}.", es: "Faltan datos en: {fields}."}
  lacking: {en: "Not given: {fields}.", es: "Falta indicar: {fields}."}
# A constant among the values that a rule read is no fact of the project.
limit: {en: "{label} (limit)", es: "{label} (límite)"}
set_value: {en: "{label} (set value)", es: "{label} (valor establecido)"}
