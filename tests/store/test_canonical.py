import rfc8785
from hypothesis import given, settings
from hypothesis import strategies as st

from fieldapp.store.canonical import canonical

LEAVES = st.none() | st.booleans() | st.integers(1 - 2**53, 2**53 - 1) | st.text()
VALUES = st.recursive(
    LEAVES | st.floats(allow_nan=False, allow_infinity=False),
    lambda inner: st.lists(inner) | st.dictionaries(st.text(), inner),
    max_leaves=8,
)


@settings(derandomize=True, deadline=None, max_examples=200, suppress_health_check=["too_slow"])
@given(VALUES)
def test_the_quick_path_gives_the_bytes_of_the_reference_library(value):
    assert canonical(value) == rfc8785.dumps(value)


def test_keys_sort_by_utf16_and_numbers_are_spelt_as_in_javascript():
    """RFC 8785, 3.2.2.3 and 3.2.3."""
    assert canonical({"\ufb33": 1e30, "😀": 4.50, "1": 10.0}) == '{"1":10,"😀":4.5,"\ufb33":1e+30}'.encode()
