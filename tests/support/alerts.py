"""CAP alerts made for the tests."""

from datetime import UTC, datetime, timedelta

from tests.support.client import new_id

SENDER = "sala@112.example"
# An L around Valencia's north-west, so that its bounding box is not the area.
AREA = "39.4,-0.6 39.4,-0.2 39.55,-0.2 39.55,-0.4 39.7,-0.4 39.7,-0.6 39.4,-0.6"


def moment(minutes=0):
    return (datetime.now(UTC) + timedelta(minutes=minutes)).isoformat(timespec="seconds")


def _tags(fields):
    return "".join(f"<{tag}>{text}</{tag}>" for tag, text in fields.items() if text is not None)


def alert(*infos, version="1.2", **fields):
    head = {
        "identifier": new_id(),
        "sender": SENDER,
        "sent": moment(-1),
        "status": "Actual",
        "msgType": "Alert",
    }
    body = _tags(head | {"scope": "Public"} | fields) + "".join(f"<info>{info}</info>" for info in infos)
    return f'<alert xmlns="urn:oasis:names:tc:emergency:cap:{version}">{body}</alert>'


def accident(place="A-7 km 324", shape="<circle>39.52,-0.47 0.05</circle>", **fields):
    told = {
        "language": "es-ES",
        "category": "Transport",
        "event": "Colisión con atrapados",
        "severity": "Severe",
    }
    return _tags(told | fields | {"area": f"<areaDesc>{place}</areaDesc>{shape}"})


def rain(**fields):
    told = {
        "language": "es-ES", "category": "Met", "event": "Aviso de lluvias de nivel naranja", "severity": "Severe",
        "effective": moment(-60), "onset": moment(-30), "expires": moment(120), "senderName": "AEMET",
        "description": "Precipitación en una hora: 40 mm.", "instruction": "Evite los barrancos.",
    }  # fmt: skip
    return _tags(told | fields | {"area": f"<areaDesc>Litoral norte</areaDesc><polygon>{AREA}</polygon>"})


def reference(identifier):
    return f"{SENDER},{identifier},{moment(-5)}"
