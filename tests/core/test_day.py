import datetime as dt
import json
from pathlib import Path

import numpy as np
import pvlib
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunchart import Climate, InputError, load_project, study_day
from sunchart.core.studies.outlook import Outlook
from tests.builders import SEOUL_GHI, box, project, scattered_boxes, site, surface

SOLSTICE = dt.date(2025, 12, 22)
MONTHLY = Climate(monthly_ghi=SEOUL_GHI, monthly_ghi_unit="kWh/m2/day")


def only_floor(*obstacles, date=SOLSTICE, **more):
    (floor,) = study_day(project(*obstacles, **more), date).surfaces
    return floor


@pytest.mark.parametrize("path", sorted(Path(__file__).with_name("reference").glob("*.sunchart")), ids=lambda p: p.stem)
def test_shadow_edges_match_an_independent_ephemeris_and_ray_tracer(path):
    for wanted in json.loads(path.with_suffix(".json").read_text())["days"]:
        study = study_day(load_project(path), dt.date.fromisoformat(wanted["date"]))
        for floor, reference in zip(study.surfaces, wanted["surfaces"], strict=True):
            edges = [dt.datetime.fromisoformat(edge).timestamp() for spell in reference["sunlit"] for edge in spell]
            assert [edge.timestamp() for spell in floor.sunlit for edge in spell] == pytest.approx(edges, abs=5, rel=0)
            assert floor.self_shade_min == pytest.approx(reference["self_shade_min"], abs=0.3)


def test_a_wire_whose_shadow_lasts_seconds_is_found():
    floor = only_floor(box(-0.01, -40.02, 0.01, -40, 100))
    (_, shade_from), (shade_to, _) = floor.sunlit
    assert 5 <= (shade_to - shade_from).total_seconds() <= 9  # 0.029° at about 0.26° a minute


@given(st.integers(0, 10_000))
def test_states_fill_the_day_and_an_obstacle_never_adds_sun_or_energy(seed):
    rng = np.random.default_rng(seed)
    place = site(rng.uniform(-85, 85), rng.uniform(-180, 180))
    date = dt.date(2025, 1, 1) + dt.timedelta(int(rng.integers(365)))
    common = {"at": place, "surfaces": [surface(rng.uniform(0, 360), rng.uniform(0, 180))], "climate": Climate()}
    boxes = scattered_boxes(rng, 6, reach=25)
    study = study_day(project(*boxes, **common), date)
    (more,), fewer = study.surfaces, only_floor(*boxes[1:], date=date, **common)
    assert more.sunlit_min + more.self_shade_min + more.obstacle_shade_min == pytest.approx(study.possible_sun_min)
    assert more.sunlit_min <= fewer.sunlit_min + 1e-9
    assert 0 <= more.shaded_kwh_m2 <= fewer.shaded_kwh_m2 + 1e-12 <= fewer.open_kwh_m2 + 2e-12


@pytest.mark.parametrize(
    ("latitude", "horizontal", "tilted"),
    [
        (37.55, 1276, [1558, 1859, 1892, 1643]),
        (35.10, 1797, [2256, 2767, 2832, 2440]),
        (33.5, 1117, [1253, 1349, 1322, 1079]),
    ],
)
def test_tilted_table_of_shin_2002(latitude, horizontal, tilted):
    climate = Climate(monthly_ghi=[horizontal] * 12, monthly_ghi_unit="kcal/m2/day")
    planes = [surface(tilt=tilt) for tilt in (15, 45, 60, 90)]
    study = study_day(
        project(at=site(latitude, 127, "Asia/Seoul"), surfaces=planes, climate=climate), dt.date(2000, 12, 10)
    )
    assert [floor.open_kwh_m2 * 859.845 for floor in study.surfaces] == pytest.approx(tilted, rel=0.04)
    assert bool(study.notes) == (horizontal == 1117)  # Jeju's clearness is below Erbs's range


def test_a_level_plane_gets_the_months_total():
    level = {"surfaces": [surface(tilt=0)], "climate": MONTHLY}
    days = [only_floor(date=dt.date(2025, 2, day), **level).open_kwh_m2 for day in range(1, 29)]
    assert np.mean(days) == pytest.approx(SEOUL_GHI[1], rel=1e-9)


def test_a_days_own_total_replaces_the_climate_on_that_day_only():
    level = {"surfaces": [surface(tilt=0)], "climate": MONTHLY.with_day_total(SOLSTICE, 1.75)}
    assert only_floor(**level).open_kwh_m2 == pytest.approx(1.75)
    assert only_floor(date=dt.date(2025, 12, 21), **level).open_kwh_m2 == pytest.approx(2.23, abs=0.01)


