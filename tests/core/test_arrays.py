"""Arrays of modules through a year."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
import pytest

from sunchart import (
    Block,
    Climate,
    Horizon,
    InputError,
    ModuleArray,
    ModuleString,
    Project,
    PvSystem,
    Site,
    Surface,
    Tree,
    losses_of,
    problems_of,
    study_system,
    study_year,
    yield_of,
)
from sunchart.core.editing.arrays import new_fill, with_rack_pitch
from sunchart.core.editing.following import with_obstacle
from sunchart.core.project import Floor
from sunchart.core.pv.filling_room import roof_bed
from sunchart.core.pv.layout import layout_of
from sunchart.core.pv.mounts import can_be_turned, support_of
from sunchart.core.pv.spacing import spacing_curve
from sunchart.core.pv.wiring import trackers_of
from sunchart.core.site.attaching import attached
from sunchart.core.site.shapes import shape_of
from sunchart.core.studies.pv_yield import mounts_offered
from sunchart.core.studies.sun_calendar import SunCalendar
from sunchart.files.writing.sam import inputs_bytes

TMY3 = Path(pvlib.__file__).parent / "data" / "723170TYA.CSV"
SITE = Site(latitude_deg=36.1, longitude_deg=-79.95, timezone="America/New_York")
CLIMATE = Climate(weather_file=str(TMY3))
PLAIN_SKY = CLIMATE.edited(albedo=0, sky_model="isotropic")


def box(west_m, south_m, east_m, north_m, name="Box", **fields):
    return Block(
        name=name, footprint_m=[(west_m, south_m), (east_m, south_m), (east_m, north_m), (west_m, north_m)], **fields
    )


def array(**fields):
    return ModuleArray.checked(
        **{"columns": 6, "rows": 1, "module_size_m": (1, 1.7), "module_wp": 330, "gap_m": 0} | fields
    )


def surface(at_m=(0, 0, 1), azimuth_deg=180, tilt_deg=25, name="Array", **fields):
    return Surface(name=name, position_m=at_m, azimuth_deg=azimuth_deg, tilt_deg=tilt_deg, array=array(**fields))


def project(*things, climate=CLIMATE, **pv):
    surfaces = [each for each in things if isinstance(each, Surface)]
    obstacles = [each for each in things if not isinstance(each, Surface)]
    return Project(site=SITE, climate=climate, pv=PvSystem(**pv), surfaces=surfaces, obstacles=obstacles)


def texts(site):
    return " ".join(problem.text for problem in problems_of(site))


CHIMNEY = box(3.05, -2.5, 3.95, -1.7, "Chimney", top_m=8.6)
HOUSE = box(-7, -5, 7, 5, "House", top_m=5.5, roof="gable", roof_rise_m=2.5)
RACKS = {"racks": 3, "rack_pitch_m": 2.5}


def beside_chimney(**fields):
    return project(surface((0, 0, 7), tilt_deg=26.6, columns=10, rows=2, **fields), CHIMNEY, climate=PLAIN_SKY)


def on_house(at_m=(0, -2.5, 6.85), **fields):
    return project(surface(at_m, tilt_deg=26.565, **fields), HOUSE)


@pytest.mark.parametrize(
    ("site", "losses_pct"),
    [
        (beside_chimney(), (3.95, 8.75, 12.67)),
        (beside_chimney(half_cut=True), (3.95, 6.8, 12.22)),
        (project(surface(**RACKS), climate=PLAIN_SKY), (2.28, 7.45, 8.0)),
        (
            project(
                surface(tilt_deg=25.0, orientation="landscape", columns=4, rows=2, racks=3, rack_pitch_m=2.9),
                climate=PLAIN_SKY,
            ),
            (2.41, 3.7, 4.29),
        ),
    ],
)
def test_losses_agree_with_rays_to_every_cell_and_pvmismatch(site, losses_pct):
    system = study_system(site)
    light_pct, by_module_pct, by_string_pct = losses_pct
    assert 100 - system.solar_access_pct == pytest.approx(light_pct, abs=0.1)
    assert 100 * (1 - system.ac_kwh_if("module") / system.open_kwh) == pytest.approx(by_module_pct, rel=0.06)
    assert 100 * system.lost_kwh / system.open_kwh == pytest.approx(by_string_pct, rel=0.06)


def test_modules_are_listed_by_row_from_the_lowest_and_then_from_the_left():
    access_pct = study_year(beside_chimney()).surfaces[0].modules.solar_access_pct
    assert access_pct[[0, 6, 8, 9, 10, 18]] == pytest.approx([99.87, 93.15, 75.15, 84.14, 99.91, 97.63], abs=0.3)


def test_a_module_has_the_access_of_a_collector_of_its_size_among_trees_towers_and_hills():
    """The collector is asked about every step's own sun, and everything from all its points."""
    tree = Tree(name="Tree", position_m=(-3, -6, 0), height_m=9, crown_diameter_m=6, months_in_leaf=(5, 6, 7, 8, 9))
    things = tree, box(20, -60, 50, -30, top_m=45), box(1.5, -2, 1.7, -1.8, top_m=6)
    hills = Horizon(points_deg=[(0, 4), (120, 9), (250, 14)])
    modules = project(surface(columns=3, azimuth_deg=160), *things).edited(horizon=hills)
    (year,) = study_year(modules).surfaces
    layout = layout_of(modules.surfaces[0])
    panels = [
        Surface(name="Panel", position_m=tuple(at_m), azimuth_deg=160, tilt_deg=25, size_m=(1, 1.7))
        for at_m in layout.centres_m(layout.numbers).tolist()
    ]
    exact = study_year(modules.with_parts(surfaces=panels)).surfaces
    assert year.solar_access_pct < 85
    assert year.modules.solar_access_pct == pytest.approx([each.solar_access_pct for each in exact], abs=0.25)
    assert year.monthly_shaded_kwh_m2 == pytest.approx(
        np.mean([e.monthly_shaded_kwh_m2 for e in exact], axis=0), rel=0.01
    )
    assert year.modules.tsrf_pct.mean() == pytest.approx(year.solar_access_pct * year.tof_pct / 100, abs=0.01)
    assert year.tof_pct < 99


