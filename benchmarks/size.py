"""Large sites beside the Seoul example: the site's report, opening in the window, and moving a model.

Each report and each window is a process of its own, so the times include starting it and the memory is its peak.
"""

import datetime as dt
import os
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

from timing import seconds
from towns import district, hills, town

from sunchart import Block, Mesh, Project, Surface, load_example, save_project, study_day
from sunchart.core import cache
from sunchart.core.site.levels import with_ground

SEOUL = load_example()
WINDOW = Surface(name="At the crossing", position_m=(0, 0, 1.5), azimuth_deg=180, tilt_deg=90)
OPEN_PLAN = """
import sys
from pathlib import Path
from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QApplication
from driving import until_drawn
from sunchart.gui.app import open_window
application, path = QApplication([]), Path(sys.argv[1])
window = open_window(path, QSettings(str(path.with_suffix(".ini")), QSettings.Format.IniFormat))
assert window.document.path == path
if not window.results.is_current:
    until_drawn(window, lambda: None)
until_drawn(window, lambda: window.results.open_view("plan"))
window.close()
"""


def site_with(*obstacles: Block | Mesh) -> Project:
    return SEOUL.edited(surfaces=[WINDOW], obstacles=obstacles)


def cost(*arguments: object) -> tuple[float, float]:
    """The seconds and the megabytes of one Python process."""
    start, settings = time.perf_counter(), os.environ | {"QT_QPA_PLATFORM": "offscreen"}
    command = [sys.executable, *map(str, arguments)]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=settings, cwd=Path(__file__).parent)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def write_sites(folder: Path) -> None:
    sites = {
        "Seoul example": lambda: SEOUL,
        "3,000 buildings": lambda: site_with(*town(3000)),
        "100,000 triangles": lambda: site_with(district(100_000)),
        "3,000 buildings on terrain": lambda: with_ground(site_with(*town(3000)), hills()),
        "a million triangles on terrain": lambda: site_with(district(1_000_000)).edited(ground=hills()),
    }
    for number, (name, make) in enumerate(sites.items()):
        save_project(make(), folder / f"{number} {name}.sunchart")


def compare_reports(folder: Path) -> None:
    paths = sorted(folder.glob("*.sunchart"))
    report = partial(cost, "-m", "sunchart", "report", "--only", "site", "--out", folder / "out")
    report(paths[0])  # the kernel is compiled once, after installing
    for path in paths:
        peer_s, (time_s, peak_mb) = report(paths[0])[0], report(path)
        open_s, open_mb = cost("-c", OPEN_PLAN, path)
        print(
            f"{path.stem[2:]:31} report {time_s:5.1f} s {time_s / peer_s:5.2f}× {peak_mb:5.0f} MB;"
            f" window {open_s:5.1f} s {open_mb:5.0f} MB"
        )


def compare_moves(triangle_count: int) -> None:
    model, date = district(triangle_count), dt.date(2026, 12, 22)
    study_day(SEOUL, date)
    cache.clear()
    first_s = seconds(lambda: study_day(site_with(model), date))
    moved_s = seconds(lambda: study_day(site_with(model.edited(position_m=(1, 2, 0), rotation_deg=3)), date))
    print(f"{triangle_count:9,} triangles: a day {first_s:.2f} s, moved {moved_s:.3f} s, {moved_s / first_s:.3f}×")


if __name__ == "__main__":
    if len(sys.argv) > 1:
        write_sites(Path(sys.argv[1]))
    else:
        with tempfile.TemporaryDirectory() as temporary:
            cost(__file__, temporary)  # a child's peak memory starts from its parent's
            compare_reports(Path(temporary))
        for count in (1_000_000, 5_000_000):
            compare_moves(count)