def test_the_plane_matches_pvlib():
    study = study_day(project(surfaces=[surface(230, 55)], climate=MONTHLY), SOLSTICE)
    light = study.light
    ghi = light.beam_horizontal_w_m2 + light.dhi_w_m2
    sun = 90 - light.elevation_deg, light.sun.azimuth_deg
    wanted = pvlib.irradiance.get_total_irradiance(55, 230, *sun, light.dni_w_m2, ghi, light.dhi_w_m2, albedo=0.2)
    assert study.surfaces[0].open_kwh_m2 == pytest.approx(wanted["poa_global"].sum() / 60_000)


def test_an_endless_wall_hides_the_closed_form_share_of_sky():
    wall = box(-90_000, -11, 90_000, -10, 11.5)  # 45° above the point
    assert only_floor(wall, climate=MONTHLY).irradiation.sky_hidden_share == pytest.approx(0.5**0.5, abs=0.002)
    kept = only_floor(wall, climate=MONTHLY.edited(obstacles_hide_sky=False)).irradiation
    assert kept.kwh_m2(kept.shaded.sky_w_m2) == kept.kwh_m2(kept.open.sky_w_m2) > 0
    assert kept.kwh_m2(kept.shaded.beam_w_m2) == 0


def test_an_open_north_wall_loses_nothing():
    floor = only_floor(surfaces=[surface(azimuth=0)], climate=MONTHLY)
    assert floor.sunlit_min == 0
    assert floor.shaded_kwh_m2 == floor.open_kwh_m2 > 0


def test_a_shadow_of_seconds_takes_seconds_of_beam():
    floor = only_floor(box(-0.03, -40.02, 0.03, -40, 100), climate=MONTHLY)
    energy = floor.irradiation
    lost_kwh_m2 = energy.kwh_m2(energy.open.beam_w_m2 - energy.shaded.beam_w_m2)
    assert lost_kwh_m2 == pytest.approx(energy.open.beam_w_m2.max() * floor.obstacle_shade_min / 60_000, rel=1e-3)


@pytest.mark.parametrize("basis", ["clock", "solar"])
def test_the_hours_add_up_to_the_day(basis):
    study = study_day(project(box(5, -20, 15, -10, 20), climate=MONTHLY), SOLSTICE)
    hours = study.surfaces[0].irradiation.by_hour(study.sun.clock(basis))
    assert hours.received_kwh_m2.sum() == pytest.approx(study.surfaces[0].shaded_kwh_m2)


def test_a_wrong_unit_is_refused_by_name():
    in_megajoules = MONTHLY.edited(monthly_ghi=[3.6 * value for value in SEOUL_GHI])
    with pytest.raises(InputError, match=r"monthly_ghi: December has 8.172 kWh/m2/day.*unit"):
        only_floor(climate=in_megajoules)


def test_twilight_months_are_not_taken_for_a_wrong_unit():
    arctic = MONTHLY.edited(monthly_ghi=[0.08, 0.5, 1.6, 3.3, 4.4, 4.8, 4.3, 3.0, 1.6, 0.6, 0.1, 0.01])
    common = {"at": site(69.65, 18.96, "Europe/Oslo"), "climate": arctic}
    assert only_floor(**common).open_kwh_m2 == 0
    assert 0 < only_floor(date=dt.date(2025, 1, 28), **common).open_kwh_m2 < 1
    assert 2 < only_floor(date=dt.date(2025, 6, 21), **common).open_kwh_m2 < 5


def test_the_outlook_names_what_shades():
    study = study_day(project(box(-3, -20, 3, -10, 30, name="tower"), box(-3, 9, 3, 12, 30)), SOLSTICE)
    outlook = Outlook(study, study.surfaces[0])
    ((silhouette, minutes),) = next(iter(outlook.shade_casters.values())).items()
    assert (silhouette.name, minutes) == ("tower", pytest.approx(study.surfaces[0].obstacle_shade_min))
    assert outlook.names_towards(180, 30) == ["tower"]


def test_an_overhang_shades_the_closed_form_share_of_a_window():
    window = surface(at=(0, 0, 2), size_m=(1, 2))
    study = study_day(project(box(-900, -1, 900, 0, 3.1, base=3), surfaces=[window]), dt.date(2025, 3, 20))
    noon_deg = study.sun.directions.elevation_deg.max()
    assert study.surfaces[0].lit_share[720] == pytest.approx(1 - np.tan(np.radians(noon_deg)) / 2, abs=1 / 55)
    assert study.surfaces[0].sunlit_min < 60 < study.surfaces[0].area_sunlit_min
