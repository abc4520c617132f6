"""How long each sun algorithm takes on this computer."""

from time import perf_counter

import numpy as np

from sunchart.core.cache import cached
from sunchart.core.project import Site
from sunchart.core.sun_accuracy.algorithms import ALGORITHMS, SPA, own_sun

OWN_NAME = "SunChart"
_START_OF_2020_S, _STEP_S, _INSTANTS = 1_577_836_800, 3600.0, 8760
_TRIALS = 3


@cached(1)
def relative_costs() -> dict[str, float]:
    """The time for a year of hours, as a share of SPA's. The best of a few trials leaves out imports and noise."""
    site = Site.checked(latitude_deg=37.5, longitude_deg=127, timezone="UTC")
    unix_s = _START_OF_2020_S + _STEP_S * np.arange(_INSTANTS, dtype=float)
    locators = {OWN_NAME: own_sun} | {each.name: each.locate for each in ALGORITHMS if each.locate}
    best_s = dict.fromkeys(locators, np.inf)
    for _ in range(_TRIALS):
        for name, locate in locators.items():
            start_s = perf_counter()
            locate(site, unix_s)
            best_s[name] = min(best_s[name], perf_counter() - start_s)
    return {name: spent_s / best_s[SPA.name] for name, spent_s in best_s.items()}
