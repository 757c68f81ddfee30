"""Timing, and Markdown tables."""

import multiprocessing
import sys
import time
from statistics import median

missed = []


def seconds(value):
    for unit, scale in (("s", 1), ("ms", 1e3), ("µs", 1e6)):
        if value * scale >= 1 or unit == "µs":
            return f"{value * scale:.3g} {unit}".replace("1e+03", "1000")
    raise AssertionError


def judged(text, holds, what):
    """Mark a figure that misses its target."""
    if not holds:
        missed.append(what)
    return text if holds else f"**{text}** (missed)"


def table(title, head, rows):
    print(f"\n### {title}\n")
    print(f"| {' | '.join(head)} |\n|{'---|' * len(head)}")
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)


def timed(call, repeats=1):
    start = time.perf_counter()
    for _ in range(repeats):
        result = call()
    return (time.perf_counter() - start) / repeats, result


def in_new_process(call, gmpy2=False):
    """Run a call in a fork of this process, which never warms any cache of its own."""

    def child():
        if not gmpy2:
            sys.modules["gmpy2"] = None
        sender.send(call())

    receiver, sender = multiprocessing.Pipe(duplex=False)
    process = multiprocessing.get_context("fork").Process(target=child)
    process.start()
    sender.close()
    result = receiver.recv()
    process.join()
    return result


def first_and_repeated(calls, rounds, gmpy2=False):
    """Return, by name, the median first call, the median later call, and the result.

    The contenders take turns, so that a slow spell of the machine falls on all of them.
    """

    def measure(call):
        first, result = timed(call)
        # What takes many seconds has no cache worth a second wait.
        if first > 5:
            return first, first, result
        repeats = max(1, int(0.03 / timed(call)[0])) if first < 0.03 else 1
        return (
            first,
            median(timed(call, repeats)[0] for _ in range(3 if first < 0.3 else 1)),
            result,
        )

    runs = {name: [] for name in calls}
    for _ in range(rounds):
        for name, call in calls.items():
            if not runs[name] or runs[name][0][0] <= 5:
                runs[name].append(in_new_process(lambda call=call: measure(call), gmpy2))
    return {
        name: (median(run[0] for run in own), median(run[1] for run in own), own[0][2])
        for name, own in runs.items()
    }
