"""A small house as IFC text, whose every measure is known.

Its walls are 0.4 m thick round (0, 0) to (10, 8). The ground floor is at `floor_m`, over a basement 3 m deep.
"""

from itertools import count

LIVING = (4.0, 0.0, 1.7)  # the centre of the south window, in the outer face


class Step:
    def __init__(self, schema, per_m):
        self.schema, self.per_m, self.lines, self._ids = schema, per_m, [], count()
        self.world = self.add(f"IFCAXIS2PLACEMENT3D({self.point(0, 0, 0)},$,$)")

    def add(self, text):
        self.lines.append(f"#{len(self.lines) + 1}={text};")
        return f"#{len(self.lines)}"

    def root(self, kind, name, rest):
        return self.add(f"{kind}('{next(self._ids):022d}',$,'{name}',$,{rest})")

    def point(self, *at_m):
        return self.add(f"IFCCARTESIANPOINT(({','.join(f'{each * self.per_m:f}' for each in at_m)}))")

    def placed(self, *at_m):
        return self.add(f"IFCLOCALPLACEMENT($,{self.add(f'IFCAXIS2PLACEMENT3D({self.point(*at_m)},$,$)')})")

    def box(self, kind, name, low_m, high_m, context, rest="$", clear=False):
        x, y, z = ((high - low) * self.per_m for low, high in zip(low_m, high_m, strict=True))
        middle = self.add(f"IFCAXIS2PLACEMENT2D({self.point(x / 2 / self.per_m, y / 2 / self.per_m)},$)")
        profile = self.add(f"IFCRECTANGLEPROFILEDEF(.AREA.,$,{middle},{x:f},{y:f})")
        solid = self.add(f"IFCEXTRUDEDAREASOLID({profile},{self.world},{self.add('IFCDIRECTION((0.,0.,1.))')},{z:f})")
        if clear:
            colour = self.add("IFCCOLOURRGB($,0.,0.5,1.)")
            look = self.add(f"IFCSURFACESTYLERENDERING({colour},0.8,$,$,$,$,$,$,.NOTDEFINED.)")
            style = self.add(f"IFCSURFACESTYLE('Clear',.BOTH.,({look}))")
            style = self.add(f"IFCPRESENTATIONSTYLEASSIGNMENT(({style}))") if self.schema == "IFC2X3" else style
            self.add(f"IFCSTYLEDITEM({solid},({style}),$)")
        body = self.add(f"IFCSHAPEREPRESENTATION({context},'Body','SweptSolid',({solid}))")
        shape = self.add(f"IFCPRODUCTDEFINITIONSHAPE($,$,({body}))")
        return self.root(kind, name, f"$,{self.placed(*low_m)},{shape},{rest}")

    def text(self):
        head = "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
        body = "\n".join(self.lines)
        return f"{head}FILE_SCHEMA(('{self.schema}'));\nENDSEC;\nDATA;\n{body}\nENDSEC;\nEND-ISO-10303-21;\n"


def house(schema="IFC4", per_m=1, place="(49,6,1,566000),(8,26,11,540400),110.", north="0.,1.", floor_m=0.0, **more):
    """`more` may give `conversion`, `twin_m` for a second house that far east, `room`, and `hill`."""
    step = Step(schema, per_m)
    unit = step.add(f"IFCSIUNIT(*,.LENGTHUNIT.,{'.MILLI.' if per_m == 1000 else '$'},.METRE.)")
    true_north = step.add(f"IFCDIRECTION(({north}))")
    context = step.add(f"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,{step.world},{true_north})")
    project = step.root("IFCPROJECT", "Project", f"$,$,$,({context}),{step.add(f'IFCUNITASSIGNMENT(({unit}))')}")
    site = step.root("IFCSITE", "Site", f"$,{step.placed(0, 0, 0)},$,$,.ELEMENT.,{place},$,$")
    step.root("IFCRELAGGREGATES", "", f"{project},({site})")
    if conversion := more.get("conversion"):
        _convert(step, context, site, *conversion)
    if more.get("hill"):
        step.box("IFCGEOGRAPHICELEMENT", "Hill", (20, -20, -1), (60, 20, 2), context, "$,.TERRAIN.")
    for name, east_m in (("House", 0), *[("Twin", more.get("twin_m"))] * ("twin_m" in more)):
        building = step.root("IFCBUILDING", name, f"$,{step.placed(0, 0, 0)},$,$,.ELEMENT.,$,$,$")
        step.root("IFCRELAGGREGATES", "", f"{site},({building})")
        _furnish(step, context, building, (east_m, 0, floor_m), more.get("room", "Küche"))
    return step.text()


