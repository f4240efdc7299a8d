import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";

import emdash from "../../src/exports/astro.ts";
import { definePlugin } from "../../src/exports/site.ts";
import { startBackend } from "../support/backends.ts";
import { ok } from "../support/http.ts";
import { pluginFile } from "../support/plugins.ts";
import { useSite } from "../support/site.ts";

const plugin = (id: string, hooks: object, more: object = {}): any => ({
	id,
	version: "1.0.0",
	capabilities: ["content:write", "users:read"],
	hooks,
	...more,
});

/** Adds its id to the title, so the title shows the order. */
const signer = (id: string, options: object = {}) =>
	plugin(id, {
		"content:beforeSave": {
			...options,
			handler: ({ content }: any) => ({ title: `${content.title} ${id}` }),
		},
	});

const fail = () => Promise.reject(new Error("It broke."));

let warnings: () => string;
beforeEach(() => {
	const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
	warnings = () => warn.mock.calls.join("\n");
});
afterEach(() => void vi.restoreAllMocks());

describe("the order of hooks", () => {
	const site = useSite("sqlite", {
		plugins: [
			signer("tie-one"),
			signer("follower", { priority: 1, dependencies: ["tie-two"] }),
			signer("tie-two"),
			plugin("shrugged-off", {
				"content:beforeSave": { priority: 2, errorPolicy: "continue", handler: fail },
			}),
			signer("early", { priority: 5, dependencies: ["absent"] }),
			signer("egg", { priority: 300, dependencies: ["hen"] }),
			signer("hen", { priority: 200, dependencies: ["egg"] }),
			signer("rival-one", { priority: 150, exclusive: true }),
			signer("rival-two", { priority: 150, exclusive: true }),
		],
	});
	const order = async () => (await (await site.collection()).draft({ title: ">" })).data.title;

	it("goes by dependencies, then priority, then the config", async () => {
		expect(await order()).toBe("> early tie-one tie-two follower hen egg");
		expect(warnings()).toMatch(/"early" depends on "absent"[^]*"hen" waits on a cycle/);
	});

	it("gives an exclusive hook to the admin's choice, or to the only one", async () => {
		const choose = (pluginId: string | null) =>
			site.rest("PUT admin/hooks/exclusive/content:beforeSave", { pluginId });
		expect((await choose("early")).status).toBe(400);
		await ok(choose("rival-two"));
		expect((await order()).match(/rival-\w+/g)).toEqual(["rival-two"]);
		await ok(site.rest("POST admin/plugins/rival-two/disable"));
		expect((await order()).match(/rival-\w+/g)).toEqual(["rival-one"]);
		expect((await ok(site.rest("GET admin/hooks/exclusive"))).items).toEqual([
			{
				hookName: "content:beforeSave",
				providers: [{ pluginId: "rival-one" }],
				selectedPluginId: "rival-one",
			},
		]);
	});
});

describe("hooks that fail", () => {
	const ran: string[] = [];
	let canInstall = false;
	const site = useSite("sqlite", {
		plugins: [
			plugin("throws", { "content:afterSave": fail }),
			plugin("hangs", {
				"content:afterSave": { timeout: 400, handler: () => new Promise(() => {}) },
			}),
			plugin("carries-on", { "content:afterSave": () => void ran.push("carries-on") }),
			plugin("aborts", { "content:afterSave": { errorPolicy: "abort", handler: fail } }),
			plugin("cut-off", { "content:afterSave": () => void ran.push("cut-off") }),
			plugin("unready", { "plugin:install": () => (canInstall ? ran.push("installed") : fail()) }),
		],
	});
	const info = async (id: string) => (await ok(site.rest(`GET admin/plugins/${id}`))).item;

	it("never fail a save that is done, and stop others only by an express abort", async () => {
		await (await site.collection()).draft({ title: "Saved" });
		await expect
			.poll(async () => (await info("aborts")).recentErrors, { timeout: 20_000 })
			.toHaveLength(1);
		expect(ran).toEqual(["carries-on"]);
		expect((await info("hangs")).recentErrors[0].message).toBe("It timed out after 400 ms.");
	});

	it("leave a plugin off whose install failed, until it is tried again", async () => {
		expect(await info("unready")).toMatchObject({ enabled: false, status: "failed" });
		expect((await site.rest("POST admin/plugins/unready/enable")).error.message).toContain(
			"It broke.",
		);
		canInstall = true;
		expect((await ok(site.rest("POST admin/plugins/unready/enable"))).item.status).toBe("active");
	});

	it("finish an install that a dead process had begun", async () => {
		ran.length = 0;
		const begin = (at: Date) =>
			site.store.db
				.updateTable("_emdash_plugins")
				.set({ status: "installing", changed_at: at.toISOString() })
				.where("id", "=", "unready")
				.execute();
		await begin(new Date());
		await site.tick();
		expect(ran).toEqual([]);
		await begin(new Date(0));
		await Promise.all([site.tick(), site.tick()]);
		expect(ran).toEqual(["installed"]);
	});
});

