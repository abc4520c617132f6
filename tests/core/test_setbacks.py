"""Korea's setback rules, against figures worked out on paper."""

import numpy as np
import pytest
import shapely

from sunchart.core.editing.plot import with_boundary
from sunchart.core.errors import FieldError
from sunchart.core.project import Block, Ground, Plot
from sunchart.core.project.plot import STEPS_BEFORE_NOVEMBER_2026
from sunchart.core.setbacks.boundary import Boundary
from sunchart.core.setbacks.facets import facets_of
from sunchart.core.setbacks.study import study_setbacks
from sunchart.core.setbacks.volume import boundary_limits, permitted_tops_m
from sunchart.core.site.levels import with_ground
from sunchart.reports.setbacks.tables import breaches_table, setback_lines, setbacks_json, source_lines
from tests.builders import box, mesh_of, project, surface

ON = {"enabled": True}
SQUARE = [(0, 0), (40, 0), (40, 40), (0, 40)]
LARGE = [(-200, -200), (200, -200), (200, 200), (-200, 200)]


def new(*corners, **more):
    return box(*corners, status="proposed", **more)


def on_plot(*obstacles, boundary=SQUARE, surfaces=(), ground=None, **plot):
    return project(*obstacles, surfaces=surfaces, ground=ground or Ground(), plot=Plot(boundary_m=boundary, **plot))


def study(*obstacles, **more):
    return study_setbacks(on_plot(*obstacles, **more), 2026)


def amounts(found):
    """Too near and too high, to the millimetre."""
    return [(round(b.too_near_m, 3), b.too_high_m and round(b.too_high_m, 3)) for b in found.breaches]


def test_a_plot_with_no_rule_is_only_a_boundary():
    assert study(new(0, 0, 40, 40, 99)) is None
    assert study_setbacks(project(), 2026) is None
    assert permitted_tops_m(on_plot(), [shapely.box(0, 39, 1, 40)]).tolist() == [np.inf]


@pytest.mark.parametrize(
    ("gap", "top", "expected"),
    [
        (1.5, 10, []),
        (1.4, 3, [(0.1, None)]),
        (1.5, 10.2, [(3.5, 0.2)]),
        (5, 17, []),
        (4.9, 17, [(0.1, 7)]),
        (5, 17.2, [(3.6, 0.2)]),
        (12, 24, []),
        (12, 30, [(3, 6)]),
    ],
)
@pytest.mark.parametrize("form", [lambda block: block, lambda block: mesh_of(block, (3, 4, 0), 90)])
def test_the_north_steps(gap, top, expected, form):
    found = study(form(new(5, 5, 25, 40 - gap, top)), north=ON)
    assert (amounts(found), found.passes) == (expected, not expected)


def test_before_november_2026_there_is_no_five_metre_step():
    found = study(new(5, 5, 25, 35, 17), north=ON | {"steps": STEPS_BEFORE_NOVEMBER_2026})
    assert amounts(found) == [(3.5, 7)]
    assert "before 12 November 2026" in source_lines(found)[0]


@pytest.mark.parametrize("order", [1, -1])
def test_a_skew_boundary_is_measured_due_north(order):
    # The edge is y = 40 + 0.75 x, so 13.75 m north of the corner (5, 30); square from the edge it would be 11 m.
    found = study(new(5, 5, 25, 30, 30), boundary=[(0, 0), (40, 0), (40, 70), (0, 40)][::order], north=ON)
    assert amounts(found) == [(1.25, 2.5)]
    assert found.breaches[0].point_m == pytest.approx((5, 30, 30))


@pytest.mark.parametrize(("multi_family", "expected"), [(False, (1.25, 2.5)), (True, (6.25, 12.5))])
def test_a_road_moves_the_line_to_its_far_side_or_its_middle(multi_family, expected):
    # A road of 8 m along that edge is 10 m from south to north.
    more = {"edges": [{"number": 3, "open_width_m": 8}], "multi_family": multi_family}
    assert amounts(study(new(5, 5, 25, 30, 50), boundary=[(0, 0), (40, 0), (40, 70), (0, 40)], north=ON, **more)) == [
        expected
    ]


