# What `--help` says. The English is that of the commands, and finds its Spanish here.
usage:
  en: "Usage:"
  es: "Uso:"
options:
  en: "Options"
  es: "Opciones"
commands:
  en: "Commands"
  es: "Comandos"
protocols:
  en: "Protocols:"
  es: "Protocolos:"
options_name:
  en: "OPTIONS"
  es: "OPCIONES"
command:
  en: "COMMAND"
  es: "COMANDO"
path:
  en: "PATH"
  es: "RUTA"
file:
  en: "FILE"
  es: "ARCHIVO"
dir:
  en: "DIR"
  es: "CARPETA"
directory:
  en: "DIRECTORY"
  es: "CARPETA"
date:
  en: "DATE"
  es: "FECHA"
text:
  en: "TEXT"
  es: "TEXTO"
protocol:
  en: "PROTOCOL"
  es: "PROTOCOLO"
rule:
  en: "RULE"
  es: "REGLA"
action:
  en: "ACTION"
  es: "ACCIÓN"
target:
  en: "TARGET"
  es: "OBJETO"
dossier:
  en: "DOSSIER"
  es: "EXPEDIENTE"
old:
  en: "OLD"
  es: "ANTERIOR"
new:
  en: "NEW"
  es: "NUEVO"
integer_range:
  en: "INTEGER RANGE"
  es: "ENTERO"
required:
  en: "required"
  es: "obligatorio"
show_this_message_and_exit:
  en: "Show this message and exit."
  es: "Muestra esta ayuda y termina."
show_the_version_and_exit:
  en: "Show the version and exit."
  es: "Muestra la versión y termina."
check_carbon_project_dossiers_against:
  en: "Check carbon project dossiers against their protocol and recompute their reductions."
  es: "Revisa expedientes de proyectos de carbono según su protocolo y recalcula sus reducciones."
exit_codes_0_pass_1:
  en: "Exit codes: 0 pass, 1 fail, 2 unusable input or usage, 3 incomplete, 4 internal error."
  es: "Códigos de salida: 0 cumple, 1 no cumple, 2 datos o uso no válidos, 3 incompleto, 4 error interno."
check_dossiers_or_folders_of:
  en: "Check dossiers, or folders of them, and recompute their reductions."
  es: "Revisa expedientes, o carpetas de ellos, y recalcula sus reducciones."
what_goes_to_standard_output:
  en: "What goes to standard output."
  es: "Lo que se escribe en la salida estándar."
also_write_this_file_by:
  en: "Also write this file, by its extension:"
  es: "Escribe también este archivo, según su extensión:"
repeatable:
  en: "Repeatable."
  es: "Puede repetirse."
write_a_report_for_each:
  en: "Write a report for each dossier here, with index.html and summary.md linking to them."
  es: "Escribe aquí un informe por expediente, con index.html y summary.md que los enlazan."
the_format_of_the_reports:
  en: "The format of the reports in --output-dir."
  es: "El formato de los informes de --output-dir."
whether_output_dir_also_gets:
  en: "Whether --output-dir also gets copies of the quoted PDFs, with the quotes highlighted."
  es: "Si --output-dir recibe además copias de los PDF citados, con las citas resaltadas."
in_a_workbook_re_perform:
  en: "In a workbook, re-perform this day from its raw rows in place of a sample."
  es: "En el libro de cálculo, rehace este día desde sus filas originales en lugar de una muestra."
the_date_of_issue:
  en: "The date of issue."
  es: "La fecha de emisión."
report_only_dossiers_whose_file:
  en: "Report only dossiers whose file, logs or evidence changed since this git commit."
  es: "Informa solo de los expedientes cuyo archivo, registros o evidencia cambiaron desde este commit de git."
dossiers_to_check_at_a:
  en: "Dossiers to check at a time."
  es: "Expedientes que se revisan a la vez."
exit_with_0_for_an:
  en: "Exit with 0 for an incomplete draft."
  es: "Termina con 0 ante un borrador incompleto."
list_every_finding_passes_too:
  en: "List every finding, passes too."
  es: "Lista todos los hallazgos, también los que cumplen."
