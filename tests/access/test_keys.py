"""The signature's form, against the example of RFC 7515, appendix A.3, which JOSE and WebCrypto share."""

import base64

from fieldapp.access.keys import Signer, verifies

X, Y = "f83OJ3D2xF1Bg8vub9tLe1gHMzV76e8Tus9uPHvRVEU", "x_FEzRu9m36HLN_tue659LNpXW6pCyStikYjKIWI5a0"
PRIVATE = "jpsQnnGQmL-YBIffH1136cspYG6-0iY7X1fCE9-E9LI"
MESSAGE = (
    b"eyJhbGciOiJFUzI1NiJ9.eyJpc3MiOiJqb2UiLA0KICJleHAiOjEzMDA4MTkzODAsDQogImh0dHA6Ly9leGFt"
    b"cGxlLmNvbS9pc19yb290Ijp0cnVlfQ"
)
SIGNATURE = "DtEhU3ljbEg8L38VWAfUAqOyKAM6-Xx-F4GawxaepmXFCgfTjDxw5djxLa8ISlSApmWQxfKTUJqPP3-Kg6NU1Q"


def test_the_published_signature_verifies_and_nothing_near_it_does():
    key = Signer(PRIVATE).public_key
    x, y = (base64.urlsafe_b64decode(f"{each}=") for each in (X, Y))
    assert base64.urlsafe_b64decode(f"{key}=") == b"\x04" + x + y
    assert verifies(key, MESSAGE, SIGNATURE)
    assert not verifies(key, MESSAGE + b".", SIGNATURE)
    assert not any(
        verifies(key, MESSAGE, wrong) for wrong in ("", SIGNATURE[:-2], SIGNATURE + "AA", "A" * 86)
    )
