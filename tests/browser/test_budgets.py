"""Bytes on the wire, gzipped. Times are for `make bench`."""

import pytest

from tests.browser.kinds import KINDS


@pytest.mark.parametrize("address", KINDS)
def test_a_page_that_is_only_read(page, server, address):
    server.compress = True
    page.goto(address, wait_until="networkidle")
    assert not server.fetched("runtime/")
    assert server.sent() <= 400_000


def test_the_first_result(calculator, server):
    server.compress = True
    calculator("mean").type("1\n2")
    assert 4_000_000 < sum(size for _, _, size in server.log) <= 5_800_000