show_what_changed_between_two:
  en: "Show what changed between two dossiers, or results saved as JSON."
  es: "Muestra qué cambió entre dos expedientes, o dos resultados guardados en JSON."
forecast_a_landfill_s_gas:
  en: "Forecast a landfill's gas, by the model lmop-colombia, cdm-fod or ipcc-fod."
  es: "Proyecta el biogás de un relleno con el modelo lmop-colombia, cdm-fod o ipcc-fod."
also_write_this_file_in:
  en: "Also write this file, in the format of its extension, such as .pdf or .csv."
  es: "Escribe también este archivo, en el formato de su extensión, como .pdf o .csv."
start_a_dossier_in_dir:
  en: "Start a dossier in DIR for PROTOCOL, such as cdm-acm0001@11."
  es: "Crea en CARPETA un expediente para PROTOCOLO, como cdm-acm0001@11."
with_lmop_colombia_cdm_fod:
  en: "With lmop-colombia, cdm-fod or ipcc-fod as PROTOCOL, start a forecast file."
  es: "Con lmop-colombia, cdm-fod o ipcc-fod como PROTOCOLO, crea un archivo de proyección."
by_default_verification_with_log:
  en: "By default, verification with --log and for the Reserve's protocols, else validation."
  es: "Si se omite, verification con --log y en los protocolos de la Reserva; en los demás casos, validation."
write_a_complete_synthetic_dossier:
  en: "Write a complete synthetic dossier that passes."
  es: "Escribe un expediente sintético completo que cumple."
propose_the_plant_and_its:
  en: "Propose the plant and its columns from this log. Repeatable; 'logs/*.csv' names many."
  es: "Propone la planta y sus columnas a partir de este registro. Puede repetirse; 'logs/*.csv' nombra varios."
file_these_documents_and_fill:
  en: "File these documents, and fill in the values that they state."
  es: "Archiva estos documentos y llena los valores que indican."
language_of_the_output:
  en: "Language of the output."
  es: "Idioma de la salida y de esta ayuda."
the_day_to_judge_open:
  en: "The day to judge open deadlines against."
  es: "El día con el que se comparan los plazos abiertos."
let_dossiers_name_files_anywhere:
  en: "Let dossiers name files anywhere in this folder, not only in their own."
  es: "Permite que los expedientes citen archivos de toda esta carpeta, no solo de la suya."
apply_a_verifier_s_review:
  en: "Apply a verifier's review file."
  es: "Aplica el archivo de revisión de un verificador."
issue_reports_in_the_name:
  en: "Issue reports in the name of the body in this file."
  es: "Emite los informes a nombre del organismo de este archivo."
add_the_house_rules_in:
  en: "Add the house rules in this folder."
  es: "Agrega las reglas propias de esta carpeta."
let_no_document_that_is:
  en: "Let no document that is not on file back anything."
  es: "Ningún documento ausente del expediente sirve de respaldo."
judge_a_dossier_send_requests:
  en: "Judge a dossier, send requests in rounds, and read the replies back."
  es: "Juzga un expediente, envía solicitudes por rondas e incorpora las respuestas."
a_rule_or_a_statement:
  en: "a rule or a statement"
  es: "una regla o una declaración"
car_cl_or_far_a:
  en: "CAR, CL or FAR: a finding of your own"
  es: "SAC, SA o SAF: un hallazgo propio"
none_the_open_requests_keep:
  en: "none: the open requests keep their numbers for good"
  es: "ninguno: las solicitudes abiertas fijan su número"
the_workbook_that_the_project:
  en: "the workbook that the project answered in"
  es: "el libro en que respondió el proyecto"
a_request_s_number_such:
  en: "a request's number, such as CAR-1"
  es: "el número de una solicitud, como SAC-1"
none_requests_items_left_and:
  en: "none: requests, items left and what changed"
  es: "ninguno: solicitudes, pendientes y cambios"
a_rule_statement_request_figure:
  en: "a rule, statement, request, figure or span:N"
  es: "una regla, declaración, solicitud, cifra o span:N"
