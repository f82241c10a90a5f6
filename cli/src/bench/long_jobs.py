#!/usr/bin/env python3
"""Times the whole command, from start to exit, beside NumPy doing the same jobs.

Usage: long_jobs.py [tiny] [numpy] [backends] [stream]. It needs NumPy, and 3 GB in the temporary folder.
"""

import pathlib
import subprocess
import sys
import tempfile
import time

import numpy as np

ROOT = pathlib.Path(__file__).resolve().parents[3]
LANEWISE = str(ROOT / "lanewise")
RANDOM = np.random.default_rng(1)

NUMPY_EIGVALS = "np.save('theirs.npy', np.linalg.eigvalsh(np.load('in.npy')))"
NUMPY_EIGH = """
w, v = np.linalg.eigh(np.load('in.npy'))
np.savez('theirs.npz', eigenvalues=w, eigenvectors=v)
"""

# NumPy has no solver for bidiagonals, so it gets them as dense matrices, a slice at a time.
NUMPY_SVDVALS = """
rows, i, values = np.load('in.npy'), np.arange(32), []
for part in np.array_split(rows, 200):
    a = np.zeros((len(part), 32, 32))
    a[:, i, i], a[:, i[:-1], i[1:]] = part[:, :32], part[:, 32:]
    values.append(np.linalg.svd(a, compute_uv=False))
np.save('theirs.npy', np.concatenate(values))
"""


def seconds(folder, *command, runs=3):
    """Returns the median time of a command."""
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL)
        times.append(time.perf_counter() - start)
    return np.median(times)


def symmetric(count):
    a = RANDOM.standard_normal((count, 3, 3))
    return a + a.transpose(0, 2, 1)


def tiny(folder):
    example = ROOT / "examples" / "gauss-legendre.txt"
    print(f"the example: {seconds(folder, LANEWISE, 'eigvals', '--bands', example, runs=9):.2f} s")


def spectrum(file):
    return np.load(file)["eigenvalues"] if file.suffix == ".npz" else np.load(file)


def compare(folder, name, data, arguments, script, suffix=".npy"):
    np.save(folder / "in.npy", data)
    ours = seconds(folder, LANEWISE, *arguments, "in.npy", "-o", "ours" + suffix)
    theirs = seconds(folder, sys.executable, "-c", "import numpy as np\n" + script)
    np.testing.assert_allclose(
        spectrum(folder / f"ours{suffix}"), spectrum(folder / f"theirs{suffix}"), rtol=0, atol=1e-13
    )
    print(f"{name}: {ours:.2f} s, NumPy {np.__version__} {theirs:.2f} s, {theirs / ours:.1f}x")


def numpy(folder):
    compare(folder, "1,000,000 symmetric 3x3", symmetric(1_000_000), ["eigvals"], NUMPY_EIGVALS)
    compare(folder, "the same, with vectors", symmetric(1_000_000), ["eigh"], NUMPY_EIGH, ".npz")
    bands = RANDOM.standard_normal((200_000, 63))
    compare(folder, "200,000 bidiagonals, n = 32", bands, ["svdvals", "--bands"], NUMPY_SVDVALS)


def backends(folder):
    """The default should be close to the better of the two that can be forced."""
    for count in (20_000, 100_000, 300_000, 1_000_000):
        np.save(folder / "in.npy", RANDOM.standard_normal((count, 63)))
        command = [LANEWISE, "svdvals", "--bands", "in.npy", "-o", "ours.npy"]
        default = seconds(folder, *command)
        scalar, vector = (
            seconds(folder, *command, "--backend", name) for name in ("scalar", "vector")
        )
        print(f"{count:,} of n = 32: {default:.2f} s; scalar {scalar:.2f} s, vector {vector:.2f} s")


def stream(folder):
    block = symmetric(100_000)
    for blocks in (75, 150, 300):
        shape = (blocks * len(block), 3, 3)
        with open(folder / "in.npy", "wb") as file:
            header = {"descr": "<f8", "fortran_order": False, "shape": shape}
            np.lib.format.write_array_header_1_0(file, header)
            for _ in range(blocks):
                block.tofile(file)
        command = ["env", "JAVA_OPTS=-Xmx256m", LANEWISE, "eigvals", "in.npy", "-o", "ours.npy"]
        elapsed = seconds(folder, *command, runs=1)
        last = np.load(folder / "ours.npy", mmap_mode="r")[-len(block) :]
        np.testing.assert_allclose(last, np.linalg.eigvalsh(block), rtol=0, atol=1e-13)
        print(f"{blocks * block.nbytes / 1e9:.2f} GB in a 256 MB heap: {elapsed:.1f} s")


if __name__ == "__main__":
    jobs = {job.__name__: job for job in (tiny, numpy, backends, stream)}
    subprocess.run([LANEWISE, "info"], check=True)  # Builds the command if it must.
    for job in sys.argv[1:] or jobs:
        with tempfile.TemporaryDirectory() as scratch:
            jobs[job](pathlib.Path(scratch))
