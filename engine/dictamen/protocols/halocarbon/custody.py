"""Certificates of destruction reconciled with the containers. Every join is one dict lookup."""

import datetime as dt
import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

from dictamen.dossier import pointers
from dictamen.protocols.halocarbon.contents import Catalogue, HalocarbonRun, Lot
from dictamen.protocols.halocarbon.model import Certificate, HalocarbonDossier
from dictamen.protocols.halocarbon.names import families_in, identity
from dictamen.quantification.run import Fact, Holding

_GRAMS = 3
_MOST_NAMED = 10


def same_name(dossier: HalocarbonDossier, first: str, second: str) -> Fact:
    """Whether the fields at two pointers name one company or facility."""
    names = {pointer: pointers.resolve(dossier, pointer) for pointer in (first, second)}
    if absent := tuple(pointer for pointer, name in names.items() if name is None):
        return Fact(None, absent)
    return Fact(identity(names[first]) == identity(names[second]), (first, second))


class Custody:
    def __init__(self, run: HalocarbonRun, lots: list[Lot]) -> None:
        dossier = run.dossier
        self.dossier, self.lots, self._catalogue = dossier, lots, Catalogue(run)
        self._gwp: dict[str, float] = run.setting("gwp")
        self._material_share: dict[str, float] = run.setting("material_species_share")
        self.certificates = dossier.certificates or []
        self._serials = [Counter(map(identity, c.serial_numbers or ())) for c in self.certificates]
        self._indices: dict[str, int] = {}
        for index, certificate in enumerate(self.certificates):
            if certificate.id:
                self._indices.setdefault(identity(certificate.id), index)
        self.covered: list[list[Lot]] = [[] for _ in self.certificates]
        for lot in lots:
            if (found := self._index(lot)) is not None:
                self.covered[found].append(lot)
        # A container that names no certificate could belong to any of them.
        self._unassigned = tuple(
            f"{lot.pointer}/certificate" for lot in lots if lot.container.certificate is None
        )[:_MOST_NAMED] or (("/containers",) if dossier.containers is None else ())

    def _index(self, lot: Lot) -> int | None:
        named = lot.container.certificate
        return None if named is None else self._indices.get(identity(named))

    def destroyed_on(self, lot: Lot) -> dt.date | None:
        """The container's own date, or else the last day on its certificate."""
        index = self._index(lot)
        certified = None if index is None else self.certificates[index].end_date
        return lot.container.destruction_date or certified

    def facts(self, repeats: dict[str, dict[str, Any]]) -> dict[str, Any]:
        certificates: Any = [self._certificate(i, c) for i, c in enumerate(self.certificates)]
        if self.dossier.certificates is None:
            certificates = Fact(None, ("/certificates",))
        return {
            "custody": [self._container(lot) | repeats[lot.pointer] for lot in self.lots],
            "certificates": certificates,
        }

    def _container(self, lot: Lot) -> dict[str, Any]:
        container, index = lot.container, self._index(lot)
        facts = {
            "id": lot.name,
            "destroyed": lot.fact(container.destruction_date, "destruction_date"),
        }
        if index is None:
            gap = self._why_unmatched(lot)
            unmatched = gap or lot.fact(None, "certificate")
            return facts | {
                "on_certificate": gap or lot.fact(False, "certificate"),
                "certified_from": unmatched,
                "certified_to": unmatched,
            }
        certificate, at = self.certificates[index], f"/certificates/{index}"
        if container.serial_number is None:
            listed = lot.fact(None, "serial_number")
        elif certificate.serial_numbers is None:
            listed = Fact(None, (f"{at}/serial_numbers",))
        else:
            fields = (f"{lot.pointer}/serial_number", f"{at}/serial_numbers")
            listed = Fact(identity(container.serial_number) in self._serials[index], fields)
        return facts | {
            "on_certificate": listed,
            "certified_from": Fact(certificate.start_date, (f"{at}/start_date",)),
            "certified_to": Fact(certificate.end_date, (f"{at}/end_date",)),
        }

    def _why_unmatched(self, lot: Lot) -> Fact | None:
        """What is absent; None if the container names a certificate that is surely not there."""
        if lot.container.certificate is None:
            return lot.fact(None, "certificate")
        if self.dossier.certificates is None or len(self._indices) < len(self.certificates):
            return Fact(None, ("/certificates",))
        return None

    def certified_once(self, lots: list[Lot]) -> bool:
        """Whether entries of one serial number stand on one certificate, as one container."""
        index, *others = {self._index(lot) for lot in lots}
        serial = identity(lots[0].container.serial_number or "")
        return index is not None and not others and self._serials[index][serial] == 1

    def _certificate(self, index: int, certificate: Certificate) -> dict[str, Any]:
        at, name = f"/certificates/{index}", certificate.id
        repeated = None if name is None else self._indices[identity(name)] != index
        return {
            "id": name,
            "entered_twice": Fact(repeated, (f"{at}/id",)),
            "same_developer": same_name(self.dossier, f"{at}/developer", "/project/developer"),
            "same_facility": same_name(self.dossier, f"{at}/facility", "/facility/name"),
            "certified_kg": Fact(certificate.total_mass_kg, (f"{at}/total_mass_kg",)),
            "containers_kg": self.containers_kg(index),
            "unmatched_serials": self._unmatched_serials(index, certificate),
            **self._material(index, certificate),
        }

    def _material(self, index: int, certificate: Certificate) -> dict[str, Fact]:
        """Whether the certificate names refrigerants, and its containers' that it leaves out."""
        at = (f"/certificates/{index}/material",)
        named = self._catalogue.species_in(certificate.material or "")
        held = {species for lot in self.covered[index] for species in self._material_species(lot)}
        gaps = self._gaps(index, "composition") or self._gaps(index, "scenario")
        families = families_in(certificate.material or "")
        unnamed = sorted(name for name in held - named if name.partition("-")[0] not in families)
        return {
            "names_families": Fact(bool(families) if certificate.material else None, at),
            "names_refrigerants": Fact(bool(named) if certificate.material else None, at),
            "unnamed_species": Fact(None, gaps) if gaps else Fact(unnamed, at),
        }

    def _material_species(self, lot: Lot) -> list[str]:
        """The credited species that are more than impurities, by mass or by tonnes."""
        masses = {name: lot.share_of([name]) for name in lot.credited}
        warming = sum(mass * self._gwp[name] for name, mass in masses.items())
        return [
            name
            for name, mass in masses.items()
            if mass > self._material_share["mass"]
            or mass * self._gwp[name] > self._material_share["tonnes"] * warming
        ]

    def _gaps(self, index: int, field: str) -> tuple[str, ...]:
        """What must be known before a field of a certificate's containers can be reconciled."""
        if self.certificates[index].id is None:
            return (f"/certificates/{index}/id",)
        lacking = (lot for lot in self.covered[index] if getattr(lot.container, field) is None)
        if field in ("composition", "scenario"):
            lacking = (lot for lot in lacking if not lot.barred)
        return self._unassigned or tuple(f"{lot.pointer}/{field}" for lot in lacking)[:_MOST_NAMED]

    def containers_kg(self, index: int) -> Fact:
        if gaps := self._gaps(index, "net_mass_kg"):
            return Fact(None, gaps)
        masses = (lot.container.net_mass_kg or 0.0 for lot in self.covered[index])
        return Fact(round(math.fsum(masses), _GRAMS))

    def _unmatched_serials(self, index: int, certificate: Certificate) -> Fact:
        """Serial numbers on the certificate that no container accounts for."""
        at = (f"/certificates/{index}/serial_numbers",)
        gaps = at if certificate.serial_numbers is None else self._gaps(index, "serial_number")
        if gaps:
            return Fact(None, gaps)
        held: dict[str, int] = defaultdict(int)
        for lot in self.covered[index]:
            held[identity(lot.container.serial_number or "")] += 1
        unmatched = []
        for serial in certificate.serial_numbers or ():
            held[identity(serial)] -= 1
            if held[identity(serial)] < 0:
                unmatched.append(serial)
        return Fact(unmatched[:_MOST_NAMED], at)

    def holdings(self) -> Iterator[Holding]:
        """Certificate numbers repeat between facilities, and cylinders are refilled."""
        for index, certificate in enumerate(self.certificates):
            facility = certificate.facility or self.dossier.facility.name
            if certificate.id and facility:
                name = f"{identity(facility)}/{identity(certificate.id)}"
                yield Holding("certificate", name, f"/certificates/{index}/id")
        held: set[str] = set()
        for lot in self.lots:
            serial, certified = lot.container.serial_number, lot.container.certificate
            event = self.destroyed_on(lot) or (certified and identity(certified))
            if serial and event and (name := f"{identity(serial)}/{event}") not in held:
                held.add(name)
                yield Holding("container", name, f"{lot.pointer}/serial_number")
