PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo test lab docs preview export lint

demo: $(VENV)/.runtime
	$(BIN)/scorecard build scorecard/german_credit.csv.gz --target creditability --out out

# Notebooks run side by side, so linear algebra threads would only compete.
test: $(VENV)/.dev
	$(BIN)/python -m compileall -q scorecard
	PATH="$(abspath $(BIN)):$$PATH" OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=1 \
		$(BIN)/pytest -n 3 --dist worksteal --durations 5

lab: $(VENV)/.dev
	$(BIN)/jupyter lab --ServerApp.root_dir=nbs --LabApp.default_url=/lab/tree/guide/00_first_card.ipynb

docs: $(VENV)/.dev
	TQDM_DISABLE=1 PATH="$(abspath $(BIN)):$$PATH" $(BIN)/python -m tools.site

preview: docs
	$(BIN)/python -m http.server --bind 127.0.0.1 --directory _site

# Write the package and the README afresh from the notebooks. Run it before each commit.
export: $(VENV)/.dev
	$(BIN)/nbdev-clean
	rm -rf scorecard
	$(BIN)/nbdev-export
	cp nbs/software/interface/german_credit.csv.gz scorecard/
	touch scorecard/py.typed
	$(BIN)/python -m tools.stub
	$(BIN)/python -m tools.readme

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.runtime: settings.ini | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(VENV)/.dev: settings.ini | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@ $(VENV)/.runtime
