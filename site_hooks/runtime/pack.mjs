// Runs pack.py inside the pinned Pyodide, since bytecode belongs to one version of Python.

import { json } from "node:stream/consumers";
import { loadPyodide } from "pyodide";

const { packages, output, script } = await json(process.stdin);
const pyodide = await loadPyodide({ env: { PYTHONDONTWRITEBYTECODE: "1" } });
for (const [name, folder] of Object.entries(packages)) {
  pyodide.mountNodeFS(`/packages/${name}`, folder);
}
pyodide.mountNodeFS("/output", output);
pyodide.runPython(script);
console.log("null");
