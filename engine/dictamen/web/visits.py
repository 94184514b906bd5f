"""What each of the page's handlers is given."""

from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

from starlette.requests import Request
from starlette.responses import HTMLResponse, Response

from dictamen.language import Locale
from dictamen.web import pages
from dictamen.web.workspace import Workspace

_OFFICE = "application/vnd.openxmlformats-officedocument"
MEDIA_TYPES = {
    "pdf": "application/pdf",
    "xlsx": f"{_OFFICE}.spreadsheetml.sheet",
    "docx": f"{_OFFICE}.wordprocessingml.document",
}


@dataclass(frozen=True)
class Visit:
    """One request, in its user's language."""

    request: Request
    workspace: Workspace
    locale: Locale
    body: bytes = b""

    @property
    def path(self) -> Path:
        return self.workspace.dossier(self.query("file"))

    def query(self, name: str) -> str:
        return self.request.query_params.get(name, "")

    def page(self, template: str, status: int = 200, /, **context: object) -> Response:
        context |= {"file": self.query("file"), "reviewing": bool(self.workspace.options.review)}
        html = pages.render(template, self.locale, **context)
        return HTMLResponse(html, status)


def attachment(name: str, content: bytes, kind: str = "") -> Response:
    """A file to save. A browser never shows it as a page, whatever it holds."""
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name)}"}
    media_type = MEDIA_TYPES.get(kind, "application/octet-stream")
    return Response(content, headers=headers, media_type=media_type)
