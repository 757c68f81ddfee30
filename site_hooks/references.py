"""Turning references into links, once every page is known."""

import posixpath
import re

from site_hooks import BuildError

_TARGET = re.compile(r'<div class="\w+" data-target="" id="([^"]+)"')
_REFERENCE = re.compile(r'href="reference:([^"]*)"')


def relative(target: str, page: str) -> str:
    """Return the address of one page as seen from another. Both end in a slash, or are empty."""
    return "" if target == page else posixpath.relpath(f"/{target}", f"/{page}") + "/"


def resolve(pages: dict[str, str]) -> dict[str, str]:
    """Take the HTML of each page by its address, and return it with its references linked."""
    homes: dict[str, str] = {}
    for address, content in pages.items():
        for anchor in _TARGET.findall(content):
            if anchor in homes:
                raise BuildError(f"{anchor} stands in both /{homes[anchor]} and /{address}.")
            homes[anchor] = address

    def linked(address: str) -> str:
        def href(match: re.Match[str]) -> str:
            if match[1] not in homes:
                raise BuildError(f"/{address} refers to {match[1]}, which no page has.")
            return f'href="{relative(homes[match[1]], address)}#{match[1]}"'

        return _REFERENCE.sub(href, pages[address])

    return {address: linked(address) for address in pages}
