"""Measure drafting against `fixtures/culiacan`, given the Culiacán design document.

python scripts/measure_draft.py DOCUMENT [--list]
"""

import json
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from dictamen.cli import main as dictamen
from dictamen.dossier.base import Citation
from dictamen.dossier.spelling import fold
from dictamen.drafting.sources import Source
from dictamen.drafting.suggestions import readable, suggest
from dictamen.evidence.citations import judge
from dictamen.evidence.contents import Contents, Span
from dictamen.evidence.locating import locate
from dictamen.rulebook.pack import load_pack

FIXTURE = Path(__file__).resolve().parent.parent / "fixtures" / "culiacan" / "dossier.json"
# Not values that the document states, but the dossier's own framework and wording.
LEFT_OUT = {"format", "protocol", "stage", "$schema", "references", "statements", "id", "note"}
KEYS = ("type", "quantity", "year")


def values(data: Any, name: str = "") -> Iterator[tuple[str, object]]:
    """Each value by a name that does not depend on the order of its list."""
    if isinstance(data, dict):
        for key, inner in data.items():
            if key not in LEFT_OUT and not key.endswith("evidence"):
                yield from values(inner, f"{name}/{key}")
    elif isinstance(data, list):
        for index, item in enumerate(data):
            key = next((key for key in KEYS if isinstance(item, dict) and key in item), None)
            rest = {k: v for k, v in item.items() if k != key} if key else item
            yield from values(rest, f"{name}/{item[key] if key else index}")
    elif data is not None:
        yield name, fold(data) if isinstance(data, str) else data


def citations(data: Any, pointer: str = "") -> Iterator[tuple[str, list[str]]]:
    """The sections of the design document that each statement or field outside a list cites."""
    for key, inner in data.items():
        if isinstance(inner, dict):
            yield from citations(inner, f"{pointer}/{key}")
        elif key.endswith("evidence") and pointer:
            pages = [cited["page"] for cited in inner if cited["id"] == "pdd"]
            sections = [page.partition(",")[0] for page in pages]
            yield pointer if pointer.startswith("/statements") else f"{pointer}/{key}", sections


def lies_in(contents: Contents, citation: Citation, sections: list[str]) -> bool:
    span = judge(contents, citation).span or Span(0, 0)
    return any(span.overlaps(place) for s in sections for place in locate(contents, s).spans)


def main(document: Path, listing: bool) -> None:
    fixture = json.loads(FIXTURE.read_bytes())
    with tempfile.TemporaryDirectory() as folder:
        arguments = ["init", fixture["protocol"], folder, "--from", str(document)]
        dictamen.main(arguments, standalone_mode=False)
        draft = json.loads(Path(folder, "dossier.json").read_bytes())
    # The fixture has some series twice, as two tables print them.
    expected: dict[str, list[object]] = {}
    for name, value in values(fixture):
        expected.setdefault(name, []).append(value)
    drafted = dict(values(draft))
    verdicts = dict.fromkeys(expected, "blank")
    for name, value in drafted.items():
        own = expected.get(name)
        verdicts[name] = "not in the fixture" if not own else "right" if value in own else "wrong"
    print(f"\nValues: {dict(Counter(verdicts.values()))}")
    for name, verdict in verdicts.items():
        if verdict not in ("right", "blank") or listing:
            print(f"  {verdict}: {name} {drafted.get(name, '')}")

    pack, source = load_pack(fixture["protocol"]), Source.read("pdd", document)
    cited = {pointer: sections for pointer, sections in citations(fixture) if sections}
    hits = {
        found.pointer: any(
            lies_in(source.contents, p.citation, cited[found.pointer]) for p in found.passages
        )
        for found in suggest(pack, readable(pack, [source]), cited)
    }
    for kind in ("Statements", "Fields"):
        asked = [at for at in hits if at.startswith("/statements") == (kind == "Statements")]
        missed = [at for at in asked if not hits[at]]
        print(
            f"{kind} with their section among the three: {len(asked) - len(missed)} of {len(asked)}"
        )
        print("".join(f"  missed: {at}\n" for at in missed), end="")


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), "--list" in sys.argv)
