import datetime as dt
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sunchart import Climate, Horizon, PvSystem, Tree, losses_of, study_day, study_year, yield_of
from sunchart.core.geometry.horizon_sketch import redrawn_horizon
from sunchart.core.geometry.scene import scene_of
from sunchart.core.project import Floor
from sunchart.core.radiation.weather import Weather
from sunchart.core.studies.pv_yield import horizon_loss_pct, horizon_lost_min_per_day, plane_of
from sunchart.core.studies.sun_calendar import SunCalendar
from sunchart.core.studies.sunlight import State
from sunchart.core.studies.year import study_year_floors
from sunchart.files.weather import weather_of
from tests.builders import SEOUL_GHI, box, project, scattered_boxes, site, surface
from tests.core.rays import hits_boxes

TMY3 = Path(pvlib.__file__).parent / "data" / "723170TYA.CSV"
GREENSBORO = site(36.1, -79.95, "America/New_York")
WEATHER = Climate(weather_file=str(TMY3))
MONTHLY = Climate(monthly_ghi=SEOUL_GHI, monthly_ghi_unit="kWh/m2/day")
KIM = {"at": site(38, 127, "Asia/Seoul"), "surfaces": [surface(tilt=30)], "climate": Climate(clear_sky="meinel")}


def year(*obstacles, **more):
    return study_year(project(*obstacles, **more)).surfaces[0]


def year_of(weather, plane=None):
    subject = project(at=GREENSBORO, surfaces=[plane or surface(tilt=0)], climate=WEATHER)
    return study_year_floors(subject, weather, subject.floors).surfaces[0]


def tree(name="tree", **more):
    return Tree(**{"name": name, "position_m": (0, -8, 0), "height_m": 12, "crown_diameter_m": 9} | more)


@pytest.fixture(scope="module")
def hourly():
    data, _ = pvlib.iotools.read_tmy3(TMY3)
    data.index -= pd.Timedelta("30min")
    return data.join(pvlib.solarposition.get_solarposition(data.index, 36.1, -79.95))


@pytest.fixture(scope="module")
def weather():
    return weather_of(project(at=GREENSBORO, climate=WEATHER))


def pvlib_plane(hourly, tilt, azimuth, model):
    sun, light = (hourly.apparent_zenith, hourly.azimuth), (hourly.dni, hourly.ghi, hourly.dhi)
    extra = pvlib.irradiance.get_extra_radiation(hourly.index)
    return pvlib.irradiance.get_total_irradiance(tilt, azimuth, *sun, *light, extra, albedo=0.2, model=model)


@pytest.mark.parametrize("model", ["isotropic", "hay-davies", "perez"])
@pytest.mark.parametrize(("azimuth", "tilt"), [(180, 0), (110, 30), (200, 90)])
def test_open_planes_are_within_one_percent_of_pvlib(hourly, model, azimuth, tilt):
    ours = year(at=GREENSBORO, surfaces=[surface(azimuth, tilt)], climate=WEATHER.edited(sky_model=model))
    wanted = pvlib_plane(hourly, tilt, azimuth, model.replace("-", "")).poa_global.sum() / 1000
    assert ours.open_kwh_m2 == pytest.approx(wanted, rel=0.01)
    assert ours.solar_access_pct == 100


def test_solar_access_matches_a_ray_tracer(hourly):
    boxes, point = [box(5, -25, 25, -12, 18), box(-30, -30, -18, -10, 40)], (0, 0, 1.5)
    times = hourly.index.repeat(6) + pd.to_timedelta(np.tile(np.arange(-25, 30, 10), len(hourly)), "min")
    sun = pvlib.solarposition.get_solarposition(times, 36.1, -79.95)
    zenith, azimuth = np.radians(sun.apparent_zenith.to_numpy()), np.radians(sun.azimuth.to_numpy())
    rays = np.c_[np.sin(zenith) * np.sin(azimuth), np.sin(zenith) * np.cos(azimuth), np.cos(zenith)]
    beam = hourly.dni.to_numpy().repeat(6) / 6 * np.maximum(-rays[:, 1], 0) * (rays[:, 2] > 0)
    sky = np.abs(np.random.default_rng(0).normal(size=(200_000, 3))) * np.tile([(1, -1, 1), (-1, -1, 1)], (100_000, 1))
    visible = np.average(~hits_boxes(boxes, point, sky), weights=-sky[:, 1] / np.linalg.norm(sky, axis=1))
    diffuse = hourly.dhi.sum() / 2
    wanted = 100 * (beam[~hits_boxes(boxes, point, rays)].sum() + diffuse * visible) / (beam.sum() + diffuse)
    ours = year(*boxes, at=GREENSBORO, climate=WEATHER.edited(sky_model="isotropic", albedo=0))
    assert ours.solar_access_pct == pytest.approx(wanted, abs=0.5)


