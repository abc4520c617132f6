"""Text, tables and charts that flow down pages. All is placed before any is painted, so a footer knows the count.

Lengths are in the charts' layout units, 96 to the inch.
"""

from collections.abc import Callable, Iterable, Sequence
from copy import copy
from dataclasses import dataclass, replace

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSizeF, Qt
from PySide6.QtGui import QImage, QPageSize, QPainter, QPdfWriter

from sunchart.charts.canvas import SMALL, Canvas
from sunchart.charts.chart import MARGIN, Chart, Key, paint_key
from sunchart.charts.theme import LIGHT
from sunchart.core.i18n import tr
from sunchart.core.progress import Progress, unwatched
from sunchart.core.project.report import Paper
from sunchart.core.version import __version__
from sunchart.reports.pdf.columns import PADDING_PX, column_widths_px
from sunchart.reports.pdf.text import Style, letters_without_font, plain
from sunchart.reports.table import Table

_DPI = 96
_SIDE_PX, _TOP_PX, _FOOT_PX, _GAP_PX = 56, 54, 68, 9
_LABEL_PX, _MARK_PX, _SWATCH_PX, _KEY_ROW_PX = 170, 84, 22, 16
_CHART_WIDTH_PX = 880
_LOGO_PX = QSizeF(190, 64)


@dataclass(frozen=True)
class _Cell:
    lines: list[str]
    left_px: float
    width_px: float
    style: Style
    to_right: bool = False


