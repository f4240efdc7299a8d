import { join } from "node:path";
import { text } from "node:stream/consumers";

import { Webhook } from "standardwebhooks";
import { afterEach, beforeAll, describe, expect, it, vi } from "vitest";

import { ok } from "../../../../core/tests/support/http.ts";
import { picture, upload } from "../../../../core/tests/support/media.ts";
import { type Site, useSite } from "../../../../core/tests/support/site.ts";
import { webServer } from "../../../../core/tests/support/web-server.ts";
import notifier from "../../src/index.ts";

const plugin = { ...notifier, entrypoint: join(import.meta.dirname, "../../src/sandbox.ts") };
const SECRET = `whsec_${Buffer.alloc(32, 0xfb).toString("base64")}`;
const SCHEDULED = { supports: ["drafts", "revisions", "scheduling"] };
const PATIENTLY = { timeout: 30_000 };
const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const UNSET = Object.fromEntries(Object.keys(notifier.settingsSchema!).map((key) => [key, null]));

/** Moves the clock of this thread, which a sandbox does not share. */
function pass(ms: number) {
	vi.useFakeTimers({
		toFake: ["Date"],
		now: Date.now() + ms,
		shouldAdvanceTime: true,
		advanceTimeDelta: 1,
	});
}

afterEach(() => void vi.useRealTimers());

function useNotifier(list: "plugins" | "sandboxed") {
	const site: Site = useSite("sqlite", { [list]: [plugin], allowedFetchHosts: ["127.0.0.1"] });
	beforeAll(() => site.tick());
	const set = (values: object) =>
		ok(site.rest("PUT admin/plugins/webhook-notifier/settings", { values }));
	const ask = (interaction: object) =>
		ok(site.rest("POST plugins/webhook-notifier/admin", interaction));
	const blocks = async () => (await ask({ type: "page_load", page: "/deliveries" })).blocks;
	const rows = async () => (await blocks()).find(({ type }: any) => type === "table").rows;

	/** Runs the site's clock until `read` gives what is expected. */
	const eventually = <Value>(read: () => Value) =>
		expect.poll(() => site.tick().then(read), PATIENTLY);

	/** A server that the plugin is set to, which checks each request with the standard's own library. */
	async function receiver(settings: object = {}) {
		const state = { secret: SECRET, status: 204, headers: {}, got: [] as any[] };
		const { byAddress, asked } = await webServer(async (request, response) => {
			const headers = request.headers as Record<string, string>;
			const message = new Webhook(state.secret).verify(await text(request), headers);
			state.got.push({ webhookId: headers["webhook-id"], ...Object(message) });
			response.writeHead(state.status, state.headers).end();
		});
		await set({ ...UNSET, url: `${byAddress}/hook`, secret: SECRET, ...settings });
		return Object.assign(state, { asked, types: () => state.got.map(({ type }) => type) });
	}

	return {
		site,
		set,
		ask,
		press: (action_id: string) => ask({ type: "block_action", action_id }),
		blocks,
		rows,
		latest: async () => (await rows())[0],
		eventually,
		receiver,
	};
}

