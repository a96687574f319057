"""Times the command beside its last release, NumPy and SciPy, in turn.

The arguments are a pattern to choose rows, the last release's launcher, and the words that start a JVM with the benchmarks
on its class path.
"""

import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SORTES = str(Path(__file__).resolve().parents[2] / "sortes")
NORMAL = [SORTES, "sample", "normal(mean=0, sd=1)", "--seed", "1"]
NUMPY = "import numpy as np; draw = np.random.default_rng(1).standard_normal; "
SCIPY = """
import time, numpy as np
from scipy import stats
data = np.loadtxt('gamma.txt')
def call(resamples):
    start = time.perf_counter()
    stats.goodness_of_fit(stats.gamma, data, known_params={'loc': 0}, statistic='ad', n_mc_samples=resamples)
    return time.perf_counter() - start
"""
BOOTSTRAP = [SORTES, "test", "gamma.txt", "--against", "gamma", "--test", "ad", "--resamples", "9999", "--seed", "1"]
CALL = sys.argv[3:] + ["org.sortes.benchmarks.Bootstrap", "gamma.txt"]


def whole(command, folder):
    """The seconds of the whole process, start-up included."""
    Path(folder, "out").unlink(missing_ok=True)
    start = time.perf_counter()
    subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start


def reported(command, folder):
    """The seconds of one call after a warm-up, as the process prints them."""
    return float(subprocess.run(command, cwd=folder, check=True, capture_output=True).stdout)


def python(program):
    return [sys.executable, "-c", program]


# The work, how it is timed, our command, the peer's name, its command, and how many times to run each.
ROWS = [
    ("10 normal values", whole, NORMAL + ["-n", "10"], "Sortes 0.1.0", [sys.argv[2]] + NORMAL[1:] + ["-n", "10"], 9),
    ("10 normal values", whole, NORMAL + ["-n", "10"], "NumPy", python(NUMPY + "print(draw(10))"), 9),
    ("1e8 normal values to an f64 file", whole, NORMAL + ["-n", "100000000", "--format", "f64", "-o", "out"],
     "NumPy `tofile`", python(NUMPY + "draw(10**8).tofile('out')"), 3),
    ("2e6 normal values to a text file", whole, NORMAL + ["-n", "2000000", "-o", "out"],
     "`numpy.savetxt`", python(NUMPY + "np.savetxt('out', draw(2 * 10**6))"), 3),
    ("bootstrap: the command", whole, BOOTSTRAP, "SciPy", python(SCIPY + "call(9999)"), 2),
    ("bootstrap: a warm call, one thread", reported, CALL + ["1"], "SciPy", python(SCIPY + "call(999); print(call(9999))"), 2),
]


def summary(times):
    return f"{statistics.median(times):.2f} ({min(times):.2f} to {max(times):.2f})"


def main():
    print("| work | peer | its seconds | our seconds | ratio |\n| --- | --- | --: | --: | --: |")
    with tempfile.TemporaryDirectory() as folder:
        # This also builds the jar and its class archive, outside the timing.
        whole([SORTES, "sample", "gamma(shape=3, rate=0.2)", "-n", "1000", "--seed", "1", "-o", "gamma.txt"], folder)
        for work, seconds, command, peer, other, runs in ROWS:
            if not re.search(sys.argv[1], work):
                continue
            pairs = [(seconds(other, folder), seconds(command, folder)) for _ in range(runs)]
            theirs, ours = zip(*pairs)
            ratio = statistics.median(theirs) / statistics.median(ours)
            print(f"| {work} | {peer} | {summary(theirs)} | {summary(ours)} | {ratio:.2f} |", flush=True)


if __name__ == "__main__":
    main()
