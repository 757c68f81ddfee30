"""The one table of dialects. The first entry that matches is used, and the search starts again.

To add a dialect, add an entry above any more general one, and its example's value to the tests.
Patterns see plain text, as `normalise` leaves it, and a dot in them matches a line end too.
"""

from typing import Any

from hyperoct.notation.dialects import calls, chromosomes, consoles, ranges, wrappers
from hyperoct.notation.dialects.forms import Dialect, Scope, Shape
from hyperoct.notation.dialects.ranges import END

#: One letter of a word: s1, s_1, s_{1} or s[1].
GENERATOR = r"s_?(?:\d++|\{\d++\}|\[\d++\])"
WORD = rf"[(\[{{ ]*+{GENERATOR}[-\ds_\s*∘^,()\[\]{{}}]*+|e|id|empty"
#: How knitr and reprex mark what R printed.
REPORT = r"#[#>] ++(?:\[1\] ++[-\d\"(]|\[,1\])"
#: The heading of an array, which counts its rows.
JULIA_TYPE = r"(?P<rows>\d{1,9})(?:-element|[*×](?P<columns>\d{1,9})) [^\n]*+(?<=:)"
#: What Mathematica, IPython and PARI print before a result.
RESULT_MARKS = (r"Out ?\[\d+\](?://\w+)? ?=", r"Out ?\[\d+\] ?:", r"%\d+ ?=")
#: Elements as GAP and Sage list them: with a space after each element, and none inside one.
CYCLE_LIST = r"(?:(?:\([\d,\n]*+\))++,\s++)++(?:\([\d,\n]*+\))++"

_LINE, _CYCLES, _ROUND = Shape.LINE, Shape.CYCLES, Shape.ROUND_CYCLES
_BODY = r"(?P<body>.+)"
_SIZE = r"(?P<size>\d{1,20})"
_M = r"(?P<m>\d{1,20})"
_FLAT_LIST = r"\[[^\[\]]*+\]"
_NESTED_LIST = r"\[\s*+\[.+"

# np. or GroupTheory:- or Lib::
_MODULE = r"(?:[A-Za-z]\w{0,20}(?:\.|:-|::)){0,4}"
_IDENTIFIER = r"[^\W\d][\w.]{0,40}+"
# Window{Int} or Vec<i32>
_TYPE_PARAMETER = r"(?:\{\w{1,20}\}|<\w{1,20}>)"
_NAME = rf"(?P<name>{_IDENTIFIER}(?:(?: |::){_IDENTIFIER}){{0,3}}{_TYPE_PARAMETER}?)"
# let p, or a(n), or w[1]
_VARIABLE = r"(?:let |var |const )?[^\W\d][\w{}]{0,20}(?:\(n\)|\[\w{1,9}\])? {0,3}"
# What may part a label from its list: a colon, a space after “perm”, or nothing before brackets.
_AFTER_A_LABEL = (
    r"(?: ?:\s*+"
    r"|(?i:(?<=perm)|(?<=permutation)|(?<=genome)) "
    r"| ?(?=[\[{]|\([-+\d][^()]*+\)\s*+\())"
)
# Window{Int}( and Outer[Inner[ start calls.
_NO_CALL = rf"(?!{_IDENTIFIER}(?:\{{\w++\}}\(|\[{_IDENTIFIER}\[))"
# “∈ B_” or “n =”, before the size.
_IN_GROUP = r"(?:(?:\\in|∈|(?<= )in) {0,3}[BSD]_?\{?|\(?(?<!\w)n ?= ?)"

_STATISTICS = "cycle_type|descents|inversions|_code|_cocode|_vector|fixed_points|peaks"

_GENOME_NAME = r"(?:>(?!>)[^\n]*+\n)?"
_GENES = r"[-+\d\s,]++"
_LATER_CHROMOSOMES = r"[-+\d\s,$|;@)]*+"
_SIGNED_GENES = r"\(\s*+(?:[-+]\d++[\s,]*+)++\)[\s,]*+"
# Cycles have minus signs too, but no plus, and commas if there are several.
_UNLIKE_CYCLES = r"(?=[^+]*+\+|\([^(,]*+\([^,]*+\Z)"
# A gene comes once, so (+1 -1) is a cycle.
_NO_GENE_TWICE = r"(?!.{0,99}?[-+](\d++).{0,99}?[-+]\1\b)"


