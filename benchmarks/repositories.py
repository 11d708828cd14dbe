"""Times what a maintainer types in a whole repository. Each run has a fresh copy of it."""
import contextlib
import shutil
import subprocess
import tempfile
import time
import urllib.request
from pathlib import Path
from statistics import median

import inputs
from measures import PROGRAM, ROOT, ROUNDS

GOALS = {"The Maven goal `jar`": ["dev.plaindoc:plaindoc-maven-plugin:0.1.0-SNAPSHOT:jar"],
         "maven-javadoc-plugin's `jar`": ["javadoc:jar", "-Dmaven.javadoc.failOnError=false"]}


def figures():
    for name, (_, tags) in inputs.REPOSITORIES.items():
        for title, measure in (("A bare run", run(PROGRAM)),
                               ("`check`", run(PROGRAM, "check", statuses=(0, 1))),
                               ("`diff` of two tags", run(PROGRAM, "diff", *tags[-2:], statuses=(0, 1))),
                               ("`versions` of three tags", run(PROGRAM, "versions", *tags)),
                               ("`serve`, to its first page", first_page)):
            yield f"{title}, {name}", seconds(measure, name)
    subprocess.run(["mvn", "-B", "-q", "-Dquick", "-pl", "maven-plugin", "-am", "install"],
                   cwd=ROOT, check=True, capture_output=True)
    for title, goal in GOALS.items():
        yield f"{title}, commons-lang", seconds(run("mvn", "-B", *goal), "commons-lang")


def seconds(measure, name):
    samples = []
    for _ in range(ROUNDS):
        with tempfile.TemporaryDirectory() as scratch:
            copy = shutil.copytree(inputs.get(name), Path(scratch, name), symlinks=True)
            start = time.perf_counter()
            with measure(copy):
                samples.append(time.perf_counter() - start)
    return f"{median(samples):.2f} s"


def run(*command, statuses=(0,)):
    @contextlib.contextmanager
    def measure(folder):
        if subprocess.run(command, cwd=folder, capture_output=True).returncode not in statuses:
            raise SystemExit(f"{command} failed")
        yield

    return measure


@contextlib.contextmanager
def first_page(folder):
    with subprocess.Popen([PROGRAM, "serve"], cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          text=True) as server:
        try:
            address = next(line for line in server.stdout if "Serving" in line).split()[-1]
            urllib.request.urlopen(address).read()
            yield
        finally:
            server.kill()
