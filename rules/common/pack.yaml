# Rules that every protocol includes: the evidence on file, and the claim against the figures.
format: 1
documents:
  dictamen: {en: Dictamen's own checks, es: Comprobaciones propias de Dictamen}

tests:
  - {id: evidence, title: {en: Evidence on file, es: Evidencia documental}}
  - {id: claim, title: {en: Reductions claimed, es: Reducciones declaradas}}

constants:
  rounding_tco2e:
    value: 1
    unit: tCO2e
    title: {en: Rounding allowed for each year, es: Redondeo admitido por año}
    source: &claims {section: {en: Claims, es: Reducciones declaradas}}
  claim_sum_tolerance_tco2e:
    value: 0.5
    unit: tCO2e
    title: {en: Difference that rounds to nothing, es: Diferencia que se redondea a cero}
    source: *claims
  # A pack replaces this with a `materiality` of its own. The first tier that fits applies; a tier
  # may set `from_tco2e` or `above_tco2e`, in reductions per year.
  default_materiality:
    value: [{share: 0.01}]
    title:
      en: Dictamen's default materiality, where the programme sets none
      es: Materialidad predeterminada de Dictamen, cuando el programa no fija una
    source: *claims

symbols:
  on_file: {title: {en: Kept on file, es: Se conserva el archivo}}
  stated_sha256: {title: {en: Hash in the dossier, es: Huella en el expediente}}
  file_sha256: {title: {en: Hash of the file, es: Huella del archivo}}
  due: {title: {en: Reductions are computed at this stage, es: En esta etapa se calculan reducciones}}
  claimable_tco2e: {title: {en: Recomputed reductions, es: Reducciones recalculadas}, unit: tCO2e}
  claimed_tco2e: {title: {en: Reductions claimed, es: Reducciones declaradas}, unit: tCO2e}
  claimed_years: {title: {en: Years claimed, es: Años declarados}}
  vintage_years: {title: {en: Vintage years, es: Años de las reducciones}}
  materiality: {title: {en: Materiality threshold, es: Umbral de materialidad}}

rules:
  - id: common/evidence-hash
    title: {en: The file is the one the dossier vouches for, es: El archivo es el que avala el expediente}
    source: {section: {en: Evidence, es: Evidencia}}
    test: evidence
    for_each: computed.evidence
    as: document
    applies: document.on_file
    require: document.file_sha256 == document.stated_sha256
    message:
      en: The file has changed. Its SHA-256 is {document.file_sha256}, not {document.stated_sha256}.
      es: El archivo cambió. Su SHA-256 es {document.file_sha256}, no {document.stated_sha256}.
    fix:
      en: Put the document at its path and state its SHA-256; restore it if it was changed by mistake.
      es: Coloque el documento en su ruta e indique su SHA-256; restáurelo si se cambió por error.
    examples:
      - {expect: pass, set: {computed.evidence: [{on_file: true, file_sha256: a, stated_sha256: a}]}}
      - expect: fail
        set:
          evidence:
            - id: plan
              path: dossier.json
              sha256: &hash e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855
      - {expect: missing, set: {evidence: [{id: plan, path: dossier.json}]}}
      - {expect: missing, set: {evidence: [{id: plan, path: absent.pdf, sha256: *hash}]}}
      - {expect: missing, set: {evidence: [{id: plan, sha256: *hash}]}}
      - {expect: not_applicable, set: {evidence: [{id: plan}]}}

  - id: common/reductions-computed
    title: {en: The reductions can be recomputed, es: Las reducciones se pueden recalcular}
    source: *claims
    test: claim
    applies: computed.reductions.due
    require: given(computed.reductions.claimable_tco2e)
    fix: {en: Give the inputs that the equations need., es: Aporte los datos que necesitan las ecuaciones.}
    never: [fail]
    setup: &recomputed
      set:
        computed.reductions: {due: true, claimable_tco2e: 1000, vintage_years: 2, materiality: 0.25}
    examples:
      - {expect: pass}
      - {expect: missing, unset: [computed.reductions.claimable_tco2e]}
      - {expect: not_applicable, set: {computed.reductions.due: false}}

  - id: common/claim-within-materiality
    title:
      en: The claim is not materially above the recomputed figure
      es: Lo declarado no supera materialmente lo recalculado
    source: *claims
    test: claim
    applies: computed.reductions.due
    require: >-
      claim.total_tco2e - computed.reductions.claimable_tco2e <= max(
        computed.reductions.vintage_years * constants.rounding_tco2e,
        computed.reductions.materiality * computed.reductions.claimable_tco2e)
    message:
      en: >-
        The claim of {claim.total_tco2e:0} tCO2e exceeds the recomputed
        {computed.reductions.claimable_tco2e:1} by more than the materiality threshold of
        {computed.reductions.materiality:%}.
      es: >-
        Las {claim.total_tco2e:0} tCO2e declaradas superan las
        {computed.reductions.claimable_tco2e:1} recalculadas por encima del umbral de materialidad
        de {computed.reductions.materiality:%}.
    causes: computed.largest_losses
    fix: &lower
      en: Claim no more than the recomputed figure, or correct the inputs behind it.
      es: No declare más de lo recalculado, o corrija los datos en que se basa.
    setup: *recomputed
    examples:
      - {expect: pass, set: {claim.total_tco2e: 900}}
      - {expect: pass, set: {claim.total_tco2e: 1250}}
      - {expect: fail, set: {claim.total_tco2e: 1250.1}}
      - {expect: pass, set: {claim.total_tco2e: 1002, computed.reductions.materiality: 0}}
      - {expect: fail, set: {claim.total_tco2e: 1002.1, computed.reductions.materiality: 0}}
      - {expect: missing, set: {claim: {}}}

  - id: common/claim-within-rounding
    title: {en: The claim is not above the recomputed figure, es: Lo declarado no supera lo recalculado}
    source: *claims
    test: claim
    severity: advisory
    applies: >-
      computed.reductions.due and claim.total_tco2e - computed.reductions.claimable_tco2e
      <= computed.reductions.materiality * computed.reductions.claimable_tco2e
    require: >-
      claim.total_tco2e - computed.reductions.claimable_tco2e
      <= computed.reductions.vintage_years * constants.rounding_tco2e
    message:
      en: >-
        The claim is {claim.total_tco2e - computed.reductions.claimable_tco2e:1} tCO2e above the
        recomputed figure, within the materiality threshold of {computed.reductions.materiality:%}.
      es: >-
        Lo declarado supera lo recalculado en
        {claim.total_tco2e - computed.reductions.claimable_tco2e:1} tCO2e, dentro del umbral de
        materialidad de {computed.reductions.materiality:%}.
    causes: computed.largest_losses
    fix: *lower
    setup: *recomputed
    examples:
      - {expect: pass, set: {claim.total_tco2e: 1002}}
      - {expect: fail, set: {claim.total_tco2e: 1002.1}}
      - {expect: fail, set: {claim.total_tco2e: 1250}}
      - {expect: not_applicable, set: {claim.total_tco2e: 1250.1}}
      - {expect: missing, set: {claim: {}}}

  - id: common/vintage-within-materiality
    title:
      en: The year's claim is not materially above its recomputed figure
      es: Lo declarado para el año no supera materialmente lo recalculado
    source: *claims
    test: claim
    for_each: computed.reductions.claimed_years
    as: vintage
    applies: has(claim.by_year)
    require: >-
      vintage.claimed_tco2e - vintage.claimable_tco2e
      <= max(constants.rounding_tco2e, computed.reductions.materiality * vintage.claimable_tco2e)
    message: &vintage-above
      en: The claim is {vintage.claimed_tco2e:0} tCO2e, against {vintage.claimable_tco2e:1} recomputed.
      es: Se declaran {vintage.claimed_tco2e:0} tCO2e, frente a {vintage.claimable_tco2e:1} recalculadas.
    fix: *lower
    setup: &vintage
      set:
        claim.by_year: {2011: 1000}
        computed.reductions: {materiality: 0.25, claimed_years: [{claimable_tco2e: 1000}]}
    examples:
      - {expect: pass, set: {computed.reductions.claimed_years.0.claimed_tco2e: 1250}}
      - {expect: fail, set: {computed.reductions.claimed_years.0.claimed_tco2e: 1250.1}}
      - {expect: pass, set: {computed.reductions.claimed_years.0: {claimed_tco2e: 1, claimable_tco2e: 0}}}
      - {expect: fail, set: {computed.reductions.claimed_years.0: {claimed_tco2e: 1.1, claimable_tco2e: 0}}}
      - {expect: missing, unset: [computed.reductions.claimed_years]}
      - {expect: not_applicable, unset: [claim.by_year]}

  - id: common/vintage-within-rounding
    title:
      en: The year's claim is not above its recomputed figure
      es: Lo declarado para el año no supera lo recalculado
    source: *claims
    test: claim
    severity: advisory
    for_each: computed.reductions.claimed_years
    as: vintage
    applies: >-
      has(claim.by_year) and vintage.claimed_tco2e - vintage.claimable_tco2e
      <= computed.reductions.materiality * vintage.claimable_tco2e
    require: vintage.claimed_tco2e - vintage.claimable_tco2e <= constants.rounding_tco2e
    message: *vintage-above
    fix: *lower
    setup: *vintage
    examples:
      - {expect: pass, set: {computed.reductions.claimed_years.0.claimed_tco2e: 1001}}
      - {expect: fail, set: {computed.reductions.claimed_years.0.claimed_tco2e: 1001.1}}
      - {expect: fail, set: {computed.reductions.claimed_years.0.claimed_tco2e: 1250}}
      - {expect: not_applicable, set: {computed.reductions.claimed_years.0.claimed_tco2e: 1250.1}}
      - {expect: missing}

  - id: common/claim-can-be-checked
    title:
      en: A claim is made only where it can be recomputed
      es: Solo se declaran reducciones cuando se pueden recalcular
    source: *claims
    test: claim
    severity: advisory
    applies: has(claim.total_tco2e) or has(claim.by_year)
    require: computed.reductions.due
    message:
      en: The protocol has no reductions at this stage, so the claim was not checked.
      es: El protocolo no calcula reducciones en esta etapa, así que lo declarado no se comprobó.
    fix: {en: Claim them at verification., es: Declárelas en la verificación.}
    never: [missing]
    setup: {set: {claim: {total_tco2e: 1000}}}
    examples:
      - {expect: pass, set: {computed.reductions.due: true}}
      - {expect: fail, set: {computed.reductions.due: false}}
      - {expect: not_applicable, set: {claim: {}}}

  - id: common/claim-adds-up
    title: {en: The yearly claims add up to the total, es: Lo declarado por año suma el total}
    source: *claims
    test: claim
    severity: advisory
    applies: has(claim.by_year)
    require: abs(claim.total_tco2e - sum(claim.by_year)) <= constants.claim_sum_tolerance_tco2e
    message:
      en: The yearly claims add up to {sum(claim.by_year)} tCO2e, but the total is {claim.total_tco2e}.
      es: Lo declarado por año suma {sum(claim.by_year)} tCO2e, pero el total es {claim.total_tco2e}.
    fix: {en: Make the total the sum of its years., es: Haga que el total sea la suma de sus años.}
    setup: {set: {claim: {by_year: {2011: 10, 2012: 20}}}}
    examples:
      - {expect: pass, set: {claim.total_tco2e: 30.5}}
      - {expect: fail, set: {claim.total_tco2e: 29.499}}
      - {expect: missing}
      - {expect: not_applicable, unset: [claim.by_year]}
