"""Range checks on single numbers. They also keep every product and quotient inside a double."""

from engine.errors import InputError

SMALLEST, LARGEST = 1e-18, 1e18
ROUND_OFF = 1e-12  # relative: lengths this close differ only by a conversion of units


def require_positive(value: float, *path: str | int) -> None:
    if SMALLEST <= value <= LARGEST:
        return
    if not value > 0:
        raise InputError(f"`{path[-1]}` must be greater than 0, not {value:g}.", path)
    require_between(value, SMALLEST, LARGEST, *path)


def require_non_negative(value: float, *path: str | int) -> None:
    require_between(value, 0.0, LARGEST, *path)


def require_finite(value: float, *path: str | int) -> None:
    require_between(value, -LARGEST, LARGEST, *path)


def require_between(value: float, low: float, high: float, *path: str | int) -> None:
    if not low <= value <= high:
        raise InputError(f"`{path[-1]}` must be from {low:g} to {high:g}, not {value:g}.", path)


def position_within(value: float, low: float, high: float, member: str, *path: str | int) -> float:
    """The position, moved onto the member if it misses by round-off and refused if by more."""
    if low <= value <= high:
        return value
    slack = ROUND_OFF * (high - low)
    if not low - slack <= value <= high + slack:
        message = (
            f"`{path[-1]}` is {value:.12g}, off the {member}. It must be from {low:.12g} to {high:.12g}."
        )
        raise InputError(message, path)
    return min(max(value, low), high)
