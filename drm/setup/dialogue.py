"""Asking questions until the answer is usable. The command line supplies the terminal."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

Answer = TypeVar("Answer")

_YES, _NO = ("y", "yes"), ("n", "no")


class UnusableAnswer(ValueError):
    """Raised by a parser. Its message tells the user what to type instead."""


class Dialogue(ABC):
    """A conversation with the user."""

    @abstractmethod
    def say(self, text: str = "") -> None:
        """Show a paragraph, or an empty line."""

    @abstractmethod
    def show_table(self, headings: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
        """Show rows of text in aligned columns."""

    @abstractmethod
    def read_line(self, prompt: str) -> str:
        """Return what the user types after a prompt. Raises EOFError at the end of the input."""

    def ask(self, question: str, parse: Callable[[str], Answer], default: str = "") -> Answer:
        """Repeat a question until `parse` accepts the answer. Enter gives `default`."""
        prompt = f"{question} [{default}] " if default else f"{question} "
        while True:
            try:
                return parse(self.read_line(prompt).strip() or default)
            except UnusableAnswer as unusable:
                self.say(str(unusable))

    def confirm(self, question: str, *, default: bool) -> bool:
        """Ask a question whose answer is yes or no."""

        def parse(text: str) -> bool:
            if text.casefold() not in (*_YES, *_NO):
                raise UnusableAnswer("Type yes or no.")
            return text.casefold() in _YES

        return self.ask(question, parse, "yes" if default else "no")

    def choose(self, question: str, options: Mapping[str, Answer], default: str = "") -> Answer:
        """Show numbered options, and return the value of the option that the user picks.

        The user may type the option's number, its label, or text that occurs in only one label.
        """
        labels = list(options)
        self.say(question)
        self.show_table((), [(str(number), label) for number, label in enumerate(labels, 1)])

        def parse(text: str) -> Answer:
            if text.isdecimal() and len(text) < 4 and 1 <= int(text) <= len(labels):
                return options[labels[int(text) - 1]]
            typed = text.casefold()
            exact = [label for label in labels if label.casefold() == typed]
            matches = exact or [label for label in labels if typed and typed in label.casefold()]
            if len(matches) != 1:
                raise UnusableAnswer(f"Type a number from 1 to {len(labels)}.")
            return options[matches[0]]

        return self.ask("Type a number:", parse, default)
