"""The parts of the table. Each yields pairs of a measure and its result."""
import json
import os
import shutil
import subprocess
import tempfile
import time
from pathlib import Path
from statistics import median

import inputs

ROOT = Path(__file__).resolve().parent.parent
ROUNDS = 3
PROGRAM = os.environ.get("PLAINDOC_EXECUTABLE", ROOT / "plaindoc")
# The compiler and collector of the launcher, for runs that are warm.
LAUNCHER_FLAGS = "-XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=2000 -XX:+UseParallelGC -Xmn128m"


def prepare():
    subprocess.run([ROOT / "plaindoc", "-h"], check=True, stdout=subprocess.DEVNULL)


def cost(command, statuses=(0,), **environment):
    """Returns the seconds and the peak megabytes of one process."""
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL,
                             env={**os.environ, **environment})
    _, status, usage = os.wait4(child.pid, 0)
    if os.waitstatus_to_exitcode(status) not in statuses:
        raise SystemExit(f"{command[0]} failed")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def cold(make_command, source, **environment):
    with tempfile.TemporaryDirectory() as scratch:
        for folder in ("site", "project"):
            Path(scratch, folder).mkdir()
        return cost(make_command(source, Path(scratch)), **environment)


def medians(samples):
    return [median(column) for column in zip(*samples)]


def plaindoc(source, work):
    return [PROGRAM, "-i", source, "-o", "HTML", work / "site", "-p", work / "project"]


def plaindoc_api(source, work):
    return [*plaindoc(source, work), "--api"]


def embedded(source, work):
    """The same build with none of the launcher's flags, as in a program that embeds the library."""
    return ["java", "-cp", ROOT / "cli/target/dist/plaindoc/lib/*", "dev.plaindoc.cli.Main", *plaindoc(source, work)[1:]]


def natural_docs(source, work):
    return ["naturaldocs", *plaindoc(source, work)[1:]]


def doxygen(source, work):
    settings = {"INPUT": f'"{source}"', "OUTPUT_DIRECTORY": f'"{work}/site"', "RECURSIVE": "YES",
                "EXTRACT_ALL": "YES", "JAVADOC_AUTOBRIEF": "YES", "GENERATE_LATEX": "NO", "HAVE_DOT": "NO",
                "CLASS_GRAPH": "TEXT", "NUM_PROC_THREADS": "0", "WARNINGS": "NO"}
    (work / "Doxyfile").write_text("".join(f"{key} = {value}\n" for key, value in settings.items()))
    return ["doxygen", work / "Doxyfile"]


def javadoc(source, work):
    command = ["javadoc", "-Xdoclint:none", "-d", work / "site"]
    for tag in ("apiNote", "implNote", "implSpec", "jls", "jvms", "revised"):
        command += ["-tag", f"{tag}:a:{tag}"]
    return [*command, "--module-source-path", f"{source.name}={source}", "--module", source.name]


def typedoc(source, work):
    entries = [str(source / folder / "index.ts") for folder in ("", "operators", "ajax", "fetch", "testing", "webSocket")]
    options = {"target": "esnext", "module": "esnext", "moduleResolution": "bundler", "types": [], "strict": True}
    (work / "tsconfig.json").write_text(json.dumps({"files": entries, "compilerOptions": options}))
    return [inputs.typedoc(), "--tsconfig", work / "tsconfig.json", "--skipErrorChecking", "--excludeInternal",
            "--readme", "none", "--disableSources", "--out", work / "site", *entries]


def rustdoc(source, work):
    return ["rustdoc", source / "lib.rs", "--crate-name", "regex_syntax", "--edition", "2018", "--cap-lints", "allow",
            "-o", work / "site"]


