"""The decay parameters of a site: its own where it gives them, else the method's defaults."""

from dataclasses import dataclass
from typing import Any

from dictamen.calc import decay
from dictamen.calc.terms import Term, add
from dictamen.dossier import pointers
from dictamen.quantification.run import Run
from dictamen.waste.model import Landfill, Management, WasteShare, WasteType


@dataclass(frozen=True, slots=True)
class Method:
    """A form of first-order decay. `id` prefixes its constants and symbols in the pack."""

    id: str
    delay_years: int


CDM = Method("cdm", delay_years=0)
IPCC = Method("ipcc", delay_years=1)


@dataclass(frozen=True, slots=True)
class Stream:
    """A waste type that decays. `label` is its type, or its place in the list if it has none."""

    label: str
    fraction: Term
    doc: Term
    docf: Term
    rate_per_year: Term


class Defaults:
    """What a method gives for the dossier's climate and site.

    A default is unknown while a field that selects it is absent, and None where there is none.
    """

    def __init__(self, run: Run[Any], method: Method) -> None:
        self.run = run
        self.method = method
        self.landfill: Landfill = run.dossier.landfill

    def zone_gaps(self) -> list[str]:
        climate = self.landfill.climate
        needed = ["mean_temperature_c", "precipitation_mm"]
        if climate.mean_temperature_c is not None and not self._is_tropical():
            needed.append("evapotranspiration_mm")
        return [f"/landfill/climate/{name}" for name in needed if getattr(climate, name) is None]

    def _is_tropical(self) -> bool:
        limit_c = self.run.setting("decay_tropical_above_c")
        return bool(self.landfill.climate.mean_temperature_c > limit_c)

    def zone(self) -> str | None:
        if self.zone_gaps():
            return None
        climate, tropical = self.landfill.climate, self._is_tropical()
        wet_from_mm = self.run.setting("decay_tropical_wet_from_mm")
        rain_mm = climate.precipitation_mm
        limit_mm = wet_from_mm if tropical else climate.evapotranspiration_mm
        assert rain_mm is not None and limit_mm is not None
        wet = rain_mm > limit_mm
        if rain_mm == limit_mm:
            wet = not tropical if self.run.reading("decay-climate-boundary") else tropical
        return f"{'tropical' if tropical else 'temperate'}_{'wet' if wet else 'dry'}"

    def site_class(self) -> str | None:
        """The type of site, with the depth deciding for one that is only called unmanaged."""
        landfill = self.landfill
        if landfill.management is not Management.UNMANAGED:
            return landfill.management
        if landfill.high_water_table:
            return Management.UNMANAGED_DEEP
        if landfill.depth_m is None:
            return None
        deep = landfill.depth_m >= self.run.setting("decay_deep_from_m")
        return Management.UNMANAGED_DEEP if deep else Management.UNMANAGED_SHALLOW

    def mcf(self) -> Term | None:
        if (site := self.site_class()) is None:
            gap = "depth_m" if self.landfill.management else "management"
            return self.run.unknown(f"/landfill/{gap}")
        return self._entry(f"{self.method.id}_mcf", str(site))

    def methane_fraction(self) -> Term:
        return self.run.constant(f"{self.method.id}_methane_fraction")

    def doc(self, kind: WasteType) -> Term | None:
        in_tool = self._entry("decay_doc", str(kind))
        return self._entry("ipcc_doc", str(kind)) if in_tool is None else in_tool

    def docf(self, kind: WasteType | None) -> Term:
        by_type = self._entry("ipcc_docf_by_type", str(kind)) if self.method is IPCC else None
        return self.run.constant(f"{self.method.id}_docf") if by_type is None else by_type

    def rate_per_year(self, kind: WasteType) -> Term | None:
        group = self.run.setting("decay_group").get(kind)
        table = "ipcc_bulk_k" if kind is WasteType.MIXED else "decay_k"
        if group is None and kind is not WasteType.MIXED:
            return None
        if (zone := self.zone()) is None:
            return add(self.run.unknown(gap) for gap in self.zone_gaps())
        return self.run.constant(table, group, zone) if group else self.run.constant(table, zone)

    def _entry(self, table: str, key: str) -> Term | None:
        return self.run.constant(table, key) if key in self.run.setting(table) else None


