from sunchart.files.buildings import read_buildings
from tests.files.ifc_house import house

SAMPLES = {"house.ifc": (lambda: house().encode(), read_buildings)}
