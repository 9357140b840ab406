# Every target sets up what it needs in .venv; Python 3.11 or later and make are enough.

ifeq ($(OS),Windows_NT)
PYTHON ?= python
SCRIPTS := Scripts
else
PYTHON ?= python3
SCRIPTS := bin
endif
VENV ?= .venv
ID ?= 17
PAPER ?=

BIN := $(VENV)/$(SCRIPTS)
REPRO := $(BIN)/repro
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
# The pinned versions where this machine has wheels of them all, and otherwise the newest that fit.
install = $(PIP) --only-binary :all: -c constraints.txt -e $(1) || { \
	echo "The pinned versions could not be installed here. Trying others ..." >&2; \
	$(PIP) --prefer-binary -e $(1); }
OF_PAPER := $(if $(PAPER),--paper "$(PAPER)")

.PHONY: table tables verify reconcile figures report all test lint drift benchmarks help

table: $(VENV)/core ## Print Table 17
	@$(REPRO) table $(ID) $(OF_PAPER)

table-%: $(VENV)/core ## Print another table, as in: make table-7 PAPER=mukoyama
	@$(REPRO) table $* $(OF_PAPER)

tables: $(VENV)/core ## Write every table to outputs/
	$(REPRO) table --all $(OF_PAPER)

verify: $(VENV)/core ## Compare every cell with print
	$(REPRO) verify $(OF_PAPER)

reconcile: $(VENV)/core ## Ask whether the rounding of the inputs explains the misses
	$(REPRO) reconcile $(OF_PAPER)

figures: $(VENV)/core ## Write every figure that needs no data file
	$(REPRO) figure --all $(OF_PAPER)

report: $(VENV)/core ## Write the report as HTML and LaTeX, and as PDF if pdflatex is installed
	$(REPRO) report $(OF_PAPER)
	@if command -v pdflatex >/dev/null; then cd outputs/report && for pass in 1 2; do \
		pdflatex -interaction=batchmode -halt-on-error report.tex >/dev/null || \
		{ tail -n 20 report.log; exit 1; }; done; echo "Wrote outputs/report/report.pdf"; \
	else echo "pdflatex is not installed, so report.tex is left uncompiled."; fi

all: tables figures reconcile report ## Regenerate every table and figure, the reconciliation and the report

test: $(VENV)/dev ## Run the tests
	$(BIN)/python -m pytest -n auto --maxprocesses 4 --dist loadfile

lint: $(VENV)/dev ## Run ruff on all code, and mypy on the source
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

drift: $(VENV)/core ## Fail if the regenerated tables differ from those in outputs/
	@fresh=$$(mktemp -d) && trap 'rm -rf "$$fresh"' EXIT && \
	$(REPRO) table --all --out "$$fresh" >/dev/null && \
	for name in $$( (cd outputs && ls */table_*.csv */table_*.tex; \
		cd "$$fresh" && ls */table_*.csv */table_*.tex) | sort -u); do \
		diff -u "outputs/$$name" "$$fresh/$$name" || drifted=1; done; \
	if [ -n "$$drifted" ]; then echo "The tables have drifted: run 'make tables'."; exit 1; fi; \
	echo "The tables in outputs/ are current."

benchmarks: $(VENV)/dev ## Measure every speed and memory ratio
	$(BIN)/python -m benchmarks

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z%-]+:.*## / {sub(/%/, "ID", $$1); printf "make %-11s %s\n", $$1, $$2}' Makefile

$(VENV)/pyvenv.cfg:
	$(PYTHON) -m venv $(VENV) || { rm -f $@; exit 1; }

$(VENV)/core: pyproject.toml constraints.txt | $(VENV)/pyvenv.cfg
	@echo "Installing repro into $(VENV) ..." >&2
	@$(call install,.)
	@$(BIN)/python -m compileall -q repro
	@touch $@

$(VENV)/dev: $(VENV)/core
	@echo "Installing the test tools into $(VENV) ..." >&2
	@$(call install,'.[dev]')
	@touch $@
