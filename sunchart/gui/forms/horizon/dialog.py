"""Looking at a horizon before it is used."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLabel, QVBoxLayout, QWidget

from sunchart.core.i18n import tr
from sunchart.core.project import Horizon, Project
from sunchart.files.horizon import HorizonReading
from sunchart.files.horizon.convention import CONVENTIONS
from sunchart.files.horizon.inspection import format_words, height_facts, warnings_at
from sunchart.gui.dialogs import ok_cancel
from sunchart.gui.fields import Note
from sunchart.gui.fields.choice import ComboBox
from sunchart.gui.forms.horizon.preview import ProfilePreview

_Button = QDialogButtonBox.StandardButton


class HorizonDialog(QDialog):
    """A preview, rows of settings, and what was assumed or looks wrong. `horizon` is the result."""

    def __init__(self, parent: QWidget, project: Project, title: str, summary: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.horizon: Horizon | None = None
        self.grounded: Project | None = None  # the project on new ground, if that is the result
        self.preview = ProfilePreview(project, 200)
        self.settings = QFormLayout()
        self.settings.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.facts, self.assumptions, self.warnings = Note(), Note(), Note(warning=True)
        buttons = ok_cancel(self)
        self.use_button = buttons.button(_Button.Ok)
        self.use_button.setText(tr("Replace the horizon") if project.horizon else tr("Use this horizon"))
        column = self.column = QVBoxLayout(self)
        column.addWidget(QLabel(summary, textFormat=Qt.TextFormat.PlainText, wordWrap=True))
        column.addWidget(self.preview, 1)
        column.addWidget(self.facts)
        column.addLayout(self.settings)
        for widget in (self.assumptions, self.warnings, buttons):
            column.addWidget(widget)
        self.resize(700, 560)

    def present(self, horizon: Horizon | None, assumptions: Sequence[str], warnings: Sequence[str]) -> None:
        self.horizon = horizon
        self.preview.show_horizon(horizon)
        self.use_button.setEnabled(horizon is not None)
        facts = height_facts(horizon) if horizon else []
        self.facts.set_text("     ".join(f"{name}: {value}" for name, value in facts))
        self.assumptions.set_text("\n".join(assumptions))
        self.warnings.set_text("\n".join(warnings))


class HorizonFileDialog(HorizonDialog):
    def __init__(self, parent: QWidget, project: Project, reading: HorizonReading) -> None:
        summary = tr("{file}: {format}, {count} points").format(
            file=reading.name, format=format_words(reading), count=len(reading.points_deg)
        )
        super().__init__(parent, project, tr("Import a horizon"), summary)
        reading = reading.at(project.site)
        self._reading, self._site = reading, project.site
        self.convention = ComboBox()
        self.convention.setToolTip(tr("Where the file’s azimuth 0° lies, and which way it counts"))
        self.convention.addItems([convention.words for convention in CONVENTIONS])
        self.convention.setCurrentIndex(CONVENTIONS.index(reading.convention))
        self.convention.currentIndexChanged.connect(self._show)
        self.settings.addRow(tr("In the file"), self.convention)
        if reading.skylines:
            self.skyline = ComboBox()
            self.skyline.setToolTip(tr("Which of the file’s skylines becomes the horizon"))
            self.skyline.addItems([name for name, _ in reading.skylines])
            self.skyline.setCurrentText(reading.skyline)
            self.skyline.currentIndexChanged.connect(self._show)
            self.settings.addRow(tr("Skyline"), self.skyline)
        self._show()

    def _show(self) -> None:
        reading, convention = self._reading, CONVENTIONS[self.convention.currentIndex()]
        if reading.skylines:
            reading = reading.choosing(self.skyline.currentText())
        if not reading.stated:
            said = tr(
                "The file does not say how it counts azimuth. Check that the hills are where you know them to be."
            )
        elif convention == reading.convention:
            said = tr("The file says how it counts azimuth.")
        else:
            said = tr("The file says otherwise: {convention}.").format(convention=reading.convention.words)
        self.present(reading.horizon(convention), [said, *reading.notes], warnings_at(reading, self._site))
