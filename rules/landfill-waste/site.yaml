# The waste history and the climate, against each other and against any real landfill. No source
# sets these bounds: they are Dictamen's own screening thresholds, each with its reason in its title.
format: 1
tests:
  - {id: site-data, title: {en: Waste and climate of a real site, es: Residuos y clima de un sitio real}}

constants:
  highest_intake_t:
    value: 10000000
    unit: t
    title:
      en: Dictamen's own ceiling on a year's waste, about what 27 million people discard at 1 kg a day
      es: Tope propio de Dictamen para los residuos de un año, lo que desechan unos 27 millones de personas a 1 kg diario
    source: &site {document: dictamen, section: {en: Waste and climate, es: Residuos y clima}}
  usual_intake_t:
    value: 3000000
    unit: t
    title:
      en: Dictamen's own threshold for a very large site, one that serves some 8 million people
      es: Umbral propio de Dictamen para un sitio muy grande, que atiende a unos 8 millones de personas
    source: *site
  highest_times_usual:
    value: 300
    title:
      en: Dictamen's own ceiling on a year against the others; kilograms make it about 1,000 times
      es: Tope propio de Dictamen para un año frente a los demás; en kilogramos sería unas 1000 veces mayor
    source: *site
  widest_leap_times:
    value: 4
    title:
      en: Dictamen's own threshold from one year to the next; a new client may double the waste, a slipped digit makes it tenfold
      es: Umbral propio de Dictamen de un año al siguiente; un cliente nuevo puede duplicar los residuos, un dígito de más los multiplica por diez
    source: *site
  rain_mm:
    value: {usual: 4500, highest: 15000}
    unit: mm
    title:
      en: Dictamen's own thresholds for yearly rain, that of a rain forest and more than falls anywhere
      es: Umbrales propios de Dictamen para la lluvia anual, la de una selva y más de la que cae en cualquier lugar
    source: *site
  least_evapotranspiration_mm:
    value: 300
    unit: mm
    title:
      en: Dictamen's own threshold for yearly evapotranspiration, that of a subpolar climate
      es: Umbral propio de Dictamen para la evapotranspiración anual, la de un clima subpolar
    source: *site

symbols:
  heaviest_t: {title: {en: Waste of the fullest year, es: Residuos del año de mayor ingreso}, unit: t}
  times_usual: {title: {en: Times the median of the other years, es: Veces la mediana de los demás años}}
  leap_times: {title: {en: Widest ratio between successive years, es: Mayor cociente entre años sucesivos}}

