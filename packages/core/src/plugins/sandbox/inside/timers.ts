import { outside } from "./outside.js";

const LONGEST_MS = 2 ** 31 - 1;

type Callback = (...args: unknown[]) => void;

interface Timers {
	globals: Record<string, unknown>;
	fire(id: number): void;
	/** A run's timers end with it. */
	forget(run: number): void;
}

export function createTimers(currentRun: () => number | undefined): Timers {
	const timers = new Map<number, { run?: number; callback: Callback; repeatMs?: number }>();
	let last = 0;
	const setter =
		(repeats: boolean) =>
		(callback: Callback, delay?: unknown, ...args: unknown[]): number => {
			if (typeof callback !== "function") throw new TypeError("A timer needs a function.");
			const ms = Math.min(Math.max(Number(delay) || 0, 0), LONGEST_MS);
			outside.setTimer(++last, ms);
			const repeatMs = repeats ? ms : undefined;
			timers.set(last, { run: currentRun(), callback: () => callback(...args), repeatMs });
			return last;
		};
	const clear = (id: number): void => {
		if (timers.delete(id)) outside.clearTimer(id);
	};
	return {
		globals: {
			setTimeout: setter(false),
			setInterval: setter(true),
			clearTimeout: clear,
			clearInterval: clear,
		},
		fire(id) {
			const timer = timers.get(id);
			if (timer?.repeatMs === undefined) timers.delete(id);
			else outside.setTimer(id, timer.repeatMs);
			timer?.callback();
		},
		forget(run) {
			for (const [id, timer] of timers) if (timer.run === run) timers.delete(id);
		},
	};
}
