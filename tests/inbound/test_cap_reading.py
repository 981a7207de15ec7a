import json

import pytest

from fieldapp.inbound.cap import read_alert
from fieldapp.inbound.openings import incident_type
from fieldapp.inbound.warnings import warnings_at
from fieldapp.problems import Problem
from tests.support.alerts import accident, alert, rain
from tests.support.samples import SAMPLES, needs_samples
from tests.support.server import complaint, fieldapp

TEXT = alert(accident(place="Cañada Real, Castellón"))


def declared(encoding):
    return f'<?xml version="1.0" encoding="{encoding}"?>\n{TEXT}'


@pytest.mark.parametrize(
    "content",
    [
        declared("ISO-8859-1").encode("latin-1"),
        declared("ISO-8859-1").encode(),
        declared("UTF-8").encode("utf-8-sig"),
        declared("UTF-8").encode("utf-16"),
        declared("cp850").encode("cp850"),
        f"\r\n  {declared('UTF-8')}".encode(),
        TEXT.encode("cp1252"),
        TEXT.replace("ñ", "n\u0303").encode(),
        TEXT.replace("cap:1.2", "cap:1.1").encode(),
        TEXT.replace("<", "<c:").replace("<c:/", "</c:").replace("xmlns", "xmlns:c").encode(),
    ],
)
def test_the_same_alert_however_it_was_saved(content):
    read = read_alert(content)
    assert (
        read == read_alert(TEXT.encode()) and read.infos[0].areas[0].description == "Cañada Real, Castellón"
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"<!DOCTYPE alert>{TEXT}", "DTD"),
        (f'<!DOCTYPE alert [<!ENTITY a "aaaa">]>{alert(accident(place="&a;"))}', "DTD"),
        (alert(accident(place="&a;")), "undefined entity"),
        ("", "not well-formed"),
        (TEXT[:-9], "not well-formed"),
        ("<alert/>", "CAP 1.1 or 1.2"),
        (alert(identifier=None), "no <identifier>"),
        (alert(status="Real"), "<status> is 'Real'"),
        (alert(sent="2026-09-07T13:00:00"), "<sent> .* offset"),
        (alert(rain(expires="2026-02-30T10:00:00+01:00")), "<expires>"),
        (alert(accident(shape="<circle>39,52,-0,47 1</circle>")), "latitude,longitude"),
        (alert(accident(shape="<circle>139.5,nan 1</circle>")), "latitude,longitude"),
        (alert(accident(shape="<circle>39.5,-0.4</circle>")), "radius"),
        (alert(accident(shape="<polygon>39,0 40,0 39,0</polygon>")), "three corners"),
        (alert(references="17"), "<references>"),
    ],
)
def test_what_cannot_be_read_is_refused_by_its_cause(text, cause):
    for encoding in ("utf-8", "utf-16"):
        with pytest.raises(Problem, match=cause):
            read_alert(text.encode(encoding))


def test_latin_1_that_calls_itself_utf_8_is_refused():
    with pytest.raises(Problem, match="not valid UTF-8"):
        read_alert(declared("UTF-8").encode("latin-1"))


@pytest.mark.parametrize(
    ("event", "kind"),
    [("Accidente de tráfico", "traffic"), ("Persona en el agua", "water"), ("Fuga de gas", "tactic")],
)
def test_the_type_comes_from_the_words_when_the_category_does_not_tell(event, kind):
    assert (
        incident_type(read_alert(alert(accident(category="Rescue", event=event)).encode()).infos[0]) == kind
    )


def test_the_command_line_shows_how_an_alert_is_read():
    assert json.loads(fieldapp("cap", "-", input=alert(rain()), encoding="utf-8").stdout)["use"] == "warning"
    assert "not well-formed" in complaint(fieldapp("cap", "-", input="{}"))


@needs_samples
def test_a_real_aemet_warning_covers_caceres_and_not_badajoz():
    heat = read_alert((SAMPLES / "cap/aemet-caceres-heat.xml").read_bytes())
    (warning,) = warnings_at([heat], (39.475, -6.372), "en", heat.sent)
    assert (warning.level, warning.description) == ("yellow", "Maximum temperature: 38 ºC.")
    assert warning.expires.isoformat() == "2026-09-07T20:59:59+02:00"
    assert warnings_at([heat], (38.879, -6.970), "es", heat.sent) == []
    assert warnings_at([heat], (39.475, -6.372), "es", warning.expires) == []