def test_the_terrain_table_of_kim_2008():
    curve = horizon_loss_pct(year(**KIM), "fixed")
    for elevation, loss_pct in {5: 0.18, 10: 1.19, 15: 3.54, 20: 7.73}.items():
        shaded = year(horizon=Horizon(points_deg=[(0, elevation)]), **KIM)
        assert 100 - shaded.solar_access_pct == pytest.approx(loss_pct, abs=0.15)
        assert curve[elevation] == pytest.approx(100 - shaded.solar_access_pct)
    assert horizon_lost_min_per_day(year(**KIM))[10] == pytest.approx(110, abs=2)


def test_the_money_of_kim_2008():
    pv = PvSystem(capacity_kwp=1000, model="capacity-factor", tariff_per_kwh=536.04)
    result = yield_of(year(horizon=Horizon(points_deg=[(0, 10)]), pv=pv, **KIM))
    assert result.open_kwh == pytest.approx(1_314_000)
    assert result.money_lost / result.lost_pct * 1.19 == pytest.approx(168e6, abs=0.5e6)  # at the paper's own loss


def test_pvwatts_matches_pvlibs_hourly_chain(hourly):
    plane = pvlib_plane(hourly, 30, 180, "perez").fillna(0)
    cell = pvlib.temperature.noct_sam(plane.poa_global, hourly.temp_air, hourly.wind_speed, 45, 0.19)
    glass = pvlib.iam.physical(pvlib.irradiance.aoi(30, 180, hourly.apparent_zenith, hourly.azimuth))
    diffuse = pvlib.iam.marion_diffuse("physical", 30)
    absorbed = (
        plane.poa_direct * glass + plane.poa_sky_diffuse * diffuse["sky"] + plane.poa_ground_diffuse * diffuse["ground"]
    )
    dc = pvlib.pvsystem.pvwatts_dc(absorbed, cell, 1000, -0.0037) * 0.86 / 0.97
    wanted = pvlib.inverter.pvwatts(dc, 1000 / 1.2 / 0.96).sum() / 1000
    assert yield_of(year(at=GREENSBORO, surfaces=[surface(tilt=30)], climate=WEATHER)).open_kwh == pytest.approx(
        wanted, rel=0.01
    )


def test_trackers_match_pvlib(hourly):
    floor = year(at=GREENSBORO, climate=WEATHER)
    turned = pvlib.tracking.singleaxis(hourly.apparent_zenith, hourly.azimuth, max_angle=60, backtrack=False)
    for mount, tilt, azimuth in [
        ("one-axis", turned.surface_tilt, turned.surface_azimuth),
        ("two-axis", hourly.apparent_zenith.clip(0, 90), hourly.azimuth),
    ]:
        wanted = pvlib_plane(hourly, tilt, azimuth, "perez").poa_global.sum() / 1000
        assert floor.light.kwh(plane_of(floor, mount).open.total_w_m2) == pytest.approx(wanted, rel=0.01)


def test_ghi_alone_is_split_and_keeps_its_sum(hourly, weather):
    alone = replace(weather, dni_w_m2=None, dhi_w_m2=None)
    assert year_of(alone).light.ghi_kwh_m2 == pytest.approx(hourly.ghi.sum() / 1000, rel=1e-4)
    split = hourly.assign(**pvlib.irradiance.erbs(hourly.ghi, hourly.zenith, hourly.index)[["dni", "dhi"]])
    wanted = pvlib_plane(split, 35, 180, "perez").poa_global.sum() / 1000
    assert year_of(alone, surface(tilt=35)).open_kwh_m2 == pytest.approx(wanted, rel=0.01)


