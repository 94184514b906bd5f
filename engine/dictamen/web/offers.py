"""The values that a protocol fixes or gives by default, for the form to offer."""

from typing import Any

from dictamen.language import Locale
from dictamen.rulebook.pack import Pack
from dictamen.rulebook.periods import period_policy
from dictamen.web.shapes import Shape


def offers_of(pack: Pack, shape: Shape, locale: Locale) -> dict[str, list[dict[str, Any]]]:
    """By pointer."""

    def offer(pointer: str, name: str) -> dict[str, Any]:
        constant, field = pack.reference.constants[name], shape.at(pointer)
        show = locale.percent if field and field.fraction else locale.number
        why = f"{locale.say(constant.title)} ({locale.say(constant.source.section)})"
        return {"value": constant.value, "shown": show(constant.value), "why": why}

    offered = period_policy().offered.get(pack.id, {})
    return {at: [offer(at, name) for name in names] for at, names in offered.items()}
