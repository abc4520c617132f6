from types import SimpleNamespace

import pytest

from sunchart.core.rights.dwellings import _by_storey


@pytest.mark.parametrize(
    ("windows", "storeys"),
    [
        ([(1, "living", 1), (1, "kitchen", 1), (2, "bedroom", 1)], [[1, 1, 2]]),
        ([(1, "living", 1), (1, "bedroom", 1), (2, "living", 1), (2, "bedroom", 1)], [[1, 1], [2, 2]]),
        ([(1, "living", 1), (1, "bedroom", 2), (2, "bedroom", 2)], [[1, 1], [2]]),
        ([(1, None, 1), (2, None, 1)], [[1], [2]]),
    ],
)
def test_a_house_is_one_dwelling_and_stacked_flats_are_not(windows, storeys):
    verdicts = [
        SimpleNamespace(storey=storey, surface=SimpleNamespace(room=room, floors=floors))
        for storey, room, floors in windows
    ]
    assert [[each.storey for each in own] for own in _by_storey(verdicts)] == storeys
