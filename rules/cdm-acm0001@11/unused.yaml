# The fields that only this version passes over, and why.
format: 1
unused:
  - fields:
      - log|logs.*.columns.flame|running|power|hours_run
    stage: verification
    within: devices.*
    when: >-
      item.type == 'enclosed_flare'
    reason:
      en: An enclosed flare is judged by its temperature.
      es: Una antorcha cerrada se juzga por su temperatura.
