"""A year for an array among 2,000 buildings, with its mismatch, beside PVMismatch on some of the same hours.

PVMismatch is given the light of each cell, so its time leaves out all the geometry.
"""

import resource
from itertools import count
from pathlib import Path
from statistics import median

import numpy as np
import pvlib
from pvmismatch import pvconstants, pvmodule, pvstring, pvsystem
from timing import seconds
from towns import town

from sunchart import Block, Climate, ModuleArray, Project, Site, Surface, SystemYear, Tree, study_system
from sunchart.core.geometry.directions import Directions
from sunchart.core.geometry.visibility import Visibility
from sunchart.core.pv.layout import layout_of
from sunchart.core.pv.panels import scene_with_panels
from sunchart.core.site.attaching import attached

SITE = Site(latitude_deg=36.1, longitude_deg=-79.95, timezone="America/New_York")
CLIMATE = Climate(weather_file=str(Path(pvlib.__file__).parent / "data" / "723170TYA.CSV"))
MODULE = {"module_size_m": (1.0, 1.7), "module_wp": 330.0}
HOURS_TRIED = 12
_edits = count(1)


def box(name: str, x_m: float, y_m: float, width_m: float, depth_m: float, **more: object) -> Block:
    corners_m = np.array([(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)]) * (width_m, depth_m) + (x_m, y_m)
    return Block(name=name, footprint_m=corners_m.tolist(), **more)


def house(half_cut: bool) -> Project:
    array = ModuleArray(columns=10, rows=3, longest_string=15, half_cut=half_cut, **MODULE)
    roof = Surface(name="Roof", position_m=(0, -2.5, 7.36), azimuth_deg=180, tilt_deg=26.565, array=array)
    near = [
        box("House", 0, 0, 12, 10, top_m=6, roof="gable", roof_rise_m=2.5),
        box("Chimney", 5.6, -3, 0.6, 0.6, top_m=9),
        *(
            Tree(name="Tree", position_m=(x_m, -12, 0), height_m=13, crown_diameter_m=7, months_in_leaf=range(4, 11))
            for x_m in (-7, 8)
        ),
    ]
    return Project(site=SITE, climate=CLIMATE, surfaces=[roof], obstacles=[*near, *town(2000)])


def warehouse(half_cut: bool) -> Project:
    array = ModuleArray(
        columns=100,
        rows=1,
        racks=30,
        rack_pitch_m=2.6,
        longest_string=20,
        parallel_strings=2,
        half_cut=half_cut,
        **MODULE,
    )
    racks = Surface(name="Racks", position_m=(0, -38, 10.5), azimuth_deg=180, tilt_deg=20, array=array)
    around = [each for each in town(2030) if np.abs(each.footprint_m).max(axis=1).min() > 62][:2000]
    return Project(
        site=SITE, climate=CLIMATE, surfaces=[racks], obstacles=[box("Hall", 0, 0, 108, 84, top_m=10), *around]
    )


def after_an_edit(project: Project) -> SystemYear:
    x, y, z = project.surfaces[0].position_m
    moved = project.surfaces[0].edited(position_m=(x + 0.001 * next(_edits), y, z))
    system = study_system(project.with_parts(surfaces=[moved]))
    assert system.ac_kwh > 0
    return system


def peer_s_per_hour(system: SystemYear) -> float:
    """The mean over a few hours with the sun in front of the modules, spread through the year."""
    floor, constants = system.arrays[0].floor, pvconstants.PVconstants()
    steps = np.flatnonzero(floor.plane.open.beam_w_m2 > 50)
    steps = steps[np.linspace(0, len(steps) - 1, HOURS_TRIED + 2).astype(int)[1:-1]]
    suns, layout = floor.light.shadow_directions, layout_of(floor.surface)
    view = Visibility(scene_with_panels(floor.project), Directions(suns.azimuth_deg[steps], suns.elevation_deg[steps]))
    cells = pvmodule.standard_cellpos_pat(10, [2, 2, 2])
    shares = np.zeros((60, 2))
    for column, in_column in enumerate(each for group in cells for each in group):
        for row, cell in enumerate(in_column):
            shares[cell["idx"]] = (column + 0.5) / 6 - 0.5, (row + 0.5) / 10 - 0.5
    points_m = layout.centres_m(layout.numbers)[:, None] + layout.offsets_m(shares)
    hidden = np.array([[view.hidden(point_m) for point_m in module_m] for module_m in points_m])
    module = pvmodule.PVmodule(cell_pos=cells, pvconst=constants)
    string = pvstring.PVstring(numberMods=15, pvmods=module, pvconst=constants)
    peer = pvsystem.PVsystem(numberStrs=2, pvstrs=string, pvconst=constants)

    def one_hour(hour: int) -> None:
        parts = floor.plane.open
        light = (parts.total_w_m2[steps[hour]] - hidden[..., hour] * parts.beam_w_m2[steps[hour]]) / 1000
        peer.setSuns({s: {m: light[15 * s + m] for m in range(15)} for s in range(2)})

    return seconds(lambda: list(map(one_hour, range(HOURS_TRIED)))) / HOURS_TRIED


def main() -> None:
    for half_cut in (False, True):
        project, cells = attached(house(half_cut)), "half-cut" if half_cut else "full"
        system = after_an_edit(project)
        ours_s = median(seconds(lambda project=project: after_an_edit(project)) for _ in range(5))
        print(f"30 modules, {cells} cells: {ours_s:.2f} s; shade takes {100 * system.lost_kwh / system.open_kwh:.1f} %")
        if not half_cut:
            hours = (system.hours(system.arrays[0].floor.plane.open.beam_w_m2).kwh > 0).sum()
            peer_s = hours * peer_s_per_hour(system)
            print(
                f"  PVMismatch, from {HOURS_TRIED} of {hours} hours with a beam: {peer_s:.0f} s, {peer_s / ours_s:.0f}×"
            )
    for half_cut in (False, True):
        took_s = seconds(lambda half_cut=half_cut: after_an_edit(attached(warehouse(half_cut))))
        peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1000
        print(f"3,000 modules, {'half-cut' if half_cut else 'full'} cells: {took_s:.1f} s; peak {peak_mb:.0f} MB")


if __name__ == "__main__":
    main()
