"""Seeded property tests, and the programs that a few tests need."""

import os
import shutil
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("seeded")

# Commands that tests start must find this environment's `dictamen`.
os.environ["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"


def lacking(what):
    """`.ci/run` installs everything, so there a lack is a failure."""
    if os.environ.get("DICTAMEN_TEST_EVERYTHING"):
        pytest.fail(f"{what} is not installed")
    pytest.skip(f"needs {what}; `make test-tools` installs it")


@pytest.fixture(scope="session")
def soffice():
    return shutil.which("soffice") or lacking("LibreOffice (libreoffice-calc, libreoffice-writer)")


@pytest.fixture(scope="session")
def chromium():
    return shutil.which("chromium") or shutil.which("chromium-browser") or lacking("Chromium")


@pytest.fixture(scope="session")
def sarif_schema():
    path = Path(__file__).parent.parent / "build" / "sarif-2.1.0-rtm.5.json"
    return path if path.is_file() else lacking("the SARIF schema (from npm)")


@pytest.fixture(scope="session")
def axe_source():
    path = Path(__file__).parent.parent / "build" / "axe.min.js"
    return path.read_text(encoding="utf-8") if path.is_file() else lacking("axe-core (from npm)")
