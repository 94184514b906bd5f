# The fields that this protocol passes over, and why.
format: 1
unused:
  - fields:
      - certificates
      - verification
      - containers.*.certificate
      - containers.*.destruction_date
      - containers.*.filled_date
      - containers.*.moisture_of_saturation
      - containers.*.moisture_ppm
      - containers.*.moisture_saturation_ppm
      - containers.*.fill
      - containers.*.stock
    stage: validation
    reason:
      en: What was weighed, sampled and destroyed is read at verification.
      es: Lo pesado, muestreado y destruido se lee en la verificación.
