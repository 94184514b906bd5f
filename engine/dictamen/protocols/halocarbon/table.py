"""Containers from a CSV or xlsx table: a row for each, and a column for each field or species."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

from pydantic import ValidationError

from dictamen.dossier import pointers
from dictamen.dossier.fields import Model, field_label
from dictamen.dossier.folder import Folder
from dictamen.dossier.validation import problems_in
from dictamen.exhibits import Place
from dictamen.meters.tables import TextTable, read_table
from dictamen.problems import FieldError, InputError, Problem
from dictamen.protocols.halocarbon.container_model import Container, Fill, Stock
from dictamen.protocols.halocarbon.model import ContainerTable, HalocarbonDossier
from dictamen.protocols.halocarbon.names import designation, refuse_repeated_substances

_SECTIONS: dict[str, type[Model]] = {"stock": Stock, "fill": Fill}
_SHORT_HEADINGS = {
    "id": ["container", "contenedor"],
    "serial_number": ["serial", "serie", "No. de serie"],
    "net_mass_kg": ["net weight kg", "peso neto", "peso neto kg"],
    "high_boiling_residue": ["HBR"],
}
_FRACTIONS = ("high_boiling_residue", "moisture_of_saturation")
_NUMBER_ENDINGS = ("_kg", "_l", "_c", "years", "scenario", "cylinders")
_BLANKS = ("-", "\N{EN DASH}", "\N{EM DASH}", "n/a", "n/d")
_SPECIES = "composition."
_PERCENT_SIGN = re.compile(r"[(\[]?\s*%\s*[)\]]?")
# A comma before a name separates; one before a digit is a decimal mark.
_NEXT_SHARE = re.compile(r"[;|\n]|,\s*(?=[^\W\d])")
_MOST_PROBLEMS = 20


def with_table_rows(
    dossier: HalocarbonDossier, source: ContainerTable, folder: Folder
) -> tuple[HalocarbonDossier, dict[str, Place]]:
    """The dossier with the table's rows as containers, and the row behind each."""
    containers, origins, unread = list(dossier.containers or ()), {}, []
    for path in folder.require(source.path, "/container_table/path", "table"):
        settings = source.sheet, source.decimal, source.date_order
        table = _with_species(read_table(path, folder.name(path), _headings(), (), *settings))
        for row, container in enumerate(_containers(table)):
            origins[f"/containers/{len(containers)}"] = table.place(row)
            containers.append(container)
        unread += table.unknown
    read = {"containers": containers, "container_table": source.without_columns(unread)}
    return dossier.model_copy(update=read), origins


def _headings() -> dict[str, list[str]]:
    """A column goes by its field's name, or by its label in either language."""
    headings = {}
    for section, model in ({"": Container} | _SECTIONS).items():
        for name in (name for name in model.model_fields if name not in _SECTIONS):
            label, unit = field_label(model, name)
            labels = [f"{words}{end}" for words in (label.en, label.es) for end in ("", f" {unit}")]
            key = f"{section}.{name}" if section else name
            headings[key] = [name, *labels, *_SHORT_HEADINGS.get(name, ())]
    return headings


def _with_species(table: TextTable) -> TextTable:
    """Take in the columns headed by a refrigerant, such as `R-12` or `HFC-134a (%)`."""
    columns = dict(table.header.columns)
    for position, heading in enumerate(table.header.cells):
        name = _PERCENT_SIGN.sub("", heading).strip()
        if position in columns.values() or not (name.startswith(_SPECIES) or designation(name)):
            continue
        if columns.setdefault(_SPECIES + name.removeprefix(_SPECIES), position) != position:
            details = {"heading": heading}
            code, file = "meters.repeated_column", table.page.name
            raise InputError(Problem(code, details, file, table.header_line))
    return replace(table, header=replace(table.header, columns=columns))


def _heading(table: TextTable, key: str) -> str:
    return table.header.cells[table.header.columns[key]]


