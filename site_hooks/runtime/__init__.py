"""The Python runtime that the site ships: Pyodide, and our code and its imports, precompiled."""

import json
from importlib.util import find_spec
from pathlib import Path

from site_hooks import NODE_MODULES, ROOT
from site_hooks.node import cached_folder, digest, run_script

_HERE = Path(__file__).parent
_PYODIDE = NODE_MODULES / "pyodide"
_DEPENDENCIES = ("mpmath",)
# Scripts ship as .js, since not every host knows the type of .mjs.
_STOCK_FILES = {
    "wasm": ("pyodide.asm.wasm", "pyodide.asm.wasm"),
    "glue": ("pyodide.asm.mjs", "pyodide.asm.js"),
    "loader": ("pyodide.mjs", "pyodide.js"),
}
# Not .gz, which some hosts would have the browser unpack on the way.
_BUNDLES = {"stdlib": "python_stdlib.bin", "hyperoct": "hyperoct.bin", "reals": "mpmath.bin"}


def build() -> tuple[dict[str, Path], dict[str, object]]:
    """Return each file by its path under assets/, and the manifest for the worker."""
    sources = [*(ROOT / "py").rglob("*.py"), _HERE / "pack.py", _HERE / "pack.mjs"]
    packed = cached_folder("runtime", sources, _pack)
    parts = {key: (_PYODIDE / stock, name) for key, (stock, name) in _STOCK_FILES.items()}
    parts |= {key: (packed / key, name) for key, name in _BUNDLES.items()}
    files, listed = {}, {}
    for key, (source, name) in parts.items():
        content = source.read_bytes()
        # A file's address changes with its content, so a cache can never hold a stale one.
        path = f"runtime/{digest(content)}/{name}"
        files[path] = source
        listed[key] = {"path": f"../{path}", "size": len(content)}
    lock = json.loads((_PYODIDE / "pyodide-lock.json").read_bytes())
    return files, {"files": listed, "info": lock["info"]}


def _pack(folder: Path) -> None:
    packages = {name: str(ROOT / "py" / name) for name in ("hyperoct", "hyperoct_widgets")}
    for name in _DEPENDENCIES:
        spec = find_spec(name)
        assert spec is not None
        assert spec.origin is not None
        packages[name] = str(Path(spec.origin).parent)
    script = (_HERE / "pack.py").read_text(encoding="utf-8")
    run_script(_HERE / "pack.mjs", {"packages": packages, "output": str(folder), "script": script})