def infinite_sheds_loss_pct(tilt_deg, coverage, albedo):
    data, _ = pvlib.iotools.read_tmy3(TMY3)
    sun = pvlib.solarposition.get_solarposition(data.index - pd.Timedelta(minutes=30), 36.1, -79.95)
    given = tilt_deg, 180, sun.apparent_zenith.to_numpy(), sun.azimuth.to_numpy()
    light = data.ghi.to_numpy(), data.dhi.to_numpy(), data.dni.to_numpy(), albedo
    rows, alone = (
        np.nansum(pvlib.bifacial.infinite_sheds.get_irradiance_poa(*given, each, 1, 1.7 / each, *light)["poa_global"])
        for each in (coverage, 0.001)
    )
    return 100 * (1 - rows / alone)


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
def test_an_inner_row_loses_what_pvlibs_infinite_sheds_do_with_or_without_modules():
    climate, expected_pct = PLAIN_SKY.edited(albedo=0.6), infinite_sheds_loss_pct(30, 0.625, 0.6)
    racks = project(surface(tilt_deg=30, columns=41, racks=2, rack_pitch_m=2.72), climate=climate)
    (year,) = study_year(racks).surfaces
    assert 100 - year.modules.solar_access_pct[[20, 61]] == pytest.approx([0, expected_pct], abs=0.4)
    assert year.modules.solar_access_pct.mean() == pytest.approx(year.solar_access_pct, abs=0.01)
    assert [(loss.name, loss.share_kwh_m2) for loss in losses_of(year)] == [
        ("Its own rows", pytest.approx(year.open_kwh_m2 - year.shaded_kwh_m2))
    ]
    rows = [
        Surface(name="Row", position_m=(0, y_m, 1), azimuth_deg=180, tilt_deg=30, size_m=(200, 1.7), assessed=False)
        for y_m in (0, 2.72)
    ]
    losses_pct = [100 - each.solar_access_pct for each in study_year(project(*rows, climate=climate)).surfaces]
    assert losses_pct == pytest.approx([0, expected_pct], abs=0.4)


