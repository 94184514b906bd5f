# The HTML and PDF report, and the pieces that other documents share with it.
no_pango:
  cause:
    en: PDF output needs the Pango text library, which is not installed.
    es: La salida en PDF necesita la biblioteca de texto Pango, que no está instalada.
  remedy:
    en: >-
      Install it, or write .html instead. Debian or Ubuntu: sudo apt install libpango-1.0-0
      libpangoft2-1.0-0 libharfbuzz-subset0 | Fedora: sudo dnf install pango | macOS: brew install
      pango | Windows, in an MSYS2 shell (msys2.org): pacman -S mingw-w64-x86_64-pango
    es: >-
      Instálela, o genere un archivo .html. Debian o Ubuntu: sudo apt install libpango-1.0-0
      libpangoft2-1.0-0 libharfbuzz-subset0 | Fedora: sudo dnf install pango | macOS: brew install
      pango | Windows, en una terminal de MSYS2 (msys2.org): pacman -S mingw-w64-x86_64-pango
page: {en: Page, es: Página}
page_of: {en: of, es: de}
step: {en: Step, es: Concepto}
no_rows: {en: None., es: Sin registros.}
largest_rows:
  en: "These are the {count} largest by “{column}”."
  es: "Se muestran las {count} filas mayores según «{column}»."
more_rows:
  en: "There are {count} more; the JSON result and the workbook hold them all."
  es: "Hay {count} más; el resultado en JSON y el libro de cálculo contienen la lista completa."
total_of_all: {en: The total covers every row., es: El total abarca todas las filas.}
band:
  excluded: {en: Excluded, es: Excluido}
  substituted: {en: Substituted, es: Sustituido}
  corrected: {en: Corrected, es: Corregido}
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
