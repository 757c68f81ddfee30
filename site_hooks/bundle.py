"""The site's scripts, styles and fonts, bundled under names that change with their content."""

import json
from pathlib import Path
from typing import NamedTuple

from site_hooks import ROOT, runtime
from site_hooks.node import cached_folder, run_script

_SCRIPT = Path(__file__).with_suffix(".mjs")
_ASSETS = ROOT / "docs" / "assets"
# Fonts that nearly every page shows at once; loading them early keeps the text from moving.
_FIRST_FONTS = ("source-sans-3-latin-wght-normal", "source-code-pro")


class Bundle(NamedTuple):
    #: Every file to publish, by its path in the site.
    files: dict[str, Path]
    script: str
    style: str
    fonts: list[str]


def build() -> Bundle:
    runtime_files, manifest = runtime.build()

    def make(folder: Path) -> None:
        run_script(_SCRIPT, {"assets": str(_ASSETS), "output": str(folder), "runtime": manifest})

    sources = [*_ASSETS.glob("shell/*.js"), *_ASSETS.glob("styles/*.css"), _SCRIPT]
    folder = cached_folder("bundle", sources, make, key=json.dumps(manifest))
    files = {f"assets/bundle/{file.name}": file for file in sorted(folder.iterdir())}

    def starting(*prefixes: str) -> list[str]:
        return [path for path, file in files.items() if file.name.startswith(prefixes)]

    (script,), (style,), fonts = starting("main-"), starting("site-"), starting(*_FIRST_FONTS)
    files |= {f"assets/{path}": file for path, file in runtime_files.items()}
    return Bundle(files, script, style, fonts)