def _call(name: str, argument: str = ".+") -> str:
    return rf"{_MODULE}(?:{name}) ?\(\s*+(?P<body>{argument})\)"


def _session(
    program: str, form: str, example: str, prompt: str, rest: str = ".*", **implied: Any
) -> Dialect:
    text = rf"(?P<prompt>{prompt}){rest}"
    return Dialect(
        program, form, example, text, unwrap=consoles.last_result, prompt=prompt, **implied
    )


# fmt: off
# These start like a prompt, or end like LaTeX.
_BEFORE_CONSOLES = (
    Dialect("Sage", "a printed word", "sage: w.reduced_word()\n[1, 2]",
            r"sage:.*reduced_words?\(\)\n[^\n]*+(?:\s*+sage:)?", fills_file=True,
            refusal="This list is a reduced word, and Sage reverses those of signed permutations. "
            "Write the word as s1 s2 s1, or as "
            "SignedPermutations(3).from_reduced_word([1, 2, 1])."),
    Dialect("Sage", "a printed statistic", "sage: p.cycle_type()\n[2, 1]",
            rf"sage:.*\.\w*(?:{_STATISTICS})\(\)\n[^\n]*+(?:\s*+sage:)?", fills_file=True,
            refusal="This list describes a permutation, and is not one. Print the permutation."),
    Dialect("GAP or Sage", "a list of elements", "[ (1,3), (2,4,5) ]",
            rf"(?:(?:sage:|gap>)[^\n]*+\n[\[(] ?|\[ ){CYCLE_LIST} ?[\])]"
            r"|<[^<>]*\) ?,\s*+\([^<>]*+>",  # the generators of a group
            refusal="This is a list of several permutations; give one at a time."),
    Dialect("TSPLIB", "a tour", "TYPE : TOUR\nTOUR_SECTION\n1\n3\n2\n-1\nEOF",
            r"(?:[A-Z_]++ *+:[^\n]*+\s++)*+TOUR_SECTION *+:?(?P<cities>.*)",
            _LINE, unwrap=wrappers.tour, fills_file=True),
    Dialect("PrefLib", "incomplete orders", "# DATA TYPE: soi\n7: 2,1",
            r"(?:#[^\n]*+\n)*?# DATA TYPE: (?:[st]oi|cat|wmd)\b.*", fills_file=True,
            refusal="Of PrefLib’s types, only the complete orders, soc, are permutations."),
    Dialect("PrefLib", "an order, after the number of its voters", "7: 2,3,1",
            r"\d++: (?P<body>\d++(?:, ?\d++)++)", _LINE),
    Dialect("R", "output in a report", "## [1] 2 1", rf"{REPORT}.*",
            unwrap=wrappers.report_marks),
    Dialect("", "remarks", "# by reversals\n2 -1  # the last",
            rf"(?:|[^#]*+(?<=[\s;$]))(?!{wrappers.SHEET_ERROR})#.*",
            unwrap=wrappers.remarks),
    Dialect("GRIMM or UniMoG", "a chromosome, ended by a dollar or a bar", ">mouse\n2 -3\n1 $",
            rf"{_GENOME_NAME}(?P<genes>{_GENES}[$|]{_LATER_CHROMOSOMES})",
            _LINE, unwrap=chromosomes.ended_chromosome),
    Dialect("UniMoG", "a circular chromosome, ended by ) or @", "2 -3 1 )",
            rf"{_GENOME_NAME}(?P<genes>[-+\d\s]++[@)][-+\d\s$|;@)]*+)",
            _LINE, unwrap=chromosomes.ended_chromosome, note="a circle, read from its first gene"),
    Dialect("GRIMM", "a named chromosome, ended by ;", ">mouse\n2 -3 1;",
            rf">[^>\s][^\n]*+\n(?=.*?\d [-+ ]*+\d)(?P<genes>{_GENES};{_LATER_CHROMOSOMES})",
            _LINE, unwrap=chromosomes.ended_chromosome),
    Dialect("Rosalind", "a chromosome with every sign written", "(+2 -3 +1)",
            rf"{_UNLIKE_CYCLES}{_NO_GENE_TWICE}\[?(?:{_SIGNED_GENES})++\]?",
            _LINE, unwrap=chromosomes.bracketed_chromosome),
)

