import { readFileSync } from "node:fs";

import type { QuickJSContext, QuickJSHandle } from "quickjs-emscripten-core";

import { createHeap, type Heap } from "./heap.js";
import { inMib, type Limits, tooLong } from "./limits.js";
import type { Outside, Receive, WorkerData } from "./messages.js";

type Value = string | number | ArrayBuffer | undefined;

export interface Warden {
	/** Asked often while code runs. */
	checkTime(): void;
	stop(reason: string): never;
}

/** QuickJS, with the code of `inside/` in it. Only texts, numbers and bytes pass in and out. */
export class Engine {
	readonly #heap: Heap;
	readonly #vm: QuickJSContext;
	readonly #limits: Limits;
	readonly #inside: QuickJSHandle;

	static async start(
		{ quickJs, limits }: WorkerData,
		outside: Outside,
		warden: Warden,
	): Promise<Engine> {
		const heap = await createHeap(quickJs, limits.memoryBytes, () =>
			warden.stop(`It used more than its ${inMib(limits.memoryBytes)} of memory.`),
		);
		return new Engine(heap, outside, limits, warden);
	}

	private constructor(heap: Heap, outside: Outside, limits: Limits, warden: Warden) {
		heap.runtime.setMaxStackSize(limits.stackBytes);
		heap.runtime.setInterruptHandler(() => warden.checkTime());
		const vm = heap.runtime.newContext();
		this.#heap = heap;
		this.#vm = vm;
		this.#limits = limits;
		const source = readFileSync(new URL("inside.js", import.meta.url), "utf8");
		this.#inside = vm.evalCode(source, "sandbox.js", { type: "module" }).unwrap();
		const functions = vm.newObject();
		for (const [name, run] of Object.entries(outside)) {
			const wrapped = vm.newFunction(name, (...args) => {
				warden.checkTime();
				return this.#toHandle(run(...args.map((arg) => this.#toValue(arg))));
			});
			vm.setProp(functions, name, wrapped);
		}
		vm.callMethod(this.#inside, "open", [functions]).unwrap();
	}

	/** Throws what the plugin's module throws. */
	load(code: string): void {
		const vm = this.#vm;
		const evaluated = vm.evalCode(code, "backend.js", { type: "module" }).unwrap();
		vm.runtime.executePendingJobs().unwrap();
		const state = vm.getPromiseState(evaluated);
		if (state.type === "pending") throw new Error("An await outside its handlers never ends.");
		const module = vm.unwrapResult(state.type === "rejected" ? { error: state.error } : state);
		vm.callMethod(this.#inside, "adopt", [module]).unwrap();
	}

	/** Runs until the plugin has nothing left to do but wait. */
	receive(...args: Parameters<Receive>): void {
		const handles = args.map((arg) => this.#toHandle(arg));
		const result = this.#vm.callMethod(this.#inside, "receive", handles);
		for (const handle of handles) handle.dispose();
		result.unwrap().dispose();
		this.#vm.runtime.executePendingJobs().unwrap();
		this.#heap.tidy(() => this.#vm.callMethod(this.#inside, "collectGarbage").unwrap().dispose());
	}

	#toHandle(value: Value): QuickJSHandle {
		if (typeof value === "string") return this.#vm.newString(value);
		if (typeof value === "number") return this.#vm.newNumber(value);
		return value ? this.#vm.newArrayBuffer(value) : this.#vm.undefined;
	}

	#toValue(handle: QuickJSHandle): Value {
		const vm = this.#vm;
		const type = vm.typeof(handle);
		if (type === "undefined") return undefined;
		if (type === "number") return vm.getNumber(handle);
		if (type === "string") {
			this.#checkLength(vm.getProp(handle, "length").consume((length) => vm.getNumber(length)));
			return vm.getString(handle);
		}
		return vm.getArrayBuffer(handle).consume(({ value }) => {
			this.#checkLength(value.length);
			return value.slice().buffer;
		});
	}

	#checkLength(length: number): void {
		if (length > this.#limits.messageLength) throw new Error(tooLong("The data", this.#limits));
	}
}
