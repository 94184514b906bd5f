# Faults in a dossier's electricity and fuels, and the terms that share them out.
years_disagree:
  cause:
    en: The years add up to {added}, but the total beside them is {total}.
    es: Los años suman {added}, pero el total indicado es {total}.
  remedy:
    en: Correct the one that is wrong, or give only the years.
    es: Corrija el dato equivocado o indique solo los años.
year_outside_period:
  cause:
    en: "{year} is not a year of the period."
    es: "{year} no es un año del periodo."
  remedy:
    en: Correct the year or the period, or remove the amount.
    es: Corrija el año o el periodo, o elimine la cantidad.
days_counted: {en: Days counted, es: Días que se cuentan}
days_in_all: {en: Days over which the amount is spread, es: Días entre los que se reparte la cantidad}
