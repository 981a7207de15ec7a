"""Write XML that stays well formed whatever a user has typed."""

import re
from decimal import Decimal
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def add(parent: Element, tag: str, text: str | None = None, /, **attributes: str) -> Element:
    child = ElementTree.SubElement(parent, tag, attributes)
    child.text = text
    return child


def decimal(value: float) -> str:
    """Never with an exponent, which neither CAP nor CoT allows."""
    return format(Decimal(repr(round(float(value), 7))), "f")


def document(root: Element) -> bytes:
    ElementTree.indent(root)
    body = _NOT_XML.sub("\ufffd", ElementTree.tostring(root, "unicode"))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{body}\n'.encode()
