PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
# durable-rules calls a function that Python 3.13 removed. The flag is harmless on older versions.
BUILD := CPPFLAGS="-DPyEval_CallObject=PyObject_CallObject $(CPPFLAGS)"

.PHONY: run test lint check-wheel wheel docs

run: $(VENV)/.ready
	@if [ -n "$$BILANCE_TOKEN" ]; then exec $(BIN)/bilance run; else exec $(BIN)/bilance chat --example; fi

test: $(VENV)/.ready-dev
	$(MAKE) -j 2 lint check-wheel
	$(BIN)/pytest -q -n 2 --dist loadfile

lint: $(VENV)/.ready-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

check-wheel: wheel
	tests/check_wheel.sh

wheel: $(VENV)/.ready-dev
	rm -rf build dist
	$(BIN)/python -m build --wheel --quiet

docs: $(VENV)/.ready
	$(BIN)/python docs/generate.py

$(VENV)/.ready: pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' \
		|| { echo "Bilance needs Python 3.11 or newer. Name it: make PYTHON=python3.12"; exit 1; }
	@command -v $${CC:-cc} >/dev/null || command -v gcc >/dev/null \
		|| { echo "durable-rules needs a C compiler. Debian: apt install build-essential. macOS: xcode-select --install"; exit 1; }
	@$(PYTHON) -c 'import os, sys, sysconfig; sys.exit(not os.path.exists(sysconfig.get_path("include") + "/Python.h"))' \
		|| { echo "durable-rules needs Python's headers. Debian: apt install python3-dev"; exit 1; }
	@test -x $(BIN)/pip || $(PYTHON) -m venv $(VENV) \
		|| { echo "Python's venv module is missing. Debian: apt install python3-venv"; exit 1; }
	$(BUILD) $(BIN)/pip install --quiet --editable .
	@# A cached wheel may have been built without the flag.
	@$(BIN)/python -c 'import durable.engine' 2>/dev/null \
		|| $(BUILD) $(BIN)/pip install --quiet --force-reinstall --no-cache-dir --no-deps durable-rules==2.0.28
	$(BIN)/python -c 'from bot.asking.understand import warm_up; warm_up()'
	@touch $@

$(VENV)/.ready-dev: $(VENV)/.ready
	$(BUILD) $(BIN)/pip install --quiet --editable '.[dev]'
	@touch $@
