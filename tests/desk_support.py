"""A verifier with a review file, and a project that submits its dossier again and again."""

import io

import docx
import openpyxl
from PIL import Image

import dictamen
from support import HALOCARBON, REMOVE, cli, copy_dossier

LATE = {"project.submitted_date": "2023-06-01"}
FOREIGN = {"containers.0.origin_country": "US"}
UNANSWERED = {"statements.plan_record_keeping": REMOVE}
SUBMISSION = "car-halocarbon/submission"


class Office:
    def __init__(self, folder):
        self.folder, self.project = folder, folder / "project"
        self.review, self.book = folder / "body" / "review.yaml", folder / "requests.xlsx"

    def submit(self, changes=None, base=HALOCARBON):
        return copy_dossier(base, self.project, changes)

    def run(self, action, *more, name="Verifier", date="2024-02-01"):
        signature = [] if action in ("status", "show") else ["--name", name, "--date", date]
        return cli("review", action, self.project, *more, "--review", self.review, *signature)

    def do(self, action, *more, **signature):
        done = self.run(action, *more, **signature)
        assert done.exit_code == 0, done.output
        return done.stdout

    def refused(self, action, *more, **signature):
        """The complaint, once it is seen that nothing was written."""
        before = self.review.read_bytes() if self.review.exists() else None
        done = self.run(action, *more, **signature)
        after = self.review.read_bytes() if self.review.exists() else None
        assert (done.exit_code, after) == (2, before), done.output
        return done.stderr

    def check(self, **options):
        return dictamen.check(self.project, review=self.review, **options)

    def states(self):
        return {request.number: request.state for request in self.check().request_log}

    def said(self, number):
        (request,) = (r for r in self.check().request_log if r.number == number)
        return [(step.event, step.name, step.text) for step in request.steps[1:]]


def answer(path, replies, by=None):
    """Fill the workbook's last two columns, as the project would."""
    book = openpyxl.load_workbook(path)
    for row in book.worksheets[0].iter_rows():
        if row[0].value in replies:
            row[-2].value, row[-1].value = replies[row[0].value], by
    book.save(path)


def logo():
    Image.new("RGBA", (300, 100), "teal").save(png := io.BytesIO(), "PNG")
    return png.getvalue()


def issuer_file(folder, more=""):
    (folder / "logo.png").write_bytes(logo())
    (folder / "issuer.yaml").write_text(
        "name: Organismo de Ejemplo\nlogo: logo.png\nsignatories:\n"
        f"- {{name: Auditora líder, role: Verificación}}\n- Revisor técnico\n{more}",
        encoding="utf-8",
    )
    return folder / "issuer.yaml"


def word_text(path):
    document = docx.Document(str(path))
    parts = [document.element, *(s.header._element for s in document.sections)]
    paragraphs = (p for part in parts for p in part.xpath(".//w:p"))
    return "\n".join("".join(p.xpath(".//w:t/text()")) for p in paragraphs)
