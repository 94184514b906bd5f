"""Prints the seconds that the page takes to save one changed field and show the new result.

python benchmarks/saving.py FOLDER    its dossier.json is edited
"""

import statistics
import sys
import time
from pathlib import Path

from starlette.testclient import TestClient

from dictamen import limits
from dictamen.checking import Options
from dictamen.signals.shelf import keep_logs
from dictamen.web.app import create_app
from dictamen.web.guards import Access
from dictamen.web.workspace import Workspace

SAVES = 5


def seconds_to_save(folder: Path) -> float:
    keep_logs(limits.KEPT_LOG_BYTES)
    access, file = Access(8765), {"file": "dossier.json"}
    origin = f"http://127.0.0.1:{access.port}"
    app = create_app(Workspace(folder, Options()), access)
    client = TestClient(app, base_url=f"{origin}{access.prefix}/", headers={"Origin": origin})
    client.get(access.link)
    version, taken = client.get("state", params=file).json()["version"], []
    for number in range(SAVES):
        edit = {"action": "set", "pointer": "/electricity/consumed_mwh", "value": str(30 + number)}
        started = time.perf_counter()
        saved = client.post("save", params=file, json={"version": version, "edits": [edit]})
        taken.append(time.perf_counter() - started)
        version = saved.raise_for_status().json()["version"]
    return statistics.median(taken)


if __name__ == "__main__":
    print(seconds_to_save(Path(sys.argv[1])))