class Flow:
    """Needs a running Qt application, for its fonts. Any thread will do."""

    def __init__(self, paper: Paper, title: str, footer: str = "") -> None:
        self._paper_name = paper
        self._paper = QPageSize(QPageSize.PageSizeId.A4 if paper == "A4" else QPageSize.PageSizeId.Letter)
        self._title, self._footer = title, footer or title
        self._frame = QRectF(self._paper.rectPixels(_DPI)).adjusted(_SIDE_PX, _TOP_PX, -_SIDE_PX, -_FOOT_PX)
        self._pages: list[list[Callable[[Canvas], None]]] = [[]]
        self._y_px = self._frame.top()
        self._headings: list[list[_Cell]] = []  # held back until it is known where what follows them fits
        self._letters = set(self._footer)
        self._body, self._label = Style(12), Style(12, colour=LIGHT.faint_ink)

    @property
    def page_count(self) -> int:
        return len(self._pages)

    @property
    def width_px(self) -> float:
        return self._frame.width()

    def room_after_px(self, write: Callable[["Flow"], None]) -> float:
        """What would be left of this page after `write`, which is only tried. Negative if it would run over."""
        trial = Flow(self._paper_name, self._title)
        trial._y_px, trial._headings, trial._pages = self._y_px, list(self._headings), [list(self._pages[-1])]
        write(trial)
        return self._frame.bottom() - trial._y_px if trial.page_count == 1 else -1

    def keep_whole(self, write: Callable[["Flow"], None]) -> None:
        """On this page if it all fits, and else from the top of the next."""
        if self.room_after_px(write) < 0:
            self.new_page()
        write(self)

    def title_block(self, firm: str = "", logo: QImage | None = None) -> None:
        frame, logo_px = self._frame, QSizeF(0, 0)
        if logo is not None and not logo.isNull():
            logo_px = QSizeF(logo.size()).scaled(_LOGO_PX, Qt.AspectRatioMode.KeepAspectRatio)
            place = QRectF(frame.right() - logo_px.width(), self._y_px, logo_px.width(), logo_px.height())
            self._pages[-1].append(lambda canvas: canvas.painter.drawImage(place, logo))
        below_px = self._y_px + logo_px.height()
        for text, style in ((firm, Style(14, True, LIGHT.faint_ink)), (self._title, Style(25, True))):
            self._row([self._cell(text, style, width_px=frame.width() - logo_px.width() - 16)])
        self._y_px = max(self._y_px, below_px) + 6
        self._rule(LIGHT.obstacle_edge, 2)
        self._y_px += _GAP_PX

    def heading(self, text: str, level: int = 1) -> None:
        style = Style(17, True, LIGHT.obstacle_edge) if level == 1 else Style(13, True)
        self._headings.append([self._cell(text, style)])

    def paragraph(self, text: str, *, bold: bool = False, warning: bool = False) -> None:
        self._row([self._cell(text, Style(14 if bold else 12, bold, LIGHT.sun_path if warning else LIGHT.ink))])
        self._y_px += _GAP_PX - 2

    def labelled(self, label: str, text: str, *, warning: bool = False) -> None:
        colour = LIGHT.sun_path if warning else LIGHT.ink
        head = self._cell(label, Style(SMALL, warning, colour if warning else LIGHT.faint_ink), width_px=_MARK_PX - 6)
        self._row([head, self._cell(text, Style(SMALL, colour=colour), _MARK_PX)], 1)

    def note(self, text: str) -> None:
        self._row([self._cell(text, Style(SMALL, colour=LIGHT.faint_ink))], 2)

    def gap(self) -> None:
        self._y_px += _GAP_PX

    def bullets(self, texts: Iterable[str]) -> None:
        for text in texts:
            self._row([self._cell("•", self._label, 2), self._cell(text, self._body, 14)], 1.5)
        self._y_px += _GAP_PX

    def facts(self, pairs: Iterable[tuple[str, str]]) -> None:
        """Pairs without a value are left out."""
        rows = [
            [self._cell(name, self._label, width_px=_LABEL_PX - 10), self._cell(value, self._body, _LABEL_PX)]
            for name, value in pairs
            if value
        ]
        self._make_room(min(sum(_height_px(row) + 3 for row in rows), self._frame.height() / 3))
        for row in rows:
            self._row(row, 1.5)
        self._y_px += _GAP_PX

    def table(self, table: Table, marked: Sequence[bool] = ()) -> None:
        """Under its title, with its header again on every page. Marked rows are tinted. An empty table is left out."""
        if not table.rows:
            return
        size_px = 11 if len(table.columns) < 9 else 10
        head, body = Style(size_px, True), Style(size_px)
        titles, rows = [column.title for column in table.columns], table.texts()
        widths_px = column_widths_px(titles, rows, head, body, self._frame.width())

        def cells(texts: list[str], style: Style) -> list[_Cell]:
            return [
                self._cell(text, style, sum(widths_px[:at]) + PADDING_PX, width_px - 2 * PADDING_PX, to_right)
                for at, (text, width_px) in enumerate(zip(texts, widths_px, strict=True))
                for to_right in [table.columns[at].digits is not None]
            ]

        header, placed = cells(titles, head), [cells(row, body) for row in rows]
        if table.title:
            self.heading(table.title, 2)
        # A short table stays whole, and a long one starts with more than a stray row.
        opening = [header, *(placed if len(placed) <= 15 else placed[:3])]
        self._make_room(sum(_height_px(row) + 5 for row in opening))
        self._row(header, 2.5, LIGHT.grid)
        for index, row in enumerate(placed):
            if self._y_px + _height_px(row) + 5 > self._frame.bottom():
                self.new_page()
                if table.title:
                    self.heading(tr("{title} (continued)").format(title=table.title), 2)
                self._row(header, 2.5, LIGHT.grid)
            self._row(row, 2.5, "#fbe6d9" if marked and marked[index] else None)
            self._rule(LIGHT.grid, 0.6)
        self._y_px += _GAP_PX

    def chart(self, chart: Chart, height_px: float = 540, caption: str = "") -> None:
        """Across the page. The height is that of a layout 880 wide; it gives a little to fill a page."""
        scale = self._frame.width() / (_CHART_WIDTH_PX - 2 * MARGIN)
        self._make_room(0.88 * height_px * scale)
        top_px, own = self._y_px, copy(chart)  # a chart remembers its last layout for the mouse
        height_px = min(height_px, (self._frame.bottom() - top_px) / scale)
        self._letters.update(chart.title, chart.subtitle, caption)

        def paint(canvas: Canvas) -> None:
            canvas.painter.save()
            canvas.painter.translate(self._frame.left() - MARGIN * scale, top_px)
            canvas.painter.scale(scale, scale)
            own.paint(canvas.painter, QRectF(0, 0, _CHART_WIDTH_PX, height_px), LIGHT, caption)
            canvas.painter.restore()

        self._pages[-1].append(paint)
        self._y_px += height_px * scale + _GAP_PX

    def figure(self, paint: Callable[[Canvas, QRectF], None], height_px: float, keys: Sequence[Key] = ()) -> None:
        """Across the page at the size of the text, with its legend under it. Its heading is the caller's."""
        places = self._key_places(keys)
        keys_px = _KEY_ROW_PX * (places[-1][1] + 1) + 4 if keys else 0
        self._make_room(height_px + keys_px)
        rect = QRectF(self._frame.left(), self._y_px, self._frame.width(), height_px)
        self._letters.update(*(key.text for key in keys))

        def paint_all(canvas: Canvas) -> None:
            paint(canvas, rect)
            for key, (x_px, row) in zip(keys, places, strict=True):
                x_px -= _SWATCH_PX * (key.mark == "none")
                paint_key(canvas, rect.left() + x_px, rect.bottom() + 4 + _KEY_ROW_PX * (row + 0.5), key)

        self._pages[-1].append(paint_all)
        self._y_px += height_px + keys_px + 4

    def new_page(self) -> None:
        if self._pages[-1]:
            self._pages.append([])
            self._y_px = self._frame.top()

    def font_warning(self) -> str:
        """Empty if every letter so far can be printed."""
        if not (missing := letters_without_font(self._letters)):
            return ""
        words = tr(
            "No installed font has some of the letters used ({letters}), so they print as boxes. "
            "Install one that does, such as Nanum or Noto Sans CJK for Korean, and export again."
        )
        return words.format(letters=", ".join(f"U+{ord(letter):04X}" for letter in missing[:5]))

    def pdf_bytes(self, progress: Progress = unwatched) -> bytes:
        buffer = QBuffer()
        buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        writer = QPdfWriter(buffer)
        writer.setPageSize(self._paper)
        writer.setPageMargins(QMarginsF())
        writer.setResolution(_DPI)
        writer.setTitle(plain(self._title))
        writer.setCreator(f"SunChart {__version__}")
        with QPainter(writer) as painter:
            canvas = Canvas(painter, LIGHT)
            painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
            for done, page in enumerate(self._pages):
                if done:
                    writer.newPage()
                for paint in page:
                    progress(done / len(self._pages))
                    paint(canvas)
                self._paint_footer(canvas, done + 1)
        return bytes(buffer.data().data())

    def _paint_footer(self, canvas: Canvas, number: int) -> None:
        frame, y_px = self._frame, self._frame.bottom() + 28
        canvas.line([(frame.left(), y_px - 12), (frame.right(), y_px - 12)], LIGHT.grid)
        words = canvas.elided(plain(self._footer), frame.width() - 110, 10)
        Style(10, colour=LIGHT.faint_ink).paint(canvas, frame.left(), y_px, words)
        count = tr("{page} of {count}").format(page=number, count=len(self._pages))
        canvas.text(frame.right(), y_px, count, align=1, size=10, colour=LIGHT.faint_ink)

    def _key_places(self, keys: Sequence[Key]) -> list[tuple[float, int]]:
        places, x_px, row = [], 0.0, 0
        for key in keys:
            width_px = _SWATCH_PX * (key.mark != "none") + Style(SMALL).width_px(key.text)
            if x_px and x_px + width_px > self._frame.width():
                x_px, row = 0, row + 1
            places.append((x_px, row))
            x_px += width_px + 14
        return places

    def _cell(
        self, text: str, style: Style, inset_px: float = 0, width_px: float | None = None, to_right: bool = False
    ) -> _Cell:
        self._letters.update(text)
        width_px = self._frame.width() - inset_px if width_px is None else width_px
        return _Cell(style.wrapped(text, width_px), self._frame.left() + inset_px, width_px, style, to_right)

    def _make_room(self, height_px: float) -> None:
        headings, self._headings = self._headings, []
        needed_px = height_px + sum(_height_px(heading) + 12 for heading in headings) + 30 * bool(headings)
        if self._y_px + needed_px > self._frame.bottom():
            self.new_page()
        for heading in headings:
            self._y_px += 6 * bool(self._pages[-1])
            self._row(heading, 3)

    def _row(self, cells: list[_Cell], padding_px: float = 0, fill: str | None = None) -> None:
        """Kept whole, unless it is taller than a page."""
        height_px = _height_px(cells) + 2 * padding_px
        self._make_room(height_px if height_px < self._frame.height() - 120 else 60)
        top_px, line_px = self._y_px, max(cell.style.line_px for cell in cells)
        fitting = max(int((self._frame.bottom() - top_px - 2 * padding_px) / line_px + 1e-6), 1)
        height_px = min(height_px, fitting * line_px + 2 * padding_px)

        def paint(canvas: Canvas) -> None:
            if fill:
                canvas.box(QRectF(self._frame.left(), top_px, self._frame.width(), height_px), fill)
            for cell in cells:
                for index, line in enumerate(cell.lines[:fitting]):
                    x_px = cell.left_px + cell.to_right * (cell.width_px - cell.style.width_px(line))
                    cell.style.paint(canvas, x_px, top_px + padding_px + (index + 0.5) * line_px, line)

        self._pages[-1].append(paint)
        self._y_px += height_px
        if any(cell.lines[fitting:] for cell in cells):
            self.new_page()
            self._row([replace(cell, lines=cell.lines[fitting:]) for cell in cells], padding_px, fill)

    def _rule(self, colour: str, width_px: float) -> None:
        ends = [(self._frame.left(), self._y_px), (self._frame.right(), self._y_px)]
        self._pages[-1].append(lambda canvas: canvas.line(ends, colour, width_px))


def _height_px(cells: list[_Cell]) -> float:
    return max(len(cell.lines) * cell.style.line_px for cell in cells)
