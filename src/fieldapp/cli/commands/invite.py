"""Make an invitation."""

import time
from pathlib import Path

import click
import msgspec

from fieldapp.access.invitations import HOUR_S, InvitationRequest, IssuedInvitation, invite
from fieldapp.cli.links import show_invitation
from fieldapp.cli.options import data_option, with_store
from fieldapp.scene import ROLES, SERVICES, Role, Service
from fieldapp.store import Store


@click.command("invite")
@data_option
@click.option("--service", type=click.Choice(SERVICES), required=True)
@click.option("--role", type=click.Choice(ROLES), required=True)
@click.option("--incident", metavar="ID", help="Make guests, who see this incident alone.")
@click.option(
    "--hours", type=click.IntRange(1, 366 * 24), default=24, show_default=True, help="How long it lasts."
)
@click.option(
    "--uses", type=click.IntRange(1, 100_000), help="How many devices it admits. By default, any number."
)
@click.option("--json", "as_json", is_flag=True, help="Print JSON instead of a QR code.")
def invite_command(
    data: Path,
    service: Service,
    role: Role,
    incident: str | None,
    hours: int,
    uses: int | None,
    as_json: bool,
) -> None:
    """Print a code, a link and a QR code with which devices join."""
    asked = InvitationRequest(
        service=service, role=role, incident=incident, expires_in_s=hours * HOUR_S, max_uses=uses
    )

    async def issue(store: Store) -> IssuedInvitation:
        url = await store.records.get("server", "url", str)
        if url is None and not as_json:
            click.echo(f"No server has run on {data} yet, so the link assumes the default address.", err=True)
        return await invite(store, asked, by=None, base_url=url or "http://127.0.0.1:8000", now=time.time())

    invitation = with_store(data, issue, create=True)
    if as_json:
        click.echo(msgspec.json.encode(invitation))
    else:
        show_invitation(invitation)


COMMAND = invite_command
