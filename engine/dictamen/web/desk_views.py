"""The review desk's addresses that only read: its screens, and the sources beside them."""

from functools import lru_cache

from pydantic import BaseModel, Field
from starlette.responses import JSONResponse, Response

from dictamen.desk import differences, figures
from dictamen.desk.leaves import citations_of, leaf_of, vouched
from dictamen.desk.spans import raw_rows
from dictamen.evidence.contents import Contents, Unreadable
from dictamen.evidence.pictures import page_image
from dictamen.exhibits import Place
from dictamen.problems import InputError, Problem
from dictamen.render import desk_text
from dictamen.web import desk_tabs, pages
from dictamen.web.desk_tabs import TABS, Desk
from dictamen.web.visits import Visit, attachment

_PAGE_PIXELS = 1800
_PICTURES_KEPT = 24


class _Turn(BaseModel):
    """A citation by its place in the result, or a document by its id."""

    cite: int | None = Field(None, ge=0)
    document: str = ""
    page: int | None = None
    line: int = 1


class _Rows(BaseModel):
    log: str
    first: int | None = Field(None, ge=0)
    last: int | None = Field(None, ge=0)
    start: int | None = Field(None, ge=0)


def desk_of(visit: Visit) -> Desk:
    return Desk(visit.workspace.sitting(visit.path), visit.locale.language)


def _part(template: str, desk: Desk, /, **context: object) -> str:
    helpers = {"tabs": desk_tabs, "words": desk_text, "diffs": differences, "figures": figures}
    return pages.render(f"desk/{template}.html", desk.locale, desk=desk, **helpers, **context)


def screen(visit: Visit) -> Response:
    """It comes at once, since the first check of a year's logs takes a while."""
    name = visit.workspace.name(visit.path)
    return visit.page("desk/page.html", name=name, issuer=visit.workspace.options.issuer)


def view(visit: Visit) -> Response:
    """With `after`, the next entry that waits for the verifier, or else that one."""
    desk, tab, key = desk_of(visit), visit.query("tab"), visit.query("key")
    if tab not in TABS:
        tab = "changes" if desk.is_resubmitted else "items"
    row = desk.next_due(tab, key) if visit.query("after") else None
    row = row or desk.row(tab, key) or desk.next_due(tab) or next(iter(desk.rows(tab)), None)
    row = None if tab == "changes" else row
    template = row.template if row else "changes" if tab == "changes" else "nothing"
    context = {"tab": tab, "row": row, "name": visit.workspace.name(visit.path)}
    parts = {"head": "head", "list": "list", "detail": template, "round": "round"}
    html = {part: _part(name, desk, **context) for part, name in parts.items()}
    return JSONResponse(
        {"tab": tab, "key": row and row.key, "submission": desk.sitting.submission} | html
    )


def clashes(visit: Visit) -> Response:
    """What the rules across dossiers find. Two submissions of one period would always clash."""
    found = visit.workspace.clashes(visit.path, visit.locale.language)
    said = [visit.locale.say("desk.item.clashes"), *(finding.message for finding in found[:3])]
    return JSONResponse({"said": " ".join(said) if found else ""})


def leaf(visit: Visit) -> Response:
    desk, turn = desk_of(visit), _Turn.model_validate(dict(visit.request.query_params))
    document, cited = turn.document, None
    if turn.cite is not None:
        if turn.cite >= len(desk.result.citations):
            raise InputError(Problem("desk.no_such_document"))
        worded = desk.result.citations[turn.cite]
        document, cited = worded.id, citations_of(desk.sitting)[worded]
    at = None if turn.page is None else (turn.page, turn.line)
    found = leaf_of(desk.sitting, desk.locale, document, cited, at)
    own = {"document": document} if turn.cite is None else {"cite": turn.cite}
    file = visit.workspace.name(visit.path)
    return JSONResponse({"html": _part("leaf", desk, leaf=found, own=own, file=file)})


def picture(visit: Visit) -> Response:
    """Drawn anew by a process of its own: a document's own bytes never reach the browser here."""
    turn = _Turn.model_validate(dict(visit.request.query_params))
    png = _drawn(vouched(desk_of(visit).sitting, turn.document), turn.page or 0)
    if png is None:
        raise InputError(Problem("desk.no_such_document"))
    return Response(png, media_type="image/png")


@lru_cache(_PICTURES_KEPT)
def _drawn(contents: Contents, page: int) -> bytes | None:
    try:
        return page_image(contents, page, _PAGE_PIXELS)
    except Unreadable:
        return None


def original(visit: Visit) -> Response:
    path = vouched(desk_of(visit).sitting, visit.query("document")).path
    return attachment(path.name.encode(errors="replace").decode(), path.read_bytes())


def rows(visit: Visit) -> Response:
    desk, wanted = desk_of(visit), _Rows.model_validate(dict(visit.request.query_params))
    found = raw_rows(desk.sitting, Place(wanted.log, wanted.first, wanted.last), wanted.start)
    return JSONResponse({"html": _part("rows", desk, rows=found)})
