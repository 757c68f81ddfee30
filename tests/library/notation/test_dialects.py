"""What programs print: each entry of the table of dialects, and the ways in which they combine."""

import re

import pytest

from hyperoct import (
    HYPEROCTAHEDRAL,
    HyperoctError,
    SignedPermutation,
    parse_number,
    parse_numeral,
    parse_signed_permutation,
    parse_system,
)
from hyperoct.notation.dialects.table import DIALECTS
from hyperoct.notation.limits import BROWSER
from hyperoct.notation.permutations import read_element
from hyperoct.notation.permutations.colored import parse_colored_permutation
from hyperoct.notation.text.normalise import normalise

# The value of each entry's example, by program and form.
EXAMPLES = {
    "Sage": {
        "a printed word": "reduced word",
        "a printed statistic": "describes a permutation",
        "a prompt": [2, 4, 1, 3],
        "a word of a signed permutation": [1, -3, 4, 2],
        "a word of a permutation": [2, 3, 1],
        "a coloured permutation": [2, -1],
        "an element of a group": [2, 3, 1, 4],
        "an element by its images": [2, -3, 1],
        "a matrix over a ring": [-2, 1],
        "cycles as text or as tuples": [4, 3, 2, 1],
    },
    "GAP or Sage": {"a list of elements": "several permutations"},
    "TSPLIB": {"a tour": [1, 3, 2]},
    "PrefLib": {
        "incomplete orders": "complete orders",
        "an order, after the number of its voters": [2, 3, 1],
    },
    "GRIMM or UniMoG": {"a chromosome, ended by a dollar or a bar": [2, -3, 1]},
    "UniMoG": {"a circular chromosome, ended by ) or @": [2, -3, 1]},
    "GRIMM": {"a named chromosome, ended by ;": [2, -3, 1]},
    "Rosalind": {"a chromosome with every sign written": [2, -3, 1]},
    "GAP": {
        "a prompt": [2, 4, 1, 3],
        "a list of images": [3, 1, 2],
        "a cycle in columns of two": [2, 3, 4, 5, 6, 7, 8, 10, 1, 9],
    },
    "Python": {"a prompt, and the result under it": [3, 1, 2], "a result": [3, 1, 2]},
    "Mathematica": {"a prompt": [2, 3, 1], "a result": [2, 3, 1], "cycles": [3, 1, 2]},
    "Julia": {
        "a prompt": [2, 3, 1],
        "a printed cycle, which has no spaces": [2, 3, 1],
        "an array": [3, 1, 2],
        "a vector with its type": [2, -1],
        "a cycle": [-2, -1],
        "cycles as text": [2, 3, 1],
    },
    "MATLAB": {
        "a prompt, or Octave's": [3, -1, 2],
        "an array with its type": [3, -1, 2],
        "wrapped columns": [3, -1, 2],
    },
    "PARI": {
        "a prompt": [3, 1, 2],
        "a result": [4, 1, 3, 2],
        "a small vector": [4, 1, 3, 2],
        "the result of permcycles": [4, 1, 3, 2],
    },
    "Magma or Maple": {"a prompt and a statement": [2, 4, 1, 3]},
    "GAP, Magma or Maple": {"a statement": [2, 4, 1, 3]},
    "R": {
        "a vector, on any number of lines": [2, -3, 1],
        "a matrix": [-2, 1],
        "output in a report": [2, 1],
        "a vector's code": [2, -3, 1],
    },
    "pandas": {"a series": [2, -1]},
    "NumPy": {"an array's type": [2, -1]},
    "NumPy or SymPy": {"entries with their types": [2, -1], "an array or a matrix": [2, -3, 1]},
    "MATLAB or PARI": {"a transposed vector": [2, -1]},
    "GAP or Magma": {"a range": [4, 3, 2, 1]},
    "Python or Mathematica": {"a range": [1, 2, 3]},
    "MATLAB, Julia or R": {"ranges with colons": [3, 2, 1, 4, 5]},
    "SymPy": {
        "a list of cycles, under its command": [1, 3, 2],
        "a size": [2, 1, 3],
        "cycles": [2, 1, 3, 4],
        "a list of cycles": [1, 3, 2, 5, 4],
        "a tuple with a 0": [3, 1, 2],
        "one printed cycle": [3, 1, 2],
    },
    "Magma": {"an element of a group": [2, 3, 1, 4], "the identity": [1, 2, 3]},
    "Maple": {"an assignment, as it is echoed": [2, 4, 1, 3], "a list of cycles": [4, 3, 1, 2]},
    "": {
        "remarks": [2, -1],
        "R's prompt, or a genome's name": [2, -3, 1],
        "closing punctuation": [2, -1],
        "LaTeX": [2, -3, 1],
        "a variable": [2, -1],
        "a spreadsheet's cell": [2, -1],
        "quotes": [2, -1],
        "a list made from another": [1, 2, 3],
        "the group or n, after the element": [2, 1, 3],
        "a coloured permutation's own name": [2, -1],
        "a permutation's own name": [2, -1],
        "a word in the generators": [-1, 2],
        "the word “cycle”": [2, 3, 1],
        "a class with its entries": [2, 3, 1],
        "a label before a list": [2, -3, 1],
        "a class around its list": [2, -3, 1],
    },
}


