"""Reading users' data files: declare a `Layout`, and `read` finds the file that has it.

A file passes through five steps, each with its own modules:

    container   `source` unpacks it, and `containers` tells its format
    grid        `delimited`, `workbooks` and `tabular` give its cells as a `RawTable`
    header      `header` finds the row that names the layout's columns
    columns     `columns` turns cells into numbers, years and labels
    rows        `load` keeps the rows that the layout wants, as a `Dataset`

`search` chooses among the files. pandas is imported only once a file has been recognised.
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from repro.data.dataset import Dataset
    from repro.data.layout import Column, Layout
    from repro.data.search import read

__all__ = ["Column", "Dataset", "Layout", "read"]
_MODULES = {"Column": "layout", "Dataset": "dataset", "Layout": "layout", "read": "search"}


def __getattr__(name: str) -> Any:
    # Every command loads `ledger`, and few of them need the readers.
    if name not in _MODULES:
        raise AttributeError(f"module 'repro.data' has no attribute '{name}'")
    return getattr(importlib.import_module(f"repro.data.{_MODULES[name]}"), name)
