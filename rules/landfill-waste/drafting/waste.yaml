# What a landfill's design document says of its waste and of how that decays.
format: 1

terms:
  waste_aside: '\([^()]*\)?|non ?- ?food|no alimentari\w+|(other than|excepto|distintos? de|salvo) (los )?(sludge|lodos)'
  mean: '(?:mean|average|annual|media|promedio|anual)'

choices:
  waste_types:
    food: 'food|kitchen|aliment|comida'
    garden: 'garden|yard|park\b|jardin|poda'
    paper: 'paper|cardboard|papel|carton'
    wood: 'wood|madera'
    textiles: 'textil'
    nappies: 'napp(y|ies)|diaper|panal'
    rubber_leather: 'rubber|leather|caucho|cuero|hule'
    sludge: '^(sewage |domestic )?sludge|^lodos'
    plastics: 'plastic'
    glass: 'glass|vidrio'
    metal: 'metal'
    inert: 'inert'

phrases:
  - field: /landfill/climate/mean_temperature_c
    range: [-5, 35]
    says:
      - '(?:(?:<mean> ){1,2}temperature|temperatura (?:<mean> ){1,2}|\bmat(?= (?:is|es|of|de|[:=)])))(?: \([^()]{1,40}\))? (?:is|es|:|=)? (?:of|de)? <number> (?:°|o) c\b(?! (?:-|to|a|and|y) \d| (?:is reached )?(?:in|en) (?:summer|winter|verano|invierno|<month>))'
    unless: 'flare|gas|antorcha|quemador|month|mes\b|summer|winter|maxim|minim'
  - field: /landfill/climate/precipitation_mm
    range: [20, 12000]
    says:
      - '(?:(?:<mean> ){1,2}(?:precipitation|rainfall)|precipitacion (?:<mean> ){1,2}|\bmap(?= (?:is|es|of|de|[:=)])))(?: \([^()]{1,40}\))? (?:is|es|:|=)? (?:of|de)? <number> mm\b(?! (?:-|to|a) \d| (?:per|/|al|por) m)'
    unless: 'month|mensual|daily|diari|maxim|minim'
  - {field: /landfill/oxidation, weak: true, range: [0, 0.4], says: '^ox<row_value>'}
  - {field: /landfill/mcf, weak: true, range: [0.4, 1], says: '^(?:mcf|fcm)<row_value>'}
  - {field: /landfill/docf, weak: true, range: [0.1, 0.8], says: '^(?:doc|cod) f<row_value>'}

parameters:
  - field: /landfill/oxidation
    symbol: 'ox[ty]?'
    description: '^(oxidation factor|factor de oxidacion)'
    unless: 'fuel|combusti|top ?-? ?layer|capa superior'
    fraction: true
    range: [0, 0.4]
  - field: /landfill/mcf
    symbol: '(mcf|fcm)(default)?[ty]?'
    description: '^(methane correction factor|factor de correccion (del?|para el) metano)'
    unless: 'water|aguas|lagoon|laguna|\bmcf ww'
    fraction: true
    range: [0.4, 1]
  - field: /landfill/docf
    symbol: '(doc|cod)f(default)?[ty]?'
    description: '^fraction of (the )?degradable organic carbon (\(doc\) )?(in msw )?that (can )?decompose'
    fraction: true
    range: [0.1, 0.8]
  - field: /landfill/methane_fraction
    symbol: f
    description: 'fraction of methane in the swds gas'
    unless: 'captur|flar|quemad'
    fraction: true
    range: [0.35, 0.65]
  - field: /landfill/half_life_years
    symbol: tvm
    range: [1, 70]

year_columns:
  waste:
    says: '(?:(?:municipal )?(?:solid )?waste|msw|residuos|desechos|basura|\brsu\b|dispos(?:al|ed|icion)|dispuest[ao]s|\bw (?:j ?, ?)?x\b|\bwlb)'
    unless: >-
      emis|reduc|methane|metano|t?co 2|t?ch 4|gas\b|%|day|daily|\bdia\b|diari|/ ?d\b|month|\bmes\b|m 3|organic|food|aliment|paper|papel|wood|madera|garden|jardin|textil|inert|recycl|recicl|digest|compost|water|generat|generad|capita|cost|fee|tarifa|place|in situ|week|semana|capaci|sludge|lodo|industrial|hazard|peligros|collected|recolectad|\b(dry|sec[oa]s?)\b
    unit: '\b(t|tons?|tonnes?|toneladas|mg|tpa)\b'
    field: /landfill/waste_by_year_t/{key}
    tonnes: true
    range: [0, 20000000]
    # Common practice sets out the history of other sites.
    outside: additionality
  daily_waste:
    says: '(?:average|promedio)\b'

waste_columns:
  docf:
    says: '(?:doc|cod) f\b'
    field: /landfill/composition/type={key}?/docf
    fraction: true
    shared: true
    range: [0, 0.8]
  dry_doc:
    says: '(?:doc|cod) j? \(? % (?:of |de |en )?(?:residuos? |base )?(?:dry|sec[oa])'
  doc:
    says: '(?:doc|f?cod) [jr]?\b(?: \([^()]*\))?|degradable organic carbon|carbono organico degradable'
    unless: '\b(dry|sec[oa])\b|decompose|descompone'
    field: /landfill/composition/type={key}?/doc
    fraction: true
    shared: true
    range: [0, 0.6]
  k:
    says: '\bk [jr]?\b|decay rate|tasa de (?:descomposicion|decaimiento|degradacion)'
    field: /landfill/composition/type={key}?/k
    shared: true
    range: [0, 0.7]
  fraction:
    says: 'composi\w+|fraction|fraccion|share|percent\w*|porcentaje|participacion|proporcion|\bp n? ?,? ?j\b|%'
    unless: 'carbon|\b(ffc|fcc)|moisture|humedad|\b(dry|sec[oa])\b'
    field: /landfill/composition/type={key}/fraction
    fraction: true
    shares: true
    range: [0, 1]