def test_an_exempt_edge_limits_nothing_and_says_so():
    found = study(new(5, 5, 25, 40, 50), north=ON, edges=[{"number": 3, "north_exempt": True}])
    assert found.passes and "exempt" in setback_lines(found)[1]


def test_on_a_slope_heights_count_from_the_mean_of_the_two_levels():
    # The ground is z = 0.1 y: 2 m around the plot, 4 m along its north edge, and so 3 m between them.
    slope = Ground(slope_pct=10, downhill_deg=180)
    assert amounts(study(new(5, 5, 25, 30, 25), north=ON, ground=slope)) == [(1, 2)]
    typed = [{"number": 3, "neighbour_level_m": -2}]
    assert amounts(study(new(5, 5, 25, 30, 25), north=ON, ground=slope, edges=typed)) == [(2.5, 5)]


@pytest.mark.parametrize(("neighbour", "expected"), [(4, (2, 4)), (-4, (3, 6))])
def test_for_daylight_a_plot_below_its_neighbour_uses_its_own_level(neighbour, expected):
    edges = [{"number": 1, "neighbour_level_m": neighbour}]
    assert amounts(study(new(5, 10, 35, 20, 24), daylight=ON, edges=edges)) == [expected]


def test_a_concave_plot_limits_only_what_is_south_of_its_notch():
    ell = [(0, 0), (40, 0), (40, 60), (20, 60), (20, 30), (0, 30)]
    assert study(new(20, 5, 35, 45, 30), boundary=ell, north=ON).passes
    found = study(new(19, 5, 35, 20, 30), boundary=ell, north=ON)
    assert (amounts(found), found.breaches[0].edge) == ([(5, 10)], 5)
    cells = [
        shapely.box(20, 19, 21, 20),
        shapely.box(19.5, 19, 20.5, 20),
        shapely.box(5, 28, 6, 29),
        shapely.box(5, 40, 6, 41),
    ]
    assert permitted_tops_m(on_plot(boundary=ell, north=ON), cells).tolist() == [80, 20, -np.inf, -np.inf]


def test_a_pitched_roof_breaks_the_step_where_it_passes_through_it():
    # The eaves are 9 m high and 2 m from the edge, and the roof rises 1 in 2: 10 m at 4 m, and 10.5 m at 5 m.
    (breach,) = study(new(5, 22, 25, 38, 9, roof="gable", roof_rise_m=4), north=ON).breaches
    assert (breach.too_near_m, breach.too_high_m) == pytest.approx((1, 0.5), abs=0.0025)


def test_a_building_of_several_parts_is_one_building():
    parts = new(5, 5, 35, 38, 9, building="Court"), new(10, 10, 30, 30, 26, 9, building="Court")
    found = study(*parts, north=ON)
    assert (amounts(found), found.breaches[0].building) == ([(3, 6)], "Court")


def test_a_balcony_counts_on_each_of_its_floors():
    window = surface(0, at=(15, 34, 1.5), id="w", host="a", floors=5, floor_height_m=3)
    balcony = new(13, 34, 17, 35.5, 0.2, id="b", host="w", grounded=False)
    assert amounts(study(new(5, 5, 25, 34, 15, id="a"), balcony, surfaces=[window], north=ON)) == [(0.5, 2.2)]


def test_what_is_off_the_plot_never_passes():
    found = study(new(30, 5, 42, 15, 9), north=ON)
    assert (amounts(found), found.breaches[0].rule, found.breaches[0].edge) == ([(2, None)], "boundary", 2)
    away = study(new(50, 5, 60, 15, 9, name="Far"), north=ON)
    assert not away.passes and "Nothing" in setback_lines(away)[0] and "Far" in setback_lines(away)[1]


def test_only_the_option_in_force_is_judged_whichever_state_is_shown():
    site = on_plot(
        new(5, 5, 25, 30, 20, option="A"), new(5, 5, 25, 30, 22, option="B"), box(26, 5, 39, 40, 50), north=ON
    )
    assert study_setbacks(site.in_state("before", "A"), 2026).passes
    assert amounts(study_setbacks(site.in_state("before", "B"), 2026)) == [(1, 2)]


