"""Last touches to a finished page."""

import re

from site_hooks.node import digest

_INLINE_SCRIPT = re.compile(r"<script>(.*?)</script>", re.DOTALL)


def without_inline_scripts(page: str, root: str) -> tuple[str, dict[str, str]]:
    """Move the theme's inline scripts to files, so that a strict security policy allows them.

    `root` leads from the page to the site's root. Returns the page, and the scripts by path.
    """
    scripts = {}

    def moved(match: re.Match[str]) -> str:
        path = f"assets/bundle/theme-{digest(match[1].encode())}.js"
        scripts[path] = match[1]
        return f'<script src="{root}{path}"></script>'

    return _INLINE_SCRIPT.sub(moved, page), scripts


def accessible(page: str) -> str:
    """Name the theme's search dialog, and let the keyboard scroll a wide table."""
    page = page.replace(
        'data-md-component="search" role="dialog"',
        'data-md-component="search" role="dialog" aria-label="Search"',
    )
    return page.replace("<table>", '<table tabindex="0">')
