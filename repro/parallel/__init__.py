"""The one way of running work in parallel."""

from repro.parallel.executor import Executor, SerialExecutor, open_executor

__all__ = ["Executor", "SerialExecutor", "open_executor"]
