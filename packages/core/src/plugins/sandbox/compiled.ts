import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

import { packageFile } from "../../files/package-files.js";

const WASM = "@jitl/quickjs-wasmfile-release-sync/wasm";

let compiled: WebAssembly.Module | undefined;

/** Code alone, with no state. Threads share it, so that V8 optimises it once. */
export function compiledQuickJs(): WebAssembly.Module {
	return (compiled ??= new WebAssembly.Module(
		readFileSync(createRequire(packageFile("package.json")).resolve(WASM)),
	));
}
