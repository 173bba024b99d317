# Needs only Python 3.11 or later. Each target sets up .venv first.
PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)

.PHONY: book test lint generated clean

book: .venv/has-calcdoc
	$(BIN)/calcdoc build projects/flat-slab.yaml -o output/flat-slab

test: .venv/has-test
	$(BIN)/pytest -n auto

lint: .venv/has-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo

generated: .venv/has-calcdoc
	$(BIN)/python -c "from calcdoc.units import registry; registry.save()"
	$(BIN)/calcdoc schema --markdown > docs/keys.md

clean:
	rm -rf .venv .mypy_cache .ruff_cache .pytest_cache .import_linter_cache

.venv/has-calcdoc: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/has-test .venv/has-lint: .venv/has-%: .venv/has-calcdoc
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[$*]"
	touch $@
