"""Shading losses as NREL's System Advisor Model imports them: bare percentages, 0 for no shade.

SAM takes a heading or a byte-order mark for a value, so there is neither.
"""

import json

import numpy as np

from sunchart.core.arrays import Floats


def month_hour_bytes(loss_pct: Floats) -> bytes:
    """Twelve rows from January, each of 24 hours from midnight."""
    return _grid_bytes(loss_pct, (12, 24))


def hourly_bytes(loss_pct: Floats) -> bytes:
    """One row for each of the 8,760 hours from midnight on 1 January."""
    return _grid_bytes(np.reshape(loss_pct, (-1, 1)), (8760, 1))


def inputs_bytes(hourly_beam_loss_pct: Floats, diffuse_loss_pct: float) -> bytes:
    """Both losses as JSON, under the names of PVWatts' inputs. SAM's tables have no place for the diffuse one."""
    inputs = {
        "shading_en_timestep": 1,
        "shading_timestep": _grid(np.reshape(hourly_beam_loss_pct, (-1, 1)), (8760, 1)),
        "shading_en_diff": 1,
        "shading_diff": round(max(diffuse_loss_pct, 0), 2),
    }
    return json.dumps(inputs, separators=(",", ":")).encode("ascii")


def _grid_bytes(loss_pct: Floats, shape: tuple[int, int]) -> bytes:
    return "".join(",".join(f"{value:g}" for value in row) + "\r\n" for row in _grid(loss_pct, shape)).encode("ascii")


def _grid(loss_pct: Floats, shape: tuple[int, int]) -> list[list[float]]:
    if np.shape(loss_pct) != shape:
        raise ValueError(f"SAM needs a table of {shape}, not {np.shape(loss_pct)}")
    # An hour without beam has no share to lose. Adding zero turns -0 into 0.
    return (np.clip(np.nan_to_num(loss_pct), 0, 100).round(2) + 0.0).tolist()
