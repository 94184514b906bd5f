"""Where the rule packs, schemas, templates and examples live."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the data inside the package; a checkout keeps it beside `engine/`.
_DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent.parent

RULES = _DATA / "rules"
SCHEMAS = _DATA / "schemas"
REPORTS = _DATA / "reports"
EXAMPLES = _DATA / "fixtures" / "examples"
