// Runs pack.py in Pyodide, since bytecode must come from the Python that will load it.
// Usage: node pack.mjs PYODIDE_FOLDER LIBRARY_ZIP CORE_FOLDER OUTPUT_FOLDER
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [pyodideFolder, stdLibURL, core, output] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(pyodideFolder, "pyodide.mjs")));
process.on("uncaughtException", (error) => {
  console.error(error.message); // Node would print the line it came from, and Pyodide is one line
  process.exit(1);
});
const python = await loadPyodide({ stdLibURL, env: { PYTHONDONTWRITEBYTECODE: "1", PYTHONNODEBUGRANGES: "1" } });
python.mountNodeFS("/source/ausgleich", core);
python.mountNodeFS("/output", output);
python.globals.set("source", readFileSync(new URL("pack.py", import.meta.url), "utf8"));
python.runPython("exec(source)");
