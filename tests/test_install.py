"""Installed outside the checkout, with no Node, `fieldapp serve` serves the whole app."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import httpx
import pytest

from tests.support.server import wait_until

ROOT = Path(__file__).resolve().parent.parent


def run(*command, **options):
    subprocess.run(list(map(str, command)), check=True, **options)


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A git repository of the files that a commit would hold, so that unsaved work is tested too."""
    copy = tmp_path_factory.mktemp("repository")
    listing = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    for name in subprocess.check_output(listing, cwd=ROOT, text=True).split("\0"):
        if (ROOT / name).is_file():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, copy / name)
    author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for step in (["init", "-q"], ["add", "-A"], [*author, "commit", "-qm", "Copy"]):
        run("git", *step, cwd=copy)
    return copy


def wheel(repository, folder):
    run(sys.executable, "-m", "build", "--outdir", folder, repository, stdout=subprocess.DEVNULL)
    return next(folder.glob("*.whl"))


def git_url(repository, _folder):
    return f"git+{repository.as_uri()}"


@pytest.mark.timeout(900)
@pytest.mark.parametrize("source", [wheel, git_url])
def test_an_installed_copy_serves_the_whole_app(source, repository, tmp_path):
    programs = tmp_path / "venv/bin"
    unmixed = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    run(sys.executable, "-m", "venv", programs.parent)
    install = [programs / "pip", "install", "-q", "--no-compile", "-c", ROOT / "constraints.txt"]
    run(*install, source(repository, tmp_path), env=unmixed, cwd=tmp_path)

    printed = tmp_path / "printed"
    command = [programs / "fieldapp", "serve", "--port", "0"]
    alone = {"PATH": str(programs), "PYTHONUTF8": "1"}
    with printed.open("w") as out, subprocess.Popen(command, cwd=tmp_path, env=alone, stdout=out) as server:
        try:
            port = wait_until(lambda: re.search(r"listening on port (\d+)\)", printed.read_text()))[1]
            assert f"http://127.0.0.1:{port}/#/join/" in printed.read_text()
            with httpx.Client(base_url=f"http://127.0.0.1:{port}", trust_env=False) as http:
                assert http.get("/").content == (ROOT / "static/index.html").read_bytes()
                for file in filter(Path.is_file, (ROOT / "static").rglob("*")):
                    served = http.get(file.relative_to(ROOT / "static").as_posix())
                    assert served.content == file.read_bytes(), file
        finally:
            server.terminate()

    picture = [programs / "fieldapp", "scene", "layout", "--road", "motorway", "--lane", "right"]
    drawn = subprocess.check_output([*picture, "--format", "png"], cwd=tmp_path, env=alone)
    assert drawn.startswith(b"\x89PNG")
