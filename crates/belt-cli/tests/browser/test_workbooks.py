"""Workbooks, written and read by libraries that share no code with ours."""

import csv
import datetime
import io
import os
import subprocess

import openpyxl
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P

HEADINGS = ["Tag", "Motor kW", "n1", "n2", "C-C distance", "SF"]


def batch(*arguments):
    return subprocess.run([os.environ["BELT"], "batch", *arguments], capture_output=True, text=True)


def test_numbers_stay_numbers_and_text_stays_text(tmp_path):
    book = openpyxl.Workbook()
    for row in [HEADINGS, ["007", 5, 1800, 1485, "490-530", 1.5], ["=1+1", datetime.date(2026, 1, 2), 900, 450, 500, 2]]:
        book.active.append(row)
    book.active["A3"].data_type = "s"
    book.save(tmp_path / "in.xlsx")

    assert batch(tmp_path / "in.xlsx", "-o", tmp_path / "out.xlsx").returncode == 2
    headings, good, dated = openpyxl.load_workbook(tmp_path / "out.xlsx").active.iter_rows()
    found = {heading.value: cell.value for heading, cell in zip(headings, good)}
    assert [found[key] for key in ["Tag", "Motor kW", "belt", "design_power_kw", "ok"]] == ["007", 5, "8MGT-1280-12", 7.5, True]
    assert (dated[0].value, dated[0].data_type) == ("=1+1", "s")
    assert "2026-01-02" in dated[-1].value


def test_an_ods_sheet_with_its_empty_margins_is_read(tmp_path):
    document, table = OpenDocumentSpreadsheet(), Table(name="Drives")
    for cells in [HEADINGS, ["A", 5, 1800, 1485, "490-530", 1.5]]:
        row = TableRow()
        for value in cells:
            cell = TableCell(valuetype="string") if isinstance(value, str) else TableCell(valuetype="float", value=value)
            cell.addElement(P(text=str(value)))
            row.addElement(cell)
        row.addElement(TableCell(numbercolumnsrepeated=16000))
        table.addElement(row)
    rest = TableRow(numberrowsrepeated=1048000)
    rest.addElement(TableCell(numbercolumnsrepeated=16384))
    table.addElement(rest)
    document.spreadsheet.addElement(table)
    document.save(str(tmp_path / "in.ods"))

    rows = list(csv.DictReader(io.StringIO(batch(tmp_path / "in.ods").stdout)))
    assert [(row["belt"], row["design_power_kw"]) for row in rows] == [("8MGT-1280-12", "7.5")]
