# Several dossiers at once: the summary, and what CI is told.
title: {en: Dictamen summary, es: Resumen de Dictamen}
column:
  opinion: {en: Opinion, es: Dictamen}
  dossier: {en: Dossier, es: Expediente}
  protocol: {en: Protocol, es: Protocolo}
  claimed: {en: Claimed tCO2e, es: tCO2e declaradas}
  recomputed: {en: Recomputed tCO2e, es: tCO2e recalculadas}
  to_fix: {en: To fix, es: Por corregir}
total: {en: Verifications that pass, es: Verificaciones que cumplen}
counts:
  en: "Dossiers: {dossiers}. Pass: {pass}; fail: {fail}; incomplete: {incomplete}; invalid: {invalid}."
  es: "Expedientes: {dossiers}. Cumplen: {pass}; no cumplen: {fail}; incompletos: {incomplete}; no válidos: {invalid}."
provisional: {en: A figure marked * is provisional., es: Las cifras con * son provisionales.}
more_dossiers:
  en: "Further dossiers with open points: {count}. Their reports have the detail."
  es: "Otros expedientes con puntos abiertos: {count}. El detalle está en sus informes."
results_cut:
  en: "Findings left out, to stay within what GitHub accepts: {count}. The {kept} kept are the gravest, from every rule in turn. The JSON result has them all."
  es: "Hallazgos omitidos para no rebasar lo que GitHub acepta: {count}. Los {kept} conservados son los más graves, de cada regla por turno. El resultado en JSON los contiene todos."
lines_cut:
  en: "Lines left out, to stay within what GitHub accepts: {count}. The reports and the JSON result have them all."
  es: "Líneas omitidas para no rebasar lo que GitHub acepta: {count}. Los informes y el resultado en JSON las contienen todas."
unchanged: {en: "No dossier changed since {ref}.", es: "Ningún expediente cambió desde {ref}."}
no_dossiers:
  cause: {en: There is no dossier in this folder., es: No hay ningún expediente en esta carpeta.}
  remedy:
    en: Check the path, or start one with "dictamen init".
    es: Revise la ruta o cree uno con "dictamen init".
git_failed:
  cause:
    en: git cannot say what changed since "{ref}" ({detail}).
    es: git no puede determinar qué cambió desde "{ref}" ({detail}).
  remedy:
    en: Keep the dossiers in a git repository, and fetch that commit; CI clones are often shallow.
    es: Guarde los expedientes en un repositorio git y descargue ese commit; los clones de CI suelen ser parciales.
own:
  invalid_input:
    title: {en: The input can be used, es: Los datos de entrada son utilizables}
    help:
      en: A dossier or a file that it names cannot be read. The message gives the cause and the remedy.
      es: No se puede leer un expediente o un archivo que cita. El mensaje indica la causa y la solución.
  internal_error:
    title: {en: The check ran to its end, es: La revisión llegó a su fin}
    help:
      en: Dictamen failed on this dossier, which has therefore not been checked.
      es: Dictamen falló con este expediente, que por tanto no se ha revisado.
  cut:
    title: {en: Some findings are not listed, es: Algunos hallazgos no se listan}
    help:
      en: There are more findings than GitHub accepts. Mend these and check again, or read the JSON result.
      es: Hay más hallazgos de los que GitHub acepta. Corrija estos y vuelva a revisar, o lea el resultado en JSON.
  review_entry:
    title: {en: The review entry still holds, es: La entrada de la revisión sigue vigente}
    help:
      en: An entry of the review file had no effect. Judge the point again, or remove the entry.
      es: Una entrada de la revisión no surtió efecto. Juzgue el punto de nuevo o quite la entrada.
illegible_path:
  cause:
    en: This path has an accent in an old encoding, as some ZIP archives leave it.
    es: Esta ruta tiene un acento en una codificación antigua, como la que dejan algunos archivos ZIP.
  remedy:
    en: Rename the file or its folder.
    es: Cambie el nombre del archivo o de su carpeta.
