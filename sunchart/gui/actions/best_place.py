"""Moving the selected collector to the best place on its roof, as one undo step."""

from PySide6.QtWidgets import QWidget

from sunchart.core.editing.following import with_surface
from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.core.progress import Progress
from sunchart.core.project import Part, Project, Surface
from sunchart.core.site.links import links_of
from sunchart.core.site.shapes import shape_of
from sunchart.gui.background import run_with_progress
from sunchart.gui.document import Document

_MARGIN_M = 4


def move_to_best_place(parent: QWidget, document: Document) -> str:
    """Also sets the map to show why it is the best. Returns words for the status bar."""
    project, index, surface = document.project, document.surface_index, document.surface
    if index is None or surface is None:
        return tr("Add a collector on the Surfaces tab first.")
    if surface.array:
        return tr("An array is not moved this way. Fill the roof, and then keep its best modules.")
    host = links_of(project).host_of(surface)
    candidates = project.standing_obstacles if host is None else [project.obstacles[host]]
    house = next(
        (each for each in candidates if isinstance(each, Part) and shape_of(each).roof_at(surface.position_m[:2])), None
    )
    settings = project.map.edited(
        quantity="irradiation",
        period="year",
        find_collector=True,
        collector_size_m=surface.size_m or project.map.collector_size_m,
        collector_roof=house.id if house else None,
    )
    if house and settings.centre_m is None and settings.size_m is None:  # the roof, and not the garden, fills the map
        west_m, south_m, east_m, north_m = shape_of(house).outline.bounds
        spans_m = (west_m, east_m), (south_m, north_m)
        settings = settings.edited(
            centre_m=[round((low + high) / 2, 1) for low, high in spans_m],
            size_m=[round(high - low + 2 * _MARGIN_M) for low, high in spans_m],
        )
    project = project.model_copy(update={"map": settings})
    try:
        best = run_with_progress(parent, tr("Searching the roof…"), lambda progress: _best(project, index, progress))
    except InputError as error:
        return str(error)
    if best is None:
        return ""
    placed = surface.edited(position_m=best.position_m, azimuth_deg=best.azimuth_deg, tilt_deg=best.tilt_deg)
    document.edit(with_surface(project, index, placed), tr("Move to the best place"))
    return tr("“{name}” is now at the best place on the roof.").format(name=surface.name)


def _best(project: Project, index: int, progress: Progress) -> Surface:
    from sunchart.core.geometry.scene import scene_of
    from sunchart.core.maps.area import area_of
    from sunchart.core.maps.collector import best_place, chosen_roof
    from sunchart.core.maps.irradiation import energy_of
    from sunchart.files.weather import weather_of

    scene, settings = scene_of(project), project.map
    energy = energy_of(project.site, project.climate_in_force, weather_of(project), None)
    area = area_of(project, scene, index)
    if found := best_place(scene, area, energy, settings.collector_size_m, chosen_roof(project), progress):
        return found.surface("")
    raise InputError(tr("No roof has room for the collector. Give it a smaller size on the Surfaces tab."))
