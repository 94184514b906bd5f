import datetime as dt

from hypothesis import given
from hypothesis import strategies as st

from dictamen.exhibits import Heading, Step, Table, Waterfall
from dictamen.language import Locale, Text
from dictamen.render.tables import lay_out_table, lay_out_waterfall

TITLE = Text("Title", "Título")
COLUMNS = [Heading("name", TITLE), Heading("tonnes", TITLE, "tCO2e", 0)]


def printed(*values):
    ends = (0, len(values) - 1)
    steps = [Step(str(n), TITLE, value, n in ends) for n, value in enumerate(values)]
    bars = lay_out_waterfall(Locale(), Waterfall("losses", TITLE, "tCO2e", steps))
    return [round(100 * float(bar.amount.replace(",", "").replace("−", "-"))) for bar in bars]


def test_cells_and_units_are_in_the_readers_language():
    columns = [Heading("year", TITLE), Heading("rate", TITLE, "t/year", 1), Heading("on", TITLE)]
    rows = [[2020, -1234.56, dt.date(2020, 1, 5)], [2021, None, True]]
    (grid,) = lay_out_table(Locale("es", "CO"), Table("t", TITLE, columns, rows)).grids
    assert grid.rows == [["2020", "−1.234,6", "5 ene 2020"], ["2021", "–", "sí"]]
    assert grid.columns[1].unit == "t/año"


def test_a_long_table_keeps_its_largest_rows_in_their_order():
    rows = [[f"span {n}", -n if n % 100 == 0 else 1] for n in range(1, 2501)]
    layout = lay_out_table(Locale(), Table("t", TITLE, COLUMNS, rows, rank_by="tonnes"))
    assert [row[0] for row in layout.grids[0].rows] == [f"span {n}" for n in range(100, 2501, 100)]
    assert layout.left_out == 2475


def test_a_long_table_with_no_ranking_keeps_its_first_rows_and_its_total():
    table = Table("t", TITLE, COLUMNS, [[str(n), 1] for n in range(500)], ["Total", 500])
    layout = lay_out_table(Locale(), table)
    assert layout.grids[0].rows[-1][0] == str(499 - layout.left_out)
    assert layout.grids[0].total == ["Total", "500"]


def test_a_wide_table_is_split_and_loses_no_column():
    columns = [Heading(str(n), Text("Reductions", "Reducciones")) for n in range(15)]
    grids = lay_out_table(Locale(), Table("t", TITLE, columns, [list("abcdefghijklmno")])).grids
    assert ["".join(grid.rows[0]) for grid in grids] == ["abcdefgh", "aijklmno"]


@given(st.floats(0, 1e7), st.lists(st.floats(-1e5, 1e5), min_size=1, max_size=9))
def test_a_waterfall_adds_up_as_printed(gross, changes):
    *parts, net = printed(gross, *changes, gross + sum(changes))
    assert sum(parts) == net


def test_rounding_does_not_make_a_wrong_waterfall_add_up():
    assert printed(100, -10, -20, 69.98) == [10000, -1000, -2000, 6998]
