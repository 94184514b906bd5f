"""The mappings proposed for uploaded logs, as the page's dialogs take them."""

from collections.abc import Sequence
from typing import Any

from dictamen.dossier.folder import Folder
from dictamen.language import Locale
from dictamen.starters.logs import propose_log
from dictamen.starters.plant import propose_plant


def of_log(folder: Folder, file: str, locale: Locale) -> dict[str, Any]:
    proposal = propose_log(folder.require(file, "", "log")[0], folder)
    return {
        "headings": proposal.headings,
        "preview": proposal.preview,
        "columns": proposal.log["columns"],
        "period": [day.isoformat() for day in proposal.period or ()],
        "doubts": [locale.say(doubt) for doubt in proposal.doubts],
    }


def of_plant(folder: Folder, files: Sequence[str], locale: Locale) -> dict[str, Any]:
    paths = dict.fromkeys(path for file in files for path in folder.require(file, "", "log"))
    plant = propose_plant((path, folder, folder.name(path)) for path in paths)
    logs = [(part, proposal) for part in plant.parts for proposal in part.logs]
    doubts = [f"{own.log['files'][0]}: {locale.say(d)}" for _, own in logs for d in own.doubts]
    return {
        "logs": [{"owner": part.id, "kind": part.kind, "log": own.log} for part, own in logs],
        "feeds": {part.id: part.feeds for part in plant.of_kind("line")},
        "period": [day.isoformat() for day in plant.period or ()],
        "doubts": [*dict.fromkeys(doubts), *map(locale.say, plant.notes)],
    }
