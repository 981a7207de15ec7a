"""The `fieldapp` command. Each module of `commands/` is one subcommand, which it names `COMMAND`."""

import importlib
import io
import pkgutil
import sys
from typing import Any

import click

from fieldapp.cli import commands
from fieldapp.packs import PackError
from fieldapp.problems import Problem


class Refusal(click.ClickException):
    """Input that cannot be used: one line, and exit status 2."""

    exit_code = 2


class _Commands(click.Group):
    """Imports only the command that is run, so that a quick question does not load a web server."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(found.name.replace("_", "-") for found in pkgutil.iter_modules(commands.__path__))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = importlib.import_module(
            f"{commands.__name__}.{cmd_name.replace('-', '_')}"
        ).COMMAND
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except click.UsageError as error:
            if "\nUsage:" in f"\n{error.format_message()}":  # A group with no arguments shows its help.
                raise
            raise Refusal(" ".join(error.format_message().split())) from error
        except Problem as problem:
            raise (Refusal if problem.status == 400 else click.ClickException)(problem.detail) from problem
        except PackError as error:
            raise click.ClickException(str(error)) from error
        except BrokenPipeError:
            raise
        except OSError as error:
            where = f"{error.filename}: " if error.filename else ""
            raise click.ClickException(f"{where}{error.strerror or error}.") from error


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="fieldapp")
def main() -> None:
    """Run Spain's joint traffic-accident plan at the scene, with or without a signal."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
