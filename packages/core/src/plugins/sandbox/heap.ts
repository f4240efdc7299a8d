import release from "@jitl/quickjs-wasmfile-release-sync";
import {
	newQuickJSWASMModuleFromVariant,
	type QuickJSRuntime,
	type QuickJSSyncVariant,
} from "quickjs-emscripten-core";

const PAGE_BYTES = 65_536;
const STEP_BYTES = 16 * 1024 * 1024;

export interface Heap {
	runtime: QuickJSRuntime;
	/**
	 * Calls `collect` if the heap has grown by a step since the last time. QuickJS cannot see the
	 * size of a block in WebAssembly, so by itself it would let a few large cycles fill the memory.
	 */
	tidy(collect: () => void): void;
}

/** A QuickJS runtime in a memory of its own, of which the system commits a page only once it is used. */
export async function createHeap(
	quickJs: WebAssembly.Module,
	bytes: number,
	onFull: () => never,
): Promise<Heap> {
	const pages = bytes / PAGE_BYTES;
	const wasmMemory = new WebAssembly.Memory({ initial: pages, maximum: pages });
	let isProbing = false;
	wasmMemory.grow = () => {
		if (isProbing) throw new RangeError("The memory is full.");
		// QuickJS would throw an error that a plugin can catch, and go on with no room to work in.
		return onFull();
	};
	const imported = await release.importModuleLoader();
	if (typeof imported !== "function") throw new TypeError("QuickJS has no loader.");
	const module = await imported({
		wasmMemory,
		instantiateWasm(imports, done) {
			const instance = new WebAssembly.Instance(quickJs, imports);
			done(instance);
			return instance.exports;
		},
	});
	const variant: QuickJSSyncVariant = {
		...release,
		importModuleLoader: async () => async () => module,
	};

	/** Where the first large gap begins, which is about as much as is in use. */
	function extent(): number {
		isProbing = true;
		const address = module._malloc(STEP_BYTES);
		isProbing = false;
		module._free(address);
		return address || bytes;
	}

	let mark = extent();
	return {
		runtime: (await newQuickJSWASMModuleFromVariant(variant)).newRuntime(),
		tidy(collect) {
			const now = extent();
			mark = Math.min(mark, now);
			if (now < bytes && now - mark < STEP_BYTES) return;
			collect();
			mark = extent();
		},
	};
}
