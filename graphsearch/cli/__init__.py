"""The ``graphsearch`` command. This folder parses arguments and prints, and nothing else."""

import io
import sys
from typing import Any

import click

from graphsearch.cli import analyze, experiments, workbench
from graphsearch.core.errors import GraphSearchError


class _Commands(click.Group):
    """Turns a user's mistake into one line and a non-zero status."""

    def invoke(self, ctx: click.Context) -> Any:
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(errors="backslashreplace")  # for a console that is not UTF-8
        try:
            return super().invoke(ctx)
        except click.UsageError as error:
            error.ctx = None  # or click would print the usage lines too
            raise
        except BrokenPipeError:
            raise  # click ends quietly
        except GraphSearchError as error:
            cause = str(error)
        except OSError as error:
            cause = f"{error.filename}: {error.strerror}" if error.filename else str(error)
        except MemoryError:
            cause = "there is not enough memory for this"
        raise click.ClickException("".join(c if c.isprintable() else repr(c)[1:-1] for c in cause))


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="graphsearch")
def main() -> None:
    """A research workbench for graph searches."""


main.add_command(analyze.analyze)
main.add_command(experiments.reproduce)
main.add_command(experiments.run)
main.add_command(workbench.init)
main.add_command(workbench.lab)
