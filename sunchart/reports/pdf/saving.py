"""A project's report, as a PDF file."""

import datetime as dt
from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from sunchart.charts.wording import no_surface_text
from sunchart.core.errors import InputError
from sunchart.core.progress import Progress, unwatched
from sunchart.core.project import Floor, Project
from sunchart.files.writing.atomic import write_atomically
from sunchart.reports.floor_choice import collectors, floors_of
from sunchart.reports.pdf.rights.report import rights_report
from sunchart.reports.pdf.shade import shade_study
from sunchart.reports.pdf.system.report import system_report

Layout = Literal["rights", "shade"]
_STUDY_SHARE = 0.85


def save_pdf(
    project: Project,
    date: dt.date,
    layout: Layout,
    path: Path,
    floors: Sequence[Floor] | None = None,
    progress: Progress = unwatched,
) -> list[str]:
    """`floors` are those of a shade study; without them, the collectors'. Returns warnings for the user."""

    def studying(share_done: float) -> None:
        progress(_STUDY_SHARE * share_done)

    if layout == "rights":
        flow = rights_report(project, date, dt.date.today(), studying)
    elif chosen := (floors_of(project, collectors(project)) if floors is None else floors):
        has_array = any(project.surfaces[floor.surface_index].array for floor in chosen)
        flow = (system_report if has_array else shade_study)(project, date, chosen, dt.date.today(), studying)
    else:
        raise InputError(no_surface_text())
    if warning := flow.font_warning():
        flow.paragraph(warning, warning=True)
    data = flow.pdf_bytes(lambda share_done: progress(_STUDY_SHARE + (1 - _STUDY_SHARE) * share_done))
    progress(1)
    write_atomically(path, data)
    return [warning] if warning else []
