name: Replicate

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  replicate:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
          cache: pip
          cache-dependency-path: constraints.txt
      - name: Install LaTeX
        run: |
          sudo apt-get update
          sudo apt-get install -y --no-install-recommends texlive-latex-base texlive-latex-recommended
      - run: make lint
      - run: make drift
      - run: make verify
      - run: make test
      - run: make all
      - uses: actions/upload-artifact@v4
        with:
          name: replication
          path: outputs/