@pytest.mark.parametrize("form", [lambda block: block, lambda block: mesh_of(block, (3, 4, 0), 30)])
def test_daylight_is_measured_from_the_walls_that_have_windows(form):
    slab = form(new(2, 10, 32, 22, 24, name="Slab"))
    assumed = study(slab, daylight=ON)
    assert amounts(assumed) == [(2, 4)] and "long walls are assumed" in setback_lines(assumed)[1]
    west = study(slab, daylight=ON, surfaces=[surface(270, at=(2, 15, 1.5))])
    assert (amounts(west), west.breaches[0].edge) == ([(10, 20)], 4)
    small = surface(270, at=(2, 15, 1.5), size_m=(0.6, 0.6))
    assert study(slab, daylight=ON, surfaces=[small, surface(0, at=(9, 22, 1.5))]).passes
    assert study(slab, daylight=ON | {"height_per_distance": 4}).passes
    assert study(slab, daylight=ON, edges=[{"number": 1, "open_width_m": 4}]).passes


def test_daylight_is_measured_square_from_a_turned_wall():
    # The wall faces (-0.6, -0.8). From its lower end, at y = 8, the south edge is 10 m away in that direction.
    slab = Block(name="Slab", status="proposed", footprint_m=[(20, 20), (36, 8), (39, 12), (23, 24)], top_m=26)
    window = surface(float(np.degrees(np.arctan2(-3, -4)) % 360), at=(28, 14, 1.5))
    assert amounts(study(slab, daylight=ON, surfaces=[window])) == [(3, 6)]


def spaced(*blocks, **more):
    return study(*blocks, boundary=LARGE, **{"spacing": ON} | more)


@pytest.mark.parametrize(
    ("south", "north", "gap", "expected", "case"),
    [
        (40, 40, 20, [], None),
        (40, 40, 18, [(2, 4)], "window"),
        (60, 30, 20, [(10, 20)], "window"),
        (30, 60, 15, [], None),
        (30, 60, 14, [(1, 2)], "lower-south"),
        (12, 60, 9, [(1, None)], "lower-south"),
    ],
)
@pytest.mark.parametrize("form", [lambda block: block, lambda block: mesh_of(block, (3, 4, 0), 30)])
def test_the_spacing_of_slabs(south, north, gap, expected, case, form):
    found = spaced(form(new(0, -12, 40, 0, south)), form(new(10, gap, 50, gap + 12, north)))
    assert (amounts(found), [breach.case for breach in found.breaches]) == (expected, [case] * len(expected))


def test_slabs_that_do_not_face_each_other_need_no_spacing():
    assert spaced(new(0, -12, 40, 0, 60), new(40, 5, 80, 17, 60)).passes


def test_a_kitchen_window_does_not_earn_the_relief_for_a_lower_block():
    window = surface(at=(20, 15, 1.5), room="kitchen")
    assert amounts(spaced(new(0, -12, 40, 0, 30), new(0, 15, 40, 27, 60), surfaces=[window])) == [(15, 30)]


def test_side_walls_and_blank_walls():
    assert amounts(spaced(new(0, 0, 40, 12, 30), new(43, 0, 83, 12, 30))) == [(1, None)]
    east = surface(90, at=(58, 0, 1.5))
    found = spaced(new(0, 0, 40, 12, 30), new(46, -20, 58, 20, 30), surfaces=[east])
    assert (amounts(found), found.breaches[0].case) == ([(2, None)], "blank-side")


def test_wings_of_one_building_face_each_other_but_a_podium_does_not():
    corners = [(0, 0), (60, 0), (60, 34), (0, 34), (0, 22), (48, 22), (48, 12), (0, 12)]
    assert amounts(spaced(Block(name="U", status="proposed", footprint_m=corners, top_m=30))) == [(5, 10)]
    assert spaced(new(0, 0, 60, 40, 8, building="A"), new(10, 10, 50, 22, 60, 8, building="A")).passes


