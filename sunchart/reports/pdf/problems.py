"""The project's problems, on a report's first page."""

from sunchart.api import problems_of
from sunchart.core.i18n import tr
from sunchart.core.problems.problem import severity_names
from sunchart.core.project import Project
from sunchart.reports.pdf.flow import Flow

_MOST_ERRORS = 4  # each misplaced surface may bring one, and the rest must still fit on page 1


def list_problems(flow: Flow, project: Project) -> None:
    problems, names = problems_of(project), severity_names()
    if not problems:
        return
    flow.heading(tr("Problems and assumptions"))
    errors = [problem for problem in problems if problem.severity == "error"]
    listed = [*errors[:_MOST_ERRORS], *problems[len(errors) :]]
    for problem in listed:
        flow.labelled(names[problem.severity], problem.text, warning=problem.severity != "assumption")
    if len(listed) < len(problems):
        flow.labelled(
            names["error"],
            tr("Further misplaced surfaces: {count}.").format(count=len(problems) - len(listed)),
            warning=True,
        )
    flow.gap()
