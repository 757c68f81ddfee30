"""Every widget, called as the worker calls it."""

import csv
import io
import json
import re
from contextlib import redirect_stdout
from html.parser import HTMLParser

import pytest
from hypothesis import given
from hypothesis import strategies as st

import hyperoct_widgets
from hyperoct import SignedPermutation
from hyperoct_widgets.kit import frame, markup, wiring
from hyperoct_widgets.kit.service import respond
from site_hooks import formulas
from tests.core.reference import code_by_roots
from tests.core.test_round_trips import texts

WIDGETS = {name: hyperoct_widgets.load(name) for name in hyperoct_widgets.names()}
EXAMPLES = [
    pytest.param(name, dict(example.state), id=f"{name}-{index}")
    for name, widget in WIDGETS.items()
    for index, example in enumerate(widget.examples)
]
FIELDS = [(name, field.name) for name, widget in WIDGETS.items() for field in widget.fields]
MARKUP = "=\"'><b id=x>&amp;</b></textarea>\\input{x}"


def ask(widget, state, file=None, **more):
    return json.loads(respond(json.dumps({"widget": widget, "state": state, **more}), file))


def with_field(name, field, text):
    """The widget's first example, with one field edited and in use."""
    own = next(f for f in WIDGETS[name].fields if f.name == field)
    sources = {f.name: f.source for f in WIDGETS[name].fields}
    state = dict(WIDGETS[name].examples[0].state)
    state = {k: v for k, v in state.items() if not own.source or sources[k] in ("", own.source)}
    if own.when:
        state[own.when[0]] = own.when[1].split()[-1]
    return {**state, field: text}


def words(html):
    found = []
    parser = HTMLParser()
    parser.handle_data = found.append
    parser.feed(html)
    return "".join(found)


def printed(program):
    with redirect_stdout(io.StringIO()) as output:
        exec(program, {})
    return output.getvalue()


@pytest.mark.parametrize(("name", "state"), EXAMPLES)
def test_the_built_example_is_the_workers_answer_and_every_button_works(name, state):
    response = ask(name, state)
    page = frame.render(name, name, state)
    assert response["html"] in page
    assert response["summary"]
    assert ask(name, state) == response
    for action in set(re.findall('data-action="([^"]+)"', page)):
        assert "error" not in ask(name, state, action=action), action
    for key in set(re.findall('data-(?:copy|download)="([^"]+)"', page)):
        assert ask(name, state, export=key)["text"], key


@pytest.mark.parametrize(("name", "field"), FIELDS)
def test_markup_in_any_field_stays_text(name, field):
    state = with_field(name, field, MARKUP)
    response = ask(name, state)
    assert "<b id" not in response.get("html", "")
    assert response.get("field") == field or "<b id=x>" in words(response["html"])
    for key in ("latex", "python", "text"):
        assert "input" not in ask(name, state, export=key).get("text", "")


def test_markup_and_formulas_in_a_list_stay_text_in_its_download():
    lines = ["-2,1", "=1+1&cmd", "@SUM(A1)", "+cmd", "<b>x</b>", '-"x",=y']
    download = ask("batch", {"items": "\n".join(lines)}, export="csv")["text"]
    cells = [cell for row in csv.reader(io.StringIO(download)) for cell in row]
    assert not [cell for cell in cells if cell.startswith(("=", "+", "-", "@"))]
    assert {"'=1+1&cmd", "'<b>x</b>"} <= set(cells)


@given(st.sampled_from(FIELDS), texts)
def test_fuzz_any_text_in_any_field_gives_an_answer_or_a_refusal(target, text):
    name, field = target
    response = ask(name, with_field(name, field, text))
    assert response.get("summary") or response["error"]


@pytest.mark.parametrize(
    ("name", "state"),
    [
        ("convert", {"number": "-13/16"}),
        ("convert", {"number": "2pi/3 - e^(1/3)", "places": "9", "system": "2+n%2"}),
        ("convert", {"number": "1/6", "system": "10"}),
        ("convert", {"number": "7^7000"}),
        ("convert", {"numeral": "341010!", "system": "factorial"}),
        ("rank", {"perm": "(1,2)(3,-3)"}),
        ("rank", {"code": "2:1", "group": "D"}),
        ("rank", {"n": "2000", "rank": "7^6000", "group": "S"}),
        ("browse", {"n": "3", "start": "44"}),
        *(("batch", dict(example.state)) for example in WIDGETS["batch"].examples),
        ("batch", {"items": "1:3:3:1\n-0.1", "task": "decode"}),
    ],
)
def test_copied_python_gives_the_copied_text_and_copied_latex_typesets(name, state):
    text, latex, program = (ask(name, state, export=k)["text"] for k in ("text", "latex", "python"))
    expected = [line.split("\t")[-1].rpartition(": ")[2] for line in text.splitlines() if line]
    if name == "rank":
        expected[1] = str(tuple(map(int, expected[1].split(":"))))
    assert printed(program).splitlines() == expected
    escaped = latex.replace("&", "&amp;")
    assert "<math" in formulas.typeset(f'<div class="arithmatex">\\[{escaped}\\]</div>')


