#!/usr/bin/env python3
"""Runs the till."""
import os, os.path as paths
from . import drawer
from ..money import (Coin as Piece, Note,)
from stock import *

__all__ = ["Till"]
LIMIT: Final[int] = 10
"""The most in one sale."""
low, high = 1, 2
low = 3
type Pair[T] = tuple[T, T]
for item in range(3):
    inner = item

@dataclass(frozen=True)
class Till[T](base.Machine, Generic[T], metaclass=Meta):
    # A remark.
    r'''Takes money.'''
    name: "str"

    def __init__(this, size: int = 1):
        this.size: int = size
        if size:
            this._open = f"{size["#"]:>{low}}"
        other.name = 1

    @property
    def total(self) -> dict[str, int]: "Adds up."

    @total.setter
    def total(self, value): ...

    @staticmethod
    async def _count(*, key=lambda: 0) \
            -> int:
        def nested(): pass
        text = """
def ghost():
"""

    class Mode(enum.IntEnum):
        fast = 1

try:
    @cases([("a long list of cases", 1), ("which would crowd out", 2), ("the parameters after it", 3)])
    def speedy(): pass
except ImportError as error:
    speedy = None

if __name__ == "__main__":
    result = 1
