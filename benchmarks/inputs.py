"""The code bases that the benchmarks read. Each is fetched once, into target/inputs."""
import shutil
import subprocess
import tarfile
import tempfile
import zipfile
from pathlib import Path

FOLDER = Path(__file__).resolve().parent / "target" / "inputs"

# The name of each input: how to get it, which package holds it, and where in that package.
PACKAGES = {
    "mxgraph": ("npm", "mxgraph@4.2.2", "package/javascript/src/js"),
    "rxjs": ("npm", "rxjs@7.8.1", "package/src"),
    "rxjs-package": ("npm", "rxjs@7.8.1", "package"),
    "glfw": ("deb", "libglfw3-dev", "usr/include/GLFW"),
    "jdk": ("deb", "openjdk-17-source", "sources"),
    "eigen": ("deb", "libeigen3-dev", "usr/include/eigen3/Eigen"),
    "sdl": ("deb", "libsdl2-dev", "usr/include/SDL2"),
    "go": ("deb", "golang-1.19-src", "usr/share/go-1.19/src/net"),
    "python": ("deb", "libpython3.11-stdlib", "usr/lib/python3.11"),
    "perl-critic": ("deb", "libperl-critic-perl", "usr/share/perl5"),
    "regex-syntax": ("deb", "librust-regex-syntax-dev", "usr/share/cargo/registry"),
    "coroutines": ("maven", "org.jetbrains.kotlinx:kotlinx-coroutines-core-jvm:1.11.0:jar:sources", "sources"),
    "twig": ("deb", "php-twig", "usr/share/php/Twig"),
    "rack": ("deb", "ruby-rack", "usr/share/rubygems-integration"),
    "capacitor": ("npm", "@capacitor/ios@8.6.0", "package"),
    "uvm": ("git", "https://github.com/accellera-official/uvm-core 78c06547a2a0a29b3dc9dcafae62b75b2ff61544", "src"),
    "starling": ("git", "https://github.com/Gamua/Starling-Framework 3806fed8355c5d248bf74196780701d6bf2c7c08",
                 "starling/src"),
}

# Whole repositories, each with three releases, the oldest first. The last is checked out.
REPOSITORIES = {
    "httpx": ("https://github.com/encode/httpx", ["0.26.0", "0.27.2", "0.28.1"]),
    "commons-lang": ("https://github.com/apache/commons-lang",
                     [f"rel/commons-lang-3.{minor}.0" for minor in (18, 19, 20)]),
}


def get(name):
    """Returns the folder of an input."""
    folder = FOLDER / name
    if not folder.exists():
        FOLDER.mkdir(parents=True, exist_ok=True)
        if name == "java.base":
            shutil.copytree(get("jdk") / name, folder)
        elif name == "mxgraph-tenfold":
            for copy in range(10):
                shutil.copytree(get("mxgraph"), folder / f"copy{copy}")
        elif name in REPOSITORIES:
            clone(*REPOSITORIES[name], folder)
        else:
            download(*PACKAGES[name], folder)
    return folder


def typedoc():
    """Returns TypeDoc's program."""
    folder = FOLDER.parent / "typedoc"
    if not folder.exists():
        subprocess.run(["npm", "install", "--prefix", folder, "typedoc@0.26.11", "typescript@5.6.3"],
                       check=True, capture_output=True)
    return folder / "node_modules/.bin/typedoc"


def download(kind, package, inner, folder):
    with tempfile.TemporaryDirectory(dir=FOLDER) as scratch:
        if kind == "git":
            check_out(scratch, *package.split())
        else:
            unpack(kind, package, scratch)
        for sources in [path for path in Path(scratch).rglob("src.zip") if not path.is_symlink()]:
            zipfile.ZipFile(sources).extractall(Path(scratch, "sources"))
        Path(scratch, inner).rename(folder)


def clone(repository, tags, folder):
    with tempfile.TemporaryDirectory(dir=FOLDER) as scratch:
        work = Path(scratch, "work")
        work.mkdir()
        check_out(work, repository, *(f"refs/tags/{tag}:refs/tags/{tag}" for tag in reversed(tags)))
        work.rename(folder)


def check_out(scratch, repository, *revisions):
    """Fetches the revisions without their history, and checks out the first."""
    for arguments in (["init"], ["fetch", "--depth", "1", repository, *revisions], ["checkout", "FETCH_HEAD"]):
        subprocess.run(["git", *arguments], cwd=scratch, check=True, capture_output=True)


def unpack(kind, package, scratch):
    command = {"npm": ["npm", "pack", package], "deb": ["apt-get", "download", package],
               "maven": ["mvn", "-B", "dependency:copy", f"-Dartifact={package}", "-DoutputDirectory=."]}[kind]
    subprocess.run(command, cwd=scratch, check=True, capture_output=True)
    (archive,) = Path(scratch).iterdir()
    if kind == "npm":
        with tarfile.open(archive) as tar:
            tar.extractall(scratch)
    elif kind == "maven":
        zipfile.ZipFile(archive).extractall(Path(scratch, "sources"))
    else:
        subprocess.run(["dpkg-deb", "-x", archive, scratch], check=True)


def megabytes(name):
    return sum(path.stat().st_size for path in get(name).rglob("*") if path.is_file()) / 1e6
