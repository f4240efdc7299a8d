import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";

import { currentScope, runInScope } from "../../src/cache/request-scope.ts";
import { EmDashDatabaseError, EmDashError } from "../../src/errors.ts";
import { bundleBackend } from "../../src/plugins/bundling/backend.ts";
import type { HostCall } from "../../src/plugins/guest/protocol.ts";
import { readManifest } from "../../src/plugins/manifest.ts";
import { LIMITS, type Limits } from "../../src/plugins/sandbox/limits.ts";
import { createSandboxRunner } from "../../src/plugins/sandbox/runner.ts";
import { CASES, outcomeOf } from "../fixtures/plugins/web-basics.ts";
import { ok } from "../support/http.ts";
import { pluginFile } from "../support/plugins.ts";
import { useSite } from "../support/site.ts";
import { standard } from "./plugin-conformance/places.ts";

const MIB = 2 ** 20;

describe("a site with sandboxed plugins", () => {
	const portableTextBlocks = [{ type: "map", label: "Map" }];
	const site = useSite("sqlite", {
		sandboxed: [
			standard("unruly", { capabilities: ["content:write"] }, "unruly"),
			standard("other", { portableTextBlocks }, "unruly"),
			standard("web", {}, "web-basics"),
		],
	});
	const ask = (route: string, id = "unruly") => site.rest(`POST plugins/${id}/${route}`, {});

	it.each(Object.keys(CASES))("agrees with Node on %s", async (name) => {
		const expected = JSON.parse(JSON.stringify(await outcomeOf(name)));
		expect(await ok(site.rest("POST plugins/web/try", { name }))).toEqual(expected);
	});

	it("stops and records a plugin that loops or hoards, and goes on", async () => {
		const log = vi.spyOn(console, "error").mockImplementation(() => {});
		onTestFinished(() => log.mockRestore());
		const items = await site.collection();
		const before = await ok(ask("count", "other"));

		expect((await items.draft({ title: "Loop" })).data.title).toBe("Loop");
		expect((await ask("hoard")).error.code).toBe("INTERNAL_ERROR");

		expect((await items.draft({ title: "Fine" })).data.title).toBe("Fine!");
		expect(await ok(ask("count", "other"))).toBe(before + 1);
		const { items: plugins } = await ok(site.rest("GET admin/plugins"));
		expect(plugins[0].recentErrors).toMatchObject([
			{ during: "route hoard", message: "It used more than its 128 MiB of memory." },
			// On a busy machine, the limit by the clock comes first.
			{
				during: "content:beforeSave",
				message: expect.stringMatching(/2000 ms of CPU time|10000 ms without a pause/),
			},
		]);
		expect(log.mock.calls.join()).toContain('The plugin "unruly" failed in route hoard');
	});

	it("keeps plugins from Node and from each other", async () => {
		await ok(ask("pollute"));
		expect(await ok(ask("look"))).toBe(1);
		expect(await ok(ask("look", "other"))).toBe(0);
	});

	it("answers with a PluginRouteError", async () => {
		expect(await ask("refuse", "other")).toMatchObject({
			status: 418,
			error: { code: "TEAPOT", message: "Short and stout", details: { spout: 1 } },
		});
	});

	it("offers a descriptor's rich text blocks", async () => {
		const { plugins } = await ok(site.rest("GET manifest"));
		expect(plugins.other.portableTextBlocks).toMatchObject(portableTextBlocks);
	});
});

