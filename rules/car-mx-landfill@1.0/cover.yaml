# The cover that sets the oxidation factor, against what the `landfill` section says of it.
format: 1
rules:
  - id: car-landfill/cover-agrees
    title: {en: The cover is described alike throughout, es: La cubierta se describe igual en todo el expediente}
    source: &cover {document: dictamen, section: {en: Waste and climate, es: Residuos y clima}}
    test: site-data
    severity: advisory
    applies: has(site.synthetic_cover) and (has(landfill.oxidising_cover) or has(landfill.oxidation))
    require: >-
      (not has(landfill.oxidising_cover) or not (landfill.oxidising_cover and site.synthetic_cover))
      and (not has(landfill.oxidation)
           or landfill.oxidation == constants.oxidation['synthetic' if site.synthetic_cover else 'soil'])
    message:
      en: >-
        The figures take an oxidation factor of {constants.oxidation['synthetic' if site.synthetic_cover else 'soil']},
        from site.synthetic_cover alone. The landfill section describes another cover or factor.
      es: >-
        Las cifras usan un factor de oxidación de {constants.oxidation['synthetic' if site.synthetic_cover else 'soil']},
        solo por site.synthetic_cover. La sección landfill describe otra cubierta u otro factor.
    fix:
      en: Confirm whether a synthetic liner is part of the final cover, and make the two sections agree.
      es: Confirme si la cubierta final incluye una capa sintética y haga concordar ambas secciones.
    never: [missing]
    examples:
      - {expect: pass, set: {landfill.oxidation: 0.1}}
      - {expect: pass, set: {site.synthetic_cover: true, landfill.oxidising_cover: false, landfill.oxidation: 0}}
      - {expect: fail, set: {site.synthetic_cover: true}}
      - {expect: fail, set: {landfill.oxidation: 0}}
      - {expect: not_applicable, unset: [landfill.oxidising_cover]}

coverage:
  - source: *cover
    summary: {en: The cover is the same throughout the dossier., es: La cubierta es la misma en todo el expediente.}
    rules: [car-landfill/cover-agrees]
