"""What several commands share."""

import asyncio
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

import click

if TYPE_CHECKING:
    from fieldapp.store import Store

T = TypeVar("T")

data_option = click.option(
    "--data",
    type=click.Path(path_type=Path, readable=False),
    default="data",
    envvar="FIELDAPP_DATA",
    show_default=True,
    metavar="DIR",
    help="The folder that holds all of a server's state.",
)


def with_store(data: Path, work: Callable[["Store"], Awaitable[T]], *, create: bool = False) -> T:
    from fieldapp.store import open_store

    async def run() -> T:
        async with open_store(data, create=create) as store:
            return await work(store)

    return asyncio.run(run())
