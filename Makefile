# Each target sets up what it needs in .venv. All that it asks for is Python 3.11 or later.
PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check
export OPENBLAS_NUM_THREADS := 1

.PHONY: run test lint bench validation openapi baseline pins

# For example: make run ARGS="--port 8080 --workers 2"
run: .venv/.run
	$(BIN)/girderwise serve $(ARGS)

# On every core. ARGS="-n 0" keeps to one process, as a debugger needs.
test: .venv/.dev
	$(BIN)/python -m pytest --numprocesses auto --dist loadfile $(ARGS)

lint: .venv/.dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy

bench: .venv/.dev
	$(BIN)/python -m benchmarks $(ARGS)

validation: .venv/.run
	$(BIN)/python -m scripts.validation

openapi: .venv/.run
	$(BIN)/girderwise openapi openapi/openapi.json

# At a release: what the spec offers now becomes what later releases must keep.
baseline: openapi
	$(BIN)/python -m tests.app.http.compatibility

# After a change to the dependencies in pyproject.toml. ARGS=--upgrade moves every pin.
COMPILE := $(BIN)/uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate
pins: .venv/.run
	$(INSTALL) uv
	$(COMPILE) $(ARGS) pyproject.toml -o requirements/run.txt
	$(COMPILE) $(ARGS) pyproject.toml --group dev -c requirements/run.txt -o requirements/dev.txt
	$(COMPILE) $(ARGS) --group ci -o requirements/ci.txt

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/.run: requirements/run.txt pyproject.toml | $(BIN)/pip
	$(INSTALL) -r requirements/run.txt
	$(INSTALL) --no-deps --editable .
	@touch $@

.venv/.dev: requirements/dev.txt .venv/.run
	$(INSTALL) -r requirements/dev.txt
	@touch $@
