import pytest
from click.testing import CliRunner

from fieldapp.cli.commands.substances import COMMAND
from fieldapp.packs import built_in_packs
from fieldapp.scene.rulebook import load_packs
from fieldapp.scene.tools import run_tool
from tests.scene.test_dangerous_goods import SAMPLES, needs_samples

EXCEL = """Materias del parque;;;;
Nº ONU;Nombre y descripción;Clase;Nº de peligro;Guía GRE
4;Picrato amónico;1;;112
1203;Gasolina sin plomo;;;
2257;Potasio;4,3;x423;138
2929;"Líquido tóxico; inflamable";6,1;663;131
2929;Líquido tóxico, grupo II;6,1;63;131
"""


@pytest.fixture
def load(tmp_path):
    def run(content):
        (tmp_path / "tabla.csv").write_bytes(
            content.encode("cp1252") if isinstance(content, str) else content
        )
        return CliRunner().invoke(COMMAND, ["import", "--data", str(tmp_path), str(tmp_path / "tabla.csv")])

    return run


def panel(data, un):
    return run_tool("panel", {"un": un}, load_packs(data))


def test_a_table_from_spanish_excel_is_laid_over_the_built_in_one(load, tmp_path):
    assert "Imported 4 UN numbers" in load(EXCEL).output
    potassium, petrol = panel(tmp_path, "2257"), panel(tmp_path, "1203")
    assert (potassium.name, potassium.adr_class, potassium.water_reactive) == ("Potasio", "4.3", True)
    assert (petrol.name, petrol.hazard, petrol.erg.guide) == ("Gasolina sin plomo", "33", "128")
    assert panel(tmp_path, "0004").erg.isolation_m == 500
    assert panel(tmp_path, "2929").hazards == ["663", "63"]
    assert panel(tmp_path, "1017").name == "Cloro"

    assert CliRunner().invoke(COMMAND, ["reset", "--data", str(tmp_path)]).exit_code == 0
    assert load_packs(tmp_path)["adr"].version == built_in_packs()["adr"].version


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("12030;a;;", "line 2: `un`"),
        (";a;;", "line 2: the UN number is missing"),
        ("1203;;;", "line 2: UN 1203 has no name"),
        ("1203;a;3;", "line 2: `hazard`"),
        ("1203;a;33;1.600", "line 2: `isolation_m`"),
        ("", "no row"),
    ],
)
def test_a_bad_row_is_named_and_the_earlier_table_stays(load, tmp_path, rows, cause):
    load(EXCEL)
    result = load(f"un;name;hazard;isolation_m\n{rows}")
    assert result.exit_code == 2 and cause in result.output
    assert panel(tmp_path, "2257").name == "Potasio"


@needs_samples
def test_the_whole_of_adr_table_a_loads(load, tmp_path):
    result = load((SAMPLES / "adr/un_numbers.csv").read_bytes())
    assert result.exit_code == 0, result.output
    assert panel(tmp_path, "2257").hazard == "X423"
