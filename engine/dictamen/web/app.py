"""The page's addresses, and what each does."""

import datetime as dt
import os
import threading
from collections.abc import Awaitable, Callable
from dataclasses import asdict
from pathlib import Path
from urllib.parse import parse_qsl, urlencode

from pydantic import BaseModel, TypeAdapter, ValidationError
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles
from starlette.types import ASGIApp

from dictamen import limits
from dictamen.checking import pack_for
from dictamen.dossier.base import Stage
from dictamen.dossier.document import read_document
from dictamen.dossier.folder import Folder
from dictamen.language import LANGUAGES, Locale
from dictamen.problems import InputError, Problem
from dictamen.render.outputs import file_chunks
from dictamen.resources import REPORTS
from dictamen.rulebook.pack import load_pack, protocol_ids
from dictamen.web import (
    calibrations,
    desk_acts,
    desk_views,
    pages,
    projects,
    proposals,
    saving,
    uploads,
)
from dictamen.web.charts import charts_of
from dictamen.web.drafting import Documents
from dictamen.web.edits import Edit
from dictamen.web.guards import Access, Guard
from dictamen.web.pasting import Paste, read_paste
from dictamen.web.shapes import dossier_shape
from dictamen.web.visits import MEDIA_TYPES, Visit, attachment
from dictamen.web.workings import workings_html
from dictamen.web.workspace import Workspace

_STATUS_CODES = {
    "web.bad_request": 400,
    "web.no_such_dossier": 404,
    "web.changed_on_disk": 409,
    "desk.no_such_document": 404,
    "desk.no_such_rows": 404,
    "desk.resubmitted": 409,
    "web.too_large": 413,
    "web.internal": 500,
}
_LANGUAGE_COOKIE = "dictamen-language"


class _Save(BaseModel):
    version: str
    edits: list[Edit] = []
    text: str | None = None
    partly: bool = False


class _Files(BaseModel):
    files: list[str]


class _Start(BaseModel):
    protocol: str
    stage: Stage
    name: str = ""
    example: bool = False


def _home(visit: Visit, form: _Start | None = None, error: InputError | None = None) -> Response:
    return visit.page(
        "home.html",
        422 if error else 200,
        folder=visit.workspace.folder,
        projects=projects.by_project(visit.workspace.results(visit.locale.language)),
        packs=[load_pack(name) for name in protocol_ids()],
        form=form,
        problems=error.problems if error else [],
    )


def _start(visit: Visit) -> Response:
    form = _Start.model_validate(dict(parse_qsl(visit.body.decode(errors="replace"))))
    try:
        path = visit.workspace.start(form.protocol, form.stage, form.name, example=form.example)
    except InputError as error:
        return _home(visit, form, error)
    query = urlencode({"file": visit.workspace.name(path)})
    return RedirectResponse(f"dossier?{query}{'' if form.example else '#/project'}", 303)


def _next(visit: Visit) -> Response:
    workspace, path, language = visit.workspace, visit.path, visit.locale.language
    existing = projects.existing_next(workspace, path, language)
    name = workspace.name(existing or projects.start_next(workspace, path, language))
    query = urlencode({"file": name} | ({} if existing else {"started": "next"}))
    return RedirectResponse(f"dossier?{query}{'' if existing else '#/period'}", 303)


def _take_validated(visit: Visit) -> Response:
    return JSONResponse(projects.taken_values(visit.workspace, visit.path, visit.locale.language))


def _editor(visit: Visit) -> Response:
    words = pages.script_words(visit.locale.language)
    name = visit.workspace.name(visit.path)
    return visit.page("editor.html", name=name, words=words, most_bytes=uploads.UPLOAD_BYTES)


def _state(visit: Visit) -> Response:
    return JSONResponse(pages.editor_state(visit.workspace, visit.path, visit.locale.language))


def _workings(visit: Visit) -> Response:
    result = visit.workspace.result(visit.path, visit.locale.language, brief=False)
    return JSONResponse({"html": workings_html(result)})


