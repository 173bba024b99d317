"""Editions, and references that know their article number in each."""

from typing import NamedTuple, TypeVar

from calcdoc.trace import Calc

SECOND = "aashto-lrfd-2"
NINTH = "aashto-lrfd-9"
EDITIONS = {
    SECOND: "AASHTO LRFD Bridge Design Specifications, 2nd edition, with the interims to 2002",
    NINTH: "AASHTO LRFD Bridge Design Specifications, 9th edition (2020)",
}

Rule = TypeVar("Rule")


class Reference(NamedTuple):
    """An article. A doubt names the part of the rule that no public source confirmed; the book marks it with †."""

    second: str
    ninth: str = ""  # where it differs
    second_doubt: str = ""
    ninth_doubt: str = ""

    def article(self, edition: str) -> str:
        return self.second if edition == SECOND else self.ninth or self.second

    def doubt(self, edition: str) -> str:
        return self.second_doubt if edition == SECOND else self.ninth_doubt


def doubted(second: str, ninth: str, doubt: str) -> Reference:
    """A reference with the same doubt in both editions."""
    return Reference(second, ninth, doubt, doubt)


def by_edition(calc: Calc, second: Rule, ninth: Rule) -> Rule:
    assert calc.edition, "a provision needs the edition"
    return second if calc.edition.magnitude == SECOND else ninth
