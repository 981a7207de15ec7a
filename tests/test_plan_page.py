import re
from pathlib import Path

# The plan's own index, less the sections that ask nothing of a crew.
OPERATIONAL = [
    *("§3", "§7", "§8.3", "§8.4", "§9", "§10", "Anexo II", "Anexo III", "Anexo IV", "Anexo V"),
    *(f"§8.1.{n}" for n in range(1, 6)),
    *(f"§8.2.{n}" for n in range(1, 5)),
    *(f"§8.5.{n}" for n in range(1, 10)),
]


def test_every_operational_section_of_the_plan_has_a_screen():
    page = (Path(__file__).parents[1] / "docs/plan.md").read_text(encoding="utf-8")
    cells = re.findall(r"^\| ((?:§|Anexo).*?) \| .+ \| \S.* \|$", page, re.MULTILINE)
    assert {section for cell in cells for section in cell.split(", ")} == set(OPERATIONAL)
