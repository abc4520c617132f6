import pytest

from sunchart.core.project import Building
from sunchart.core.site.uses import building_title, is_housing, use_text
from sunchart.files.buildings.facts import FactReader


def read(values):
    return FactReader(list(values), "").building(values)


@pytest.mark.parametrize(
    ("expected", "uses"),
    [
        (
            True,
            ["01000", "02001", "공동주택", "apartments", "Semi-detached house", "retail;apartments", "상가 및 주택"],
        ),
        (
            False,
            ["03000", "04000", "제2종 근린생활시설", "문화 및 집회시설", "Shop", "non-residential", "shop, office"],
        ),
        (
            None,
            ["", "yes", "14000", "11000", "Z8000", "99000", "3000", "오피스텔", "commercial", "shop;other", "no shop"],
        ),
    ],
)
def test_a_use_tells_whether_it_is_housing(expected, uses):
    assert {use: is_housing(Building(use=use)) for use in uses} == dict.fromkeys(uses, expected)


def test_the_user_has_the_last_word():
    assert is_housing(Building(use="04000", housing=True)) is True
    assert is_housing(Building(use="02000", housing=False)) is False


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({"building": "retail"}, False),
        ({"building": "retail", "building:flats": 12}, True),
        ({"building": "retail", "building:flats": 0}, False),
        ({"building": "apartments", "building:use": "retail"}, True),
        ({"building": "church", "building:use": "residential"}, True),
        ({"building": "retail", "addr:flats": "1-8"}, None),
        ({"USABILITY": 2000}, True),
        ({"USABILITY": "03000", "BLD_NM": "한빛빌딩"}, False),
        ({"USABILITY": "03000", "DONG_NM": "다가구주택(3가구)"}, None),
        ({"function": "17000"}, None),
        ({**{f"note{n}": "x" for n in range(70)}, "building": "retail", "building:flats": 2}, True),
    ],
)
def test_other_fields_overrule_a_main_use(values, expected):
    assert is_housing(read(values)) is expected


def test_a_code_is_put_in_words():
    texts = [use_text(Building(use=use)) for use in ("02000", "공동주택", "retail;semidetached_house", "Z8000")]
    assert texts == ["Multi-unit housing", "Multi-unit housing", "retail, semidetached house", "Z8000"]


@pytest.mark.parametrize(
    ("values", "address"),
    [
        ({"PNU": "1168010100106220022"}, "622-22"),
        ({"PNU": 1168010100108090000}, "809"),
        ({"PNU": "1168010100200120030"}, "산 12-30"),
        ({"PNU": 1.168010100106220022e18}, ""),  # a float has lost the lot's digits
        ({"PNU": "1168010100106220022", "주소": "테헤란로 1"}, "테헤란로 1"),
        ({"addr:place": "Stortorget", "addr:housenumber": "3"}, "Stortorget 3"),
        ({"addr:city": "Roma"}, ""),
    ],
)
def test_the_address_or_else_the_lot_is_kept(values, address):
    assert read(values).address == address


@pytest.mark.parametrize(
    ("name", "address", "title"),
    [
        ("Tower", "", "Tower"),
        ("Tower", "622-22", "Tower (Lot 622-22)"),
        ("Building 17", "622-22", "Lot 622-22"),
        ("건물 17", "Storgatan 3", "Storgatan 3"),
        ("814-5 (2)", "814-5", "Lot 814-5"),
        ("역삼601-12", "601-12", "역삼601-12"),
        ("역삼601-12", "601-1", "역삼601-12 (Lot 601-1)"),
        ("Storgatan 3", "Storgatan 3 Malmö", "Storgatan 3 Malmö"),
    ],
)
def test_a_title_names_the_place_once(name, address, title):
    assert building_title(Building(name=name, address=address)) == title