@pytest.mark.parametrize(
    "dialect", [dialect for dialect, _ in DIALECTS], ids=lambda s: ascii(s.example)
)
def test_the_example_of_each_dialect(dialect):
    assert re.fullmatch(dialect.pattern, normalise(dialect.example, BROWSER, "example"), re.DOTALL)
    expected = EXAMPLES[dialect.program][dialect.form]
    if isinstance(expected, str):
        with pytest.raises(HyperoctError, match=expected):
            parse_signed_permutation(dialect.example)
    else:
        # Two colours are signs, so this reader takes every example.
        element = parse_colored_permutation(dialect.example, m=2)
        assert [-value if color else value for value, color in element] == expected


def cycle_of(n):
    return [*range(2, n + 1), 1]


@pytest.mark.parametrize(
    ("text", "images"),
    [
        # As GAP 4.12, PARI 2.15, R 4.2 and passagemath 10.8 print or read them.
        ("gap> PermList([2,4,1,3]);\n(1,2,4,3)\ngap> ", [2, 4, 1, 3]),
        ("gap> (1,2,3,4,5,6,7,8,9,\n> 10,11);", cycle_of(11)),
        ("gap> g;\n(1,2,3,4,5,6,7,8,9,\n10,11)", cycle_of(11)),
        ("gap> ListPerm(g);\n[ 2, 4, 1, 3 ]", [2, 4, 1, 3]),
        ("(1,2,4,3);;", [2, 4, 1, 3]),
        ("[ 1 .. 4 ]", [1, 2, 3, 4]),
        ("gap> PermList([4,3..1]);", [4, 3, 2, 1]),
        ("[ [  0,  0,  1 ],\n  [ -1,  0,  0 ],\n  [  0,  1,  0 ] ]", [-2, 3, 1]),
        ("%7 = Vecsmall([4, 1, 3, 2])", [4, 1, 3, 2]),
        ("%3 = [4, 1, 3, 2]~", [4, 1, 3, 2]),
        ("%4 = \n[ 0 0 1]\n\n[-1 0 0]\n\n[ 0 1 0]\n", [-2, 3, 1]),
        ("[0, 0, 1; -1, 0, 0; 0, 1, 0]", [-2, 3, 1]),
        (" [1]  2  3  4  5  6  7  8  9\n [9] 10 11 12 13 14  1", cycle_of(14)),
        ("> x <- c(2, 1)\n> x\n[1] 2 1\n>", [2, 1]),
        (
            "     [,1] [,2]\n[1,]    0    0\n[2,]   -1    0\n[3,]    0    1\n"
            "     [,3]\n[1,]    1\n[2,]    0\n[3,]    0",
            [-2, 3, 1],
        ),
        ("c(1:3, 5L, 4L)", [1, 2, 3, 5, 4]),
        ("[1] (13)(254)", [3, 5, 1, 2, 4]),
        ("[1] (132)", [1, 3, 2]),
        ("1:4", [1, 2, 3, 4]),
        ("[ 0  0  1]\n[-1  0  0]\n[ 0  1  0]", [-2, 3, 1]),
        ("[(1, -2, -3, -1, 2, 3)]", [-2, 3, 1]),
        ("Permutation((1,2,3))", [2, 3, 1]),
        ("Permutation(((1,2),(3,4)))", [2, 1, 4, 3]),
        ("Permutation([(1,2),(3,4)])", [2, 1, 4, 3]),
        ("Permutation('()')", []),
        ("PermutationGroupElement([2,3,1])", [2, 3, 1]),
        ("PermutationGroupElement([1,3,2])", [1, 3, 2]),
        ("Permutations(4)([2,3,1])", [2, 3, 1, 4]),
        ("sage: p = Permutation([3,1,2])\nsage: p.inverse()\n[2, 3, 1]", [2, 3, 1]),
        ("sage: Permutation([2,\n....: 1])", [2, 1]),
        ("sage: 3\n2\n1", [3, 2, 1]),
        ("[ 3\n, 2\n, 1\n]", [3, 2, 1]),
        ("Permutations(3)((1,3,2))", [1, 3, 2]),
        ("word: 231", [2, 3, 1]),
        # In the forms of other programs.
        ("julia> SPerm([-2,-1,-3])\nSPerm{Int64}: (1,-2)(3,-3)", [-2, -1, -3]),
        ("SPerm([-2,3,1])", [-2, 3, 1]),
        ("Perm(1,2,3)", [2, 3, 1]),
        ("Perm(Int16[1,3,2,4])", [1, 3, 2, 4]),
        ("julia> m\n3×3 Matrix{Int64}:\n  0  0  1\n -1  0  0\n  0  1  0", [-2, 3, 1]),
        ("4-element Vector{Int64}:\r\n 4\r\n 1\r\n 3\r\n 2\r\n", [4, 1, 3, 2]),
        (">> w = [3 -1 2]\n\nw =\n\n     3    -1     2\n\n>> ", [3, -1, 2]),
        ("ans =\n\n Columns 1 through 3:\n\n 2 3 4\n\n Columns 4 and 5:\n\n 5 1", cycle_of(5)),
        ("octave:3> [3 -1 2]'", [3, -1, 2]),
        ("In[1]:= RandomSample[Range[3]]\n\nOut[1]= {2, 3, \n \n>    1}", [2, 3, 1]),
        ("Out[2]= Cycles[{{1, 2}, {3, 4}}]", [2, 1, 4, 3]),
        ("In [1]: p\nOut[1]: array([2, 0, 1])", [3, 1, 2]),
        (">>> np.array([2,\n...    1])", [2, 1]),
        ("> a := Perm( [ [ 1, 2 ], [ 3, 4, 5 ] ] );", [2, 1, 4, 5, 3]),
        ("a := Perm([[1, 2, 3]]):", [2, 3, 1]),
        ("Perm([2, 1, 3])", [2, 1, 3]),
        ("> G ! (1, 2, 3);", [2, 3, 1]),
        ("Sym(4)![2, 4, 1, 3]", [2, 4, 1, 3]),
        ("[ 3 .. 1 by -1 ]", [3, 2, 1]),
        ("Cycle(1, 2)", [1, 3, 2]),
        ("Permutation(12)", list(range(1, 14))),
        ("range(3, 0, -1)", [3, 2, 1]),
        ("> alpha\n3 -1 2 $ # checked", [3, -1, 2]),
        (">a\n1 2\n3 4 |", [1, 2, 3, 4]),
        ("(-2 -1)", [-2, -1]),
        # Any other name.
        ("mylib.Window([2, -1])", [2, -1]),
        ("Window[{2, -1}]", [2, -1]),
        ("signed permutation [2, -1]", [2, -1]),
        ("Wrapper(Inner(array([2, -1])))", [2, -1]),
        ("Window{Int}([2, -1])", [2, -1]),
        ("Lib::Window([2, -1])", [2, -1]),
        ("PermutationList[Cycles[{{1, 3, 2}}]]", [3, 1, 2]),
        ("GroupTheory:-Perm([[1, 2, 3]])", [2, 3, 1]),
        ("G('(1,2,3)')", [2, 3, 1]),
        ("perm 2 3 1", [2, 3, 1]),
        *((call, [2, 1]) for call in ("f(2, 1)", "w1[2, 1]", "sigma(2,1)", "tour([2, 1])")),
        *((call, [2, 1]) for call in ("deque([2, 1])", "List.of(2, 1)", "intArrayOf(2, 1)")),
        ("let p = [2, 1];", [2, 1]),
        (r"\sigma := (1, 3, 2)", [1, 3, 2]),
        ("(+1 -1)(+2 -2)", [-1, -2]),
        ("w = 1×3\n     3    -1     2", [3, -1, 2]),
        ("Point((2, 3, 1))", [2, 3, 1]),
        ("sigma (1,2)(3,4)", [2, 1, 4, 3]),
        ("3.000000000000000000e+00 -1.000000000000000000e+00 2.0", [3, -1, 2]),
        ("[1.0e+01 2 3 4 5 6 7 8 9 100e-2]", [10, *range(2, 10), 1]),
        ("(10)", list(range(1, 11))),
        ("(11)", list(range(1, 12))),
        ("(10)(2)", list(range(1, 11))),
        ("(012)(34)", [2, 3, 1, 5, 4]),
        ("0 1\n1 0", [2, 1]),
        ("0 1\n0 1", [1, 2]),
        ("0 1\n-1 0", [-2, 1]),
        (r"\begin{pmatrix} 0 & 1 \\ -1 & 0 \end{pmatrix}", [-2, 1]),
        ("[2, -1] (n = 3)", [2, -1, 3]),
    ],
)
def test_what_a_dialect_implies(text, images):
    assert list(parse_signed_permutation(text)) == images


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("(+2 -1 +4)(+3 -5)", "2 chromosomes"),
        ("(-1 -2) (-3 -4)", "2 chromosomes"),
        (">alpha\n2 -1 $\n4 -3 5 $", "2 chromosomes"),
        ("2 -1 $ 4 -3 5", "2 chromosomes"),
        ("2 -1 | 3 ) 4 |", "3 chromosomes"),
        (">alpha\n2 -1;\n4 -3 5;", "2 chromosomes"),
        (">a\n2 1 $\n>b\n3 4 $", "2 items"),
        ("[(+2 -1), (+3)]", "2 chromosomes"),
        ("(1) [2, 3]", "Cannot read"),
        ("(+1 -3)", "out of range"),
        ("gap> (1,2);\n(1,2)\ngap> (2,3);\n(2,3)", "2 items"),
        ("gap> (0,1,2);", "out of range"),
        ("4-element Vector{Int64}:\n 3\n 1\n 2", "announces 4"),
        ("Columns 1 through 3\n 2 1", "announces 3"),
        ("Columns 3 through 4\n 2 1", "whole output"),
        ("[1] 2 1\n[9] 3", "whole output"),
        ("array([   0,    1,    2, ..., 1997, 1998, 1999], shape=(2000,))", "left out"),
        ("[[2, 1, 3], [3, -1, 2]]", "several lists"),
        ("array([[1, 2], [3, 4]])", "several lists"),
        ("[[1, 1], [0, 1]]", "Row 1 does not fit"),
        ("[[0, 1, 0], [0, 1, 0], [1, 0, 0]]", "Row 2 does not fit"),
        ("[[0, 1, 0], [1, 0, 0]]", "with 2 rows"),
        ("0 1 0\n1 0 0\n0 0 2", "0, 1 or -1"),
        ("[0, 1; -1, 0]~", "Cannot read “~”"),
        ("inverse([2, 3, 1])", "not run"),
        ("InversePermutation[{2, 3, 1}]", "not run"),
        ("from_lehmer_code([1, 0])", "not run"),
        *((f"{name}([2, 1])", "not run") for name in ("Cumsum", "Differences", "AsSet", "Counter")),
        ("Permutation Group with generators [(1,2), (3,4)]", "not run"),
        ("<(1,2), (3,4)>", "several permutations"),
        ("~Permutation([1, 2, 0])", "~"),
        *((call, "not run") for call in ("np.abs([2, -1])", "Abs[{2,-1}]", "Abs([2, -1])")),
        *(
            (call, "not run")
            for call in ("square([2,3,1])", "f([2, 1])", "ff(2, 1)", "Rest[{3, 2, 1}]")
        ),
        *((call, "not run") for call in ("Group([ (1,3), (2,4,5) ])", "Span([(1,3), (2,4)])")),
        ("sage: G.gens()\n((1,3), (2,4))", "several permutations"),
        ("[1] (13) (24)", "several permutations"),
        ("DIMENSION: 3\nTOUR_SECTION\n2 1\n-1", "announces 3"),
        ("TOUR_SECTION\n2 1", "does not end"),
        ("TOUR_SECTION\n2 1 -1\n1 2 -1\n-1", "one tour at a time"),
        ("2 1 #N/A", "Entry 3"),
        ("randperm(4)", "Entry 1"),
        ("seq(1, 4)", "not run"),
        ("x 2 1", "Entry 1"),
        ("[1, 3 .. 4]", "do not lead"),
        ("[1 .. 1000001]", "limit"),
        ("[2.5e+00, 1]", "Entry 1"),
        ("[2^1, 1]", "colours"),
        ("1 " + "7" * 5000, "too long"),
        ("# only a remark", "empty"),
        ("julia> p\n(0,1,2)", "The value 0 in cycle 1 is out of range"),
    ],
    ids=lambda value: ascii(value[:40]),
)
def test_what_is_refused(text, words):
    with pytest.raises(HyperoctError, match=words):
        parse_signed_permutation(text)


