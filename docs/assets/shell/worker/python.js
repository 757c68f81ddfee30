// The one Python worker that all widgets share, and its queue.
// Static hosts do not allow shared memory, so the only way to stop Python is to end its worker.

import { mendCache } from "../offline/hashed-files.js";
import { isKeptOffline, keepOffline } from "../offline/offline.js";
import { isOutdated, reloadForUpdate, UPDATED } from "../offline/updates.js";

// Work that nobody waits for any more is given this long, about what a new start may cost.
const ABANDONED_MILLISECONDS = 1200;
// An idle worker that does not take up a job in this time is dead.
const SILENT_MILLISECONDS = 3000;
// The first answers count as loading for this long, or Stop would flash up and move the page.
const SETTLING_MILLISECONDS = 1500;
const STALLED_MILLISECONDS = 15_000;
const NOT_STARTED = "Python could not be started. Check the connection, then retry.";

class Python extends EventTarget {
  loading = false;
  stalled = false;
  /** From 0 to 1. */
  progress = 0;
  #worker = null;
  #isReady = false;
  #waiting = [];
  #current = null;
  #watchdog;
  #loadingTimer;
  /** After a failure, the browser's caches may hold the broken files. */
  #mistrustCache = false;

  ask(request, file, signal) {
    return new Promise((resolve, reject) => {
      const job = { request, file, resolve, reject };
      signal.addEventListener("abort", () => this.#abandon(job));
      this.#waiting.push(job);
      this.#advance();
    });
  }

  warmUp() {
    if (!this.#worker && !this.#mistrustCache) this.#start();
  }

  stop() {
    // Behind abandoned work, it is the next job that the reader sees as running.
    const job = this.#current?.abandoned ? this.#waiting.shift() : this.#current;
    job?.reject(new Error("Stopped. Change the input, or retry."));
    this.#replaceWorker();
    this.warmUp();
  }

  retry() {
    if (this.loading) {
      this.#mistrustCache = true;
      this.#replaceWorker(this.#current);
    }
    this.dispatchEvent(new Event("retry"));
  }

  #abandon(job) {
    job.reject(new Error("A newer request took the place of this one."));
    this.#waiting = this.#waiting.filter((other) => other !== job);
    if (job !== this.#current) return;
    job.abandoned = true;
    if (job.startedAt) this.#watchAbandoned();
  }

  #watchAbandoned() {
    const left = this.#current.startedAt + ABANDONED_MILLISECONDS - performance.now();
    this.#watch(() => this.#replaceWorker(), left);
  }

  #watch(action, milliseconds) {
    clearTimeout(this.#watchdog);
    if (action) this.#watchdog = setTimeout(action, milliseconds);
  }

  #advance() {
    if (!this.#waiting.length) return;
    if (!this.#worker) this.#start();
    if (!this.#isReady) {
      // The widgets' own code can be on its way meanwhile.
      for (const { request } of this.#waiting)
        this.#worker.postMessage({ expected: request.widget });
    }
    if (!this.#isReady || this.#current) return;
    const job = this.#waiting.shift();
    this.#current = job;
    this.#worker.postMessage({ request: JSON.stringify(job.request), file: job.file });
    this.#watch(() => this.#replaceWorker(job), SILENT_MILLISECONDS);
  }

  #start() {
    performance.mark("python-start");
    // WORKER_FILE is filled in by the build.
    const address = new URL(WORKER_FILE, import.meta.url);
    if (this.#mistrustCache) address.searchParams.set("retry", Date.now());
    // The name tells the worker how to load, as a file from the offline copy loses its query.
    let name = isKeptOffline() ? "python-kept" : "python";
    if (this.#mistrustCache) name = "python-retry";
    const worker = new Worker(address, { type: "module", name });
    const whileCurrent = (handle) => (event) => worker === this.#worker && handle(event);
    worker.onmessage = whileCurrent(({ data }) => this.#receive(data));
    worker.onerror = whileCurrent(async (event) => {
      event.preventDefault();
      if (this.#isReady) return this.#receive({ crashed: true });
      const isMended = await mendCache(address);
      if (worker !== this.#worker) return;
      if (isMended) this.#replaceWorker();
      else this.#receive({ failed: NOT_STARTED });
    });
    this.#worker = worker;
    this.#isReady = false;
    this.#setLoading(true, 0);
  }

  #receive({ progress, ready, started, response, failed, crashed }) {
    const job = this.#current;
    this.#watch(null);
    if (progress !== undefined) this.#setLoading(true, progress);
    else if (ready) {
      performance.mark(`python-from-${ready}`);
      this.#mistrustCache = false;
      this.#isReady = true;
      if (!this.#waiting.length) this.#setLoading(false);
    } else if (started) {
      job.startedAt = performance.now();
      if (this.loading) this.#endLoadingIn(SETTLING_MILLISECONDS);
      if (job.abandoned) this.#watchAbandoned();
    } else if (response) {
      this.#current = null;
      job.resolve(JSON.parse(response));
      if (this.loading && !this.#waiting.length) this.#endLoadingIn(0);
      keepOffline();
    } else if (crashed) {
      job?.reject(new Error("Python stopped unexpectedly, perhaps for lack of memory."));
      this.#replaceWorker();
    } else if (failed) this.#fail(failed);
    this.#advance();
  }

  async #fail(message) {
    const worker = this.#worker;
    const outdated = await isOutdated();
    if (worker !== this.#worker) return;
    if (outdated && reloadForUpdate({ onRetry: this.#mistrustCache })) return;
    this.#mistrustCache = true;
    const error = new Error(outdated ? UPDATED : message);
    for (const job of [this.#current, ...this.#waiting.splice(0)]) job?.reject(error);
    this.#replaceWorker();
  }

  #endLoadingIn(milliseconds) {
    clearTimeout(this.#loadingTimer);
    this.#loadingTimer = setTimeout(() => this.#setLoading(false), milliseconds);
  }

  #setLoading(loading, progress = 1) {
    Object.assign(this, { loading, progress, stalled: false });
    clearTimeout(this.#loadingTimer);
    if (loading) {
      // The download goes on; the reader is only offered a fresh start.
      this.#loadingTimer = setTimeout(() => {
        this.stalled = true;
        this.dispatchEvent(new Event("change"));
      }, STALLED_MILLISECONDS);
    }
    this.dispatchEvent(new Event("change"));
  }

  #replaceWorker(unfinished) {
    this.#watch(null);
    this.#worker?.terminate();
    this.#worker = this.#current = null;
    if (unfinished && !unfinished.abandoned) this.#waiting.unshift(unfinished);
    this.#setLoading(false);
    this.#advance();
  }
}

export const python = new Python();
