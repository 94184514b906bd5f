# `dictamen diff`.
opinion: {en: Opinion, es: Dictamen}
same: {en: Nothing changed., es: No hay cambios.}
total: {en: Recomputed reductions, es: Reducciones recalculadas}
claim: {en: Reductions claimed, es: Reducciones declaradas}
vintage: {en: "Vintage {year}", es: "Reducciones de {year}"}
section:
  terms: {en: Tonnes by term, es: Toneladas por término}
  opened: {en: Findings opened, es: Hallazgos abiertos}
  closed: {en: Findings closed, es: Hallazgos cerrados}
  changed: {en: Findings changed, es: Hallazgos modificados}
  inputs: {en: Inputs changed, es: Datos modificados}
  files: {en: Files changed, es: Archivos modificados}
not_one_result:
  cause:
    en: This is not the saved result of exactly one dossier.
    es: No es el resultado guardado de un solo expediente.
  remedy: &save
    en: Save one with "dictamen check DOSSIER --output FILE.json", or name the dossier itself.
    es: Guárdelo con "dictamen check EXPEDIENTE --output ARCHIVO.json" o indique el expediente.
damaged:
  cause: {en: This saved result is damaged., es: Este resultado guardado está dañado.}
  remedy: *save
