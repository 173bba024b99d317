"""Compute a project and print its checks, or many projects and print one table."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from calcdoc.cli.batch_options import add_batch, is_pattern
from calcdoc.cli.options import add_project, load_project
from calcdoc.cli.terminal import complain, say


def configure(parser: ArgumentParser) -> None:
    add_project(parser)
    parser.add_argument("more", nargs="*", type=Path, metavar="MORE.yaml", help="more files, or a pattern like *.yaml")
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help="print JSON: the whole trace, or a row for each file")
    form.add_argument("--csv", action="store_true", help="print CSV, with a row for each file")
    add_batch(parser)


def run(arguments: Namespace) -> int:
    from calcdoc import api
    from calcdoc.cli import summary
    from calcdoc.trace import to_json

    if arguments.more or arguments.csv or arguments.show or is_pattern(arguments.project):
        from calcdoc.cli import inventory

        return inventory.run(arguments)
    trace = api.run(load_project(arguments))
    if arguments.json:
        say(to_json(trace))
        complain(*summary.warnings(trace))
    else:
        say(*summary.checks(trace, trace.checks), *summary.warnings(trace), summary.verdict(trace))
    return 1 if trace.failures else 0
