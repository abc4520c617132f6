"""Money, written as its currency is."""

_SYMBOLS = {
    "USD": "$", "EUR": "€", "GBP": "£", "KRW": "₩", "JPY": "¥", "INR": "₹", "ILS": "₪", "PHP": "₱",
    "AUD": "A$", "CAD": "CA$", "NZD": "NZ$", "BRL": "R$", "CNY": "CN¥", "HKD": "HK$", "MXN": "MX$", "TWD": "NT$",
}  # fmt: skip
_SIGNS_BEFORE, _SIGNS_AFTER = tuple("$€£₩￦¥￥₹₪₱₺₦฿"), ("원", "円", "元")
_CODES_BEFORE = """AED ARS BDT BGN CHF CLP COP CZK DKK EGP GHS HUF IDR ISK JOD KES KWD KZT LKR MAD MYR NGN NOK NPR OMR
    PEN PKR PLN QAR RON RSD RUB SAR SEK SGD THB TND TRY TZS UAH UGX UYU VND XAF XOF ZAR FR."""
_WHOLE_ONLY = ("KRW", "₩", "￦", "원", "JPY", "¥", "￥", "円", "CLP", "ISK", "UGX", "VND", "XAF", "XOF")
_CENTS_BELOW = 10


def money_digits(currency: str) -> int:
    return 0 if currency.strip().upper() in _WHOLE_ONLY else 2


def money_text(amount: float | None, currency: str) -> str:
    """An estimate, so cents are given only for a small sum that is not whole."""
    if amount is None:
        return "–"
    cents = round(abs(amount), 2)
    figure = f"{abs(amount):,.{money_digits(currency) if cents < _CENTS_BELOW and cents % 1 else 0}f}"
    return "-" * (amount < 0 and figure != "0") + _labelled(figure, currency)


def price_text(price: float, currency: str) -> str:
    """A price that the user typed, with all its decimals."""
    whole, _, decimals = f"{abs(price):,.6f}".rstrip("0").partition(".")
    figure = f"{whole}.{decimals.ljust(money_digits(currency), '0')}" if decimals else whole
    return "-" * (price < 0) + _labelled(figure, currency)


def _labelled(figure: str, currency: str) -> str:
    label = currency.strip()
    if label.upper() in _SYMBOLS or label.endswith(_SIGNS_BEFORE):
        return _SYMBOLS.get(label.upper(), label) + figure
    if label.upper() in _CODES_BEFORE.split():
        return f"{label.upper() if label.isalpha() else label} {figure}"
    return figure + label if label in _SIGNS_AFTER else f"{figure} {label}".strip()