describe("hooks on the admin and the API", () => {
	const opened: string[] = [];
	const site = useSite("sqlite", {
		plugins: [
			plugin("gate", {
				"admin:init": ({ user }: any) => void opened.push(user.email),
				"api:request": ({ method, operation, user }: any) =>
					method === "GET"
						? undefined
						: Response.json({ error: { operation, role: user.role } }, { status: 423 }),
			}),
		],
	});

	it("tell who opens the admin", async () => {
		const { rest, user } = await site.as("AUTHOR");
		expect((await ok(rest("GET manifest"))).plugins.gate).toMatchObject({
			enabled: true,
			adminMode: "none",
		});
		await expect.poll(() => opened).toEqual([user.email]);
	});

	it("answer in an operation's place, but cannot keep their plugin on", async () => {
		const save = () => site.rest("POST settings", { title: "New" });
		expect(await save()).toMatchObject({
			status: 423,
			error: { operation: "settingsUpdate", role: 50 },
		});
		await ok(site.rest("POST admin/plugins/gate/disable"));
		await ok(save());
	});
});

describe("an invalid definition", () => {
	it.each([
		[{ id: "Bad Name" }, /"Bad Name".*\nid: Use lower-case/],
		[{ version: "1" }, /"mine".*\nversion: Must be a version/],
		[{ capabilities: ["content:eat"] }, /"mine".*\ncapabilities\W+0\W*: Must be one of/],
		[{ hooks: { "content:onSave": fail } }, /"mine".*\nhooks.*content:onSave.*Is not a known key/],
		[{ hooks: { cron: { priority: 1 } } }, /"mine".*\nhooks.cron: Must be a function/],
		[
			{ routes: { list: { handler: fail, permission: "all" } } },
			/"mine".*\nroutes.list.permission/,
		],
		[{ storage: { items: { indexes: "status" } } }, /"mine".*\nstorage.items.indexes/],
		[
			{ admin: { settingsSchema: { key: { type: "colour" } } } },
			/"mine".*\nadmin.settingsSchema.key/,
		],
		[
			{ mcp: { tools: { run: { description: "", route: "none" } } } },
			/"mine".*\nmcp.tools.run.route/,
		],
	])("names the plugin and the key: %j", (wrong, message) => {
		expect(() => definePlugin({ id: "mine", version: "1.0.0", ...wrong } as any)).toThrow(message);
	});

	it("is refused in the config if it is no descriptor, or cannot be where it is listed", () => {
		const descriptor = { id: "mine", version: "1.0.0", entrypoint: "mine" };
		expect(() => emdash({ plugins: [definePlugin(plugin("mine", {})) as any] })).toThrow(
			"Must be a plugin's descriptor",
		);
		expect(() => emdash({ plugins: [descriptor, descriptor] })).toThrow('"mine" is listed twice');
		expect(() => emdash({ sandboxed: [descriptor] })).toThrow('"mine" is native');
		expect(() => emdash({ plugins: [{ ...descriptor, options: { fail } }] })).toThrow(
			"JSON cannot store",
		);
	});

	it("keeps the site from starting, so that no hook is silently missing", async () => {
		const backend = await startBackend("sqlite", {
			plugins: [{ id: "mine", version: "1.0.0", entrypoint: pluginFile("empty") }],
		});
		await expect(backend.tick()).rejects.toThrow(/"mine".*\nentrypoint: Must export createPlugin/);
		await backend.stop();
	});
});
