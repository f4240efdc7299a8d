const MIB = 1024 * 1024;

/** Each is for one invocation, unless it says otherwise. docs/plugin-sandbox.md states them. */
export const LIMITS = {
	/** An interpreter is tens of times slower than V8, where plugins are often given 50 ms. */
	cpuMs: 2000,
	/** Without a pause, by the clock. It stops a built-in that never looks at the CPU time. */
	turnMs: 10_000,
	/** For the whole plugin. */
	memoryBytes: 128 * MIB,
	stackBytes: MIB,
	/** In characters of JSON, each way. */
	messageLength: 16 * MIB,
	/** Of all the plugin's calls that wait for the host. */
	unansweredLength: 64 * MIB,
	hostCalls: 1000,
	/** More of them wait their turn. */
	hostCallsAtOnce: 16,
	requests: 50,
	logLines: 100,
	timers: 1000,
	/** Of one plugin, running or waiting. */
	invocations: 256,
	/** A plugin's thread ends after so long without work. */
	idleMs: 60_000,
};

export type Limits = typeof LIMITS;

export function inMib(size: number): string {
	return `${size / MIB} MiB`;
}

export function tooLong(what: string, { messageLength }: Limits): string {
	return `${what} is over the sandbox's limit of ${inMib(messageLength)}.`;
}
