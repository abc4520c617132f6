import datetime as dt
import re
from pathlib import Path

import numpy as np
import pytest

import sunchart
from sunchart.core import cache
from sunchart.core.geometry.scene import scene_of
from sunchart.core.sun.day import solar_day
from tests.builders import SEOUL, box, project, surface


def test_clearing_forgets_everything():
    subject, date = project(box(-9, -30, 9, -15, 20)), dt.date(2026, 12, 22)
    first = scene_of(subject).geometry, solar_day(SEOUL, date)
    assert (scene_of(subject).geometry, solar_day(SEOUL, date)) == first
    assert cache.held_bytes() > 500_000
    cache.clear()
    assert cache.held_bytes() == 0
    assert scene_of(subject).geometry is not first[0]
    assert solar_day(SEOUL, date) is not first[1]


def test_no_module_keeps_a_cache_of_its_own():
    own = re.compile(r"^(@(lru_)?cache\b|\w+ = lru_cache|_\w+(: [^=]+)? = (deque\(|\{\}|\[\]))", re.MULTILINE)
    sources = Path(sunchart.__file__).parent.rglob("*.py")
    assert [path.name for path in sources if own.search(path.read_text(encoding="utf-8"))] == [
        "mesher.py"
    ]  # whose list holds an idle process, and no result


def test_the_budget_drops_what_was_used_longest_ago(monkeypatch):
    cache.clear()
    monkeypatch.setattr(cache, "BUDGET_BYTES", 3_500_000)
    made = []

    @cache.cached(100)
    def megabyte(name):
        made.append(name)
        return {"values": np.zeros(125_000)}

    for name in "abcadab":
        megabyte(name)
    assert "".join(made) == "abcdb"
    assert 3_000_000 < cache.held_bytes() < 3_500_000


def test_results_cannot_be_written_to():
    floors = sunchart.study_year(project(surfaces=[surface(floors=2, floor_height_m=3)])).surfaces
    seconds = solar_day(SEOUL, dt.date(2026, 12, 22)).seconds
    for shared in (floors[0].monthly_open_kwh_m2, floors[1].monthly_shaded_kwh_m2, seconds):
        with pytest.raises(ValueError, match="read-only"):
            shared[0] = 0
