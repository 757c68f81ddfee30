"""Adds statements and references to Markdown, and links the references when all pages are read."""

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import Files

from site_hooks import references
from site_hooks.statements import Statements


def on_config(config: MkDocsConfig) -> None:
    config.markdown_extensions.append(Statements())  # type: ignore[arg-type]


def on_env(environment: object, files: Files, **_: object) -> None:
    pages = [file.page for file in files.documentation_pages() if file.page]
    linked = references.resolve({page.url: page.content or "" for page in pages})
    for page in pages:
        page.content = linked[page.url]
