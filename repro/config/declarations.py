"""The declaration of an input, from which its validation and its help text follow."""

import re
from typing import Any, Literal

from pydantic import field_validator

from repro.config.numbers import parse_number
from repro.config.schema import Spec
from repro.contract import Value
from repro.errors import BadInput, unknown_name

_RANGE = re.compile(r"([\[(])\s*([^,\s]+)\s*,\s*([^,\s]+)\s*([\])])")
_SWITCH = {
    **dict.fromkeys(("true", "yes", "on", "1"), True),
    **dict.fromkeys(("false", "no", "off", "0"), False),
}


class Declaration(Spec):
    """One input or policy instrument in `paper.yaml`."""

    meaning: str
    symbol: str = ""
    range: str = "(-inf, inf)"
    integer: bool = False
    series: bool = False
    """Whether the value is a list of numbers, such as one a year."""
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
        if self.series:
            return self._series(name, raw)
        if isinstance(raw, dict | list | tuple):
            raise BadInput(f"{name} takes a single value, not a list or a mapping.")
        if raw in (None, "null") and self._optional:
            return None
        if self.choices:
            return self._choice(name, str(raw).strip())
        return self._number(name, raw)

    def _series(self, name: str, raw: object) -> tuple[float, ...]:
        if isinstance(raw, str):
            raw = raw.strip("[] ").split(",") if raw.strip("[] ") else []
        numbers = list(raw) if isinstance(raw, list | tuple) else [raw]
        if not numbers:
            raise BadInput(f"{name} needs at least one number, as in [0.1, 0.05, 0].")
        return tuple(self._number(f"{name}[{i}]", each) for i, each in enumerate(numbers))

    def _number(self, name: str, raw: object) -> float:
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
