"""The section on the plot's rules."""

from sunchart.core.i18n import tr
from sunchart.core.setbacks.study import SetbackStudy
from sunchart.reports.pdf.flow import Flow
from sunchart.reports.setbacks.pages import setback_chart
from sunchart.reports.setbacks.tables import breaches_table, source_lines


def write_setbacks(flow: Flow, study: SetbackStudy) -> None:
    def opening(flow: Flow) -> None:
        flow.heading(tr("Setbacks"))
        flow.chart(setback_chart(study), 560)

    flow.keep_whole(opening)
    flow.table(breaches_table(study))
    flow.bullets(source_lines(study))
