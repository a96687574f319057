"""Prints rng-lcg's engines.csv, from NumPy and from R (Rscript must be on the path).

Each row is: engine, seed, path of streams, steps skipped, the next three doubles.
"""
import subprocess

from numpy.random import PCG64, Generator, Philox, SeedSequence


def row(engine, seed, path, skipped, values):
    signed = seed - 2**64 if seed >= 2**63 else seed
    numbers = " ".join(repr(float(v)) for v in values)
    print(f"{engine},{signed},{' '.join(map(str, path))},{skipped},{numbers}")


def philox_key(key, path):
    """A stream's key is the first half of the block of the counter (0, 0, index, 1)."""
    for index in path:
        counter = (index << 128 | 1 << 192) - 1  # NumPy adds 1 before the first block
        low, high = map(int, Philox(key=key, counter=counter).random_raw(2))
        key = high << 64 | low
    return key


def lecuyer(start, path):
    jumps = "".join(
        f"for (i in 0:{index}) .Random.seed <- parallel::{jump}(.Random.seed); "
        for index, jump in zip(path, ["nextRNGStream", "nextRNGSubStream"]))
    script = f"""RNGkind("L'Ecuyer-CMRG"); {start}; {jumps}cat(sprintf("%.17g", runif(100003)))"""
    return subprocess.check_output(["Rscript", "-e", script], text=True).split()


print("# Written by verification/reference/engines.py.")
for seed, path in [(0, ()), (42, ()), (2**64 - 1, ()), (42, (0,)), (2**40, (3, 0, 2**32 - 2))]:
    for skipped in 0, 1001, 2**63 - 1:
        pcg = PCG64(SeedSequence(seed, spawn_key=path)).advance(skipped)
        row("pcg64", seed, path, skipped, Generator(pcg).random(3))
        philox = Philox(key=philox_key(seed, path)).advance(skipped // 4)
        row("philox", seed, path, skipped, Generator(philox).random(skipped % 4 + 3)[-3:])

for seed, path in [(42, ()), (0, ()), (-7, ()), (42, (0,)), (42, (1000,)), (1, (2, 77))]:
    values = lecuyer(f"set.seed({seed})", path)
    for skipped in 0, 100000:
        row("mrg32k3a", seed, path, skipped, values[skipped:skipped + 3])
for path in (), (0,):
    values = lecuyer("set.seed(1); .Random.seed[2:7] <- 12345L", path)
    row("mrg32k3a(seeding=plain)", 12345, path, 0, values[:3])
