// One plugin's thread. It holds the plugin to its limits, from outside the engine.

import { parentPort, workerData } from "node:worker_threads";

import { Allowance } from "./allowance.js";
import { Engine } from "./engine.js";
import { inMib } from "./limits.js";
import type { FromWorker, Outside, ToWorker, WorkerData } from "./messages.js";
import { runNative } from "./natives.js";
import { withPulse } from "./pulse.js";

interface Run {
	id: number;
	cpuMs: number;
	allowance: Allowance;
	timers: Map<number, NodeJS.Timeout>;
	/** How many of its calls the host has. */
	sent: number;
	/** Calls, and last its outcome, which must not overtake them. */
	unsent: FromWorker[];
}

const { code, limits, pulse }: WorkerData = workerData;
const runs = new Map<number, Run>();
const calls = new Map<number, { run: Run; length: number }>();
let lastCall = 0;
let unansweredLength = 0;
/** No run has the turn while the code loads. */
let turn: { run?: Run; endsAt: number } = { endsAt: Infinity };

function post(message: FromWorker): void {
	// oxlint-disable-next-line unicorn/require-post-message-target-origin -- This is not a window.
	parentPort?.postMessage(message);
}

/** Ends this thread alone. Code that was cut short cannot be trusted to go on. */
function stop(reason: string): never {
	post({ kind: "stopped", run: turn.run?.id, reason });
	process.exit();
}

/** Before Node 22.19, the clock has to stand in for it. */
function cpuNow(): number {
	if (!process.threadCpuUsage) return performance.now();
	const { user, system } = process.threadCpuUsage();
	return (user + system) / 1000;
}

function checkTime(): void {
	if (cpuNow() > turn.endsAt) stop(`It used more than its ${limits.cpuMs} ms of CPU time.`);
}

function takeTurn(run: Run | undefined, work: () => void): void {
	const start = cpuNow();
	turn = { run, endsAt: start + limits.cpuMs - (run?.cpuMs ?? 0) };
	try {
		withPulse(pulse, run?.id, work);
	} catch (error) {
		const detail = String(Object(error).message ?? error).slice(0, 1000);
		stop(run ? `It crashed: ${detail}` : `Its code failed to load: ${detail}`);
	}
	if (run) run.cpuMs += cpuNow() - start;
}

function flush(run: Run): void {
	for (let next = run.unsent[0]; next; next = run.unsent[0]) {
		if (next.kind === "call" && run.sent === limits.hostCallsAtOnce) return;
		if (next.kind === "call") run.sent++;
		post(next);
		run.unsent.shift();
	}
}

function end(run: Run): void {
	runs.delete(run.id);
	for (const timer of run.timers.values()) clearTimeout(timer);
}

const outside: Outside = {
	call(id, method, args) {
		const run = runs.get(id);
		if (!run) throw new Error("This ctx belongs to a handler that has ended.");
		const text = run.allowance.spend(method, args);
		if (unansweredLength + text.length > limits.unansweredLength) {
			throw new Error(`Calls with ${inMib(limits.unansweredLength)} of data are waiting already.`);
		}
		unansweredLength += text.length;
		const call = ++lastCall;
		calls.set(call, { run, length: text.length });
		run.unsent.push({ kind: "call", run: id, call, method, text });
		flush(run);
		return call;
	},

	finish(id, kind, text) {
		const run = runs.get(id);
		if (!run) return;
		end(run);
		run.unsent.push({ kind, run: id, text });
		flush(run);
	},

	setTimer(timer, ms) {
		const { run } = turn;
		if (!run || !runs.has(run.id)) throw new Error("Only a running handler can set a timer.");
		if (run.timers.size >= limits.timers) {
			throw new Error(`A handler may have ${limits.timers} timers at most.`);
		}
		const fire = (): void => {
			run.timers.delete(timer);
			takeTurn(run, () => engine.receive("timer", run.id, timer, ""));
		};
		run.timers.set(timer, setTimeout(fire, ms));
	},

	clearTimer(timer) {
		for (const { timers } of runs.values()) {
			clearTimeout(timers.get(timer));
			timers.delete(timer);
		}
	},

	native: (name, text, bytes = new ArrayBuffer(0)) => runNative(name, text, Buffer.from(bytes)),
};

function start(id: number, text: string): void {
	const allowance = new Allowance(limits);
	const run: Run = { id, cpuMs: 0, allowance, timers: new Map(), sent: 0, unsent: [] };
	runs.set(id, run);
	post({ kind: "started", run: id });
	takeTurn(run, () => engine.receive("start", id, 0, text));
}

function abandon(id: number): void {
	const run = runs.get(id);
	if (!run) return;
	end(run);
	takeTurn(run, () => engine.receive("forget", id, 0, ""));
}

/** Even to a run that has ended, since another may wait for the same promise. */
function answer(kind: "answer" | "refusal", id: number, text: string): void {
	const call = calls.get(id);
	if (!call) return;
	const { run, length } = call;
	calls.delete(id);
	unansweredLength -= length;
	run.sent--;
	flush(run);
	takeTurn(run, () => engine.receive(kind, run.id, id, text));
}

const engine = await Engine.start(workerData, outside, { checkTime, stop });
takeTurn(undefined, () => engine.load(code));

parentPort?.on("message", (message: ToWorker) => {
	if (message.kind === "start") start(message.run, message.text);
	else if (message.kind === "abandon") abandon(message.run);
	else answer(message.kind, message.call, message.text);
});