@pytest.mark.parametrize(("mounting", "azimuth_deg", "kwh_per_kwp"), [("open-rack", 180, 1424), ("roof", 270, 1190)])
def test_unshaded_yield_is_that_of_sams_pvwatts(mounting, azimuth_deg, kwh_per_kwp):
    """The figures are PySAM 7.1's; see benchmarks/pvwatts.py."""
    system = study_system(project(surface(azimuth_deg=azimuth_deg, mounting=mounting)))
    assert system.ac_kwh / 1.98 == pytest.approx(kwh_per_kwp, rel=0.01)
    assert system.lost_kwh == pytest.approx(0, abs=0.01)


def test_an_array_that_lies_on_a_roof_runs_hotter_by_as_much_as_in_sam():
    flush, vented = (study_system(on_house(mounting=each)).open_kwh for each in (None, "open-rack"))
    assert flush / vented == pytest.approx(1413 / 1424, abs=0.001)


def test_east_and_west_share_an_inverter_and_so_clip_less_than_apart():
    east, west = (surface((x_m, 0, 1), azimuth, 40) for x_m, azimuth in ((40, 90), (-40, 270)))
    site = project(east, west.edited(array=array(columns=12)), dc_ac_ratio=1.8)
    both, apart = study_system(site), [study_system(site.with_parts(surfaces=[each])) for each in site.surfaces]
    assert (both.capacity_kwp, both.inverter_kw) == pytest.approx((5.94, 3.3))
    assert 0 < both.clipped_kwh < 0.5 * sum(each.clipped_kwh for each in apart)
    assert both.output.total_w.max() == pytest.approx(3300)
    assert study_system(site.edited(pv=PvSystem(inverter_kw=3.3))).ac_kwh == pytest.approx(both.ac_kwh)
    yields = [yield_of(each) for each in study_year(site).surfaces]
    assert [each.capacity_kwp for each in yields] == [1.98, 3.96]
    assert sum(each.shaded_kwh for each in yields) == pytest.approx(both.ac_kwh)
    east_kwh = both.hours(both.output.by_array_w[0]).kwh
    assert east_kwh.shape == (365, 24)
    assert east_kwh.sum(axis=0).argmax() in (9, 10)
    assert east_kwh.sum() == pytest.approx(yields[0].shaded_kwh)


def test_the_loss_chain_runs_from_the_weather_to_the_meter():
    system = study_system(beside_chimney().edited(pv=PvSystem(losses_pct=10, dc_ac_ratio=1.6)))
    chain = system.loss_chain_kwh()
    assert chain["level"] == pytest.approx(6.6 * 1566, rel=0.005)  # the file's own sum
    assert chain["shade"] / chain["orientation"] == pytest.approx(0.9605, abs=0.001)
    assert chain["other"] / chain["mismatch"] == pytest.approx(0.9)
    assert chain["inverter"] / chain["other"] == pytest.approx(0.955, abs=0.005)
    assert np.all(np.diff(list(chain.values())[1:]) < 0)
    assert chain["clipping"] == pytest.approx(system.monthly_ac_kwh.sum())


def test_money():
    pv = PvSystem(tariff_per_kwh=0.2, cost_per_wp=2, other_cost=-1200, optimizer_cost=50)
    system = study_system(beside_chimney().edited(pv=pv))
    assert (system.cost_if(), system.cost_if("module")) == (12_000, 13_000)
    assert system.payback_years_if() == pytest.approx(60_000 / system.ac_kwh)
    assert system.payback_years_if("module") == pytest.approx(65_000 / system.ac_kwh_if("module"))
    assert study_system(beside_chimney()).payback_years_if() is None


def test_a_capacity_factor_fixes_the_unshaded_yield_and_mismatch_still_counts():
    system = study_system(beside_chimney().edited(pv=PvSystem(model="capacity-factor", capacity_factor_pct=15)))
    assert system.open_kwh == pytest.approx(6.6 * 0.15 * 8760)
    assert system.lost_kwh / system.open_kwh == pytest.approx(0.127, abs=0.01)


