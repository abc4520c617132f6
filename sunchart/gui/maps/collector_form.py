"""Asking for the best place for a collector."""

from sunchart.core.i18n import tr
from sunchart.core.project import Block, Mesh, Project
from sunchart.gui.document import Document
from sunchart.gui.fields import CheckField, Form, NumbersField
from sunchart.gui.fields.live_choice import LiveChoiceField
from sunchart.gui.maps.settings_form import MAP


class CollectorForm(Form):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        tip = tr("The rectangle, flush with one roof, that gets the most energy in a year")
        mark = CheckField(tr("Mark the best place for a collector of this size"), tip, MAP.attr("find_collector"))
        self.mark = self.add(mark, wide=True)
        tip, sides = tr("On a pitched roof the length runs up the slope"), [tr("Width"), tr("Length")]
        self.add(NumbersField(tr("Size"), tip, MAP.attr("collector_size_m"), sides, unit="m", step=0.5))
        tip = tr("The building to look on")
        self.roof = self.add(LiveChoiceField(tr("Roof"), tip, MAP.attr("collector_roof"), _roofs))


def _roofs(project: Project) -> dict[str | None, str]:
    """By id. The chosen one stays on the list when its building has gone."""
    roofs: dict[str | None, str] = {None: tr("Any in the map")}
    roofs |= {each.id: each.name for each in project.obstacles if isinstance(each, Block | Mesh) and each.enabled}
    return {
        **roofs,
        project.map.collector_roof: roofs.get(project.map.collector_roof, project.map.collector_roof or ""),
    }
