"""Time and memory of `sunchart import` on a made-up town of 1, 3 and 10 million points, beside laspy reading them.

The town has 10 points a square metre, so it grows with their number, and all of it is imported.
Run: python benchmarks/lidar.py
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import laspy
import numpy as np
from pyproj import CRS

PER_M2, LOT_M, CHUNK = 10, 30, 500_000
READ = """import laspy, sys
for points in laspy.open(sys.argv[1], laz_backend=laspy.LazBackend.Lazrs).chunk_iterator(500_000): pass"""


def write_town(path: Path, count: int) -> None:
    """A hipped house and a tree on every lot, on rolling ground."""
    rng, header = np.random.default_rng(0), laspy.LasHeader(version="1.2", point_format=1)
    header.scales, header.offsets = [0.01] * 3, [500_000, 5_000_000, 0]
    header.add_crs(CRS(32631))
    side_m, strips = np.sqrt(count / PER_M2), -(-count // CHUNK)
    with laspy.open(path, "w", header=header) as file:
        for strip in range(strips):
            x, y = rng.uniform(0, side_m, count // strips), (strip + rng.random(count // strips)) * side_m / strips
            order = np.lexsort((x, y // 0.5))  # as a scanner sweeps
            x, y = x[order], y[order]
            lot_x, lot_y = x % LOT_M, y % LOT_M
            inside_m = np.minimum(7 - np.abs(lot_x - 10), 5 - np.abs(lot_y - 10))
            crown = 1 - ((lot_x - 23) ** 2 + (lot_y - 22) ** 2) / 16
            is_roof, is_leaf = inside_m > 0, (crown > 0) & (rng.random(len(x)) < 0.7)
            points = laspy.ScaleAwarePointRecord.zeros(len(x), header=header)
            points.x, points.y = x + 500_000, y + 5_000_000
            rise_m = is_roof * (5 + 0.6 * inside_m) + is_leaf * (6 + 4 * np.sqrt(crown.clip(0)))
            points.z = 100 + 4 * np.sin(x / 150) * np.cos(y / 110) + rise_m + rng.normal(0, 0.04, len(x))
            points.classification = np.where(is_roof, 6, np.where(is_leaf, 5, 2)).astype(np.uint8)
            file.write_points(points)


def measured(*arguments: object) -> tuple[float, float, float]:
    """Seconds, seconds of CPU, and the peak of memory in MB."""
    start = time.perf_counter()
    child = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL)
    _, status, used = os.wait4(child.pid, 0)
    assert status == 0
    per_mb = 1e6 if sys.platform == "darwin" else 1e3
    return time.perf_counter() - start, used.ru_utime + used.ru_stime, used.ru_maxrss / per_mb


def main() -> None:
    print("| Points | Import | CPU | Peak memory | laspy reading, CPU |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        cloud, out = Path(folder, "town.laz"), Path(folder, "town.sunchart")
        for count in (50_000, 1_000_000, 3_000_000, 10_000_000):  # the first run compiles
            write_town(cloud, count)
            wall_s, cpu_s, peak_mb = measured(
                "-m", "sunchart", "import", cloud, "--size", 1100, "--out", out, "--overwrite"
            )
            if count >= 1_000_000:
                read_s = measured("-c", READ, cloud)[1]
                print(
                    f"| {count:,} | {wall_s:.1f} s | {cpu_s:.1f} s | {peak_mb:,.0f} MB | {read_s:.1f} s |", flush=True
                )
                assert peak_mb < 2000


if __name__ == "__main__":
    main()
