"""`calcdoc check` on many files: a row for each."""

import glob
import json
from argparse import Namespace
from pathlib import Path

from calcdoc.cli import results
from calcdoc.cli.batch import Case, Outcome, run_all
from calcdoc.cli.batch_options import is_pattern
from calcdoc.cli.terminal import complain, say
from calcdoc.trace import Check


def run(arguments: Namespace) -> int:
    paths = list(dict.fromkeys(path for given in (arguments.project, *arguments.more) for path in _matches(given)))
    names, shown = [str(path) for path in paths], arguments.show
    outcomes = run_all([Case(path, arguments.set, shown, arguments.allow_outside) for path in paths], arguments.jobs)
    files, warnings = results.Field("File", names), results.warnings(names, outcomes)
    if arguments.json:
        say(json.dumps([_record(*pair) for pair in zip(names, outcomes, strict=True)], indent=1))
    elif arguments.csv:
        titles = results.Field("Bridge", [each.title for each in outcomes])
        say(*results.as_csv([files, titles], outcomes, shown).splitlines())
    else:
        say(*results.as_lines([files], outcomes, shown), "", *warnings, results.tally(outcomes, "file"))
    errors = results.errors(names, outcomes, shown)
    complain(*(warnings if arguments.json or arguments.csv else []), *errors)
    return 2 if errors else 1 if any(each.failures for each in outcomes) else 0


def _matches(path: Path) -> list[Path]:
    """Windows shells pass wildcards on. A pattern that matches nothing stays, and is reported as a missing file."""
    found = glob.glob(str(path), recursive=True) if is_pattern(path) else []  # noqa: PTH207 (it may be absolute)
    return sorted(Path(name) for name in found if Path(name).is_file()) or [path]


def _record(file: str, outcome: Outcome) -> dict[str, object]:
    return {
        "file": file,
        "bridge": outcome.title,
        "verdict": outcome.verdict,
        "ok": outcome.passes,
        "checked": outcome.checks,
        "failures": outcome.failures,
        "not_checked": outcome.not_checked,
        "governing": outcome.governing and _check(outcome.governing),
        "steps": [{"id": id, "value": value, "unit": unit} for id, (value, unit) in outcome.steps.items()],
        "checks": [_check(check) for check in outcome.shown_checks.values()],
        "warnings": outcome.warnings,
        "error": outcome.error or None,
    }


def _check(check: Check) -> dict[str, object]:
    return {key: getattr(check, key) for key in ("id", "ratio", "ok", "subject", "label", "place")}
