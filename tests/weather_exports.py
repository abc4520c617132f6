"""The weather of `weather_files`, as services and other programs export it. The air is 7.5 °C and 2.5 m/s."""

import datetime as dt
import json
from itertools import groupby

from tests.weather_files import HOUR, KST

LST = dt.timezone(8 * HOUR)  # 126.97° is nearer to 120° than to 135°


def _open_meteo(series, instant=""):
    step = series[1].start - series[0].start
    return {
        ("time", "iso8601"): [f"{row.start + (step / 2 if instant else step):%Y-%m-%dT%H:%M}" for row in series],
        ("temperature_2m", "°F"): [45.5] * len(series),
        ("wind_speed_10m", "km/h"): [9.0] * len(series),
        (f"direct_radiation{instant}", "W/m²"): [row.ghi - row.dhi for row in series],
        (f"diffuse_radiation{instant}", "W/m²"): [row.dhi for row in series],
    }


def open_meteo_csv(series, instant=""):
    lists = _open_meteo(series, instant)
    lines = [
        "latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation",
        "37.57,126.97,80.0,32400,Asia/Seoul,GMT+9\n",
        ",".join(f"{name} ({unit})" for name, unit in lists).replace(" (iso8601)", ""),
        *(",".join(map(str, row)) for row in zip(*lists.values(), strict=True)),
        "\ntime,shortwave_radiation_sum (MJ/m²)\n2021-03-13,17.5\n2021-03-14,17.6\n",
    ]
    return "\n".join(lines)


def open_meteo_json(series, block="hourly"):
    lists = _open_meteo(series)
    place = {"latitude": 37.57, "longitude": 126.97, "utc_offset_seconds": 32400, "elevation": 80.0}
    values = {name: each for (name, _), each in lists.items()}
    return json.dumps(place | {f"{block}_units": dict(lists.keys()), block: values})


def nasa_power_csv(series):
    head = (
        "-BEGIN HEADER-\nNASA/POWER Source Native Resolution Hourly Data\n"
        "Dates (month/day/year): 03/13/2021 through 03/14/2021 in LST\nLocation: Latitude  37.57   Longitude 126.97\n"
        "Parameter(s):\nALLSKY_SFC_SW_DWN  All the light (MJ/hr)\nT2M  The air (C)\nWS10M  The wind (m/s)\n"
        "-END HEADER-\nYEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN,T2M,WS10M\n"
    )
    return head + "".join(f"{r.start.astimezone(LST):%Y,%m,%d,%H},{r.ghi * 0.0036:.4f},7.5,2.5\n" for r in series)


def nasa_power_json(series):
    hours = {f"{row.start.astimezone(dt.UTC):%Y%m%d%H}": row.ghi for row in series}
    values = {"ALLSKY_SFC_SW_DWN": hours, "T2M": dict.fromkeys(hours, 7.5), "WS2M": dict.fromkeys(hours, 2.5)}
    return json.dumps(
        {
            "geometry": {"type": "Point", "coordinates": [126.97, 37.57, 80]},
            "properties": {"parameter": values},
            "header": {"title": "NASA/POWER Hourly Data", "time_standard": "UTC"},
            "parameters": {name: {"units": unit} for name, unit in zip(values, ("Wh/m^2", "C", "m/s"), strict=True)},
        }
    )


def cams(series, clock="Universal time (UT)", zone=dt.UTC):
    step = series[1].start - series[0].start
    head = (
        "# Latitude (positive North, ISO 19115): 37.57\n# Longitude (positive East, ISO 19115): 126.97\n"
        f"# Altitude (m): 80.00\n# Time reference: {clock}\n# Summarization (integration) period: "
        f"0 year 0 month 0 day {step // HOUR} h {step.seconds % 3600 // 60} min 0 s\n"
        "# Observation period;Clear sky GHI;GHI;DHI;BNI\n"
    )
    for start, ghi, dni, dhi in series:
        period = "/".join(f"{each.astimezone(zone):%Y-%m-%dT%H:%M:%S}.0" for each in (start, start + step))
        head += ";".join([period, *(f"{light * (step / HOUR):.4f}" for light in (1.1 * ghi, ghi, dhi, dni))]) + "\n"
    return head


