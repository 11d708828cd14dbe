#!/usr/bin/env python3
"""Packs the native executable for this machine: as an archive, an npm package and a wheel.

usage: cli/src/native/pack.py      after `mvn -Pnative -Dquick package`; writes to cli/target/packages
"""

import base64
import hashlib
import io
import json
import platform
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

TARGET = Path(__file__).resolve().parents[2] / "target"
SUMMARY = "Turns the comments in a repository into a linked, searchable reference."
PROGRAM = "plaindoc.exe" if sys.platform == "win32" else "plaindoc"
ARM = platform.machine().lower() in ("arm64", "aarch64")
PLATFORM = f"{sys.platform}-{'arm64' if ARM else 'x64'}"

Files = dict[str, bytes]


def shared_files(prefix: str) -> Files:
    """Returns the licences, and the jars that plugins with code need."""
    dist = TARGET / "dist/plaindoc"
    paths = [*dist.glob("lib/*.jar"), *dist.glob("plugins/*"), *dist.glob("completion/*")]
    paths += [dist / "LICENSE", dist / "THIRD-PARTY-NOTICES.txt"]
    return {prefix + path.relative_to(dist).as_posix(): path.read_bytes() for path in sorted(paths)}


def program_files(prefix: str) -> Files:
    """Returns the executable, with any libraries that native-image has put beside it."""
    paths = [path for path in (TARGET / "native").iterdir() if path.name == PROGRAM or path.suffix in (".so", ".dll", ".dylib")]
    return {prefix + path.name: path.read_bytes() for path in sorted(paths)}


def mode(name: str) -> int:
    return 0o755 if name.endswith("/" + PROGRAM) else 0o644


def write_tar(path: Path, files: Files) -> None:
    with tarfile.open(path, "w:gz", compresslevel=6) as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(name)
            entry.size, entry.mode, entry.mtime = len(content), mode(name), 499162500
            archive.addfile(entry, io.BytesIO(content))


def write_zip(path: Path, files: Files) -> None:
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = 3, (0o100000 | mode(name)) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)


def archive(folder: Path, version: str) -> None:
    files = program_files("plaindoc/bin/") | shared_files("plaindoc/")
    if sys.platform == "win32":
        write_zip(folder / f"plaindoc-{version}-{PLATFORM}.zip", files)
    else:
        write_tar(folder / f"plaindoc-{version}-{PLATFORM}.tar.gz", files)


def npm(folder: Path, version: str) -> None:
    system, processor = PLATFORM.split("-")
    manifest = {
        "name": f"plaindoc-{PLATFORM}",
        "version": version,
        "description": SUMMARY,
        "license": "Apache-2.0",
        "os": [system],
        "cpu": [processor],
        "bin": {"plaindoc": f"bin/{PROGRAM}"},
    }
    files = {"package/package.json": json.dumps(manifest, indent=2).encode()}
    write_tar(folder / f"plaindoc-{PLATFORM}-{version}.tgz", files | program_files("package/bin/") | shared_files("package/"))


def wheel_tag() -> str:
    if sys.platform == "win32":
        return "win_arm64" if ARM else "win_amd64"
    if sys.platform == "darwin":
        return f"macosx_{platform.mac_ver()[0].split('.')[0]}_0_{platform.machine()}"
    return f"manylinux_{platform.libc_ver()[1].replace('.', '_')}_{platform.machine()}"


def wheel(folder: Path, version: str) -> None:
    version = version.replace("-SNAPSHOT", ".dev0")
    stem, tag = f"plaindoc-{version}", f"py3-none-{wheel_tag()}"
    files = program_files(f"{stem}.data/scripts/") | shared_files(f"{stem}.data/data/share/plaindoc/")
    files[f"{stem}.dist-info/METADATA"] = (
        f"Metadata-Version: 2.1\nName: plaindoc\nVersion: {version}\nSummary: {SUMMARY}\nLicense: Apache-2.0\n"
    ).encode()
    files[f"{stem}.dist-info/WHEEL"] = f"Wheel-Version: 1.0\nGenerator: plaindoc\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()
    record = "".join(
        f"{name},sha256={base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip('=')},{len(content)}\n"
        for name, content in files.items()
    )
    files[f"{stem}.dist-info/RECORD"] = f"{record}{stem}.dist-info/RECORD,,\n".encode()
    write_zip(folder / f"{stem}-{tag}.whl", files)


def main() -> None:
    program = TARGET / "native" / PROGRAM
    if not program.exists():
        sys.exit(f"{program} is missing; run mvn -Pnative -Dquick package")
    version = subprocess.run([program, "--version"], check=True, capture_output=True, text=True).stdout.split()[-1]
    folder = TARGET / "packages"
    folder.mkdir(exist_ok=True)
    for pack in (archive, npm, wheel):
        pack(folder, version)
    print(*sorted(folder.iterdir()), sep="\n")


if __name__ == "__main__":
    main()