_CONSOLES = (
    _session("Sage", "a prompt", "sage: (1,2,4,3)", "sage:",
             shape=_ROUND, first=1, doubtful=True),
    _session("GAP", "a prompt", "gap> g := (1,2,4,3);", "gap>", shape=_ROUND, first=1),
    _session("SymPy", "a list of cycles, under its command", ">>> p.cyclic_form\n[[1, 2]]",
             ">>>", r".*cyclic_form\n[^\n]*+(?:\s*+>>>)?", shape=_CYCLES, first=0),
    _session("Python", "a prompt, and the result under it", ">>> p[::-1]\n[2, 0, 1]",
             r">>>|In \[\d+\]:(?!=)"),
    _session("Mathematica", "a prompt", "In[1]:= {2, 3, 1}", r"In ?\[\d+\] ?:=", first=1),
    _session("Julia", "a printed cycle, which has no spaces", "julia> Perm([2,3,1])\n(1,2,3)",
             "julia>", r".*\n\([-\d,\n]++\)(?:\s*+julia>)?", shape=_ROUND, first=1),
    _session("Julia", "a prompt", "julia> [2, 3, 1]", "julia>", first=1),
    _session("MATLAB", "a prompt, or Octave's", ">> w = [3 -1 2]", r">>|octave:\d+>"),
    _session("PARI", "a prompt", "? numtoperm(3, 4)\n%1 = Vecsmall([3, 1, 2])",
             r"\? |(?:\(\d\d:\d\d\) )?gp ?>"),
    _session("Magma or Maple", "a prompt and a statement", "> g;\n(1, 2, 4, 3)",
             "> ", r"[^\n]*+(?<=;).*", shape=_ROUND, first=1),
    _session("", "R's prompt, or a genome's name", "> c(2L, -3L, 1L)",
             ">", r"(?: |[^\n]*+\n).*"),

    Dialect("Mathematica", "a result", "Out[3]= {2, 3, 1}",
            RESULT_MARKS[0] + _BODY, first=1, unwrap=wrappers.line_marks),
    Dialect("Python", "a result", "Out[3]: [2, 0, 1]", RESULT_MARKS[1] + _BODY),
    Dialect("PARI", "a result", "%7 = [4, 1, 3, 2]", RESULT_MARKS[2] + _BODY),
    Dialect("R", "a vector, on any number of lines", "[1]  2 -3\n[3]  1",
            r'\[1\] ++[-\d"(].*', unwrap=consoles.r_vector),
    Dialect("R", "a matrix", "     [,1] [,2]\n[1,]    0    1\n[2,]   -1    0",
            r"\[,1\].*", _LINE, unwrap=consoles.r_matrix),
    Dialect("Julia", "an array", "3-element Vector{Int64}:\n 3\n 1\n 2",
            rf"{JULIA_TYPE}\n{_BODY}",
            _LINE, unwrap=consoles.counted_array),
    Dialect("MATLAB", "an array with its type", "1×3 int8 row vector\n   3  -1   2",
            r"(?:\d+\*\d+(?: \w+ (?:row vector|column vector|matrix|array))?|Permutation Matrix)"
            r"\n(?P<body>\s*+-?\d[\d.]*+\s++-?\d.*)", _LINE),
    Dialect("MATLAB", "wrapped columns", "Columns 1 through 2\n  3  -1\nColumn 3\n  2",
            r"Columns? \d.*", _LINE, unwrap=consoles.matlab_columns, fills_file=True),
    Dialect("pandas", "a series", "0    2\n1   -1\ndtype: int64",
            r"(?P<body>\w++ ++-?\d.*)\n(?:Name: [^\n]{1,80}, )?dtype: \w+",
            _LINE, unwrap=consoles.pandas_series),

    Dialect("GAP, Magma or Maple", "a statement", "g := (1,2,4,3);",
            rf"(?:{_VARIABLE}:=|(?=.*+(?<=;;))){_BODY}[;:]",  # an assignment, or ending in ;;
            _ROUND, 1),
    Dialect("Maple", "an assignment, as it is echoed", "g := (1, 2, 4, 3)",
            r"(?!pi|sigma|tau|alpha|beta)[A-Za-z]\w{0,20} ?:= ?(?P<body>\(.+)",
            _ROUND, doubtful=True),
)

