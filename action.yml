name: samsvar
description: Check Norwegian Bokmål for misspellings and mixed forms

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
  fail-on:
    description: The least severity that fails the step (hint, warning, error or never)
    default: warning

runs:
  using: composite
  steps:
    - uses: actions/setup-python@v5
      id: python
      with:
        python-version: "3.12"
        update-environment: false
    - name: Install samsvar
      shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
      run: |
        "$PYTHON" -m venv "$RUNNER_TEMP/samsvar"
        for bin in "$RUNNER_TEMP"/samsvar/{bin,Scripts}; do
          if [ -d "$bin" ]; then "$bin/python" -m pip install --quiet "$GITHUB_ACTION_PATH"; fi
        done
    - name: Check
      shell: bash
      # Inputs reach the script as variables, so that nothing in them is ever run.
      env:
        PATHS: ${{ inputs.paths }}
        CONFIG: ${{ inputs.config }}
        BASELINE: ${{ inputs.baseline }}
        FAIL_ON: ${{ inputs.fail-on }}
      run: |
        arguments=(--format github "--fail-on=$FAIL_ON")
        if [ -n "$CONFIG" ]; then arguments+=("--config=$CONFIG"); fi
        if [ -n "$BASELINE" ]; then arguments+=("--baseline=$BASELINE"); fi
        arguments+=(--)
        while IFS= read -r path; do
          if [ -n "$path" ]; then arguments+=("$path"); fi
        done <<<"$PATHS"
        PATH="$RUNNER_TEMP/samsvar/bin:$RUNNER_TEMP/samsvar/Scripts:$PATH"
        samsvar check "${arguments[@]}"
