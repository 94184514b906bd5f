# The pieces of click's complaints about a command line. The English finds its Spanish here.
invalid: {en: Invalid value for, es: Valor no válido en}
missing_argument: {en: Missing argument, es: Falta el argumento}
missing_option: {en: Missing option, es: Falta la opción}
missing_command: {en: Missing command, es: Falta el comando}
no_command: {en: No such command, es: No existe el comando}
no_option: {en: No such option, es: No existe la opción}
near: {en: Did you mean, es: ¿Quiso decir}
near_many: {en: Did you mean one of, es: ¿Quiso decir una de estas}
choose: {en: Choose from, es: Elija entre}
not_one_of: {en: is not one of, es: no está entre}
not_a_number: {en: is not a valid integer range, es: no es un número entero}
out_of_range: {en: is not in the range, es: está fuera del intervalo}
extra: {en: Got unexpected extra argument, es: "Un texto con espacios va entre comillas. Sobra"}
extras: {en: Got unexpected extra arguments, es: "Un texto con espacios va entre comillas. Sobran"}
option: {en: Option, es: La opción}
needs_value: {en: requires an argument, es: necesita un valor}
takes_no_value: {en: does not take a value, es: no admite un valor}
see_help: {en: For help, es: Para ver la ayuda}