def test_a_block_that_stands_today_counts_only_if_it_is_on_the_plot():
    blocks = box(0, 5, 40, 17, 40), new(0, 30, 40, 39, 40)
    assert amounts(study(*blocks, spacing=ON)) == [(7, 14)]
    assert study(*blocks, spacing=ON, boundary=[(0, 20), (40, 20), (40, 40), (0, 40)]).passes


def with_windows(half_width, **more):
    """A block 40 m high stands 15 m south of a window. The winter sun never clears it, but can pass beside it."""
    blocks = new(-half_width, -8, half_width, 0, 40, name="South"), new(-20, 15, 20, 27, 40, name="North")
    return spaced(*blocks, surfaces=[surface(at=(0, -8, 1.5)), surface(at=(0, 15, 1.5))], **more)


def test_the_exception_needs_two_unbroken_hours():
    # At 37.55° N the sun is 15.2° from south at 11:00, so 2 h need a half-width under 15 tan 15.2° = 4.07 m.
    granted = with_windows(3.9)
    assert granted.passes and granted.exception.dwellings == 2 and len(granted.excused) == 1
    # This one still has over 4 h between 08:00 and 16:00, which is enough for the courts.
    refused = with_windows(4.3)
    assert (amounts(refused), refused.exception.failing) == ([(5, 10)], 1)
    assert not with_windows(3.9, spacing=ON | {"sun_exception": False}).passes


def test_the_exception_is_not_granted_to_a_block_without_windows():
    found = spaced(new(0, -12, 40, 0, 40), new(0, 15, 40, 27, 40, name="North"), surfaces=[surface(at=(9, -12, 1.5))])
    assert not found.passes and "cannot be granted" in setback_lines(found)[1] and "North" in setback_lines(found)[1]


def test_the_permitted_tops_keep_clear_of_another_block():
    site = on_plot(new(0, 0, 40, 12, 10), box(0, 40, 40, 52, 30), boundary=LARGE, spacing=ON)
    cells = [shapely.box(0, 0, 5, 12), shapely.box(0, 20, 5, 26), shapely.box(50, 0, 55, 12)]
    assert permitted_tops_m(site, cells).tolist() == pytest.approx([56, -np.inf, np.inf])


def test_typed_levels_follow_the_ground():
    site = on_plot(level_m=1, edges=[{"number": 3, "neighbour_level_m": 2, "open_width_m": 10}])
    plot = with_ground(site, Ground(slope_pct=10, downhill_deg=180)).plot
    assert (plot.level_m, plot.edge(3).neighbour_level_m) == (3, 7)


@pytest.mark.parametrize(
    "wrong",
    [
        {"edges": [{"number": 5}]},
        {"edges": [{"number": 1}, {"number": 1}]},
        {"north": {"steps": [{"up_to_m": 10, "distance_m": 5}, {"up_to_m": 17, "distance_m": 1}]}},
    ],
)
def test_a_plot_that_contradicts_itself_is_refused(wrong):
    with pytest.raises(FieldError):
        Plot.checked(boundary_m=SQUARE, **wrong)


def test_the_table_rounds_a_breach_up_and_each_rule_names_its_source():
    found = study(new(5, 5, 25, 30, 20.005, name="A"), north=ON, daylight=ON | {"height_per_distance": 9}, spacing=ON)
    assert breaches_table(found).texts()[0][:7] == ["1", "North setback", "A", "edge 3", "0.01", "0.01", "10.00"]
    assert ["art. 61" in line and "Unverified" in line for line in source_lines(found)] == [True, True, True, False]
    assert setbacks_json(found)["breaches"][0]["too_high_m"] == 0.005


