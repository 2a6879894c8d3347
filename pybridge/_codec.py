"""Python values to Prolog text and back. Nothing here recurses, so depth is no problem.

``quote`` is the only way that a user's text gets into a goal.
"""

import math
import os
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from fractions import Fraction
from typing import Any

from pybridge.errors import UsageError
from pybridge.terms import String, Term, Variable

_SPECIAL = re.compile("[\x00-\x1f\x7f'\"\\\\]")


def quote(text: str, mark: str = "'") -> str:
    """``text`` as a quoted atom or, with ``mark='"'``, as a string."""
    if not text.isascii():
        try:  # in an ASCII locale, arguments and file names arrive as escaped bytes
            text = text.encode(errors="surrogateescape").decode()
        except UnicodeError:
            raise UsageError(f"{text[:60]!a} is not valid Unicode text; use UTF-8") from None
    return mark + _SPECIAL.sub(_escape, text) + mark


def _escape(match: re.Match[str]) -> str:
    return f"\\x{ord(match.group()):x}\\"


def _number(value: int | float | Fraction) -> str:
    if isinstance(value, int):
        return hex(value) if value.bit_length() > 64 else str(int(value))  # str() has a limit
    if isinstance(value, Fraction):
        return f"{value.numerator}r{value.denominator}"
    if math.isnan(value):
        return "1.5NaN"
    if math.isinf(value):
        return "1.0Inf" if value > 0 else "-1.0Inf"
    return f"{value:.17e}"


class Encoder:
    """Writes the values of one call. ``prelude`` has the goals that must run before it."""

    def __init__(self, special: Callable[["Encoder", Any], str | None]) -> None:
        self.prelude: list[str] = []
        self._special = special
        self._names: dict[str, str] = {}
        self._count = 0

    def fresh(self) -> str:
        """The name of a new variable."""
        self._count += 1
        return f"V{self._count}"

    def encode(self, value: Any) -> str:
        pieces: list[str] = []
        stack: list[tuple[Iterator[Any], str]] = [(iter((value,)), "")]
        while stack:
            items, close = stack[-1]
            for item in items:
                if pieces and pieces[-1][-1] not in "([":
                    pieces.append(",")
                if type(item) is str:
                    pieces.append(quote(item))
                elif not isinstance(item, list | tuple | Term):
                    pieces.append(self._simple(item))
                elif isinstance(item, Term):
                    pieces.append(quote(item.name) + "(")
                    stack.append((iter(item.args), ")"))
                    break
                else:
                    pieces.append("[")
                    stack.append((iter(item), "]"))
                    break
            else:
                pieces.append(close)
                stack.pop()
        return "".join(pieces)

    def _simple(self, value: Any) -> str:
        special = self._special(self, value)
        if special is not None:
            return special
        if isinstance(value, str):
            return quote(value, '"' if isinstance(value, String) else "'")
        if value is None or isinstance(value, bool):
            return str(value).lower()
        if isinstance(value, int | float | Fraction):
            return _number(value)
        if isinstance(value, Variable):
            return "_" if value.name == "_" else self._names.setdefault(value.name, self.fresh())
        if isinstance(value, os.PathLike):
            return quote(os.fsdecode(value))
        raise UsageError(f"a {type(value).__name__} cannot be passed to Prolog")


# What bridge.pl writes: no operators, and no spaces that matter.
_TOKEN = re.compile(
    r"""('(?:[^'\\]++|\\x[0-9A-Fa-f]+\\|\\[0-7]+\\|\\.)*+'\(?"""
    r"""|"(?:[^"\\]++|\\x[0-9A-Fa-f]+\\|\\[0-7]+\\|\\.)*+"""
    r""""|\[\]\(|\{\}\(?|[][)|{}]|[^][(){}|, ]+\(?)""",
    re.DOTALL,
)
_ESCAPE = re.compile(r"\\(?:x([0-9A-Fa-f]+)\\|([0-7]+)\\|u(.{4})|U(.{8})|(.))", re.DOTALL)
_LETTERS = dict(zip("abefnrstv", "\a\b\x1b\f\n\r \t\v", strict=True))


def _unescape(match: re.Match[str]) -> str:
    hexadecimal, octal, short, long, letter = match.groups()
    if letter is not None:
        return _LETTERS.get(letter, letter)
    return chr(int(octal, 8) if octal else int(hexadecimal or short or long, 16))


def _unquote(token: str) -> str:
    text = token[1:-1]
    if token[0] == '"' and len(text) > 500:  # a picture or a page, with thousands of escapes
        import json

        with suppress(ValueError):  # those that JSON knows mean the same in Prolog
            return str(json.loads(token, strict=False))
    return _ESCAPE.sub(_unescape, text) if "\\" in text else text


def _integer(digits: str) -> int:
    if len(digits) < 600:
        return int(digits)
    from decimal import Decimal  # int() refuses very long numbers

    return int(Decimal(digits))


def _atomic(token: str) -> Any:
    first = token[0]
    if first == "'":
        return _unquote(token)
    if first == '"':
        return String(_unquote(token))
    if first == "_":
        return Variable(token)
    if not "0" <= (token[1:2] if first == "-" else first) <= "9":
        return token
    if "r" in token:
        return Fraction(*map(_integer, token.split("r")))
    if token.endswith(("Inf", "NaN")):
        return float(token.replace("1.0", "").replace("1.5", ""))
    return float(token) if "." in token or "e" in token else _integer(token)


def decode(text: str) -> Any:
    """The value of a term that bridge.pl wrote."""
    items: list[Any] = []
    stack: list[tuple[list[Any], str]] = []
    for token in _TOKEN.findall(text):
        if token == ")" or token == "}":
            args = items
            items, name = stack.pop()
            items.append(Term(name, *args))
        elif token[-1] == "(":
            stack.append((items, _unquote(token[:-1]) if token[0] == "'" else token[:-1]))
            items = []
        elif token == "[" or token == "{":
            stack.append((items, "{}" if token == "{" else ""))
            items = []
        elif token == "|":
            stack[-1] = (stack[-1][0], "|")
        elif token == "]":
            value: Any = items
            items, kind = stack.pop()
            if kind == "|":
                *heads, value = value
                for head in reversed(heads):
                    value = Term("[|]", head, value)
            items.append(value)
        else:
            items.append(_atomic(token))
    return items[0]
