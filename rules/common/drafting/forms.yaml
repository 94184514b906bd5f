# How the CDM, VCS and Cercarbono templates are laid out, in English and Spanish: their headings,
# labels and table titles. docs/drafting.md explains the shorthand.
format: 1

terms:
  furniture:
    - '(cdm|mdl) - (executive board|junta ejecutiva)'
    - '(page|pagina|pag\.) \d+( (of|de) \d+)?'
    - 'version \d+\.\d page \d+ of \d+'
    - 'project design document form \(cdm(-ssc)?-pdd\) - version [\d.]+'
    - 'cdm-(ssc-)?(pdd|mr)-form'
  # With one of these, and no date that shows otherwise, 05/06/2008 is the 5th of June.
  day_first: ['dd / mm', 'periodo (de acreditacion|crediticio|de monitoreo)', 'fecha de inicio']
  # Too usual to be searched for.
  common_words: >-
    the and are was were has have had does did been for with that this from its any each all not
    than what which who how there their project activity los las del que con por para una son fue
    han hay sus este esta como cada todo entre sobre proyecto actividad evidence evidencia
  is: '(?:[:=]|is|was|will be|shall be|es|fue|sera)? :?'
  of_project: 'of (?:the |this )?(?:proposed )?(?:cdm |vcs |small-scale )?(?:project|ccmp)(?: activity)?+'
  del_proyecto: '(?:de (?:la )?actividad )?del? (?:proyecto|pmcc|pr-?gei|programa o proyecto)(?: mdl)?+'
  # Words after which a sentence is of some other project, or of an earlier version of the document.
  another_project:
    - '(similar|(an)?other|neighbou?ring|nearby|comparable) ((cdm|lfg|landfill|gas) )*(project|plant|landfill|site|activit)'
    - '(by|for|in) comparison|for (example|instance)|that (project|plant|landfill|site)\b'
    - '(proyectos?|rellenos?|plantas?|sitios?) (sanitarios? )?(similar|vecin|cercan|comparable)'
    - '(otr[oa]s?|es[ea]) (proyecto|relleno|planta|sitio)|(modo|manera) de comparacion|por ejemplo'
    - '(phase|fase) \w+ (is|was|esta|fue) regist|(previously|formerly|anteriormente) regist'
    - '^(v|version)? \d\d?(\.\d)? <day>'
  caption: '(?:table|tabla|cuadro|figure|figura) [a-z]?\d'
  no_text: ['(not applicable|n/a|no aplica|tbd|por definir)\b', '[\[<(]', '(name|title) of the']
  # What may follow a name on its line.
  aside: '[\s,]*\(? (?:here(?:in)?after|en adelante|the "?project\b)|[\s,.;-]+(?:pdd )?version\b'
  form_label:
    - '(version|date|scale|sectoral|host|applied|estimated|prepared|contact|address|role|title)\b'
    - '(project|report|document) (id|title|part|prop|dev|own|hold|desc|prep|start|life|loc|type)'
    - '(completion|crediting|monitoring|original|most recent|vcs|unfccc|organi[sz]ation|tele|e-?mail)'
    - '(street|pdd|methodolog|country|client|duration|the (current )?version|(document )?(version|revision)|reference)'
    - '(fecha|escala|alcance|ambito|sector|pais|parte|elaborado|preparado|contacto|direccion|nombre)\b'
    - '(titul|numero|codigo|id\b|identific|periodo|duracion|metodolog|participante|proponente)'
    - '(desarrollador|cliente|ubicacion|localizacion|tipo de|correo|nit\b|documento|representante)'

  year_title: '(?:years?|anos?|month|mes|calendar year|vintage|periodo?|vigencia|crediting (?:year|period))\b'
  remark: '\([^()\t]{1,70}\)'
  some_days: '(?:(?:\d\d? [-/]? (?:de)? )?<month>(?: \d\d?\b)?|\d\d?/\d\d?)'
  year_label:
    - '(?:(?:year|ano) \d\d?\b|<year>|\d\d?(?=\s))? [:(]? <days>(?: \))?'
    - '(?:from|desde|de)? <some_days>(?: [-/]? (?:de)? <year>)? (?:-|to|a|al) <some_days> [-/,]? (?:de)? <year>'
    - '(?:(?:year|ano) \d\d?\b|\d\d?(?=\s))? [:(-]? <year>(?:[^\S\n]?[-/][^\S\n]?(?:<year>|\d\d\b))?\)?(?: <remark>| \([a-z -]{1,20}(?=\d))?'
    - '(?:year|ano) \d\d?\b'
  total_label: '(?:total|suma|reducci\w+ total)(?:co 2|[^\d]){0,170}+'
  no_total: '\b(number|numero|average|promedio|media)\b|total (de )?anos|(crediting|total) years'
  bare_title: '<year_title>|t(?:onnes|ons|oneladas|on)?|t?co 2 e?q?|yr|y|of|de|in|en|per|por|value|valor|amount|cantidad|mwh|<waste_title>|j'
  waste_title: '(?:(?:organic )?waste (?:type|categor|comp|frac)|types? of waste|components?\b|categor(?:y|ia)\b|material\b|tipos? de (?:residuo|desecho)|componentes?\b|subproductos?\b|residuo\b)\w*'
  multiple: '\b(thousands?|millions?|miles|millones|mil|gg|[km] t(co|\b)|gwh|kwh|kg)|\b[1x]?,?000 (t|m3)|\b10 [36]\b|[x×] 1[,.]?000\b|short tons?|cortas'
  part_of_the_claim: >-
    (from|due to|by|por|debidas? al?) (the |la |el )?(\w+\s){0,2}(electric|power|energ|methane|metano|flar|quema|therm)
  per_cent: '%|per ?cent|porcent|por ciento'
  baseline_word: 'base ?line|linea (de )?base|referencia|\bbe y?\b|\belb'
  project_word: 'project|proyecto|\bpe y?\b|\bep t?\b'
  leakage_word: 'leakage|fugas?\b|\ble y?\b'
  reductions_word: 'reduc|\berr?s?\b|vcus?|mitigacion|\ber y\b'

  # In a list of parameters, a row's one number.
  row_value: '[^\S\n]+(?:(?:[=:-]|adimensional|dimensionless)[^\S\n]+)?<number>(?=$|\t|[^\S\n]+(?:-|t co|adimensional|dimensionless|fracci|fraction|ipcc))(?![^\n]*(?:%|\b\d[.,]\d|\s\d\d?\s))'
  # Numbers in a parameter's value that are not the value.
  cross_reference:
    - '(?:sections?|seccion|annex|anexo|appendix|tables?|tabla|equation|ecuacion|option|opcion|version|tool|step|page)\s*[a-f]?\.?\d[\d.]*'
    - '[a-f]\.\d[\d.]*'
    - '(?:t?co|t?ch|n?m) [234](?!\d|[.,]\d)'
    - 'ipcc,? \(?<year>|<year> ipcc|ar[2-6]'
  qualified: '[<>≤≥±~×]|\b(see|refer|ver|vease|above|below|least|than|up to|hasta|mas de|menos de|until|x 10)\b'