def _charts(visit: Visit) -> Response:
    result = visit.workspace.result(visit.path, visit.locale.language, brief=False)
    return JSONResponse(charts_of(result))


def _save(visit: Visit) -> Response:
    save, path, language = _Save.model_validate_json(visit.body), visit.path, visit.locale.language
    left = saving.Withheld()
    if save.text is None:
        left = saving.save_edits(path, save.version, save.edits, language, partly=save.partly)
    else:
        saving.save_text(path, save.version, save.text)
    problems = _listed(left.faults, visit.locale)
    withheld = {"problems": problems, "fields": left.fields, "sections": left.sections}
    state = pages.editor_state(visit.workspace, path, language)
    return JSONResponse(state | {"withheld": withheld})


def _paste(visit: Visit) -> Response:
    paste, document = Paste.model_validate_json(visit.body), read_document(visit.path)
    root = dossier_shape(pack_for(document), visit.locale.language)
    locale = Locale(visit.locale.language, saving.country_of(document, root))
    is_sheet = paste.pointer == calibrations.SHEET
    shape = root.at("/instruments" if is_sheet else paste.pointer)
    if shape is None or shape.item is None:
        raise InputError(Problem("web.bad_request"))
    if is_sheet:
        return JSONResponse(asdict(calibrations.read_sheet(paste, shape.item, locale)))
    return JSONResponse(asdict(read_paste(paste, shape, locale)))


def _propose(visit: Visit) -> Response:
    folder = Folder(visit.path.parent, visit.workspace.options.root)
    return JSONResponse(proposals.of_log(folder, visit.query("log"), visit.locale))


def _propose_plant(visit: Visit) -> Response:
    folder = Folder(visit.path.parent, visit.workspace.options.root)
    files = _Files.model_validate_json(visit.body).files
    return JSONResponse(proposals.of_plant(folder, files, visit.locale))


def _documents(visit: Visit) -> Documents:
    only = TypeAdapter(tuple[str | int, ...]).validate_json(visit.query("documents") or "[]")
    folder = Folder(visit.path.parent, visit.workspace.options.root)
    return Documents(read_document(visit.path), folder, visit.locale, tuple(map(str, only)))


def _draft(visit: Visit) -> Response:
    return JSONResponse(_documents(visit).drafted())


def _suggest(visit: Visit) -> Response:
    return JSONResponse(_documents(visit).suggested(visit.query("pointer")))


def _download(visit: Visit) -> Response:
    path, kind = visit.path, visit.query("as")
    if kind not in MEDIA_TYPES:
        raise InputError(Problem("web.bad_request"))
    result = visit.workspace.result(path, visit.locale.language, brief=False)
    if result.workings and (days := visit.query("days")):
        result.workings.days = TypeAdapter(list[dt.date]).validate_python(days.split(","))
    name = f"{path.resolve().parent.name}-{path.stem}.{kind}"
    return attachment(name, b"".join(file_chunks(Path(name), [result])), kind)


async def _upload(visit: Visit) -> Response:
    subfolder = "logs" if visit.query("kind") == "log" else "evidence"
    chunks = uploads.limited(visit.request.stream(), uploads.UPLOAD_BYTES)
    path, sha256 = await uploads.store(chunks, visit.path.parent, subfolder, visit.query("name"))
    return JSONResponse({"path": path, "sha256": sha256})


def _refusal(visit: Visit, error: Exception) -> Response:
    if isinstance(error, InputError):
        problems = error.problems
    elif isinstance(error, ValidationError | ClientDisconnect):
        problems = [Problem("web.bad_request")]
    elif os.environ.get("DICTAMEN_DEBUG"):
        raise error
    else:
        problems = [Problem("web.internal", {"detail": f"{type(error).__name__}: {error}"})]
    status, locale = _STATUS_CODES.get(problems[0].code, 422), visit.locale
    if "text/html" in visit.request.headers.get("accept", ""):
        return visit.page("problem.html", status, problems=problems)
    return JSONResponse({"problems": _listed(problems, locale)}, status)


