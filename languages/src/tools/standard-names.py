"""Writes the lists of standard names, from what is installed.

usage: python standard-names.py python INTERPRETER... | python_types | go | javascript BROWSER | csharp DOTNET

`python` takes every version whose names should count. `javascript` needs Chromium, and `csharp` the
.NET SDK.
"""
import builtins
import collections.abc
import enum
import importlib
import re
import subprocess
import sys
import tempfile
import textwrap
import typing
from pathlib import Path

RESOURCES = Path(__file__).parent.parent / "main/resources/dev/plaindoc/languages"


def output(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def public(names):
    return {name for name in names if not name.startswith("_")}


# What these hold depends on the platform or is made on demand, or importing them does something.
UNLISTED = set("""antigravity asyncio concurrent crypt ctypes curses dbm distutils encodings ensurepip errno faulthandler
    fcntl idlelib lib2to3 locale mmap msilib msvcrt multiprocessing nis nt os ossaudiodev posix pydoc_data readline resource
    select selectors signal socket socketserver ssl stat subprocess sys syslog termios this threading time tkinter tty
    turtle turtledemo winreg winsound builtins""".split())
MODULE_NAMES = """
import importlib, pkgutil, sys, types
for name in sys.argv[1:]:
    try:
        module = importlib.import_module(name)
    except Exception:
        continue
    own = [key for key, value in vars(module).items() if not isinstance(value, types.ModuleType)]
    inner = [each.name for each in pkgutil.iter_modules(getattr(module, "__path__", []))]
    print(name, *own, *inner, *getattr(module, "__all__", []))
"""


def python(*interpreters):
    lists = {"modules": public(sys.stdlib_module_names), "builtins": public(dir(builtins))}
    for module in builtins, collections.abc, enum:
        for name in public(dir(module)):
            value = getattr(module, name)
            if isinstance(value, type) and (module is not enum or issubclass(value, enum.Enum)):
                extra = {"name", "value"} if module is enum else set()
                lists[f"{module.__name__}.{name}"] = public(dir(value)) | extra
    for name in "Generic", "Protocol":
        lists[f"typing.{name}"] = public(dir(getattr(typing, name)))
    lists["abc.ABC"] = set()
    for interpreter in interpreters:
        for line in output(interpreter, "-I", "-c", MODULE_NAMES, *lists["modules"] - UNLISTED).splitlines():
            module, *names = line.split()
            lists.setdefault(f"module {module}", set()).update(public(names))
    lists["module unittest"] |= {"setUpModule", "tearDownModule"}  # documented there, and defined by users
    versions = ", ".join(output(interpreter, "-V").split()[1] for interpreter in interpreters)
    return f"CPython {versions}: modules, their names, built-ins, and the members of common parents", lists


def python_types():
    """Each public class lists its nearest listed ancestors after a plus sign, and the members that they lack."""
    skipped = set("antigravity distutils encodings idlelib lib2to3 test this tkinter turtle turtledemo".split())
    inner = """collections.abc concurrent.futures email.message html.parser http.client http.cookiejar http.server
    importlib.abc logging.handlers urllib.error urllib.request xml.etree.ElementTree xml.sax.handler""".split()
    classes, names, lists = {}, {}, {}
    for module in ["builtins", *sorted(public(sys.stdlib_module_names) - skipped - {"builtins"}), *inner]:
        try:
            found = importlib.import_module(module)
        except ImportError:
            continue
        for name in sorted(public(getattr(found, "__all__", dir(found)))):
            value = getattr(found, name, None)
            value = getattr(value, "__origin__", value) if module == "typing" else value
            full = name if module == "builtins" else f"{module}.{name}"
            if isinstance(value, type) and value is not object:
                classes[full] = value
                if value not in names or value.__module__ == module and not names[value].startswith(module + "."):
                    names[value] = full if value.__module__ != "builtins" else names.get(value, full)
    for full, value in classes.items():
        listed = [each for each in value.__mro__ if each in names and names[each] != full]
        parents = [each for each in listed if not any(other is not each and each in other.__mro__ for other in listed)]
        own = set() if value in parents else public(vars(value)) | public(dir(value)) - {n for each in parents for n in dir(each)}
        lists[full] = {"+" + names[each] for each in parents} | {
            name + "()" * callable(getattr(value, name, None)) for name in own if name.isidentifier()}
    return f"CPython {sys.version.split()[0]}: the public classes, with their parents and members", lists


def go():
    packages = {name for name in output("go", "list", "std").split() if not re.search(r"\b(internal|vendor)\b", name)}
    return output("go", "env", "GOVERSION").strip() + ": go list std", {"packages": packages}


def javascript(browser):
    with tempfile.TemporaryDirectory() as folder:
        page = Path(folder, "page.html")
        page.write_text("<body><script>document.body.textContent = Object.getOwnPropertyNames(window).join(' ')</script>")
        shown = output(browser, "--headless", "--no-sandbox", "--disable-background-networking", "--dump-dom", page.as_uri())
    names = {name for name in re.search("<body>(.*?)<", shown, re.S)[1].split() if re.match("(?!WebKit)[A-Z]", name)}
    return " ".join(output(browser, "--version").split()[:2]) + ": the capitalised properties of window", {"window": names}


def csharp(dotnet):
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder, "types.fsx")
        script.write_text(textwrap.dedent("""
            open System.IO
            open System.Reflection
            printfn "%O" System.Environment.Version
            for file in Directory.GetFiles(Path.GetDirectoryName typeof<obj>.Assembly.Location, "System*.dll") do
                try
                    for t in Assembly.LoadFrom(file).GetExportedTypes() do printfn "%s" t.FullName
                with _ -> ()
            for t in typeof<obj>.Assembly.GetExportedTypes() do printfn "%s" t.FullName
            """))
        version, *types = output(dotnet, "fsi", script).split()
    lists = {}
    for namespace, _, name in (each.rpartition(".") for each in types if each.startswith("System.") and "+" not in each):
        lists.setdefault(namespace, set()).add(name.replace("`", "-"))
    return f".NET {version}: the public types, with their numbers of type parameters", lists


if __name__ == "__main__":
    language = sys.argv[1]
    origin, lists = globals()[language](*sys.argv[2:])
    lines = [f"# Written by src/tools/standard-names.py from {origin}."]
    for key, names in sorted(lists.items()):
        wrapped = textwrap.wrap(" ".join(sorted(names)), 118, break_on_hyphens=False, break_long_words=False)
        lines += [key, *("  " + line for line in wrapped)]
    language, _, kind = language.partition("_")
    (RESOURCES / language).mkdir(parents=True, exist_ok=True)
    (RESOURCES / language / f"standard-{kind or 'names'}.txt").write_text("\n".join(lines) + "\n")
