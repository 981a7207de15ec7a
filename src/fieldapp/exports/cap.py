"""The incident as a CAP 1.2 alert, with one `info` in each language."""

from xml.etree.ElementTree import Element

from fieldapp.exports.account import Account
from fieldapp.exports.geography import zones_of
from fieldapp.exports.markup import add, decimal, document
from fieldapp.scene.entries import milliseconds
from fieldapp.scene.features.final import RoadReopened

NAMESPACE = "urn:oasis:names:tc:emergency:cap:1.2"
TYPE_PARAMETER = "fieldapp:type"
_CATEGORIES = {"traffic": "Transport", "water": "Rescue"}
_LONGEST_HEADLINE = 160


def _time(account: Account, ms: int) -> str:
    """CAP wants whole seconds, and spells UTC as -00:00."""
    moment = account.time.moment(ms).isoformat(timespec="seconds")
    return moment[:25].replace("+00:00", "-00:00")


def _severity(account: Account) -> str:
    found = account.severities.keys()
    if found & {"grave", "fallecido"}:
        return "Severe"
    if not found or None in found:
        return "Unknown"
    return "Moderate" if "leve" in found else "Minor"


def _info(alert: Element, account: Account) -> None:
    summary, zones, info = account.summary, zones_of(account), add(alert, "info")
    over = summary.closed or bool(account.ledger.of(RoadReopened))
    add(info, "language", account.say("es-ES", "en-GB"))
    add(info, "category", _CATEGORIES.get(summary.type or "", "Other"))
    add(info, "event", account.what)
    add(info, "responseType", "AllClear" if over else "Avoid")
    add(info, "urgency", "Past" if over else "Immediate")
    add(info, "severity", _severity(account))
    add(info, "certainty", "Observed")
    if account.opened is not None:
        add(info, "onset", _time(account, account.opened))
    add(info, "headline", account.headline[:_LONGEST_HEADLINE])
    facts = [account.headline, *(f"{zone.name}: {zone.radius_m:g} m" for zone in zones)]
    if account.toll:
        facts.append(f"{account.say('Víctimas', 'Victims')} — {account.toll}")
    add(info, "description", ". ".join(facts) + ".")
    if summary.type:
        parameter = add(info, "parameter")
        add(parameter, "valueName", TYPE_PARAMETER)
        add(parameter, "value", summary.type)
    area = add(info, "area")
    add(area, "areaDesc", summary.place or account.say("Lugar sin determinar", "Place not known"))
    if account.centre:
        radius_km = zones[0].radius_m / 1000 if zones else 0
        add(area, "circle", f"{','.join(map(decimal, account.centre))} {decimal(radius_km)}")


def alert_cap(account: Account, sender: str) -> bytes:
    """The same log gives the same alert. Each new entry gives a new identifier, under the same `incidents`."""
    dossier, entries = account.dossier, account.ledger.entries
    latest = max(milliseconds(entry.event.received_at or entry.event.at) for entry in entries)
    alert = Element("alert", xmlns=NAMESPACE)
    add(alert, "identifier", f"{dossier.incident}.{len(entries)}")
    add(alert, "sender", sender)
    add(alert, "sent", _time(account, latest))
    add(alert, "status", "Exercise" if account.drill else "Actual")
    add(alert, "msgType", "Alert")
    add(alert, "scope", "Restricted")
    add(alert, "restriction", account.say("Solo para servicios de emergencia", "For emergency services only"))
    add(alert, "incidents", " ".join(dossier.logs))
    _info(alert, account)
    _info(alert, Account(dossier, "en" if account.language == "es" else "es"))
    return document(alert)
