// Hands a worker what Python starts from. The page does this, so that it goes on while the worker loads its scripts.
import { fetchFiles } from "./store.js";

/** Kept for the page's later workers, which so get the code that the browser has optimised by then. */
let compiled;

/** Compiles WebAssembly while it arrives. */
function newCompiler() {
  let feed;
  const pieces = new ReadableStream({ start: (controller) => (feed = controller), cancel: () => (feed = undefined) });
  const module = WebAssembly.compileStreaming(new Response(pieces, { headers: { "Content-Type": "application/wasm" } }));
  module.catch(() => undefined); // told by `finish`, unless the download is at fault
  return {
    add: (piece) => feed?.enqueue(piece),
    async finish() {
      feed?.close();
      return (compiled = await module.catch((error) => {
        throw new Error(`this browser cannot run it and may be too old (${error.message})`);
      }));
    },
  };
}

/** Sends the parts `wasm`, `stdlib` and `core`, each as soon as it is ready and checked. Rejects if one fails. */
export function supply(worker, { afresh, signal, onProgress }) {
  const compiler = compiled && !afresh ? undefined : newCompiler();
  const onBytes = (done, name, piece) => {
    if (name === "wasm") compiler.add(piece);
    onProgress?.(done);
  };
  const files = fetchFiles(compiler ? ["wasm", "stdlib"] : ["stdlib"], { later: ["core"], afresh, signal, onBytes });
  const parts = { ...files, wasm: compiler ? files.wasm.then(compiler.finish) : compiled };
  return Promise.all(Object.entries(parts).map(async ([part, value]) => worker.postMessage({ part, value: await value })));
}
