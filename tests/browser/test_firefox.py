import socket

import pytest
from marionette_driver import By, Wait
from marionette_driver.marionette import Marionette

from tests.browser import browsers
from tests.browser.driving import RANK


@pytest.mark.firefox
def test_a_link_is_answered_in_firefox(host, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    firefox = Marionette(
        port=port, bin=browsers.require("firefox"), headless=True, gecko_log=str(tmp_path / "log")
    )
    try:
        firefox.start_session()
        firefox.navigate(f"{host.url}{RANK}#n=10&rank=1000000000")
        widget = firefox.find_element(By.CSS_SELECTOR, "[data-widget=rank]")
        Wait(firefox, timeout=120).until(lambda _: widget.get_attribute("data-state") == "ready")
        answer = firefox.find_element(By.NAME, "perm").get_property("value")
        assert answer == "[6, 8, -2, 3, 9, -7, -5, 10, 1, 4]"
    finally:
        firefox.quit(in_app=False, clean=True)
        firefox.cleanup()
