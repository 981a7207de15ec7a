"""The TypeScript types of the API, from its OpenAPI document."""

import json
import subprocess
from pathlib import Path

from fieldapp.api.app import PREFIX, all_routes
from fieldapp.api.reference.openapi import describe

# A field with a default may be left out of a request, and is left out of some answers.
_OPTIONS = ["--root-types", "--root-types-no-schema-prefix", "--default-non-nullable=false"]


def generate(root: Path) -> None:
    frontend = root / "frontend"
    document = frontend / ".cache/openapi.json"
    document.parent.mkdir(exist_ok=True)
    document.write_text(json.dumps(describe(all_routes(), PREFIX)), encoding="utf-8")
    compiler = frontend / "node_modules/openapi-typescript/bin/cli.js"
    command = ["node", compiler, document, "--output", "src/generated/api.d.ts", *_OPTIONS]
    subprocess.run(command, cwd=frontend, check=True, stdout=subprocess.DEVNULL)
