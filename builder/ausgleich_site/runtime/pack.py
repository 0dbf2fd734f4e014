"""Run in Pyodide by pack.mjs: writes the core, and the part of the standard library it uses, as bytecode.

The part is found by running each calculator once, and each format. Should the page still miss a module, its worker
fetches the whole library and tries again.
"""

import json
import marshal
import sys
import traceback

#: Codecs are looked up by name when a file needs them, so no example shows them.
CODECS = ("utf_8_sig", "cp1252", "cp437", "latin_1", "ascii", "utf_16", "utf_16_le", "utf_16_be", "utf_32")
#: Imported before `startup/packed.py` is at work, so they stay files of the zip.
EARLY = ("encodings/", "sitecustomize/")


def used_files() -> set[str]:
    sys.path.insert(0, "/source")
    from ausgleich import page, render

    for codec in CODECS:
        __import__(f"encodings.{codec}")
    traceback.format_exception(ValueError())
    page.warm_up()
    for format in render.FORMATS:
        page.answer(json.dumps({"calculator": "mean", "options": {}, "format": format}), "1 2")
    specs = [getattr(module, "__spec__", None) for module in list(sys.modules.values())]
    return {spec.origin for spec in specs if spec and spec.origin}


def bytecode(name: str, source: bytes) -> bytes:
    """Without docstrings; but a dataclass of the core gets a short one, since it would else write its own."""
    import ast

    program: ast.Module | bytes = source
    if name.startswith("ausgleich") and b"@dataclass" in source:
        program = ast.parse(source)
        for node in program.body:
            if isinstance(node, ast.ClassDef):
                node.body += ast.parse(f"__doc__ = {node.name!r}").body
    return marshal.dumps(compile(program, name, "exec", dont_inherit=True, optimize=2))


def packed(files: dict[str, bytes]) -> dict[str, bytes]:
    return {f"/{name.removesuffix('.py')}": bytecode(name, source) for name, source in sorted(files.items())}


def library_zip(files: dict[str, bytes], compiled: dict[tuple[str, str | int], bytes]) -> bytes:
    import importlib.util
    import io
    import zipfile

    unchecked = importlib.util.MAGIC_NUMBER + b"\1\0\0\0" + bytes(8)  # PEP 552: no source to compare with
    early = sorted(name for name in files if name.startswith(EARLY))
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name in early:
            archive.writestr(zipfile.ZipInfo(name + "c"), unchecked + bytecode(name, files[name]))
        modules = packed({name: source for name, source in files.items() if name not in early})
        archive.writestr(zipfile.ZipInfo("packed"), marshal.dumps((modules, compiled)))
    return buffer.getvalue()


def main() -> None:
    used, compiled = used_files(), dict(sys.modules["sitecustomize.precompiled"].kept)
    import gzip
    import zipfile
    from pathlib import Path

    library = next(entry for entry in sys.path if entry.endswith(".zip"))
    with zipfile.ZipFile(library) as archive:
        needed = {name: archive.read(name) for name in archive.namelist() if f"{library}/{name}" in used}
    core = {path.relative_to("/source").as_posix(): path.read_bytes() for path in Path("/source").rglob("*.py")}
    # Gzipped as a whole, which the browser undoes faster than Python would. Not named .gz, which some servers unpack.
    for name, content in (("stdlib", library_zip(needed, compiled)), ("core", marshal.dumps(packed(core)))):
        Path(f"/output/{name}.bin").write_bytes(gzip.compress(content, mtime=0))


if __name__ == "__main__":
    main()
