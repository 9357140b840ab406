"""Signs of significance after a number, as in `-0.123**`."""

from repro.render.sheet import Sheet, is_number


def split_stars(entry: str) -> tuple[str, str]:
    """Return a number and its stars; any other entry comes back whole, with none."""
    number = entry.rstrip("*+\N{DAGGER}")
    return (number, entry[len(number) :]) if is_number(number) else (entry, "")


def star_room(sheet: Sheet, column: int) -> int:
    """Return the most stars that an entry of a column has."""
    return max((len(split_stars(line.entries[column])[1]) for line in sheet.lines), default=0)
