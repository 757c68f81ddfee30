"""The copy of Python's memory that a return visit starts from."""

import pytest

from tests.browser.driving import RANK, Widget, visit
from tests.browser.storage import FROM_SNAPSHOT, damage, each_entry, stored, wait_until

TYPED = "918273645546372819"


@pytest.fixture
def ranker(page, host):
    ranker = visit(page, f"{host.url}{RANK}#n=20&rank={TYPED}", "rank")
    wait_until(page, lambda: stored(page, "snapshot"))
    return ranker


def returns_from_snapshot(page):
    page.reload()
    Widget(page, "rank").shows(rank=TYPED)
    return page.evaluate(FROM_SNAPSHOT)


def test_a_return_visit_starts_from_it_and_random_differs(page, host, ranker):
    holds = "async (cache, key) => (await (await cache.match(key)).text()).includes('{}')"
    assert each_entry(page, "snapshot", holds.format("SignedPermutation")) == [True]
    assert each_entry(page, "snapshot", holds.format(TYPED)) == [False]
    drawn = set()
    for _ in range(2):
        assert returns_from_snapshot(page)
        drawn.add(ranker.press("Random").shows().field("perm").input_value())
        ranker.type(rank=TYPED).shows()
        page.wait_for_url(f"**{TYPED}*")
    assert len(drawn) == 2


def test_a_return_visit_fetches_neither_the_library_nor_its_widget(page, host, ranker):
    host.faults["/hyperoct"] = "missing"
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    assert returns_from_snapshot(page)


def test_a_damaged_or_unusable_snapshot_is_passed_over_and_replaced(page, ranker):
    checksum = "async (cache, key) => (await cache.match(key)).headers.get('Checksum')"
    sound_but_no_snapshot = """async (cache, key) => {
      const bytes = new Uint8Array(2 ** 23);
      const Checksum = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)).toHex();
      await cache.put(key, new Response(bytes, { headers: { Checksum } }));
    }"""
    for spoil in (damage, lambda *place: each_entry(*place, sound_but_no_snapshot)):
        spoil(page, "snapshot")
        spoilt = each_entry(page, "snapshot", checksum)
        assert not returns_from_snapshot(page)
        wait_until(page, lambda old=spoilt: each_entry(page, "snapshot", checksum) not in ([], old))
    assert returns_from_snapshot(page)