def test_a_little_beam_at_sunrise_is_not_thousands_of_watts_on_a_wall():
    start_s = dt.datetime.fromisoformat("2025-03-20T06:20-05:00").timestamp() + 60.0 * np.arange(15)
    dawn = Weather("dawn", start_s, 60, np.full(15, 12.0), None, np.full(15, 2.0))
    assert year_of(dawn, surface(azimuth=90)).plane.open.total_w_m2.max() < 50


def test_two_years_are_averaged_and_part_of_one_is_not_scaled_up(weather):
    whole = year_of(weather).open_kwh_m2
    twice = {
        name: np.r_[getattr(weather, name), getattr(weather, name) / 2] for name in ("ghi_w_m2", "dni_w_m2", "dhi_w_m2")
    }
    two_years = Weather("two", np.r_[weather.start_s, weather.start_s + 1461 * 86400], 3600, **twice)
    assert year_of(two_years).open_kwh_m2 == pytest.approx(0.75 * whole, rel=0.002)
    january = year_of(Weather("part", weather.start_s[:744], 3600, *(values[:744] for values in twice.values())))
    assert january.open_kwh_m2 == pytest.approx(year_of(weather).monthly_open_kwh_m2[0])
    assert (january.light.covered_days, yield_of(january).whole_year) == (31, False)
    assert january.solar_access_pct_in([6]) is None


def test_a_day_takes_the_files_rows_for_that_day(hourly):
    level = project(at=GREENSBORO, surfaces=[surface(tilt=0)], climate=WEATHER)
    wanted = hourly.ghi[(hourly.index.month == 7) & (hourly.index.day == 9)].sum() / 1000
    assert study_day(level, dt.date(2031, 7, 9)).surfaces[0].open_kwh_m2 == pytest.approx(wanted, rel=0.01)
    assert study_day(level, dt.date(2028, 2, 29)).surfaces[0].open_kwh_m2 > 0


def test_a_tree_passes_its_transmittance_in_each_month():
    inside = {"surfaces": [surface(tilt=0, at=(0, -8, 7))], "climate": MONTHLY}
    floor = year(tree(transmittance_in_leaf=0.1, transmittance_bare=0.6, months_in_leaf=[5, 6]), **inside)
    assert [floor.solar_access_pct_in([month]) for month in (4, 5, 6, 7)] == pytest.approx([60, 10, 10, 60])
    assert year(tree(), tree(), **inside).solar_access_pct == pytest.approx(4)


def test_a_round_crown_hides_a_spheres_share_of_the_sky():
    ball = tree(
        position_m=(0, 0, 0),
        height_m=13,
        crown_base_m=7,
        crown_diameter_m=6,
        trunk_diameter_m=0,
        transmittance_in_leaf=0,
    )
    assert year(ball, surfaces=[surface(tilt=0, at=(0, 0, 0))], climate=MONTHLY).sky_hidden_pct == pytest.approx(
        9, abs=0.2
    )


@settings(max_examples=8)
@given(st.integers(0, 10_000))
def test_losses_add_up_and_removal_gives_back_what_is_promised(seed):
    rng = np.random.default_rng(seed)
    obstacles = [
        *scattered_boxes(rng, 5, reach=25),
        tree("oak", months_in_leaf=[5, 6, 7]),
        tree("fir", position_m=(2, -14, 0)),
    ]
    common = {"at": GREENSBORO, "climate": WEATHER, "surfaces": [surface(rng.uniform(90, 270), rng.uniform(0, 90))]}
    terrain = Horizon(points_deg=[(90, 12), (270, 4)])
    floor = year(*obstacles, horizon=terrain, **common)
    losses = losses_of(floor)
    assert sum(loss.share_kwh_m2 for loss in losses) == pytest.approx(floor.open_kwh_m2 - floor.shaded_kwh_m2)
    for loss in losses:
        others = [obstacle for obstacle in obstacles if obstacle.name != loss.name]
        without = year(*others, horizon=None if loss.is_terrain else terrain, **common)
        assert without.shaded_kwh_m2 - floor.shaded_kwh_m2 == pytest.approx(loss.given_back_kwh_m2, abs=1e-6)


