"""Generated windows say that they are assumed, and losses are gathered by building."""

from sunchart.api import study_rights
from sunchart.charts.rights.wording import rights_notes
from sunchart.core.project import Block, Project, Site
from sunchart.core.site.attaching import attached
from sunchart.reports.rights.buildings import buildings_table
from sunchart.reports.rights.tables import listed_windows


def _block(name: str, x_m: float, y_m: float, top_m: float, status: str = "existing") -> Block:
    corners_m = [(x_m, y_m), (x_m + 8, y_m), (x_m + 8, y_m + 8), (x_m, y_m + 8)]
    return Block.checked(name=name, footprint_m=corners_m, top_m=top_m, status=status)


def test_losses_are_gathered_by_building() -> None:
    site = Site.checked(latitude_deg=37.5, longitude_deg=127.0, timezone="Asia/Seoul")
    blocks = [_block("Far", 30, 60, 3), _block("7", 0, 11, 3), _block("Tower", 0, 0, 60, "proposed")]
    project = attached(Project.checked(site=site, obstacles=blocks))
    study = study_rights(project, neighbours=True)
    count = len(study.windows)
    assert "Building 7, south wall, bay 1" in [surface.name for surface in study.project.surfaces]
    assert f"not surveyed: {count} of {count}" in rights_notes(study)[0]
    newly = sum(verdict.newly_fails for verdict in study.windows)
    near, far = buildings_table(study).rows
    assert (near[:2], far[:2]) == (["7", newly - 2], ["Far", 2])  # its west wall has no sun to spare
    assert (near[4], far[4]) == (count - 4, 4)
    assert listed_windows(study)[0].newly_fails
