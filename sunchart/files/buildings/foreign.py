"""Formats that only their own programs can read, and the export to make in each."""

from sunchart.core.i18n import tr

FOREIGN_SUFFIXES = (".dwg", ".skp", ".rvt", ".fbx", ".pln", ".pla", ".nwd", ".nwf", ".nwc", ".dgn", ".ifcxml")


def export_advice(suffix: str) -> str:
    """For one of `FOREIGN_SUFFIXES`."""
    archicad = tr(
        "an Archicad project cannot be read. In Archicad’s 3D window choose File ▸ Save As, and the type "
        "IFC Files, with a translator that exports zones"
    )
    navisworks = tr(
        "a Navisworks file cannot be read. Ask for IFC files of the models in it. Failing that, in Navisworks choose "
        "Output ▸ Export Scene ▸ FBX, and convert that to glTF in Blender"
    )
    return {
        ".dwg": tr(
            "a DWG drawing cannot be read; export the model as DXF. In AutoCAD choose File ▸ Save As, and the type "
            "AutoCAD 2018 DXF. Without AutoCAD, the free ODA File Converter does the same"
        ),
        ".skp": tr(
            "a SketchUp model cannot be read. In SketchUp choose File ▸ Export ▸ 3D Model, and the type "
            "Google Earth File (.kmz), which keeps its place, or COLLADA (.dae). On the web, choose Download ▸ STL"
        ),
        ".rvt": tr(
            "a Revit project cannot be read. In Revit choose File ▸ Export ▸ IFC, and the setup IFC4 Reference View. "
            "Under Modify setup, export rooms and 1st level space boundaries, so that each window knows its room"
        ),
        ".fbx": tr(
            "an FBX model cannot be read. In the free Blender choose File ▸ Import ▸ FBX, and then "
            "File ▸ Export ▸ glTF 2.0, with compression off"
        ),
        ".dgn": tr(
            "a DGN drawing cannot be read. In MicroStation choose File ▸ Save As, and the type DXF. "
            "In OpenBuildings Designer choose File ▸ Export ▸ IFC"
        ),
        ".ifcxml": tr("ifcXML cannot be read. Export the model again with the file type IFC (.ifc)"),
        **dict.fromkeys((".pln", ".pla"), archicad),
        **dict.fromkeys((".nwd", ".nwf", ".nwc"), navisworks),
    }[suffix.lower()]
