from fieldapp.access.codes import code_hash


def test_every_way_of_typing_a_code_is_the_same_code():
    ways = [
        "10V2-M9XD",
        "10v2m9xd",
        " lOu2 m9xd\n",
        "IOV2–M9XD",
        "１０V2-M9XD",
        "https://a.example/#/join/10V2-M9XD",
    ]
    assert len(set(map(code_hash, ways))) == 1
    assert code_hash("10V2-M9XE") != code_hash("10V2-M9XD")
