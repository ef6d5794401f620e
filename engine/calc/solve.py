"""Find where a function crosses zero. Bisection is enough here, and spares the rules importing scipy."""

from collections.abc import Callable


def crossing(function: Callable[[float], float], low: float, high: float) -> float | None:
    """A zero between `low` and `high`, or None if the function has the same sign at both."""
    at_low, at_high = function(low), function(high)
    if at_low == 0 or at_high == 0:
        return low if at_low == 0 else high
    if (at_low > 0) == (at_high > 0):
        return None
    for _ in range(48):
        middle = (low + high) / 2
        if (function(middle) > 0) == (at_low > 0):
            low = middle
        else:
            high = middle
    return (low + high) / 2


def last_crossing(
    function: Callable[[float], float], low: float, high: float, steps: int = 40
) -> float | None:
    """The highest zero in the span: on a drooping pump curve, the stable one."""
    points = [low + (high - low) * step / steps for step in range(steps, -1, -1)]
    for right, left in zip(points, points[1:], strict=False):
        if (found := crossing(function, left, right)) is not None:
            return found
    return None
