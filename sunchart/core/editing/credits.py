"""The credits that the licences of imported data ask for."""

from sunchart.core.project import Project
from sunchart.core.project.project import CREDIT_MOST_LETTERS, MOST_CREDITS


def with_credit(project: Project, text: str) -> Project:
    """Each credit is kept once, on one line. An empty text changes nothing."""
    credit = " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())
    credit = credit[:CREDIT_MOST_LETTERS].rstrip()
    if not credit or credit in project.credits:
        return project
    return project.model_copy(update={"credits": (*project.credits, credit)[-MOST_CREDITS:]})
