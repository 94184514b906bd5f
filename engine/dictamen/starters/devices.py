"""Starting a dossier from meter logs: a device for each, with its columns proposed."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from dictamen.dossier.document import unreadable
from dictamen.dossier.folder import Folder
from dictamen.language import Text
from dictamen.problems import InputError, Problem
from dictamen.rulebook.pack import Pack
from dictamen.starters.logs import propose_log


@dataclass(slots=True)
class Devices:
    """`copies` are the logs that lie outside the dossier's folder, by their path inside it."""

    entries: list[dict[str, Any]] = field(default_factory=list)
    notes: dict[str, list[Text]] = field(default_factory=dict)
    copies: dict[str, bytes] = field(default_factory=dict)


def propose_devices(pack: Pack, logs: list[Path], folder: Path) -> Devices:
    if "devices" not in pack.protocol.model.model_fields:
        raise InputError(Problem("output.no_logs", {"protocol": pack.id}))
    devices, home = Devices(), folder.resolve()
    for log in logs:
        path = log.resolve()
        if not path.is_file():
            raise InputError(unreadable(FileNotFoundError(), log.as_posix()))
        proposal = propose_log(path, Folder(path.parent))
        taken = {entry["id"] for entry in devices.entries}
        name = f"{path.stem}-{len(taken) + 1}" if path.stem in taken else path.stem
        if path.is_relative_to(home):
            kept_at = path.relative_to(home).as_posix()
        else:
            kept_at = f"logs/{name}{path.suffix}"
            devices.copies[kept_at] = path.read_bytes()
        mapping = {**proposal.log, "files": [kept_at]}
        devices.entries.append({"id": name, "type": None, "log": mapping})
        devices.notes[kept_at] = proposal.notes
    return devices
