# The ex-ante estimate of a landfill gas project, its grid factor and its investment analysis.
format: 1

terms:
  per_mwh: 't co 2 e?q? / mwh'
  without_credits: '(?:without|sin) (?:the |los? )?(?:ingresos (?:de|por) (?:los )?)?(?:carbon|cdm|cer|vcu|bonos|mdl|creditos)'
  with_credits: '(?:with|con)\s(?:the |los? )?(?:ingresos (?:de|por) (?:los )?)?(?:carbon|cdm|cer|vcu|bonos|mdl|creditos)'
  same_sentence: '(?:(?!\.\s|\n\s*\n|\bwith(?:out)?\b|irr\b|tir\b)[\s\S]){0,160}?'
  another_share: '[^.%]{0,100}\d(?:\.\d+)? %'
  margin_is: '(?: ,? ?y)? = <number> <per_mwh>'

phrases:
  - field: /ex_ante/capture_efficiency
    stage: validation
    range: [0.2, 0.95]
    unless: 'baseline|linea base|default|defecto|between|entre|range|typical|existing|existente'
    says:
      - '(?:collection|capture) efficiency (?:for ex -? ante estimations? )?(?:is|of|:) (?:(?:assumed|estimated|expected) (?:to be|at|as))? <percent>(?! (?:-|to) \d|<another_share>)'
      - 'eficiencia (?:del sistema )?de (?:captura|captacion|recoleccion) (?:del? biogas )?(?:es|:|se estima en)? (?:del?|un)? <percent>(?! (?:-|al?) \d|<another_share>)'
  - field: /grid/operating_margin_tco2_per_mwh
    stage: validation
    range: [0.02, 1.6]
    says: ['ef (?:grid ,? )?om(?: ,? simple)?<margin_is>', '^om (?:emission )?factor <is> <number> <per_mwh>']
  - field: /grid/build_margin_tco2_per_mwh
    stage: validation
    range: [0, 1.6]
    says: ['ef (?:grid ,? )?bm<margin_is>', '^bm (?:emission )?factor <is> <number> <per_mwh>']
  - field: /investment/declared_irr
    unless: &varied '\b(if|when|si|cuando)\b'
    stage: validation
    range: [-1, 1]
    says:
      - '<without_credits><same_sentence>(?:irr|tir) (?:is|es|:) (?:of|del?)? <percent>'
      - '(?:irr|tir) \(?<without_credits>[a-z\s]{0,25}?\)? <is> (?:del?)? <percent>$'
      - '(?:irr|tir) <without_credits>[a-z\s]{0,25}? (?:is|es) (?:del?)? <percent>'
  - field: /investment/declared_irr_with_credits
    unless: *varied
    stage: validation
    range: [-1, 1]
    says:
      - '<with_credits><same_sentence>(?:irr|tir) (?:is|es|:) (?:of|del?)? <percent>'
      - '(?:irr|tir) \(?<with_credits>[a-z\s]{0,25}?\)? <is> (?:del?)? <percent>$'
      - '(?:irr|tir) <with_credits>[a-z\s]{0,25}? (?:is|es) (?:del?)? <percent>'
  - field: /investment/benchmark/rate
    stage: validation
    range: [0.02, 0.4]
    unless: 'below|above|lower than|higher than|inferior|superior'
    says: ['(?:the )?benchmark (?:rate |value |irr )?(?:is|:) <percent>', 'tasa de referencia (?:es|:) (?:del?)? <percent>']
  - field: /investment/benchmark/rate
    stage: validation
    range: [0.02, 0.4]
    says: ['the benchmark (?:rate |value )?\(<percent>\)', 'the benchmark (?:rate |value )?of <percent>']