def era5(series, running=False):
    lines = ["valid_time,u10,v10,t2m,ssrd,latitude,longitude"]
    for _, day in groupby(series, lambda row: row.start.astimezone(dt.UTC).date()):
        joules = 0
        for row in day:
            joules = joules * running + row.ghi * 3600
            lines.append(f"{row.start.astimezone(dt.UTC) + HOUR:%Y-%m-%d %H:%M:%S},-1.5,2,280.65,{joules},37.57,126.97")
    return "\n".join(lines) + "\n"


def pvwatts(series):
    head = "PVWatts: Hourly PV Performance Data\nLat (deg N):,37.57\nLong (deg E):,126.97\nElev (m):,80\n"
    head += (
        "Month,Day,Hour,Beam Irradiance (W/m^2),Diffuse Irradiance (W/m^2),Ambient Temperature (C),Wind Speed (m/s)\n"
    )
    return head + "".join(f"{s:%m,%d,%H},{b},{d},7.5,2.5\n" for s, _, b, d in series) + "Totals, , ,1,1,1,1\n"


def wea(series):
    head = "place Test ville\nlatitude 37.57\nlongitude -126.97\ntime_zone -135\nsite_elevation 80.0\n"
    head += "weather_data_file_units 1\n"
    middles = [row.start + (series[1].start - series[0].start) / 2 for row in series]
    return head + "".join(
        f"{at.month} {at.day} {at.hour + at.minute / 60 + at.second / 3600:.3f} {row.dni} {row.dhi}\n"
        for at, row in zip(middles, series, strict=True)
    )


def tmy2(series):
    lines = [" 12345 TEST VILLE             XX   9 N 37 34 E 126 58    80"]
    for start, ghi, dni, dhi in series:
        at = start.astimezone(KST)
        light = f"{ghi:04}E4{dni:04}E4{dhi:04}E5" + "0000I4" * 4
        air = "05A705A70075A70050A7060A71010A7180A7025A70161A777777A70999999999013F8062F8000A788E7"
        lines.append(f" {at:%y%m%d}{at.hour + 1:02}00000000{light}{air}")
    return "\n".join(lines) + "\n"


def dwd_grid(series):
    """At the origin of the Lambert grid, 52° N 10° E."""
    head = "Rechtswert : 4000000 Meter\nHochwert   : 2800000 Meter\nHoehenlage : 80 Meter ueber NN\n\n"
    head += "     RW      HW MM DD HH     t   WG    B    D\n***\n"
    return head + "".join(f"4000000 2800000 {s:%m %d} {s.hour + 1} 7.5 2.5 {g - d} {d}\n" for s, g, _, d in series)


def dwd_region(series):
    head = "Station: Teststadt   WMO-Nummer: 1\nLage: 52°30'N <- B.   7°30'O <- L.    81 Meter über NN\n\n"
    head += "RG IS MM DD HH   WG    t    B    D\n***\n"
    return head + "".join(f" 4 1 {s:%m %d} {s.hour + 1} 2.5 7.5 {g - d} {d}\n" for s, g, _, d in series)


EXPORTS = {
    "Open-Meteo CSV": open_meteo_csv,
    "Open-Meteo JSON": open_meteo_json,
    "NASA POWER CSV": nasa_power_csv,
    "NASA POWER JSON": nasa_power_json,
    "CAMS": cams,
    "ERA5 CSV": era5,
    "ERA5-Land CSV": lambda series: era5(series, running=True),
    "PVWatts": pvwatts,
    "Daysim WEA": wea,
    "TMY2": tmy2,
}
