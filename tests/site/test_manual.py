"""What the manual shows is what happens."""

import os
import re
import subprocess
import sys

import pytest
from more_itertools import nth_permutation
from sympy.combinatorics import Permutation as SymPy

from hyperoct import Permutation, parse_permutation
from hyperoct_widgets.kit.widget import Widget
from tests.browser.server import ROOT

PAGES = [ROOT / "docs/reference/command.md", ROOT / "README.md"]
SESSIONS = [
    example
    for page in PAGES
    for example in re.findall(r"^\$ (.*)\n((?:[^$`].*\n)*)", page.read_text(encoding="utf-8"), re.M)
]


@pytest.mark.parametrize(("command", "output"), SESSIONS)
def test_command_examples(command, output):
    script = f'hyperoct() {{ "{sys.executable}" -m hyperoct "$@"; }}; {command}'
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "py")}
    assert subprocess.check_output(["sh", "-c", script], env=environment).decode() == output


def test_the_widget_in_the_architecture_page_works():
    page = (ROOT / "docs/reference/architecture.md").read_text(encoding="utf-8")
    names = {}
    exec(re.search(r"```python\n(.*?)```", page, re.S)[1], names)
    assert isinstance(names["WIDGET"], Widget)
    assert names["WIDGET"].answer({"perm": "2,-1"}).summary == "The inverse is [-2, 1]."


def test_the_conventions_of_sympy_and_more_itertools():
    def theirs(element):
        return SymPy([value - 1 for value in element])

    other = Permutation([2, 3, 4, 1])
    for rank, element in enumerate(Permutation.elements(4)):
        assert theirs(element).rank() == rank
        assert nth_permutation(range(1, 5), 4, rank) == tuple(element)
        assert theirs(element) * theirs(other) == theirs(other * element)
        assert parse_permutation(repr(theirs(element))) == element
    assert SymPy.unrank_lex(4, -1) == theirs(Permutation.longest(4))
    assert nth_permutation(range(4), 4, -1) == (3, 2, 1, 0)
