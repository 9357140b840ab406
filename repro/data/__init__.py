"""Reading users' data files: declare a `Layout`, and `read` finds the file that has it.

pandas is imported only once a file has been recognised.
"""

from repro.data.dataset import Dataset
from repro.data.layout import Column, Layout
from repro.data.search import read

__all__ = ["Column", "Dataset", "Layout", "read"]
