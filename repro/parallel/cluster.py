"""Workers of a Dask cluster that is already running."""

import logging
import os
import re
from collections.abc import Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from repro import __version__
from repro.errors import BadInput, ReproError
from repro.parallel.pool import Pool, WorkerLost
from repro.parallel.task import Message, Reply, Task, perform

CONNECT_SECONDS = 4

_ADDRESS = re.compile(r"((tcp|tls)://)?([\w.-]+|\[[0-9a-fA-F:]+\]):(?P<port>[0-9]{1,5})")


class Cluster(Pool[Any]):
    """A client of one scheduler. Dask itself moves a dead worker's tasks to the others."""

    def __init__(self, address: str) -> None:
        super().__init__()
        self._address = address
        self._client = _connect(address)

    @property
    def workers(self) -> int:
        with self._connected():
            threads = sum(self._client.nthreads().values())
        if not threads:
            notice = f"The scheduler at {self._address} has no workers yet; waiting for one."
            self._relay(Message(logging.WARNING, notice))
        return max(1, threads)

    def close(self) -> None:
        """Withdraw this run's tasks, and leave the cluster running."""
        with suppress(OSError):
            self._client.close()

    def _submit(self, task: Task) -> Any:
        with self._connected():
            return self._client.submit(_perform, *task, __version__, str(Path.cwd()), pure=False)

    def _collect(self, ticket: Any) -> Reply:
        from distributed import KilledWorker

        with self._connected():
            try:
                return Reply(*ticket.result())
            except KilledWorker as error:
                raise WorkerLost(f"last at {error.last_worker.address}") from error
            except (ImportError, RuntimeError) as error:
                raise ReproError(
                    f"The cluster at {self._address} cannot run the work. Its scheduler and "
                    f"every worker need growth-repro {__version__}, installed from the same "
                    "source as here. Dask said: "
                    f"{str(error).strip().splitlines()[0]}"
                ) from error

    def _withdraw(self, ticket: Any) -> None:
        ticket.release()

    @contextmanager
    def _connected(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:  # a closed client raises a bare Exception
            if self._client.status == "running" and not isinstance(error, OSError | CancelledError):
                raise
            raise ReproError(
                f"Lost the Dask scheduler at {self._address}. Start it again, then repeat the "
                "command; add --resume where the command has it."
            ) from error


def _connect(address: str) -> Any:
    parts = _ADDRESS.fullmatch(address)
    if not parts or not 0 < int(parts["port"]) < 2**16:
        raise BadInput(
            f"--scheduler needs a host and a port, as in tcp://127.0.0.1:8786, not '{address}'."
        )
    try:
        from distributed import Client
    except ImportError as error:
        raise BadInput(
            '--scheduler needs Dask. Install it with: pip install "dask[distributed]"'
        ) from error
    # Dask logs a traceback for each failure that is reported here in a sentence.
    for name in ("distributed", "distributed.client"):
        logging.getLogger(name).setLevel(logging.CRITICAL + 1)
    try:
        return Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, TypeError, ValueError) as error:
        raise BadInput(
            f"No Dask scheduler answers at {address}. Check the address that `dask scheduler` "
            "printed, or leave out --scheduler to run on this machine."
        ) from error


def _perform(function: bytes, item: bytes, version: str, folder: str) -> Reply:
    if version != __version__:
        raise RuntimeError(f"a worker has version {__version__}.")
    with suppress(OSError):  # the user's relative paths hold wherever the file system is shared
        os.chdir(folder)
    return perform(Task(function, item))
