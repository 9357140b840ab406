"""The year of a date, however it is written. Whether the day or the month comes first is moot."""

import math
import re
from collections.abc import Sequence
from datetime import date, timedelta
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import pandas as pd

_YEAR = r"(?:1[89]|2[01])\d\d"
_IN_PERIOD = re.compile(rf"(?<![\d.]){_YEAR}(?=\D|$|[01]\d(?:[0-3]\d)?$)|(?<=\.){_YEAR}(?= |$)")
_TIME = re.compile(r"[ T]\d\d?:\d\d(:[\d.]+)?( ?[AP]M)?( ?(Z|UTC|[-+]\d\d:?\d\d))?$")
_SHORT = re.compile(
    r"(?:(\d\d?)[-/. ]?)?([A-Za-z]{3,9}|Q[1-4]|(?<=[-/.])\d\d?)[-/. ]?(?<!\d)(\d\d)"
)
_WHOLE_YEAR = re.compile(rf"(?:FY|YR|CY)? ?({_YEAR})(?:[.,]0*|\*| ?\(?[pre]\)?)?", re.IGNORECASE)
_TWO_YEARS = re.compile(rf"{_YEAR}\D+{_YEAR}|^{_YEAR} ?[-/\u2013] ?\d\d$")
_STATA_PERIODS = {"h": 2, "q": 4, "m": 12, "w": 52}
_EXCEL_DAY_ZERO = date(1899, 12, 30)


def years_of(texts: Sequence[str]) -> list[float]:
    """Return the year of each date or period in a column; NaN where there is none."""
    texts = [_TIME.sub("", text) for text in texts]
    texts = _from_excel(texts) or texts
    short = [_SHORT.fullmatch(text) for text in texts]
    year_first = _year_comes_first([each for each in short if each])
    return [
        _with_century(int(parts[1 if year_first else 3])) if parts else _long_year(text)
        for text, parts in zip(texts, short, strict=True)
    ]


def whole_years(texts: Sequence[str]) -> list[float]:
    """Return the years of a column that has years or dates. A span of years is neither."""
    years = []
    texts = _from_excel(texts) or texts
    for text, of_date in zip(texts, years_of(texts), strict=True):
        if plain := _WHOLE_YEAR.fullmatch(text):
            years.append(float(plain[1]))
        elif re.fullmatch(r"[12][,.' ]\d{3}", text):
            years.append(float(text[0] + text[2:]))
        elif text.startswith("1905-0"):  # Excel shows the number 1995 as its 1995th day
            years.append(float((date.fromisoformat(text[:10]) - _EXCEL_DAY_ZERO).days))
        elif re.fullmatch(r"\d{1,4}", text):
            years.append(float(text))
        elif _TWO_YEARS.search(text) or re.fullmatch(r"\d+[.,]\d+|\d{5,7}", text):
            years.append(math.nan)
        else:
            years.append(of_date)
    return years


def from_stata(counts: "pd.Series", display: str | None) -> "pd.Series":
    """Return dates for a column that Stata counts from 1960 and only displays as dates."""
    kind = re.match(r"%-?t?([cCdhqmw])", display or "")
    if not kind:
        return counts

    def written(count: float) -> str:
        if kind[1] in _STATA_PERIODS:
            years, period = divmod(int(count), _STATA_PERIODS[kind[1]])
            return f"{1960 + years}{kind[1]}{period + 1}"
        days = int(count if kind[1] == "d" else count // 86_400_000)
        ordinal = date(1960, 1, 1).toordinal() + days
        return str(date.fromordinal(ordinal) if 0 < ordinal <= date.max.toordinal() else count)

    return counts.map({count: written(count) for count in counts.dropna().unique()})


def _from_excel(texts: Sequence[str]) -> list[str] | None:
    """Return dates for Excel's counts of days, known by each starting or ending a month."""
    counts = [text for text in texts if re.fullmatch(r"\d{5}", text)]
    days = {text: _EXCEL_DAY_ZERO + timedelta(int(text)) for text in counts}
    if len(days) < 4 or any(1 not in (x.day, (x + timedelta(1)).day) for x in days.values()):
        return None
    return [str(days.get(text, text)) for text in texts]


def _long_year(text: str) -> float:
    year = _IN_PERIOD.search(text)
    is_sentence = len(text.split()) > 3
    return float(year[0]) if year and not is_sentence else math.nan


def _year_comes_first(dates: Sequence[re.Match[str]]) -> bool:
    """Tell 60-04-01 from 01/04/60. A period is dated by its first day or its last."""
    if not dates or not all(each[1] and len(each[1]) == 2 for each in dates):
        return False
    if any(int(each[1]) > 31 for each in dates):
        return True
    return len(dates) > 4 and {int(each[3]) for each in dates} <= {1, 28, 29, 30, 31}


def _with_century(year: int) -> float:
    """Data are not from the future, so 60 is 1960."""
    return float(2000 + year if 2000 + year <= date.today().year else 1900 + year)
