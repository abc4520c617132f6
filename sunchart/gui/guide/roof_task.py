"""Where on my roof does the collector go, at what tilt, and what is its TSRF?"""

from typing import TYPE_CHECKING

from sunchart.core.editing.placing import on_roof
from sunchart.core.i18n import tr
from sunchart.core.project import Block, Project, Tree
from sunchart.core.site.shapes import shape_of
from sunchart.gui.actions.best_place import move_to_best_place
from sunchart.gui.fields import CLIMATE
from sunchart.gui.forms.starters import new_collector
from sunchart.gui.forms.weather.importing import import_weather_file
from sunchart.gui.guide.task import Step, Task, edit_first_block, focus, place_step, unnamed_project

if TYPE_CHECKING:
    from sunchart.gui.main_window import MainWindow


def task(window: "MainWindow") -> Task:
    start, document = _house_project(), window.document

    def choose_weather() -> None:
        window.inputs.open("climate")
        window.tell(import_weather_file(window, document))

    def add_tree() -> None:
        tab = window.inputs.open("obstacles")
        tab.add_buttons[Tree].click()
        focus(tab.editor.heights.boxes[1])

    def find_place() -> None:
        window.tell(move_to_best_place(window, document))
        window.inputs.open("surfaces")
        window.results.open_view("map")

    steps = (
        place_step(window, start),
        Step(
            tr("Weather"),
            tr("Choose a weather file, such as an EPW. With none, download a year on the Climate tab."),
            choose_weather,
            done=lambda project: bool(CLIMATE.get(project).weather_file or CLIMATE.get(project).monthly_ghi),
        ),
        Step(
            tr("House"),
            tr("Type the height of the eaves (Top), the roof’s rise, and the house’s size and rotation."),
            lambda: edit_first_block(window),
            view="plan",
            done=lambda project: project.obstacles[:1] != start.obstacles,
            seen_is_done=True,
        ),
        Step(
            tr("Add a tree"),
            tr("Type its height, distance and direction, or drag it in the plan. Press again for another tree."),
            add_tree,
            view="plan",
            done=lambda project: any(isinstance(each, Tree) for each in project.obstacles),
        ),
        Step(
            tr("Best place"),
            tr("Moves the collector to the part of the roof that gets the most energy in a year."),
            find_place,
            done=lambda project: project.map.find_collector,
        ),
        Step(
            tr("Best tilt"),
            tr("The collector lies flat on the roof. For one on a rack, press “Apply the best”."),
            lambda: focus(window.results.chart_view),
            view="orientation",
            seen_is_done=True,
        ),
        Step(
            tr("TSRF"),
            tr("TSRF is the collector’s energy as a share of the best possible here with no shade."),
            view="months",
            seen_is_done=True,
        ),
        Step(
            tr("Export the PDF"),
            tr("Save the shade study as a PDF report."),
            window.results.exports.pdf.trigger,
            exports=(".pdf",),
        ),
    )
    return Task(start, "months", steps, ("site", "surfaces", "obstacles", "horizon", "climate", "pv"), ("year", "site"))


def _house_project() -> Project:
    project, corners_m = unnamed_project(), ((-6, -4), (6, -4), (6, 4), (-6, 4))
    house = Block(id="house", name=tr("House"), footprint_m=corners_m, top_m=5.5, roof="gable", roof_rise_m=2)
    collector = on_roof(new_collector(project), shape_of(house), (0, -2))
    return project.with_parts(surfaces=[collector.edited(tilt_deg=round(collector.tilt_deg, 1))], obstacles=[house])