def peers():
    (crate,) = inputs.get("regex-syntax").iterdir()
    base = inputs.get("java.base")
    for title, ours, theirs, source in (
            ("mxGraph beside Natural Docs", plaindoc, natural_docs, inputs.get("mxgraph")),
            ("java.base beside Doxygen", plaindoc, doxygen, base),
            ("java.base with `--api` beside javadoc", plaindoc_api, javadoc, base),
            ("SDL beside Doxygen", plaindoc, doxygen, inputs.get("sdl")),
            ("GLFW beside Doxygen", plaindoc, doxygen, inputs.get("glfw")),
            ("RxJS with `--api` beside TypeDoc", plaindoc_api, typedoc, inputs.get("rxjs-package") / "src"),
            ("regex-syntax with `--api` beside rustdoc", plaindoc_api, rustdoc, crate / "src"),
            ("java.base beside itself with Java's default flags", plaindoc, embedded, base)):
        our_time, our_memory, their_time, their_memory = medians(
            cold(ours, source) + cold(theirs, source) for _ in range(ROUNDS))
        yield (title, f"{our_time:.2f} s and {our_memory:.0f} MB beside {their_time:.2f} s and {their_memory:.0f} MB: "
                      f"{their_time / our_time:.2f} times the speed")


def commands():
    def built_as(output):
        return lambda source, work: [PROGRAM, "--api", "-i", source, "-o", output, work / "site"]

    for name in ("glfw", "java.base"):
        source = inputs.get(name)
        for title, command, statuses in (
                ("`check`", lambda source, _: [PROGRAM, "check", "--api", "-i", source], (0, 1)),
                ("`diff` with itself", lambda source, _: [PROGRAM, "diff", source, source], (0,)),
                *((output, built_as(output), (0,)) for output in ("Markdown", "JSON", "PDF"))):
            seconds, memory = medians(cold(command, source, statuses=statuses) for _ in range(ROUNDS))
            yield f"{title}, {name}", f"{seconds:.2f} s and {memory:.0f} MB"


def rebuild():
    with tempfile.TemporaryDirectory() as scratch:
        work = Path(scratch)
        source = shutil.copytree(inputs.get("java.base"), work / "source")
        edited = source / "java/util/ArrayList.java"
        original = edited.read_text()

        def edit(number):
            edited.write_text(original.replace("Trims the capacity of", f"Trims, in edit {number}, the capacity of"))

        def add_or_remove(number):
            added = source / "java/util/Till.java"
            if number % 2:
                added.unlink()
            else:
                added.write_text("package java.util;\n/** Takes money. */\npublic class Till {}\n")

        full = median(cold(plaindoc, source)[0] for _ in range(ROUNDS))
        command = plaindoc(source, work)
        cost(command)
        unchanged = median(cost(command)[0] for _ in range(5))
        yield "java.base, nothing changed", f"{unchanged:.2f} s, {unchanged / full:.0%} of a full build's {full:.2f} s"
        one = median(edit(number) or cost(command)[0] for number in range(5))
        yield "java.base, one comment edited", f"{one:.2f} s, {one / full:.0%}"
        watched = median(under_watch(command, edit))
        yield "The same under `--watch`, from saving to built", f"{watched:.3f} s, {watched / full:.1%}"
        watched = median(under_watch(command, add_or_remove))
        yield "A file added or removed under `--watch`", f"{watched:.2f} s, {watched / full:.0%}"


