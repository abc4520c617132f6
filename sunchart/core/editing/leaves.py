"""When a tree that sheds its leaves has them."""

ALL_YEAR = tuple(range(1, 13))
_TROPICS_DEG = 23.5


def deciduous_months(latitude_deg: float) -> tuple[int, ...]:
    """April to October in the north, October to April in the south, and all year in the tropics."""
    if abs(latitude_deg) <= _TROPICS_DEG:
        return ALL_YEAR
    return ALL_YEAR[3:10] if latitude_deg > 0 else ALL_YEAR[:4] + ALL_YEAR[9:]
