"""`girderwise run`: solves saved requests, in this process or through a service."""

import argparse
import traceback

from app.cli.run.console import Console
from app.cli.run.options import read_options
from app.cli.run.status import Status, StopError


def add_command(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    # The arguments go on unread. A subparser could not take files between options, and would echo
    # the key that follows a misspelt --api-key.
    parser = commands.add_parser("run", help="solve saved requests", add_help=False, prefix_chars="\0")
    parser.add_argument("arguments", nargs=argparse.REMAINDER)
    parser.set_defaults(run=_run)


def _run(given: argparse.Namespace) -> int:
    console = Console()
    try:
        with console:
            options = read_options(given.arguments)
            from app.cli.run.solving import run

            return run(options, console)
    except StopError as stop:
        if stop.message:
            console.tell(f"girderwise run: {stop.message}")
        return stop.status
    except KeyboardInterrupt:
        console.tell("girderwise run: interrupted.")
        return Status.INTERRUPTED
    except Exception:  # left to Python, it would exit as a failed requirement does
        console.tell(*traceback.format_exc().splitlines(), "The fault is Girderwise's own: please report it.")
        return Status.OWN_FAULT
