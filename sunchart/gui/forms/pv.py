"""The PV tab."""

from typing import Any

from sunchart.core.i18n import tr
from sunchart.core.project import Project
from sunchart.gui.document import Document
from sunchart.gui.fields import PROJECT, ChoiceField, Form, Note, NumberField, TextField
from sunchart.gui.forms.starters import modules_text

_PV = PROJECT.attr("pv")


def _by_pvwatts(project: Project) -> bool:
    return project.pv.model == "pvwatts"


def _has_arrays(project: Project) -> bool:
    return any(surface.array for surface in project.surfaces)


def _has_plain_surfaces(project: Project) -> bool:
    """Beside arrays, only collectors count and not windows."""
    return not _has_arrays(project) or any(each.is_collector and not each.array for each in project.surfaces)


def _number(label: str, tip: str, key: str, **how: Any) -> NumberField:
    return NumberField(label, tip, _PV.attr(key), **how)


class PvForm(Form):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._add_system()
        self._add_inverter()
        self._add_money()

    def refreshed(self) -> None:
        project, lines = self.document.project, []
        if _has_arrays(project):
            from sunchart.core.pv.mounts import support_of

            lines.append(tr("The system now has {modules}.").format(modules=modules_text(project.surfaces)))
            for index, surface in enumerate(project.surfaces):
                if surface.array:
                    mounting = surface.array.mounting
                    is_close = mounting == "roof" if mounting else support_of(project, index) in ("flush", "wall")
                    words = tr("Close to a roof") if is_close else tr("Open rack")
                    lines.append(f"{surface.name}: {modules_text([surface])} · {words}")
        self.arrays.set_text("\n".join(lines))
        limit = tr("For a surface with no modules, electrical mismatch is not modelled, so part shade can cost more.")
        self.limit.set_text(limit if _has_plain_surfaces(project) else "")

    def _add_system(self) -> None:
        self.add_heading(tr("System"))
        self.arrays, self.limit = Note(), Note()
        self.rows.addRow(self.arrays)
        tip = tr(
            "Of surfaces with no modules and no capacity of their own. Collectors with a size share it by area; "
            "any other is costed as a system of this size."
        )
        self.capacity = self.add(_number(tr("Capacity"), tip, "capacity_kwp", unit="kWp"), when=_has_plain_surfaces)
        self.capacity.column.addWidget(self.limit)
        models = {"pvwatts": tr("PVWatts"), "capacity-factor": tr("Capacity factor")}
        tip = tr(
            "PVWatts works from the light and temperature. A capacity factor states the open, fixed yield outright."
        )
        self.model = self.add(ChoiceField(tr("Yield from"), tip, _PV.attr("model"), models))
        tip = tr("Soiling, wiring and the like. Leave shade out: it is worked out here.")
        self.add(_number(tr("Losses"), tip, "losses_pct", unit="%"), when=_by_pvwatts)
        tip = tr("The change of power with cell temperature, from the module’s data sheet")
        heat = _number(tr("Heat effect"), tip, "temperature_coefficient_pct_per_c", unit="%/°C", step=0.01)
        self.add(heat, when=_by_pvwatts)
        mountings = {"open-rack": tr("Open rack"), "roof": tr("Close to a roof")}
        mounting = ChoiceField(
            tr("Mounting"), tr("Modules close to a roof run hotter"), _PV.attr("mounting"), mountings
        )
        self.mounting = self.add(mounting, when=lambda project: _by_pvwatts(project) and _has_plain_surfaces(project))
        tip = tr("The year’s yield without shade, as a share of running at full power all year")
        factor = _number(tr("Capacity factor"), tip, "capacity_factor_pct", unit="%")
        self.factor = self.add(factor, when=lambda project: not _by_pvwatts(project))

    def _add_inverter(self) -> None:
        def is_rated(project: Project) -> bool:
            return _has_arrays(project) and project.pv.inverter_kw is not None

        self.add_heading(tr("Inverter"), collapsible=True)
        tip = tr("The AC power of the inverters of all arrays together. Power above it is clipped.")
        rating = _number(tr("AC rating"), tip, "inverter_kw", unit="kW", step=0.1, blank=tr("by the ratio"))
        self.inverter = self.add(rating, when=lambda project: _by_pvwatts(project) and _has_arrays(project))
        tip = tr("The modules’ kWp for each kW of inverter")
        ratio = _number(tr("DC/AC ratio"), tip, "dc_ac_ratio", unit="kWp/kW", step=0.05)
        self.ratio = self.add(
            ratio, when=lambda project: _by_pvwatts(project) and (not is_rated(project) or _has_plain_surfaces(project))
        )
        tip = tr("The inverter’s nominal efficiency, from its data sheet")
        efficiency = _number(tr("Efficiency"), tip, "inverter_efficiency_pct", unit="%", step=0.5)
        self.efficiency = self.add(efficiency, when=_by_pvwatts)

    def _add_money(self) -> None:
        self.add_heading(tr("Money"))
        tariff = _number(tr("Tariff"), tr("What one kWh is worth"), "tariff_per_kwh", unit="/kWh", blank=tr("none"))
        self.tariff = self.add(tariff)
        self.currency = self.add(TextField(tr("Currency"), tr("A label such as KRW or €"), _PV.attr("currency")))
        tip = tr("The installed price of each watt of modules")
        cost = _number(tr("Cost"), tip, "cost_per_wp", unit="/Wp", step=0.1, blank=tr("none"))
        self.cost = self.add(cost, when=_has_arrays)
        tip = tr("Fixed costs less subsidies. It may be negative.")
        self.other_cost = self.add(_number(tr("Other cost"), tip, "other_cost", step=100), when=_has_arrays)
        tip = tr("What an optimizer or a microinverter adds to the price of each module")
        optimizer = _number(tr("Optimizer cost"), tip, "optimizer_cost", unit=tr("each"), blank=tr("none"))
        self.optimizer_cost = self.add(optimizer, when=_has_arrays)
        tip = tr("Money is summed over this time at today’s tariff, with no discounting and no ageing")
        self.add(_number(tr("Period"), tip, "years", unit=tr("years"), whole=True))
