import { join } from "node:path";

import { afterEach, beforeAll, describe, expect, it, vi } from "vitest";

import { ok } from "../../../../core/tests/support/http.ts";
import { picture, upload } from "../../../../core/tests/support/media.ts";
import { useSite } from "../../../../core/tests/support/site.ts";
import auditLog from "../../src/index.ts";

const plugin = { ...auditLog, entrypoint: join(import.meta.dirname, "../../src/sandbox.ts") };
const SCHEDULED = { supports: ["drafts", "revisions", "scheduling"] };
const PATIENTLY = { timeout: 30_000 };
const MINUTE = 60_000;
const DAY = 1440 * MINUTE;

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

describe.each(["plugins", "sandboxed"] as const)("the audit log under %s", (list) => {
	const site = useSite("sqlite", { [list]: [plugin] });
	const ask = async (interaction: object) =>
		(await ok(site.rest("POST plugins/audit-log/admin", interaction))).blocks.find(
			({ type }: any) => type === "table",
		);
	const filter = (values: object) => ask({ type: "form_submit", action_id: "filter", values });
	const told = async (title: string) =>
		(await filter({ title })).rows.map(({ who, action }: any) => `${who}: ${action}`).toReversed();

	/** Slow hooks go on after the reply, so each step waits for its record. */
	function story(title: string) {
		const lines: string[] = [];
		return async (call: Promise<any>, line: string, { replacesLast = false } = {}) => {
			const reply = await ok(call);
			lines.splice(replacesLast ? -1 : lines.length, 1, line);
			await expect.poll(() => told(title), PATIENTLY).toEqual(lines);
			return reply.item;
		};
	}

	async function person(name: string | null) {
		const made = await site.as("EDITOR");
		await site.store.db
			.updateTable("_emdash_users")
			.set({ name })
			.where("id", "=", made.user.id)
			.execute();
		return made;
	}

	beforeAll(() => site.tick());

	it("records each step of an entry's life, and who took it", async () => {
		const { entries, slug } = await site.collection(undefined, SCHEDULED);
		const [ana, nameless] = [await person("Ana"), await person(null)];
		const step = story("life");
		const data = { title: "Life <b>& times</b>" };
		const { id } = await step(ana.rest(`POST ${entries}`, { data }), "Ana: Created");
		const entry = `${entries}/${id}`;
		await step(nameless.rest(`PUT ${entry}`, { data }), `${nameless.user.email}: Saved`);
		const scheduledAt = new Date(Date.now() + DAY).toISOString();
		await step(ana.rest(`POST ${entry}/schedule`, { scheduledAt }), "Ana: Scheduled");
		await step(ana.rest(`DELETE ${entry}/schedule`), "Ana: Unscheduled");
		await step(ana.rest(`POST ${entry}/publish`), "Ana: Published");
		await step(ana.rest(`POST ${entry}/unpublish`), "Ana: Unpublished");
		await step(ana.rest(`DELETE ${entry}`), "Ana: Moved to trash");
		await step(ana.rest(`POST ${entry}/restore`), "Ana: Restored");
		await step(ana.rest(`DELETE ${entry}`), "Ana: Moved to trash");
		const admin = await site.as("ADMIN");
		await step(admin.rest(`DELETE ${entry}/permanent`), `${admin.user.email}: Deleted for good`);

		const { rows } = await ask({ type: "page_load", page: "widget:recent-activity" });
		expect(rows).toHaveLength(5);
		expect(rows[0]).toMatchObject({ title: data.title, place: slug, action: "Deleted for good" });
		expect((await filter({ actorId: nameless.user.id })).rows).toMatchObject([{ action: "Saved" }]);
		expect((await filter({ title: "life", action: "trashed" })).rows).toHaveLength(2);
		expect((await filter({ until: "2001-01-01" })).rows).toEqual([]);
		expect((await filter({ title: "life", until: rows[0].at.slice(0, 10) })).rows).toHaveLength(10);
		expect((await ana.rest("POST plugins/audit-log/admin", {})).status).toBe(403);
	});

	it("folds one person's autosaves, until something else happens to the entry", async () => {
		const { entries } = await site.collection();
		const [ana, ben] = [await person("Ana"), await person("Ben")];
		const step = story("fold");
		const body = { data: { title: "Fold" }, skipRevision: true };
		const { id } = await step(ana.rest(`POST ${entries}`, body), "Ana: Created");
		const autosave = ({ rest }: typeof ana) => rest(`PUT ${entries}/${id}`, body);
		await step(autosave(ana), "Ana: Autosaved");
		await step(autosave(ana), "Ana: Autosaved 2 times", { replacesLast: true });
		await step(autosave(ana), "Ana: Autosaved 3 times", { replacesLast: true });
		await step(autosave(ben), "Ben: Autosaved");
		await step(ben.rest(`POST ${entries}/${id}/publish`), "Ben: Published");
		await step(autosave(ben), "Ben: Autosaved");
		expect((await filter({ title: "fold", action: "autosaved" })).rows).toHaveLength(3);
	});

	it("names whoever uploads or replaces a file", async () => {
		const [ana, ben] = [await person("Ana"), await person("Ben")];
		const step = story("picture.png");
		const { id } = await step(upload({ ...site, ...ana }, await picture()), "Ana: Uploaded");
		const route = `POST media/${id}/replace`;
		await step(upload({ ...site, ...ben }, await picture(), {}, route), "Ben: Uploaded");
		expect((await filter({ actorId: ben.user.id })).rows).toMatchObject([
			{ place: "Media library" },
		]);
	});

	it("keeps the filter from page to page", async () => {
		const { draft } = await site.collection();
		for (let count = 0; count < 27; count++) await draft({ title: `Paged ${count}` });
		const titles = async () => {
			const first = await filter({ title: " PAGED", action: "" });
			const value = { cursor: first.next_cursor };
			const second = await ask({ type: "block_action", action_id: first.page_action_id, value });
			return [first, second].map(({ rows }) => new Set(rows.map(({ title }: any) => title)).size);
		};
		await expect.poll(titles, PATIENTLY).toEqual([25, 2]);
	});

	it("credits the site with what it publishes on schedule", async () => {
		const { entries } = await site.collection(undefined, SCHEDULED);
		const ana = await person("Ana");
		const step = story("timed");
		const { id } = await step(
			ana.rest(`POST ${entries}`, { data: { title: "Timed" } }),
			"Ana: Created",
		);
		const scheduledAt = new Date(Date.now() + MINUTE).toISOString();
		await step(ana.rest(`POST ${entries}/${id}/schedule`, { scheduledAt }), "Ana: Scheduled");
		pass(2 * MINUTE);
		await site.tick();
		await expect
			.poll(async () => (await filter({ actorId: "site" })).rows, PATIENTLY)
			.toMatchObject([{ title: "Timed", action: "Published", who: "The site itself" }]);
	});

	it.runIf(list === "plugins")("deletes what is older than the setting says", async () => {
		const { entries, draft } = await site.collection();
		const keepFor = (retentionDays: number) =>
			ok(site.rest("PUT admin/plugins/audit-log/settings", { values: { retentionDays } }));
		const { id } = await draft({ title: "Old" });
		const autosave = () =>
			ok(site.rest(`PUT ${entries}/${id}`, { data: { title: "Old" }, skipRevision: true }));
		async function actionsAfter(ms: number) {
			pass(ms);
			await site.tick();
			const tasks = site.store.db.selectFrom("_emdash_plugin_tasks").select("tries");
			await expect.poll(() => tasks.execute(), PATIENTLY).toEqual([{ tries: 0 }]);
			return (await filter({ title: "old" })).rows.map(({ action }: any) => action);
		}
		pass(10 * DAY);
		await autosave();
		pass(31 * MINUTE);
		await autosave();
		expect(await actionsAfter(79 * DAY)).toEqual(["Autosaved", "Autosaved", "Created"]);
		expect(await actionsAfter(2 * DAY)).toEqual(["Autosaved", "Autosaved"]);
		await keepFor(0);
		expect(await actionsAfter(100 * DAY)).toHaveLength(2);
		await keepFor(30);
		expect(await actionsAfter(DAY)).toEqual([]);
	});
});
