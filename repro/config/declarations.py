"""The declaration of an input, from which its validation and its help text follow."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import Any, Literal, NamedTuple, Self

from pydantic import field_validator, model_validator

from repro.config.numbers import parse_number
from repro.config.schema import Spec
from repro.contract import Value
from repro.errors import BadInput, unknown_name

_END = r"\s*[-+]?(inf|(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?)\s*"
_RANGE = re.compile(rf"[\[(]{_END},{_END}[\])]")
_SWITCH = {
    **dict.fromkeys(("true", "yes", "on", "1"), True),
    **dict.fromkeys(("false", "no", "off", "0"), False),
}

MAX_DECIMALS = 20

Precision = Literal["rounded", "exact", "held"]


class Interval(NamedTuple):
    """The values that the authors may have used for an input, given what they print."""

    centre: float
    """The printed value, or the middle of the range of an input that is not printed."""
    low: float
    high: float


class Declaration(Spec):
    """One input or policy instrument in `paper.yaml`. A bare number stands for its `value`.

    Where a key takes a mapping, it gives one entry for each economy, and `default` for the rest.
    """

    meaning: str = ""
    symbol: str = ""
    range: str = "(-inf, inf)"
    integer: bool = False
    series: bool = False
    """Whether the value is a list of numbers, such as one a year."""
    choices: tuple[str, ...] = ()
    value: str | dict[str, str | None] | None = None
    origin: Literal["printed", "recalled", "inferred", "assumed", "numerical"] = "printed"
    source: str = ""
    printed: str | dict[str, str] | None = None
    """The number as the paper prints it, with its trailing zeros."""
    decimals: int | dict[str, int] | None = None
    """Short for `printed`, where that is the value itself at so many decimals."""
    precision: Precision | dict[str, Precision] | None = None
    """A printed number is `rounded` unless it is declared `exact` (the authors chose it) or
    `held` (rounded, but `reconcile` does not move it). Any other input is exact."""
    unprinted: tuple[str, str] | dict[str, tuple[str, str]] | None = None
    """The least and the greatest plausible value of an input that the paper does not print."""
    for_data: bool = False
    """Whether only the work on users' data reads it, so that setting it leaves the verdicts."""

    @model_validator(mode="before")
    @classmethod
    def _bare(cls, raw: Any) -> Any:
        if isinstance(raw, dict) and str(raw.get("range")).startswith("("):
            # Between braces, YAML cuts an unquoted (0, 1) at its comma.
            for rest in [key for key in raw if key.endswith(")") and raw[key] is None]:
                raw = {key: x for key, x in raw.items() if key != rest} | {
                    "range": f"{raw['range']}, {rest}"
                }
        return {"value": raw} if isinstance(raw, str) else raw

    @field_validator("value", mode="before")
    @classmethod
    def _list_as_text(cls, raw: Any) -> Any:
        return f"[{', '.join(map(str, raw))}]" if isinstance(raw, list) else raw

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        entries = (self.value, self.printed, self.decimals, self.precision, self.unprinted)
        economies = {name for each in entries if isinstance(each, dict) for name in each}
        try:
            for economy in sorted(economies | {"default"}):
                self._check_printing(economy)
        except BadInput as error:
            raise ValueError(str(error).rstrip(".")) from error
        return self

    def _check_printing(self, economy: str) -> None:
        given = [
            key
            for key in ("printed", "decimals", "unprinted")
            if _for_economy(getattr(self, key), economy) is not None
        ]
        if len(given) > 1:
            raise BadInput(f"give either '{given[0]}' or '{given[1]}', not both")
        if given and not self.continuous:
            raise BadInput(f"'{given[0]}' is for an input that is a single real number")
        if abs(_for_economy(self.decimals, economy) or 0) > MAX_DECIMALS:
            raise BadInput(f"'decimals' can be at most {MAX_DECIMALS}")
        if (text := self.printed_text(economy)) is not None:
            parse_number("printed", text)
        if given == ["unprinted"]:
            low, high = (parse_number(given[0], x) for x in _for_economy(self.unprinted, economy))
            if not (low < high and self.contains(low) and self.contains(high)):
                raise BadInput(f"'unprinted' takes [low, high], both inside the range {self.range}")
        if not given and _for_economy(self.precision, economy) == "rounded":
            raise BadInput("a rounded input needs 'printed' or 'decimals'")

    @field_validator("range", mode="before")
    @classmethod
    def _interval(cls, raw: Any) -> str:
        # Unquoted, the closed interval [0, 1] is a YAML list.
        text = f"[{', '.join(map(str, raw))}]" if isinstance(raw, list) else str(raw)
        if not _RANGE.fullmatch(text):
            raise ValueError("expected an interval such as (0, 1) or '[0, inf)'")
        return text

    @property
    def admits(self) -> str:
        """The admissible values, in words."""
        if self.choices:
            return " | ".join(self.choices)
        return f"whole, {self.range}" if self.integer else self.range

    @property
    def continuous(self) -> bool:
        """Whether the input is a single real number."""
        return not (self.choices or self.series or self.integer)

    def shipped(self, name: str, economy: str) -> Value:
        """Return the value that ships for an economy; None where none is given."""
        raw = _for_economy(self.value, economy)
        return None if raw is None else self.parse(name, raw)

    def printed_text(self, economy: str) -> str | None:
        """Return the number as the paper prints it, where that is declared."""
        decimals, value = _for_economy(self.decimals, economy), _for_economy(self.value, economy)
        if decimals is None or value is None:
            return _for_economy(self.printed, economy)
        number = Decimal(repr(parse_number("An input with decimals", value)))
        step = Decimal(1).scaleb(-decimals)
        return f"{number.quantize(step, ROUND_HALF_UP, Context(prec=400)):f}"

    def printed_apart(self, economy: str) -> bool:
        """Say whether an economy has a printed number or a range of its own, and shares none."""
        entries: list[object] = [self.printed, self.decimals, self.unprinted]
        if _for_economy(self.decimals, economy) is not None:
            entries.append(self.value)
        return any(isinstance(each, dict) and economy in each for each in entries)

    def printing(self, economy: str) -> Precision | Literal["unprinted"]:
        """Say whether the input is rounded, exact, unprinted or held."""
        if declared := _for_economy(self.precision, economy):
            return declared
        if _for_economy(self.unprinted, economy):
            return "unprinted"
        return "exact" if self.printed_text(economy) is None else "rounded"

    def interval(self, economy: str) -> Interval | None:
        """Return what rounds to the printed number, or the range of an unprinted input."""
        if self.printing(economy) == "exact":
            return None
        if ends := _for_economy(self.unprinted, economy):
            low, high = (_decimal(each) for each in ends)
            return Interval(float((low + high) / 2), float(low), float(high))
        if (text := self.printed_text(economy)) is None:
            return None
        places = _for_economy(self.decimals, economy)
        centre = _decimal(text)
        half = Decimal("0.5").scaleb(int(centre.as_tuple().exponent) if places is None else -places)
        return Interval(float(centre), float(centre - half), float(centre + half))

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
            meaning = f" {self.meaning}." if self.meaning else ""
            raise BadInput(f"{name} = {raw} is outside its range {self.range}.{meaning}")
        return int(number) if self.integer else number

    @property
    def limits(self) -> tuple[float, float]:
        """The two ends of the declared range."""
        lower, upper = map(float, self.range[1:-1].split(","))
        return lower, upper

    def contains(self, number: float) -> bool:
        """Say whether a number lies in the declared range."""
        lower, upper = self.limits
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


def _decimal(text: str) -> Decimal:
    return Decimal(text.strip().replace("\N{MINUS SIGN}", "-"))


def _for_economy(entry: Any, economy: str) -> Any:
    return entry.get(economy, entry.get("default")) if isinstance(entry, dict) else entry
