"""Workbooks as openpyxl, XlsxWriter and a spreadsheet write them."""

import io
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

from hyperoct import HyperoctError, LimitError, SignedPermutation
from hyperoct.notation.limits import BROWSER
from tests.library.cli.test_command import run
from tests.library.listing import answers, read
from tests.widgets.asking import ask, shown

SUM = "=1+1"


def by_openpyxl(hidden=(), **sheets):
    book, output = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for row in rows:
            sheet.append(row)
    book.active = book[title]
    book.save(output)
    return output.getvalue()


def by_xlsxwriter(hidden=(), mode="auto", finish=None, **sheets):
    output = io.BytesIO()
    with xlsxwriter.Workbook(output) as book:
        book.set_calc_mode(mode)
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
            if title in hidden:
                sheet.hide()
        sheet.activate()
        if finish:
            finish(sheet)
    return output.getvalue()


each_writer = pytest.mark.parametrize("write", [by_openpyxl, by_xlsxwriter])


def outcomes(data, task="encode"):
    """Each row's answer, or the cell that it is refused by."""
    return [
        answer if isinstance(answer, str) else refused_cell(answer[1])
        for answer in answers(task, data, system="10")
    ]


def refused_cell(reason):
    assert "never calculated" in reason
    assert "spreadsheet" in reason
    return reason.partition("cell ")[2].split()[0]


@each_writer
@pytest.mark.parametrize("as_row", [list, lambda element: [str(element)]])
def test_elements_read_back(write, as_row):
    elements = [SignedPermutation.random(9, seed) for seed in range(30)]
    data = write(Data=[*map(as_row, elements)])
    assert answers("rank", data) == [str(element.rank()) for element in elements]


@each_writer
@pytest.mark.parametrize(
    ("task", "rows", "expected"),
    [
        ("encode", [[5], [SUM], [0], [], [SUM]], ["5", "A2", "0", "A5"]),
        ("encode", [["number"], [SUM], [SUM]], ["A2", "A3"]),
        ("encode", [["id", "number"], [0, SUM], [1, 0]], ["B2", "0"]),
        ("encode", [["number", "twice"], [0, SUM], [9, SUM]], ["0", "9"]),
        ("rank", [[1, 2, 3], [SUM, 1, 3], [2, 1, SUM], [3, 2, 1]], ["0", "A2", "C3", "18"]),
    ],
)
def test_a_formula_without_a_value_is_refused_by_its_cell(write, task, rows, expected):
    assert outcomes(write(Data=rows), task) == expected


@each_writer
def test_such_a_formula_in_the_first_row_stops_the_file(write):
    with pytest.raises(HyperoctError) as refusal:
        answers("encode", write(Data=[[], [1, SUM], [2, SUM]]))
    assert refused_cell(str(refusal.value)) == "B2"


def test_the_zeros_of_manual_calculation_are_no_values():
    assert outcomes(by_xlsxwriter(mode="manual", Data=[[0], [SUM]])) == ["0", "A2"]


def test_a_value_that_the_writer_supplied_is_taken():
    data = by_xlsxwriter(Data=[[5]], finish=lambda sheet: sheet.write_formula("A2", SUM, None, 2))
    assert outcomes(data) == ["5", "2"]


def test_an_array_formula_lacks_values_in_all_of_its_cells():
    def finish(sheet):
        sheet.write_array_formula("A2:A4", "{=ROW(A2:A4)}", None, 2)

    data = by_xlsxwriter(Data=[[5], [], [], [], [0]], finish=finish)
    assert outcomes(data) == ["5", "2", "A3", "A4", "0"]


def test_formulas_that_a_spreadsheet_has_calculated_may_give_zero_or_nothing():
    # LibreOffice 7.4 saved the rows number, 5, =A2-5, =A2*2, =IF(A2>9,1,"") and ="1"&"2".
    saved = Path(__file__).parents[1] / "data" / "saved-by-libreoffice.xlsx"
    assert outcomes(saved.read_bytes()) == ["5", "0", "10", "12"]


@each_writer
@pytest.mark.parametrize(
    ("sheets", "where"),
    [
        ({"hidden": ["Old"], "Old": [[9]], "Data": [[5]]}, "number 2 of 2"),
        ({"Empty": [], "Data": [[5]], "More": [[9]]}, "number 2 of 3"),
        ({"Cover": [["Results for 2024"], ["By Ann"]], "Data": [["number"], [5]]}, "number 2 of 2"),
        ({"Data": [["sqrt(25)"]], "More": [[9]]}, "the first of 2"),
        ({"Empty": [], "Data": [["sqrt 25"]]}, "number 2 of 2"),
    ],
)
def test_the_first_visible_sheet_with_items_is_read(write, sheets, where):
    found = read("encode", write(**sheets), system="10")
    assert found.answers == ["5"]
    assert f"the sheet “Data” ({where})" in found.said


def test_the_command_and_the_list_tool_name_the_sheet():
    data = by_xlsxwriter(hidden=["Old"], Old=[[9]], Data=[[5], [7]])
    status, output, said = run("encode", data)
    assert (status, output.split()) == (0, ["2:1", "3:1"])
    assert "the sheet “Data”" in said
    state = {"task": "encode"}
    opened = ask("batch", state, data)["changed"]
    assert "the sheet “Data”" in shown("batch", {**state, **opened}).words


def test_the_sheets_that_are_passed_over_count_towards_the_limit_on_cells():
    sheets = {f"Cover{k}": [{"WWW": "word"}] for k in range(9)}
    with pytest.raises(LimitError, match="number of cells"):
        read("encode", by_openpyxl(**sheets), limits=BROWSER._replace(characters=100_000))


def test_escaped_line_ends_are_decoded():
    data = by_xlsxwriter(Data=[["perm\r"], ["2 1 3\r"], ["3 2 1\r\n"]])
    assert answers("rank", data) == ["8", "18"]


@pytest.mark.parametrize(
    ("value", "is_doubted"),
    [
        *((10**digits - 3, digits > 15) for digits in (14, 15, 16)),
        *((3 - 10**digits, digits > 15) for digits in (15, 16)),
        (0.12345678901234, False),
        (0.123456789012345, True),
        (str(10**16 - 3), False),
    ],
)
def test_a_number_is_doubted_once_it_fills_the_digits_of_a_cell(value, is_doubted):
    found = read("encode", by_openpyxl(data=[[value], [5]]), system="10")
    assert ("rounding" in found.said) == is_doubted


def test_a_workbook_with_only_a_chart_in_view_is_refused():
    output = io.BytesIO()
    with xlsxwriter.Workbook(output) as book:
        cells, chart = book.add_worksheet("data"), book.add_chart({"type": "line"})
        chart.add_series({"values": "=data!A1:A2"})
        book.add_chartsheet().set_chart(chart)
        book.worksheets()[1].activate()
        cells.hide()
    with pytest.raises(HyperoctError, match="no visible sheet"):
        read("encode", output.getvalue())


@each_writer
def test_a_stored_number_keeps_its_point_beside_text_with_a_decimal_comma(write):
    book = write(data=[[1.125], ["2,5"], [-33.375]])
    assert answers("encode", book, system="10") == ["1.125", "2.5", "-33.375"]
