"""Containers from a CSV or xlsx table: a row for each, and a column for each field or species."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from pydantic import ValidationError

from dictamen import limits
from dictamen.dossier import pointers
from dictamen.dossier.fields import Model, field_label
from dictamen.dossier.folder import Folder
from dictamen.dossier.spelling import fold
from dictamen.dossier.validation import problems_in
from dictamen.exhibits import Place
from dictamen.problems import FieldError, InputError, Problem
from dictamen.protocols.halocarbon import laboratory
from dictamen.protocols.halocarbon.container_model import Container, Fill, Stock
from dictamen.protocols.halocarbon.model import ContainerTable, HalocarbonDossier
from dictamen.protocols.halocarbon.names import refuse_repeated_substances
from dictamen.tables.lists import TextTable, read_table

_SECTIONS: dict[str, type[Model]] = {"stock": Stock, "fill": Fill}
_SHORT_HEADINGS = {
    "id": ["container", "contenedor"],
    "serial_number": ["serial", "serie", "No. de serie", "Núm. de serie", "serial no."],
    "use": ["uso"],
    "net_mass_kg": ["net mass", "net weight", "peso neto"],
    "high_boiling_residue": ["HBR", "RAE", "residuo de alto punto de ebullición", "oil", "aceite"],
    "moisture_ppm": ["water", "agua", "H2O"],
    "moisture_saturation_ppm": ["saturation", "saturación"],
    "fill.volume_l": ["volume", "volumen"],
}
_MOISTURE = "moisture_of_saturation"
_ANALYSED = ("high_boiling_residue", _MOISTURE, "moisture_ppm")
# The unit of each field that holds a number, by the end of its name.
_UNITS = {
    "_kg_per_l": "kg/L",
    "_kg": "kg",
    "_l": "L",
    "_c": "°C",
    "_ppm": "ppm",
    "years": "years",
    "scenario": "",
    "cylinders": "",
    "residue": "fraction",
    "_of_saturation": "fraction",
}
_BLANKS = ("-", "\N{EN DASH}", "\N{EM DASH}", "n/a", "n/d")
_SPECIES = "composition."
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
        table = read_table(path, folder.name(path), _headings(), (), *settings)
        if len(containers) + len(table.lines) > limits.LIST_ITEMS:
            details = {"limit": limits.LIST_ITEMS}
            raise InputError(Problem("input.too_many", details, pointer="/container_table/path"))
        table = _with_laboratory_headings(table)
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
            headings[key] = [name, *labels, *_SHORT_HEADINGS.get(key, ())]
    return headings


def _with_laboratory_headings(table: TextTable) -> TextTable:
    """Take in the columns headed by a refrigerant, or by a field in a unit of its own."""
    fields = {fold(name): key for key, names in _headings().items() for name in (key, *names)}
    keys = {position: key for key, position in table.header.columns.items()}
    columns: dict[str, int] = {}
    for position, heading in enumerate(table.header.cells):
        try:
            key = keys.get(position) or _key_of(heading, fields)
        except FieldError as error:
            where = table.page.name, table.header_line, heading
            raise InputError(Problem(error.code, error.details, *where)) from None
        if key == _MOISTURE and _is_in_ppm(table, position):
            key = "moisture_ppm"
        if key and columns.setdefault(key, position) != position:
            code, file = "meters.repeated_column", table.page.name
            raise InputError(Problem(code, {"heading": heading}, file, table.header_line))
    return replace(table, header=replace(table.header, columns=columns))


def _key_of(heading: str, fields: dict[str, str]) -> str | None:
    name, _, basis = laboratory.split_heading(heading)
    if heading.startswith(_SPECIES):
        return heading[: len(name)].strip()
    if species := laboratory.species_headed(heading):
        return _SPECIES + species[0]
    key = fields.get(fold(name))
    # Moisture as a share of the mass is a water content.
    return "moisture_ppm" if key == _MOISTURE and basis and "sat" not in basis else key


def _is_in_ppm(table: TextTable, position: int) -> bool:
    units = {laboratory.split_cell(row[position], True).unit for row in table.rows}
    return "ppm" in (laboratory.split_heading(table.header.cells[position])[1], *units)


def _heading(table: TextTable, key: str) -> str:
    return table.header.cells[table.header.columns[key]]


def _containers(table: TextTable) -> list[Container]:
    columns: dict[str, Sequence[Any]] = {}
    problems: list[Problem] = []
    numbers = _Numbers(table)
    for key in table.columns:
        try:
            columns[key] = numbers.column(key) if key in numbers.cells else _column(table, key)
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
    if key.endswith("_date"):
        return table.dates(key)
    texts = [None if cell and cell.lower() in _BLANKS else cell for cell in table.texts(key)]
    if key.endswith("evidence"):
        return [cell and [name.strip() for name in cell.split(";") if name] for cell in texts]
    return texts


def _unit_of(key: str) -> str | None:
    if key.startswith(_SPECIES):
        return "fraction"
    return next((unit for ending, unit in _UNITS.items() if key.endswith(ending)), None)


class _Numbers:
    """The columns that hold numbers, each brought to its field's unit."""

    def __init__(self, table: TextTable) -> None:
        self.cells: dict[str, list[laboratory.Cell]] = {}
        rows = [list(row) for row in table.rows]
        for key, position in table.header.columns.items():
            if _unit_of(key) is not None:
                species = key.startswith(_SPECIES)
                kind = key in _ANALYSED or species, species
                self.cells[key] = [laboratory.split_cell(row[position], *kind) for row in rows]
                for row, cell in zip(rows, self.cells[key], strict=True):
                    row[position] = cell.number
        self.table = replace(table, rows=rows)

    def column(self, key: str) -> list[float | None]:
        """Below its limit of detection a species is absent, and oil or water is at the limit."""
        table, wanted = self.table, _unit_of(key) or ""
        values: list[float | None] = []
        stated = self._stated_unit(key)
        if wanted == "fraction" and stated == "%" and not self._shows_percent(key):
            code, file = "halocarbon.percent_or_fraction", table.page.name
            raise InputError(Problem(code, {}, file, table.header_line, _heading(table, key)))
        for line, cell, value in zip(table.lines, self.cells[key], table.numbers(key), strict=True):
            if value is None or (cell.below and key.startswith(_SPECIES)):
                values.append(None)
                continue
            try:
                values.append(laboratory.converted(value, cell.unit or stated, wanted))
            except FieldError as error:
                where = table.page.name, line, _heading(table, key)
                raise InputError(Problem(error.code, error.details, *where)) from None
        return values

    def _stated_unit(self, key: str) -> str | None:
        heading = _heading(self.table, key)
        species = key.startswith(_SPECIES) and laboratory.species_headed(heading)
        unit = species[1] if species else laboratory.split_heading(heading)[1]
        return unit or ("%" if "%" in heading else None)

    def _bare(self, key: str) -> list[float]:
        pairs = zip(self.cells[key], self.table.numbers(key), strict=True)
        return [value for cell, value in pairs if value and cell.unit is None]

    def _shows_percent(self, key: str) -> bool:
        """A spreadsheet stores as 0.04 the cell that it shows as 4 %, so `%` alone is no proof.

        In text, a number above 1 under any such heading shows how the table is written.
        """
        if not (own := self._bare(key)) or max(own) > 1:
            return True
        alike = [other for other in self.cells if self._stated_unit(other) == "%"]
        if self.table.page.worksheet:
            alike = [k for k in alike if k.startswith(_SPECIES) and key.startswith(_SPECIES)]
        return any(value > 1 for other in alike for value in self._bare(other))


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
