name: Replicate

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  # Every check, with LaTeX, a browser and Dynare, and then the whole replication.
  replicate:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
          cache: pip
          cache-dependency-path: constraints.txt
      # Ubuntu's AppArmor lets the runner's Chrome start its sandbox, but not the runner's Chromium.
      - name: Let Chrome stand in for Chromium
        run: |
          mkdir "$RUNNER_TEMP/browser"
          ln -s /opt/google/chrome/chrome "$RUNNER_TEMP/browser/chromium"
          echo "$RUNNER_TEMP/browser" >> "$GITHUB_PATH"
      - name: Install Dynare
        run: |
          sudo apt-get update
          sudo apt-get install -y --no-install-recommends dynare
      - run: .ci/run
      - run: make all
      - uses: actions/upload-artifact@v7
        with:
          name: replication
          path: outputs/

  # What a user does, without make, on the oldest and the newest Python.
  install:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        python: ["3.11", "3.15"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
          cache: pip
          cache-dependency-path: constraints.txt
      - run: python -m pip install -c constraints.txt -e ".[dev]"
      - run: python -m repro table 17
      - run: python -m repro verify
      - run: python -m pytest -n auto --dist loadfile
