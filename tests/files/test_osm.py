"""OpenStreetMap's XML and Overpass's JSON."""

import json
import random

import pytest

from sunchart.core.errors import InputError
from sunchart.core.geometry.roofs import footprint_of
from sunchart.files.buildings import open_buildings, osm, read_buildings

SIDE_M = 0.0001 * 111_319.5, 0.0001 * 110_574.3  # of a step east and north on the equator (WGS 84)


def square(first, low, high):
    corners = ((low, low), (high, low), (high, high), (low, high))
    return [{"type": "node", "id": first + n, "lon": x / 1e4, "lat": y / 1e4} for n, (x, y) in enumerate(corners)]


def way(number, nodes, **tags):
    return {"type": "way", "id": number, "nodes": nodes, "tags": tags}


def relation(roles, **tags):
    members = [{"type": "way", "ref": number, "role": role} for number, role in roles.items()]
    return {"type": "relation", "id": 1, "members": members, "tags": tags}


def as_xml(elements):
    lines = []
    for each in elements:
        attributes = " ".join(f'{key}="{each[key]}"' for key in ("id", "lat", "lon", "action") if key in each)
        inside = [f'<nd ref="{node}"/>' for node in each.get("nodes", ())]
        inside += ['<member type="{type}" ref="{ref}" role="{role}"/>'.format(**m) for m in each.get("members", ())]
        inside += [f'<tag k="{key}" v="{value}"/>' for key, value in each.get("tags", {}).items()]
        lines.append(f"<{each['type']} {attributes}>{''.join(inside)}</{each['type']}>")
    return "\n".join(["<osm>", *lines, "</osm>"])


@pytest.fixture(params=["map.osm", "reply.json"])
def read(request, tmp_path):
    def read(*elements):
        path = tmp_path / request.param
        path.write_text(as_xml(elements) if path.suffix == ".osm" else json.dumps({"osm3s": {}, "elements": elements}))
        return read_buildings(path)

    return read


def squares_of(block):
    return footprint_of(block).area / SIDE_M[0] / SIDE_M[1]


@pytest.mark.parametrize("seed", range(3))
def test_a_multipolygon_is_joined_in_any_order_and_direction(read, seed):
    chance = random.Random(seed)
    ways = [way(n, [n, n % 4 + 1][:: chance.choice((1, -1))]) for n in range(1, 5)]
    ways += [way(5, [11, 12, 13, 14, 11]), way(6, [21, 22, 23, 24, 21])]
    roles = {n: "inner" if n == 5 else "outer" for n in chance.sample(range(1, 7), 6)}
    elements = [*square(1, 0, 9), *square(11, 2, 7), *square(21, 4, 5), *ways]
    chance.shuffle(elements)
    found = read(relation(roles, type="multipolygon", building="yes"), *elements)
    assert sorted(map(squares_of, found.obstacles)) == pytest.approx([1, 81 - 25], rel=1e-3)
    assert "OpenStreetMap" in found.credit


def test_an_old_multipolygon_has_its_tags_on_the_outer_way(read):
    ways = way(1, [1, 2, 3, 4, 1], building="yes", height="7"), way(2, [11, 12, 13, 14, 11])
    found = read(*square(1, 0, 9), *square(11, 2, 7), *ways, relation({1: "outer", 2: "inner"}, type="multipolygon"))
    assert [(each.top_m, len(each.holes_m)) for each in found.obstacles] == [(7, 1)]


def test_a_building_relation_joins_a_part_outside_its_outline(read):
    ways = way(1, [1, 2, 3, 4, 1], height="9"), way(2, [11, 12, 13, 14, 11], height="3")
    found = read(*square(1, 0, 2), *square(11, 3, 4), *ways, relation({1: "outline", 2: "part"}, type="building"))
    assert [each.top_m for each in found.obstacles] == [9, 3]
    assert found.obstacles[0].building.id == found.obstacles[1].building.id != ""


def test_deleted_and_incomplete_ways_are_reported(read):
    found = read(
        *square(1, 0, 2),
        way(1, [1, 2, 3, 4, 1], building="yes", height="5"),
        way(1, [1, 2, 3, 4, 1]),
        way(2, [1, 2, 3, 1], building="yes") | {"action": "delete"},
        way(3, [1, 2, 99, 4, 1], building="yes"),
    )
    assert [each.top_m for each in found.obstacles] == [5]
    assert found.skipped == {"deleted in the editor": 1, "incomplete in the file": 1}
    assert "1 (way/3)" in found.warnings[0]


def test_ways_without_their_nodes_say_what_to_ask_for(read):
    with pytest.raises(InputError, match="out geom"):
        read(way(1, [1, 2, 3, 1], building="yes"))


def test_a_bad_position_is_named(read):
    with pytest.raises(InputError, match=r"line 2|element 1"):
        read({"type": "node", "id": 1, "lat": 95, "lon": 0})


def test_the_site_is_the_middle_of_what_was_exported(tmp_path):
    text = as_xml([*square(1, 0, 90), way(1, [1, 2, 3, 4, 1], building="yes")])
    bounds = '<osm><bounds minlat="0" minlon="0" maxlat="0.002" maxlon="0.004"/>'
    (path := tmp_path / "map.osm").write_text(text.replace("<osm>", bounds))
    site = read_buildings(path).site
    assert (site.latitude_deg, site.longitude_deg) == (0.001, 0.002)


def test_what_is_refused(tmp_path):
    (path := tmp_path / "a.osm").write_text('<!DOCTYPE osm [<!ENTITY a "b">]><osm/>')
    with pytest.raises(InputError, match="entities"):
        open_buildings(path)
    (path := tmp_path / "a.osm.pbf").write_bytes(b"\0\0\0\r\n\tOSMHeader")
    with pytest.raises(InputError, match="press Export"):
        osm.open_file(path)
