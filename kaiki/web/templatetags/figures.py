"""How numbers are written, in pages and in sentences."""

from decimal import ROUND_HALF_UP, Decimal

from django import template

register = template.Library()

MISSING = "–"


@register.filter
def figure(value: float | str | None, places: int = 0) -> str:
    """Round half up, as the papers do: 178.5 fish are 179, where Python would give 178."""
    if value is None or value == "":
        return MISSING
    rounded = Decimal(str(value)).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)
    return f"{rounded + 0:,f}"  # adding zero drops the sign of -0


@register.filter
def percent(share: float | None, places: int = 0) -> str:
    return MISSING if share is None else f"{figure(str(Decimal(str(share)) * 100), places)}%"


@register.filter
def p_value(p: float | None) -> str:
    return "< 0.001" if p is not None and p < 0.001 else figure(p, 3)
