"""A year of minutes: our sun beside pvlib's SPA and sg2. Ours starts with an empty cache every time."""

import numpy as np
import pandas as pd
import pvlib
import sg2
from timing import medians_s

from sunchart import Site
from sunchart.core.sun import ephemeris
from sunchart.core.sun.position import sun_positions

SITE = Site(latitude_deg=37.55, longitude_deg=126.97, timezone="Asia/Seoul")
MINUTES = np.arange("2025-01-01", "2026-01-01", dtype="datetime64[m]").astype("datetime64[ms]")
UNIX_S = MINUTES.astype(float) / 1000
INDEX = pd.DatetimeIndex(MINUTES, tz="UTC")


def ours() -> object:
    ephemeris._block_cubics.cache.clear()
    return sun_positions(SITE, UNIX_S).apparent_elevation_deg


times_s = medians_s(
    {
        "SunChart": ours,
        "pvlib SPA": lambda: pvlib.solarposition.spa_python(INDEX, 37.55, 126.97),
        "sg2": lambda: sg2.sun_position([[126.97, 37.55, 0]], MINUTES, ["topoc.alpha_S", "topoc.gamma_S0"]),
    },
    rounds=5,
)
for name, time_s in times_s.items():
    print(f"{name:10} {1000 * time_s:7.0f} ms  {time_s / times_s['SunChart']:5.1f}× ours")
