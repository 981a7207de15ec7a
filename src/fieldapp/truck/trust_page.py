"""The page that walks a user through trusting the root. It needs no script, and no trust."""

from base64 import b64encode
from functools import cache
from html import escape
from pathlib import Path
from typing import Any

import yaml
from cryptography import x509
from cryptography.x509.oid import NameOID

from fieldapp.exports.qr import qr_png
from fieldapp.truck.certificates import fingerprint

LANGUAGES = ("es", "en")
STYLE = Path(__file__).with_name("trust.css")
_EIGHT_BYTES = 24


@cache
def _texts() -> Any:
    return yaml.safe_load(Path(__file__).with_name("trust.yaml").read_bytes())


def render(root: x509.Certificate, *, page_url: str, app_url: str, language: str) -> str:
    index = LANGUAGES.index(language)
    other = LANGUAGES[1 - index]
    name = root.subject.get_attributes_for_oid(NameOID.COMMON_NAME)[0].value

    def say(key: str) -> str:
        return escape(_texts()[key][index].format(name=name))

    def steps(system: str) -> str:
        items = (f"<li>{escape(step.format(name=name))}</li>" for step in _texts()[f"{system}_steps"][index])
        return f"<h3>{say(system)}</h3><ol>{''.join(items)}</ol>"

    digest = fingerprint(root)
    rows = "\n".join(digest[start : start + _EIGHT_BYTES] for start in range(0, len(digest), _EIGHT_BYTES))
    return f"""<!doctype html>
<html lang="{language}"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{say("title")}</title><link rel="stylesheet" href="/trust/page.css"></head>
<body><main>
<header><h1>{say("title")}</h1><p>{say("why")}</p>
<a href="/trust?lang={other}" lang="{other}">{say("other_language")}</a></header>
<div>
<section><h2>{say("get")}</h2><a href="/trust/fieldapp.crt">{say("download")}</a><p>{say("limit")}</p></section>
<section><h2>{say("install")}</h2>{steps("android")}{steps("ios")}</section>
<section><h2>{say("check")}</h2><p>{say("compare")}</p><code>{rows}</code></section>
<section><h2>{say("finish")}</h2><p>{say("installed")}</p>
<a href="{escape(app_url)}">{say("open")}</a><p>{say("warning")}</p></section>
</div>
<section><h2>{say("share")}</h2><p>{say("scan")}</p>
<img src="data:image/png;base64,{b64encode(qr_png(page_url)).decode()}" alt="QR">
<code>{escape(page_url)}</code></section>
</main></body></html>"""
