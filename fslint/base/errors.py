"""The two ways in which something goes wrong without being a bug."""

from fslint.base.messages import Message, Renderer


class FslintError(Exception):
    """fslint could not do its job: a bad option, config or pack, no design, a rule that crashed."""

    def __init__(self, message: Message, place: str = "") -> None:
        super().__init__(message, place)
        self.message = message
        self.place = place

    def describe(self, lang: str) -> str:
        text = Renderer(lang)(self.message)
        return f"{self.place}: {text}" if self.place else text

    def __str__(self) -> str:
        return self.describe("en")


class BadValueError(Exception):
    """A value or a file that cannot be read. Whoever catches this knows its place."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message
