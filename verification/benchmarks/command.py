"""Times the sortes command beside NumPy and SciPy: whole processes, in turn, start-up included."""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SORTES = str(Path(__file__).resolve().parents[2] / "sortes")
NORMAL = [SORTES, "sample", "normal(mean=0, sd=1)", "--seed", "1"]
NUMPY = "import numpy as np; draw = np.random.default_rng(1).standard_normal; "
SCIPY = (
    "import numpy as np; from scipy import stats; "
    "stats.goodness_of_fit(stats.gamma, np.loadtxt('gamma.txt'), known_params={'loc': 0},"
    " statistic='ad', n_mc_samples=9999, random_state=1)"
)
BOOTSTRAP = [SORTES, "test", "gamma.txt", "--against", "gamma", "--test", "ad", "--resamples", "9999", "--seed", "1"]

# The work, our command, the peer's name, its program, and how many times to run each.
ROWS = [
    ("10 normal values", NORMAL + ["-n", "10"], "NumPy", NUMPY + "print(draw(10))", 9),
    ("1e8 normal values to an f64 file", NORMAL + ["-n", "100000000", "--format", "f64", "-o", "out"],
     "NumPy `tofile`", NUMPY + "draw(10**8).tofile('out')", 5),
    ("1e7 normal values to a text file", NORMAL + ["-n", "10000000", "-o", "out"],
     "`numpy.savetxt`", NUMPY + "np.savetxt('out', draw(10**7))", 3),
    ("bootstrap AD: gamma, n = 1,000, 9,999 resamples", BOOTSTRAP, "SciPy `goodness_of_fit`", SCIPY, 3),
    ("the same on one thread", BOOTSTRAP + ["--threads", "1"], "SciPy `goodness_of_fit`", SCIPY, 3),
]


def seconds(command, folder):
    Path(folder, "out").unlink(missing_ok=True)
    start = time.perf_counter()
    subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start


def summary(times):
    return f"{statistics.median(times):.2f} ({min(times):.2f} to {max(times):.2f})"


def main():
    print("| work | peer | its seconds | our seconds | ratio |\n| --- | --- | --: | --: | --: |")
    with tempfile.TemporaryDirectory() as folder:
        # This also builds the jar, outside the timing.
        seconds([SORTES, "sample", "gamma(shape=3, rate=0.2)", "-n", "1000", "--seed", "1", "-o", "gamma.txt"], folder)
        for work, command, peer, program, runs in ROWS:
            pairs = [(seconds([sys.executable, "-c", program], folder), seconds(command, folder)) for _ in range(runs)]
            theirs, ours = zip(*pairs)
            ratio = statistics.median(theirs) / statistics.median(ours)
            print(f"| {work} | {peer} | {summary(theirs)} | {summary(ours)} | {ratio:.1f} |", flush=True)


if __name__ == "__main__":
    main()
