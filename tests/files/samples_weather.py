"""Weather exports and horizon files for the fuzzing test."""

from sunchart.files.horizon import read_horizon
from sunchart.files.weather.formats import reading_from_file
from sunchart.files.weather.inspection import inspection_of
from tests import weather_exports as exports
from tests import weather_files as made

_WRITERS = exports.EXPORTS | {"DWD grid": exports.dwd_grid, "DWD region": exports.dwd_region}
SKYLINES = (
    'Latitude:,36.1\nLongitude:,-80\nbegin data\n"Compass Heading (0-360; North=0; East=90)",'
    '"Average Elevation (0-90) Session","Elevation (0-90) Sky01","Elevation (0-90) Sky02"\n'
    "0,35,70,0\n90,5,5,5\n180,20,0,40\n270,5,5,5\n"
)


def _inspected(path):
    return inspection_of(reading_from_file(path), None).figures


def _horizon(path):
    return read_horizon(path).horizon()


SAMPLES = {
    **{
        f"{name.lower().replace(' ', '-')}.txt": (lambda write=write: write(made.rows(1)), _inspected)
        for name, write in _WRITERS.items()
    },
    "skylines.csv": (lambda: SKYLINES, _horizon),
    "grass.csv": (lambda: "azimuth,horizon_height\n0,0.05\n90,0.1\n180,0.15\n270,0.4\n", _horizon),
}
