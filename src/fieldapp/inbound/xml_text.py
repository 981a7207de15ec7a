"""Read XML from outside, in whatever encoding it came, with DTDs and entities off."""

import codecs
import re
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"), (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"), (b"<\0", "utf-16-le"), (b"\0<", "utf-16-be"),
)  # fmt: skip
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]{1,40})["']""")
_DECLARATION = re.compile(r"\A[\s\ufeff]*(<\?xml\s[^>]*>)?")


class XmlError(ValueError):
    """The bytes are not XML that can be read. The message names the cause."""


def _decode(data: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None:
        try:
            # Text in another encoding is hardly ever valid UTF-8, whereas editors leave declarations stale.
            return data.decode()
        except UnicodeDecodeError:
            declared = _DECLARED.match(data)
            encoding = declared[1].decode() if declared else "cp1252"
    try:
        # As in browsers, Latin-1 means Windows-1252, which has the euro sign and curly quotes.
        return data.decode("cp1252" if codecs.lookup(encoding).name == "iso8859-1" else encoding)
    except LookupError:
        raise XmlError(f"it declares the encoding {encoding}, which is not known") from None
    except UnicodeError:
        raise XmlError(
            f"it is not valid {encoding}: declare its real encoding, or save it as UTF-8"
        ) from None


def read_xml(data: bytes) -> Element:
    text = _DECLARATION.sub(lambda start: "\n" * start[0].count("\n"), _decode(data), count=1)
    try:
        return ElementTree.fromstring(text.rstrip("\x1a\0 \t\r\n"), forbid_dtd=True)
    except DefusedXmlException:
        raise XmlError("it has a DTD or an entity, and neither is allowed") from None
    except (ParseError, UnicodeError) as error:
        raise XmlError(f"it is not well-formed XML ({error})") from None
