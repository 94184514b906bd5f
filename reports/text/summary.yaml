# The summary of a result, in the terminal and on a report's first page.
recomputed:
  en: "Recomputed: {total}; in whole tonnes by vintage, {creditable}."
  es: "Recalculado: {total}; en toneladas enteras por año, {creditable}."
claimed: {en: "Claimed: {total}.", es: "Declarado: {total}."}
claim_matches: {en: The claim agrees with the recomputed figure., es: Lo declarado coincide con lo recalculado.}
claim_is_creditable:
  en: The claim equals the recomputed whole tonnes.
  es: Lo declarado coincide con las toneladas enteras recalculadas.
claim_above:
  en: The claim is {amount} above the recomputed figure.
  es: Lo declarado supera lo recalculado en {amount}.
claim_below:
  en: The claim is {amount} below the recomputed figure.
  es: Lo declarado es inferior a lo recalculado en {amount}.
not_computed:
  en: The reductions cannot be recomputed from what the dossier gives.
  es: Las reducciones no se pueden recalcular con los datos del expediente.
not_due:
  en: No reductions are computed at this stage.
  es: En esta etapa no se calculan reducciones.
provisional:
  en: "The figure is provisional until the dossier gives: {fields}."
  es: "La cifra es provisional hasta que el expediente aporte: {fields}."
to_fix: {en: To fix, es: Por corregir}
to_supply:
  title: {en: Fields to supply, es: Datos por aportar}
  how:
    en: >-
      Write [] for a list with nothing in it. An editor explains each field from the dossier's
      schema, and "dictamen serve" shows them as forms.
    es: >-
      Escriba [] si una lista no tiene elementos. Un editor explica cada campo con el esquema del
      expediente, y "dictamen serve" los muestra en formularios.
waiting: {en: "{count} requirements need it", es: "lo necesitan {count} requisitos"}
to_answer:
  title: {en: Statements to answer, es: Declaraciones por responder}
  how:
    en: >-
      Answer each under "statements" and cite the id of a document listed in "evidence".
      "dictamen rules explain NAME" gives its clause and the answers it takes.
    es: >-
      Responda cada una en "statements" y cite la clave de un documento de "evidence".
      "dictamen rules explain NOMBRE" indica su cláusula y las respuestas que admite.
unjudged:
  en: "Advisories that could not be judged for want of data: {count}."
  es: "Avisos que no se pudieron evaluar por falta de datos: {count}."
advisories: {en: Advisories, es: Avisos}
other_findings: {en: Other findings, es: Otros hallazgos}
fix: {en: "Fix: {fix}", es: "Solución: {fix}"}
counts:
  en: >-
    Requirements: {passed} passed, {failed} failed, {missing}
    missing, {not_applicable} not applicable. Clauses left to the verifier: {unchecked}.
  es: >-
    Requisitos cumplidos: {passed}; incumplidos: {failed}; sin
    información: {missing}; no aplicables: {not_applicable}. Cláusulas a cargo del verificador:
    {unchecked}.
see_verbose: {en: --verbose lists every finding., es: --verbose muestra todos los hallazgos.}
