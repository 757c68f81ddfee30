"""Puts widgets and computed values into pages."""

import sys

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.pages import Page

from site_hooks import templating

_pages: dict[str, templating.Page] = {}


def on_pre_build(config: MkDocsConfig) -> None:
    # `mkdocs serve` is one long process, and must import py/ afresh after an edit.
    for name in [name for name in sys.modules if name.startswith("hyperoct")]:
        del sys.modules[name]


def on_page_markdown(markdown: str, page: Page, **_: object) -> str:
    _pages[page.url] = templating.Page(page.url)
    return _pages[page.url].expand(markdown)


def on_page_content(html: str, page: Page, **_: object) -> str:
    return _pages.pop(page.url).with_widgets(html)
