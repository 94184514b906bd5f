# Faults in the design sections of a CDM landfill gas dossier.
shares_above_one:
  cause:
    en: The shares of the gas add up to {added}, which is more than all of it.
    es: Las fracciones del biogás suman {added}, más que el total.
  remedy:
    en: Make them add up to 1 or less; the rest is flared.
    es: Haga que sumen 1 o menos; el resto se quema en antorcha.
year_skipped:
  cause:
    en: The cash flow has no row for {year}.
    es: El flujo de efectivo no tiene fila para {year}.
  remedy:
    en: Give every year from the first to the last, with 0 where nothing is paid or earned.
    es: Incluya todos los años, del primero al último, con 0 donde no haya pagos ni ingresos.
cash_flow_too_long:
  cause:
    en: The cash flow runs for more than {limit} years.
    es: El flujo de efectivo abarca más de {limit} años.
  remedy:
    en: End it with the project's operating life, and give the assets' value then.
    es: Termínelo con la vida útil del proyecto e indique el valor de los activos en ese momento.
more_different:
  cause:
    en: More projects are said to be different than the {all} that are similar.
    es: Se declaran más proyectos distintos que los {all} similares.
  remedy:
    en: Count the different ones among the similar ones.
    es: Cuente los distintos entre los similares.
