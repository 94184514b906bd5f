# What every project document states: its title, dates, period and claim.
format: 1

terms:
  crediting_period: '(?:(?:crediting|accreditation) period|periodo (?:de acreditacion|crediticio|de creditos?))'
  monitoring_period: '(?:(?:monitoring|reporting) period|periodo (?:de (?:monitoreo|reporte|verificacion)|monitoreado))'
  which: '(?:first|1st|second|2nd|third|3rd|fixed|primer|segundo|tercer) '
  years: '(?:[a-z-]+\s\()?\d\d?\)? -? (?:years?|anos)(?:,? (?:and|y)? \d\d? (?:months|meses))?'
  # Words that may stand between a period's name and its dates.
  linking: >-
    (?:[\s:,(.)-]|<years>|<of_project>|<del_proyecto>|dd/mm/\w+|\((?:both|first and last|ambos|ambas)[a-z\s]+\)|(?:no\.?|n°|number)? \d\d?(?:st|nd|rd|th)? [:,(]|(?:is|was|will|be|runs?|lasts?|of|for|which|that|fixed|renewable|twice|starts?|starting|begins?|on|covers?|dates|i\.e|es|sera|de|va|comprende|comprendido|abarca|corresponde|al?|el|fijo|renovable|inicia|contados|tiene|una|duracion)\b){0,40}?
  crediting_start: >-
    (?:start(?:ing)? date of (?:the )?<which>?crediting period|crediting period start date|(?:fecha de )?(?:inicio|comienzo) del <which>?<crediting_period>)(?: \(dd/mm/\w+\))?
  crediting_length: >-
    (?:(?:length|duration|duracion)(?: (?:of (?:the )?|del )<which>?<crediting_period>)?)
  bare_start: '^(?:[a-f\d][\d.]+ )?(?:start(?:ing)? date|fecha de (?:inicio|comienzo))'
  lead_in: '[\s:]*(?:(?:the |la |el )?(?:(?:[a-z,]+|\d[a-z]{2})\s+){1,14}?(?:is|on|be|from|es|el|sera) :?)?'
  no_date: '(?:(?!<day>)[\s\S]){0,400}?'
  tco2e: '(?:t|tonnes|tons|toneladas) (?:of|de)? co 2(?: -? eq?(?![a-z]))?+'
  lifetime: >-
    (?:operational lifetime <of_project>|vida (?:util|operativa|operacional)(?: esperada| prevista)? <del_proyecto>) <is> (?:de)? <number> (?:years|anos|y\b)(?![,-]? (?:and|y)? [1-9]\d? m)
  over_the_period: >-
    (?:over|during|for|durante|en|para|a lo largo del?) (?:the |its |el |los )?<which>?(?:<years> (?:of the|del?)? )?<crediting_period>(?!s)
  not_the_claim: >-
    annual|average|anual|promedio|baseline|linea (de )?base|project emissions|approx|aprox|about|around|alrededor|<monitoring_period>|\b21 -? (years?|anos)
  title_label: '(?:(?:project|ccmp) (?:title|name)|(?:title|name) <of_project>|(?:titulo|nombre) <del_proyecto>)'
  # What lasts longer than one crediting period, or is all the renewals together.
  longer: 'life ?time|concession|contract\b|vida util|concesion|contrato|total <crediting_period>|\b21 -? (?:years?|anos)'
  earlier: 'previous|original|anterior|previo'
  methodology_code: '(?P<code>a(?:cm|m) ?\d{4}|ams ?- ?i+\.? ?[a-z]{1,2}\b|vmr?\d{4}|(?<=er[\s_-])de ?\d\d)'
  # The methodology that a document applies, and its version where that follows closely.
  methodology: '<methodology_code>(?:(?:(?!acm ?\d|tool|herramienta)[\s\S]){0,160}?(?:version|ver\.|\bv\.?) (?:number)? :? (?P<version>\d\d?(?:\.\d)?))?'

phrases:
  - field: /project/name
    within: cover
    says: ['^<title_label><text>']
  - field: /project/name
    within: opening
    weak: true
    says: ['^<title_label>(?=[^\S\n]*[:\t][^\t\n]*$)<text>']
  - field: /project/name
    within: title
    says:
      - '^(?:project )?(?:title|titulo|nombre)(?: <of_project>| <del_proyecto>)? :(?! (?:project )?(?:title|titulo))<text>'
      - '^[a-f\d][\d.]+ (?:title <of_project>|(?:titulo|nombre) <del_proyecto>)(?! :? (?:project |the )?(?:title|titulo|el titulo))<text>'
  - field: /project/developer
    within: proponent
    says: ['^(?:organi[sz]ation(?: name| ?(?=:))|nombre de la (?:organizacion|empresa|entidad|institucion)|razon social|organizacion(?= :))<text>']
  - field: /project/developer
    within: cover
    says: ['^(?:project (?:proponent|holder|developer)(?:\(s\))?+|(?:titular|proponente) (?:<del_proyecto>|(?=:)))(?![a-z])<text>']
  - field: /project/country
    says:
      - '^(?:[a-f][\d.]+ )?(?:host (?:party|country)|(?:parte|pais)(?:\(e?s\))? anfitriona?+(?:\([ea]?s\))?+)(?: \(ies\))?+<country>'
  - field: /project/country
    within: [cover, location]
    says: ['^(?:country|pais)(?![a-z])<country>']
  - field: /project/registry_id
    within: cover
    says: ['^(?:id|codigo|numero) (?:<del_proyecto> )?(?:en|de) ecoregistry<line>']
  - field: /site/department
    within: [cover, location]
    says: ['^(?:departamento|department)(?=[^\S\n]*[:\t])<line>']
  - field: /site/municipality
    within: [cover, location]
    says: ['^(?:municipio|municipality)(?=[^\S\n]*[:\t])<line>']

  - field: /project/start_date
    unless: 'expected|planned|previst|estimad|if\b'
    says:
      - '(?:project(?: activity)? start(?:ing)? date|start(?:ing)? date <of_project>) <is> (?:on)? <date>(?! or (?:later|after))'
      - 'fecha de (?:inicio|comienzo) <del_proyecto> <is> (?:el)? <date>(?! o (?:posterior|despues))'
  - field: /project/start_date
    within: start_date
    weak: true
    says:
      - '^[^\n]{0,120}[.:][^\S\n]*\n <date> (?:$|[.,(])'
      - '^(?:the )?start(?:ing)? date <is> <date>'
      - '<date>,? which is (?:taken as )?the (?:project )?start(?:ing)? date'
      - '^the project(?: activity)? (?:started|began) on <date>'
      - '^el proyecto (?:inicio|comenzo) el <date>'
  - {field: /design/lifetime_years, stage: validation, range: [5, 60], says: <lifetime>}
  - {field: /project/operating_life_years, range: [5, 60], says: <lifetime>}

  # A crediting period is the dossier's period at validation.
  - field: &crediting {validation: /period, verification: /crediting}
    range: [4.9, 41]
    unless: '<monitoring_period>|<earlier>|total <crediting_period>|\b21 -? (?:years?|anos)'
    outside: [additionality, other_programmes]
    says:
      - '<crediting_period><linking><span>'
      - '<crediting_start> <lead_in> <date><no_date><crediting_length> <lead_in> (?:de)? <length>'
      - '<crediting_period><linking><length><linking>(?:from|desde(?: el)?|a partir del?|starting (?:on|from)) <date>(?! (?:-|to|until|hasta|al?)\b)'
      - '<crediting_start> <is> <date><no_date>(?:end date|fecha (?:de )?(?:fin|terminacion)\w*)[a-z\s]{0,40}? <is> <last>'
  - field: *crediting
    range: [4.9, 41]
    within: [crediting, crediting_terms]
    unless: '<monitoring_period>|<earlier>|<longer>'
    says:
      - '<span>'
      - '<bare_start> <lead_in> <date><no_date><crediting_length> <lead_in> <length>'
      - '<bare_start> <is> <date><no_date>(?:end date|fecha (?:de )?(?:fin|terminacion)\w*) <is> <last>'
  - field: {validation: /period/start, verification: /crediting/start}
    unless: <earlier>
    says: ['<crediting_start> <is> (?:on|el)? <date>']
  - field: /crediting/kind
    value: fixed
    says:
      - 'fixed crediting period [\s:]*(?:[a-f][\d.]+ )?start(?:ing)? date <lead_in> <day>'
      - '<crediting_period> fijo [\s:]*(?:[a-f][\d.]+ )?fecha de (?:inicio|comienzo) <is> <day>'
      - 'type of crediting period [\s:]*(?:an? )?fixed(?! or|/)'
      - 'tipo de <crediting_period> [\s:]*fijo(?! o\b|/)'
      - '(?:adopts?|uses?|chooses?|chosen) (?:an? |the )?fixed crediting period'
      - '☒ (?:ten years,? )?fixed'
      - 'crediting period type and duration [\s:]*(?:type :)? fixed(?! or|/)'
      - '<crediting_period>[^\d.]{0,120}<days> \((?:fixed|fijo)\)'
  - field: /crediting/kind
    value: renewable
    says:
      - 'renewable crediting period [\s:]*(?:[a-f][\d.]+ )?<crediting_start> <lead_in> <day>'
      - '<crediting_period> renovable [\s:]*(?:[a-f][\d.]+ )?<crediting_start> <is> <day>'
      - 'type of crediting period [\s:]*(?:an? )?renewable(?! or|/)'
      - 'tipo de <crediting_period> [\s:]*renovable(?! o\b|/)'
      - '(?:adopts?|uses?|chooses?|chosen) (?:an? |the )?renewable crediting period'
      - '☒ seven years,? twice renewable'
      - 'crediting period type and duration [\s:]*(?:type :)? renewable(?! or|/)'
      - '<crediting_period>[^\d.]{0,120}<days> \((?:renewable|renovable)\)'

  # The first page names the period reported; further on, earlier periods are named too.
  - field: /period
    stage: verification
    within: cover
    unless: <earlier>
    says:
      - '<monitoring_period><linking><span>'
      - '^<monitoring_period>(?:(?!<day>|<crediting_period>)[^.]){0,90}?<span>'
  - field: /period
    stage: verification
    weak: true
    unless: '<earlier>|last\b|next|siguiente'
    says: ['<monitoring_period><linking><span>']

  - field: /claim/total_tco2e
    stage: validation
    unless: '<not_the_claim>'
    says:
      - '<number> <tco2e> (?:in|en) total <over_the_period>'
      - '(?:reduc\w+|achieve|avoid|evitar\w*) (?:a|un) total (?:of|de) <number> <tco2e> <over_the_period>'
      - 'total (?:estimated |expected |ghg )*emission reductions? <over_the_period> (?:<is>|are|amounts? to)(?: estimated (?:at|to be))? <number> <tco2e>(?! (?:/|per|from))'
      - 'total (?:estimated |expected |ghg )*emission reductions? (?:of|is|are) <number> <tco2e> <over_the_period>'
      - '(?:total de (?:las )?reducciones|reducci\w+ total\w*)(?: de emisiones)?(?: de gei)?(?: estimadas?)? <over_the_period> (?:<is>|son)(?: de)? <number> <tco2e>(?! (?:/|por))'
  - field: /claim/total_tco2e
    stage: validation
    weak: true
    unless: 'baseline|linea (de )?base|project emissions|\b21 -? (years?|anos)'
    says: ['reduc\w+(?:(?!\.\s)[\s\S]){0,100}?(?:and|y|para) (?:a|un) total (?:of|de) <number> <tco2e> <over_the_period>']
  - field: /claim/total_tco2e
    stage: validation
    weak: true
    unless: '<not_the_claim>'
    says: ['reduccion total de <number> <tco2e> <over_the_period>']
  - field: /claim/total_tco2e
    stage: validation
    unless: '<not_the_claim>'
    says: &total_label
      - '^total (?:estimated |ghg )+(?:emission )?(?:reductions|err?s?)[^\d\n]{0,70}(?:co 2 e?\)?)?[^\S\n]* :?[^\S\n]*<number>(?: <tco2e>)?$'
      - '^(?:total de (?:las )?reducciones(?: de emisiones)?(?: de gei)? estimadas|reducci\w+ (?:de emisiones )?(?:de gei )?total(?:es)? estimadas?)[^\d\n]{0,70}(?:co 2 e?\)?)?[^\S\n]* :?[^\S\n]*<number>(?: <tco2e>)?$'
    weak: true
  - {field: /claim/total_tco2e, stage: validation, within: cover, unless: <not_the_claim>, says: *total_label}
  - field: /claim/total_tco2e
    stage: verification
    within: net_reductions
    says: ['^total(?:[^\S\n]+(?:<figure>|-|n/a)){3,6}[^\S\n]+<number>$']
  - field: /claim/total_tco2e
    stage: verification
    within: cover
    says:
      - '(?:reductions|removals) (?:by sinks )?achieved (?:by the project activity )?(?:in|during) this monitoring period :? <number>(?: <tco2e>)?$'
      - 'reducci\w+ (?:de emisiones )?(?:de gei )?(?:lograd|alcanzad|verificad|obtenid|generad)as? (?:en|durante) (?:el|este) <monitoring_period> :? <number>(?: <tco2e>)?$'
      - '^(?:reducciones totales|total de reducciones) (?:del|en el) periodo(?: de monitoreo)? (?:\(<tco2e>\))? :? <number>(?: <tco2e>)?$'
  - field: /claim/total_tco2e
    stage: verification
    weak: true
    unless: 'estimat|expected|ex -? ante|baseline'
    says:
      - 'total (?:ghg )?emission reductions? (?:achieved )?(?:in|during|for) (?:this|the current) <monitoring_period> (?:<is>|are|were|amounts? to) <number> <tco2e>(?! (?:/|per))'
  - field: /gwp_methane
    weak: true
    range: [21, 35]
    says: ['^(?:gwp|pcg) (?:del?|of)? (?:ch 4|metano|methane)<row_value>']

parameters:
  - field: /gwp_methane
    symbol: '(gwp|pcg|pca)(ch4|metano|methane)'
    description: '(global warming potential|potencial de calentamiento (global|atmosferico)) (\(\w+\) )?(value )?(of|for|del?|para el) (methane|metano|ch 4)'
    range: [21, 35]
  - field: /electricity/grid_tco2_per_mwh
    symbol: '(ef|fe)(co2)?(grid|red|sin)(cm|mc)?[yt]?|cefelec(tricity)?(bl)?y?|ef(el[jk]|cm)y?'
    description:
      - 'combined margin|margen combinado|co 2 emissions? intensity of the electricity displaced'
      - '^(co 2 )?emission factor (of|for) the (\w+ ){0,2}grid'
      - '^factor de emision (de co 2 )?(de la red|del sistema interconectado|del sin\b)'
    unless: '^(simple )?(operating|build) margin|weight|ponder|margen de (operacion|construccion)|captive|cautiv'
    unit: 't (on(ne|elada)?s? )?(of |de )?co 2 -?e?q? (/|per|por) mwh|kg co 2 e?q? / kwh'
    range: [0.02, 1.5]
  - field: /electricity/transmission_loss
    symbol: 'tdl[jk]?y?((and|y)tdl[jk]y)?'
    description: 'transmission and distribution losses|perdidas (tecnicas )?(\w+ )?(de|por|en) (la )?transmision'
    fraction: true
    range: [0, 0.4]

year_columns:
  cumulative:
    says: '(?:(?:total )?(?:ac)?cumul\w+(?: \w+){0,3}?(?: waste| reductions)|(?:residuos|reducciones|total)(?: \w+){0,3}? acumulad\w+|(?:ac)?cumul\w+|acumulad\w+|waste in place)'
  reductions:
    says: '(?:emission )?reductions?|reducci(?:on|ones)|mitigacion|\b(?:err?|cer|vcu)s?\b'
    unless: '\b(from|due to|by|por(?! ano)|debid\w+)\b|electric|methane|metano|flar|t?ch 4|differ|%|price|precio|revenue|ingreso|usd|buffer|sold|vendid|(low|high|\w+istic) scenario|escenario (bajo|alto|\w+ista)'
    unit: 't?co 2'
    field: /claim/by_year/{key}
    total: /claim/total_tco2e
    for_period: true
    tonnes: true
    prefer: [estimate, achieved, net_reductions]
