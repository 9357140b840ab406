"""The declaration of an input, from which its validation and its help text follow."""

import math
import re
from typing import Any, Literal

from pydantic import field_validator

from repro.config.schema import Spec
from repro.errors import BadInput, unknown_name
from repro.model import Value

_NUMBER = re.compile(r"[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|\.?inf)", re.ASCII | re.IGNORECASE)
_RANGE = re.compile(r"([\[(])\s*([^,\s]+)\s*,\s*([^,\s]+)\s*([\])])")
_SWITCH = {
    **dict.fromkeys(("true", "yes", "on", "1"), True),
    **dict.fromkeys(("false", "no", "off", "0"), False),
}


def parse_number(name: str, raw: object, *, finite: bool = True) -> float:
    """Return a number written with a decimal point, or refuse it by name."""
    text = str(raw).strip().replace("\N{MINUS SIGN}", "-")
    if _NUMBER.fullmatch(text):
        number = float(text.lower().replace(".inf", "inf"))
        if math.isfinite(number) or not finite:
            return number
    if raw is None or not text:
        raise BadInput(f"{name} needs a value.")
    advice = " Write decimals with a point, and no thousands separator." if "," in text else ""
    raise BadInput(f"{name} must be a finite number, not '{text[:40]}'.{advice}")


class Declaration(Spec):
    """One input or policy instrument in `paper.yaml`."""

    meaning: str
    symbol: str = ""
    range: str = "(-inf, inf)"
    integer: bool = False
    choices: tuple[str, ...] = ()
    value: str | dict[str, str | None] | None = None
    origin: Literal["printed", "recalled", "inferred", "assumed", "numerical"] = "printed"
    source: str = ""
    decimals: int | dict[str, int] | None = None

    @field_validator("range", mode="before")
    @classmethod
    def _interval(cls, raw: Any) -> str:
        # Unquoted, the closed interval [0, 1] is a YAML list.
        text = f"[{', '.join(raw)}]" if isinstance(raw, list) else str(raw)
        if not _RANGE.fullmatch(text):
            raise ValueError("expected an interval such as (0, 1) or '[0, inf)'")
        return text

    @property
    def admits(self) -> str:
        """The admissible values, in words."""
        if self.choices:
            return " | ".join(self.choices)
        return f"whole, {self.range}" if self.integer else self.range

    def shipped(self, name: str, economy: str) -> Value:
        """Return the value that ships for an economy; None where none is given."""
        raw = _for_economy(self.value, economy)
        return None if raw is None else self.parse(name, raw)

    def printed_decimals(self, economy: str) -> int | None:
        """Return the decimals to which print rounds the value, if it does."""
        return _for_economy(self.decimals, economy)

    def parse(self, name: str, raw: object) -> Value:
        """Return what a user wrote as a typed value, or refuse it by name."""
        if isinstance(raw, dict | list):
            raise BadInput(f"{name} takes a single value, not a list or a mapping.")
        if raw in (None, "null") and self._optional:
            return None
        if self.choices:
            return self._choice(name, str(raw).strip())
        number = parse_number(name, raw, finite=not self.range.endswith("inf]"))
        if self.integer and not number.is_integer():
            raise BadInput(f"{name} must be a whole number, not {raw}.")
        if not self.contains(number):
            raise BadInput(f"{name} = {raw} is outside its range {self.range}. {self.meaning}.")
        return int(number) if self.integer else number

    def contains(self, number: float) -> bool:
        """Say whether a number lies in the declared range."""
        lower, upper = map(float, self.range[1:-1].split(","))
        above = number >= lower if self.range.startswith("[") else number > lower
        below = number <= upper if self.range.endswith("]") else number < upper
        return above and below

    @property
    def _optional(self) -> bool:
        return None in (self.value.values() if isinstance(self.value, dict) else [self.value])

    def _choice(self, name: str, text: str) -> Value:
        if set(self.choices) == {"true", "false"} and text.lower() in _SWITCH:
            return _SWITCH[text.lower()]
        if text not in self.choices:
            raise unknown_name(f"value of {name}:", text, self.choices)
        return int(text) if text.isdigit() else text


def _for_economy(entry: Any, economy: str) -> Any:
    return entry.get(economy, entry.get("default")) if isinstance(entry, dict) else entry
