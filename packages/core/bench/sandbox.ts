// What a call into the sandbox costs, with a host that answers at once.
// Build the packages, then run `node packages/core/bench/sandbox.ts`.
import { build } from "rolldown";

import { createSandboxRunner } from "../dist/sandbox-runner.js";

const PLAIN = `export default { routes: {
	echo: ({ input }) => input,
	async read(_route, ctx) { for (let at = 0; at < 10; at++) await ctx.kv.get("key"); },
} };`;

const WITH_ZOD = `import * as z from "zod";
export default { routes: { echo: { input: z.object({ to: z.email() }), handler: ({ input }) => input } } };`;

const ENTRY = {
	blocks: Array.from({ length: 200 }, (_, key) => ({ key, text: "word ".repeat(96) })),
};

const { output } = await build({
	input: "plugin",
	cwd: import.meta.dirname,
	plugins: [
		{
			name: "plugin",
			resolveId: (id) => (id === "plugin" ? id : undefined),
			load: (id) => (id === "plugin" ? WITH_ZOD : undefined),
		},
	],
	output: { minify: true },
	write: false,
});

interface Loaded {
	run(name: string, input?: unknown): Promise<unknown>;
	dispose(): void;
}

function load(code: string): Loaded {
	const plugin = createSandboxRunner().load({ manifest: { id: "bench" } as never, code });
	const grant = { methods: ["kv.get"], collections: [] };
	const run = (name: string, input?: unknown): Promise<unknown> =>
		plugin.invoke({ kind: "route", name, input, grant } as never, {
			call: async () => "1",
			signal: new AbortController().signal,
		});
	return { run, dispose: () => plugin.dispose?.() };
}

/** The median by the clock, and the mean processor time of all threads. */
async function measure(rounds: number, work: () => Promise<unknown>): Promise<object> {
	const times: number[] = [];
	const before = process.cpuUsage();
	for (let round = 0; round < rounds; round++) {
		const start = performance.now();
		await work();
		times.push(performance.now() - start);
	}
	const { user, system } = process.cpuUsage(before);
	return {
		"clock ms": Number(times.toSorted((a, b) => a - b)[rounds >> 1]?.toFixed(2)),
		"processor ms": Number(((user + system) / 1000 / rounds).toFixed(2)),
	};
}

async function firstCall(code: string): Promise<void> {
	const plugin = load(code);
	await plugin.run("echo", { to: "a@example.com" });
	plugin.dispose();
}

const veryFirst = await measure(1, () => firstCall(PLAIN));

const resident = process.memoryUsage.rss();
const many = Array.from({ length: 10 }, () => load(PLAIN));
for (const each of many) await each.run("echo");
console.log(
	`${Math.round((process.memoryUsage.rss() - resident) / many.length / 2 ** 20)} MiB a thread`,
);
for (const each of many) each.dispose();

const first = {
	"first call of the process": veryFirst,
	"first call": await measure(21, () => firstCall(PLAIN)),
	[`first call, ${output[0].code.length >> 10} KB with zod`]: await measure(21, () =>
		firstCall(output[0].code),
	),
};
const warm = load(PLAIN);
await measure(500, () => warm.run("read"));
console.table({
	...first,
	"warm call": await measure(2001, () => warm.run("echo")),
	"warm call, 10 uses of ctx": await measure(501, () => warm.run("read")),
	"warm call, 100 KB in and out": await measure(201, () => warm.run("echo", ENTRY)),
});
warm.dispose();
