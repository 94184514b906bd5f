# How each statement is asked, and the words of which a page that backs it would hold one.
format: 1

questions:
  internal_benchmark:
    question:
      en: Is the company the only one that could build the project, and has it used this rate for the last three years?
      es: ¿Es la empresa la única que podía construir el proyecto, y ha usado esta tasa en los últimos tres años?
    cues:
      en: [benchmark, hurdle, WACC, cost of capital, rate of return]
      es: [tasa, costo de capital, rentabilidad]
  other_benchmark:
    question:
      en: Is it shown that none of the listed origins of a benchmark applies, and why this one is justified?
      es: ¿Se demuestra que ninguno de los orígenes previstos para la tasa aplica, y por qué se justifica este?
    cues: {en: [benchmark, discount rate, rate of return], es: [tasa, rentabilidad]}
  residual_value_fair:
    question:
      en: Is the residual value the fair value of the assets at the end of the analysis?
      es: ¿Es el valor residual el valor razonable de los activos al final del análisis?
    cues:
      en: [residual, salvage, fair value, depreciat]
      es: [residual, salvamento, rescate, valor razonable, deprecia]
  analysis_complete:
    question:
      en: Does the analysis hold every cost and revenue, subsidies included, and leave out sunk costs and credit revenue?
      es: ¿Incluye el análisis todo costo e ingreso, con los subsidios, y excluye los costos hundidos y los ingresos por bonos?
    cues: {en: [cost, revenue, invest, IRR, cash flow], es: [costo, ingreso, inversión, flujo de caja]}
