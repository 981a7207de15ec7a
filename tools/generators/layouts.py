"""Hand the sketches and their pictograms to the device."""

from pathlib import Path

import msgspec

from fieldapp.exports.pictograms import PICTOGRAMS
from fieldapp.packs import built_in_packs
from fieldapp.scene.sketch.layouts import all_layouts, figures_of


def generate(root: Path) -> None:
    pack = built_in_packs()["valencia"]
    files = {"layouts": all_layouts(pack), "layout-figures": figures_of(pack), "pictograms": PICTOGRAMS}
    for name, content in files.items():
        (root / f"frontend/src/generated/{name}.json").write_bytes(msgspec.json.encode(content) + b"\n")
