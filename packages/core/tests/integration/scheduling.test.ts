import { createDatabase } from "emdash";
import { describe, expect, it, onTestFinished, vi } from "vitest";

import { Topic } from "../../src/cache/topics.ts";
import { publishDueEntries } from "../../src/content/schedule.ts";
import { DIALECTS } from "../support/backends.ts";
import { serveDemo, startDemo } from "../support/demo.ts";
import { ok } from "../support/http.ts";
import { TITLE, useSite } from "../support/site.ts";

const SUPPORTS = { supports: ["drafts", "revisions", "scheduling"] };
const BODY = { slug: "body", label: "Body", type: "text" };

describe.each(DIALECTS)("a schedule on %s", (dialect) => {
	const site = useSite(dialect);

	/** Two processes look at once, on a day far ahead. */
	async function runOn(instant: string) {
		vi.useFakeTimers({ toFake: ["Date"], now: new Date(instant) });
		await Promise.all(
			[site.store, site.connect()].map((store) => publishDueEntries(store)),
		).finally(() => vi.useRealTimers());
	}

	async function setUp(fields: object[] = [TITLE, BODY]) {
		const items = await site.collection(fields, SUPPORTS);
		return {
			...items,
			schedule: ({ id }: any, scheduledAt: string) =>
				site.rest(`POST ${items.entries}/${id}/schedule`, { scheduledAt }),
			now: async ({ id }: any) => (await ok(site.rest(`GET ${items.entries}/${id}`))).item,
		};
	}

	it("publishes eight entries due in one minute once each, by the instant, with their bodies", async () => {
		const items = await setUp();
		const due = [];
		for (let n = 0; n < 8; n++) {
			const entry = await items.draft({ title: `Due ${n}`, body: `Body ${n}` });
			due.push((await ok(items.schedule(entry, `2100-01-01T09:00:0${n}+09:00`))).item);
		}
		const later = (
			await ok(items.schedule(await items.draft({ title: "Later" }), "2100-01-01T05:00:00Z"))
		).item;
		const { items: calendar } = await ok(
			site.rest("GET calendar?from=2100-01-01&to=2100-01-01T05:00Z"),
		);
		expect(calendar.map(({ id, kind }: any) => [id, kind])).toEqual(
			due.map(({ id }) => [id, "scheduled"]),
		);

		await runOn("2100-01-01T00:01:00Z");

		for (const { scheduledAt, version, ...entry } of due) {
			expect(await items.now(entry)).toMatchObject({
				status: "published",
				scheduledAt: null,
				publishedAt: scheduledAt,
				version: version + 1,
				data: entry.data,
			});
		}
		expect(await items.now(later)).toEqual(later);
	});

	it("publishes the pending edit of a live entry, which stays as it is until then", async () => {
		const items = await setUp();
		const live = await items.live({ title: "Now" });
		const reader = (await site.as("SUBSCRIBER")).rest;
		const seen = async () => (await ok(reader(`GET ${items.entries}/${live.id}`))).item;
		await ok(site.rest(`PUT ${items.entries}/${live.id}`, { data: { title: "Then" } }));
		expect((await ok(items.schedule(live, "2101-01-01"))).item.status).toBe("published");
		expect(await seen()).toMatchObject({
			data: { title: "Now" },
			scheduledAt: null,
			updatedAt: live.updatedAt,
		});
		expect(
			(await reader(`GET ${items.entries}?dateField=scheduledAt&dateFrom=2100-01-01`)).status,
		).toBe(403);

		await runOn("2101-01-02");
		expect(await seen()).toMatchObject({ data: { title: "Then" }, publishedAt: live.publishedAt });
	});

	it.each(["POST /unpublish", "POST /archive", "DELETE /schedule", "DELETE "])(
		"is gone after %s",
		async (action) => {
			const items = await setUp();
			const { id } = (
				await ok(items.schedule(await items.draft({ title: "Called off" }), "2102-01-01"))
			).item;
			await ok(site.rest(action.replace(" ", ` ${items.entries}/${id}`)));
			if (action === "DELETE ") await ok(site.rest(`POST ${items.entries}/${id}/restore`));
			await runOn("2102-01-02");
			expect(await items.now({ id })).toMatchObject({
				status: action.includes("archive") ? "archived" : "draft",
				scheduledAt: null,
			});
		},
	);

	it("is refused for the past or for an entry that breaks a rule, and a later failure is shown", async () => {
		const items = await setUp([{ ...TITLE, required: true }]);
		const entry = await items.draft({ title: "Fine" });
		const empty = () =>
			ok(
				site.rest(`PUT ${items.entries}/${entry.id}`, { data: { title: "" }, skipRevision: true }),
			);
		expect((await items.schedule(entry, "2001-01-01")).error.details.issues).toMatchObject([
			{ path: "scheduledAt" },
		]);
		await ok(items.schedule(entry, "2103-01-01"));
		await empty();
		expect((await items.schedule(entry, "2104-01-01")).error.message).toContain(
			"Title is required",
		);

		await runOn("2103-01-02");
		const failure = {
			id: entry.id,
			status: "draft",
			scheduledAt: null,
			scheduleError: "data.title: Title is required.",
		};
		expect((await ok(site.rest("GET dashboard"))).failedSchedules).toMatchObject([failure]);
		await ok(site.rest(`DELETE ${items.entries}/${entry.id}/schedule`));
		expect((await ok(site.rest("GET dashboard"))).failedSchedules).toEqual([]);
	});
});

