"""Starting a dossier from meter logs: its plant proposed, and the files brought into its folder."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from dictamen.dossier.document import unreadable
from dictamen.dossier.folder import Folder
from dictamen.language import Text
from dictamen.problems import InputError, Problem
from dictamen.rulebook.pack import Pack
from dictamen.starters.logs import note
from dictamen.starters.plant import ProposedPlant, propose_plant


@dataclass(frozen=True, slots=True)
class Devices:
    """`copies` are the logs that lie outside the dossier's folder, by their path inside it."""

    plant: ProposedPlant
    copies: dict[str, bytes]

    def added_to(self, blank: dict[str, Any]) -> dict[str, Any]:
        """The dossier with the plant where its devices were to go."""
        header, lines, devices = (
            [part.entry() for part in self.plant.of_kind(kind)]
            for kind in ("header", "line", "device")
        )
        found = {"total_meter": header and header[0], "lines": lines, "devices": devices}
        filled = {name: section for name, section in found.items() if section}
        names = [name for name in blank if name == "devices" or name not in filled]
        at = names.index("devices") if "devices" in names else len(names)
        return {name: (blank | filled)[name] for name in (*names[:at], *filled, *names[at:])}

    def explained(self) -> Iterator[tuple[Text, list[Text]]]:
        """What to confirm about each log, and then about the whole. Nothing is said twice."""
        general = note("stamp_meaning")
        for part in self.plant.parts:
            for proposal in part.logs:
                files = ", ".join(proposal.log["files"])
                own = [said for said in proposal.notes if said != general]
                yield note(f"confirm.{part.kind}", file=files, id=part.id), own
        yield note("whole"), [*self.plant.notes, general]


def propose_devices(pack: Pack, logs: list[Path], folder: Path) -> Devices:
    if "devices" not in pack.protocol.model.model_fields:
        raise InputError(Problem("output.no_logs", {"protocol": pack.id}))
    home, files = folder.resolve(), list[tuple[Path, Folder, str]]()
    copies: dict[str, bytes] = {}
    for path, log in {log.resolve(): log for given in logs for log in _named_by(given)}.items():
        if not path.is_file():
            raise InputError(unreadable(FileNotFoundError(), log.as_posix()))
        if path.is_relative_to(home):
            kept_at = path.relative_to(home).as_posix()
        else:
            kept_at = f"logs/{path.name}"
            if kept_at.casefold() in map(str.casefold, copies):
                kept_at = f"logs/{path.stem}-{len(files) + 1}{path.suffix}"
            copies[kept_at] = path.read_bytes()
        files.append((path, Folder(path.parent), kept_at))
    return Devices(propose_plant(files), copies)


def _named_by(given: Path) -> list[Path]:
    """The file, or those that a pattern in its name matches: not every shell expands one."""
    matching = [] if given.is_file() else sorted(given.parent.glob(given.name or "*"))
    return [path for path in matching if path.is_file()] or [given]
