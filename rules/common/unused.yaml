# Nothing is accepted and ignored. Each pack lists, under `unused`, the fields that it passes over.
format: 1
tests:
  - {id: fields, title: {en: Fields without effect, es: Campos sin efecto}}

symbols:
  unused_count: {title: {en: Fields given without effect, es: Campos aportados sin efecto}}

rules:
  - id: common/fields-used
    title: {en: What the dossier states is used, es: Lo que declara el expediente se utiliza}
    source: &fields {section: {en: Fields without effect, es: Campos sin efecto}}
    test: fields
    severity: advisory
    for_each: computed.unused
    as: entry
    require: entry.unused_count == 0
    message:
      en: This had no effect on any figure or finding. {entry.reason}
      es: No influyó en ninguna cifra ni hallazgo. {entry.reason}
    fix:
      en: If it was meant to count, put it where the reason says. Otherwise it may stay, or be taken out.
      es: Si debía contar, póngalo donde indica el motivo. Si no, puede quedarse o quitarse.
    never: [missing]
    examples:
      - {expect: pass, set: {computed.unused: [{unused_count: 0}]}}
      - {expect: fail, set: {computed.unused: [{unused_count: 1}]}}

coverage:
  - source: *fields
    summary: {en: "Every field is used, compared, or named as having no effect.", es: "Todo campo se usa, se coteja o se señala como sin efecto."}
    rules: [common/fields-used]
