"""How much of this machine the process may use. A container's limits count."""

import math
import os
from contextlib import suppress
from pathlib import Path

SCAN_BYTES = 2**30
BOT_BYTES = 2**30
CORES_PER_SCAN = 2
MOST_THREADS = 4  # of one scan, which takes them when the others leave them idle
_CGROUP = Path("/sys/fs/cgroup")


def cores() -> int:
    count = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with suppress(OSError, ValueError):  # "max" is no limit
        quota, period = map(int, (_CGROUP / "cpu.max").read_text().split())
        count = min(count, math.ceil(quota / period))
    return count


def _memory() -> int:
    size = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    with suppress(OSError, ValueError):
        size = min(size, int((_CGROUP / "memory.max").read_text()))
    return size


def scans_at_once() -> int:
    return max(min(math.ceil(cores() / CORES_PER_SCAN), (_memory() - BOT_BYTES) // SCAN_BYTES), 1)


def threads_per_scan() -> int:
    return min(cores(), MOST_THREADS)
