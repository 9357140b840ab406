"""Reading users' data files: declare a `Layout`, and `read` finds the file that has it.

A file passes through five steps, each with its own modules:

    container   `source` unpacks it, and `containers` tells its format
    grid        `delimited`, `workbooks` and `tabular` give its cells as a `Sheet`
    header      `header` finds the row that names the layout's columns
    columns     `columns` turns cells into numbers, years and labels
    rows        `load` keeps the rows that the layout wants, as a `Dataset`

`search` chooses among the files. pandas is imported only once a file has been recognised.
"""

from repro.data.dataset import Dataset
from repro.data.layout import Column, Layout
from repro.data.search import read

__all__ = ["Column", "Dataset", "Layout", "read"]
