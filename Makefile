# `make run` and `make test` need only Python 3.11+; they install the rest under .venv.
PYTHON ?= python3
VENV ?= .venv
BIN := $(abspath $(VENV))/bin
export PATH := $(BIN):$(PATH)
export PYTHONPATH := $(CURDIR)/src
NPX := cd frontend && npx --no-install

.PHONY: run test bench setup generate static format lint fresh

run: $(VENV)/.run
	$(BIN)/fieldapp serve $(ARGS)

test: setup lint fresh
	$(NPX) vitest run
	$(BIN)/pytest -q -n 2 --dist loadfile

bench: $(VENV)/.bench
	@$(BIN)/python -m bench.server $(ARGS)

setup: $(VENV)/.dev frontend/node_modules/.package-lock.json
	tools/system-packages.sh

$(VENV)/pyvenv.cfg:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.run: $(VENV)/pyvenv.cfg pyproject.toml constraints.txt
	$(BIN)/pip install -q -c constraints.txt -e .
	touch $@

$(VENV)/.dev: $(VENV)/pyvenv.cfg pyproject.toml constraints.txt
	$(BIN)/pip install -q -c constraints.txt -e '.[dev]'
	touch $@

$(VENV)/.bench: $(VENV)/pyvenv.cfg pyproject.toml constraints.txt
	$(BIN)/pip install -q -c constraints.txt -e '.[bench]'
	touch $@

frontend/node_modules/.package-lock.json: frontend/package-lock.json | $(VENV)/.dev
	cd frontend && npm ci

generate:
	$(BIN)/python tools/generate.py

# NODE_ENV is pinned so that the build is the same byte for byte on every machine.
static: generate
	cd frontend && NODE_ENV=production npx --no-install vite build --logLevel warn

format:
	$(BIN)/ruff check -q --fix . ; $(BIN)/ruff format -q .
	$(NPX) biome check --write .

lint:
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(NPX) biome ci .
	$(NPX) tsc

fresh:
	tools/check-fresh.sh