def test_collectors_without_modules_share_the_capacity_by_area_and_are_judged_over_it():
    def collector(x_m, **fields):
        return Surface(name="C", position_m=(x_m, 0, 7), azimuth_deg=180, tilt_deg=26.6, assessed=False, **fields)

    collectors = collector(0, size_m=(10, 3.4)), collector(90, size_m=(5, 3.4)), collector(200, capacity_kwp=2)
    years = study_year(project(*collectors, CHIMNEY, climate=PLAIN_SKY, capacity_kwp=9)).surfaces
    assert [yield_of(each).capacity_kwp for each in years] == [6, 3, 2]
    assert years[0].solar_access_pct == pytest.approx(96.05, abs=0.25)
    assert years[0].centre_solar_access_pct > 98


def test_a_bathrooms_window_takes_no_share_of_the_capacity():
    panel = Surface(name="Panel", position_m=(0, 0, 3), azimuth_deg=180, tilt_deg=30, size_m=(2, 1), assessed=False)
    window = panel.edited(position_m=(9, 0, 2), tilt_deg=90, room="other")
    assert yield_of(study_year(project(panel, window, capacity_kwp=4)).surfaces[0]).capacity_kwp == 4


def test_the_export_for_sam_is_the_arrays_mean_and_has_the_diffuse_loss():
    site = project(surface(**RACKS, columns=150), climate=PLAIN_SKY)
    hourly_pct = SunCalendar(site, Floor(0, 1)).hourly_beam_loss_pct()
    inputs = json.loads(inputs_bytes(hourly_pct, study_year(site).surfaces[0].diffuse_loss_pct))
    tilt, noon = np.radians([25, 30.4])  # on 21 December
    shaded_share = 1 - 2.5 / 1.7 * np.sin(noon) / np.sin(noon + tilt)
    assert inputs["shading_timestep"][354 * 24 + 12] == [pytest.approx(100 * shaded_share * 2 / 3, abs=1)]
    sky_seen = pvlib.bifacial.utils.vf_row_sky_2d_integ(25, 0.68) / ((1 + np.cos(tilt)) / 2)
    assert inputs["shading_diff"] == pytest.approx(100 * (1 - sky_seen) * 2 / 3, abs=0.2)


def test_the_spacing_curve_foretells_the_array_laid_out_again():
    hall = attached(project(box(-3, -7, 3, 7, top_m=4), box(-9, -12, 9, -9, top_m=7)))
    site = hall.with_parts(surfaces=[new_fill(hall, roof_bed(shape_of(hall.obstacles[0]), (0, 0)))])
    system = study_system(site := with_rack_pitch(site, 0, 3.3))
    curve = spacing_curve(system, 0)
    assert curve.total_kwh[curve.present] == pytest.approx(system.ac_kwh)
    assert np.ptp(curve.kwh_per_kwp) > 20
    closer = study_system(with_rack_pitch(site, 0, curve.pitch_m[1]))
    assert closer.module_count > 1.4 * system.module_count
    assert curve.total_kwh[1] == pytest.approx(closer.ac_kwh)


def test_modules_within_the_setback_are_announced_after_the_roof_changes():
    house = attached(project(HOUSE.edited(roof_rise_m=3.9)))
    site = attached(house.with_parts(surfaces=[new_fill(house, roof_bed(shape_of(house.obstacles[0]), (0, -2)), 0.33)]))
    layout = layout_of(site.surfaces[0])
    corners_m = layout.corners_m(layout.numbers).reshape(-1, 3)
    assert ((np.array([0, 0, 9.4]) - corners_m) @ layout.axes[1]).min() >= 0.33  # from the ridge, along the roof
    assert "setback" not in texts(site)
    assert "inside the setback" in texts(with_obstacle(site, 0, site.obstacles[0].edited(roof_rise_m=2.9)))
    assert "inside the setback" in texts(site.edited(obstacles=[*site.obstacles, box(0, -3, 0.1, -2.9, top_m=9)]))


def test_what_unequal_strings_lose_is_not_put_down_to_shade():
    strings = [{"modules": (1, 2), "tracker": 1}, {"modules": (3, 4, 5, 6), "tracker": 1}]
    system = study_system(project(surface(strings=strings)))
    assert system.ac_kwh < 0.8 * system.ac_kwh_if("module")
    assert system.lost_kwh == pytest.approx(0, abs=0.1)


