"""Check carbon project dossiers against their protocol. What is not named here is private."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from dictamen.version import __version__

if TYPE_CHECKING:
    from dictamen.checking import check
    from dictamen.forecasts import Forecast, forecast
    from dictamen.problems import InputError
    from dictamen.result.model import Result

__all__ = ["Forecast", "InputError", "Result", "__version__", "check", "forecast"]

# Imported on first use, so that `dictamen --version` and shell completion stay quick.
_HOMES = {
    "check": "dictamen.checking",
    "forecast": "dictamen.forecasts",
    "Forecast": "dictamen.forecasts",
    "InputError": "dictamen.problems",
    "Result": "dictamen.result.model",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'dictamen' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)