@pytest.mark.parametrize(
    ("text", "taken", "other"),
    [
        ("[[0, 0, 1], [-1, 0, 0], [0, 1, 0]]", [-2, 3, 1], [3, -1, 2]),
        ("[[1, 4, 2, 3]]", [1, 4, 2, 3], [4, 3, 1, 2]),
        ("[(2, 4, 1, 3)]", [3, 4, 2, 1], [2, 4, 1, 3]),
        ("(0 2 1)", [3, 1, 2], [1, 3, 2]),
        ("(3)(1 2)", [2, 1, 3], [1, 3, 2, 4]),
        ("(1, 2, 3) in S_3", [1, 2, 3], [2, 3, 1]),
        ("gap> (1,2,3);", [2, 3, 1], None),
        ("(+1 +2 +3)", [1, 2, 3], None),
        ("[[0, 1], [1, 0]]", [2, 1], None),
    ],
)
def test_a_second_reading_is_named_unless_the_dialect_settles_it(text, taken, other):
    element, _, alternatives, _ = read_element(text, SignedPermutation, BROWSER)
    assert list(element) == taken
    offered = [list(parse_signed_permutation(alternative.text)) for alternative in alternatives]
    assert offered == ([other] if other else [])


@pytest.mark.parametrize(
    ("text", "value"),
    [
        *(("3²!", 362880), ("3^{2}!", 362880), ("3^2!", 9), ("3^(2)!", 9), ("(1+1)²!!", 8)),
        *(("2²^3", 64), ("2^3²", 512), ("2^2²!", 2**24), ("-2²!", -24), ("2^{3}4!", 192)),
        *((">>> 2**10\n1024", 1024), ("ans =\n\n    79", 79), ("? 5!\n%1 = 120", 120)),
        *(("gap> 2^30;\n10737\\\n41824", 2**30), ("%9 = 1.50000 E3", 1500), ("[79]", 79)),
        (">>> " + "1" * 70 + "\n111", int("1" * 73)),
        (">>> " + "1" * 70 + "\n" + "1" * 70, int("1" * 70)),
    ],
)
def test_numbers(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize(
    "text", ["0.123.456", "0,123,456", "0 123", "01,234.5", "[1 234]", "[1,234]", "[1] 1 234"]
)
def test_what_only_looks_like_groups_of_digits(text):
    with pytest.raises(HyperoctError, match=r"one number"):
        parse_number(text)


@pytest.mark.parametrize(
    "text",
    [
        *("1.3.3.1", "[1.0, 3.0, 3.0, 1.0]", "[1. 3. 3. 1.]", "Vecsmall([1, 3, 3, 1])", "[1] 1331"),
        *("1.0e+00 3.0e+00 3.0e+00 1.0e+00", "4-element Vector{Int64}:\n 1\n 3\n 3\n 1"),
        *("Out[1]= {1, 3, 3, 1}", "Digits([1, 3, 3, 1])", "c(1, 3, 3, 1)", '[1] "1:3:3:1"'),
    ],
)
def test_numerals(text):
    assert parse_numeral(text, HYPEROCTAHEDRAL).value == 79


def test_dots_in_other_systems():
    assert parse_numeral("4.1.2.1", parse_system("factorial")).value == 107
    assert parse_numeral("192.168.0.1", parse_system("256")).value == 0xC0A80001
    assert parse_numeral("1.000.000", parse_system("10")).value == 10**6
    with pytest.raises(HyperoctError, match="more than one point"):
        parse_numeral("1.2.3", parse_system("10"))


@pytest.mark.parametrize(
    ("text", "standard"),
    [
        ("MixedRadix[{Infinity, 12, 30}]", "12:30"),
        (r"MixedRadix[{\[Infinity], 12, 30}]", "12:30"),
        ("[inf, 24, 60]", "24:60"),
        ("∞:24:60", "24:60"),
        ("Out[1]= MixedRadix[{60}]", "[60]"),
        ("array([24., 60.])", "24:60"),
        ("[4, 3 .. 2]", "4:3:2"),
        ("(2_000, 4_000)", "2000:4000"),
        ("2,048", "2048"),
        ("base: 16", "16"),
        ("n => 3n + 5", "3n+5"),
    ],
)
def test_systems(text, standard):
    assert str(parse_system(text)) == standard


def test_an_unbounded_radix_stands_only_first():
    with pytest.raises(HyperoctError, match="Entry 2"):
        parse_system("MixedRadix[{12, Infinity, 30}]")


@pytest.mark.parametrize(
    ("text", "images", "other"),
    [
        ("sage: (1,3,2)", [3, 1, 2], [1, 3, 2]),
        ("gap> (1,3,2)", [3, 1, 2], None),
        ("> g;\n(1, 3, 2)", [3, 1, 2], None),
        ("g := (1,3,2);", [3, 1, 2], None),
        ("g := (1, 3, 2)", [3, 1, 2], [1, 3, 2]),
        ("[Vecsmall([1, 3, 2])]", [3, 1, 2], [1, 3, 2]),
        ("Permutation(1, 3, 2)", [1, 4, 2, 3], [1, 3, 2]),
        ("Permutation([[1, 2]])", [1, 3, 2], None),
        (">>> p.cyclic_form\n[[1, 2]]", [1, 3, 2], None),
        ("(0 2 1)", [3, 1, 2], [1, 3, 2]),
        ("SPerm(1, 3, 2)", [3, 1, 2], [1, 3, 2]),
        ('perm"(1,3,2)"', [3, 1, 2], None),
        ("Order(1, 3, 2)", [1, 3, 2], [3, 1, 2]),
        ("sage: (1,2)", [2, 1], [1, 2]),
    ],
)
def test_each_program_counts_from_its_own_first_point_and_has_its_own_doubts(text, images, other):
    reading = read_element(text, SignedPermutation, BROWSER)
    others = [list(parse_signed_permutation(other.text)) for other in reading.alternatives]
    assert (list(reading.value), others) == (images, [other] if other else [])
