"""The files of the runtime and their manifest. Each lies under its own hash, so no cache can mix editions."""

import hashlib
import json
import sys
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import ausgleich
from ausgleich_site import project
from ausgleich_site.runtime.lean import write_lean_library

_HERE = Path(__file__).parent
_CORE = Path(ausgleich.__file__).parent
_PLATFORM = ("--platform", "pyemscripten_2026_0_wasm32", "--python-version", "3.14")


@dataclass(frozen=True)
class Runtime:
    files: dict[str, Path]
    """By their address in the site."""
    manifest: dict[str, object]


def wheels() -> dict[str, Path]:
    """By the name of their package."""
    lock = _HERE / "wheels.lock"

    def download(folder: Path) -> None:
        pip = [sys.executable, "-m", "pip", "download", "--quiet", "--no-deps", "--only-binary=:all:", *_PLATFORM]
        project.run([*pip, "--require-hashes", "-r", lock, "-d", folder], "download the wheels for the browser")

    folder = project.cached("wheels", project.digest(lock.read_bytes()), download)
    return {path.name.partition("-")[0]: path for path in sorted(folder.glob("*.whl"))}


def _bytecode(pyodide: Path) -> Path:
    own = (path for folder in (_CORE, _HERE) for path in folder.rglob("*") if path.suffix in (".py", ".mjs"))
    inputs = [*sorted(own), pyodide / "package.json"]
    key = project.digest(*(part for path in inputs for part in (path.name.encode(), path.read_bytes())))

    def pack(folder: Path) -> None:
        write_lean_library(pyodide / "python_stdlib.zip", library := folder / "library.zip")
        command: list[str | Path] = [project.program("node"), _HERE / "pack.mjs", pyodide, library, _CORE, folder]
        project.run(command, "compile the core in Pyodide")
        library.unlink()

    return project.cached("bytecode", key, pack)


@cache
def _sha256(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def runtime() -> Runtime:
    pyodide = project.node_modules() / "pyodide"
    bytecode = _bytecode(pyodide)
    parts = {
        "loader": pyodide / "pyodide.mjs",
        "glue": pyodide / "pyodide.asm.mjs",
        "wasm": pyodide / "pyodide.asm.wasm",
        "stdlib": bytecode / "stdlib.bin",
        "core": bytecode / "core.bin",
        "wholeStdlib": pyodide / "python_stdlib.zip",
        **wheels(),
    }
    # Not every server knows that .mjs is JavaScript.
    addresses = {
        name: f"runtime/{_sha256(path)[:12]}/{path.name.replace('.mjs', '.js')}" for name, path in parts.items()
    }
    manifest: dict[str, object] = {
        "info": json.loads((pyodide / "pyodide-lock.json").read_bytes())["info"],
        "files": {
            name: {"address": addresses[name], "size": path.stat().st_size, "sha256": _sha256(path)}
            for name, path in parts.items()
        },
    }
    return Runtime({addresses[name]: path for name, path in parts.items()}, manifest)