describe.each(["plugins", "sandboxed"] as const)("webhooks under %s", (list) => {
	const { site, set, ask, press, blocks, rows, latest, eventually, receiver } = useNotifier(list);

	it("stores nothing without a URL, sends nothing unsigned, and makes a secret once", async () => {
		await (await site.collection()).live({ title: "Unheard" });
		expect(await rows()).toEqual([]);

		const server = await receiver({ secret: "a password of my own choosing, and long" });
		expect((await press("test")).toast.message).toContain("no valid signing secret");
		expect(server.asked).toEqual([]);

		server.secret = (await press("secret")).blocks.find(({ type }: any) => type === "code").code;
		expect(JSON.stringify(await press("secret"))).not.toContain("whsec_");
		expect((await press("test")).toast).toEqual({
			type: "success",
			message: "Delivered: HTTP 204",
		});
		expect(server.types()).toEqual(["test"]);
	});

	it("sends the chosen events, and no word of a draft", async () => {
		const server = await receiver();
		const { entries, slug: collection, draft } = await site.collection(undefined, SCHEDULED);
		const { id } = await draft({ title: "Public" });
		const entry = `${entries}/${id}`;
		const expected: string[] = [];
		async function step(call: Promise<any>, type?: string) {
			await ok(call);
			if (type) expected.push(type);
			await eventually(server.types).toEqual(expected);
			return server.got.at(-1)?.data;
		}
		expect(await step(site.rest(`POST ${entry}/publish`), "entry.published")).toEqual({
			id,
			collection,
			locale: "en",
			status: "published",
			slug: "public",
			publishedAt: expect.any(String),
			scheduledAt: null,
			actor: { id: expect.any(String), name: null },
		});

		await set({ content: "published", onSave: true, onSchedule: true, onUpload: true });
		const edit = { data: { title: "Embargo" }, slug: "embargo" };
		await step(site.rest(`PUT ${entry}`, { ...edit, skipRevision: true }));
		expect(await step(site.rest(`PUT ${entry}`, edit), "entry.saved")).toMatchObject({
			slug: "public",
			published: { slug: "public", data: { title: "Public" } },
		});
		const scheduledAt = new Date(Date.now() + HOUR).toISOString();
		await step(site.rest(`POST ${entry}/schedule`, { scheduledAt }), "entry.scheduled");
		await step(site.rest(`DELETE ${entry}/schedule`), "entry.unscheduled");
		await step(site.rest(`POST ${entry}/unpublish`), "entry.unpublished");
		await step(site.rest(`DELETE ${entry}`), "entry.trashed");
		await step(site.rest(`POST ${entry}/restore`), "entry.restored");
		await step(site.rest(`DELETE ${entry}`), "entry.trashed");
		await step(site.rest(`DELETE ${entry}/permanent`), "entry.deleted");
		await step(site.rest(`POST ${entries}`, { data: edit.data }), "entry.created");
		const file = await step(upload(site, await picture()), "media.uploaded");
		expect(file.url).toMatch(/^http:\/\/.+\.png$/);
		expect(JSON.stringify(server.got)).not.toMatch(/embargo/i);

		await set({ content: "drafts" });
		const data = { title: "Früh 😀" };
		expect(await step(site.rest(`POST ${entries}`, { data }), "entry.created")).toMatchObject({
			published: null,
			draft: { data },
		});
	});

	it("leaves out content that is too large, and says so", async () => {
		const server = await receiver({ content: "published" });
		const { live } = await site.collection([{ slug: "body", label: "Body", type: "text" }]);
		const { id } = await live({ body: "é".repeat(140_000) }, { slug: "long" });
		await eventually(() => server.got).toMatchObject([{ data: { id, contentOmitted: true } }]);
		expect(server.got[0].data).not.toHaveProperty("published");
	});

	it("tries again under the same id, by itself and by hand, and follows no redirect", async () => {
		const server = await receiver();
		Object.assign(server, { status: 307, headers: { Location: "/elsewhere" } });
		await (await site.collection()).live({ title: "Again" });
		await eventually(latest).toMatchObject({ status: "Pending", attempts: 1 });
		expect((await latest()).result).toBe("HTTP 307. Redirects are not followed.");

		server.status = 200;
		pass(6000);
		await eventually(latest).toMatchObject({ status: "Delivered", attempts: 2, dueAt: null });
		const form = (await blocks()).find(({ type }: any) => type === "form");
		const values = { id: form.fields[0].initial_value };
		await ask({ type: "form_submit", action_id: form.submit.action_id, values });
		expect(server.got).toEqual(Array(3).fill({ ...server.got[0], webhookId: values.id }));
		expect(server.asked).toEqual(Array(3).fill("/hook"));
	});

	it("stops at a 410, and keeps what happens until the URL is back", async () => {
		const server = await receiver();
		const { live } = await site.collection();
		server.status = 410;
		await live({ title: "First" });
		await eventually(latest).toMatchObject({ status: "Failed", result: "HTTP 410" });
		await live({ title: "Second" });
		await eventually(latest).toMatchObject({ status: "Failed", attempts: 0 });
		expect((await blocks())[0].title).toBe("The URL is gone");
		expect(server.asked).toHaveLength(1);

		server.status = 200;
		await press("test");
		await press("requeue");
		const statuses = async () => (await rows()).slice(0, 3).map(({ status }: any) => status);
		await eventually(statuses).toEqual(Array(3).fill("Delivered"));
	});
});

describe("the schedule of retries", () => {
	const { site, rows, latest, eventually, receiver } = useNotifier("plugins");

	it("backs off for days, heeds Retry-After, gives up, and forgets", async () => {
		const server = await receiver();
		server.status = 503;
		await (await site.collection()).live({ title: "Doomed" });
		const minutes = [5 / 60, 5, 90, 120, 300, 600, 840, 1200, 1440];
		for (const [place, wait] of minutes.entries()) {
			const started = Date.now();
			server.headers = wait === 90 ? { "Retry-After": "5400" } : {};
			await eventually(latest).toMatchObject({ status: "Pending", attempts: place + 1 });
			const dueAt = Date.parse((await latest()).dueAt);
			expect(dueAt).toBeGreaterThanOrEqual(started + wait * MINUTE - MINUTE / 60);
			expect(dueAt).toBeLessThanOrEqual(Date.now() + 1.1 * wait * MINUTE);
			pass(dueAt - Date.now() + MINUTE);
		}
		await eventually(latest).toMatchObject({ status: "Failed", attempts: 10, dueAt: null });
		expect(server.got).toHaveLength(10);

		pass(14 * 24 * HOUR);
		await eventually(rows).toEqual([]);
		expect(
			await site.store.db.selectFrom("_emdash_plugin_documents").select("id").execute(),
		).toEqual([]);
	});

	it("finds a delivery whose process died before giving it a task", async () => {
		const server = await receiver();
		await (await site.collection()).live({ title: "Orphan" });
		const tasks = site.store.db.deleteFrom("_emdash_plugin_tasks").where("name", "like", "msg%");
		await expect
			.poll(async () => (await tasks.executeTakeFirst()).numDeletedRows, PATIENTLY)
			.toBe(1n);
		// Past the next sweep, wherever an earlier test has left that.
		pass(60 * 24 * HOUR);
		await eventually(server.types).toEqual(["entry.published"]);
	});
});
