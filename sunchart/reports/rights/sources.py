"""Where each preset comes from, and what in it has not been checked against that source."""

from sunchart.core.i18n import tr
from sunchart.core.project.rights import Rule
from sunchart.files.rules import load_rule, origin_of


def source_text(rule: Rule) -> str:
    if (key := origin_of(rule)) is None:
        return tr("The user's own rule.")
    source = {
        "korea": tr("The limit of tolerance that Korea's courts apply to loss of sunlight."),
        "en17037": tr("EN 17037:2018, Daylight in buildings: exposure to sunlight."),
        "bre": tr("BRE BR 209, Site layout planning for daylight and sunlight."),
        "gb50180": tr("GB 50180, Standard for urban residential area planning and design."),
        "nsw": tr("NSW Apartment Design Guide, objective 4A-1."),
    }[key]
    return source if rule == load_rule(key) else f"{source} {tr('The user has changed its figures.')}"


def unverified_text(rule: Rule) -> str:
    if (key := origin_of(rule)) is None:
        return tr("Every figure.")
    doubts = {
        "korea": tr("Courts differ on solar or clock time, and on how much of a window must be lit."),
        "en17037": tr("The day and the least elevation of the sun are national choices."),
        "bre": tr(
            "The 4-point clause and the 0.8 clause for amenity areas are from memory. The no-sky line is not tested."
        ),
        "gb50180": tr("The day and the hours depend on the climate zone and the size of the city."),
        "nsw": tr(
            "Outside Sydney, Newcastle and Wollongong it asks for 3 hours. The sunlit area of a room is not tested."
        ),
    }[key]
    return f"{tr('The figures come from secondary sources.')} {doubts}"
