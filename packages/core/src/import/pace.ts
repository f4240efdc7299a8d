import { holdMemoryDown } from "./memory.js";

/** About as many turns of the event loop as a page takes from request to response. */
const TURNS = 4;
/** Each turn sleeps for a millisecond, which is more than a short step is worth. */
const WORK_BETWEEN_PAUSES_MS = 25;

let pausedAt = -Infinity;

export function wait(milliseconds: number): Promise<void> {
	return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** SQLite answers without a turn of the event loop, so a long import would keep visitors waiting. */
export async function letOthersRun(): Promise<void> {
	if (performance.now() - pausedAt < WORK_BETWEEN_PAUSES_MS) return;
	await holdMemoryDown();
	for (let turn = 0; turn < TURNS; turn++) await wait(0);
	pausedAt = performance.now();
}
