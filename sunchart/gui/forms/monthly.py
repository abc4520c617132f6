"""The field of twelve monthly values."""

from sunchart.core.errors import FieldError, InputError
from sunchart.core.i18n import tr
from sunchart.core.words import short_month_name
from sunchart.files.monthly_table import parse_monthly
from sunchart.gui.fields import Binding, NumbersField
from sunchart.gui.fields.number import number_text


class MonthlyField(NumbersField):
    """Shows empty boxes for an empty tuple, and takes a pasted row or column in any box."""

    def __init__(
        self, label: str, tip: str, binding: Binding[tuple[float, ...]], unit: Binding[str] | None = None
    ) -> None:
        """`unit` is that of a day's light. Without it the values are angles."""
        self._daily_unit = unit
        months = [short_month_name(month) for month in range(1, 13)]
        super().__init__(label, tip, binding, months, step=0.1, columns=6)
        for box in self.boxes:
            box.take_paste = self._take_months

    @property
    def is_draft(self) -> bool:
        return self.wrong and not self.binding.get(self.document.project)

    def expire(self) -> None:
        if not self.is_draft:  # no history holds a draft, so undoing something else must not wipe it
            super().expire()

    def cancel(self) -> None:
        if not self.is_draft:
            super().cancel()
            return
        for box in self.boxes:
            if box.hasFocus():
                box.clear()
        self.apply()

    def read(self) -> tuple[float, ...]:
        empty = [index for index, box in enumerate(self.boxes) if not box.text().strip()]
        values = tuple(self.read_box(index) for index in range(12) if index not in empty)
        if empty:
            words = tr("Draft, not in use yet: {count} of 12 months entered.")
            raise FieldError((empty[0],), words.format(count=len(values)))
        return values

    def _take_months(self, text: str) -> bool:
        try:
            values = parse_monthly(text, self._daily_unit.get(self.document.project) if self._daily_unit else "deg")
        except InputError as error:
            several = len(text.split()) > 1
            if several:
                self.mark(InputError(tr("Nothing was pasted. {reason}").format(reason=error)))
            return several
        for box, value in zip(self.boxes, values, strict=True):
            box.show_text(number_text(value))
        self.commit()
        return True