def _convert(step, context, site, crs, *numbers):
    if step.schema != "IFC2X3":
        target = step.add(f"IFCPROJECTEDCRS('{crs}',$,$,$,$,$,$)")
        step.add(f"IFCMAPCONVERSION({context},{target},{','.join(f'{each:f}' for each in numbers)})")
        return
    keys = "Eastings", "Northings", "OrthogonalHeight", "XAxisAbscissa", "XAxisOrdinate", "Scale"
    values = {key: f"IFCREAL({number:f})" for key, number in zip(keys, numbers, strict=True)}
    for name, own in (("ePSet_MapConversion", values), ("ePSet_ProjectedCRS", {"Name": f"IFCLABEL('{crs}')"})):
        properties = ",".join(step.add(f"IFCPROPERTYSINGLEVALUE('{key}',$,{value},$)") for key, value in own.items())
        step.root("IFCRELDEFINESBYPROPERTIES", "", f"({site}),{step.root('IFCPROPERTYSET', name, f'({properties})')}")


def _furnish(step, context, building, at_m, room):
    plain, filling = ("$", "$,$,$") if step.schema == "IFC2X3" else ("$,$", "$,$,$,$,$,$")

    def box(kind, name, low_m, high_m, rest=plain, clear=False):
        ends_m = ([a + b for a, b in zip(each, at_m, strict=True)] for each in (low_m, high_m))
        return step.box(kind, name, *ends_m, context, rest, clear)

    def fill(wall, name, low_m, high_m, kind="IFCWINDOW"):
        """The glass is 6 cm thick, in the middle of the wall."""
        hole = box("IFCOPENINGELEMENT", "", low_m, high_m)
        low_m, high_m = zip(
            *((a + 0.17, b - 0.17) if b - a < 0.5 else (a, b) for a, b in zip(low_m, high_m, strict=True)), strict=True
        )
        made = box(kind, name, low_m, high_m, filling, clear=True)
        step.root("IFCRELVOIDSELEMENT", "", f"{wall},{hole}")
        step.root("IFCRELFILLSELEMENT", "", f"{hole},{made}")
        return made

    south = box("IFCWALL", "South", (0, 0, -3), (10, 0.4, 3))
    north = box("IFCWALL", "North", (0, 7.6, -3), (10, 8, 3))
    west = box("IFCWALL", "West", (0, 0.4, -3), (0.4, 7.6, 3))
    middle = box("IFCWALL", "Middle", (0.4, 3.8, 0), (9.6, 4.2, 3))
    roof = box("IFCSLAB", "Roof", (0, -1, 3), (10, 8, 3.4), "$,$")
    parts = [
        *(south, north, west, middle, roof),
        box("IFCWALL", "East", (9.6, 0.4, -3), (10, 7.6, 3)),
        box("IFCSLAB", "Floor", (0.4, 0.4, -0.3), (9.6, 7.6, 0), "$,$"),
        box("IFCFURNISHINGELEMENT", "Cupboard", (3, -3, 0), (5, -2.5, 3), "$"),
        box("IFCRAILING", "Screen", (3, -2, 0), (5, -1.98, 3), "$,$", clear=True),
        fill(south, "S", (3, 0, 1), (5, 0.4, 2.4)),
        fill(north, "N", (3, 7.6, 1), (5, 8, 2.4)),
        fill(middle, "Hatch", (3, 3.8, 1), (5, 4.2, 2.4)),
        fill(north, "Well", (7, 7.6, -1.2), (8, 8, -0.5)),
        fill(roof, "Sky", (7, 1, 3), (8, 2.5, 3.4)),
        fill(west, "Patio", (0, 1, 0), (0.4, 3, 2.2), "IFCDOOR"),
    ]
    spaces = [
        box("IFCSPACE", "1", (0.4, 0.4, 0), (9.6, 3.8, 2.6), "'Living room',.ELEMENT.,.INTERNAL.,$"),
        box("IFCSPACE", "2", (0.4, 4.2, 0), (9.6, 7.6, 2.6), f"'{room}',.ELEMENT.,.INTERNAL.,$"),
    ]
    zone = step.root("IFCZONE", "Flat 7", "$" if step.schema == "IFC2X3" else "$,$")
    step.root("IFCRELASSIGNSTOGROUP", "", f"({','.join(spaces)}),$,{zone}")
    levels_m = {"Keller": at_m[2] - 3, "Erdgeschoss": at_m[2], "Attika": at_m[2] + 3}
    storeys = [
        step.root("IFCBUILDINGSTOREY", name, f"$,{step.placed(0, 0, z_m)},$,$,.ELEMENT.,{z_m * step.per_m:f}")
        for name, z_m in levels_m.items()
    ]
    step.root("IFCRELAGGREGATES", "", f"{building},({','.join(storeys)})")
    step.root("IFCRELAGGREGATES", "", f"{storeys[1]},({','.join(spaces)})")
    step.root("IFCRELCONTAINEDINSPATIALSTRUCTURE", "", f"({','.join(parts)}),{storeys[1]}")
