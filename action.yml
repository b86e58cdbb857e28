name: samsvar
description: Check Norwegian, Danish or Swedish for misspellings and mixed forms

inputs:
  paths:
    description: Files and folders to check, one on a line
    default: "."
  config:
    description: A settings file to use for every file
    default: ""
  baseline:
    description: A baseline of old findings
    default: ""
  since:
    description: Report only lines changed since this branch or commit. Check out with fetch-depth 0
    default: ""
  language:
    description: nb, nn, da, sv or auto, instead of the settings'. Its lexicon is installed; for auto, Nynorsk's
    default: ""
  install:
    description: Further lexicons to install, such as "da sv"
    default: ""
  mirror:
    description: A Debian mirror, or a folder with the packages, to install Nynorsk from
    default: ""
  fail-on:
    description: The least severity that fails the step (hint, warning, error or never)
    default: warning

runs:
  using: composite
  steps:
    - uses: actions/setup-python@v6
      id: python
      with:
        python-version: "3.12"
        update-environment: false
    # hashFiles sees only the workspace, and the action's own files lie outside it.
    - name: Identify this version
      id: version
      shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
      run: |
        "$PYTHON" "$GITHUB_ACTION_PATH/.github/source_digest.py" >>"$GITHUB_OUTPUT"
    - uses: actions/cache/restore@v5
      id: cache
      with:
        path: ${{ runner.temp }}/samsvar
        key: samsvar-${{ runner.os }}-${{ runner.arch }}-${{ steps.version.outputs.digest }}
    - name: Install samsvar
      if: steps.cache.outputs.cache-hit != 'true'
      shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
      run: |
        "$PYTHON" -m venv "$RUNNER_TEMP/samsvar"
        bin=$RUNNER_TEMP/samsvar/bin
        [ -d "$bin" ] || bin=$RUNNER_TEMP/samsvar/Scripts
        "$bin/python" -m pip install --quiet "${GITHUB_ACTION_PATH}[code]"
    # Saved now, since a job that fails on its findings saves nothing at its end.
    - uses: actions/cache/save@v5
      if: steps.cache.outputs.cache-hit != 'true'
      with:
        path: ${{ runner.temp }}/samsvar
        key: ${{ steps.cache.outputs.cache-primary-key }}
    - uses: actions/cache/restore@v5
      id: lexicon
      if: inputs.install != '' || (inputs.language != '' && inputs.language != 'nb')
      with:
        path: ${{ runner.temp }}/samsvar-data
        key: samsvar-${{ inputs.language }}-${{ inputs.install }}-${{ runner.os }}-${{ steps.version.outputs.digest }}
    - name: Install lexicons
      if: steps.lexicon.outcome == 'success' && steps.lexicon.outputs.cache-hit != 'true'
      shell: bash
      env:
        MIRROR: ${{ inputs.mirror }}
        CODES: ${{ inputs.language }} ${{ inputs.install }}
        XDG_DATA_HOME: ${{ runner.temp }}/samsvar-data
      run: |
        bin=$RUNNER_TEMP/samsvar/bin
        [ -d "$bin" ] || bin=$RUNNER_TEMP/samsvar/Scripts
        read -ra codes <<<"$CODES"
        for code in "${codes[@]}"; do
          case $code in
            nb) ;;
            nn | auto) "$bin/samsvar" lexicon install nn --if-missing ${MIRROR:+"--from=$MIRROR"} ;;
            *) "$bin/samsvar" lexicon install --if-missing -- "$code" ;;
          esac
        done
    - uses: actions/cache/save@v5
      if: steps.lexicon.outcome == 'success' && steps.lexicon.outputs.cache-hit != 'true'
      with:
        path: ${{ runner.temp }}/samsvar-data
        key: ${{ steps.lexicon.outputs.cache-primary-key }}
    - name: Check
      shell: bash
      # Inputs reach the script as variables, so that nothing in them is ever run.
      env:
        PATHS: ${{ inputs.paths }}
        CONFIG: ${{ inputs.config }}
        BASELINE: ${{ inputs.baseline }}
        SINCE: ${{ inputs.since }}
        FAIL_ON: ${{ inputs.fail-on }}
        LANGUAGE_CODE: ${{ inputs.language }}
        XDG_DATA_HOME: ${{ runner.temp }}/samsvar-data
      run: |
        arguments=(--format github "--fail-on=$FAIL_ON")
        if [ -n "$CONFIG" ]; then arguments+=("--config=$CONFIG"); fi
        if [ -n "$BASELINE" ]; then arguments+=("--baseline=$BASELINE"); fi
        if [ -n "$SINCE" ]; then arguments+=("--since=$SINCE"); fi
        if [ -n "$LANGUAGE_CODE" ]; then arguments+=("--language=$LANGUAGE_CODE"); fi
        arguments+=(--)
        while IFS= read -r path; do
          if [ -n "$path" ]; then arguments+=("$path"); fi
        done <<<"${PATHS//$'\r'/}"
        # Not by way of PATH, which the colon in a Windows path would cut in two.
        bin=$RUNNER_TEMP/samsvar/bin
        [ -d "$bin" ] || bin=$RUNNER_TEMP/samsvar/Scripts
        "$bin/samsvar" check "${arguments[@]}"