_WRITING = (
    Dialect("", "closing punctuation", "[2, -1].", r".*+(?:(?<=[;,])|(?<=[$)\]}][.:]))",
            unwrap=wrappers.closing_punctuation),
    Dialect("", "LaTeX", r"$2\,\bar{3}\,1$", r"[^\\${]*+[\\${].*",
            unwrap=wrappers.latex, most_uses=1),
    Dialect("", "a variable", "π = [2, -1]", rf"{_VARIABLE}(?::=|=(?!>)|<-){_BODY}"),
    Dialect("", "a spreadsheet's cell", "'2 -1", rf"(?:=|'(?=[^']*+\Z)){_BODY}"),
    Dialect("", "quotes", '"2 -1"', r"""(["'`])(?P<body>(?:(?!\1).)*+)\1"""),
)

_AROUND_LISTS = (
    Dialect("NumPy or SymPy", "entries with their types", "[np.int64(2), np.int64(-1)]",
            rf"(?=[^(]*+\().*?{wrappers.BOXED}.*", unwrap=wrappers.boxes),
    Dialect("NumPy", "an array's type", "array([ 2, -1], dtype=int8)",
            r"(?P<body>[\w.]++\(.+?),\s{0,40}+(?:dtype|shape|device|check) ?=[^\[\]]{1,80}\)",
            template=r"\g<body>)"),
    Dialect("NumPy or SymPy", "an array or a matrix", "array([ 2., -3.,  1.])",
            _call(r"array|tensor|[mM]atrix|(?:Imm|M)utableDenseMatrix", r"[\[(].+"), _LINE),
    Dialect("Sage", "a matrix over a ring", "matrix(ZZ, [[0, 1], [-1, 0]])",
            rf"[mM]atrix\((?:ZZ|QQ),{_BODY}\)", _LINE),
    Dialect("", "a list made from another", "list(range(3))",
            _call("list|tuple|[vV]ector|collect|Vec", r"(?:[\[(]|\w+[(:]).+"), _LINE),
    Dialect("PARI", "a small vector", "Vecsmall([4, 1, 3, 2])", _call("Vecsmall"), _LINE),
    Dialect("PARI", "the result of permcycles", "[Vecsmall([1, 4, 2]), Vecsmall([3])]",
            r"\[Vecsmall\(.*", _CYCLES, 1, doubtful=True, unwrap=wrappers.inner_vectors),
    Dialect("R", "a vector's code", "c(2, -3, 1)", r"c ?\((?P<body>.*)\)",
            _LINE, template=r"[\g<body>]"),
    Dialect("Julia", "a vector with its type", "Int8[2, -1]",
            r"(?:U?Int\d*|BigInt|Float\d\d|Any)(?P<body>\[.*\])", _LINE),
    Dialect("MATLAB or PARI", "a transposed vector", "[2, -1]~",
            r"(?P<body>\[[^\[\];\n]*+\])(?:\.?'|~|\^\{?T\}?)"),
    Dialect("GAP or Magma", "a range", "[ 4, 3 .. 1 ]",
            rf"[\[(]? ?\$? ?(?P<start>{END})(?:, ?(?P<second>{END}))? ?\.\. ?(?P<stop>{END})"
            rf"(?: by (?P<step>{END}))? ?[\])]?"
            r"(?(second)(?(step)(?!)))",  # not both a second entry and a step
            _LINE, unwrap=ranges.dotted),
    Dialect("Python or Mathematica", "a range", "Range[3]",
            rf"(?:{_MODULE}a?range\((?=.*\))|Range\[(?=.*\]))"
            rf"(?P<bounds>{END}(?:, ?{END}){{0,2}})[)\]]", _LINE, unwrap=ranges.called),
)

