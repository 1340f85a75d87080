"""Workbooks made in memory."""

import io

import openpyxl


def workbook(*sheets, merge=None, change=None):
    """`merge` and `change` apply to the last sheet."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    if merge:
        sheet.merge_cells(merge)
    if change:
        change(sheet)
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()
