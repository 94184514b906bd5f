"""Who may use the page: only the browser that was given this run's link, on this machine."""

import secrets
from dataclasses import dataclass, field

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from dictamen.language import text

LOOPBACK = "127.0.0.1"
_COOKIE = "dictamen"
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; "
        "img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; "
        "frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


@dataclass(frozen=True)
class Access:
    """Browsers send a cookie to every port of its host, so this one is tied to a secret `prefix`.

    Another local server is then never sent the token, and two runs do not displace each other.
    """

    port: int
    token: str = field(default_factory=lambda: secrets.token_urlsafe(32))
    prefix: str = field(default_factory=lambda: f"/{secrets.token_hex(8)}")

    @property
    def link(self) -> str:
        return f"http://{LOOPBACK}:{self.port}/?token={self.token}"

    def is_token(self, offered: str) -> bool:
        return secrets.compare_digest(offered.encode(), self.token.encode())

    def remember(self, response: Response, name: str, value: str) -> None:
        response.set_cookie(name, value, path=f"{self.prefix}/", httponly=True, samesite="strict")


@dataclass(frozen=True)
class Guard:
    app: ASGIApp
    access: Access

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        if scope["type"] == "http":
            answer = self._intercept(Request(scope)) or self.app
            await answer(scope, receive, send_with_headers)

    def _intercept(self, request: Request) -> Response | None:
        access, headers = self.access, request.headers
        host = headers.get("host")
        if host not in (f"{LOOPBACK}:{access.port}", f"localhost:{access.port}"):
            return _refusal()
        reads = request.method in ("GET", "HEAD")
        if reads and access.is_token(request.query_params.get("token", "")):
            response = RedirectResponse(f"{access.prefix}/", status_code=303)
            access.remember(response, _COOKIE, access.token)
            return response
        # SameSite does not tell ports apart; these two headers do.
        own = f"http://{host}"
        if headers.get("origin", own if reads else None) != own:
            return _refusal()
        if headers.get("sec-fetch-site", "none") not in ("none", "same-origin"):
            return _refusal()
        return None if access.is_token(request.cookies.get(_COOKIE, "")) else _refusal()


def _refusal() -> Response:
    words = text("web.refused")
    return PlainTextResponse(f"{words.en}\n\n{words.es}\n", status_code=403)
