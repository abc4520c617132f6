import pytest

from sunchart.charts.money import money_text, price_text
from sunchart.reports.table import Table, money_column


@pytest.mark.parametrize(
    ("amount", "currency", "text"),
    [
        (1234.4, "$", "$1,234"),
        (-12, "usd", "-$12"),
        (-1234.4, "EUR", "-€1,234"),
        (3.456, "£", "£3.46"),
        (-0.001, "$", "$0"),
        (1_234_000, "KRW", "₩1,234,000"),
        (1_234_000, "원", "1,234,000원"),
        (3.6, "JPY", "¥4"),
        (1234, "CHF", "CHF 1,234"),
        (1234, "A$", "A$1,234"),
        (1234, "abc", "1,234 abc"),
        (1234, "", "1,234"),
    ],
)
def test_money_is_written_as_its_currency_is(amount, currency, text):
    assert money_text(amount, currency) == text


def test_a_price_keeps_its_decimals_and_a_csv_cell_is_a_number():
    assert [price_text(*each) for each in [(0.1425, "$"), (2.6, "$"), (180, "원")]] == ["$0.1425", "$2.60", "180원"]
    table = Table("", [money_column("Income", "$")], [[1234.567]])
    assert table.texts() == [["$1,235"]] and b"\n1234.57" in table.csv([])
