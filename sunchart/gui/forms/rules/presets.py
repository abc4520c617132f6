"""Choosing between the presets and a rule of one's own."""

from sunchart.core.i18n import tr
from sunchart.core.project import Project
from sunchart.core.project.rights import Rule
from sunchart.files.rules import label_if_edited, load_rule, origin_of, preset_names, rule_of
from sunchart.gui.fields import PROJECT, Binding

RIGHTS = PROJECT.attr("rights")
OWN, EDITED = "own", "edited"


def preset_choices(project: Project) -> dict[str, str]:
    rule = rule_of(project)
    edited = {EDITED: label_if_edited(rule).name} if _choice_of(rule) == EDITED else {}
    return preset_names() | edited | {OWN: tr("Own rule")}


def _choice_of(rule: Rule) -> str:
    if (key := origin_of(rule)) is None:
        return OWN
    return key if rule == load_rule(key) else EDITED


def _chosen(rule: Rule, choice: str) -> Rule:
    if choice == _choice_of(rule):
        return rule
    return rule.edited(name=tr("Own rule")) if choice == OWN else load_rule(choice)


def _with_rule(project: Project, rule: Rule) -> Project:
    rule = label_if_edited(rule)
    return project if rule == rule_of(project) else RIGHTS.attr("rule").put(project, rule)


RULE: Binding[Rule] = Binding(rule_of, _with_rule)
PRESET: Binding[str] = RULE.through(_choice_of, _chosen)