def test_trackers_and_turning_are_offered_only_where_they_could_be_built():
    flat = box(-9, -9, 9, 9, top_m=0.5)
    sites = on_house(), project(surface(), flat), project(surface()), project(surface(**RACKS))
    assert [support_of(site, 0) for site in sites] == ["flush", "rack", "ground", "ground"]
    assert [can_be_turned(site, 0) for site in sites] == [False, True, True, False]
    assert [len(mounts_offered(study_year(site).surfaces[0])) for site in sites] == [1, 1, 3, 2]


def test_rows_of_trackers_give_what_sams_do():
    (year,) = study_year(project(surface(racks=10, rack_pitch_m=4.25, columns=2))).surfaces
    tracked = yield_of(year, "one-axis")
    assert tracked.shaded_kwh / tracked.capacity_kwp == pytest.approx(1550, rel=0.015)
    assert tracked.lost_pct > 3


def test_automatic_strings_are_even_follow_the_rows_and_go_in_parallel_only_if_alike():
    wired = array(columns=4, rows=3, removed=(1,), longest_string=4, parallel_strings=3)
    assert trackers_of(wired) == [[(2, 3, 4, 8), (7, 6, 5, 9)], [(10, 11, 12)]]
    assert trackers_of(array(columns=2, **RACKS)) == [[(1, 2)], [(4, 3)], [(5, 6)]]


def test_a_string_of_its_own_for_the_shaded_modules_gives_energy_back():
    shaded = (7, 8, 9, 10)
    strings = [ModuleString(modules=shaded), ModuleString(modules=[n for n in range(1, 21) if n not in shaded])]
    one, two = study_system(beside_chimney()), study_system(beside_chimney(strings=strings))
    assert one.ac_kwh * 1.01 < two.ac_kwh < one.ac_kwh_if("module")


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({"module_size_m": (1.7, 1)}, "short side first"),
        ({"module_wp": 0.33}, "check its watts"),
        ({"racks": 2}, "rack_pitch_m: is needed"),
        ({"removed": (7,)}, "no place 7"),
        ({"removed": (1, 2, 3), "no_room": (4, 5, 6)}, "at least one module"),
        ({"strings": [{"modules": (1, 2, 3, 4, 5)}]}, "module 6 is in no string"),
        ({"strings": [{"modules": (1, 2, 3, 4, 5, 6)}, {"modules": (2,)}]}, "module 2 is wired twice"),
        ({"columns": 1000, "rows": 1000}, "at most 20,000"),
    ],
)
def test_an_impossible_array_is_refused(fields, reason):
    with pytest.raises(InputError, match=reason):
        array(**fields)


def test_an_array_off_or_in_its_roof_is_announced():
    assert not [each for each in problems_of(on_house()) if each.severity != "assumption"]
    assert "over the edge of the roof: 2 of 6" in texts(on_house((5.5, -2.5, 6.85)))
    assert "off their face of the roof: 6 of 12" in texts(on_house((0, -0.8, 7.7), rows=2))
    assert "under the ground: 6 of 6" in texts(project(surface((0, 0, 0.2))))
    assert "overlap" in texts(twice := project(surface(), surface((1, 0, 1)), tariff_per_kwh=0.2))
    assert study_system(twice).value_of(1) is None
    assert "overlap in plan" in texts(project(surface(racks=2, rack_pitch_m=1.2)))
    strings = [{"modules": (1, 2), "tracker": 1}, {"modules": (3, 4, 5, 6), "tracker": 1}]
    assert "different lengths" in texts(project(surface(strings=strings)))
    assert "No price per Wp" in texts(project(surface(), other_cost=500))
    assert "No price per Wp" not in texts(project(surface(), other_cost=500, cost_per_wp=0))
    assert "count shade twice" in texts(project(surface(), losses_pct=14))


def test_buried_modules_give_no_figure():
    sunk, flue = on_house((0, -2.5, 6.72)), box(0.2, -2.8, 0.8, -2.2, "Flue", top_m=9)
    for site, name in ((sunk, "House"), (on_house().edited(obstacles=[HOUSE, flue]), "Flue")):
        with pytest.raises(InputError, match=f"Modules are inside “{name}”"):
            study_system(site)
        assert problems_of(site)[0].severity == "error"
