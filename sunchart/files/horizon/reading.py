"""A horizon file's numbers, before a convention turns them into true azimuths."""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Self

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.project import Horizon, Site
from sunchart.files.horizon.convention import FROM_SOUTH, Convention

_WIDE_GAP_DEG = 20
_ANY_LATITUDE_DEG = 40.0  # for ranking skylines while no place is known

Points = tuple[tuple[float, float], ...]


class NotAHorizon(InputError):
    """A file of some other kind, as opposed to a horizon with a fault in it."""


@dataclass(frozen=True)
class HorizonReading:
    name: str
    format: str  # for programs: pvgis, suneye, grass, columns or heights
    points_deg: Points  # as the file has them
    convention: Convention
    stated: bool  # whether the file says so, or it was assumed
    notes: tuple[str, ...] = ()  # other assumptions
    position_deg: tuple[float, float] | None = None  # latitude and longitude
    doubts: tuple[str, ...] = ()
    faces_equator: bool = False  # whether it is from a program whose azimuth 0° is north in the southern hemisphere
    skylines: tuple[tuple[str, Points], ...] = ()  # by name, if the file has several
    skyline: str = ""  # the one in `points_deg`
    is_southern: bool = False

    def at(self, site: Site | None) -> Self:
        """With what depends on the latitude settled: the file's own, or else the site's."""
        latitude_deg = self.position_deg[0] if self.position_deg else site.latitude_deg if site else _ANY_LATITUDE_DEG
        reading = replace(self, is_southern=latitude_deg < 0)
        if reading.is_southern and self.faces_equator and self._may_count_from_equator:
            note = tr("South of the equator, PVsyst and SunEye count from north, with east at −90°.")
            reading = replace(reading, convention=Convention("north", clockwise=False), notes=(*self.notes, note))
        if not self.skylines:
            return reading
        from sunchart.core.terrain.skyline_cost import hidden_share  # kept off the path to the first window

        choices = [reading.choosing(name) for name, _ in self.skylines]
        return max(choices, key=lambda choice: hidden_share(choice.horizon(), latitude_deg))

    def choosing(self, skyline: str) -> Self:
        return replace(self, skyline=skyline, points_deg=dict(self.skylines)[skyline])

    @property
    def _may_count_from_equator(self) -> bool:
        return not self.stated and self.convention == FROM_SOUTH

    def horizon(self, convention: Convention | None = None) -> Horizon:
        convention = convention or self.convention
        way = 1 if convention.clockwise else -1
        points = [(convention.zero_deg + way * azimuth, elevation) for azimuth, elevation in self.points_deg]
        # The two points of a vertical step are told apart by order alone, so the list must run clockwise.
        if 2 * sum(after[0] < before[0] for before, after in pairwise(points)) > len(set(dict(points))) - 1:
            points.reverse()
        # Where the list's ends meet, its end comes first.
        points.sort(key=lambda point: (round(point[0] % 360, 9), -point[0]))
        distinct = dict.fromkeys((round(azimuth % 360, 9), elevation) for azimuth, elevation in points)
        return Horizon.checked(
            points_deg=tuple(distinct), source=f"{self.name[:150]}, {self.skyline}" if self.skyline else self.name[:200]
        )

    @property
    def assumptions(self) -> list[str]:
        words = tr("The file does not say how it counts azimuth: {convention}.")
        return [*([] if self.stated else [words.format(convention=self.convention.words)]), *self.notes]

    @property
    def warnings(self) -> list[str]:
        """In the file's own azimuths, so they hold under any convention."""
        found = list(self.doubts)
        if self.skylines:
            words = tr(
                "The file holds {count} skylines, and only {name} is used. Their heights are not averaged, as that "
                "would hide most of the shade. Unless you choose another, it is the one that hides the most sunlight."
            )
            found.append(words.format(count=len(self.skylines), name=self.skyline))
        if self.is_southern and self._may_count_from_equator:
            found.append(
                tr(
                    "Azimuth 0° is taken as south. South of the equator, PVsyst and SunEye count from north with east "
                    "at −90°: if the file is from one of them, choose north and anticlockwise."
                )
            )
        ordered = sorted(self.points_deg, key=lambda point: point[0])
        (first_deg, first_height_deg), (last_deg, last_height_deg) = ordered[0], ordered[-1]
        if last_deg - first_deg == 360 and first_height_deg != last_height_deg:
            words = tr(
                "Azimuths {first:g}° and {last:g}° are one direction, but have heights of {one:g}° and {other:g}°. "
                "Both are kept, as a step."
            )
            found.append(words.format(first=first_deg, last=last_deg, one=first_height_deg, other=last_height_deg))
        azimuths_deg = [azimuth for azimuth, _ in ordered]
        gaps = sorted((end - start, start, end) for start, end in pairwise([*azimuths_deg, first_deg + 360]))
        width_deg, start_deg, end_deg = gaps[-1]
        if width_deg > max(_WIDE_GAP_DEG, 2 * gaps[-2][0]) or width_deg > 180:
            words = tr(
                "The file has nothing for the {width:g}° between its azimuths {start:g}° and {end:g}°. "
                "A straight line closes the gap."
            )
            end_deg = first_deg if end_deg > last_deg else end_deg
            found.append(words.format(width=width_deg, start=start_deg, end=end_deg))
        if not in_order([azimuth for azimuth, _ in self.points_deg]):
            found.append(tr("The azimuths are out of order, and were sorted. Check them for a slip."))
        return found


def in_order(azimuths_deg: list[float]) -> bool:
    """Whether they go round one way, from any start."""
    steps = [after - before for before, after in pairwise(azimuths_deg + azimuths_deg[:1])]
    return min(sum(step < 0 for step in steps), sum(step > 0 for step in steps)) <= 1
