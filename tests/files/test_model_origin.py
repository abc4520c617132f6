"""A model that says where on Earth it is."""

import numpy as np
import pytest
import trimesh

from sunchart.core.geometry.solids import mesh_triangles_m
from sunchart.core.project import Site
from sunchart.files.buildings import ImportOptions
from sunchart.files.buildings.assembly import assemble
from sunchart.files.buildings.source import Faces, Origin, Source

KARLSRUHE = Site(latitude_deg=49.0, longitude_deg=8.4, timezone="Europe/Berlin")


def placed(site=None, y_m=20.0, **options):
    box = trimesh.creation.box((8, 8, 6)).triangles + np.array([0, y_m, 3])
    source = Source("model", "house", faces=[Faces(box)], unit="m", up_axis="z", origin=Origin(49.0, 8.4, 110.0, 90.0))
    found = assemble(source, site, ImportOptions(**options))
    return found, mesh_triangles_m(found.obstacles[0]).mean(axis=(0, 1))[:2]


def test_it_gives_the_site_and_is_turned_to_true_north():
    found, middle_m = placed()
    assert found.site == KARLSRUHE.edited(name="house", elevation_m=110.0)
    assert middle_m == pytest.approx((-20, 0), abs=0.01)
    assert placed(north_deg=0.0)[1] == pytest.approx((0, 20), abs=0.01)


def test_it_lies_at_its_offset_from_a_site_nearby():
    # A degree of latitude is 111,210 m at 49°.
    assert placed(KARLSRUHE.edited(latitude_deg=48.999))[1] == pytest.approx((-20, 111.21), abs=0.02)
    assert placed(KARLSRUHE.edited(latitude_deg=48.999), crs="local")[1] == pytest.approx((-20, 0), abs=0.01)


def test_a_model_far_from_its_origin_gives_the_site_where_it_stands():
    found, middle_m = placed(y_m=1112.1, north_deg=0.0)
    assert found.site.latitude_deg == pytest.approx(49.01, abs=1e-5)
    assert middle_m == pytest.approx((0, 0), abs=0.3)


def test_a_far_site_is_kept_with_a_warning():
    found, middle_m = placed(KARLSRUHE.edited(latitude_deg=48.0))
    assert middle_m == pytest.approx((-20, 0), abs=0.01)
    assert "111 km from the site" in found.warnings[0]