@pytest.mark.parametrize("task", ["rank", "unrank"])
def test_a_page_of_a_group_reads_back_into_the_list_tool(task):
    page = {"n": "20", "start": "10^20", "group": "D"}
    download = ask("browse", page, export="csv")["text"]
    opened = ask("batch", {"items": "", "task": task}, download.encode("utf-16"))
    again = ask("batch", {**opened["changed"], "task": task}, export="csv")["text"]
    assert [row[:5] for row in csv.reader(io.StringIO(again))] == [
        *csv.reader(io.StringIO(download))
    ]


def test_each_band_of_the_wiring_diagram_has_a_dot_for_each_inversion():
    for element in SignedPermutation.elements(4):
        bands = markup.render(wiring.wiring(element)).split("<g ")[1:]
        dots = [re.search(r'd="([^"]*)" class="dots', band) for band in bands]
        counts = tuple(len(set(found[1].split("M"))) - 1 if found else 0 for found in dots)
        assert counts == code_by_roots(list(element))


def test_the_weak_order_has_an_edge_for_each_cover():
    html = ask("order", {"perm": "1,2,3"})["html"]
    edges = re.findall(r'd="([^"]*)" class="edge', html)
    assert [edge.count("M") for edge in edges] == [24] * 3
    assert len(set(re.findall(r'cx="\d+" cy="\d+"', html))) == 48


@pytest.mark.parametrize(
    ("name", "state", "says"),
    [
        ("rank", {"n": "17", "rank": "5"}, "too big to read"),
        ("rank", {"n": "2^3", "rank": "0"}, "n read as 8."),
        ("rank", {"perm": "[]"}, "Rank0"),
        ("rank", {"perm": "(1,2,3)"}, "Read as a cycle"),
        ("rank", {"perm": "2 0 1"}, "Read as [3, 1, 2] (the values start at 0"),
        ("roots", {"perm": "(1,9)"}, "too big to read"),
        ("zoom", {"number": "1/97", "places": "13"}, "too big to read"),
        ("zoom", {"number": "-22/7", "system": "1000"}, "without its sign"),
        ("zoom", {"number": "1/7", "system": "24:60:60"}, "0.8:34:6…"),
        ("checker", {"u": "1, 5000", "alpha": "2000, 1"}, "too big to read"),
        ("checker", {"alpha": "1, 3, 5"}, "U follows from α: 1, 2, 8."),
        ("checker", {"u": "1, 2, 3, 8, 15"}, "3 = 1 × 2 + 1 × 13 = 1 × 3"),
        ("odometer", {"number": "2^30"}, "too big to read"),
        ("convert", {"number": "1,234"}, "Read as a decimal comma"),
        ("convert", {"number": "463", "system": "factorial"}, "zero place: 3:4:1:0:1:0!"),
        ("convert", {"number": "1/3", "system": "binary"}, "Repeating."),
        ("convert", {"number": "1/1000003"}, "Cut."),
        ("convert", {"numeral": "1.1:1…"}, "13/8 ≈ 1.1:1…"),
        ("convert", {"number": "sqrt(e)"}, "0.64872… × 210.29744…"),
        ("convert", {"number": "13/16"}, "13/16 × 215/8"),
        ("convert", {"number": "79"}, "1 × 48 + 3 × 8 + 3 × 2 + 1 × 1"),
        ("batch", {"items": "1\n" * 500 + "x"}, "501xrefused"),
    ],
)
def test_what_is_shown(name, state, says):
    assert says in words(ask(name, state)["html"])


@pytest.mark.parametrize(
    ("name", "state", "field", "says", "offer"),
    [
        ("rank", {"n": "2", "rank": "34"}, "rank", "0 to 7", "Use n = 3"),
        ("rank", {"n": "99999999999", "rank": "0"}, "n", "limit is 100,000", ""),
        ("rank", {"perm": "2,-1", "group": "S"}, "perm", "-1", "Drop the signs"),
        ("rank", {"perm": "2,-1", "group": "D"}, "perm", "even", "Change the last sign"),
        ("convert", {"number": "1", "places": "1.000"}, "places", "1 or 1000", ""),
        ("rank", {"code": "4:0"}, "code", "0 to 3", ""),
        ("convert", {"number": "sin(pi)"}, "number", "cannot be proven", ""),
        ("convert", {"number": "1/3", "system": "2^2^n", "places": "99"}, "number", "limit", ""),
        ("zoom", {"number": "pi", "form": "twin"}, "form", "twin", "usual form"),
        ("cube", {"perm": "1"}, "perm", "2 to 3", ""),
        ("browse", {"n": "1000", "rows": "10000"}, "rows", "limit", ""),
        ("batch", {"items": "1\n" * 100_001}, "items", "100,000 lines", ""),
        ("batch", {"items": "1", "task": "unrank"}, "n", "give n", ""),
    ],
)
def test_refusals_point_at_a_field(name, state, field, says, offer):
    response = ask(name, state)
    assert response["field"] == field
    assert says in response["error"]
    assert offer in words(response["html"])
