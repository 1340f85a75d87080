"""Included tables. Every one is read in the same steps:

1. `csv_files.py` and `workbooks/` turn bytes into the cells that a person sees.
2. `header.py` finds the header, with the help of the include's `block.py`.
3. `columns.py` settles which column gives which attribute.
4. `attributes.py` turns a row's cells into values.
5. `table.py` turns rows into declarations, and accounts for every row that makes none.

`included.py` chooses the sheets. What differs between kinds is in `forms/`.
"""
