"""A dossier's decay parameters beside their defaults, for the rules and the report."""

import math
from typing import Any

from dictamen.calc.terms import Term, largest, rounded, smallest
from dictamen.exhibits import Cell, Heading, Table
from dictamen.quantification.run import Fact, Run
from dictamen.waste.generation import HISTORY, unlisted_years
from dictamen.waste.model import Landfill, WasteShare, WasteType
from dictamen.waste.parameters import Defaults, Method, Parameters, Stream

_COMPOSITION = "/landfill/composition"
# Differences are rounded here, so that a value on a tolerance is not failed by binary noise.
_EXACT_DECIMALS = 9


def record_decay_facts(run: Run[Any], method: Method) -> None:
    """Set `computed.decay`, which the `landfill-decay` packs read, and tabulate the parameters."""
    parameters = Parameters(run, method)
    landfill, mcf = run.dossier.landfill, parameters.defaults.mcf()
    holes = tuple(f"{HISTORY}/{year}" for year in unlisted_years(run))
    years = None if holes else len(landfill.waste_by_year_t or ()) or None
    shares = [_share(parameters, i, share) for i, share in enumerate(landfill.composition or ())]

    def giving(name: str) -> Fact:
        own = [share for share in shares if share[name] is not None]
        return Fact(own if shares else None, (_COMPOSITION,))

    run.facts["decay"] = {
        "history_years": Fact(years, holes or (HISTORY,)),
        "composition_sum": _composition_sum(landfill),
        "default_mcf": Fact(None, ("/landfill/management",)) if mcf is None else mcf,
        "own_rates": giving("own_k"),
        "own_docs": giving("own_doc"),
        "own_docfs": giving("own_docf"),
        "departures": _departures(parameters, shares),
    }
    if streams := parameters.streams():
        run.exhibits.append(parameter_table(parameters, streams))


def _composition_sum(landfill: Landfill) -> Fact:
    fractions = [share.fraction for share in landfill.composition or ()]
    gaps = tuple(f"{_COMPOSITION}/{i}/fraction" for i, f in enumerate(fractions) if f is None)
    if gaps or not fractions:
        return Fact(None, gaps or (_COMPOSITION,))
    whole = math.fsum(fraction or 0.0 for fraction in fractions)
    off = round(whole - 1, _EXACT_DECIMALS)
    details = {"share_sum": whole, "share_sum_off": abs(off), "is_short": off < 0}
    return Fact(details, (_COMPOSITION,))


def _share(parameters: Parameters, index: int, share: WasteShare) -> dict[str, Any]:
    """One waste type's own values, None where it has none, beside the defaults."""
    run, defaults = parameters.run, parameters.defaults
    at, kind = f"{_COMPOSITION}/{index}", share.type
    label = str(kind or index + 1)
    doc = defaults.doc(kind) if kind else run.unknown(f"{at}/type")
    rate = defaults.rate_per_year(kind) if kind else run.unknown(f"{at}/type")
    used_doc = doc.value if share.doc is None and doc is not None else share.doc
    decays = used_doc != 0 and share.fraction != 0
    own_rate = parameters.own_rate_per_year(at, label) if decays else None
    details = {
        "id": label,
        "own_doc": None if share.doc is None else run.input(f"{at}/doc", f"DOC[{label}]"),
        "own_docf": parameters.own_docf(at, label) if decays else None,
        "own_k": own_rate,
        "has_default_doc": doc is not None,
        "has_default_k": rate is not None,
        "default_doc": doc,
        "default_docf": defaults.docf(kind),
    }
    if own_rate is not None:
        allowed = _nearest_rate(defaults, own_rate) if rate is None else rate
        off = rounded(largest(own_rate - allowed, allowed - own_rate), _EXACT_DECIMALS)
        details |= {"allowed_k": allowed, "k_off": off}
    return details


def _nearest_rate(defaults: Defaults, own: Term) -> Term:
    """For a type without a default: its own rate, kept within those of the site's climate."""
    rates = (defaults.rate_per_year(WasteType(group)) for group in defaults.run.setting("decay_k"))
    known = [rate for rate in rates if rate is not None]
    return largest(smallest(*known), smallest(own, largest(*known)))


def _departures(parameters: Parameters, shares: list[dict[str, Any]]) -> Fact:
    """The own values that no default bears out. Only for k is a lower value not the safe side."""
    defaults = parameters.defaults
    tolerance = parameters.run.setting("decay_rate_tolerance")
    pairs = [
        ("MCF", parameters.mcf(), defaults.mcf()),
        ("F", parameters.methane_fraction(), defaults.methane_fraction()),
        *((f"DOC[{s['id']}]", s["own_doc"], s["default_doc"]) for s in shares),
        *((f"DOCf[{s['id']}]", s["own_docf"], s["default_docf"]) for s in shares),
    ]
    found = {
        name: own
        for name, own, default in pairs
        if own is not None and own.known and (default is None or (own <= default).value != 1)
    }
    for share in (share for share in shares if share["own_k"] is not None):
        if not share["has_default_k"] or (share["k_off"] <= tolerance).value != 1:
            found[f"k[{share['id']}]"] = share["own_k"]
    places = (pointer for term in found.values() for pointer in term.pointers())
    return Fact(list(found), tuple(dict.fromkeys(places)))


def parameter_table(parameters: Parameters, streams: list[Stream]) -> Table:
    """The values that the equations took for each waste type, and which are the site's own."""
    run = parameters.run
    rows: list[list[Cell]] = []
    for stream in streams:
        terms: dict[str, Term] = {"DOC": stream.doc, "DOCf": stream.docf, "k": stream.rate_per_year}
        own = [symbol for symbol, term in terms.items() if term.known and term.pointers()]
        name = stream.label if stream.label.isdecimal() else WasteType(stream.label).label
        values = [term.value for term in (stream.fraction * 100, *terms.values())]
        rows.append([name, *values, ", ".join(own) or run.text("decay_all_defaults")])
    columns = [
        Heading("type", run.text("decay_waste_type")),
        Heading("fraction", run.text("decay_share"), "%", 2),
        Heading("doc", run.text("decay_doc"), decimals=2),
        Heading("docf", run.text("decay_docf"), decimals=2),
        Heading("k", run.text("decay_k"), "1/yr", decimals=3),
        Heading("own", run.text("decay_own_values")),
    ]
    zone = parameters.defaults.zone()
    note = run.text(f"decay_zone_{zone}") if zone else None
    return Table("decay-parameters", run.text("decay_parameters"), columns, rows, note=note)
