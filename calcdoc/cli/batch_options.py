"""Arguments of the commands that run many cases."""

from argparse import ArgumentParser, ArgumentTypeError
from pathlib import Path


def is_pattern(path: Path) -> bool:
    return any(sign in str(path) for sign in "*?[") and not path.exists()


def add_batch(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--show",
        action="extend",
        type=lambda text: text.replace(",", " ").split(),
        default=[],
        metavar="ID",
        help="add a column with this step's value or this check's ratio; may be repeated",
    )
    parser.add_argument("--jobs", type=_jobs, metavar="N", help="cases to run at once (default: one for each core)")


def _jobs(text: str) -> int:
    if not (text.isdecimal() and int(text) >= 1):
        raise ArgumentTypeError(f"'{text}' should be a whole number, 1 or more")
    return int(text)
