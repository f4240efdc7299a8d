import { AsyncLocalStorage } from "node:async_hooks";
import { Worker } from "node:worker_threads";

import { runInScope } from "../../cache/request-scope.js";
import { messageOf } from "../../errors.js";
import { packageFile } from "../../files/package-files.js";
import { logError } from "../../log.js";
import type { Invocation } from "../guest/protocol.js";
import type { Link, PluginCode } from "../plugin.js";
import { compiledQuickJs } from "./compiled.js";
import { forGuest, fromGuest } from "./crossing-errors.js";
import { type Limits, tooLong } from "./limits.js";
import type { FromWorker, ToWorker, WorkerData } from "./messages.js";
import { createPulse, watchPulse } from "./pulse.js";

/** Far more than `stackBytes`, so that QuickJS meets its own limit first, and throws. */
const THREAD_STACK_MIB = 64;

interface Run {
	id: number;
	text: string;
	stage: "waiting" | "sent" | "started";
	/** In the async context of whoever invoked it. */
	call: Link["call"];
	/** What its calls failed with. */
	refusals: Map<number, unknown>;
	resolve(value: unknown): void;
	reject(error: unknown): void;
}

function send(worker: Worker | undefined, message: ToWorker): void {
	// oxlint-disable-next-line unicorn/require-post-message-target-origin -- This is not a window.
	worker?.postMessage(message);
}

/** One plugin's worker thread, which is there only while it is needed. Its invocations share it. */
export class PluginThread implements PluginCode {
	readonly #name: string;
	readonly #code: string;
	readonly #limits: Limits;
	readonly #runs = new Map<number, Run>();
	#lastRun = 0;
	#worker: Worker | undefined;
	/** One run is handed over at a time, so that those that wait can still be called off. */
	#isHandingOver = false;
	#idleTimer: NodeJS.Timeout | undefined;
	#isDisposed = false;

	constructor(name: string, code: string, limits: Limits) {
		this.#name = name;
		this.#code = code;
		this.#limits = limits;
	}

