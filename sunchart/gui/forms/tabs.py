"""The left side of the window."""

from collections.abc import Callable
from importlib import import_module
from typing import Any

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QPaintEvent, QShowEvent
from PySide6.QtWidgets import QStyle, QStyleOptionTab, QStylePainter, QTabBar, QTabWidget, QVBoxLayout, QWidget

from sunchart.core.i18n import tr
from sunchart.gui.document import Document
from sunchart.gui.fields import Form
from sunchart.gui.fields.form import scrolling, tab_after
from sunchart.gui.forms.climate import ClimateForm
from sunchart.gui.forms.obstacles.tab import ObstaclesTab
from sunchart.gui.forms.relocation import ClimateHomes
from sunchart.gui.forms.site import SiteForm
from sunchart.gui.forms.surfaces import SurfacesTab

_ONLY_FOR = {"pv": ("year", "pv"), "rules": ("rights",), "plot": ("site", "rights")}


class _Page(QWidget):
    """Builds its content when first shown, which keeps start-up short."""

    message = Signal(str)

    def __init__(self, build: Callable[[], QWidget], tab_bar: QWidget) -> None:
        super().__init__()
        self._build, self._tab_bar = build, tab_bar
        self.content: Any = None
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)

    def showEvent(self, event: QShowEvent) -> None:
        if self.content is None:
            self.content = self._build()
            if hasattr(self.content, "message"):
                self.content.message.connect(self.message)
            widget = scrolling(self.content) if isinstance(self.content, Form) else self.content
            self._column.addWidget(widget)
            tab_after(self._tab_bar, widget)
            widget.show()


def _late(module: str, name: str) -> Any:
    """A form that is imported only when its tab is first opened."""
    return getattr(import_module(f"sunchart.gui.forms.{module}"), name)


class _NarrowTabs(QTabBar):
    """A style sheet would do this too, but would stop the forms from following a change of theme."""

    def tabSizeHint(self, index: int) -> QSize:
        return QSize(
            self.fontMetrics().horizontalAdvance(self.tabText(index)) + 12, super().tabSizeHint(index).height()
        )

    minimumTabSizeHint = tabSizeHint

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QStylePainter(self)
        with painter:
            for index in sorted(filter(self.isTabVisible, range(self.count())), key=self.currentIndex().__eq__):
                tab = QStyleOptionTab()
                self.initStyleOption(tab, index)
                tab.text = ""  # the style would clip it to its own wide margins
                painter.drawControl(QStyle.ControlElement.CE_TabBarTab, tab)
                painter.drawText(self.tabRect(index), Qt.AlignmentFlag.AlignCenter, self.tabText(index))


class InputTabs(QTabWidget):
    message = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.setTabBar(_NarrowTabs())
        homes = ClimateHomes(document, self)
        pages: dict[str, tuple[str, Callable[[], QWidget]]] = {
            "site": (tr("Site"), lambda: SiteForm(document, homes)),
            "surfaces": (tr("Surfaces"), lambda: SurfacesTab(document)),
            "obstacles": (tr("Obstacles"), lambda: ObstaclesTab(document)),
            "horizon": (tr("Terrain"), lambda: _late("horizon.form", "HorizonForm")(document)),
            "climate": (tr("Climate"), lambda: ClimateForm(document, homes)),
            "pv": (tr("PV"), lambda: _late("pv", "PvForm")(document)),
            "rules": (tr("Rules"), lambda: _late("rules.form", "RulesForm")(document)),
            "plot": (tr("Plot"), lambda: _late("plot.form", "PlotForm")(document)),
        }
        self._pages = {key: _Page(build, self.tabBar()) for key, (_, build) in pages.items()}
        for key, page in self._pages.items():
            page.message.connect(self.message)
            self.addTab(page, pages[key][0])
        self._left_in_front = {"rules"}  # so that the first visit to Rights shows it
        self._last_common = "site"
        self._group = ""
        self._offered: tuple[str, ...] = ()
        self.currentChanged.connect(self._note_front)
        self.setDocumentMode(True)
        self.tabBar().setExpanding(True)

    def fit_to(self, group: str) -> None:
        """Show only the forms that bear on a group of views."""
        for key, groups in _ONLY_FOR.items():
            if self.current_key == key and group not in groups:
                self._left_in_front.add(key)
                self.open(self._last_common)
        self._group = group
        self._show_tabs()
        for key, groups in _ONLY_FOR.items():
            if group in groups and key in self._left_in_front:
                self._left_in_front.remove(key)
                self.open(key)

    def offer_only(self, keys: tuple[str, ...]) -> None:
        """The forms that a task needs; with none, all of them. The View menu still reaches the rest."""
        self._offered = keys
        self._show_tabs()

    def _show_tabs(self) -> None:
        for index, key in enumerate(self._pages):
            wanted = self._group in _ONLY_FOR.get(key, (self._group,)) and key in (self._offered or self._pages)
            if (shown := wanted or index == self.currentIndex()) != self.isTabVisible(index):
                self.setTabVisible(index, shown)

    def _note_front(self) -> None:
        self._show_tabs()
        if self.current_key not in _ONLY_FOR:
            self._last_common = self.current_key

    @property
    def current_key(self) -> str:
        return list(self._pages)[self.currentIndex()]

    def open(self, key: str) -> Any:
        """Bring a tab to the front, and return its content once it has been shown."""
        page = self._pages.get(key, self._pages["site"])
        self.setCurrentWidget(page)
        return page.content
