"""A central server and a truck that is paired with it."""

import ssl

import httpx

from tests.support.client import PATIENCE_S


def pair(truck, central, *options, name="BUP-1", url=None):
    paired = truck.run("pair", url or central.url, central.invite(role="admin"), "--name", name, *options)
    assert paired.returncode == 0, paired.stderr
    return paired.stdout


def sync(truck, *options):
    synced = truck.run("sync", *options)
    assert synced.returncode == 0, synced.stderr
    return synced.stdout


def trusting(root_file):
    """A client that trusts this root alone, and checks certificates strictly."""
    context = ssl.create_default_context(cafile=root_file)
    context.verify_flags |= ssl.VERIFY_X509_STRICT
    return httpx.Client(verify=context, timeout=PATIENCE_S, trust_env=False)


def ask_for_session(member, truck, **changes):
    hello = truck.request("GET", "/hello", params={"nonce": "n"}).raise_for_status().json()
    challenge = changes.pop("challenge", hello["challenge"])
    said = {"purpose": "fieldapp-session", "server": hello["server_key"], "challenge": challenge}
    asked = {"membership": member.membership, "challenge": challenge, "sig": member.sign(said)}
    return truck.request("POST", "/sessions", json=asked | changes)


def visiting(member, truck):
    """A member of the central server, with a session at the truck."""
    visitor = member.through(truck)
    visitor.token = ask_for_session(member, truck).raise_for_status().json()["token"]
    visitor.headers = {"Authorization": f"Bearer {visitor.token}"}
    return visitor
