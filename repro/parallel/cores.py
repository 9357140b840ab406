"""How many cores this process may use, which on a shared machine is fewer than it can see."""

import os
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

CGROUPS = Path("/sys/fs/cgroup")
OWN_CGROUPS = Path("/proc/self/cgroup")


def granted_cores() -> int:
    """Return the least of what the CPU affinity, the control groups and SLURM allow."""
    return max(1, min([_affinity(), *_cgroup_quotas(), *_slurm_grant()]))


def _affinity() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _slurm_grant() -> list[int]:
    grant = os.environ.get("SLURM_CPUS_PER_TASK") or os.environ.get("SLURM_CPUS_ON_NODE", "")
    return [int(grant)] if grant.isdecimal() else []


def _cgroup_quotas() -> Iterator[int]:
    """Yield the whole cores that each group above this process allows, in cgroup v2 or v1."""
    for line in _read(OWN_CGROUPS).splitlines():
        _, controllers, name = line.split(":", 2)
        if controllers and "cpu" not in controllers.split(","):
            continue
        group = PurePosixPath(name.lstrip("/"))
        for each in (group, *group.parents):
            folder = CGROUPS / controllers / each
            files = ("cpu.cfs_quota_us", "cpu.cfs_period_us") if controllers else ("cpu.max",)
            match " ".join(_read(folder / file) for file in files).split():
                case [quota, period] if quota.isdecimal():  # no limit reads "max" or "-1"
                    yield int(quota) // int(period)


def _read(path: Path) -> str:
    try:
        return path.read_text()
    except OSError:
        return ""
