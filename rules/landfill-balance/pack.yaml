# What every landfill protocol includes: its gas, energy and equipment against one another.
# What cannot be fails; what is unlikely is an advisory. No source sets these bounds: apart from
# methane's own properties they are Dictamen's screening thresholds, each with its reason in its title.
format: 1
include: [other-gas]
documents:
  dictamen: {en: Dictamen's own checks, es: Comprobaciones propias de Dictamen}

tests:
  - {id: balance, title: {en: "Gas, energy and equipment agree", es: "Concordancia de biogás, energía y equipos"}}

constants:
  balance_methane_t_per_nm3:
    value: 0.000716
    unit: t/Nm3
    title: {en: Density of methane at 0 °C and 1 atm, es: Densidad del metano a 0 °C y 1 atm}
    source: &balance {section: {en: Physical balance, es: Balance físico}}
  methane_net_mwh_per_t:
    value: 13.9
    unit: MWh/t
    title: {en: "Net heat of methane, 50 GJ a tonne", es: "Poder calorífico inferior del metano, 50 GJ por tonelada"}
    source: *balance
  balance_allowance:
    value: 1.05
    title:
      en: Dictamen's own allowance before a bound is passed, for rounding and the meters' error
      es: Margen propio de Dictamen antes de dar por superado un límite, por redondeo y error de los medidores
    source: *balance
