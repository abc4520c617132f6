"""The page of shadows before and after."""

from sunchart.charts.rights.shadow_pairs import ShadowPairs
from sunchart.charts.theme import LIGHT
from sunchart.charts.wording import basis_text, date_text
from sunchart.core.arrays import Floats
from sunchart.core.geometry.scene import scene_of
from sunchart.core.i18n import tr
from sunchart.core.rights.verdicts import RightsStudy
from sunchart.core.studies.shadows import moments_of
from sunchart.reports.pdf.flow import Flow

_USUAL_HOURS = (9.0, 15.0)
_ROW_PX = 262  # three fit on either paper


def write_shadows(flow: Flow, study: RightsStudy, focus_m: Floats) -> None:
    """At the start, middle and end of the rule's hours. An hour with no sun has no panel."""
    project, rule, date = study.drawn, study.rule, study.dates[0]
    spans = ((test.from_hour, test.to_hour) for test in rule.sun_tests if test.from_hour and test.to_hour < 24)
    first, last = next(spans, _USUAL_HOURS)
    moments = moments_of(project, scene_of(project), date, [first, (first + last) / 2, last])
    words = [f"{date_text(date)}, {basis_text(moments[0].clock)}."]
    if dark := [moment.time_text for moment in moments if moment.light != "sun"]:
        words.append(tr("The sun is down or behind the terrain at {times}.").format(times=", ".join(dark)))
    if lit := [moment for moment in moments if moment.light == "sun"]:
        words.append(tr("All panels are to one scale, and show the shadows on the ground and on roofs."))
        flow.new_page()
    if not rule.sun_tests:
        words.append(tr("The rule does not test this day: the shadows only illustrate."))
    flow.heading(tr("Shadows before and after") if project.has_proposal else tr("Shadows"))
    flow.paragraph(" ".join(words))
    if lit:
        pairs = ShadowPairs(project, lit, focus_m)
        flow.figure(pairs.paint, _ROW_PX * len(lit), pairs.legend(LIGHT))
