"""The terms of ``grammar/logic_shapes.pl`` as NLTK's expressions.

They are built part by part, not read from their text: a reduction can give ``x(otto)``, which
NLTK builds too but will not read.
"""

from typing import Any

from pybridge._calls import OUT, value
from pybridge.interop import optional_package
from pybridge.terms import Term

_nltk = optional_package("nltk")
_LOGIC, _DRT = _nltk.sem.logic, _nltk.sem.drt
_CLASSES = {
    "apply": "ApplicationExpression",
    "not": "NegatedExpression",
    "name": "VariableExpression",
    "lambda": "LambdaExpression",
    "all": "AllExpression",
    "exists": "ExistsExpression",
    "iota": "IotaExpression",
    "=": "EqualityExpression",
    "&": "AndExpression",
    "|": "OrExpression",
    "->": "ImpExpression",
    "<->": "IffExpression",
}


def has_discourse(term: Any) -> bool:
    """Whether there is a discourse representation anywhere in ``term``."""
    pending = [term]
    while pending:
        match pending.pop():
            case Term("drs", _):
                return True
            case Term(_, parts) | list(parts):
                pending += parts
    return False


def nltk_expression(logic: Term, discourse: bool) -> Any:
    """With ``discourse``, the classes are those of ``nltk.sem.drt``, which mix with no others."""

    def make(kind: str, *parts: Any) -> Any:
        plain = getattr(_LOGIC, _CLASSES[kind])
        return (getattr(_DRT, f"Drt{_CLASSES[kind]}", plain) if discourse else plain)(*parts)

    def convert(term: Any) -> Any:
        match term:
            case Term("bind", (binder, name, body)):
                return make(binder, _LOGIC.Variable(name), convert(body))
            case Term("drs", (referents, conditions)):
                return _DRT.DRS([*map(_LOGIC.Variable, referents)], [*map(convert, conditions)])
            case Term("binary", (operator, left, right)):
                return binary(operator, convert(left), convert(right))
            case Term("apply" | "not" as kind, parts):
                return make(kind, *map(convert, parts))
        name = value("feature_text", term, OUT) if isinstance(term, Term) else term
        return make("name", _LOGIC.Variable(str(name)))

    def binary(operator: str, left: Any, right: Any) -> Any:
        match operator, left:
            case "+", _:
                return _DRT.DrtConcatenation(left, right)
            case ":", _:
                return _DRT.DrtProposition(left, right)
            case "->", _DRT.DRS():
                return _DRT.DRS(left.refs, left.conds, right)
            case "->", _DRT.DrtConcatenation():
                return _DRT.DrtConcatenation(left.first, left.second, right)
        return make(operator, left, right)

    return convert(value("named_logic", logic, OUT))