def _listed(problems: list[Problem], locale: Locale) -> list[dict[str, str | None]]:
    def remedy(problem: Problem) -> str:
        is_choice = problem.pointer and problem.code.startswith("input.unknown_choice")
        return locale.say("web.result.pick_one") if is_choice else problem.remedy(locale)

    return [{"pointer": p.pointer, "text": f"{p.cause(locale)} {remedy(p)}"} for p in problems]


def create_app(workspace: Workspace, access: Access) -> ASGIApp:
    # The rules engine keeps state between calls, and two saves must not interleave.
    one_at_a_time = threading.Lock()

    def in_thread(handle: Callable[[Visit], Response]) -> Callable[[Visit], Awaitable[Response]]:
        def locked(visit: Visit) -> Response:
            with one_at_a_time:
                workspace.refresh_review()
                return handle(visit)

        async def run(visit: Visit) -> Response:
            chunks = uploads.limited(visit.request.stream(), limits.DOCUMENT_BYTES)
            body = b"".join([chunk async for chunk in chunks])
            return await run_in_threadpool(
                locked, Visit(visit.request, workspace, visit.locale, body)
            )

        return run

    def route(method: str, address: str, handle: Callable[[Visit], Awaitable[Response]]) -> Route:
        async def endpoint(request: Request) -> Response:
            wanted = request.query_params.get("lang") or request.cookies.get(_LANGUAGE_COOKIE)
            language = next((tag for tag in LANGUAGES if tag == wanted), workspace.options.language)
            visit = Visit(request, workspace, Locale(language))
            try:
                response = await handle(visit)
            except Exception as error:
                response = _refusal(visit, error)
            if "lang" in request.query_params:
                access.remember(response, _LANGUAGE_COOKIE, language)
            return response

        return Route(address, endpoint, methods=[method])

    routes = [
        route("GET", "/", in_thread(_home)),
        route("POST", "/", in_thread(_start)),
        route("GET", "/dossier", in_thread(_editor)),
        route("GET", "/state", in_thread(_state)),
        route("GET", "/workings", in_thread(_workings)),
        route("GET", "/charts", in_thread(_charts)),
        route("POST", "/next", in_thread(_next)),
        route("POST", "/take-validated", in_thread(_take_validated)),
        route("POST", "/save", in_thread(_save)),
        route("POST", "/paste", in_thread(_paste)),
        route("GET", "/propose", in_thread(_propose)),
        route("POST", "/propose-plant", in_thread(_propose_plant)),
        route("GET", "/draft", in_thread(_draft)),
        route("GET", "/suggest", in_thread(_suggest)),
        route("GET", "/download", in_thread(_download)),
        route("POST", "/upload", _upload),
        route("GET", "/desk", in_thread(desk_views.screen)),
        route("GET", "/desk-view", in_thread(desk_views.view)),
        route("GET", "/desk-clashes", in_thread(desk_views.clashes)),
        route("GET", "/desk-leaf", in_thread(desk_views.leaf)),
        route("GET", "/desk-picture", in_thread(desk_views.picture)),
        route("GET", "/desk-original", in_thread(desk_views.original)),
        route("GET", "/desk-rows", in_thread(desk_views.rows)),
        route("POST", "/desk-act", in_thread(desk_acts.act)),
        route("POST", "/desk-replies", in_thread(desk_acts.receive)),
        route("GET", "/desk-workbook", in_thread(desk_acts.workbook)),
        route("POST", "/desk-issue", in_thread(desk_acts.issue)),
        Mount("/static", StaticFiles(directory=Path(__file__).with_name("static"))),
        Mount("/styles", StaticFiles(directory=REPORTS / "css")),
        Mount("/fonts", StaticFiles(directory=REPORTS / "fonts")),
    ]
    return Guard(Starlette(routes=[Mount(access.prefix, routes=routes)]), access)
