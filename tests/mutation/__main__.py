"""`make mutate`: do the tests notice small faults in the library? Prints those that they miss.

Each mutant meets the tests that run its line, the quickest first, in a copy of the project.
"""

import argparse
import json
import os
import resource
import shutil
import signal
import subprocess
import sys
import tempfile
from collections import Counter
from itertools import accumulate
from pathlib import Path

from coverage import CoverageData

from tests.mutation.sampling import sample

ROOT = Path(__file__).parents[2]
SUITES = ("py/hyperoct", "tests/library", "tests/peers", "tests/widgets")
# These run the command in other processes, where coverage does not follow.
UNTRACED = ("tests/library/cli/test_command.py", "tests/library/cli/test_streams.py")
EQUIVALENT = json.loads(Path(__file__).with_name("equivalent.json").read_bytes())
_QUICKEST = 25
# Slower tests are not tried, so the figure errs towards too few kills.
_MOST_SECONDS = 25
_WANTED_PERCENT = 90


def run_pytest(folder, arguments, cpu_seconds):
    def confine():
        resource.setrlimit(resource.RLIMIT_AS, (2**32, 2**32))
        resource.setrlimit(resource.RLIMIT_CPU, (cpu_seconds, cpu_seconds))

    settings = {
        "PYTHONPATH": f"{folder}/py:{folder}",
        "HYPOTHESIS_PROFILE": "mutation",
        "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1",
    }
    process = subprocess.Popen(
        [sys.executable, "-m", "pytest", "-q", *arguments],
        cwd=folder,
        env={**os.environ, **settings},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        preexec_fn=confine,
        start_new_session=True,
    )
    try:
        return process.wait(10 * cpu_seconds)
    except subprocess.TimeoutExpired:
        os.killpg(process.pid, signal.SIGKILL)
        return process.wait()


def measure(folder, suites):
    """Run the tests unchanged. Return their coverage, and the seconds of each test function."""
    tracing = [
        "-p",
        "pytest_cov",
        "--cov=hyperoct",
        "--cov-context=test",
        "--cov-report=",
        "-p",
        "tests.mutation.timing",
    ]
    run_pytest(folder, [*tracing, *suites], cpu_seconds=3000)
    coverage = CoverageData(str(folder / ".coverage"))
    coverage.read()
    seconds, failed = json.loads((folder / "seconds.json").read_bytes())
    for test in failed:
        print(f"Left out, as it fails without any mutant: {test}", flush=True)
        del seconds[test]
    return coverage, seconds


def batches(mutant, folder, coverage, seconds):
    contexts = coverage.contexts_by_lineno(str(folder / mutant.path))
    reaching = set(contexts.get(mutant.line, ())) - {""}
    # A line that runs on import, such as a constant, may matter to any test of its file.
    reaching = reaching or set().union(*contexts.values()) - {""}
    functions = {name.partition("[")[0].partition("|")[0] for name in reaching}
    tests = sorted(functions & seconds.keys(), key=seconds.get)
    totals = accumulate(map(seconds.get, tests))
    tests = [test for test, total in zip(tests, totals, strict=True) if total <= _MOST_SECONDS]
    untraced = []
    if mutant.path.startswith("py/hyperoct/cli"):
        untraced = sorted((test for test in seconds if test.startswith(UNTRACED)), key=seconds.get)
    for batch in (tests[:_QUICKEST], tests[_QUICKEST:], untraced):
        if batch:
            yield batch, 10 + int(2 * sum(seconds[test] for test in batch))


def is_killed(mutant, folder, coverage, seconds):
    file = folder / mutant.path
    original = file.read_bytes()
    try:
        put(file, mutant.source.encode())
        runs = batches(mutant, folder, coverage, seconds)
        return any(run_pytest(folder, ["-x", "--tb=no", *tests], limit) for tests, limit in runs)
    finally:
        put(file, original)


def put(file, content):
    file.write_bytes(content)
    # Python takes old bytecode for a file of the same size, written in the same second.
    for compiled in file.parent.glob(f"__pycache__/{file.stem}.*"):
        compiled.unlink()


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--size", type=int, default=200)
    parser.add_argument("--seed", default="release-1.2")
    parser.add_argument("--under", nargs="+", default=["py/hyperoct"], metavar="FOLDER")
    parser.add_argument("--tests", nargs="+", default=SUITES, metavar="PATH")
    options = parser.parse_args()
    tally = Counter()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name).resolve()
        for part in ("py", "tests", "docs", "site_hooks"):
            shutil.copytree(ROOT / part, folder / part, ignore=shutil.ignore_patterns("*.pyc"))
        shutil.copy(ROOT / "pyproject.toml", folder)
        (folder / "node_modules").symlink_to(ROOT / "node_modules")
        coverage, seconds = measure(folder, options.tests)
        for mutant in sample(folder, options.under, options.size, options.seed):
            if is_killed(mutant, folder, coverage, seconds):
                verdict = "killed"
            elif mutant.after in EQUIVALENT.get(mutant.path, {}):
                verdict = "equivalent"
            else:
                verdict = "survived"
            tally[verdict] += 1
            print(f"{verdict}: {mutant.path}:{mutant.line}", flush=True)
            if verdict == "survived":
                print(f"  - {mutant.before}\n  + {mutant.after}", flush=True)
    print(", ".join(f"{count} {verdict}" for verdict, count in tally.most_common()))
    return 100 * tally["survived"] > (100 - _WANTED_PERCENT) * tally.total()


if __name__ == "__main__":
    sys.exit(main())
