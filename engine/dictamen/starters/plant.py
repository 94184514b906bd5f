"""A plant proposed from its logs: which signals belong to the header, a line or a device."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Literal

from dictamen.dossier.folder import Folder
from dictamen.language import Text
from dictamen.starters import roles
from dictamen.starters.logs import Days, Proposal, note, propose_mapping, quoted, read_sheets
from dictamen.starters.owners import HEADER, Owner, without_dates
from dictamen.starters.sharing import Share, shares_of

PartKind = Literal["header", "line", "device"]


@dataclass(eq=False, slots=True)
class Part:
    """The header, a line or a device, with its logs."""

    id: str
    kind: PartKind
    owner: Owner | None
    logs: list[Proposal]
    feeds: list[str] = field(default_factory=list)

    def has(self, *keys: str) -> bool:
        return any(key in proposal.log["columns"] for proposal in self.logs for key in keys)

    def entry(self) -> dict[str, Any]:
        """As a dossier lists it."""
        logs = [proposal.log for proposal in self.logs]
        own: dict[str, dict[str, Any]] = {
            "device": {"type": None},
            "line": {"feeds": self.feeds or None},
            "header": {},
        }
        return {"id": self.id, **own[self.kind]} | (
            {"logs": logs} if logs[1:] else {"log": logs[0]}
        )


@dataclass(frozen=True, slots=True)
class ProposedPlant:
    """`notes` say what the logs leave open about the whole."""

    parts: list[Part]
    notes: list[Text]

    def of_kind(self, kind: PartKind) -> list[Part]:
        return [part for part in self.parts if part.kind == kind]

    @property
    def period(self) -> Days | None:
        """The days that the flow logs cover, if all of them tell."""
        logs = [p for part in self.parts for p in part.logs if "flow" in p.log["columns"]]
        known = [proposal.period for proposal in logs if proposal.period]
        if not known or len(known) < len(logs):
            return None
        return min(first for first, _ in known), max(last for _, last in known)


def propose_plant(files: Iterable[tuple[Path, Folder, str]]) -> ProposedPlant:
    """From each file's path, the folder to read it in, and the name that the dossier gives it."""
    series: list[tuple[Share, Proposal]] = []
    for path, folder, name in files:
        for share in shares_of(read_sheets(path, folder)):
            proposal = propose_mapping(share.sheet, share.found, **share.settings)
            proposal.log["files"] = [name]
            series.append((share, proposal))
    parts = _parts(_joined(series))
    _place_unnamed(parts)
    _feed(parts)
    _name_apart(parts)
    for line in (part for part in parts if part.kind == "line"):
        line.feeds = [device.id for device in _fed_by(line, parts)]
    return ProposedPlant(parts, list(_notes(parts)))


def _joined(series: Sequence[tuple[Share, Proposal]]) -> list[tuple[Share, Proposal]]:
    """Files with the same columns that follow one another in time are one log."""
    joined: dict[int, tuple[Share, Proposal]] = {}
    for position in sorted(range(len(series)), key=lambda at: series[at][1].period or ()):
        share, proposal = series[position]
        fitting = [at for at, earlier in joined.items() if _continues(*earlier, share, proposal)]
        if not fitting:
            joined[position] = share, proposal
            continue
        at = max(fitting, key=lambda at: _base(joined[at][0]) == _base(share))
        first, earlier = joined[at]
        earlier.log["files"] += proposal.log["files"]
        period = earlier.period and proposal.period and (earlier.period[0], proposal.period[1])
        joined[at] = first, replace(earlier, period=period)
    return [joined[position] for position in sorted(joined)]


def _base(share: Share) -> str:
    return without_dates(share.stem).casefold()


def _continues(first: Share, earlier: Proposal, share: Share, proposal: Proposal) -> bool:
    if earlier.log | {"files": None} != proposal.log | {"files": None}:
        return False
    one, other = first.owner, share.owner
    if one and other and one.identity != other.identity and not _one_flare(first, share):
        return False
    dated_alike = _base(first) == _base(share) and first.stem != share.stem
    return dated_alike or _follows(earlier, proposal)


def _one_flare(first: Share, second: Share) -> bool:
    """A site has many engines but mostly one flare, so flare-1 and flare-2 may be its two files."""
    return all(
        own.whole and own.owner and own.owner.kind == "flare" and _base(own) == own.stem.casefold()
        for own in (first, second)
    )


def _follows(earlier: Proposal, later: Proposal) -> bool:
    """It takes up the same quantities after the other has ended."""
    one, other = earlier.period, later.period
    same = earlier.log["columns"].keys() == later.log["columns"].keys()
    return bool(same and one and other and one[1] <= other[0] and one[1] < other[1])


