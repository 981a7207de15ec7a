"""Write every generated file. Each module of `tools/generators` has a `generate(root)` for its own."""

import runpy
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

if __name__ == "__main__":
    (ROOT / "frontend/src/generated").mkdir(exist_ok=True)
    for generator in sorted((ROOT / "tools/generators").glob("*.py")):
        runpy.run_path(str(generator))["generate"](ROOT)
