// The worker: starts Python, then answers one request at a time.

import { addBundle, LoadError, startPython } from "./runtime.js";

const report = (progress) => postMessage({ progress });

function fail(error) {
  if (!(error instanceof LoadError)) console.warn(error);
  postMessage({ failed: error instanceof LoadError ? error.message : "Python could not start." });
}

async function answer(respond, { request, file }) {
  postMessage({ started: true });
  const content = file && self.pyodide.toPy(new Uint8Array(await file.arrayBuffer()));
  try {
    return respond(request, content);
  } catch (error) {
    // Only irrational numbers need mpmath, so it is fetched when its import first fails.
    if (error.type !== "ModuleNotFoundError" || !(await addBundle("reals", report))) throw error;
    postMessage({ started: true });
    return respond(request, content);
  } finally {
    content?.destroy();
  }
}

startPython(report)
  .then((pyodide) => {
    // Also handy in the browser's console.
    self.pyodide = pyodide;
    const { respond } = pyodide.pyimport("hyperoct_widgets.kit.service");
    self.onmessage = ({ data }) =>
      answer(respond, data).then(
        (response) => postMessage({ response }),
        (error) => {
          if (error instanceof LoadError) return fail(error);
          console.warn(error);
          postMessage({ crashed: true });
        },
      );
    postMessage({ ready: true });
  })
  .catch(fail);