choices:
  stages:
    validation: 'estima|ex -? ante|expected|projected|esperad|proyectad|previst'
    verification: 'achieved|verified|actual\b|ex -? post|lograd|verificad|alcanzad|obtenid|reales'
  ordinals:
    '1': 'first|1 st|primero?|1 \.?er'
    '2': 'second|2 nd|segundo|2 \.?do'
    '3': 'third|3 rd|tercero?|3 \.?er'
    '4': 'fourth|4 th|cuarto'
    '5': 'fifth|5 th|quinto'
  # What a first page calls its document.
  documents:
    validation:
      - 'project (design document|description)'
      - 'documento de (la )?(diseno|descripcion)'
    verification: ['monitoring report|(informe|reporte) de monitoreo', '^(monitoring period|periodo de monitoreo)']
  # The rows of a parameter's table, the longer labels first.
  parameter_rows:
    symbol: '(?:data|datos?) (?:/|or|and|o|y) (?:parameter|parametro)s?(?: table \d+\.?)?|(?:parameter|parametro)(?= [:\t])'
    unit: 'data unit|units?|unidad(?:es)?(?: de(?:l| los)? (?:datos?|medida))?'
    method:
      - '(?:description of )?measurement (?:methods?|procedures)'
      - '(?:descripcion de (?:los )?)?(?:metodos|procedimientos)'
    other:
      - 'description of(?= \n)|source(?: of data)?|justification|choice of data|purpose of|calculation method'
      - '(?:any |additional )?comment s?|monitoring equipment|qa ?/ ?qc|measured / calculated'
      - 'fuente|justificacion|eleccion de|proposito|finalidad|uso del|metodo de calculo|equipos? de'
      - '(?:otros |cualquier )?comentarios?|observaciones|frecuencia de calibracion'
    description: 'description|descripcion'
    frequency: 'monitoring frequency|frequency(?: of)?|frecuencia|periodicidad'
    value:
      - 'value(?:s|\(s\))? (?:of data )?(?:applied|used|monitored|of monitored parameter)'
      - 'valor(?:es|\(es\))?(?: (?:del? (?:los )?datos? )?(?:aplicado|utilizado|empleado|monitoreado)(?:s|\(s\))?|(?= [:\t\d]))'

