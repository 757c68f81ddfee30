import json
import os
import pty
import signal
import subprocess
import sys

import pytest

import hyperoct

COMMAND = [sys.executable, "-m", "hyperoct"]
FOLDER = f"{hyperoct.__path__[0]}/.."
PIPES = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "cwd": FOLDER}


def run(line, data=b""):
    done = subprocess.run([*COMMAND, *line.split()], input=data, timeout=60, **PIPES)
    return done.returncode, done.stdout.decode(), done.stderr.decode()


@pytest.mark.parametrize(
    ("line", "output"),
    [
        ("encode 13/16", "0.1:2:3"),
        ("encode -13/16 --places 2", "-0.1:2…"),
        ("encode --system 10 --places 3 -pi", "-3.141…"),
        ("decode 3:1:0:1 --system factorial", "79"),
        ("decode -1:0", "-2"),
        ("rank -2,1", "4"),
        ("rank -2 1", "4"),
        ("rank --group D -2 -1", "2"),
        ("rank -- -2,1", "4"),
        ("rank (1,2)(3) -n 4", "48"),
        ("rank 312 --group s", "4"),
        ("unrank -n 4 34", "[1, -3, 4, 2]"),
        ("unrank 2 -n2 --group D", "[-2, -1]"),
        ("list -n 1", "0\t0\t[1]\n1\t1\t[-1]"),
        ("list -n 3 --start 46 --count 1", "46\t5:3:0\t[-1, -2, 3]"),
        ("--version", f"hyperoct {hyperoct.__version__}"),
    ],
)
def test_results(line, output):
    assert run(line) == (0, f"{output}\n", "")


def test_json_has_big_integers_as_strings():
    element = json.loads(run("unrank -n 15 9007199254740993 --json")[1])
    assert (element["rank"], element["n"], element["permutation"][-1]) == (str(2**53 + 1), 15, -15)
    assert json.loads(run("encode 1/7 --places 1 --json")[1]) == {
        "number": "1/7",
        "numeral": "0.0…",
        "system": "hyperoctahedral",
        "exact": False,
    }


def test_ranks_past_pythons_digit_limit():
    _, rank, _ = run("rank", str(list(range(-1, -1501, -1))).encode())
    assert run("unrank -n 1500", rank.encode())[1].startswith("[-1, -2, -3")


def test_a_bad_line_fails_the_command_and_the_others_answer(tmp_path):
    data = "permutation\r\n-2,1\r\n1,1\r\n\r\n1,-3,4,2\r\n".encode("utf-16")
    (tmp_path / "list.csv").write_bytes(data)
    for status, output, errors in (run("rank", data), run(f"rank --file {tmp_path}/list.csv")):
        assert (status, output) == (1, "4\n34\n")
        assert "line 3: The value 1 is repeated" in errors


def test_a_second_reading_is_mentioned():
    status, output, errors = run("rank (1,2,3) --group S")
    assert (status, output) == (0, "0\n")
    assert "For a cycle, write “[2, 3, 1]”" in errors


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("unrank -n 2 8", "0 to 7"),
        ("unrank -n 2 -1", "0 to 7"),
        ("unrank 5", "needs -n"),
        ("unrank -n 99999999999 0", "limit"),
        ("list -n 2 --count -1", "-1"),
        ("rank 1 --group X", "B, S or D"),
        ("encode 1 --system n", "at least 2"),
        ("encode 1 --sytsem 2", "--sytsem"),
        (f"rank --file {os.devnull}", "no items"),
        ("rank --file missing.txt", "missing.txt"),
    ],
)
def test_errors(line, words):
    status, output, errors = run(line)
    assert (bool(status), output) == (True, "")
    assert words in errors
    assert "Traceback" not in errors


def test_help_has_examples():
    assert "hyperoct rank -2,1" in run("--help")[1]
    assert "hyperoct rank -2,1" in run("rank --help")[1]


@pytest.mark.parametrize("ending", ["closed pipe", "interrupt"])
def test_an_endless_listing_streams_and_ends_quietly(ending):
    def allow_interrupts():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    arguments = [*COMMAND, "list", "-n", "50"]
    with subprocess.Popen(arguments, preexec_fn=allow_interrupts, **PIPES) as process:
        assert process.stdout.readline().startswith(b"0\t0:0:")
        if ending == "interrupt":
            process.send_signal(signal.SIGINT)
            process.stdout.read()
        process.stdout.close()
        assert process.stderr.read() == b""
        assert process.wait(30) == (130 if ending == "interrupt" else 141)


def test_lines_are_answered_before_the_input_ends():
    with subprocess.Popen([*COMMAND, "rank"], stdin=subprocess.PIPE, **PIPES) as process:
        process.stdin.write(b"-2,1\n" * 10_000)
        process.stdin.flush()
        assert process.stdout.readline() == b"4\n"


def test_progress_shows_on_a_terminal():
    terminal, its_other_end = pty.openpty()
    streams = {"stdout": subprocess.DEVNULL, "stderr": its_other_end, "cwd": FOLDER}
    with subprocess.Popen([*COMMAND, "list", "-n", "50"], **streams) as process:
        os.close(its_other_end)
        shown = os.read(terminal, 100)
        process.terminate()
    os.close(terminal)
    assert b"working" in shown
