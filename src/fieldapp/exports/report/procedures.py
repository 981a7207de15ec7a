"""The report's sections on the service's own checklists and tables, and on the versions that ruled."""

from functools import partial

from fieldapp.exports.account import Account
from fieldapp.exports.report.blocks import Block, Cell, Section, Table
from fieldapp.exports.report.checks import checklist
from fieldapp.exports.report.entries import happenings
from fieldapp.scene.features.own import OwnChecked, OwnDecided


def own(account: Account) -> Section:
    ledger = account.ledger
    blocks: list[Block] = [
        checklist(
            account,
            listing.items,
            partial(ledger.decision, OwnChecked, pack.name, name),
            listing.title.of(account.language),
        )
        for pack in ledger.rules.values()
        for name, listing in pack.lists.items()
        if listing.show and listing.title
    ]
    blocks.append(happenings(account, account.entries(OwnDecided)))
    return Section(account.say("Procedimientos del servicio", "The service's own procedures"), blocks)


def versions(account: Account) -> Section:
    say, rules = account.say, account.dossier.rules
    rows = []
    for name, version in sorted(account.dossier.pins.items()):
        if pack := rules.get(name):
            stand_in = say(
                f"No está en este servidor: se usa la {pack.version}",
                f"Not on this server: {pack.version} is used",
            )
            cell = Cell(version) if pack.version == version else Cell(version, stand_in, "bad")
            rows.append((pack.title.of(account.language), cell))
    columns = {say("Procedimiento", "Procedure"): 70.0, say("Versión", "Version"): 30}
    return Section(
        say("Versiones de los procedimientos", "Versions of the procedures"),
        [Table(columns, rows)],
        on_one_page=True,
    )
