"""A push service on loopback. It checks the token (RFC 8292) and decrypts (RFC 8291) with none of the sender's code."""

import base64
import json
import os
import re
import threading
import time
import traceback
import uuid
from dataclasses import dataclass
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, utils
from cryptography.hazmat.primitives.ciphers.aead import AESGCM
from cryptography.hazmat.primitives.kdf.hkdf import HKDF

from tests.support.client import PATIENCE_S
from tests.support.server import wait_until

SILENCE = "silence"


def _encode(raw):
    return base64.urlsafe_b64encode(raw).rstrip(b"=").decode()


def _decode(text):
    return base64.urlsafe_b64decode(text + "==")


def _point(raw):
    return ec.EllipticCurvePublicKey.from_encoded_point(ec.SECP256R1(), raw)


def _verified(authorization):
    """The token's claims, and the key that signed them."""
    signed, signature, key = re.fullmatch(r"vapid t=(\S+)\.(\S+), ?k=(\S+)", authorization).groups()
    header, claims = (json.loads(_decode(part)) for part in signed.split("."))
    assert header["alg"] == "ES256"
    raw = _decode(signature)
    der = utils.encode_dss_signature(int.from_bytes(raw[:32]), int.from_bytes(raw[32:]))
    _point(_decode(key)).verify(der, signed.encode(), ec.ECDSA(hashes.SHA256()))
    return claims, key


@dataclass
class Attempt:
    at: float
    answer: object
    headers: dict
    claims: dict
    key: str
    payload: dict


class Mailbox:
    """One subscription. `answers` are given in turn, then `usual`: a status, `(status, headers)` or SILENCE."""

    def __init__(self, endpoint, answers):
        self.answers, self.usual, self.attempts = list(answers), 201, []
        self._key, self._auth = ec.generate_private_key(ec.SECP256R1()), os.urandom(16)
        form = serialization.Encoding.X962, serialization.PublicFormat.UncompressedPoint
        self._public = self._key.public_key().public_bytes(*form)
        self.subscription = {
            "endpoint": endpoint,
            "keys": {"p256dh": _encode(self._public), "auth": _encode(self._auth)},
        }

    @property
    def delivered(self):
        return [attempt.payload for attempt in self.attempts if attempt.answer == 201]

    @property
    def topics(self):
        return [payload["topic"] for payload in self.delivered]

    def wait(self, topic):
        return wait_until(
            lambda: next((p for p in self.delivered if p["topic"] == topic), None), f"a {topic} push"
        )

    def decrypt(self, body):
        def derive(secret, salt, info, length):
            return HKDF(hashes.SHA256(), length, salt, info).derive(secret)

        salt, sender, sealed = body[:16], body[21 : 21 + body[20]], body[21 + body[20] :]
        shared = self._key.exchange(ec.ECDH(), _point(sender))
        secret = derive(shared, self._auth, b"WebPush: info\0" + self._public + sender, 32)
        key = derive(secret, salt, b"Content-Encoding: aes128gcm\0", 16)
        nonce = derive(secret, salt, b"Content-Encoding: nonce\0", 12)
        return json.loads(AESGCM(key).decrypt(nonce, sealed, None).rstrip(b"\0").removesuffix(b"\2"))


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        service = self.server
        service.requests += 1
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        mailbox = service.mailboxes[self.path]
        claims, key = _verified(self.headers["Authorization"])
        assert claims["aud"] == service.origin
        assert time.time() < claims["exp"] <= time.time() + 24 * 3600
        assert self.headers["Content-Encoding"] == "aes128gcm"
        assert len(body) <= 4096
        answer = mailbox.answers.pop(0) if mailbox.answers else mailbox.usual
        heard = {name.lower(): value for name, value in self.headers.items()}
        mailbox.attempts.append(Attempt(time.time(), answer, heard, claims, key, mailbox.decrypt(body)))
        if answer == SILENCE:
            service.closing.wait(PATIENCE_S)
            return
        status, headers = answer if isinstance(answer, tuple) else (answer, {})
        self.send_response(status)
        for name, value in {"Content-Length": "0", **headers}.items():
            self.send_header(name, value)
        self.end_headers()

    do_GET = do_POST

    def log_message(self, *_):
        pass


class PushService(ThreadingHTTPServer):
    """A request that fails a check fails the test."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.origin = f"http://127.0.0.1:{self.server_port}"
        self.mailboxes, self.requests, self.faults = {}, 0, []
        self.closing = threading.Event()

    def __enter__(self):
        threading.Thread(target=self.serve_forever, args=(0.05,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self.closing.set()
        self.shutdown()
        self.server_close()
        assert not self.faults

    def handle_error(self, request, client_address):
        self.faults.append(traceback.format_exc())

    def mailbox(self, *answers):
        path = f"/{uuid.uuid4()}"
        self.mailboxes[path] = Mailbox(self.origin + path, answers)
        return self.mailboxes[path]

    def subscribe(self, device, *answers):
        mailbox = self.mailbox(*answers)
        device.request("PUT", "/push/subscription", json=mailbox.subscription).raise_for_status()
        return mailbox


def trusting(*services):
    """The environment of a server that posts to these services."""
    return {
        "FIELDAPP_PUSH_ORIGINS": ",".join(service.origin for service in services),
        "FIELDAPP_PUSH_CONTACT": "sala@example.org",
        "no_proxy": "127.0.0.1",
    }
