"""Arrays and the whole PV system, as `sunchart year --json` gives them."""

from typing import Any

from sunchart.core.pv.layout import layout_of
from sunchart.core.pv.system import SystemYear
from sunchart.core.pv.wiring import strings_of
from sunchart.core.studies.year import FloorYear


def array_json(floor: FloorYear) -> dict[str, Any] | None:
    array, modules = floor.surface.array, floor.modules
    if array is None or modules is None:
        return None
    layout, strings = layout_of(floor.surface), strings_of(array)
    rack, row, column = layout.places(modules.numbers)
    columns = {
        "number": modules.numbers,
        "rack": rack + 1,
        "row": row + 1,
        "column": column + 1,
        "position_m": layout.centres_m(modules.numbers),
        "solar_access_pct": modules.solar_access_pct,
        "tsrf_pct": modules.tsrf_pct,
    }
    rows = zip(*(values.tolist() for values in columns.values()), strict=True)
    return {
        "capacity_kwp": array.capacity_kwp,
        "wiring": array.wiring,
        "strings": [{"modules": list(each.modules), "tracker": each.tracker} for each in strings],
        "modules": [dict(zip(columns, values, strict=True)) | {"tof_pct": floor.tof_pct} for values in rows],
    }


def system_json(system: SystemYear) -> dict[str, Any]:
    figures = "module_count", "capacity_kwp", "inverter_kw", "dc_ac_ratio", "solar_access_pct", "tof_pct", "tsrf_pct"
    energies = "open_kwh", "ac_kwh", "lost_kwh", "clipped_kwh"
    return {
        **{key: getattr(system, key) for key in (*figures, *energies)},
        "monthly_ac_kwh": system.monthly_ac_kwh.tolist(),
        "ac_kwh_with_strings": system.ac_kwh_if("string"),
        "ac_kwh_with_module_trackers": system.ac_kwh_if("module"),
        "loss_chain_kwh": system.loss_chain_kwh(),
        "income_per_year": system.value_of(system.ac_kwh),
        "cost": system.cost_if(),
        "payback_years": system.payback_years_if(),
    }