_ELEMENTS = (
    Dialect("", "the group or n, after the element", r"(1, 2) \in B_3",
            r"(?=[^n∈]*+[n∈])"  # only for speed
            rf"(?P<body>.+?)[ ,;]{{0,3}}+{_IN_GROUP}(?:{_SIZE}|[a-z])[)}}]?"),
    Dialect("MATLAB, Julia or R", "ranges with colons", "[3:-1:1 4:5]",
            r"\[[-\d\s,;L]++:[-\d\s,;:L]++\]"
            r"|1:\d++|\d++:-1:1",  # without brackets, only up from 1 or down to it
            _LINE, unwrap=ranges.with_colons),

    Dialect("SymPy", "a size", "Permutation([[0, 1]], size=3)",
            rf"(?P<body>{_IDENTIFIER}\(.*), ?size ?= ?{_SIZE}\)", template=r"\g<body>)"),
    Dialect("SymPy", "cycles", "Permutation(3)(0, 1)",
            rf"{_MODULE}(?:Permutation ?|Cycle)(?P<body>\( ?[\d)].*)", _CYCLES, 0, doubtful=True),
    Dialect("SymPy", "a list of cycles", "Permutation([[1, 2], [3, 4]])",
            _call("Permutation", _NESTED_LIST), _CYCLES, 0),
    Dialect("SymPy", "a tuple with a 0", "Permutation((2, 0, 1))",
            _call("Permutation", r"\((?=[^()]*\b0\b)[^()]++\)"), _LINE),
    Dialect("SymPy", "one printed cycle", "(0 2 1)",
            r"\( ?0(?: ++\d++)++\)", _CYCLES, 0, doubtful=True),

    Dialect("Sage", "a word of a signed permutation",
            "SignedPermutations(4).from_reduced_word([2, 3, 2, 4, 3])",
            rf"SignedPermutations\({_SIZE}\)\.from_reduced_word\(\[(?P<body>[\d, ]*+)\]\)",
            Shape.REVERSED_WORD, unwrap=wrappers.listed_word),
    Dialect("Sage", "a word of a permutation", "Permutations(3).from_reduced_word([1, 2])",
            rf"Permutations\({_SIZE}\)\.from_reduced_word\(\[(?P<body>[\d, ]*+)\]\)",
            Shape.WORD, unwrap=wrappers.listed_word),
    Dialect("Sage", "a coloured permutation", "ColoredPermutations(2, 2)([[0, 1], [2, 1]])",
            rf"ColoredPermutations\({_M}, ?{_SIZE}\)\({_BODY}\)"),
    Dialect("", "a coloured permutation's own name", "ColoredPermutation([2, 1], [0, 1], m=2)",
            rf"{_MODULE}ColoredPermutation\((?P<values>{_FLAT_LIST}),\s*+(?P<colors>{_FLAT_LIST}),"
            rf"\s*+(?:m ?= ?)?{_M}\)", template=r"[\g<colors>, \g<values>]"),
    Dialect("Sage", "an element of a group", "SymmetricGroup(4)((1,2,3))",
            rf"SymmetricGroup\({_SIZE}\)\({_BODY}\)", _ROUND, 1),
    Dialect("Sage", "an element by its images", "SignedPermutations(3)([2, -3, 1])",
            rf"(?:Signed)?Permutations\({_SIZE}\)\({_BODY}\)", _LINE),
    Dialect("Sage", "cycles as text or as tuples", "Permutation('(1,4)(2,3)')",
            _call(r"""Permutation(?=\(\s*+(?:["'(]|\[\s*+\())|PermutationGroupElement"""
                  r"""|[A-Z]\w{0,2}(?=\(["']\()"""),  # or a group's name, as in G('(1,2)')
            _ROUND),

    Dialect("Magma", "an element of a group", "Sym(4)!(1, 2, 3)",
            rf"(?:(?:Sym|SymmetricGroup)\({_SIZE}\)|{_IDENTIFIER}) ?! ?(?P<body>[(\[].+)",
            _ROUND, 1),
    Dialect("Magma", "the identity", "Id(Sym(3))", rf"Id\((?:Sym\({_SIZE}\)|\$|{_IDENTIFIER})\)",
            _CYCLES, template="()"),
    Dialect("Maple", "a list of cycles", "Perm([[1, 4, 2, 3]])",
            _call("Perm", _NESTED_LIST), _CYCLES, 1),
    Dialect("Mathematica", "cycles", "Cycles[{{1, 3, 2}}]",
            r"Cycles(?P<body>\[\s*+\{.*)", _CYCLES, 1),
    Dialect("Julia", "a cycle", "SPerm(1, -2)",
            r"S?Perm(?:\{\w+\})?(?:: )?(?P<body>\( ?[-\d)].*)", _CYCLES, doubtful=True),
    Dialect("Julia", "cycles as text", 'perm"(1,2,3)"', r's?perm(?P<body>".*")', _CYCLES, 1),
    Dialect("GAP", "a cycle in columns of two", "( 1, 2, 3, 4, 5, 6, 7, 8,10, 9)",
            r"(?=.*,\d\d)\( \d(?:,\n?(?: \d|\d\d))++\)", _CYCLES, 1),
    Dialect("GAP", "a list of images", "PermList([3, 1, 2])", _call("PermList"), _LINE),
    Dialect("", "a permutation's own name", "SignedPermutation([2, -1])",
            _call(r"(?:(?:Even)?Signed|S)?Perm(?:utation)?", r"\[.+")),

    Dialect("", "a word in the generators", "s1 s2 s1", WORD),
    Dialect("", "the word “cycle”", "cycle (1, 2, 3)",
            r"(?i:(?:as_|from_?)?cycles?|cperm):? ?(?P<body>[-\d(\[{].*)", _CYCLES),
    Dialect("", "a class with its entries", "Order(2, 3, 1)",
            rf"{_NAME} ?(?P<body>\( ?[-+]?\d++[ ,][^()]++\))", _LINE, doubtful=True,
            unwrap=calls.without_name, note="“{name}” is passed over"),
    Dialect("", "a label before a list", "mouse: 2 -3 1",
            rf"{_NO_CALL}{_NAME}{_AFTER_A_LABEL}(?P<body>[-+\d(\[{{].*)",
            unwrap=calls.without_name, note="“{name}” is passed over"),
)

_OTHER_NAMES = (
    Dialect("", "a class around its list", "Genome([2, -3, 1])",
            rf"{_NAME} ?(?:(\()|\[(?= ?\{{|{_IDENTIFIER}\[))\s*+"  # ( or Mathematica's [
            rf"(?P<body>(?:[\[{{(]|{_IDENTIFIER}[(\[]).+)"  # a list or another call
            r"(?(2)\)|\])",  # the matching bracket
            unwrap=calls.without_name, note="“{name}” is passed over"),
)
# fmt: on

#: Each dialect, and the least that a reader must want for it to apply.
DIALECTS = tuple(
    (dialect, scope)
    for dialects, scope in (
        (_BEFORE_CONSOLES, Scope.ELEMENT),
        (_CONSOLES, Scope.ANYTHING),
        (_WRITING, Scope.ANYTHING),
        (_AROUND_LISTS, Scope.LIST),
        (_ELEMENTS, Scope.ELEMENT),
        (_OTHER_NAMES, Scope.LIST),
    )
    for dialect in dialects
)