def _parts(series: Sequence[tuple[Share, Proposal]]) -> list[Part]:
    firsts: dict[Part, Share] = {}
    for given, proposal in series:
        keys = proposal.log["columns"].keys() - {"date", "time"}
        analyser = given.owner is None and keys and keys <= {"methane", *roles.CONDITIONS}
        share = replace(given, owner=HEADER) if analyser else given
        owner = share.owner
        part = next((p for p, first in firsts.items() if _is_of(p, first, share, proposal)), None)
        if part and owner:
            part.id = owner.name if owner == part.owner else _unnumbered(owner, part.owner)
            part.logs.append(proposal)
            continue
        kind: PartKind = "device"
        # A log that shows a device at work is a device's, whatever its name.
        if owner and not keys & set(roles.OPERATION):
            first_header = owner.kind == "header" and all(p.kind != "header" for p in firsts)
            kind = "line" if owner.kind == "line" else "header" if first_header else kind
        firsts[Part(_name(share, proposal), kind, owner, [proposal])] = share
    return list(firsts)


def _is_of(part: Part, first: Share, share: Share, proposal: Proposal) -> bool:
    if part.owner and share.owner and part.owner.identity == share.owner.identity:
        return not _clash(part, proposal)
    return _one_flare(first, share) and _follows(part.logs[-1], proposal)


def _unnumbered(owner: Owner, other: Owner | None) -> str:
    """Its name, less its number if the other has another."""
    same = other and other.number == owner.number
    return owner.name if same else owner.name.removesuffix(f"-{owner.number}")


def _name(share: Share, proposal: Proposal) -> str:
    """A file that holds one part gives it its name."""
    several = len(proposal.log["files"]) > 1
    if share.owner and not share.whole:
        return share.owner.name
    if share.owner and several and _one_flare(share, share):
        return _unnumbered(share.owner, None)
    # The part outlives the month that its first file is named after.
    return without_dates(share.stem) or ("log" if several else share.stem)


def _clash(part: Part, proposal: Proposal) -> bool:
    """Both log one quantity at the same time, so they are two parts of one name."""
    for other in part.logs:
        shared = (other.log["columns"].keys() & proposal.log["columns"].keys()) - {"date", "time"}
        one, two = other.period, proposal.period
        if shared and (
            not (one and two) or one == two or max(one[0], two[0]) < min(one[1], two[1])
        ):
            return True
    return False


def _unmetered(parts: Sequence[Part]) -> list[Part]:
    return [
        p for p in parts if p.kind == "device" and not p.has("flow") and p.has(*roles.OPERATION)
    ]


def _place_unnamed(parts: list[Part]) -> None:
    """A flow with no name and no sign of operation feeds the devices that have no flow."""
    flows = [p for p in parts if not p.owner and p.has("flow") and not p.has(*roles.OPERATION)]
    if len(flows) != 1:
        return
    (part,), waiting = flows, _unmetered(parts)
    metered = sum(p.has("flow") for p in parts if p is not part and p.kind != "header")
    header = next((p for p in parts if p.kind == "header"), None)
    if waiting and not any(p.kind == "line" and p.has("flow") for p in parts):
        part.kind = "line"
    elif metered > 1 and not header:
        part.kind = "header"
    elif metered > 1 and header and not header.has("flow"):
        header.logs += part.logs
        parts.remove(part)


def _fed_by(line: Part, parts: Sequence[Part]) -> list[Part]:
    lines = [part for part in parts if part.kind == "line" and part.has("flow")]
    serves = {part: part.owner.serves if part.owner else None for part in lines}

    def feeders(device: Part) -> list[Part]:
        kind = device.owner.kind if device.owner else None
        named = [part for part in lines if kind and serves[part] == kind]
        return named or [part for part in lines if not serves[part] or not kind]

    return [device for device in _unmetered(parts) if feeders(device) == [line]]


def _feed(parts: list[Part]) -> None:
    """A line to one device is that device's own meter. A lone header is the only line."""
    header = next((p for p in parts if p.kind == "header" and p.has("flow")), None)
    if header and not any(part.has("flow") for part in parts if part is not header):
        header.kind = "line" if _unmetered(parts) else "device"
    for line in [part for part in parts if part.kind == "line"]:
        if len(fed := _fed_by(line, parts)) == 1:
            fed[0].logs[:0] = line.logs
            parts.remove(line)
    if not any(part.kind == "device" for part in parts):
        for part in (part for part in parts if part.kind == "line" or len(parts) == 1):
            part.kind = "device"


def _name_apart(parts: Sequence[Part]) -> None:
    taken: set[str] = set()
    for position, part in enumerate(parts, 1):
        while part.id.casefold() in taken:
            part.id = f"{part.id}-{position}"
        taken.add(part.id.casefold())


def _notes(parts: Sequence[Part]) -> Iterator[Text]:
    fed = {name for part in parts for name in part.feeds}
    shared_methane = any(part.kind == "header" and part.has("methane") for part in parts)
    for part in parts:
        if part.kind == "line":
            yield note(
                "feeds" if part.feeds else "no_feeds", id=part.id, devices=quoted(part.feeds)
            )
        metered = part.kind != "header" and part.id not in fed
        if metered and not part.has("flow"):
            yield note("no_flow", id=part.id)
        if metered and not part.has("methane") and not shared_methane:
            yield note("no_methane", id=part.id)
        if part.kind == "device" and not part.has(*roles.OPERATION):
            yield note("no_sign", id=part.id)