	async invoke(task: Invocation | { kind: "describe" }, { call, signal }: Link): Promise<unknown> {
		signal.throwIfAborted();
		const limits = this.#limits;
		if (this.#runs.size >= limits.invocations) {
			throw new Error(`It is busy with ${limits.invocations} calls already.`);
		}
		const text = JSON.stringify(task);
		if (text.length > limits.messageLength) throw new Error(tooLong("Its input", limits));
		const { promise, resolve, reject } = Promise.withResolvers<unknown>();
		const run: Run = {
			id: ++this.#lastRun,
			text,
			stage: "waiting",
			call: AsyncLocalStorage.bind(call),
			refusals: new Map(),
			resolve,
			reject,
		};
		const abandon = (): void => {
			if (run.stage !== "waiting") send(this.#worker, { kind: "abandon", run: run.id });
			this.#end(run).reject(signal.reason);
		};
		this.#runs.set(run.id, run);
		signal.addEventListener("abort", abandon);
		this.#handOver();
		return promise.finally(() => signal.removeEventListener("abort", abandon));
	}

	async check(signal: AbortSignal): Promise<void> {
		await this.invoke({ kind: "describe" }, { call: async () => undefined, signal });
	}

	/** Whatever runs may finish first. */
	dispose(): void {
		this.#isDisposed = true;
		if (this.#runs.size === 0) this.#terminate();
	}

	#handOver(): void {
		const run = this.#runs.values().find(({ stage }) => stage === "waiting");
		if (!run) return;
		clearTimeout(this.#idleTimer);
		try {
			// The thread outlasts the request that happens to start it.
			this.#worker ??= runInScope({}, () => this.#spawn());
		} catch (error) {
			this.#stop(`Its sandbox cannot start: ${messageOf(error)}`);
			return;
		}
		this.#worker.ref();
		if (this.#isHandingOver) return;
		this.#isHandingOver = true;
		run.stage = "sent";
		send(this.#worker, { kind: "start", run: run.id, text: run.text });
	}

	#spawn(): Worker {
		const limits = this.#limits;
		const pulse = createPulse();
		const worker = new Worker(packageFile("dist/sandbox/worker.js"), {
			workerData: {
				quickJs: compiledQuickJs(),
				code: this.#code,
				limits,
				pulse,
			} satisfies WorkerData,
			env: {},
			execArgv: [],
			resourceLimits: { stackSizeMb: THREAD_STACK_MIB },
		});
		const hear = (message: FromWorker): void => {
			if (worker === this.#worker) this.#hear(worker, message);
		};
		const reason = `It ran for ${limits.turnMs} ms without a pause.`;
		const watch = watchPulse(pulse, limits.turnMs, (run) => hear({ kind: "stopped", run, reason }));
		return worker
			.once("exit", () => clearInterval(watch))
			.on("message", hear)
			.on("error", (error) =>
				hear({ kind: "stopped", reason: `Its sandbox failed: ${messageOf(error)}` }),
			)
			.on("exit", () => hear({ kind: "stopped", reason: "Its sandbox ended." }));
	}

	#hear(worker: Worker, message: FromWorker): void {
		if (message.kind === "stopped") return this.#stop(message.reason, message.run);
		const run = this.#runs.get(message.run);
		if (message.kind === "call") {
			void this.#answer(run, message).then((answer) => send(worker, answer));
		} else if (message.kind === "started") {
			if (run) Object.assign(run, { stage: "started", text: "" });
			this.#isHandingOver = false;
			this.#handOver();
		} else if (run) {
			this.#settle(this.#end(run), message.kind, message.text);
		}
	}

	async #answer(
		run: Run | undefined,
		{ call, method, text: args }: FromWorker & { kind: "call" },
	): Promise<ToWorker> {
		try {
			if (!run) throw new Error("This ctx belongs to a handler that has ended.");
			const text = (await run.call(method, args)) ?? "";
			if (text.length <= this.#limits.messageLength) return { kind: "answer", call, text };
			throw new Error(tooLong(`The result of ctx.${method}`, this.#limits));
		} catch (error) {
			run?.refusals.set(call, error);
			return { kind: "refusal", call, text: JSON.stringify(forGuest(error)) };
		}
	}

	#settle(run: Run, kind: "returned" | "threw", text: string): void {
		try {
			const value: unknown = text ? JSON.parse(text) : undefined;
			if (kind === "returned") run.resolve(value);
			else run.reject(fromGuest(value, run.refusals));
		} catch (error) {
			run.reject(new Error("Its answer cannot be read.", { cause: error }));
		}
	}

	#end(run: Run): Run {
		if (!this.#runs.delete(run.id) || this.#runs.size > 0) return run;
		if (this.#isDisposed) this.#terminate();
		if (!this.#worker) return run;
		this.#worker.unref();
		this.#idleTimer = setTimeout(() => this.#terminate(), this.#limits.idleMs).unref();
		return run;
	}

	#terminate(): void {
		clearTimeout(this.#idleTimer);
		void this.#worker?.terminate();
		this.#worker = undefined;
		this.#isHandingOver = false;
	}

	/** Runs that have not begun get a new thread, unless the fault is no run's and would recur. */
	#stop(reason: string, culprit?: number): void {
		this.#terminate();
		const hasWitness = culprit === undefined ? this.#runs.size > 0 : this.#runs.has(culprit);
		if (!hasWitness) logError(`The plugin "${this.#name}" was stopped. ${reason}`);
		for (const run of this.#runs.values()) {
			if (culprit === undefined || culprit === run.id) this.#end(run).reject(new Error(reason));
			else if (run.stage !== "started") run.stage = "waiting";
			else this.#end(run).reject(new Error(`It was stopped for another of its calls. ${reason}`));
		}
		this.#handOver();
	}
}
