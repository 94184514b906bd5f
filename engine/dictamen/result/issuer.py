"""The body in whose name a report is issued."""

import base64
import datetime as dt
import io
from dataclasses import replace
from pathlib import Path
from typing import Annotated

from pydantic import BeforeValidator, Field

from dictamen import limits
from dictamen.dossier.document import read_document, unreadable
from dictamen.dossier.fields import Date, FilePath, Model, Words, about
from dictamen.dossier.validation import validate
from dictamen.problems import InputError, Problem
from dictamen.result.model import Issuer, Signatory

LOGO_BYTES = 10 * limits.MEBIBYTE
_LOGO_PIXELS = 25_000_000
_LOGO_SIDE = 900
_MOST_SIGNATORIES = 12


class Signer(Model):
    name: Words = about("Name", "Nombre", default=...)
    role: Words | None = about("Role", "Cargo")


def _named(value: object) -> object:
    return {"name": value} if isinstance(value, str) else value


class IssuerFile(Model):
    """A verification body, as its reports name it."""

    format: Annotated[int, Field(ge=1, le=1)] | None = about("Format", "Formato")
    name: Words = about("Name of the body", "Nombre del organismo", default=...)
    details: Words | None = about("Accreditation and address", "Acreditación y domicilio")
    logo: FilePath | None = about("Logo, as PNG or JPEG", "Logotipo, en PNG o JPEG")
    reference: Words | None = about("The report's number", "Número del informe")
    date: Date | None = about("Date of issue", "Fecha de emisión")
    signatories: Annotated[
        list[Annotated[Signer, BeforeValidator(_named)]], Field(max_length=_MOST_SIGNATORIES)
    ] = about("Signatories", "Firmantes", factory=list)

    def issuer(self, logo: str | None) -> Issuer:
        signatories = [Signatory(signer.name, signer.role) for signer in self.signatories]
        return Issuer(self.name, self.details, self.reference, self.date, signatories, logo)


def read_issuer(path: Path, date: dt.date | None = None) -> Issuer:
    """`date` prevails over the file's own. The logo's path starts at the file's folder."""
    document = read_document(path)
    try:
        content = validate(IssuerFile, document)
    except InputError as error:
        raise InputError(document.locate(error.problems)) from None
    logo = None
    if content.logo:
        file = path.parent / content.logo
        try:
            with file.open("rb") as picture:
                logo = logo_of(picture.read(LOGO_BYTES + 1), file.as_posix())
        except OSError as error:
            raise InputError(unreadable(error, file.as_posix())) from None
    issuer = content.issuer(logo)
    return replace(issuer, date=date or issuer.date)


def logo_of(content: bytes, name: str) -> str:
    """The picture drawn anew as a PNG, in base 64, so nothing else in its file is passed on."""
    from PIL import Image, ImageOps

    refusal = InputError(
        Problem("review.not_a_logo", {"limit": LOGO_BYTES // limits.MEBIBYTE}, name)
    )
    if len(content) > LOGO_BYTES:
        raise refusal
    try:
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG", "GIF", "BMP")) as image:
            if image.width * image.height > _LOGO_PIXELS:
                raise refusal
            upright = ImageOps.exif_transpose(image).convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise refusal from None
    upright.thumbnail((_LOGO_SIDE, _LOGO_SIDE))
    on_white = Image.alpha_composite(Image.new("RGBA", upright.size, "white"), upright)
    on_white.convert("RGB").save(png := io.BytesIO(), "PNG")
    return base64.b64encode(png.getvalue()).decode()
