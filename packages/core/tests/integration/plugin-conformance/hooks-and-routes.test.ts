import { beforeAll, beforeEach, describe, expect, it } from "vitest";

import { ok } from "../../support/http.ts";
import type { Site } from "../../support/site.ts";
import { contextOf, PLACES, standard, useSiteIn } from "./places.ts";

const PAST = "2020-01-01T00:00:00.000Z";
const FUTURE = "2999-01-01T00:00:00.000Z";

const witness = standard(
	"witness",
	{ name: "Witness", capabilities: ["content:write"], storage: { seen: {} } },
	"witness",
);

describe.each(PLACES)("a plugin under $list on $dialect", (place) => {
	const site = useSiteIn(place, [witness]);
	const ctx = contextOf(site, "witness");
	const seen = async () => (await ctx("storage.seen.query")).items.map(({ data }: any) => data);
	const hooksSeen = async () => (await seen()).map(({ hook }: any) => hook);
	const errors = async () => (await ok(site.rest("GET admin/plugins/witness"))).item.recentErrors;
	let posts: Awaited<ReturnType<Site["collection"]>>;
	let atFirstStart: string[];

	async function forget() {
		const { items } = await ctx("storage.seen.query");
		await ctx(
			"storage.seen.deleteMany",
			items.map(({ id }: any) => id),
		);
	}

	/** An after-hook may end after its reply. */
	async function expectHooks(...hooks: string[]) {
		await expect
			.poll(async () => (await hooksSeen()).toSorted(), { timeout: 20_000 })
			.toEqual(hooks.toSorted());
		const all = await seen();
		await forget();
		return all.map(({ event }: any) => event);
	}

	beforeAll(async () => {
		posts = await site.collection(undefined, { supports: ["drafts", "revisions", "scheduling"] });
		await site.tick();
		atFirstStart = await hooksSeen();
	});
	beforeEach(forget);

	it("is installed once, and runs nothing while it is off", async () => {
		expect(atFirstStart).toEqual(["plugin:install", "plugin:activate"]);
		await ctx("cron.schedule", "waits", { schedule: FUTURE });
		const { item } = await ok(site.rest("POST admin/plugins/witness/disable"));
		expect(item).toMatchObject({
			enabled: false,
			status: "inactive",
			sandboxed: place.list === "sandboxed",
		});
		expect((await posts.draft({ title: "stamp" })).data.title).toBe("stamp");
		expect((await site.rest("GET plugins/witness/open/echo")).status).toBe(404);
		await ok(site.rest("POST admin/plugins/witness/enable"));
		await ok(site.rest("POST admin/plugins/witness/enable"));
		await expectHooks("plugin:deactivate", "plugin:activate");
		await ctx("cron.cancel", "waits");
	});

	it("hears of each step in an entry's life, with the whole item", async () => {
		const { id } = await posts.draft({ title: "Life" });
		const [saved] = await expectHooks("content:afterSave");
		expect(saved).toMatchObject({
			collection: posts.slug,
			isNew: true,
			content: { id, status: "draft", title: "Life", data: { title: "Life" } },
		});
		const step = async (route: string, body: object | undefined, ...hooks: string[]) => {
			await ok(site.rest(route.replace("@", `${posts.entries}/${id}`), body));
			return expectHooks(...hooks.map((hook) => `content:${hook}`));
		};
		await step("POST @/schedule", { scheduledAt: FUTURE }, "afterSchedule");
		await step("DELETE @/schedule", undefined, "afterUnschedule");
		await step("POST @/publish", undefined, "afterPublish");
		await step("PUT @", { data: { title: "Pending" } }, "afterSave");
		await step("POST @/publish", undefined, "afterPublish");
		await step("POST @/unpublish", undefined, "afterUnpublish");
		await step("DELETE @", undefined, "afterDelete");
		await step("POST @/restore", undefined, "afterRestore");
		await step("DELETE @", undefined, "afterDelete");
		expect(await step("DELETE @/permanent", undefined, "afterDelete")).toMatchObject([
			{ id, permanent: true },
		]);
	});

	it("changes what is saved, less the keys that are no fields", async () => {
		expect((await posts.draft({ title: "stamp" })).data).toEqual({ title: "stamped", _stamp: 2 });
		expect((await posts.draft({ title: "in place" })).data.title).toBe("changed in place");
		const own = await site.rest(`POST ${posts.entries}`, { data: { title: "x", unheardOf: 1 } });
		expect(own.error.code).toBe("VALIDATION_ERROR");
		await expectHooks("content:afterSave", "content:afterSave");
	});

	it("refuses a save readably, also of a restored revision", async () => {
		const entry = `${posts.entries}/${(await posts.live({ title: "Rude" })).id}`;
		await ok(site.rest(`PUT ${entry}`, { data: { title: "Polite" } }));
		await ok(site.rest(`POST ${entry}/publish`));
		await ctx("kv.set", "banned", "Rude");
		const rude = (await ok(site.rest(`GET ${entry}/revisions`))).items.at(-1);
		const refusal = {
			code: "PLUGIN_REFUSED",
			message: 'The plugin "Witness" refused this. That title is banned.',
		};
		for (const [route, body] of [
			[`PUT ${entry}`, { data: { title: "Rude" } }],
			[`POST revisions/${rude.id}/restore`],
		] as const) {
			expect(await site.rest(route, body)).toMatchObject({ status: 400, error: refusal });
		}
		for (const [title, reason] of [
			["hang", "timed out after 3000 ms"],
			["nonsense", "cannot be used"],
		]) {
			expect((await site.rest(`PUT ${entry}`, { data: { title } })).error.message).toContain(
				reason,
			);
			expect((await errors())[0]).toMatchObject({
				during: "content:beforeSave",
				message: expect.stringContaining(reason!),
			});
		}
		expect((await ok(site.rest(`GET ${entry}`))).item.data.title).toBe("Polite");
	});

	it("can keep an entry from going live by any road, and from the trash", async () => {
		const direct = await site.collection(undefined, { supports: ["drafts"] });
		const live = await direct.live({ title: "Open" });
		const { id } = await posts.draft({ title: "Secret" });
		const entry = `${posts.entries}/${id}`;
		await ok(site.rest(`POST ${entry}/schedule`, { scheduledAt: FUTURE }));
		await ctx("kv.set", "embargoed", "Secret");
		const data = { title: "Secret" };
		for (const [route, body] of [
			[`POST ${entry}/publish`],
			[`PUT ${direct.entries}/${live.id}`, { data }],
		] as const) {
			expect((await site.rest(route, body)).error.code).toBe("PLUGIN_REFUSED");
		}
		await site.store.db
			.updateTable(`ec_${posts.slug}`)
			.set({ scheduled_at: PAST })
			.where("id", "=", id)
			.execute();
		await site.tick();
		expect((await ok(site.rest(`GET ${entry}`))).item).toMatchObject({
			status: "draft",
			scheduleError: 'The plugin "Witness" refused this.',
		});

		const kept = await posts.draft({ title: "keep" });
		expect(await site.rest(`DELETE ${posts.entries}/${kept.id}`)).toMatchObject({
			status: 400,
			error: { code: "DELETE_BLOCKED" },
		});
	});

	it("runs each due task once, and tries a failed single run again later", async () => {
		const tasks = async () =>
			Object.fromEntries((await ctx("cron.list")).map((task: any) => [task.name, task]));
		const runs = async () =>
			(await seen()).filter(({ hook }: any) => hook === "cron").map(({ event }: any) => event);
		for (const name of ["once", "fails", "again"])
			await ctx("cron.schedule", name, { schedule: PAST, data: { name } });
		await ctx("cron.schedule", "yearly", { schedule: "@yearly" });
		const { nextRunAt } = (await tasks()).yearly;
		expect(nextRunAt).toBe(`${new Date().getUTCFullYear() + 1}-01-01T00:00:00.000Z`);
		await site.store.db
			.updateTable("_emdash_plugin_tasks")
			.set({ due_at: PAST, try_at: PAST })
			.execute();

		await Promise.all([site.tick(), site.tick(), site.tick()]);
		await expect.poll(tasks, { timeout: 20_000 }).toEqual({
			fails: expect.objectContaining({ nextRunAt: PAST }),
			again: expect.objectContaining({ nextRunAt: FUTURE }),
			yearly: expect.objectContaining({ nextRunAt, lastRunAt: expect.any(String) }),
		});
		await site.tick();
		expect((await runs()).map(({ name }: any) => name).toSorted()).toEqual([
			"again",
			"fails",
			"once",
			"yearly",
		]);
		expect(await runs()).toContainEqual({
			name: "once",
			data: { name: "once" },
			scheduledAt: PAST,
		});
		await expect(ctx("cron.schedule", "bad", { schedule: "every day" })).rejects.toThrow(
			"Must be a cron expression",
		);
		await expect(ctx("cron.schedule", "1st", { schedule: "@daily" })).rejects.toThrow(
			"Must start with a letter",
		);
	});

	it("gets a route's input and caller, but not their credentials", async () => {
		const admin = await site.as("ADMIN");
		const browser = await admin.browser();
		const query = await ok(
			browser("GET plugins/witness/echo?a=1&b=2&b=3", undefined, { Referer: "https://a.test/" }),
		);
		expect(query).toMatchObject({
			input: { a: "1", b: ["2", "3"] },
			user: { id: admin.user.id, role: 50 },
			requestMeta: { referer: "https://a.test/" },
		});
		const body = await ok(admin.rest("PATCH plugins/witness/echo", { a: [1] }));
		expect(body).toMatchObject({ input: { a: [1] }, request: { method: "PATCH" } });
		expect(JSON.stringify([query, body])).not.toMatch(/emdash-session|ec_pat_/);
		expect(await ok(browser("GET plugins/witness/open/echo"))).toEqual({ input: {} });
		expect(await ok(site.rest("GET plugins/witness/items/new"))).toBe("exact");
	});

	it("guards a private route alike for every method", async () => {
		const [editor, narrow, admin] = [
			await site.as("EDITOR"),
			await site.as("ADMIN", ["content:read"]),
			await site.as("ADMIN"),
		];
		const browser = await admin.browser();
		for (const method of ["GET", "POST", "PUT", "PATCH", "DELETE"]) {
			const route = `${method} plugins/witness/echo`;
			const replies = [
				site.client({})(route),
				editor.rest(route),
				narrow.rest(route),
				browser(route, undefined, { "X-EmDash-Request": "", "Sec-Fetch-Site": "cross-site" }),
			];
			expect((await Promise.all(replies)).map(({ error }) => error.code)).toEqual([
				"UNAUTHORIZED",
				"FORBIDDEN",
				"INSUFFICIENT_SCOPE",
				"CSRF_REJECTED",
			]);
		}
		const plain = (destination: string) =>
			browser("GET plugins/witness/echo", undefined, {
				"X-EmDash-Request": "",
				"Sec-Fetch-Site": "same-origin",
				"Sec-Fetch-Dest": destination,
			});
		expect([(await plain("empty")).status, (await plain("image")).status]).toEqual([200, 403]);
		const reply = await site.send(`${site.url}/_emdash/api/plugins/witness/items/a%20b`, {
			headers: { Authorization: `Bearer ${editor.token}` },
		});
		expect(await reply.json()).toEqual({
			success: true,
			id: "a b",
			data: { id: "a b", success: "no", error: 1 },
		});
	});

	it("answers with a route's own error, and masks any other", async () => {
		expect(await site.rest("GET plugins/witness/missing")).toMatchObject({
			status: 404,
			error: { code: "NOT_FOUND", message: "No such thing." },
		});
		const broken = await site.rest("GET plugins/witness/broken");
		expect(broken).toMatchObject({ status: 500, error: { code: "INTERNAL_ERROR" } });
		expect(broken.error.message).not.toContain("swordfish");
		expect((await errors())[0]).toMatchObject({
			during: "route broken",
			message: "The password is swordfish.",
		});
		const editor = await site.as("EDITOR");
		expect((await ok(editor.rest("GET admin/plugins/witness"))).item.recentErrors).toEqual([]);
		for (const path of ["witness/constructor", "nobody/echo", "witness"])
			expect((await site.rest(`GET plugins/${path}`)).status).toBe(404);
	});

	it("lets only a public GET be cached, and no other site post to it", async () => {
		const visitor = site.client({});
		const caching = async (method: string) =>
			(await visitor(`${method} plugins/witness/open/echo`)).headers.get("Cache-Control");
		expect([await caching("GET"), await caching("POST")]).toEqual([
			"public, max-age=60",
			"private, no-store",
		]);
		expect(
			(await visitor("POST plugins/witness/open/echo", {}, { Origin: "https://other.test" }))
				.status,
		).toBe(403);
	});
});
