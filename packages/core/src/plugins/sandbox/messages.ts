import type { Limits } from "./limits.js";
import type { Pulse } from "./pulse.js";

export interface WorkerData {
	quickJs: WebAssembly.Module;
	code: string;
	limits: Limits;
	pulse: Pulse;
}

/** What a plugin may know of an error of the host. */
export interface HostError {
	name: string;
	message: string;
	code?: string;
	details?: unknown;
}

/** A `run` is one invocation, and a `call` is one use of `ctx` by it. Texts are JSON. */
export type ToWorker =
	| { kind: "start"; run: number; text: string }
	| { kind: "answer" | "refusal"; call: number; text: string }
	| { kind: "abandon"; run: number };

export type FromWorker =
	| { kind: "started"; run: number }
	| { kind: "call"; run: number; call: number; method: string; text: string }
	| { kind: "returned" | "threw"; run: number; text: string }
	/** Its last word. Without a `run`, the code did not load. */
	| { kind: "stopped"; run?: number; reason: string };

/** The worker's functions that the code in `inside/` is given. Nothing else leads out. */
export interface Outside {
	/** Gives the call's number, or throws if a limit forbids it. */
	call(run: number, method: string, text: string): number;
	finish(run: number, kind: "returned" | "threw", text: string): void;
	/** For the run whose turn it is. */
	setTimer(timer: number, ms: number): void;
	clearTimer(timer: number): void;
	/** Runs one of `NATIVES`. */
	native(name: string, text: string, bytes?: ArrayBuffer): string | ArrayBuffer;
}

/** What the worker tells the code in `inside/`. `id` is that of a call or a timer. */
export type Receive = (
	kind: "start" | "answer" | "refusal" | "timer" | "forget",
	run: number,
	id: number,
	text: string,
) => void;
