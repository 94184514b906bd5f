# Set the CI variable DICTAMEN_SOURCE to the git URL of Dictamen, with the commit you have approved.
dictamen:
  image: python:3.13
  variables:
    GIT_DEPTH: "0"
  script:
    - pip install "git+$DICTAMEN_SOURCE"
    - >-
      dictamen check . ${CI_MERGE_REQUEST_DIFF_BASE_SHA:+--changed-since "$CI_MERGE_REQUEST_DIFF_BASE_SHA"}
      --output-dir reports --output reports/junit.xml
  artifacts:
    when: always
    paths: [reports]
    reports:
      junit: reports/junit.xml