def under_watch(command, edit):
    with subprocess.Popen([*command, "--watch"], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as child:
        try:
            next(line for line in child.stdout if line.startswith("Watching"))
            for number in range(10, 30):
                time.sleep(0.5)
                start = time.perf_counter()
                edit(number)
                next(line for line in child.stdout if line.startswith("Built"))
                yield time.perf_counter() - start
        finally:
            child.kill()


def scale():
    for small, large in (("java.base", "jdk"), ("mxgraph", "mxgraph-tenfold")):
        costs = {name: medians(cold(plaindoc, inputs.get(name), PLAINDOC_OPTS="-Xmx2g") for _ in range(ROUNDS))
                 for name in (small, large)}
        growth = inputs.megabytes(large) / inputs.megabytes(small)
        seconds, memory = (costs[large][i] / costs[small][i] / growth for i in (0, 1))
        yield (f"{large} ({inputs.megabytes(large):.0f} MB) beside {small}, in a 2 GB heap",
               f"{costs[large][0]:.1f} s and {costs[large][1]:.0f} MB: "
               f"per byte, {seconds:.2f} times the time and {memory:.2f} times the memory")


def run_jmh(pattern, *options, launcher=False, warm_up=4, rounds=5):
    result = ROOT / "benchmarks/target/jmh.json"
    subprocess.run(["java", f"-Dinputs={inputs.FOLDER}", "-cp", "benchmarks/target/classes:benchmarks/target/lib/*",
                    "org.openjdk.jmh.Main", pattern, "-f", "1", "-wi", str(warm_up), "-i", str(rounds), "-w", "2", "-r", "2",
                    "-jvmArgs", LAUNCHER_FLAGS if launcher else "-XX:+UseParallelGC",
                    "-foe", "true", "-rf", "json", "-rff", result, *options],
                   cwd=ROOT, check=True, stdout=subprocess.DEVNULL)
    return json.loads(result.read_text())


def build_jmh():
    for name in [*inputs.PACKAGES, "java.base"]:
        inputs.get(name)
    subprocess.run(["mvn", "-B", "-q", "-Dquick", "-pl", "benchmarks", "-am", "package"],
                   cwd=ROOT, check=True, capture_output=True)


def jmh():
    build_jmh()
    timed = ("-bm", "avgt", "-tu", "ms")
    for pattern, title, peer in (("Tokenizer", "Tokenizer beside an ANTLR lexer", "antlr"),
                                 ("SymbolTable", "Symbol table beside a `HashMap` of joined strings", "hashMap")):
        runs = {run["benchmark"].rpartition(".")[2]: run for run in run_jmh(pattern, *timed, "-prof", "gc", rounds=10)}
        ours, theirs = (runs[name]["primaryMetric"]["score"] for name in ("plaindoc", peer))
        our_bytes, their_bytes = (runs[name]["secondaryMetrics"]["gc.alloc.rate.norm"]["score"] / 1e6
                                  for name in ("plaindoc", peer))
        yield title, (f"{ours:.1f} ms beside {theirs:.1f} ms: {theirs / ours:.1f} times the speed; "
                      f"allocates {our_bytes:.1f} MB beside {their_bytes:.1f} MB")
    one, two = medians([run["primaryMetric"]["score"] for run in run_jmh("Threads", *timed, launcher=True, warm_up=1, rounds=2)]
                       for _ in range(ROUNDS))
    yield "Two threads beside one, warm", f"{two:.0f} ms beside {one:.0f} ms: {one / two:.2f} times the speed"
    for run in run_jmh("Buffer", *timed):
        yield f"Answers after a changed {run['params']['edit']} in an editor's buffer", f"{run['primaryMetric']['score']:.0f} ms"


def languages():
    build_jmh()
    rates = {}
    # The machine's speed drifts, so the languages take turns.
    for pattern in ["Parse.*declarations"] * 5 + ["Parse.*parse$"] * 2:
        for run in run_jmh(pattern, launcher=True, warm_up=1, rounds=1):
            rates.setdefault(run["params"]["input"], {}).setdefault(pattern, []).append(
                run["secondaryMetrics"]["megabytes"]["score"])
    java = None
    for key, samples in rates.items():
        name, language = key.split(":")
        declarations, whole = map(median, samples.values())
        java = java or (declarations, whole)
        yield (f"Parsing {language} ({name})", f"{declarations:.0f} MB/s, {declarations / java[0]:.2f} of Java's; "
               f"with comments, {whole:.0f} MB/s, {whole / java[1]:.2f}")