class Parameters:
    """The values that the equations take.

    `overrides` are the sections that may hold site-wide values, the first one winning. With
    `defaults_first`, the site's own values only stand in for defaults that cannot be had.
    """

    def __init__(
        self,
        run: Run[Any],
        method: Method,
        *,
        overrides: tuple[str, ...] = ("/landfill",),
        defaults_first: bool = False,
    ) -> None:
        self.run = run
        self.defaults = Defaults(run, method)
        self._overrides = overrides
        self._defaults_first = defaults_first

    def mcf(self) -> Term:
        return self._pick(self._site_wide("mcf", "MCF"), self.defaults.mcf(), "/landfill/mcf")

    def methane_fraction(self) -> Term:
        own = self._site_wide("methane_fraction", "F")
        return self._pick(own, self.defaults.methane_fraction(), "/landfill/methane_fraction")

    def streams(self) -> list[Stream]:
        """The waste types that hold degradable carbon."""
        shares = enumerate(self.defaults.landfill.composition or ())
        return [stream for i, share in shares if (stream := self._stream(i, share)) is not None]

    def takes_defaults(self) -> bool:
        """Whether the MCF, or any waste type's DOC, DOCf or k, is not the site's own."""
        by_type = (term for s in self.streams() for term in (s.doc, s.docf, s.rate_per_year))
        return any(term.known and not term.pointers() for term in (self.mcf(), *by_type))

    def own_rate_per_year(self, at: str, label: str) -> Term | None:
        if (rate := self._own(f"{at}/k", f"k[{label}]")) is not None:
            return rate
        half_life = self._own(f"{at}/half_life_years", f"t½[{label}]")
        if half_life is None:
            half_life = self._own("/landfill/half_life_years", "t½")
        return None if half_life is None else decay.decay_rate_per_year(half_life)

    def own_docf(self, at: str, label: str) -> Term | None:
        own = self._own(f"{at}/docf", f"DOCf[{label}]")
        return self._site_wide("docf", "DOCf") if own is None else own

    def _stream(self, index: int, share: WasteShare) -> Stream | None:
        at, kind = f"/landfill/composition/{index}", share.type
        label = str(kind or index + 1)
        untyped = None if kind else self.run.unknown(f"{at}/type")
        default_doc = self.defaults.doc(kind) if kind else untyped
        doc = self._pick(self._own(f"{at}/doc", f"DOC[{label}]"), default_doc, f"{at}/doc")
        if doc.value == 0 or share.fraction == 0:
            return None
        default_rate = self.defaults.rate_per_year(kind) if kind else untyped
        return Stream(
            label,
            self.run.input(f"{at}/fraction", f"p[{label}]"),
            doc,
            self._pick(self.own_docf(at, label), self.defaults.docf(kind), f"{at}/docf"),
            self._pick(self.own_rate_per_year(at, label), default_rate, f"{at}/k"),
        )

    def _own(self, pointer: str, symbol: str) -> Term | None:
        given = pointers.resolve(self.run.dossier, pointer) is not None
        return self.run.input(pointer, symbol) if given else None

    def _site_wide(self, name: str, symbol: str) -> Term | None:
        values = (self._own(f"{section}/{name}", symbol) for section in self._overrides)
        return next((value for value in values if value is not None), None)

    def _pick(self, own: Term | None, default: Term | None, pointer: str) -> Term:
        if default is None:
            return self.run.unknown(pointer) if own is None else own
        return default if own is None or (self._defaults_first and default.known) else own
