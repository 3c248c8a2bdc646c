"""The `girderwise` command. Each subcommand is a module with `add_command`."""

import argparse
import os
from collections.abc import Sequence

from app import __version__
from app.cli import openapi, run, serve


def main(arguments: Sequence[str] | None = None) -> int:
    # Subcommands import numpy only when they run, so that this comes first and --help is quick.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    parser = argparse.ArgumentParser(
        prog="girderwise", description="Deck girder balance, lifting and lateral-torsional buckling."
    )
    parser.add_argument("--version", action="version", version=f"girderwise {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for command in (serve, run, openapi):
        command.add_command(commands)
    options = parser.parse_args(arguments)
    return int(options.run(options))
