import datetime as dt
import re
from functools import cache

import pytest
from PySide6.QtCore import QPointF

from sunchart import load_example
from sunchart.core.progress import unwatched
from sunchart.reports.page import Request
from sunchart.reports.pdf.inputs import obstacles_table, surfaces_table
from sunchart.reports.views import all_views
from tests.painting import painted, recorded_texts

METRES = re.compile(r"\d\s?(?:m|cm)(?![a-z])|\(m[²³]?\)|metre")


@cache  # the very same obstacles, so that the views share one scene
def in_feet(name):
    project = load_example(name)
    return project.edited(study=project.study.edited(length_unit="ft"), map=project.map.edited(cell_m=9.144))


@pytest.fixture
def drawn(qapp, monkeypatch):
    return recorded_texts(monkeypatch)


@pytest.mark.parametrize("view", [view for view in all_views() if view.key != "plan"], ids=lambda view: view.key)
def test_no_view_is_left_in_metres(view, drawn):
    project = in_feet("tower" if view.group == "rights" else "seoul-flat")
    page = view.build(Request(project, dt.date(2026, 12, 22), project.floors[0], unwatched))
    painted(page.chart)
    words = [*(text for text, _ in drawn), repr(page.about)]
    words += [
        line for x in range(150, 800, 100) for y in (200, 300, 400) for line in page.chart.describe(QPointF(x, y))
    ]
    words += [table.csv([]).decode() for table in (page.table, *page.more_tables) if table]
    assert drawn and not [text for text in words if METRES.search(text)]


def test_nor_the_plan_editor(drawn, qtbot):
    from sunchart.gui.document import Document
    from sunchart.gui.results.panel import ResultsPanel

    qtbot.addWidget(panel := ResultsPanel(document := Document(in_feet("seoul-flat"))))
    panel.resize(900, 600)
    panel.open_view("plan")
    panel.show()
    document.select_obstacle(0)
    panel.grab()
    panel.shutdown()
    words = "\n".join(text for text, _ in drawn)
    assert "′" in words and not METRES.search(words)


def test_nor_the_inputs_of_a_report():
    project = in_feet("tower")
    for table in surfaces_table(project, project.surfaces), obstacles_table(project):
        assert "(ft)" in (text := table.csv([]).decode()) and not METRES.search(text)