def test_the_orientation_picture_includes_shade_and_agrees_with_the_full_sum():
    east_wall = box(4, -40, 8, 40, 14)
    energy = year(east_wall, tree(), at=GREENSBORO, climate=WEATHER).orientation_map()
    best = energy.best()
    assert 200 < best.azimuth_deg < 280
    for azimuth, tilt in [(best.azimuth_deg, best.tilt_deg), (90, 80), (0, 45), (230, 10)]:
        full = year(east_wall, tree(), at=GREENSBORO, climate=WEATHER, surfaces=[surface(azimuth, tilt)]).shaded_kwh_m2
        assert energy.estimate(azimuth, tilt) == pytest.approx(full, abs=0.003 * best.kwh_m2)
        assert full <= best.kwh_m2 + 1e-9


def test_tof_is_100_for_the_best_open_plane():
    best = year(climate=MONTHLY).best_open
    floor = year(box(5, -20, 15, -10, 20), surfaces=[surface(best.azimuth_deg, best.tilt_deg)], climate=MONTHLY)
    assert (best.azimuth_deg, floor.tof_pct) == (pytest.approx(180, abs=1), pytest.approx(100))
    assert floor.tsrf_pct == pytest.approx(floor.solar_access_pct)


def test_the_calendar_agrees_with_the_day_and_its_hours_are_standard_time():
    subject = project(box(5, -30, 40, -2, 60), at=GREENSBORO)
    calendar = SunCalendar(subject, Floor(0, 1))
    (day,) = study_day(subject, dt.date(2025, 8, 20)).surfaces
    assert 60 * calendar.hours_in(State.SUNLIT)[231] == pytest.approx(day.sunlit_min, abs=1)
    edge = day.sunlit[-1][0].astimezone(dt.timezone(dt.timedelta(hours=-5)))
    loss_pct = calendar.hourly_beam_loss_pct()[231 * 24 + edge.hour - 1 :][:3]
    assert loss_pct == pytest.approx([100, 100 * edge.minute / 60, 0], abs=6)
    assert calendar.states("clock")[231, edge.hour * 60 + edge.minute + np.array([-2, 2])].tolist() == [1, 0]


def test_a_stroke_replaces_only_the_horizon_that_it_passes_over():
    scene = scene_of(project(horizon=Horizon(points_deg=[(0, 4), (180, 4)])))
    drawn = scene_of(project(horizon=redrawn_horizon(scene, np.array([350.0, 10]), np.array([10.0, 20]))))
    assert drawn.horizon_elevation_deg(np.array([0, 345, 15, 180])) == pytest.approx([15, 4, 4, 4])


def test_half_a_collector_under_a_cover_has_half_the_access():
    floor = year(box(0, -5, 5, 5, 1.6, base=1.52), surfaces=[surface(tilt=0, size_m=(4, 2))], climate=MONTHLY)
    assert floor.area_solar_access_pct == pytest.approx(50, abs=2)


def test_light_that_runs_past_sunset_is_not_taken_for_glare(hourly, weather):
    # Some real files are stamped half an hour late, which leaves an hour's light to a few lit minutes.
    late = hourly.drop(columns=["apparent_zenith", "azimuth"]).shift(freq="30min")
    sun = pvlib.solarposition.get_solarposition(late.index, 36.1, -79.95)
    late = late.assign(apparent_zenith=sun.apparent_zenith, azimuth=sun.azimuth)
    ours = year_of(replace(weather, start_s=weather.start_s + 1800), surface(azimuth=270))
    assert ours.open_kwh_m2 == pytest.approx(pvlib_plane(late, 90, 270, "perez").poa_global.sum() / 1000, rel=0.01)
