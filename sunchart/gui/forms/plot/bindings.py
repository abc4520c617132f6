"""Where the plot's values live."""

from typing import Any

from sunchart.core.editing.plot import with_plot
from sunchart.gui.fields import Binding

PLOT: Binding[Any] = Binding(lambda project: project.plot, with_plot)


def above_sea(level: Binding[float | None]) -> Binding[float | None]:
    def shifted_m(level_m: float | None, by_m: float) -> float | None:
        return None if level_m is None else round(level_m + by_m, 6)

    return Binding(
        lambda project: shifted_m(level.get(project), project.site.elevation_m),
        lambda project, typed_m: level.put(project, shifted_m(typed_m, -project.site.elevation_m)),
    )
