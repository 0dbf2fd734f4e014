// Hands a worker what Python starts from. The page does this, so that it goes on while the worker loads its scripts.
import { fetchFiles } from "./store.js";

/** Kept for the page's later workers, which so get the code that the browser has optimised by then. */
let compiled;

/** Compiles the pieces as they are fed to it. */
function compiler() {
  let feed;
  const pieces = new ReadableStream({ start: (controller) => (feed = controller) });
  const module = WebAssembly.compileStreaming(new Response(pieces, { headers: { "Content-Type": "application/wasm" } }));
  module.catch(() => undefined); // a faulty download is the better message, so that is awaited first
  return { feed, module };
}

/** Sends the parts `wasm`, `stdlib` and `core`, each as soon as it is ready. Rejects if one of them fails. */
export function supply(worker, { afresh, signal, onProgress }) {
  const wasm = compiled && !afresh ? undefined : compiler();
  const onBytes = (done, name, piece) => {
    if (name === "wasm" && wasm.feed.desiredSize !== null) wasm.feed.enqueue(piece);
    onProgress?.(done);
  };
  const files = fetchFiles(wasm ? ["wasm", "stdlib"] : ["stdlib"], { later: ["core"], afresh, signal, onBytes });
  const module = async () => {
    if (!wasm) return compiled;
    await files.wasm;
    wasm.feed.close();
    return (compiled = await wasm.module.catch((error) => {
      throw new Error(`this browser cannot run it and may be too old (${error.message})`);
    }));
  };
  const hand = async ([part, promise]) => worker.postMessage({ part, value: await promise });
  return Promise.all(Object.entries({ ...files, wasm: module() }).map(hand));
}
