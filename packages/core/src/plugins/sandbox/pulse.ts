const CHECKS = 5;
const TURN = 0;
const RUN = 1;

/** Shared memory in which a thread shows what it is doing, even while it can send no message. */
export type Pulse = Int32Array<SharedArrayBuffer>;

export function createPulse(): Pulse {
	return new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
}

/** The count is odd while the work lasts. */
export function withPulse(pulse: Pulse, run: number | undefined, work: () => void): void {
	Atomics.store(pulse, RUN, run ?? 0);
	Atomics.add(pulse, TURN, 1);
	work();
	Atomics.add(pulse, TURN, 1);
}

/** Tells of a piece of work that has lasted for `ms`. */
export function watchPulse(
	pulse: Pulse,
	ms: number,
	onStuck: (run?: number) => void,
): NodeJS.Timeout {
	let last = 0;
	let unchanged = 0;
	function check(): void {
		const turn = Atomics.load(pulse, TURN);
		unchanged = turn === last && turn % 2 !== 0 ? unchanged + 1 : 0;
		last = turn;
		if (unchanged === CHECKS) onStuck(Atomics.load(pulse, RUN) || undefined);
	}
	return setInterval(check, ms / CHECKS).unref();
}
