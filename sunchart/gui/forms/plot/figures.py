"""The three rules, each with a switch and its figures."""

from collections.abc import Callable, Hashable
from typing import Any

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.project import Project
from sunchart.core.project.plot import STEPS_BEFORE_NOVEMBER_2026, STEPS_FROM_NOVEMBER_2026, NorthSetback
from sunchart.files.node_table import parse_corners
from sunchart.gui.document import Document
from sunchart.gui.fields import Binding, CheckField, ChoiceField, Form, NumberField, NumbersField, TableField
from sunchart.gui.forms.plot.bindings import PLOT

NORTH, DAYLIGHT, SPACING = (PLOT.attr(key) for key in ("north", "daylight", "spacing"))
_VERSIONS = {"from": STEPS_FROM_NOVEMBER_2026, "before": STEPS_BEFORE_NOVEMBER_2026}


def _version(rule: NorthSetback) -> str:
    return next(
        (key for key, steps in _VERSIONS.items() if rule == NorthSetback(enabled=rule.enabled, steps=steps)), ""
    )


def _with_version(rule: NorthSetback, key: str) -> NorthSetback:
    if not key and _version(rule):
        raise InputError(tr("type other figures below"))
    return NorthSetback(enabled=rule.enabled, steps=_VERSIONS[key]) if key else rule


def _is_on(rule: Binding[Any]) -> Callable[[Project], bool]:
    return lambda project: bool(rule.get(project).enabled)


class FiguresForm(Form):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.rows.setContentsMargins(0, 0, 0, 0)
        self._add_north()
        tip = tr("For multi-family housing: a part's height is limited by its distance from the boundary")
        self.daylight = self.add(CheckField(tr("Daylight-window distance"), tip, DAYLIGHT.attr("enabled")), wide=True)
        tip = tr("2, or 4 in a neighbourhood-commercial or semi-residential zone")
        self.daylight_ratio = self._add_ratio(tr("Height ÷ distance"), tip, DAYLIGHT, "height_per_distance")
        self._add_spacing()
        tip = tr("A smaller surface does not make its wall a window wall")
        self.add(
            NumberField(tr("Least window"), tip, PLOT.attr("least_window_m2"), unit="m²", step=0.1),
            when=lambda project: _is_on(DAYLIGHT)(project) or _is_on(SPACING)(project),
        )

    def subject(self) -> Hashable:
        return True if self.document.project.plot else None

    def _add_north(self) -> None:
        tip, when = tr("In exclusive and general residential zones: Building Act art. 61(1)"), _is_on(NORTH)
        self.north = self.add(CheckField(tr("North setback"), tip, NORTH.attr("enabled")), wide=True)
        choices = {"from": tr("From 12 November 2026"), "before": tr("Before 12 November 2026"), "": tr("Edited")}
        tip = tr("Which text of the Act applies. The later one has a step of 5 m up to 17 m high.")
        self.version = self.add(
            ChoiceField(tr("Steps"), tip, NORTH.through(_version, _with_version), choices), when=when
        )
        steps: Binding[Any] = NORTH.through(
            lambda rule: tuple((step.up_to_m, step.distance_m) for step in rule.steps),
            lambda rule, rows: rule.edited(steps=[{"up_to_m": row[0], "distance_m": row[1]} for row in rows]),
        )
        tip, headings = tr("What is no higher than this keeps this distance"), (tr("Up to (m)"), tr("Distance (m)"))
        self.steps = self.add(TableField(tr("Steps"), tip, steps, headings, parse_corners), wide=True, when=when)
        self.steps.label.hide()
        self.steps.view.setFixedHeight(4 * self.steps.view.verticalHeader().defaultSectionSize() + 6)
        tip = tr("Above the last step, the distance is this share of the height")
        self.north_ratio = self._add_ratio(tr("Distance ÷ height"), tip, NORTH, "distance_per_height")
        words = tr("Multi-family housing")
        tip = tr("Across a road, it measures to the centre line and not the far side. The two rules below imply it.")
        self.multi_family = self.add(
            CheckField(words, tip, PLOT.attr("multi_family")),
            wide=True,
            when=lambda project: when(project) and not _is_on(DAYLIGHT)(project) and not _is_on(SPACING)(project),
        )

    def _add_spacing(self) -> None:
        tip, when = tr("For multi-family blocks that face each other on the plot"), _is_on(SPACING)
        self.spacing = self.add(CheckField(tr("Block spacing"), tip, SPACING.attr("enabled")), wide=True)
        tip = tr("Square from a window wall. The Decree's least is 0.5, and an ordinance may ask for more.")
        self.spacing_ratio = self._add_ratio(tr("Distance ÷ height"), tip, SPACING, "distance_per_height")
        tip = tr("Of the lower block's height, where the taller one's main windows face it to the south")
        self._add_ratio(tr("Lower block on south"), tip, SPACING, "lower_south_per_height")
        for label, tip, key in (
            (tr("But at least"), tr("The least distance to a lower block on the south"), "lower_south_least_m"),
            (tr("Blank to side wall"), tr("Between a wall with no windows and a side wall"), "blank_to_side_m"),
            (tr("Side to side wall"), tr("Between two side walls"), "side_to_side_m"),
        ):
            self.add(NumberField(label, tip, SPACING.attr(key), unit="m"), when=when)
        tip = tr("On the winter solstice, in true solar time. It needs windows on every block of the plot.")
        words = tr("Or enough sun in every dwelling")
        self.exception = self.add(CheckField(words, tip, SPACING.attr("sun_exception")), wide=True, when=when)
        test = SPACING.attr("sun_test").attrs("from_hour", "to_hour", "minutes")
        self.sun_test = self.add(
            NumbersField(tr("Sun needed"), tip, test, (tr("From hour"), tr("To hour"), tr("Minutes"))),
            when=lambda project: when(project) and SPACING.get(project).sun_exception,
        )

    def _add_ratio(self, label: str, tip: str, rule: Binding[Any], key: str) -> NumberField:
        return self.add(NumberField(label, tip, rule.attr(key), unit="×", step=0.05), when=_is_on(rule))
