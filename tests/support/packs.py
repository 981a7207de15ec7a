"""A service's own packs in a data folder."""

import shutil
from pathlib import Path

EXAMPLE = Path(__file__).resolve().parents[2] / "examples/packs"


def install_example(data):
    shutil.copytree(EXAMPLE, data / "packs")
    return data


def write_pack(data, name, content):
    path = data / "packs" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def reword(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")
