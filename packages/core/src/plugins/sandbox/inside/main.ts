// Runs inside QuickJS, before the plugin. The plugin can tamper with all of it, so no limit is kept here.

import { describeHandlers, type Handlers, runHandler } from "../../guest/handlers.js";
import type { HostCall, Invocation } from "../../guest/protocol.js";
import type { HostError, Outside, Receive } from "../messages.js";
import { createConsole } from "./console.js";
import { installGlobals } from "./globals.js";
import { Response } from "./http.js";
import { outside } from "./outside.js";
import { createTimers } from "./timers.js";

export { collectGarbage } from "./collect.js";

const MAX_EARLY_LINES = 20;

let handlers: Handlers = {};
/** The run whose turn it is. There is none while the plugin's module loads. */
let current: number | undefined;
const calls = new Map<number, { resolve(text?: string): void; reject(error: Error): void }>();
const hostErrors = new WeakMap<object, { call: number; message: string }>();
const earlyLines: [string, string][] = [];
const timers = createTimers(() => current);

function callerFor(run: number): HostCall {
	return (method, args) =>
		new Promise((resolve, reject) => {
			calls.set(outside.call(run, method, args), { resolve, reject });
		});
}

function log(level: string, line: string): void {
	if (current !== undefined) {
		callerFor(current)("log.write", JSON.stringify({ 0: level, 1: line })).catch(() => undefined);
	} else if (earlyLines.length < MAX_EARLY_LINES) earlyLines.push([level, line]);
}

function describeError(error: unknown): string {
	if (!(error instanceof Error)) return JSON.stringify({ message: String(error) });
	const { name, message, stack, code, status, details } = Object(error);
	const met = hostErrors.get(error);
	const call = met?.message === message ? met?.call : undefined;
	const reply = name === "PluginRouteError" ? { code, status, details } : {};
	return JSON.stringify({ name, message, stack, call, ...reply });
}

function fail(run: number, error: unknown): void {
	timers.forget(run);
	try {
		outside.finish(run, "threw", describeError(error));
	} catch {
		outside.finish(run, "threw", '{"message":"It threw something that cannot be passed on."}');
	}
}

async function start(run: number, text: string): Promise<void> {
	for (const [level, line] of earlyLines.splice(0)) log(level, line);
	const task: Invocation | { kind: "describe" } = JSON.parse(text);
	const result =
		task.kind === "describe"
			? describeHandlers(handlers)
			: await runHandler(handlers, task, callerFor(run));
	// With one, a plugin could serve scripts and set cookies in the site's name.
	if (result instanceof Response) {
		throw new TypeError("A sandboxed handler cannot return a Response. Return data for JSON.");
	}
	outside.finish(run, "returned", JSON.stringify(result) ?? "");
	timers.forget(run);
}

function settleCall(call: number, isRefused: boolean, text: string): void {
	const waiting = calls.get(call);
	calls.delete(call);
	if (!isRefused) return waiting?.resolve(text || undefined);
	const { message, ...rest }: HostError = JSON.parse(text);
	const error = Object.assign(new Error(message), rest);
	hostErrors.set(error, { call, message });
	waiting?.reject(error);
}

export function open(functions: Outside): void {
	Object.assign(outside, functions);
	installGlobals({ ...timers.globals, console: createConsole(log) });
}

export function adopt(module: { default?: unknown }): void {
	if (typeof module.default !== "object" || !module.default) {
		throw new Error("It must default-export { hooks, routes }.");
	}
	handlers = module.default;
}

export const receive: Receive = (kind, run, id, text) => {
	current = run;
	try {
		if (kind === "start") start(run, text).catch((error: unknown) => fail(run, error));
		else if (kind === "timer") timers.fire(id);
		else if (kind === "forget") timers.forget(run);
		else settleCall(id, kind === "refusal", text);
	} catch (error) {
		fail(run, error);
	}
};