def _containers(table: TextTable) -> list[Container]:
    columns: dict[str, Sequence[Any]] = {}
    problems: list[Problem] = []
    for key in table.columns:
        try:
            columns[key] = _column(table, key)
        except InputError as error:
            problems += error.problems
    containers = []
    for row, line in enumerate(table.lines):
        try:
            containers.append(_container({key: cells[row] for key, cells in columns.items()}))
        except InputError as error:
            problems += [
                replace(p, file=table.page.name, line=line, pointer=_blamed(table, p.pointer or ""))
                for p in error.problems
            ]
        if len(problems) >= _MOST_PROBLEMS:
            break
    if problems:
        raise InputError(sorted(problems, key=lambda problem: problem.line or 0)[:_MOST_PROBLEMS])
    return containers


def _blamed(table: TextTable, pointer: str) -> str:
    """The heading of the column behind a field."""
    keys = pointers.split(pointer)
    found = (key for key in (".".join(keys[:2]), *keys[:1]) if key in table.header.columns)
    return next((_heading(table, key) for key in found), pointers.dotted(pointer))


def _column(table: TextTable, key: str) -> Sequence[Any]:
    if key in _FRACTIONS or key.startswith(_SPECIES):
        return _fractions(table, key)
    if key.endswith("_date"):
        return table.dates(key)
    if key.endswith(_NUMBER_ENDINGS):
        return table.numbers(key)
    texts = [None if cell and cell.lower() in _BLANKS else cell for cell in table.texts(key)]
    if key.endswith("evidence"):
        return [cell and [name.strip() for name in cell.split(";") if name] for cell in texts]
    return texts


def _bare_numbers(table: TextTable, key: str) -> Iterator[float]:
    for cell, value in zip(table.texts(key), table.fractions(key), strict=True):
        if cell and value and not cell.endswith("%"):
            yield value


def _fractions(table: TextTable, key: str) -> list[float | None]:
    """Under a heading with `%` numbers are percentages, unless all could be fractions.

    A spreadsheet stores the cell that it shows as 4 % as 0.04, so those are refused.
    """
    values, heading = table.fractions(key), _heading(table, key)
    if "%" not in heading or not any(_bare_numbers(table, key)):
        return values
    species = [k for k in table.columns if k.startswith(_SPECIES) and "%" in _heading(table, k)]
    alike = species if key in species else [key]
    if not any(value > 1 for other in alike for value in _bare_numbers(table, other)):
        code, file = "halocarbon.percent_or_fraction", table.page.name
        raise InputError(Problem(code, {}, file, table.header_line, heading))
    return [
        float(Decimal(repr(value)) / 100) if value and not (cell or "").endswith("%") else value
        for cell, value in zip(table.texts(key), values, strict=True)
    ]


def _container(cells: dict[str, Any]) -> Container:
    data: dict[str, Any] = {}
    shares = _written_shares(cells.pop("composition", None) or "")
    for key, value in cells.items():
        section, _, name = key.partition(".")
        if key.startswith(_SPECIES):
            shares += [(name, value)] if value else []
        elif value is not None and name:
            data.setdefault(section, {})[name] = value
        elif value is not None:
            data[key] = value
    try:
        refuse_repeated_substances(name for name, _ in shares)
        return Container.model_validate(data | {"composition": dict(shares) or None})
    except FieldError as error:
        problem = Problem(error.code, error.details, pointer=f"/composition{error.at}")
        raise InputError(problem) from None
    except ValidationError as error:
        raise InputError(problems_in(error, Container)) from None


def _written_shares(cell: str) -> list[tuple[str, object]]:
    """`R-410A`, or `CFC-12: 0.97; HCFC-124: 3 %`."""
    parts = [part for part in _NEXT_SHARE.split(re.sub(r'[{}"]', "", cell)) if part.strip()]
    pairs = [re.split("[:=]", part, maxsplit=1) for part in parts]
    if len(pairs) == 1 == len(pairs[0]):
        return [(pairs[0][0].strip(), 1)]
    return [(pair[0].strip(), pair[-1].strip()) for pair in pairs]
