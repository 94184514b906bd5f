# Set the CI variable DICTAMEN_SOURCE to the git URL of Dictamen, with the commit you have approved.
dictamen:
  image: python:3.13
  # Only a merge request's pipeline knows its base, which --changed-since needs.
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  variables:
    GIT_DEPTH: "0"
  script:
    - pip install "dictamen[thermo] @ git+$DICTAMEN_SOURCE"
    - >-
      dictamen check . ${CI_MERGE_REQUEST_DIFF_BASE_SHA:+--changed-since "$CI_MERGE_REQUEST_DIFF_BASE_SHA"}
      --output-dir reports --output reports/junit.xml
  artifacts:
    when: always
    paths: [reports]
    reports:
      junit: reports/junit.xml
