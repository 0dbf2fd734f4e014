// Runs pack.py in Pyodide, since bytecode must come from the Python that will load it.
// Usage: node pack.mjs PYODIDE_FOLDER LIBRARY_ZIP PART OUTPUT_FOLDER PACKAGE_FOLDER...
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const [pyodideFolder, stdLibURL, part, output, ...packages] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(pyodideFolder, "pyodide.mjs")));
process.on("uncaughtException", (error) => {
  console.error(error.message); // Node would print the line it came from, and Pyodide is one line
  process.exit(1);
});
const python = await loadPyodide({ stdLibURL, env: { PYTHONNODEBUGRANGES: "1" } });
for (const folder of packages) python.mountNodeFS(`/source/${basename(folder)}`, folder);
python.mountNodeFS("/tools", fileURLToPath(new URL(".", import.meta.url)));
python.mountNodeFS("/output", output);
python.runPython(`import sys; sys.path.append("/tools"); import pack, uses; pack.main("${part}", uses.${part})`);
