"""One window under the rule: its verdict, the spells that count, and what takes the rest."""

from PySide6.QtCore import QPointF, QRectF

from sunchart.charts.canvas import SMALL, Canvas, translucent
from sunchart.charts.chart import Chart, Key
from sunchart.charts.day.bar import DayBar
from sunchart.charts.day.parts import daylight_axis
from sunchart.charts.facts import Fact, paint_facts
from sunchart.charts.notice import paint_lead
from sunchart.charts.rights.window_sky import WindowSky
from sunchart.charts.rights.wording import (
    cause_name,
    hours_text,
    outcome_word,
    rights_notes,
    rights_subtitle,
    signed_text,
    sun_test_text,
)
from sunchart.charts.theme import Theme
from sunchart.charts.wording import date_text, floor_name, percent_text
from sunchart.core.arrays import Floats
from sunchart.core.i18n import tr
from sunchart.core.rights.gauges import SunReading
from sunchart.core.rights.verdicts import RightsStudy
from sunchart.core.rights.window_day import WindowDay

_LEFT, _TEST, _BAR, _AXIS = 48, 24, 26, 34
_MOST_CAUSES = 4


class WindowChart(Chart):
    def __init__(self, study: RightsStudy, window: WindowDay) -> None:
        verdict = window.verdict
        super().__init__(floor_name(verdict.surface, verdict.floor), rights_subtitle(study))
        self.hint = tr("Point at a spell of sun for its times. Choose another surface or floor above.")
        self.window, self.notes, self._rule = window, rights_notes(study), study.rule
        self._changed, self._sky = study.project.has_proposal and verdict.has_before, WindowSky(study, window)
        self._clock = window.day.clock(study.rule.time_basis)
        self._axis = daylight_axis(window.day, self._clock)
        self._spells: list[tuple[QRectF, str]] = []
        word, margin = outcome_word(verdict), signed_text(window.after.margin_min, 1)
        self.lead = [tr("{verdict}: the margin is {margin} min.").format(verdict=word, margin=margin)]
        if len(study.dates) > 1:
            self.lead.append(tr("Its worst day is {date}.").format(date=date_text(window.day.date)))
        if not verdict.passes and window.after.margin_min >= 0:
            self.lead.append(tr("It is short of sky or of probable sunlight."))
        self.lead += [tr("It could flip within the survey's tolerances.")] * verdict.could_flip

    def legend(self, theme: Theme) -> list[Key]:
        shade = tr("Shade, or too short a spell") if self._rule.shortest_spell_min else tr("Obstacle shade")
        return [
            Key(tr("Sun that counts"), theme.sunlit),
            *[Key(tr("The proposal, and the sun it takes"), theme.proposed)] * self._changed,
            Key(shade, theme.obstacle_shade),
            Key(tr("Does not count: outside the hours, too low, or behind the wall or reveal"), theme.grid),
        ]

    def describe(self, at: QPointF) -> list[str]:
        return [text for box, text in self._spells if box.contains(at)]

    def paint_body(self, canvas: Canvas, rect: QRectF) -> None:
        window, theme, self._spells = self.window, canvas.theme, []
        rect = paint_facts(canvas, paint_lead(canvas, rect, self.lead), self._facts())
        rows = {tr("Before"): window.before, tr("After"): window.after} if self._changed else {tr("Sun"): window.after}
        height = _TEST * len(self._rule.sun_tests) + _BAR * len(rows) + _AXIS
        self._sky.paint(canvas, rect.adjusted(0, 0, 0, -height - 4), self._layers(window.after, theme))
        day = QRectF(rect.left() + _LEFT, max(rect.bottom() - height, rect.top()), rect.width() - _LEFT - 16, height)
        top = day.top() + _TEST * len(self._rule.sun_tests)
        for row, (name, reading) in enumerate(rows.items()):
            bar = QRectF(day.left(), top + row * _BAR, day.width(), _BAR - 4)
            canvas.text(bar.left() - 6, bar.center().y(), name, align=1, size=SMALL)
            self._paint_bar(canvas, DayBar(bar, self._axis, self._clock), reading)
        self._paint_hours(canvas, day, top + _BAR * len(rows) - 4)

    def _layers(self, reading: SunReading, theme: Theme) -> list[tuple[Floats, str]]:
        """Each covers the last, so what still shows of one is what the next has lost."""
        return [
            (self.window.unobstructed.spells_s, theme.obstacle_shade),
            (self.window.before.spells_s, theme.proposed),
            (reading.spells_s, theme.sunlit),
        ]

    def _paint_bar(self, canvas: Canvas, bar: DayBar, reading: SunReading) -> None:
        canvas.box(bar.rect, canvas.theme.grid)
        for spells_s, colour in self._layers(reading, canvas.theme):
            for start_s, end_s in spells_s:
                canvas.box(bar.span(start_s, end_s), colour)
        for start_s, end_s in reading.spells_s:
            box, times = bar.span(start_s, end_s), f"{self._clock.text(start_s)}–{self._clock.text(end_s)}"
            self._spells.append((box, f"{times} ({_minutes_text((end_s - start_s) / 60)})"))
            if canvas.text_width(times, SMALL) + 4 < box.width():
                canvas.text(box.center().x(), box.center().y(), times, align=0.5, size=SMALL, colour="black")

    def _paint_hours(self, canvas: Canvas, day: QRectF, foot: float) -> None:
        """A bracket over each test's hours, and the axis."""
        theme, tests = canvas.theme, self._rule.sun_tests
        bars_top = day.top() + _TEST * len(tests)
        bars = DayBar(QRectF(day.left(), bars_top, day.width(), foot - bars_top), self._axis, self._clock)
        for row, test in enumerate(sorted(tests, key=lambda test: test.from_hour - test.to_hour)):
            left, right, y = bars.x(test.from_hour), bars.x(test.to_hour), day.top() + _TEST * row + 17
            canvas.line([(left, bars_top), (left, y), (right, y), (right, bars_top)], theme.ink)
            for x in (left, right):  # faint, since a spell's times may lie under it
                canvas.line([(x, bars_top), (x, foot)], translucent(theme.ink, 0.3))
            words = canvas.elided(sun_test_text(test), day.width(), SMALL)
            half = canvas.text_width(words, SMALL) / 2
            canvas.text(
                min(max((left + right) / 2 - half, day.left()), day.right() - 2 * half), y - 8, words, size=SMALL
            )
        bars.paint_axis(canvas, 13)

    def _facts(self) -> list[list[Fact]]:
        window, groups = self.window, []
        for test, was, now in zip(self._rule.sun_tests, window.before.minutes, window.after.minutes, strict=True):
            heading = tr("Unbroken, {hours}") if test.unbroken else tr("In total, {hours}")
            group = [
                Fact(heading.format(hours=hours_text(test))),
                Fact(f"{'✓' if now >= test.minutes else '✕'} {tr('Gets')}", _minutes_text(now), bold=True),
                Fact(tr("Needs"), _minutes_text(test.minutes)),
            ]
            groups.append(group + [Fact(tr("Before"), _minutes_text(was))] * self._changed)
        reading = window.verdict.after
        shares = {
            tr("Sky component"): reading.sky_component_pct,
            tr("Probable sun, year"): reading.annual_sun_pct,
            tr("Probable sun, winter"): reading.winter_sun_pct,
        }
        groups.append([Fact(name, percent_text(share)) for name, share in shares.items() if share is not None])
        takers = [Fact(cause_name(cause), _minutes_text(cause.alone)) for cause in window.causes[:_MOST_CAUSES]]
        if more := window.causes[_MOST_CAUSES:]:
            takers.append(Fact(tr("and {count} more").format(count=len(more))))
        return [*groups, [Fact(tr("Each takes on its own") if takers else tr("No obstacle takes its sun")), *takers]]


def _minutes_text(minutes: float) -> str:
    return tr("{minutes} min").format(minutes=f"{minutes:.1f}")
