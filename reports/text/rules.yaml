# Faults in a rule pack, and the output of `dictamen rules`.
bad_condition:
  cause: {en: "The condition is not valid: {detail}.", es: "La condición no es válida: {detail}."}
  remedy:
    en: Use fields, constants, comparisons, and, or, not, and the documented functions.
    es: Use campos, constantes, comparaciones, and, or, not y las funciones documentadas.
require_or_statement:
  cause:
    en: A rule needs exactly one of "require" and "statement".
    es: Una regla necesita "require" o "statement", y solo uno de los dos.
  remedy: {en: Give one of them., es: Indique uno de ellos.}
all_or_any:
  cause:
    en: A decision needs exactly one of "all" and "any".
    es: Una decisión necesita "all" o "any", y solo uno de los dos.
  remedy: {en: Give one of them., es: Indique uno de ellos.}
uncovered_clause:
  cause: {en: Nothing covers this clause., es: Nada cubre esta cláusula.}
  remedy:
    en: Name its rules or figures, or say under "verifier" why it is left.
    es: Indique sus reglas o cifras, o explique en "verifier" por qué queda fuera.
already_defined:
  cause: {en: '"{value}" is already defined.', es: '"{value}" ya está definido.'}
  remedy: {en: Choose another name., es: Elija otro nombre.}
not_defined:
  cause: {en: '"{value}" is not defined.', es: '"{value}" no está definido.'}
  remedy: {en: "Define it, or correct the name.", es: Defínalo o corrija el nombre.}
page:
  source: {en: Source, es: Fuente}
  severity: {en: Kind, es: Tipo}
  stage: {en: Stage, es: Etapa}
  for_each: {en: For each, es: Para cada}
  applies: {en: Applies if, es: Aplica si}
  requires: {en: Requires, es: Exige}
  reading: {en: Reading, es: Interpretación}
  fix: {en: Fix, es: Solución}
  example: {en: Example, es: Ejemplo}
  without: {en: "without {path}", es: "sin {path}"}
  unchanged: {en: the example dossier as it is, es: el expediente de ejemplo tal cual}
left_to_verifier: {en: "Left to the verifier: {reason}", es: "A cargo del verificador: {reason}"}
coverage_counts:
  en: "Clauses: {clauses}; left wholly or partly to the verifier: {left}."
  es: "Cláusulas: {clauses}; a cargo del verificador, en todo o en parte: {left}."
tested:
  en: "{pack}: {rules} rules, {examples} examples, {failures} failures."
  es: "{pack}: {rules} reglas, {examples} ejemplos, {failures} fallas."
failure:
  no_example: {en: 'no example expects "{status}".', es: 'ningún ejemplo espera "{status}".'}
  wrong:
    en: example {number} expects {expected} but gives {got}. {detail}
    es: el ejemplo {number} espera {expected} pero da {got}. {detail}
  unusable:
    en: example {number} cannot be set up. {detail}
    es: el ejemplo {number} no se puede preparar. {detail}
  survived:
    en: no example notices the change to "{change}".
    es: ningún ejemplo detecta el cambio a "{change}".
  unlabelled:
    en: '{path} has no entry under "symbols", so reports cannot name it.'
    es: '{path} no figura en "symbols", así que los informes no pueden nombrarlo.'
house_rules: {en: House rules, es: Reglas propias del organismo}
no_house_rules:
  cause: {en: There is no YAML file of rules here., es: Aquí no hay ningún archivo YAML de reglas.}
  remedy: {en: Name the folder that holds them., es: Indique la carpeta que los contiene.}
built_in_prefix:
  cause:
    en: Ids that start with "{value}/" belong to built-in rules.
    es: Los identificadores que empiezan por "{value}/" son de las reglas integradas.
  remedy:
    en: Start the id with your organisation's own short name.
    es: Empiece el identificador con el nombre corto de su organismo.
house_statement:
  cause:
    en: The statement "{value}" is not one of the protocol's, and has no prefix of its own.
    es: La declaración "{value}" no es del protocolo y no lleva prefijo propio.
  remedy: {en: 'Call it "{prefix}/{value}".', es: 'Llámela "{prefix}/{value}".'}
too_much:
  cause:
    en: The house rules exceed {rules} rules or {size} MiB in all.
    es: Las reglas propias superan en total {rules} reglas o {size} MiB.
  remedy:
    en: Name only the folder of rules that this check needs.
    es: Indique solo la carpeta de reglas que necesita esta revisión.
