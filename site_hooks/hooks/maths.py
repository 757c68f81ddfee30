"""Typesets each page's formulas."""

from site_hooks import formulas


def on_page_content(html: str, **_: object) -> str:
    return formulas.typeset(html)
