"""Made-up scans of a site whose shape is known."""

import io

import laspy
import numpy as np
import rasterio
from pyproj import CRS

from sunchart.files.scans import required_scan
from sunchart.files.scans.assembly import import_scan
from sunchart.files.scans.options import ScanFiles, ScanOptions

UTM, CENTRE = "EPSG:32631", np.array([500_000.0, 5_000_000.0])  # on the central meridian, where grid north is true
GROUND_M, EAVES_M, PITCH_DEG, TURN_DEG = 100.0, 5.0, 30.0, 20.0
HALF_M = 7.0, 5.0
BARN = -10, -22, 6, -15, 13  # west, south, east, north and top
TREE = 16.0, 10.0, 3.0, 9.0  # x, y, radius and top


def turned(along_m, across_m):
    """From the house's own axes to the site's, clockwise."""
    cos, sin = np.cos(np.radians(TURN_DEG)), np.sin(np.radians(TURN_DEG))
    return along_m * cos + across_m * sin, across_m * cos - along_m * sin


def tops_m(x, y, chimney=False):
    """Above the ground: a hipped house at the origin, and a flat-roofed barn to the south.

    With the chimney comes a dormer on the other side.
    """
    along_m, across_m = turned(y, x)[::-1]
    inside_m = np.minimum(HALF_M[0] - np.abs(along_m), HALF_M[1] - np.abs(across_m))
    top_m = np.where(inside_m > 0, EAVES_M + inside_m * np.tan(np.radians(PITCH_DEG)), 0)
    if chimney:
        top_m = np.where((np.abs(along_m) < 0.4) & (np.abs(across_m + 2.5) < 0.4), 8.0, top_m)
        top_m = np.where((np.abs(along_m) < 1.2) & (across_m > 1) & (across_m < 4), np.maximum(top_m, 7), top_m)
    return np.where((x > BARN[0]) & (y > BARN[1]) & (x < BARN[2]) & (y < BARN[3]), BARN[4], top_m)


def points(seed=0, noise_m=0.05, per_m2=8, half_m=25, slope=0.0, chimney=False, tree=True):
    """Rows of x, y, z, class, and whether a later echo follows."""
    rng = np.random.default_rng(seed)
    x, y = rng.uniform(-half_m, half_m, (2, int(per_m2 * 4 * half_m**2)))
    top_m = tops_m(x, y, chimney)
    z = GROUND_M + np.where(top_m > 0, top_m, slope * x) + rng.normal(0, noise_m, len(x))
    rows = np.c_[x, y, z, np.where(top_m > 0, 6, 2), 0 * x]
    away = np.hypot(x - TREE[0], y - TREE[1]) / TREE[2]
    leaves = rows[(away < 1) & tree].copy()
    leaves[:, 2] += TREE[3] - 3 + 3 * np.sqrt(1 - away[(away < 1) & tree] ** 2) - rng.uniform(0, 0.4, len(leaves))
    leaves[:, 3:] = 5, 1
    return np.r_[rows, leaves]


def las(rows, version="1.2", form=1, crs=UTM, compress=False, unit_m=1.0, withheld=None, keys=()):
    header = laspy.LasHeader(version=version, point_format=form)
    header.scales, header.offsets = [0.01] * 3, [*CENTRE, 0]
    if crs:
        header.add_crs(CRS(crs))
    for number, value in keys:
        record = header.vlrs.get("GeoKeyDirectoryVlr")[0]
        record.geo_keys.append(laspy.vlrs.known.GeoKeyEntryStruct(number, 0, 1, value))
        record.geo_keys_header.number_of_keys += 1
    cloud = laspy.LasData(header)
    cloud.x, cloud.y, cloud.z = rows[:, 0] + CENTRE[0], rows[:, 1] + CENTRE[1], rows[:, 2] / unit_m
    cloud.classification = rows[:, 3].astype(np.uint8)
    cloud.return_number, cloud.number_of_returns = np.ones(len(rows), np.uint8), 1 + rows[:, 4].astype(np.uint8)
    if withheld is not None:
        cloud.withheld = withheld
    buffer = io.BytesIO()
    cloud.write(buffer, do_compress=compress)
    return buffer.getvalue()


def geotiff(heights, half_m=25, cell_m=0.5, crs=UTM, unit="", scale=1.0, offset=0.0):
    """`heights` is a function of x and y."""
    steps = np.arange(-half_m, half_m, cell_m) + cell_m / 2
    values = (heights(*np.meshgrid(steps, steps[::-1])) - offset) / scale
    transform = rasterio.Affine(cell_m, 0, CENTRE[0] - half_m, 0, -cell_m, CENTRE[1] + half_m)
    size = {"width": len(steps), "height": len(steps), "count": 1, "dtype": "float32"}
    with rasterio.MemoryFile() as memory:
        with memory.open(driver="GTiff", crs=crs, transform=transform, **size) as file:
            file.write(values.astype(np.float32), 1)
            file.scales, file.offsets = [scale], [offset]
            if unit:
                file.units = [unit]
        return memory.read()


def written(folder, name, data):
    (folder / name).write_bytes(data)
    return folder / name


def imported(path, project=None, **options):
    return import_scan(ScanFiles(required_scan(path), path.name), project, ScanOptions(**options))
