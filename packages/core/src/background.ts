import { currentScope } from "./cache/request-scope.js";
import { logError } from "./log.js";

/** Lets work go on after the response, so that neither its time nor its failure shows there. */
export function inBackground(work: () => Promise<unknown>): void {
	// The timer lets the response go first, even where the database answers synchronously.
	const running = new Promise((resolve) => setTimeout(resolve)).then(work).catch(logError);
	currentScope()?.waitUntil?.(running);
}

/** Waits for work, but no longer than `ms`. Its failure is only logged. */
export async function inBackgroundAfter(ms: number, work: () => Promise<unknown>): Promise<void> {
	const running = work().catch(logError);
	currentScope()?.waitUntil?.(running);
	let timer: ReturnType<typeof setTimeout> | undefined;
	await Promise.race([running, new Promise((resolve) => (timer = setTimeout(resolve, ms)))]);
	clearTimeout(timer);
}
