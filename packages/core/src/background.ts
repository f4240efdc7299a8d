import { currentScope } from "./cache/request-scope.js";
import { logError } from "./log.js";

const UNFINISHED = Symbol.for("emdash.background");

// A bundler may copy this module into two chunks, and a shutdown must see the work of both.
const shared: typeof globalThis & { [UNFINISHED]?: Set<Promise<unknown>> } = globalThis;
const unfinished = (shared[UNFINISHED] ??= new Set());

function keepAlive(work: Promise<unknown>): Promise<unknown> {
	const running = work.catch(logError).finally(() => unfinished.delete(running));
	unfinished.add(running);
	currentScope()?.waitUntil?.(running);
	return running;
}

/** Waits for something, but no longer than `ms`. */
export async function atMost(ms: number, pending: Promise<unknown>): Promise<void> {
	let timer: ReturnType<typeof setTimeout> | undefined;
	const patience = new Promise((resolve) => (timer = setTimeout(resolve, ms)));
	await Promise.race([pending, patience]).finally(() => clearTimeout(timer));
}

/** Lets work go on after the response, so that neither its time nor its failure shows there. */
export function inBackground(work: () => Promise<unknown>): void {
	// The timer lets the response go first, even where the database answers synchronously.
	void keepAlive(new Promise((resolve) => setTimeout(resolve)).then(work));
}

/** Waits for work, but no longer than `ms`. Its failure is only logged. */
export function inBackgroundAfter(ms: number, work: () => Promise<unknown>): Promise<void> {
	return atMost(ms, keepAlive(work()));
}

/** Settles when the work that is in the background now has ended. */
export function backgroundWork(): Promise<unknown> {
	return Promise.all(unfinished);
}
