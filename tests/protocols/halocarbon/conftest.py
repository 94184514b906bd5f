import pytest

import dictamen


@pytest.fixture
def destroy():
    """Check a bare 2022 dossier of containers, each 1,000 kg without residue unless it says."""

    def check(*containers, **sections):
        listed = [
            {"id": f"C-{number}", "net_mass_kg": 1000, "high_boiling_residue": 0, **container}
            for number, container in enumerate(containers, start=1)
        ]
        dossier = {
            "format": 1,
            "protocol": "car-mx-halocarbon@1.0",
            "stage": "verification",
            "project": {"id": "test"},
            "period": {"start": "2022-01-01", "end": "2022-12-31"},
            "containers": listed,
        }
        return dictamen.check(dossier | sections)

    return check