rules:
  - id: landfill-waste/intake-possible
    title: {en: Each year's waste is an amount that the site could receive, es: Los residuos de cada año son una cantidad que el sitio puede recibir}
    source: *site
    test: site-data
    applies: &history computed.site_yield.has_waste_history
    require: >-
      computed.intake.peak.heaviest_t <= constants.highest_intake_t
      and computed.intake.peak.times_usual <= constants.highest_times_usual
    message:
      en: >-
        The history has {computed.intake.peak.heaviest_t:0} t of waste in {computed.intake.peak.heaviest_year},
        {computed.intake.peak.times_usual:1} times its usual year. No landfill receives more than
        {constants.highest_intake_t} t in a year, or {constants.highest_times_usual} times its usual amount.
      es: >-
        El historial tiene {computed.intake.peak.heaviest_t:0} t de residuos en {computed.intake.peak.heaviest_year},
        {computed.intake.peak.times_usual:1} veces su año habitual. Ningún relleno recibe más de
        {constants.highest_intake_t} t en un año, ni {constants.highest_times_usual} veces su cantidad habitual.
    fix: &tonnes
      en: Give the tonnes received in each year, not kilograms and not the total in place.
      es: Indique las toneladas recibidas en cada año, no kilogramos ni el total acumulado.
    never: [missing]
    examples:
      - {expect: pass, set: {landfill.waste_by_year_t: {2008: 10000000}}}
      - {expect: fail, set: {landfill.waste_by_year_t: {2008: 10000001}}}
      - {expect: pass, set: {landfill.waste_by_year_t: {2007: 1000, 2008: 300000, 2009: 1000}}}
      - {expect: fail, set: {landfill.waste_by_year_t: {2007: 1000, 2008: 300001, 2009: 1000}}}
      - &none {expect: not_applicable, set: {landfill.waste_by_year_t: {}}}

  - id: landfill-waste/intake-usual
    title: {en: The site is not among the world's largest, es: El sitio no está entre los mayores del mundo}
    source: *site
    test: site-data
    severity: advisory
    applies: computed.site_yield.has_waste_history and computed.intake.peak.heaviest_t <= constants.highest_intake_t
    require: computed.intake.peak.heaviest_t <= constants.usual_intake_t
    message:
      en: "{computed.intake.peak.heaviest_t:0} t in {computed.intake.peak.heaviest_year} is as much waste as only the largest cities have."
      es: "{computed.intake.peak.heaviest_t:0} t en {computed.intake.peak.heaviest_year} son tantos residuos como solo tienen las mayores ciudades."
    fix: *tonnes
    never: [missing]
    examples:
      - {expect: pass, set: {landfill.waste_by_year_t: {2008: 3000000}}}
      - {expect: fail, set: {landfill.waste_by_year_t: {2008: 3000001}}}
      - {expect: fail, set: {landfill.waste_by_year_t: {2008: 10000000}}}
      - {expect: not_applicable, set: {landfill.waste_by_year_t: {2008: 10000001}}}

  - id: landfill-waste/intake-steady
    title: {en: Each year's waste is in line with the years beside it, es: Los residuos de cada año concuerdan con los de los años vecinos}
    source: *site
    test: site-data
    severity: advisory
    applies: *history
    require: computed.intake.leap.leap_times <= constants.widest_leap_times
    message:
      en: >-
        The {computed.intake.leap.high_t:0} t of {computed.intake.leap.high_year} are {computed.intake.leap.leap_times:1}
        times the {computed.intake.leap.low_t:0} t of {computed.intake.leap.low_year}.
      es: >-
        Las {computed.intake.leap.high_t:0} t de {computed.intake.leap.high_year} son {computed.intake.leap.leap_times:1}
        veces las {computed.intake.leap.low_t:0} t de {computed.intake.leap.low_year}.
    fix:
      en: Compare both years with the weighbridge records.
      es: Coteje ambos años con los registros de báscula.
    never: [missing]
    examples:
      - {expect: pass, set: {landfill.waste_by_year_t: {2006: 10, 2007: 1000, 2008: 4000, 2009: 10}}}
      - {expect: fail, set: {landfill.waste_by_year_t: {2006: 10, 2007: 1000, 2008: 4001, 2009: 10}}}
      - {expect: fail, set: {landfill.waste_by_year_t: {2007: 10000, 2008: 1000, 2009: 1000}}}
      - *none

  - id: landfill-waste/rain-possible
    title: {en: The rain is that of some place on Earth, es: La lluvia es la de algún lugar de la Tierra}
    source: *site
    test: site-data
    applies: has(landfill.climate.precipitation_mm)
    require: landfill.climate.precipitation_mm <= constants.rain_mm.highest
    message:
      en: No place gets {landfill.climate.precipitation_mm} mm of rain a year.
      es: En ningún lugar llueven {landfill.climate.precipitation_mm} mm al año.
    fix: &millimetres
      en: Give the long-term mean for a whole year, in millimetres. A wetter climate makes the waste decay faster.
      es: Indique la media de largo plazo de un año completo, en milímetros. Un clima más húmedo acelera la descomposición.
    never: [missing]
    examples:
      - {expect: pass, set: {landfill.climate.precipitation_mm: 15000}}
      - {expect: fail, set: {landfill.climate.precipitation_mm: 15001}}
      - {expect: not_applicable, unset: [landfill.climate.precipitation_mm]}

  - id: landfill-waste/rain-usual
    title: {en: The rain is not among the world's heaviest, es: La lluvia no está entre las mayores del mundo}
    source: *site
    test: site-data
    severity: advisory
    applies: has(landfill.climate.precipitation_mm) and landfill.climate.precipitation_mm <= constants.rain_mm.highest
    require: landfill.climate.precipitation_mm <= constants.rain_mm.usual
    message:
      en: Few places get {landfill.climate.precipitation_mm} mm of rain a year.
      es: En pocos lugares llueven {landfill.climate.precipitation_mm} mm al año.
    fix: *millimetres
    never: [missing]
    examples:
      - {expect: pass, set: {landfill.climate.precipitation_mm: 4500}}
      - {expect: fail, set: {landfill.climate.precipitation_mm: 4501}}
      - {expect: fail, set: {landfill.climate.precipitation_mm: 15000}}
      - {expect: not_applicable, set: {landfill.climate.precipitation_mm: 15001}}

  - id: landfill-waste/evapotranspiration-usual
    title: {en: The evapotranspiration is that of a whole year, es: La evapotranspiración es la de un año completo}
    source: *site
    test: site-data
    severity: advisory
    applies: has(landfill.climate.evapotranspiration_mm)
    require: landfill.climate.evapotranspiration_mm >= constants.least_evapotranspiration_mm
    message:
      en: "{landfill.climate.evapotranspiration_mm} mm of evapotranspiration looks like a month's or a day's."
      es: "{landfill.climate.evapotranspiration_mm} mm de evapotranspiración parecen los de un mes o un día."
    fix: *millimetres
    never: [missing]
    examples:
      - {expect: pass, set: {landfill.climate.evapotranspiration_mm: 300}}
      - {expect: fail, set: {landfill.climate.evapotranspiration_mm: 299}}
      - {expect: not_applicable}

coverage:
  - source: *site
    summary:
      en: The waste and the climate are those of a real landfill. The thresholds are Dictamen's own.
      es: Los residuos y el clima son los de un relleno real. Los umbrales son propios de Dictamen.
    rules:
      - landfill-waste/intake-possible
      - landfill-waste/intake-usual
      - landfill-waste/intake-steady
      - landfill-waste/rain-possible
      - landfill-waste/rain-usual
      - landfill-waste/evapotranspiration-usual
