"""The errors a user is meant to read."""


class InputError(ValueError):
    """Bad input. The text is complete, translated and names the file, line or field."""


class FieldError(InputError):
    """A bad value in a project. `path` leads to it, e.g. `("surface", 0, "tilt_deg")`."""

    def __init__(self, path: tuple[str | int, ...], reason: str) -> None:
        self.path = path
        self.reason = reason
        words = "".join(f" {part + 1}" if isinstance(part, int) else f", {part}" for part in path)
        super().__init__(f"{words.lstrip(', ')}: {reason}" if path else reason)


class NoResult(InputError):
    """A problem of the project leaves a question with no answer. A report says so, and goes on."""
