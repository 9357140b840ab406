"""The one way of running work in parallel."""

from repro.contract.executor import Executor, SerialExecutor
from repro.parallel.cores import granted_cores
from repro.parallel.executor import open_executor

__all__ = ["Executor", "SerialExecutor", "granted_cores", "open_executor"]
