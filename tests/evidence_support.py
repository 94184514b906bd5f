"""Synthetic documents, and a dossier that cites them."""

import hashlib
import io

from PIL import Image

import dictamen
from dictamen.evidence.pictures import page_image
from dictamen.evidence.reading import read_contents
from plain_pdf import plain_pdf
from support import copy_dossier, example, load

EXAMPLE = example("car-mx-landfill@1.0", "validation")
TITLE_RULE = "car-landfill/title"
OWNER = (
    "confirma definitivamente que la titularidad de las reducciones corresponde al desarrollador"
)
DEED = [
    ["Contrato sintético de cesión del biogás", "Documento inventado para pruebas."],
    [
        "1.1 Titularidad",
        "El municipio confirma definitiva-",
        "mente que la titularidad de las re-",
        "ducciones corresponde al desarrollador.",
    ],
    ["1.2 Operación", "El quemador entró en operación el 1", "de junio de 2011. Consumió 7,4 MWh."],
]


def deed():
    return plain_pdf(DEED, "{page}")


def opened(folder, content, name="document.pdf"):
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return read_contents(folder / name)


def scan(folder):
    """The deed's second page as a picture, alone in a PDF."""
    picture = Image.open(io.BytesIO(page_image(opened(folder, deed()), 2, 2000)))
    picture.convert("L").save(pdf := io.BytesIO(), "PDF", resolution=170)
    return pdf.getvalue()


def citing(folder, content, changes=None, name="deed.pdf", base=EXAMPLE):
    """An example dossier with one more document, whose id is `deed`."""
    entry = {"id": "deed", "path": name, "sha256": hashlib.sha256(content).hexdigest()}
    listed = {"evidence": [*load(base)["evidence"], entry], "references": {}}
    path = copy_dossier(base, folder, {**listed, **(changes or {})})
    (folder / name).write_bytes(content)
    return path


def title_citing(folder, content, name="deed.pdf", **citation):
    """The result when the statement on title cites the document so."""
    changes = {"statements.explicit_title.evidence": [{"id": "deed", **citation}]}
    return dictamen.check(citing(folder, content, changes, name))


def raised(result):
    return {finding.rule: finding for finding in result.advisories if finding.status == "fail"}
