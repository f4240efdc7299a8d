import { readFileSync } from "node:fs";

import release from "@jitl/quickjs-wasmfile-release-sync";
import {
	newQuickJSWASMModuleFromVariant,
	newVariant,
	type QuickJSContext,
	type QuickJSHandle,
} from "quickjs-emscripten-core";

import { inMib, type Limits, tooLong } from "./limits.js";
import type { Outside, Receive } from "./messages.js";

const PAGE_BYTES = 65_536;

type Value = string | number | ArrayBuffer | undefined;

export interface Warden {
	/** Asked often while code runs. */
	checkTime(): void;
	stop(reason: string): never;
}

/** All of it is there from the start, and the system commits a page only once it is used. */
function cappedMemory({ memoryBytes }: Limits, warden: Warden): WebAssembly.Memory {
	const pages = memoryBytes / PAGE_BYTES;
	const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
	// QuickJS would throw an error that a plugin can catch, and go on with no room to work in.
	memory.grow = () => warden.stop(`It used more than its ${inMib(memoryBytes)} of memory.`);
	return memory;
}

/** QuickJS, with the code of `inside/` in it. Only texts, numbers and bytes pass in and out. */
export class Engine {
	readonly #vm: QuickJSContext;
	readonly #limits: Limits;
	readonly #inside: QuickJSHandle;

	static async start(outside: Outside, limits: Limits, warden: Warden): Promise<Engine> {
		const variant = newVariant(release, { wasmMemory: cappedMemory(limits, warden) });
		const runtime = (await newQuickJSWASMModuleFromVariant(variant)).newRuntime();
		runtime.setMaxStackSize(limits.stackBytes);
		const engine = new Engine(runtime.newContext(), outside, limits, warden);
		runtime.setInterruptHandler(() => void warden.checkTime());
		return engine;
	}

	private constructor(vm: QuickJSContext, outside: Outside, limits: Limits, warden: Warden) {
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
