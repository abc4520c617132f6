"""How both layouts begin."""

import datetime as dt

from sunchart.charts.wording import date_text
from sunchart.core.i18n import tr
from sunchart.core.project import Project
from sunchart.reports.about import caption, credit_facts
from sunchart.reports.pdf.flow import Flow
from sunchart.reports.pdf.logo import logo_image


def titled_flow(project: Project, subject: str, issued: dt.date) -> Flow:
    settings = project.report
    title = settings.title or subject
    flow = Flow(settings.paper, title, " · ".join(filter(None, [settings.firm, project.site.name, title])))
    flow.title_block(settings.firm, logo_image(settings.logo))
    facts = [
        (tr("Subject"), subject if settings.title else ""),
        (tr("Project"), project.site.name),
        (tr("Client"), settings.client),
        (tr("Date of issue"), date_text(issued)),
    ]
    if settings.address:
        flow.paragraph(settings.address, bold=True)
    flow.note(caption([(name, value) for name, value in facts if value]))
    if project.credits:
        flow.note(caption(credit_facts(project)))
    flow.gap()
    return flow
