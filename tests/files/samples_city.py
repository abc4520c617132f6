"""Small city models, KML, Collada and Rhino files, for the readers' tests and for fuzzing."""

import base64
import io
import json
import zipfile

import numpy as np

from sunchart.files.buildings import read_buildings

UTM = (500_000.0, 5_700_000.0)  # on the middle meridian of zone 32, where grid north is true north
# Of a house 10 m by 8 m, with eaves at 6 m and a ridge from west to east at 9 m: 600 m³.
CORNERS = [(x, y, z) for z in (0, 6) for x, y in ((0, 0), (10, 0), (10, 8), (0, 8))] + [(0, 4, 9), (10, 4, 9)]
HOUSE = [[3, 2, 1, 0], [0, 1, 5, 4], [1, 2, 6, 9, 5], [2, 3, 7, 6], [3, 0, 4, 8, 7], [4, 5, 9, 8], [6, 7, 8, 9]]
BOX = [[3, 2, 1, 0], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7], [4, 5, 6, 7]]  # 480 m³


def words(rows):
    return " ".join(map(repr, np.ravel(rows).tolist()))


def gml_polygons(faces, at=(*UTM, 100), name="", move=lambda rows: rows):
    rings = (words(move(np.add(CORNERS, at)[[*face, face[0]]])) for face in faces)
    return "".join(
        f'<surfaceMember><Polygon gml:id="{name}{number}"><exterior><LinearRing><posList>{ring}</posList>'
        "</LinearRing></exterior></Polygon></surfaceMember>\n"
        for number, ring in enumerate(rings)
    )


def gml_solid(level, members):
    return f"<lod{level}Solid><Solid><exterior><Shell>{members}</Shell></exterior></Solid></lod{level}Solid>"


def citygml(*members, crs="urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH"):
    listed = "".join(f"<cityObjectMember>{each}</cityObjectMember>\n" for each in members)
    return f'<CityModel><boundedBy><Envelope srsName="{crs}"/></boundedBy>\n{listed}</CityModel>'


def cityjson(objects, vertices=CORNERS, **others):
    return json.dumps(
        {
            "type": "CityJSON",
            "version": "2.0",
            "transform": {"scale": [0.001] * 3, "translate": [*UTM, 100]},
            "metadata": {"referenceSystem": "https://www.opengis.net/def/crs/EPSG/0/25832"},
            "CityObjects": objects,
            "vertices": np.multiply(vertices, 1000).tolist(),
        }
        | others
    )


def json_solid(level, faces, offset=0):
    return {"type": "Solid", "lod": level, "boundaries": [[[[n + offset for n in face]] for face in faces]]}


def kml_ring(corners_m):
    """Metres from 45° N 5° E, by the lengths of a degree there."""
    rows = (f"{5 + x / 78_846.8!r},{45 + y / 111_131.8!r},{z}" for x, y, z in [*corners_m, corners_m[0]])
    return f"<LinearRing><coordinates>{' '.join(rows)}</coordinates></LinearRing>"


def kml_polygon(corners_m, mode="relativeToGround", extrude=1, hole_m=None):
    inner = f"<innerBoundaryIs>{kml_ring(hole_m)}</innerBoundaryIs>" if hole_m else ""
    return (
        f"<Polygon><extrude>{extrude}</extrude><altitudeMode>{mode}</altitudeMode>"
        f"<outerBoundaryIs>{kml_ring(corners_m)}</outerBoundaryIs>{inner}</Polygon>"
    )


def kml(*placemarks):
    return f"<kml><Document>{''.join(f'<Placemark>{each}</Placemark>' for each in placemarks)}</Document></kml>"


def kml_model(inside="", longitude_deg=5.0, link="models/a%20house.dae"):
    place = f"<Location><longitude>{longitude_deg}</longitude><latitude>45</latitude></Location>"
    return f"<Model>{place}{inside}<Link><href>{link}</href></Link></Model>"


def collada(scene='<node><instance_node url="#house"/></node>', asset="<up_axis>Z_UP</up_axis>", faces=None):
    both_sides = HOUSE + [face[::-1] for face in HOUSE]
    vertex = '<input semantic="NORMAL" offset="0"/><input semantic="VERTEX" source="#v" offset="1"/>'
    faces = faces or (
        f"<polylist>{vertex}<vcount>{words([len(face) for face in both_sides])}</vcount>"
        f"<p>{words([(0, n) for face in both_sides for n in face])}</p></polylist>"
    )
    return f"""<COLLADA><asset>{asset}</asset><library_geometries><geometry id="g"><mesh>
<source id="s"><float_array id="f">{words(CORNERS)}</float_array><accessor source="#f" count="10" stride="3"/></source>
<vertices id="v"><input semantic="POSITION" source="#s"/></vertices>{faces}</mesh></geometry></library_geometries>
<library_nodes><node id="house"><instance_geometry url="#g"/></node></library_nodes>
<library_visual_scenes><visual_scene id="all">{scene}</visual_scene></library_visual_scenes>
<scene><instance_visual_scene url="#all"/></scene></COLLADA>"""


def kmz(document, **model):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        archive.writestr(zipfile.ZipInfo("doc.kml"), document)
        archive.writestr(zipfile.ZipInfo("models/a house.dae"), collada(**model))
    return buffer.getvalue()


def rhino(fill=lambda rhino3dm, model: None):
    """A box of 10 m by 8 m by 6 m, drawn in millimetres, and whatever `fill` adds."""
    import rhino3dm

    model = rhino3dm.File3dm()
    model.Settings.ModelUnitSystem = rhino3dm.UnitSystem.Millimeters
    model.Layers.Add(rhino3dm.Layer())
    model.Objects.AddBrep(rhino3dm.Brep.CreateFromBoundingBox(rhino3dm.BoundingBox(0, 0, 0, 10_000, 8000, 6000)))
    fill(rhino3dm, model)
    return base64.b64decode(model.Encode())


def _sequence():
    feature = json.loads(cityjson({"a": {"type": "Building", "geometry": [json_solid("2.2", HOUSE)]}}))
    feature = {"type": "CityJSONFeature", "CityObjects": feature["CityObjects"], "vertices": feature["vertices"]}
    return f"{cityjson({}, [])}\n{json.dumps(feature)}\n"


def _read(path):
    return read_buildings(path).obstacles


SAMPLES = {
    "house.gml": (lambda: citygml(f"<Building>{gml_solid(2, gml_polygons(HOUSE))}</Building>"), _read),
    "house.city.json": (lambda: cityjson({"a": {"type": "Building", "geometry": [json_solid(2, HOUSE)]}}), _read),
    "house.city.jsonl": (_sequence, _read),
    "house.kml": (lambda: kml(kml_polygon(CORNERS[4:8]), kml_polygon([CORNERS[n] for n in HOUSE[5]])), _read),
    "house.kmz": (lambda: kmz(kml(kml_model())), _read),
    "house.dae": (collada, _read),
    "house.3dm": (rhino, _read),
}
