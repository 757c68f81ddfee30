// Downloads and starts Pyodide, with progress, and with an error for each way in which that fails.
// RUNTIME is filled in by the build: the path and size of each file, and Pyodide's own details.

export class LoadError extends Error {}

const isRetry = new URL(import.meta.url).searchParams.has("retry");
const address = (name) => new URL(RUNTIME.files[name].path, import.meta.url).href;
const filename = (name) => RUNTIME.files[name].path.split("/").at(-1);
const nativeFetch = self.fetch.bind(self);
const added = new Set();

function dropped() {
  throw new LoadError("The connection dropped while Python was loading. Check it, then retry.");
}

async function request(name) {
  const response = await nativeFetch(address(name), isRetry ? { cache: "reload" } : {}).catch(
    dropped,
  );
  if (!response.ok) {
    throw new LoadError(
      `Python could not load: ${filename(name)} is missing from the server (${response.status}). ` +
        "Retry, or reload the page if the site has just been updated.",
    );
  }
  return response;
}

async function readAll(name, response, onBytes) {
  const chunks = [];
  const reader = response.body.getReader();
  for (;;) {
    const { value, done } = await reader.read().catch(dropped);
    if (done) break;
    chunks.push(value);
    onBytes(value.length);
  }
  const content = new Blob(chunks);
  if (content.size !== RUNTIME.files[name].size) {
    throw new LoadError(`Python could not load: ${filename(name)} arrived cut short or altered.`);
  }
  return content;
}

function counter(names, report) {
  const total = names.reduce((sum, name) => sum + RUNTIME.files[name].size, 0);
  let received = 0;
  let reportedAt = 0;
  report(0);
  return (bytes) => {
    received += bytes;
    if (performance.now() - reportedAt < 100 && received < total) return;
    reportedAt = performance.now();
    report(received / total);
  };
}

/** Returns a bundle of modules as a plain zip archive. */
async function download(name, onBytes) {
  const packed = await readAll(name, await request(name), onBytes);
  return new Response(packed.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

async function compileInterpreter(onBytes) {
  const response = await request("wasm");
  if (response.headers.get("Content-Type")?.split(";")[0].trim() !== "application/wasm") {
    throw new LoadError(
      `Python could not load: the server sends ${filename("wasm")} with the wrong MIME type. ` +
        "It must be application/wasm.",
    );
  }
  const whole = readAll("wasm", response.clone(), onBytes);
  const compiled = WebAssembly.compileStreaming(response).catch(() => null);
  await whole;
  if (await compiled) return compiled;
  throw new LoadError(
    "Python could not start: this browser, or the site’s security policy, does not allow its " +
      "WebAssembly.",
  );
}

function importScript(name) {
  return import(address(name) + (isRetry ? location.search : "")).catch(() => {
    throw new LoadError(
      `Python could not load: ${filename(name)} did not arrive whole and as JavaScript. ` +
        "Check the connection, then retry.",
    );
  });
}

function install(pyodide, name, content) {
  pyodide.FS.writeFile(`/lib/${name}.zip`, new Uint8Array(content));
  pyodide.pyimport("sys").path.insert(0, `/lib/${name}.zip`);
}

export async function startPython(report) {
  const onBytes = counter(["wasm", "stdlib", "hyperoct"], report);
  const [interpreter, stdlib, hyperoct, { loadPyodide }, glue] = await Promise.all([
    compileInterpreter(onBytes),
    download("stdlib", onBytes),
    download("hyperoct", onBytes),
    importScript("loader"),
    importScript("glue"),
  ]);
  // On a bad download loadPyodide hangs, so it is handed these checked files in place of its own.
  const pyodide = await new Promise((resolve, reject) => {
    self.fetch = async (url) => new Response(String(url) === address("stdlib") ? stdlib : null);
    WebAssembly.instantiateStreaming = (_, imports) =>
      WebAssembly.instantiate(interpreter, imports).then(
        (instance) => ({ instance, module: interpreter }),
        reject,
      );
    loadPyodide({
      indexURL: new URL(".", address("wasm")).href,
      stdLibURL: address("stdlib"),
      lockFileContents: { info: RUNTIME.info, packages: {} },
      createPyodideModule: glue.default,
    }).then(resolve, reject);
  });
  self.fetch = nativeFetch;
  install(pyodide, "hyperoct", hyperoct);
  return pyodide;
}

/** Returns false if the bundle was there already. */
export async function addBundle(name, report) {
  if (added.has(name)) return false;
  install(self.pyodide, name, await download(name, counter([name], report)));
  added.add(name);
  return true;
}
