"""What each container holds, by species, and which of it can earn credit."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from dictamen.calc.calendar import add_months
from dictamen.calc.refrigerants import EDGE_DECIMALS
from dictamen.calc.terms import Term, add
from dictamen.dossier import pointers
from dictamen.dossier.spelling import fold
from dictamen.protocols.halocarbon.container_model import Container, Use
from dictamen.protocols.halocarbon.model import HalocarbonDossier
from dictamen.protocols.halocarbon.names import designation, mentioned_in, substance_key
from dictamen.quantification.run import Fact, Run

HalocarbonRun = Run[HalocarbonDossier]


@dataclass(slots=True, eq=False)
class Lot:
    """A container with its blends expanded. `shares` are mass fractions, as the dossier has them.

    `name` is unique in the dossier. `admitted` are the species that its source admits.
    `barred` names the field that makes all of it ineligible material. `tank` holds every entry of
    its filling, if there are several.
    """

    container: Container
    pointer: str
    name: str
    shares: dict[str, Term]
    admitted: list[str]
    total_share: float
    barred: str | None
    tank: list["Lot"] = field(default_factory=list, repr=False)

    @property
    def credited(self) -> list[str]:
        return [] if self.barred else self.admitted

    def fact(self, value: Any, *fields: str) -> Fact:
        return Fact(value, tuple([f"{self.pointer}/{field}" for field in fields]))

    def share_of(self, species: Iterable[str]) -> float:
        shares = (self.shares[name].value or 0.0 for name in species if name in self.shares)
        return round(math.fsum(shares), EDGE_DECIMALS)

    def liquid_kg_per_l(self, species: dict[str, dict[str, Any]]) -> float | None:
        """Its liquid near room temperature, if the volumes of its species simply add up."""
        if not all("liquid_kg_per_l" in species.get(name, ()) for name in self.shares):
            return None
        litres = sum(self.share_of([n]) / float(species[n]["liquid_kg_per_l"]) for n in self.shares)
        return self.total_share / litres if litres else None


class Catalogue:
    """Finds the pack's name for a species or blend, however the dossier spells it."""

    def __init__(self, run: HalocarbonRun) -> None:
        self.blends: dict[str, dict[str, float]] = run.setting("blends")
        self._chemicals: dict[str, list[str]] = run.setting("chemical_names")
        self._names = {substance_key(n): n for n in (*run.setting("species"), *self.blends)}

    def name(self, written: str) -> str:
        """A family that contradicts the number, as in `HFC-12`, leaves the name unrecognised."""
        parts = designation(written)
        known = self._names.get(parts[1]) if parts else None
        if parts is None or known is None:
            return written
        agrees = parts[0] is None or known in self.blends or designation(known) == parts
        return known if agrees else written

    def species_in(self, words: str) -> set[str]:
        """The species that a text names, by number, by chemical name or in a blend."""
        written = set(fold(words).split("_"))
        names = [*map(self.name, mentioned_in(words))]
        names += [name for name, spelt in self._chemicals.items() if written.intersection(spelt)]
        return {species for name in names for species in self.blends.get(name, [name])}


def lots_of(run: HalocarbonRun) -> list[Lot]:
    catalogue, admitted = Catalogue(run), run.setting("source_species")
    seen: Counter[str] = Counter()
    lots = []
    for index, container in enumerate(run.dossier.containers or ()):
        pointer = f"/containers/{index}"
        name = container.id or container.serial_number or f"#{index + 1}"
        seen[name] += 1
        if seen[name] > 1:
            name = f"{name} (#{index + 1})"
        shares = _shares(run, catalogue, container, pointer)
        allowed = admitted.get(str(container.scenario), ())
        own = [species for species in shares if species in allowed]
        total = round(math.fsum((container.composition or {}).values()), EDGE_DECIMALS)
        barred = _barred(run, container, shares, own)
        lots.append(Lot(container, pointer, name, shares, own, total, barred))
    return lots


def _barred(
    run: HalocarbonRun, container: Container, shares: dict[str, Term], admitted: list[str]
) -> str | None:
    """Sections 2.3 and 2.4. An absent field bars nothing: its rule is then `missing`."""
    if container.use not in (None, Use.REFRIGERANT):
        return "use"
    if container.origin_country not in (None, run.setting("country")):
        return "origin_country"
    if shares and shares.keys().isdisjoint(run.setting("gwp")):
        return "composition"
    if shares and container.scenario and not admitted:
        return "scenario"
    recovered = container.recovered_date
    if (
        recovered
        and container.scenario
        and run.setting("substitution", container.scenario) == "bank"
    ):
        last = add_months(run.setting("adoption_date"), run.setting("bank_months"))
        return "recovered_date" if recovered > last else None
    return None


def _shares(
    run: HalocarbonRun, catalogue: Catalogue, container: Container, pointer: str
) -> dict[str, Term]:
    parts: dict[str, list[Term]] = defaultdict(list)
    for written, fraction in (container.composition or {}).items():
        if not fraction:
            continue
        name = catalogue.name(written)
        share = run.input(pointers.child(f"{pointer}/composition", written), f"w[{name}]")
        if name in catalogue.blends:
            for species in catalogue.blends[name]:
                parts[species].append(share * run.constant("blends", name, species))
        else:
            parts[name].append(share)
    return {species: add(terms) for species, terms in parts.items()}


def content_facts(run: HalocarbonRun, lot: Lot) -> dict[str, Any]:
    analysed = bool(lot.container.composition)
    eligible, known = run.setting("gwp"), run.setting("species")
    composition = {
        "excess_share": round(max(lot.total_share - 1, 0.0), EDGE_DECIMALS),
        "unidentified_share": round(max(1 - lot.total_share, 0.0), EDGE_DECIMALS),
        "eligible_share": lot.share_of(eligible),
        "unrecognised_names": [name for name in lot.shares if name not in known],
    }
    by_source = {
        "credited_share": lot.share_of(lot.admitted),
        "misplaced_species": [s for s in lot.shares if s in eligible and s not in lot.admitted],
    }
    gaps = [f for f in ("scenario", "composition") if not getattr(lot.container, f)]
    return {
        "id": lot.name,
        **{k: lot.fact(v if analysed else None, "composition") for k, v in composition.items()},
        **{
            key: lot.fact(None, *gaps) if gaps else lot.fact(value, "scenario", "composition")
            for key, value in by_source.items()
        },
    }


def ineligible_material(run: HalocarbonRun, lots: list[Lot]) -> list[Lot]:
    """Lots that only share a certificate with the project: they earn nothing and fail nothing.

    While the claim is above the figure it may be counting on them, so their faults stand as its
    cause. A lot of known, ineligible species cannot have been mistaken for one that earns.
    """
    barred = [lot for lot in lots if lot.barred and lot.container.certificate]
    if not barred or not any(lot.credited for lot in lots):
        return []
    run.reading("ineligible-material")
    claimed, total = run.dossier.claim.total_tco2e, None if run.total is None else run.total.value
    rounding = len(run.by_year) * run.setting("rounding_tco2e")
    if claimed is None or total is None or claimed <= total + rounding:
        return barred
    known = run.setting("species").keys()
    return [lot for lot in barred if lot.barred == "composition" and lot.shares.keys() <= known]
