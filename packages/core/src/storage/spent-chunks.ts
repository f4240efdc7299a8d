type Collect = (options: { type: "minor" }) => void;

const COLLECT_EVERY_BYTES = 8 * 1024 * 1024;

let collect: Collect | undefined;
let spentBytes = 0;

/** V8 offers its collector only to a context that is made while this flag is set. */
function findCollector(): Collect {
	const own: unknown = Reflect.get(globalThis, "gc");
	if (typeof own === "function") return own as Collect;
	try {
		const v8 = process.getBuiltinModule("node:v8");
		v8.setFlagsFromString("--expose-gc");
		const found: unknown = process.getBuiltinModule("node:vm").runInNewContext("globalThis.gc");
		v8.setFlagsFromString("--no-expose-gc");
		if (typeof found === "function") return found as Collect;
	} catch {
		// Another runtime, which is left to its own habits.
	}
	return () => {};
}

/**
 * Node makes new buffers for each chunk of a request, and V8 lets some 64 MB of dead ones pile up
 * before it looks. Collecting the young generation now and then keeps an upload's memory flat.
 */
export function noteSpentChunk(bytes: number): void {
	spentBytes += bytes;
	if (spentBytes < COLLECT_EVERY_BYTES) return;
	spentBytes = 0;
	(collect ??= findCollector())({ type: "minor" });
}
