"""IFC 2x3, 4 and 4.3. This module is light, since the mesher's process loads it too."""

from pathlib import Path

from sunchart.core.errors import InputError
from sunchart.core.i18n import tr
from sunchart.files.buildings.source import LIMIT_MB, Source, reading_progress
from sunchart.files.reading.location import naming_file
from sunchart.files.reading.text import read_bytes


def open_file(path: Path) -> Source:
    from sunchart.files.buildings.ifc.mesher import meshed
    from sunchart.files.buildings.ifc.sorting import source_of

    data, progress = read_bytes(path, LIMIT_MB), reading_progress.get()
    with naming_file(path):
        if b"ISO-10303-21" not in data[:10_000]:
            raise InputError(tr("it is not IFC in its usual text form; export it as .ifc or .ifczip, not ifcXML"))
        if b"END-ISO-10303-21" not in data[-100_000:]:
            raise InputError(tr("it is cut short, so parts of the model are missing; copy or export it again"))
        return source_of(meshed(data, progress), path.stem, progress)
