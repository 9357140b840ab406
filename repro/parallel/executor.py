"""Choosing where parallel work runs."""

from collections.abc import Iterator
from contextlib import closing, contextmanager

from repro.contract.executor import Executor, SerialExecutor
from repro.errors import BadInput
from repro.parallel.cores import granted_cores
from repro.progress import log


@contextmanager
def open_executor(jobs: int | None = None, scheduler: str | None = None) -> Iterator[Executor]:
    """Give the executor that `--jobs` and `--scheduler` ask for, and stop its work on leaving."""
    if jobs is not None and jobs < 1:
        raise BadInput(f"--jobs must be 1 or more, not {jobs}. Leave it out to use every core.")
    if scheduler is not None:
        from repro.parallel.cluster import Cluster

        if jobs is not None:
            log.warning("--jobs has no effect with --scheduler: the cluster has its own workers.")
        with closing(Cluster(scheduler)) as cluster:
            yield cluster
        return
    cores = granted_cores()
    if jobs is not None and jobs > cores:
        log.warning(f"--jobs {jobs} is more than the cores granted to this run; using {cores}.")
    workers = min(jobs or cores, cores)
    if workers == 1:
        yield SerialExecutor()
        return
    from repro.parallel.local import LocalPool

    with closing(LocalPool(workers)) as pool:
        yield pool