parameters:
  - field: /adjustment_factor
    symbol: af
    description: '^(adjustment factor|factor de ajuste)'
    fraction: true
    range: [0, 1]
  - field: /ex_ante/capture_efficiency
    stage: validation
    symbol: '[ηn](pj|sc)'
    description: '^(efficiency of the (lfg|landfill gas) (capture|collection) system|eficiencia del sistema de captura)'
    fraction: true
    range: [0.2, 0.95]
  - field: /ex_ante/flare_efficiency
    stage: validation
    symbol: '[ηn]flare[hmy]?'
    description: '^(flare efficiency|eficiencia de (la antorcha|la tea)|eficiencia del quemador)'
    fraction: true
    range: [0.5, 1]
  - field: /ex_ante/methane_fraction
    stage: validation
    symbol: 'wch4y?'
    fraction: true
    range: [0.3, 0.7]
  - field: /design/flare/temperature_c
    stage: validation
    symbol: 't(flare|antorcha|egm)'
    unit: '(°|o|circ) c\b|celsius'
    range: [501, 1400]
  - field: /design/generating_hours
    stage: validation
    description: '(hours of )?operation of the (electrical )?(energy|power) (\(electrical\) )?plant'
    range: [2000, 8784]
  - field: /grid/operating_margin_tco2_per_mwh
    stage: validation
    symbol: 'ef(grid)?om(simple)?y?'
    unit: <per_mwh>
    range: [0.02, 1.6]
  - field: /grid/build_margin_tco2_per_mwh
    stage: validation
    symbol: 'ef(grid)?bmy?'
    unit: <per_mwh>
    range: [0, 1.6]

# In a summary of reductions, `baseline` and `project` are told by the arithmetic, not by `says`.
year_columns:
  baseline:
    field: /ex_ante/declared/quantity=baseline_tco2e/by_year/{key}
    stage: validation
    for_period: true
    tonnes: true
  project:
    field: /ex_ante/declared/quantity=project_tco2e/by_year/{key}
    stage: validation
    for_period: true
    tonnes: true
  captured:
    says: 'lfg total'
    unless: '/ ?(h|hr|min|d|day)\b'
    unit: 'n?m 3'
    field: /ex_ante/declared/quantity=captured_m3/by_year/{key}
    stage: validation
    for_period: true
    tonnes: true
  to_power:
    says: 'lfg electricity'
    unless: '/ ?(h|hr|min|d|day)\b'
    unit: 'n?m 3'
    field: /ex_ante/declared/quantity=to_power_m3/by_year/{key}
    stage: validation
    for_period: true
    tonnes: true
  flared:
    says: 'lfg flared?'
    unless: '/ ?(h|hr|min|d|day)\b'
    unit: 'n?m 3'
    field: /ex_ante/declared/quantity=flared_m3/by_year/{key}
    stage: validation
    for_period: true
    tonnes: true
  flaring:
    says: 'pe flare'
    unit: 't?co 2'
    field: /ex_ante/declared/quantity=flaring_tco2e/by_year/{key}
    stage: validation
    for_period: true
    tonnes: true
  by_power:
    says: 'md electricity'
    unless: 't?co 2'
    unit: 't ch 4'
    field: /ex_ante/declared/quantity=destroyed_by_power_t/by_year/{key}
    stage: validation
    for_period: true
    tonnes: true
  by_flare:
    says: 'md flared?'
    unless: 't?co 2'
    unit: 't ch 4'
    field: /ex_ante/declared/quantity=destroyed_by_flare_t/by_year/{key}
    stage: validation
    for_period: true
    tonnes: true
  destroyed:
    says: 'md project'
    unless: 't?co 2'
    unit: 't ch 4'
    field: /ex_ante/declared/quantity=destroyed_t/by_year/{key}
    stage: validation
    for_period: true
    tonnes: true
  anyway:
    says: 'md (?:reg|bl)'
    unless: 't?co 2'
    unit: 't ch 4'
    field: /ex_ante/declared/quantity=destroyed_anyway_t/by_year/{key}
    stage: validation
    for_period: true
    tonnes: true
  unused:
    says: '(?:lfg|md) (?:thermal|pl)\b'
  consumed:
    says: 'electricity consum\w+|consumo (?:de electricidad|electrico|de energia)|(?:electricidad|energia) consumida|\bec pj'
    unless: 't?co 2|emis|cost'
    unit: 'mwh'
    field: /ex_ante/years/year={key}/consumed_mwh
    stage: validation
    for_period: true
    tonnes: true
  generated:
    says: '(?:net )?electricity (?:generat\w+|exported)|generacion (?:neta|de electricidad|electrica)|(?:electricidad|energia) (?:neta )?generada|\bel lfg|\beg pj'
    unless: 't?co 2|emis|gross|bruta|price|precio|revenue|ingreso'
    unit: 'mwh'
    field: /ex_ante/years/year={key}/generated_mwh
    stage: validation
    for_period: true
    tonnes: true
