"""Starting a server, inviting to it and asking the scene tools."""

import json
import re
import socket
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.client import Client, refusal
from tests.support.server import Server, complaint, fieldapp

INVITE = ["--service", "fire", "--role", "member"]


def test_the_first_run_link_makes_an_admin_and_is_then_no_longer_printed(server):
    server.restart()
    stale, fresh = re.findall(r"Link: +(\S+)", server.output)
    assert "█" in server.output
    assert (
        refusal(server.request("POST", "/devices", json={"code": stale, "call_sign": "A"}))[1]
        == "code_revoked"
    )
    assert Client(server, fresh, "A").membership["role"] == "admin"
    server.restart()
    assert server.output.count("Link:") == 2
    assert [path.stat().st_mode & 0o077 for path in (server.data, server.data / "fieldapp.db")] == [0, 0]


def test_invite_works_while_serving_and_links_to_the_public_address(tmp_path, database_url):
    with Server(
        tmp_path / "data", "--public-url", "https://112.example/", database_url=database_url
    ) as server:
        printed = json.loads(server.run("invite", *INVITE, "--incident", "a1", "--json").stdout)
        assert printed["url"] == f"https://112.example/#/join/{printed['code']}"
        assert Client(server, printed["code"], "B-1").membership["incident"] == "a1"


def test_commands_started_together_on_a_new_folder_all_work(tmp_path):
    with ThreadPoolExecutor() as threads:
        finished = threads.map(lambda _: fieldapp("invite", "--data", tmp_path, *INVITE, "--json"), range(3))
    assert [(each.returncode, each.stderr) for each in finished] == [(0, "")] * 3


def test_a_port_in_use_is_named(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"Port {port} is already in use" in complaint(
            fieldapp("serve", "--data", tmp_path, "--port", port)
        )


def test_a_second_server_on_one_folder_is_refused(shared_server):
    assert "A server is running" in complaint(shared_server.run("serve", "--port", "0"))


@pytest.mark.parametrize("folder", ["file", "file/data"])
def test_a_data_folder_that_cannot_be_written_is_named(tmp_path, folder):
    (tmp_path / "file").touch()
    line = complaint(fieldapp("serve", "--data", tmp_path / folder, "--port", "0"))
    assert f"{tmp_path / folder} cannot be written" in line


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["serve", "--public-url", "112.example"], "--public-url"),
        (["serve", "--port", "0", "--region", "atlantis"], "no pack for the region atlantis"),
        (["invite", "--service", "army", "--role", "member"], "--service"),
        (["invite", *INVITE, "--incident", "a b", "--json"], "incident's id"),
        (["scene", "plan", "--condition", "fine"], "must be one of"),
        (["scene", "plan", "--dangr"], "no key 'dangr'"),
        (["scene", "horoscope"], "The tools are"),
    ],
)
def test_input_that_cannot_be_used_gets_one_line_and_status_2(tmp_path, words, cause):
    finished = fieldapp(*words, cwd=tmp_path)
    assert cause in complaint(finished)
    assert finished.returncode == 2


def test_a_scene_tool_needs_no_server_and_leaves_nothing_behind(tmp_path):
    answer = json.loads(fieldapp("scene", "plan", "--condition", "serious", "--json", cwd=tmp_path).stdout)
    assert (answer["plan"], answer["target_s"]) == ("b", 600)
    assert list(tmp_path.iterdir()) == []
