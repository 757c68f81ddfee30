"""Publishes the bundle, the runtime and the licence notices, and finishes each page."""

from pathlib import Path
from urllib.parse import urlsplit

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

from site_hooks import bundle, licences, pages


def on_files(files: Files, config: MkDocsConfig) -> None:
    built = config.extra["bundle"] = bundle.build()
    for path, source in built.files.items():
        files.append(File.generated(config, path, abs_src_path=str(source)))
    for notice in licences.notices():
        files.append(File.generated(config, notice.path, content=notice.text))
    # The theme's source maps and search stemmers for other languages are never fetched.
    for file in list(files):
        if file.src_uri.endswith(".map") or "/lunr/" in file.src_uri:
            files.remove(file)


def on_post_page(output: str, page: Page, config: MkDocsConfig) -> str:
    return _finished(output, "../" * page.url.count("/"), config)


def on_post_template(output: str, template_name: str, config: MkDocsConfig) -> str:
    # The 404 page is served at any depth.
    root = urlsplit(config.site_url or "/").path
    return _finished(output, root, config) if template_name.endswith(".html") else output


def _finished(output: str, root: str, config: MkDocsConfig) -> str:
    output, scripts = pages.without_inline_scripts(pages.accessible(output), root)
    for path, script in scripts.items():
        Path(config.site_dir, path).write_text(script, encoding="utf-8")
    return output
