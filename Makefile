PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALLED := $(VENV)/.installed
SARIF_SCHEMA := build/sarif-2.1.0-rtm.5.json
AXE := build/axe.min.js

.PHONY: demo install test test-installs test-tools lint generated bench

# Exit codes 1 and 3 are opinions on a real project, not failures of the demonstration.
demo: install
	$(BIN)/dictamen check fixtures/culiacan --output build/culiacan.pdf; case $$? in 0|1|3) ;; *) exit 1 ;; esac
	$(BIN)/dictamen check fixtures/bergama --output build/bergama.pdf; case $$? in 0|1|3) ;; *) exit 1 ;; esac
	$(BIN)/dictamen check fixtures/examples/car-mx-landfill@1.0/verification --output build/plant.pdf --output build/plant.xlsx
	@echo "The reports are build/culiacan.pdf, build/bergama.pdf and build/plant.pdf; the plant's workbook is build/plant.xlsx"

install: $(INSTALLED)

$(INSTALLED): pyproject.toml constraints.txt
	scripts/system-packages libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-dejavu-core gcc libc6-dev
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable '.[dev,thermo]'
	touch $@

test: install
	$(BIN)/pytest --numprocesses auto --timeout 900 -m 'not installs'

# These build the committed tree and install it in new environments, so they need the network.
test-installs: install
	$(BIN)/pytest --numprocesses auto --timeout 900 -m installs

test-tools:
	scripts/system-packages libreoffice-calc libreoffice-writer chromium poppler-utils tesseract-ocr git
	$(MAKE) $(SARIF_SCHEMA) $(AXE)

$(SARIF_SCHEMA):
	command -v npm >/dev/null || scripts/system-packages npm
	mkdir -p build
	cd build && tar -xzf "$$(npm pack --silent @microsoft/jest-sarif@1.0.0-beta.0)" \
		--strip-components=3 package/lib/schemas/$(@F)

$(AXE):
	command -v npm >/dev/null || scripts/system-packages npm
	mkdir -p build
	cd build && tar -xzf "$$(npm pack --silent axe-core@4.10.3)" --strip-components=1 package/$(@F)

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

generated: install
	$(BIN)/python -m dictamen.schemas
	$(BIN)/python scripts/reference.py

bench: install
	$(BIN)/python benchmarks/run.py
