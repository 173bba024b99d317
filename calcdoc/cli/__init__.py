"""The command line.

A command is a module with `configure(parser)` and `run(arguments) -> exit status`, and its docstring is its help.
It imports what it needs inside `run`, so that no command waits for another's libraries.
"""

import argparse
import atexit
import gc
import os
from collections.abc import Sequence

from calcdoc.cli import build, check, diff, envelope, explain, new, schema, sweep, terminal, verify, watch
from calcdoc.errors import InputError
from calcdoc.version import __version__

COMMANDS = {
    "new": new,
    "build": build,
    "check": check,
    "envelope": envelope,
    "diff": diff,
    "explain": explain,
    "watch": watch,
    "sweep": sweep,
    "verify": verify,
    "schema": schema,
}
BAD_INPUT, INTERRUPTED = 2, 130


def main(argv: Sequence[str] | None = None) -> int:
    terminal.prepare()
    gc.set_threshold(100_000)  # a trace is many small objects that all stay alive
    atexit.register(gc.freeze)  # nor need they be swept at the end
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # our matrices are too small to repay starting threads
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # or every installed package is searched for one
    arguments = _parser().parse_args(argv)
    try:
        return int(COMMANDS[arguments.command].run(arguments))
    except InputError as error:
        terminal.complain(str(error))
    except OSError as error:
        where = error.filename2 or error.filename or "calcdoc"
        terminal.complain(f"{where}: {error.strerror or error}. Check the path, and close the file if it is open")
    except KeyboardInterrupt:
        return INTERRUPTED
    return BAD_INPUT


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="calcdoc",
        description="Bridge calculation books under AASHTO LRFD, from a project file.",
        epilog="Exit status: 0 done, 1 a failure was found, 2 bad input.",
    )
    parser.add_argument("--version", action="version", version=f"calcdoc {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, command in COMMANDS.items():
        # No abbreviations: a script that relied on one would break when an option is added.
        command.configure(
            commands.add_parser(name, help=command.__doc__, description=command.__doc__, allow_abbrev=False)
        )
    return parser