describe("the built-in SandboxRunner", () => {
	let unruly: string;
	beforeAll(async () => void (unruly = await bundleBackend(pluginFile("unruly"), process.cwd())));

	/** The test stands in for the site's side of the seam. */
	function load(limits: Partial<Limits> = {}, code = unruly) {
		const manifest = readManifest({ id: "unruly", version: "1.0.0" });
		const plugin = createSandboxRunner({ ...LIMITS, ...limits }).load({ manifest, code });
		onTestFinished(() => plugin.dispose?.());
		const grant = { methods: ["kv.get", "kv.set", "log.write", "http.fetch"], collections: [] };
		return (
			name: string,
			given: { input?: unknown; call?: HostCall; signal?: AbortSignal } = {},
		) => {
			const { input, call = async () => "1", signal = new AbortController().signal } = given;
			return plugin.invoke({ kind: "route", name, input, grant } as any, { call, signal });
		};
	}

	/** Starts a run that never ends by itself, and waits until it has called the host. */
	async function startStuck(run: ReturnType<typeof load>, name = "hang") {
		const clock = new AbortController();
		const begun = Promise.withResolvers<void>();
		const call = vi.fn<HostCall>(async (method) => {
			if (method === "kv.get") begun.resolve();
			return undefined;
		});
		const outcome = run(name, { call, signal: clock.signal }).catch((error) => error.message);
		await begun.promise;
		return { outcome, call, abort: () => clock.abort(new Error("Time is up.")) };
	}

	it.each(["loop", "loopInPromises", "loopInPieces", "backtrack"])(
		"stops %s at the limit on CPU time, and starts afresh",
		async (name) => {
			const run = load({ cpuMs: 200 });
			expect(await run("count")).toBe(1);
			await expect(run(name)).rejects.toThrow("It used more than its 200 ms of CPU time.");
			expect(await run("count")).toBe(1);
		},
	);

	it("stops a built-in that never pauses", async () => {
		const run = load({ turnMs: 1500 });
		await expect(run("searchLong")).rejects.toThrow("It ran for 1500 ms without a pause.");
		expect(await run("count")).toBe(1);
	});

	it("fails the calls that had begun beside a stopped one, and runs those that had not", async () => {
		const run = load({ cpuMs: 200 });
		const { outcome } = await startStuck(run);
		const [looped, ...later] = await Promise.allSettled([run("loop"), run("count"), run("count")]);
		expect(looped.status).toBe("rejected");
		expect(later).toMatchObject([{ value: 1 }, { value: 2 }]);
		expect(await outcome).toMatch(/^It was stopped for another of its calls.*CPU time/);
	});

	it("ends a run that is out of time, with its timers, and no other", async () => {
		const run = load();
		await run("count");
		const { outcome, call, abort } = await startStuck(run, "tick");
		abort();
		const made = call.mock.calls.length;
		expect(await outcome).toBe("Time is up.");
		expect(await run("count")).toBe(2);
		expect(call).toHaveBeenCalledTimes(made);
	});

	it("gives memory and stack up to their limits", async () => {
		const run = load();
		expect(await run("hold", { input: 100 })).toBe(100 * MIB);
		await expect(run("hold", { input: 128 })).rejects.toThrow("128 MiB of memory");
		expect(await run("descend", { input: 2000 })).toBe(2000);
		await expect(run("descend")).rejects.toThrow("stack overflow");
		await expect(run("parseDeep")).rejects.toThrow("stack overflow");
		expect(await run("count")).toBe(1);
	});

	it("frees the cycles that runs leave behind", async () => {
		const run = load();
		for (let count = 1; count <= 100; count++) expect(await run("litter")).toBe(count);
	});

	it("passes any text both ways, up to the limit on a message", async () => {
		const run = load({ messageLength: MIB, unansweredLength: 2 * MIB });
		const input = { "\0": "é😀\uD800\u2028", list: [null, 1.5] };
		expect(await run("echo", { input })).toEqual(input);
		expect(await run("returnLong", { input: MIB - 2 })).toHaveLength(MIB - 2);
		const tooLong = "is over the sandbox's limit of 1 MiB.";
		await expect(run("returnLong", { input: MIB })).rejects.toThrow(tooLong);
		await expect(run("echo", { input: "x".repeat(MIB) })).rejects.toThrow(`Its input ${tooLong}`);
		const call = async () => JSON.stringify("x".repeat(MIB));
		await expect(run("get", { call })).rejects.toThrow(`The result of ctx.kv.get ${tooLong}`);
		expect(await run("sendLong", { input: [1, MIB] })).toEqual({
			done: 0,
			refusals: [`The data ${tooLong}`],
		});
		expect(await run("sendLong", { input: [3, 900_000] })).toEqual({
			done: 2,
			refusals: ["Calls with 2 MiB of data are waiting already."],
		});
	});

	it("limits the calls, requests and timers of each run", async () => {
		const run = load();
		const open = { now: 0, most: 0 };
		async function call(): Promise<string> {
			open.most = Math.max(open.most, ++open.now);
			await new Promise((resolve) => setTimeout(resolve));
			open.now--;
			return '{ "status": 200 }';
		}
		expect(await run("calls", { call })).toEqual({
			done: 1000,
			refusals: ["A handler may use ctx 1000 times at most."],
		});
		expect(open.most).toBeLessThanOrEqual(16);
		expect(await run("requests", { call })).toEqual({
			done: 50,
			refusals: ["A handler may send 50 requests and e-mails at most."],
		});
		await expect(run("timers")).rejects.toThrow("1000 timers at most");
	});

	it("has the time and the memory for the largest reply of ctx.http", async () => {
		const base64 = Buffer.alloc(8 * MIB, 255).toString("base64");
		const call = async () => JSON.stringify({ status: 200, body: { base64 } });
		expect(await load()("download", { call })).toBe(8 * MIB);
	});

	it("sends console to the log, and cuts a flood short", async () => {
		const lines: string[] = [];
		await load()("chatter", { call: async (_, args) => void lines.push(JSON.parse(args)[1]) });
		expect(lines.slice(0, 3)).toEqual(['loaded {"at":"top"}', "0", "1"]);
		expect(lines.slice(100)).toEqual([expect.stringContaining("more than 100 lines")]);
	});

	it("refuses more runs than may wait", async () => {
		const run = load();
		const settled = await Promise.allSettled(Array.from({ length: 257 }, () => run("count")));
		expect(settled.slice(-2)).toMatchObject([
			{ value: 256 },
			{ reason: { message: "It is busy with 256 calls already." } },
		]);
	});

	it("makes each call in the context of its own run, and only while that lasts", async () => {
		const run = load();
		const call = async () => JSON.stringify(currentScope()?.id);
		const ids = ["a", "b", "c"];
		const asked = ids.map((id) => runInScope({ id }, () => run("get", { call })));
		expect(await Promise.all(asked)).toEqual(ids);

		await run("keep");
		await expect(run("useKept")).rejects.toThrow("belongs to a handler that has ended");
		const unawaited = vi.fn<HostCall>(async () => undefined);
		await run("forget", { call: unawaited });
		expect(unawaited).toHaveBeenCalledTimes(40);
	});

	it("passes errors both ways, but not the text of a fault", async () => {
		const run = load();
		const failing = (error: Error) => ({ call: () => Promise.reject(error) });
		const fault = new EmDashDatabaseError("no such table: secrets");
		expect(await run("catchGet", failing(fault))).toEqual({
			name: "EmDashDatabaseError",
			code: "DATABASE_ERROR",
			message: "The site's database failed.",
		});
		await expect(run("get", failing(fault))).rejects.toBe(fault);
		const missing = failing(new EmDashError("It is gone.", "NOT_FOUND"));
		expect(await run("catchGet", missing)).toMatchObject({
			message: "It is gone.",
			code: "NOT_FOUND",
		});
		await expect(run("throwText")).rejects.toThrow("Only text");
		await expect(run("throwInTimer")).rejects.toMatchObject({ name: "SyntaxError" });
		await expect(run("fetch")).rejects.toThrow("use ctx.http.fetch()");
		await expect(run("respond")).rejects.toThrow("cannot return a Response");
	});

	it.each([
		["throw new Error('No luck.')", "Its code failed to load: No luck."],
		["await 1; throw new Error('Later.')", "Its code failed to load: Later."],
		["export default {", "Its code failed to load"],
		["export const hooks = {}", "must default-export"],
		["import 'node:fs'", "Its code failed to load"],
		["await new Promise(() => {})", "never ends"],
		["setTimeout(() => {})", "Only a running handler can set a timer."],
		["for (;;);", "CPU time"],
	])("says why `%s` does not load", async (code, message) => {
		await expect(load({ cpuMs: 200 }, code)("count")).rejects.toThrow(message);
	});

	it("ends an idle thread, and starts another when it is needed", async () => {
		const run = load({}, `await 1; ${unruly}`);
		vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
		onTestFinished(() => void vi.useRealTimers());
		await run("count");
		vi.advanceTimersByTime(LIMITS.idleMs - 1);
		expect(await run("count")).toBe(2);
		vi.advanceTimersByTime(LIMITS.idleMs);
		expect(await run("count")).toBe(1);
	});
});
