# The intermediate figures of the LMOP Colombia model, and our readings of its manual.
format: 1
symbols:
  lmop_opening_waste:
    symbol: M_opening
    unit: t
    title: {en: Waste in the opening year, es: Residuos del año de apertura}
    source: &disposal {section: "3.2.1"}
  lmop_class_share:
    symbol: p
    title: {en: Share of the decay class, es: Fracción de la categoría}
    source: &composition {section: "3.3"}
  lmop_class_potential:
    symbol: L0
    unit: m3/t
    title: {en: Methane potential of the class, es: Potencial de metano de la categoría}
    source: *composition
  lmop_class_yield:
    symbol: Y
    unit: m3/t
    title: {en: Methane in a year from a tonne left, es: Metano anual por tonelada remanente}
    source: &equation {section: "1.0"}
  lmop_class_stock:
    symbol: S
    unit: t
    title: {en: Waste left at the start of the year, es: Residuos remanentes al inicio del año}
    source: *equation
  lmop_site_mcf: {symbol: MCF, title: {en: Methane correction factor, es: Factor de corrección de metano}, source: {section: "2.1.3"}}
  lmop_fire_factor: {symbol: F, title: {en: Fire adjustment, es: Ajuste por incendios}, source: {section: "2.1.4"}}
  lmop_factor:
    symbol: f
    title: {en: Factor of the collection efficiency, es: Factor de la eficiencia de captura}
    source: &efficiency {section: "2.1.5.1"}
  lmop_estimate:
    symbol: CE_estimated
    title: {en: Estimated collection efficiency, es: Eficiencia de captura estimada}
    source: *efficiency
  lmop_fitted:
    symbol: CE_fitted
    title: {en: Fitted collection efficiency, es: Eficiencia de captura ajustada}
    source: &fit {section: "2.1.5.2"}

readings:
  lmop-ages:
    point:
      en: The manual does not give the age of each tenth of a year's waste.
      es: El manual no indica la edad de cada décima parte de los residuos de un año.
    reading:
      en: 0.5 to 1.4 years in the year after deposit, which reproduces Figure 7.
      es: De 0,5 a 1,4 años en el año siguiente al depósito, lo que reproduce la Figura 7.
    source: *equation
  lmop-disposal:
    point:
      en: The manual shows its disposal estimate but not the formula.
      es: El manual muestra su estimación de la disposición, pero no la fórmula.
    reading:
      en: >-
        Disposal grows at the given rate. Any waste in place sets the level of the years before the
        recent one. A listed year replaces only itself, and nothing is rounded.
      es: >-
        La disposición crece a la tasa indicada. Los residuos en el sitio, si se indican, fijan el
        nivel de los años anteriores al más reciente. Un año con dato propio no altera los demás, y
        nada se redondea.
    source: *disposal
  lmop-2000-mm:
    point: {en: "No climate has exactly 2,000 mm.", es: Ningún clima incluye los 2000 mm exactos.}
    reading:
      en: Excessively wet, since every other climate starts on its round number.
      es: Excesivamente húmedo, pues los demás climas empiezan en su cifra redonda.
    source: {section: "2.1.1"}
  lmop-departments:
    point:
      en: The waste composition is printed for 4 of the 33 departments.
      es: La caracterización de residuos solo se publica para 4 de los 33 departamentos.
    reading:
      en: Those four take the printed share and potential of each class; any other needs the site's own composition.
      es: Esos cuatro toman la fracción y el potencial publicados de cada categoría; los demás requieren la caracterización del sitio.
    source: {section: {en: Figure 6, es: Figura 6}}
  lmop-potentials:
    point:
      en: Table 2 gives garden waste only a range, and omits three organic categories.
      es: La Tabla 2 solo da un intervalo para la poda y omite tres categorías orgánicas.
    reading:
      en: >-
        Garden waste falls in even steps from 134 m3/t when dry to 93 when excessively wet. Other
        organics count as food, toilet paper as garden waste, and rubber, leather and bones as wood.
      es: >-
        La poda baja en pasos iguales de 134 m3/t en clima seco a 93 en el excesivamente húmedo. Los
        otros orgánicos cuentan como comida; el papel higiénico, como poda; y el caucho, la piel y
        los huesos, como madera.
    source: {section: {en: Table 2, es: Tabla 2}}
  lmop-management:
    point:
      en: The discount for a site without control names neither semi-aerobic nor unknown sites.
      es: El descuento por falta de manejo no menciona los sitios semiaeróbicos ni los de condición desconocida.
    reading:
      en: A semi-aerobic site is controlled by definition and has none; an unknown one takes it.
      es: Un sitio semiaeróbico es controlado por definición y no lo tiene; uno de condición desconocida sí.
    source: *efficiency
  lmop-leachate:
    point:
      en: The leachate discount is given only as a range.
      es: El descuento por lixiviados solo se da como un intervalo.
    reading:
      en: "Even steps over the five climates: 2 to 15 % after rain, 5 to 30 % if persistent."
      es: "Pasos iguales entre los cinco climas: del 2 al 15 % después de llover y del 5 al 30 % si persiste."
    source: *efficiency
  lmop-rounded-efficiency:
    point:
      en: The factors of the manual's example multiply to 65.875 %, but its results use 66 %.
      es: Los factores del ejemplo del manual dan 65,875 %, pero sus resultados usan 66 %.
    reading:
      en: The estimated efficiency is rounded to a whole percent.
      es: La eficiencia estimada se redondea a un porcentaje entero.
    source: &figure-7 {section: {en: Figure 7, es: Figura 7}}
  lmop-fit:
    point:
      en: The manual has the user adjust the efficiency until it matches the measured recovery.
      es: El manual pide ajustar la eficiencia a mano hasta igualar la recuperación medida.
    reading:
      en: >-
        Each measured year takes measured over generated gas, which holds until the next
        measurement. An overall fit takes one least-squares value for all years.
      es: >-
        Cada año medido toma el cociente entre el biogás medido y el generado, que rige hasta la
        siguiente medición. El ajuste global toma un solo valor, por mínimos cuadrados.
    source: *fit
  lmop-conversions:
    point:
      en: The manual prints neither the heating value nor the density of methane.
      es: El manual no indica el poder calorífico ni la densidad del metano.
    reading:
      en: 1,012 Btu/ft3 and 0.716 kg/m3 over 8,760 hours, the values that its columns imply.
      es: 1012 Btu/ft3 y 0,716 kg/m3 durante 8760 horas, los valores que se deducen de sus columnas.
    source: *figure-7