the_review_file_to_add:
  en: "The review file to add to."
  es: "El archivo de revisión en que se anota."
why_or_the_words_of:
  en: "Why, or the words of the question, finding or reply."
  es: "El motivo, o el texto de la pregunta, el hallazgo o la respuesta."
who_acts:
  en: "Who acts."
  es: "Quién actúa."
when:
  en: "When."
  es: "Cuándo."
its_last_day:
  en: "Its last day."
  es: "Su último día de vigencia."
only_the_finding_on_this:
  en: "Only the finding on this device, instrument or container."
  es: "Solo el hallazgo de este dispositivo, instrumento o contenedor."
the_clause_that_a_finding:
  en: "The clause that a finding of your own cites."
  es: "La cláusula que cita un hallazgo propio."
close_a_request_whose_finding:
  en: "Close a request whose finding still stands."
  es: "Cierra una solicitud cuyo hallazgo sigue en pie."
write_the_workbook_of_requests:
  en: "Write the workbook of requests."
  es: "Escribe el libro de solicitudes."
list_explain_and_test_the:
  en: "List, explain and test the rules, and show which clauses they cover."
  es: "Lista, explica y prueba las reglas, y muestra qué cláusulas cubren."
list_the_rules_of_some:
  en: "List the rules of some or all protocols."
  es: "Lista las reglas de algunos protocolos o de todos."
show_a_rule_s_clause:
  en: "Show a rule's clause, condition, constants, remedy and examples."
  es: "Muestra la cláusula, la condición, las constantes, la solución y los ejemplos de una regla."
rule_is_a_rule_s:
  en: "RULE is a rule's id, the end of one such as start-date, or the name of a statement."
  es: "REGLA es el identificador de una regla, su parte final, como start-date, o el nombre de una declaración."
show_the_rules_behind_each:
  en: "Show the rules behind each clause, and the clauses left to the verifier."
  es: "Muestra las reglas de cada cláusula y las cláusulas que quedan al verificador."
run_every_rule_s_examples:
  en: "Run every rule's examples; with --rules, those of the house rules."
  es: "Ejecuta los ejemplos de cada regla; con --rules, los de las reglas propias."
only_rules_whose_id_holds:
  en: "Only rules whose id holds this text."
  es: "Solo las reglas cuyo identificador contiene este texto."
also_flip_each_comparison_and:
  en: "Also flip each comparison and move each threshold: an example must notice."
  es: "Además invierte cada comparación y mueve cada umbral: algún ejemplo debe notarlo."
edit_and_check_the_dossiers:
  en: "Edit and check the dossiers in DIR in your browser or, with --review, review them."
  es: "Edita y revisa en su navegador los expedientes de CARPETA o, con --review, los verifica."
by_default_any_free_one:
  en: "By default, any free one."
  es: "Si se omite, cualquiera libre."
only_print_the_link:
  en: "Only print the link."
  es: "Solo muestra el enlace."
show_the_three_likeliest_passages:
  en: "Show the three likeliest passages for each open statement and field, or for those named."
  es: "Muestra los tres pasajes más probables para cada declaración y campo abiertos, o para los indicados."
start_the_following_period:
  en: "Start in DIR the period that follows DOSSIER, or the first one after a validation."
  es: "Inicia en CARPETA el periodo que sigue a EXPEDIENTE, o el primero tras una validación."
what_the_following_period_keeps:
  en: "The standing facts, plant, log mappings and instruments are kept. The amounts, logs, claim and answers of the period are cleared."
  es: "Se conservan los datos permanentes, la planta, las columnas de los registros y los instrumentos. Se vacían las cantidades, los registros, lo declarado y las respuestas del periodo."
the_first_day:
  en: "The first day; by default, the day after the last period."
  es: "El primer día; si se omite, el siguiente al último periodo."
the_last_day:
  en: "The last day; by default the period is as long as the last."
  es: "El último día; si se omite, el periodo dura lo que el anterior."
take_the_fixed_values:
  en: "Take the fixed values from this validation dossier, and compare with it from now on."
  es: "Toma los valores fijos de este expediente de validación y, en adelante, los coteja con él."
