"""The main journeys in Firefox, and in WebKit, which is Safari's engine."""

from urllib.parse import quote

import pytest

from tests.browser import engines
from tests.browser.driving import CONVERT, LONG_WORK, RANK
from tests.browser.programs import PLANT, PYTHON, REFUSED, reaching_out
from tests.browser.storage import FROM_SNAPSHOT

pytestmark = pytest.mark.engines

WIDGET = "document.querySelector('hyperoct-widget')"


@pytest.fixture(scope="module", params=[engines.firefox, engines.webkit])
def tab(request, tmp_path_factory):
    with request.param(tmp_path_factory.mktemp("browser")) as tab:
        yield tab


def shows(tab, name, text):
    field = f"{WIDGET}?.querySelector('[name={name}]')?.value"
    tab.wait_for(f"[{WIDGET}?.dataset.state, {field}]", ["ready", text])


def test_open_a_link_type_change_page_and_stop(tab, host):
    tab.open(f"{host.url}{RANK}#n=10&rank=1000000000")
    shows(tab, "perm", "[6, 8, -2, 3, 9, -7, -5, 10, 1, 4]")
    tab.type("[name=perm]", "1,-3,4,2")
    shows(tab, "rank", "34")
    tab.wait_for("location.hash", "#perm=1,-3,4,2")

    tab.run("window.isFirstPage = true")
    # At times WebKit's driver finds the label under the pointer, but not the link around it.
    tab.element(f".md-nav a[href$='{CONVERT}'] .md-ellipsis").click()
    tab.wait_for("location.href", host.url + CONVERT)
    tab.type("[name=number]", "47")
    shows(tab, "numeral", "5:3:1")
    assert tab.value("window.isFirstPage")

    tab.type("[name=number]", LONG_WORK)
    tab.wait_for(f"{WIDGET}.querySelector('.status').textContent", "Working…")
    tab.element("[data-command=stop]").click()
    tab.wait_for(f"{WIDGET}.querySelector('[role=alert]').textContent.startsWith('Stopped')")
    tab.type("[name=number]", "48")
    shows(tab, "numeral", "1:0:0:0")


def test_return_with_the_server_stopped(tab, host):
    host.allows_caching = False
    tab.open(f"{host.url}{RANK}#perm=-2,1")
    shows(tab, "rank", "4")
    tab.run("navigator.serviceWorker.ready.then(() => { window.isKept = true })")
    tab.wait_for("window.isKept")
    host.stop()
    tab.open(f"{host.url}{CONVERT}#number=sqrt(2)&system=10&places=8")
    shows(tab, "numeral", "1.41421356…")
    assert tab.value(FROM_SNAPSHOT)


def test_a_program_runs_and_stays_in_its_sandbox(tab, host):
    tab.open(f"{host.url}{PYTHON}#code={quote(reaching_out(host))}")
    tab.value(PLANT)
    tab.wait_for("document.querySelector('python-editor .cm-content') !== null")
    tab.element("python-editor [name=run]").click()
    tab.wait_for("document.querySelector('python-editor .output').textContent", REFUSED)
    assert not host.fetched("wanted")
