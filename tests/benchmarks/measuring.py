"""Clocks and memory gauges. Memory is read from /proc, so the benchmarks need Linux."""

import statistics
import subprocess
import time
from pathlib import Path


def seconds(action, repeats=1):
    """The median."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        action()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def p95(times):
    return statistics.quantiles(times, n=20)[-1]


def megabytes(pid="self", niceness=range(-20, 20)):
    """Resident, of the process and all its descendants, or of those with such a niceness."""
    try:
        own = int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * 4096 / 2**20
        own *= int(Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[16]) in niceness
        children = [
            child for path in Path(f"/proc/{pid}/task").glob("*/children") for child in path.read_text().split()
        ]
    except OSError:
        return 0
    return own + sum(megabytes(child, niceness) for child in children)


def whole_process(command):
    """Seconds and peak megabytes."""
    start, peak = time.perf_counter(), 0
    with subprocess.Popen([str(part) for part in command], stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, megabytes(process.pid))
            time.sleep(0.01)
    assert process.returncode == 0, command
    return time.perf_counter() - start, peak
