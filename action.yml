name: Dictamen
description: Check carbon project dossiers, annotate the offending lines and write a job summary.
branding: {icon: check-square, color: green}
inputs:
  paths:
    description: Dossiers or folders of them, one to a line.
    default: .
  changed-since:
    description: Report only dossiers changed since this commit. Check out with fetch-depth 0.
  review:
    description: A verifier's review file.
  rules:
    description: A folder of house rules.
  as-of:
    description: The day to judge expiries and open deadlines against.
  root:
    description: A folder within which dossiers may name files outside their own.
  lang:
    description: en or es.
    default: en
  allow-incomplete:
    description: true lets an incomplete draft through.
    default: "false"
  require-evidence:
    description: true lets no document that is not on file back anything.
    default: "false"
  output-dir:
    description: Where the reports, dictamen.sarif and junit.xml are written.
    default: dictamen-reports
runs:
  using: composite
  steps:
    - id: python
      uses: actions/setup-python@v7
      with: {python-version: "3.13", update-environment: false}
    - name: Install Dictamen
      shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
      run: |
        "$PYTHON" -m venv "$RUNNER_TEMP/dictamen"
        "$RUNNER_TEMP/dictamen/bin/pip" install --quiet \
          --constraint "$GITHUB_ACTION_PATH/constraints.txt" "${GITHUB_ACTION_PATH}[thermo]"
    - name: Check the dossiers
      shell: bash
      # Inputs reach the script only through the environment, so none can become a command.
      env:
        DICTAMEN: ${{ runner.temp }}/dictamen/bin/dictamen
        PATHS: ${{ inputs.paths }}
        SINCE: ${{ inputs.changed-since }}
        REVIEW: ${{ inputs.review }}
        RULES: ${{ inputs.rules }}
        AS_OF: ${{ inputs.as-of }}
        ROOT: ${{ inputs.root }}
        REPORT_LANG: ${{ inputs.lang }}
        ALLOW_INCOMPLETE: ${{ inputs.allow-incomplete }}
        REQUIRE_EVIDENCE: ${{ inputs.require-evidence }}
        OUT: ${{ inputs.output-dir }}
      run: |
        options=(--format github "--lang=$REPORT_LANG" "--output-dir=$OUT")
        options+=("--output=$OUT/dictamen.sarif" "--output=$OUT/junit.xml")
        options+=(${SINCE:+"--changed-since=$SINCE"} ${REVIEW:+"--review=$REVIEW"})
        options+=(${RULES:+"--rules=$RULES"} ${AS_OF:+"--as-of=$AS_OF"} ${ROOT:+"--root=$ROOT"})
        if [ "$ALLOW_INCOMPLETE" = true ]; then options+=(--allow-incomplete); fi
        if [ "$REQUIRE_EVIDENCE" = true ]; then options+=(--require-evidence); fi
        paths=()
        while IFS= read -r path; do paths+=(${path:+"$path"}); done <<< "$PATHS"
        code=0
        "$DICTAMEN" check "${options[@]}" -- "${paths[@]}" || code=$?
        if [ -f "$OUT/summary.md" ]; then
          # A job summary cannot link to files on the runner.
          sed -E 's/\| \[(([^]\\]|\\.)*)\]\([^)]*\) \|/| \1 |/' "$OUT/summary.md" >> "$GITHUB_STEP_SUMMARY"
        fi
        exit "$code"
