import math

import pytest

from sunchart.core.measures import UnknownUnit, split_unit, unit_in, unit_of


@pytest.mark.parametrize(
    ("heading", "kind", "value", "expected"),
    [
        ("distance (in)", "length", 500, 12.7),
        ("dist_in", "length", 500, 12.7),
        ("Height in feet", "length", 10, 3.048),
        ("x [US survey feet]", "length", 3937, 1200),
        ("x_ftUS", "length", 3937, 1200),
        ("Höhe (Fuß)", "length", 10, 3.048),
        ("높이mm", "length", 1500, 1.5),
        ("Высота, см", "length", 150, 1.5),
        ("height (m above ground)", "length", 2, 2),
        ("range (yd)", "length", 100, 91.44),
        ("azimuth (° from south)", "angle", 12, 12),
        ("azimuth_rad", "angle", math.pi, 180),
        ("bearing [gon]", "angle", 100, 90),
        ("bearing (mils)", "angle", 1600, 90),
        ("slope (%)", "angle", 100, 45),
        ("G(h) [W/m²]", "light", 5, 5),
        ("ssrd (J m**-2)", "light", 3600, 1),
        ("GHI kW-hr/m^2/day", "light", 5, 5000),
        ("일사(MJ/㎡)", "light", 3.6, 1000),
        ("ghi_wm2", "light", 5, 5),
        ("solar (Langleys)", "light", 1, 11.63),
        ("sun (Btu/ft2/h)", "light", 1, 3.154591),
        ("temperature_2m (°F)", "temperature", 212, 100),
        ("기온(℃)", "temperature", 20, 20),
        ("t2m [K]", "temperature", 273.15, 0),
        ("wind_speed_10m (km/h)", "speed", 36, 10),
        ("wind (m s-1)", "speed", 3, 3),
        ("wind knots", "speed", 3600, 1852),
        ("test (µV)", "voltage", 9000, 9),
    ],
)
def test_a_stated_unit_is_found(heading, kind, value, expected):
    assert unit_in(heading, kind).to_base(value) == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(
    ("heading", "kind"),
    [("height", "length"), ("x (east)", "length"), ("azimuth (from south)", "angle"), ("G(h)", "light"),
     ("wind (10 m)", "speed"), ("temperature_2m", "temperature"), ("방위각(남 기준)", "angle")],
)  # fmt: skip
def test_a_remark_is_no_unit(heading, kind):
    assert unit_in(heading, kind) is None


@pytest.mark.parametrize(
    ("heading", "kind"),
    [("height (cubits)", "length"), ("height in cubits", "length"), ("distance (deg)", "length"),
     ("Azimut (Grad)", "angle"), ("ghi (lux)", "light"), ("wind (Bft)", "speed"), ("x (m) (ft)", "length"),
     ("height (m2)", "length"), ("distance (m/s)", "length")],
)  # fmt: skip
def test_an_unknown_unit_is_refused(heading, kind):
    with pytest.raises(UnknownUnit):
        unit_in(heading, kind)


def test_all_that_follows_a_known_name_must_be_understood():
    assert unit_in("distance_paces", "length") is None
    with pytest.raises(UnknownUnit, match="paces"):
        unit_in("distance_paces", "length", name="distance")


def test_labels_and_cells():
    assert unit_of(" ", "length") is None
    assert unit_of("Foot_US", "length").symbol == "us-ft"
    assert unit_of("kWh/m2/day", "light").period == "day"
    assert split_unit("12.5 ft", "length") == ("12.5", unit_of("ft", "length"))
    assert split_unit("1e5", "length") == ("1e5", None)