sections:
  title: ['title <of_project>', '(titulo|nombre) <del_proyecto>']
  summary:
    - '(summary |purpose and general )?description <of_project>'
    - '(descripcion( general| resumida)?|resumen|proposito y descripcion general) <del_proyecto>'
  proponent:
    - 'project (proponent|holder|owner)s?'
    - 'contact information (on|of) (project )?participants[^\n]*'
    - '(titular|proponente)(es|s)? <del_proyecto>'
    - 'informacion (general )?(del|sobre el) titular[^\n]*'
  other_entities: ['other entities[^\n]*', 'otr[oa]s (entidades|participantes)[^\n]*']
  participants: ['(parties and )?project participants', 'participantes (<del_proyecto>|en el proyecto)']
  ownership: ['(project )?ownership', '(titularidad|propiedad|derecho de uso)[^\n.]{0,60}']
  location: ['project location', 'location <of_project>', '(ubicacion|localizacion)[^\n.]{0,60}']
  technology:
    - 'technolog(y|ies)( to be employed| and/or measures| ?/ ?measures)[^\n]*'
    - '(descripcion de las? )?tecnologias?\b[^\n.]{0,80}'
  start_date:
    - 'project start(ing)? date'
    - 'start(ing)? date <of_project>'
    - 'fecha de (inicio|comienzo) <del_proyecto>'
  lifetime:
    - '(expected )?operational lifetime <of_project>'
    - '(duracion o )?vida (util|operativa|operacional)[a-z\s]{0,20}? <del_proyecto>'
  crediting:
    - '(project )?(crediting|accreditation) period( <of_project>)?'
    - 'choice of the crediting period[^\n]*|crediting period type and duration'
    - 'crediting period <of_project> and related[^\n]*'
    - '(eleccion del )?periodo (de acreditacion|crediticio|de credito)( <del_proyecto>| e informacion[^\n]*)?'
  crediting_kind: ['type of crediting period', 'tipo de periodo (de acreditacion|crediticio)']
  crediting_terms:
    - '(fixed|renewable) crediting period'
    - 'periodo (de acreditacion|crediticio|de credito) (fijo|renovable)'
  estimate:
    - 'estimated amount of emission reductions[^\n]*'
    - '(project scale and )?estimated (net )?(ghg )?emission reductions[a-z\s]{0,40}'
    - 'summary of (the )?ex -? ante estimat[^\n]*'
    - '(cantidad estimada|monto estimado|estimacion|resumen) de (las? )?(reducci|estimaci|mitigaci)[^\n.]{0,100}'
    - '(escala del proyecto y )?reducci\w++(?! total) [a-z\s]{0,50}?(estimad|net)as?[a-z\s]{0,50}'
  achieved:
    - '(net )?ghg emission reductions and (carbon dioxide )?removals'
    - 'reducci\w+ [a-z\s]{0,50}?(lograd|alcanzad|verificad)as?[a-z\s]{0,50}'
  net_reductions:
    - '(summary of )?calculation of (ghg )?emission reductions or net[^\n]*'
    - '(resumen del )?calculo de (las? )?reducci\w+ de emisiones o [^\n]*'
  funding: ['public funding[^\n.]*', '(financiacion|financiamiento|fondos) public[^\n.]*']
  laws:
    - 'compliance with laws[^\n]*'
    - '(cumplimiento|requisitos|marco) (de (las )?leyes|de (los )?requisitos|legal|normativ)[^\n.]{0,70}'
  other_programmes:
    - '(participation under other ghg programs|other forms of credit|double counting[^\n.]*)'
    - '(participacion en otros programas|doble (contabilidad|conteo))[^\n.]{0,40}'
  methodology:
    - '(title and )?reference (of|to) (the )?(approved|applied|methodolog)[^\n]*'
    - '(titulo y )?referencia de la metodologia[^\n]*'
    - 'metodologia( (aplicada|utilizada|seleccionada|de cuantificacion))?'
  applicability:
    - '(applicability of|justification of the choice of the) methodolog[^\n]*'
    - '(aplicabilidad|justificacion de la (eleccion|seleccion)|elegibilidad)[^\n.]{0,120}'
  boundary:
    - '(description of the sources and gases included in the )?project boundary[^\n.]{0,60}'
    - '(limites?|ambito) <del_proyecto>'
  baseline:
    - '(establishment and description of )?baseline scenario|description of how the baseline[^\n]*'
    - '(identificacion del |descripcion del )?escenario (de )?(linea )?(de )?(base|referencia)'
  additionality:
    - '(demonstration of )?additionality|description of how the anthropogenic[^\n]*'
    - '(demostracion de (la )?)?adicionalidad'
  calculation:
    - 'ex -? ante calculation of emission reductions|explanation of methodological choices'
    - 'calculo ex -? ante[^\n]*|explicacion de las (opciones|elecciones)[^\n]*'
  fixed_parameters:
    - 'data and parameters (that are )?(available|fixed)[^\n]*'
    - 'datos y parametros (que estan )?(disponibles|fij|no monitor)[^\n]*'
  monitored_parameters:
    - 'data and parameters (to be )?monitored'
    - 'datos y parametros (a |por |que se(ran)? )?(ser )?(monitor|objeto de)[^\n]*'
  monitoring_plan:
    - '(description of the |other elements of (the )?)?monitoring plan'
    - '(descripcion del |otros elementos del )?plan de (monitoreo|vigilancia|seguimiento)'
  environment:
    - '((documentation on the )?analysis of (the )?)?environmental impacts?(, including[^\n]*| assessment)?'
    - '((evaluacion|analisis) de (los )?)?impactos? ambiental(es)?'
  consultation:
    - '(modalities for )?local stakeholder consultation|stakeholder engagement[a-z\s]{0,30}'
    - 'brief description (of )?how comments[^\n]*|solicitation of comments[^\n]*'
    - 'consultas? (a|con|de) (las |los )?(partes|actores|interesados)[^\n.]{0,40}'
  comments: ['summary of (the )?comments received', 'resumen de (los )?comentarios[^\n.]{0,30}']
  answers:
    - '(report on )?(how due account was taken|consideration) of (any )?comments received'
    - '(consideracion de|informe sobre)[^\n.]{0,60} comentarios[^\n.]{0,30}'