describe("a Worker's cron trigger", () => {
	const site = useSite("d1");
	const trigger = async () => (await fetch(`${site.url}/cdn-cgi/local/scheduled`)).text();

	it.each([1, 2])("publishes what is due once, with %i at a time", async (overlapping) => {
		const { slug, entries, draft, live } = await site.collection([TITLE], SUPPORTS);
		const read = async ({ id }: any) => (await ok(site.rest(`GET ${entries}/${id}`))).item;
		const schedule = async ({ id }: any, scheduledAt: string) =>
			(await ok(site.rest(`POST ${entries}/${id}/schedule`, { scheduledAt }))).item;
		const edited = await live({ title: "Old" });
		await ok(site.rest(`PUT ${entries}/${edited.id}`, { data: { title: "Due" } }));
		const due = [await schedule(edited, "2998-01-01")];
		for (let n = 0; n < 3; n++)
			due.push(await schedule(await draft({ title: "Due" }), "2998-01-01"));
		const later = await schedule(await draft({ title: "Later" }), "2999-01-01");
		expect(await trigger()).toBe("ok");

		// The Worker's clock cannot be set, so the schedules are moved into its past.
		await site.store.write(async (batch) => {
			const rows = batch.db.updateTable(`ec_${slug}`).where("scheduled_at", "<", "2999");
			batch.add(rows.set({ scheduled_at: "2020-01-01T00:00:00.000Z" }));
			batch.touch(Topic.schedule);
		});
		for (const entry of due) expect((await read(entry)).version).toBe(entry.version);
		const outcomes = await Promise.all(Array.from({ length: overlapping }, trigger));
		expect(new Set([...outcomes, await trigger()])).toEqual(new Set(["ok"]));

		for (const entry of due) {
			expect(await read(entry)).toMatchObject({
				status: "published",
				scheduledAt: null,
				draftRevisionId: null,
				version: entry.version + 1,
				data: { title: "Due" },
			});
		}
		expect(await read(later)).toEqual(later);
	});
});

describe("a running site", () => {
	const soon = () => new Date(Date.now() + 2000).toISOString();

	it("publishes with no outside help, once among two servers, and purges their cached pages", async () => {
		const demo = await startDemo();
		const second = await serveDemo(demo.database, demo.folder);
		onTestFinished(() => second.stop().then(() => demo.stop()));
		const homes = () =>
			Promise.all(
				[demo, second].map(async ({ url }) =>
					(await (await fetch(url)).text()).includes("On the dot"),
				),
			);
		const { id } = (await ok(demo.rest("POST content/posts", { data: { title: "On the dot" } })))
			.item;
		expect(await homes()).toEqual([false, false]);
		const { item } = await ok(
			demo.rest(`POST content/posts/${id}/schedule`, { scheduledAt: soon() }),
		);

		await expect.poll(homes, { timeout: 30_000 }).toEqual([true, true]);
		expect((await ok(demo.rest(`GET content/posts/${id}`))).item.version).toBe(item.version + 1);
	});

	it("publishes what came due while it was down, before anyone visits", async () => {
		const demo = await startDemo();
		const { id } = (await ok(demo.rest("POST content/posts", { data: { title: "Overdue" } }))).item;
		await ok(demo.rest(`POST content/posts/${id}/schedule`, { scheduledAt: "2999-01-01" }));
		await demo.stopServer("SIGKILL");
		const db = createDatabase({ url: demo.database });
		await db
			.updateTable("ec_posts")
			.set({ scheduled_at: "2020-01-01T00:00:00.000Z" })
			.where("id", "=", id)
			.execute();

		const restarted = await serveDemo(demo.database, demo.folder);
		onTestFinished(() =>
			db
				.destroy()
				.then(() => restarted.stop())
				.then(() => demo.stop()),
		);
		const status = async () =>
			(
				await db
					.selectFrom("ec_posts")
					.select("status")
					.where("id", "=", id)
					.executeTakeFirstOrThrow()
			).status;
		await expect.poll(status, { timeout: 30_000 }).toBe("published");
	});
});
