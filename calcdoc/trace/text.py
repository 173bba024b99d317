"""Trees and results as one line of plain text, for terminals."""

from calcdoc.trace.expression import Binary, Call, Choice, Compare, Name, Negate, Node, Number, needs_brackets
from calcdoc.trace.model import Trace
from calcdoc.trace.worked import WorkedStep
from calcdoc.words import counted


def as_text(node: Node) -> str:
    """The governing argument of min or max stands in [brackets]."""
    match node:
        case Name(name):
            return name
        case Number(text, unit):
            return f"{text} {unit.removeprefix('1')}".strip()
        case Negate(operand):
            return "-" + _operand(operand, "-", right=True)
        case Binary(operator, left, right):
            sign = operator if operator in "^/" else f" {operator} "
            return _operand(left, operator) + sign + _operand(right, operator, right=True)
        case Call(function, arguments, governing):
            parts = (f"[{as_text(part)}]" if i == governing else as_text(part) for i, part in enumerate(arguments))
            return f"{function}({', '.join(parts)})"
        case Compare(operator, left, right):
            return f"{as_text(left)} {operator} {as_text(right)}"
        case Choice(condition, then, otherwise):
            return f"({as_text(then)} if {as_text(condition)} else {as_text(otherwise)})"


def step_as_text(worked: WorkedStep) -> str:
    parts = (worked.symbol, worked.formula, worked.substituted, worked.result)
    line = " = ".join(part if isinstance(part, str) else as_text(part) for part in parts if part)
    reasons = " and ".join(f"{as_text(c.formula)} ({as_text(c.substituted)})" for c in worked.conditions)
    units = ", ".join(f"{name} in {unit}" for name, unit in worked.enters)
    return line + (f", since {reasons}" if reasons else "") + (f", with {units}" if units else "")


def standing(trace: Trace) -> str:
    total, failed = len(trace.checks), len(trace.failures)
    if failed:
        return f"{failed} of {counted(total, 'check')} {'FAILS' if failed == 1 else 'FAIL'}"
    return f"{counted(total, 'check')}, {'OK' if total == 1 else 'all OK'}" if total else "nothing checked"


def _operand(node: Node, operator: str, right: bool = False) -> str:
    return f"({as_text(node)})" if needs_brackets(node, operator, right) else as_text(node)
