# Writing files, and what commands say of their own work.
started:
  en: 'Wrote {path}. Next: dictamen check "{path}"'
  es: 'Se creó {path}. Siguiente paso: dictamen check "{path}" --lang es'
internal_error:
  en: >-
    Internal error ({detail}). This is a fault in Dictamen, not in your files; please report it.
    DICTAMEN_DEBUG=1 shows where it happened.
  es: >-
    Error interno ({detail}). Es una falla de Dictamen, no de sus archivos; por favor repórtela.
    DICTAMEN_DEBUG=1 muestra dónde ocurrió.
unwritable:
  cause: {en: "This cannot be written ({detail}).", es: "No se puede escribir ({detail})."}
  remedy:
    en: Check the path, its permissions and the free space, and close any program that holds it.
    es: Revise la ruta, sus permisos y el espacio libre, y cierre el programa que lo tenga abierto.
is_an_input:
  cause: {en: This output is also an input., es: Esta salida es también una entrada.}
  remedy: {en: Choose another name., es: Elija otro nombre.}
exists:
  cause: {en: This file already exists., es: Este archivo ya existe.}
  remedy: {en: "Choose another folder, or move it away.", es: Elija otra carpeta o muévalo.}
unknown_extension:
  cause: {en: No format has this extension., es: Ningún formato tiene esta extensión.}
  remedy: {en: "End the name in one of: {known}.", es: "Termine el nombre en una de estas: {known}."}
one_workbook:
  cause: {en: A workbook holds exactly one dossier., es: Un libro de cálculo contiene un solo expediente.}
  remedy: {en: Check that dossier on its own., es: Revise ese expediente por separado.}
log_needs_blank:
  en: --log goes with a blank dossier, not with --example or a forecast.
  es: --log se usa con un expediente en blanco, no con --example ni con una proyección.
no_logs:
  cause: {en: "{protocol} has no meter logs.", es: "{protocol} no usa registros de medidores."}
  remedy: {en: Leave out --log., es: Omita --log.}
misleading_link:
  cause:
    en: This is a link to a file of another kind, which would be lost.
    es: Es un enlace a un archivo de otro tipo, que se perdería.
  remedy:
    en: Delete the link, or choose another name.
    es: Borre el enlace o elija otro nombre.
system_error:
  cause:
    en: The system refused a file operation ({detail}).
    es: El sistema rechazó una operación con archivos ({detail}).
  remedy:
    en: Check the paths, their permissions and the free space, that of the temporary folder too.
    es: Revise las rutas, sus permisos y el espacio libre, también el de la carpeta temporal.