@pytest.mark.parametrize("seed", range(12))
def test_the_permitted_volume_breaks_nothing_and_any_more_does(seed):
    rng = np.random.default_rng(seed)
    angles = np.radians(np.arange(0, 360, 45) + rng.uniform(-15, 15, 8))
    corners = (np.c_[np.cos(angles), np.sin(angles)] * rng.uniform(12, 40, (8, 1))).tolist()
    edges = [
        {"number": n, "open_width_m": rng.choice([0, 6.0]), "neighbour_level_m": rng.uniform(-3, 3)}
        for n in range(1, 9)
    ]
    plot = {"boundary": corners, "edges": edges, "north": ON, "daylight": {"enabled": bool(seed % 2)}}
    squares = (shapely.box(x, y, x + 5, y + 3) for x, y in rng.uniform(-25, 22, (60, 2)))
    turned = (shapely.affinity.rotate(square, rng.uniform(0, 180)) for square in squares)
    for cell in [cell for cell in turned if shapely.Polygon(corners).covers(cell)][:6]:
        low = Block(name="Cell", status="proposed", footprint_m=cell.exterior.coords[:-1], top_m=1)
        (top,) = permitted_tops_m(on_plot(low, **plot), [cell]).tolist()
        assert top < 0.1 or study(low.edited(top_m=top), **plot).passes
        assert not study(low.edited(top_m=max(top, 0) + 0.2), **plot).passes


@pytest.mark.parametrize("seed", range(8))
def test_the_volume_that_is_drawn_is_the_one_that_is_permitted(seed):
    rng = np.random.default_rng(seed)
    angles = np.radians(np.arange(0, 360, 20) + rng.uniform(-8, 8, 18))
    corners = (np.c_[np.cos(angles), np.sin(angles)] * rng.uniform(15, 40, (18, 1))).tolist()
    site = on_plot(boundary=corners, north=ON, daylight=ON, edges=[{"number": 4, "open_width_m": 6}])
    boundary = Boundary(site.plot, site.ground)
    facets = facets_of(boundary, boundary_limits(boundary, []), 40)
    points = rng.uniform(-40, 40, (300, 2))
    tops = permitted_tops_m(site, shapely.box(*points.T, *(points + 1e-4).T)).clip(max=40)
    for point, top in zip(points, tops, strict=True):
        drawn = [facet.lifted_m(point[None])[0, 2] for facet in facets if facet.area.covers(shapely.Point(point))]
        assert drawn == pytest.approx([top] if top > -np.inf else [], abs=0.002)


@pytest.mark.parametrize(
    ("corners", "roads"),
    [
        ([(0, 0), (40, 0), (45, 44), (0, 40)], [3]),
        ([(0, 0), (20, -5), (40, 0), (40, 40), (0, 40)], [4]),
        ([(0, 0), (40, 0), (40, 40), (20, 45), (0, 40)], [3, 4]),
        ([(40, 0), (40, 40), (0, 40)], [2]),
        ([(0, 0), (40, 0), (0, 40)], []),
        (SQUARE[::-1], [1]),
        ([(x + 1, y) for x, y in SQUARE], []),
    ],
)
def test_a_road_stays_with_its_edge_when_the_boundary_changes(corners, roads):
    plot = with_boundary(on_plot(north=ON, edges=[{"number": 3, "open_width_m": 8}]), corners).plot
    assert ([edge.number for edge in plot.edges], plot.north.enabled) == (roads, True)


@pytest.mark.parametrize("seed", range(10))
def test_a_block_built_to_its_permitted_top_keeps_its_spacing(seed):
    rng = np.random.default_rng(seed)

    def slab(x, y, top, **more):
        outline = shapely.affinity.rotate(shapely.box(x, y, x + 36, y + 11), rng.choice([0, 90, rng.uniform(0, 180)]))
        return Block(name=f"{x}", footprint_m=outline.exterior.coords[:-1], top_m=top, **more), outline

    (other, taken), built = slab(0, 0, rng.uniform(9, 45)), 0
    for x, y in rng.uniform(-50, 50, (12, 2)):
        own, outline = slab(x, y, 3, status="proposed")
        (top,) = permitted_tops_m(on_plot(other, own, boundary=LARGE, spacing=ON), [outline]).clip(max=150).tolist()
        if top > 0 and not outline.intersects(taken):
            built += 1
            assert amounts(spaced(other, own.edited(top_m=top))) == []
    assert built
