"""The one way of running work in parallel."""

from repro.parallel.cores import granted_cores
from repro.parallel.executor import Executor, SerialExecutor, open_executor

__all__ = ["Executor", "SerialExecutor", "granted_cores", "open_executor"]
