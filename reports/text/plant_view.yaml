# The plant's diagram, its instruments, and the days that a workbook re-performs.
key:
  valid: {en: In service, es: En servicio}
  overdue: {en: In service with a check overdue, es: En servicio con la comprobación vencida}
  corrected: {en: Readings corrected, es: Lecturas corregidas}
  device: {en: Device in service, es: Dispositivo en servicio}
  calibration: {en: Calibration, es: Calibración}
  field_check: {en: Field check, es: Comprobación en campo}
  replacement: {en: Replacement, es: Reemplazo}
  beyond: {en: " beyond the limit", es: " fuera del límite"}
