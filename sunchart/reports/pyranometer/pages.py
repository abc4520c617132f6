"""The pages of the pyranometer tool."""

from collections.abc import Callable

from sunchart.charts.calibration import readings as charts
from sunchart.charts.calibration.budget import BudgetChart
from sunchart.charts.chart import Chart
from sunchart.core.cache import cached
from sunchart.core.calibration.cautions import cautions
from sunchart.core.calibration.study import Calibration, calibration_of
from sunchart.core.i18n import tr
from sunchart.reports.page import Attachment, Page, Request
from sunchart.reports.pdf.calibration import record_bytes
from sunchart.reports.pyranometer import tables
from sunchart.reports.table import Table

_calibration = cached(1)(calibration_of)
_readings_table = cached(1)(tables.readings_table)


def fit(request: Request) -> Page:
    return _page(request, charts.fit_chart, with_record=True)


def readings(request: Request) -> Page:
    return _page(request, charts.filters_chart)


def zenith(request: Request) -> Page:
    page = _page(request, charts.zenith_chart)
    if _calibration(request.project.pyranometer, request.project.site).signals.zenith_deg is None:
        page.chart.notes = [tr("These readings have neither a zenith nor dates to find it by."), *page.chart.notes]
    return page


def before_after(request: Request) -> Page:
    page = _page(request, charts.before_after_chart)
    if _calibration(request.project.pyranometer, request.project.site).drift_pct is None:
        page.chart.notes = [tr("Enter the former factor to see the readings before."), *page.chart.notes]
    return page


def residuals(request: Request) -> Page:
    return _page(request, charts.residuals_chart)


def budget(request: Request) -> Page:
    def chart(calibration: Calibration, _: str) -> Chart:
        return BudgetChart(calibration.budget, tables.result_text(calibration))

    return _page(request, chart, tables.budget_table)


def _page(
    request: Request,
    draw: Callable[[Calibration, str], Chart],
    tabulate: Callable[[Calibration], Table] = _readings_table,
    with_record: bool = False,
) -> Page:
    project = request.project
    calibration = _calibration(project.pyranometer, project.site)
    names = calibration.tool.instrument, calibration.readings.source, tables.used_text(calibration)
    chart = draw(calibration, " · ".join(filter(None, names)))
    chart.notes = cautions(calibration)
    about = [(tr("Responsivity"), tables.result_text(calibration)), *tables.about_calibration(calibration)]
    record = Attachment(tr("Calibration record"), "record.pdf", lambda _: record_bytes(calibration, project.report))
    return Page(chart, tabulate(calibration), about, (record,) if with_record else ())
