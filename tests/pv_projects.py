"""Small projects with arrays, for the tests of what shows them."""

from sunchart import Climate, ModuleArray, PvSystem
from tests.builders import SEOUL_GHI, box, project, surface

MODULE = {"module_size_m": (1.0, 1.7), "module_wp": 400.0}
PV = PvSystem(tariff_per_kwh=0.2, currency="$", cost_per_wp=2.0, optimizer_cost=50.0)
CLIMATE = Climate(monthly_ghi=SEOUL_GHI, monthly_ghi_unit="kWh/m2/day")
HOUSE = box(-7, -5, 7, 5, 6, name="House", roof="gable", roof_rise_m=2.5)
CHIMNEY = box(-1.9, -4.4, -1.1, -3.6, 9.5, name="Chimney")


def on_the_roof(name, x_m, lift_m=0.0, **more):
    return surface(180, 26.565051, (x_m, -2, 7.5 + lift_m), name, assessed=False, **more)


def house():
    """The chimney stands in front of module 1, which lies exactly in the roof."""
    array = on_the_roof("South", 0, array=ModuleArray(columns=4, rows=1, **MODULE))
    return project(HOUSE, CHIMNEY, surfaces=[array, on_the_roof("Thermal", 5, size_m=(1, 2))], climate=CLIMATE, pv=PV)


def field():
    array = ModuleArray(columns=2, rows=1, racks=3, rack_pitch_m=2.5, **MODULE)
    return project(surfaces=[surface(180, 25, (0, 0, 1), "Racks", array=array)], climate=CLIMATE, pv=PV)
