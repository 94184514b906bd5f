# Words that every output shares.
not_given: {en: not given, es: sin dato}
affirmative: {en: "yes", es: sí}
negative: {en: "no", es: "no"}
empty_list: {en: none, es: no hay}
items: {en: "items: {count}", es: "elementos: {count}"}
given: {en: given, es: con datos}
and_more: {en: "and {count} more", es: "y {count} más"}
opinion:
  pass: {en: Pass, es: Cumple}
  fail: {en: Fail, es: No cumple}
  incomplete: {en: Incomplete, es: Incompleto}
  invalid: {en: Invalid, es: No válido}
status:
  pass: {en: Pass, es: Cumple}
  fail: {en: Fail, es: No cumple}
  missing: {en: Missing, es: Falta información}
  not_applicable: {en: Not applicable, es: No aplica}
  error: {en: Error, es: Error}
severity:
  requirement: {en: Requirement, es: Requisito}
  advisory: {en: Advisory, es: Aviso}
stage:
  validation: {en: Validation, es: Validación}
  verification: {en: Verification, es: Verificación}
screening:
  en: This is an automated screening, not the opinion of an accredited verification body.
  es: Esta es una revisión automatizada, no el dictamen de un organismo de verificación acreditado.
only_passing_earns:
  en: Only a dossier that passes earns these tonnes.
  es: Solo un expediente que cumple obtiene estas toneladas.
synthetic:
  en: This dossier is synthetic. It describes no real project.
  es: Este expediente es sintético. No describe un proyecto real.
unit:
  year: {en: year, es: año}
  years: {en: years, es: años}
  yr: {en: yr, es: año}
  month: {en: month, es: mes}
  months: {en: months, es: meses}
  week: {en: week, es: semana}
  weeks: {en: weeks, es: semanas}
  day: {en: day, es: día}
  days: {en: days, es: días}
  hour: {en: hour, es: hora}
  hours: {en: hours, es: horas}
  minute: {en: minute, es: minuto}
  minutes: {en: minutes, es: minutos}
  fraction: {en: fraction, es: fracción}
