# Holding citations and values to their documents. `docs/evidence.md` explains how they are matched.
format: 1

constants:
  crowded_page:
    value: {statements: 6, tests: 3}
    title:
      en: Statements, and tests among them, from which one page backs too many
      es: Declaraciones, y pruebas entre ellas, a partir de las cuales una página respalda demasiadas
    source: &evidence {section: {en: Evidence, es: Evidencia}}

symbols:
  documents_read: {title: {en: Documents on file, es: Documentos aportados}}
  is_cited: {title: {en: Cited, es: Se cita}}
  line_ends_kept: {title: {en: Line ends unchanged, es: Finales de línea sin cambios}}
  citations_hold: {title: {en: Its citations hold, es: Sus citas concuerdan}}
  legible: {title: {en: Has text to read, es: Tiene texto legible}}
  places_known: {title: {en: Cited places found, es: Lugares citados localizados}}
  pages_specific: {title: {en: Each statement has its page, es: Cada declaración tiene su página}}
  pages_relevant: {title: {en: The pages are on the subject, es: Las páginas tratan del tema}}
  references: {title: {en: References, es: Referencias}}
  can_be_compared: {title: {en: Has a quote or cell, es: Tiene texto citado o celda}}
  in_its_source: {title: {en: Stated in its source, es: Consta en su fuente}}
  doubtful_answers: {title: {en: Doubtful answers, es: Respuestas dudosas}}
  agrees_with_data: {title: {en: Agrees with the data, es: Concuerda con los datos}}

rules:
  - id: common/citations-hold
    title:
      en: The cited pages exist, and the quotes are on them
      es: Las páginas citadas existen y contienen los textos citados
    source: *evidence
    test: evidence
    for_each: computed.documents_read
    as: document
    applies: document.is_cited
    require: document.citations_hold
    message: {en: "{document.why_not_citations_hold}", es: "{document.why_not_citations_hold}"}
    fix:
      en: Cite pages that the document has, and copy each quote as it stands there.
      es: Cite páginas que el documento tenga y copie cada texto tal como consta allí.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.documents_read: [{is_cited: true, citations_hold: true}]}}
      - {expect: fail, set: {computed.documents_read: [{is_cited: true, citations_hold: false}]}}
      - {expect: not_applicable, set: {computed.documents_read: [{is_cited: false}]}}

  - id: common/value-in-source
    title:
      en: The value is the one that its source states
      es: El valor es el que indica su fuente
    source: *evidence
    test: evidence
    basis: declared
    for_each: computed.references
    as: reference
    applies: reference.can_be_compared
    require: reference.in_its_source
    message: {en: "{reference.cause}", es: "{reference.cause}"}
    fix:
      en: Correct the value, or cite the page and words, or the cell, that state it.
      es: Corrija el valor, o cite la página y el texto, o la celda, que lo indican.
    examples:
      - {expect: pass, set: {computed.references: [{can_be_compared: true, in_its_source: true}]}}
      - {expect: fail, set: {computed.references: [{can_be_compared: true, in_its_source: false}]}}
      - {expect: missing, set: {references: {/project/id: {id: unlisted, quote: words}}}}
      - {expect: not_applicable, set: {references: {/project/id: A note}}}

  - id: common/document-legible
    title: {en: The document opens and has text, es: El documento abre y tiene texto}
    source: *evidence
    test: evidence
    severity: advisory
    for_each: computed.documents_read
    as: document
    require: document.legible
    message: {en: "{document.why_not_legible}", es: "{document.why_not_legible}"}
    fix:
      en: Supply a copy with text that opens without a password, or have the verifier read it.
      es: Aporte una copia con texto que abra sin contraseña, o pida al verificador que lo lea.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.documents_read: [{legible: true}]}}
      - {expect: fail, set: {computed.documents_read: [{legible: false}]}}

  - id: common/line-ends
    title:
      en: A text file keeps the line ends that it was hashed with
      es: Un archivo de texto conserva los finales de línea con que se calculó su huella
    source: *evidence
    test: evidence
    severity: advisory
    for_each: computed.documents_read
    as: document
    require: document.line_ends_kept
    message:
      en: The file differs from its hash only in its line ends, as after a Git checkout on Windows.
      es: El archivo difiere de su huella solo en los finales de línea, como tras clonar con Git en Windows.
    fix:
      en: Mark the evidence as "-text" in .gitattributes, so that Git leaves it as it is.
      es: Marque la evidencia como "-text" en .gitattributes, para que Git no la modifique.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.documents_read: [{line_ends_kept: true}]}}
      - {expect: fail, set: {computed.documents_read: [{line_ends_kept: false}]}}

  - id: common/place-found
    title: {en: Each cited place can be found, es: Cada lugar citado se puede localizar}
    source: *evidence
    test: evidence
    severity: advisory
    for_each: computed.documents_read
    as: document
    require: document.places_known
    message: {en: "{document.why_not_places_known}", es: "{document.why_not_places_known}"}
    fix: {en: "Give the page's number, or add a quote.", es: "Indique el número de la página o agregue el texto citado."}
    never: [missing]
    examples:
      - {expect: pass, set: {computed.documents_read: [{places_known: true}]}}
      - {expect: fail, set: {computed.documents_read: [{places_known: false}]}}

  - id: common/page-backs-many
    title:
      en: No one page backs many unrelated statements
      es: Ninguna página respalda muchas declaraciones sin relación entre sí
    source: *evidence
    test: evidence
    severity: advisory
    for_each: computed.documents_read
    as: document
    require: document.pages_specific
    message: {en: "{document.why_not_pages_specific}", es: "{document.why_not_pages_specific}"}
    fix: &own-page
      en: Cite for each statement the page that backs it, and quote the words that do.
      es: Cite para cada declaración la página que la respalda, con el texto que lo hace.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.documents_read: [{pages_specific: true}]}}
      - {expect: fail, set: {computed.documents_read: [{pages_specific: false}]}}

  - id: common/page-on-subject
    title:
      en: The cited pages speak of their statements' subjects
      es: Las páginas citadas tratan del tema de sus declaraciones
    source: *evidence
    test: evidence
    severity: advisory
    for_each: computed.documents_read
    as: document
    require: document.pages_relevant
    message: {en: "{document.why_not_pages_relevant}", es: "{document.why_not_pages_relevant}"}
    fix: *own-page
    never: [missing]
    examples:
      - {expect: pass, set: {computed.documents_read: [{pages_relevant: true}]}}
      - {expect: fail, set: {computed.documents_read: [{pages_relevant: false}]}}

  - id: common/answer-agrees-with-data
    title: {en: The answers agree with the data, es: Las respuestas concuerdan con los datos}
    source: *evidence
    test: evidence
    severity: advisory
    for_each: computed.doubtful_answers
    as: answer
    require: answer.agrees_with_data
    message: {en: "{answer.cause}", es: "{answer.cause}"}
    fix:
      en: If the answer is right, correct the data; if not, correct the answer or take it out.
      es: Si la respuesta es correcta, corrija los datos; si no, corrija o elimine la respuesta.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.doubtful_answers: [{agrees_with_data: true}]}}
      - {expect: fail, set: {computed.doubtful_answers: [{agrees_with_data: false}]}}
