// Typesets each [source, isDisplay] pair.

import { json } from "node:stream/consumers";
import katex from "katex";

// The ideas that have a colour, here as in the prose and the figures.
const macros = {
  "\\digit": "\\htmlClass{digit}{\\boldsymbol{#1}}",
  "\\place": "\\htmlClass{place}{#1}",
  "\\num": "\\htmlClass{number}{#1}",
  "\\inv": "\\operatorname{inv}",
};
const options = {
  macros,
  trust: ({ command }) => command === "\\htmlClass",
  strict: (code) => (code === "htmlExtension" ? "ignore" : "error"),
};

const results = (await json(process.stdin)).map(([source, displayMode]) => {
  try {
    return { html: katex.renderToString(source, { ...options, displayMode }) };
  } catch (error) {
    return { error: error.message };
  }
});
console.log(JSON.stringify(results));
