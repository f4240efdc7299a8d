import { describe, expect, it } from "vitest";

import { DIALECTS } from "../support/backends.ts";
import { ok } from "../support/http.ts";
import { TITLE, useSite } from "../support/site.ts";

const NOTE = { slug: "note", label: "Note", type: "text" };

describe.each(DIALECTS)("on %s", (dialect) => {
	const site = useSite(dialect);
	const read = async (route: string) => (await ok(site.rest(`GET ${route}`))).item;

	describe("an old revision", () => {
		it("becomes the draft, while the live copy and the history stay", async () => {
			const items = await site.collection([TITLE, NOTE]);
			const { id } = await items.live({ title: "First" });
			const route = `${items.entries}/${id}`;
			await ok(
				site.rest(`PUT ${route}`, {
					data: { title: "Second", note: "Added", _mark: 1 },
					slug: "second",
				}),
			);
			await ok(site.rest(`POST ${route}/publish`));
			const { items: revisions, total } = await ok(site.rest(`GET ${route}/revisions`));
			expect([total, revisions.map(({ data }: any) => data.title)]).toEqual([
				2,
				["Second", "First"],
			]);
			expect(await read(`revisions/${revisions[1].id}`)).toMatchObject({
				collection: items.slug,
				entryId: id,
				authorName: "user1@example.com",
			});

			const { item, _rev } = await ok(site.rest(`POST revisions/${revisions[1].id}/restore`));

			expect(item).toMatchObject({ status: "published", slug: "first", liveSlug: "second" });
			expect(await ok(site.rest(`GET ${route}/compare`))).toEqual({
				hasChanges: true,
				live: { title: "Second", note: "Added", _mark: 1 },
				draft: { title: "First", note: null },
			});
			expect((await ok(site.rest(`GET ${route}/revisions?limit=1`))).total).toBe(3);
			await ok(site.rest(`POST ${route}/publish`, { _rev }));
			expect(await ok(site.rest(`GET ${route}/compare`))).toMatchObject({
				hasChanges: false,
				draft: null,
			});
		});

		it("is restored though a field is gone, a rule is new and its slug is taken", async () => {
			const items = await site.collection([TITLE, NOTE]);
			const { id } = await items.draft({ title: "Old", note: "Gone" });
			await ok(
				site.rest(`PUT ${items.entries}/${id}`, { data: { title: "Longer" }, slug: "moved" }),
			);
			await items.draft({ title: "Old" });
			await ok(site.rest(`DELETE ${items.schema}/fields/note`));
			await ok(site.rest(`PUT ${items.schema}/fields/title`, { validation: { minLength: 5 } }));
			const [, old] = (await ok(site.rest(`GET ${items.entries}/${id}/revisions`))).items;

			const { item } = await ok(site.rest(`POST revisions/${old.id}/restore`));
			expect([item.slug, item.data]).toEqual(["moved", { title: "Old" }]);
		});

		it("is restored only by someone who may edit its entry", async () => {
			const items = await site.collection();
			const { liveRevisionId } = await items.live({ title: "Theirs" });
			const { rest } = await site.as("AUTHOR");
			expect((await rest(`POST revisions/${liveRevisionId}/restore`)).status).toBe(403);
			expect(
				(await (await site.as("SUBSCRIBER")).rest(`GET revisions/${liveRevisionId}`)).status,
			).toBe(403);
			expect((await rest("GET revisions/nothing")).status).toBe(404);
		});
	});

	it("a duplicate is a draft of the newest text, whatever rules it breaks", async () => {
		const items = await site.collection([
			{ ...TITLE, validation: { maxLength: 4 } },
			{ ...NOTE, unique: true },
		]);
		const source = await items.live({ title: "Old", note: "Once" });
		await ok(site.rest(`PUT ${items.entries}/${source.id}`, { data: { title: "New" } }));
		const { rest, user } = await site.as("EDITOR");

		const { status, data } = await rest(`POST ${items.entries}/${source.id}/duplicate`);
		expect(status).toBe(201);
		expect(data.item).toMatchObject({
			status: "draft",
			slug: "new-copy",
			publishedAt: null,
			authorId: user.id,
			translationGroup: data.item.id,
			data: { title: "New (Copy)", note: "Once" },
		});
		expect(
			(await ok(site.rest(`GET ${items.entries}/authors`))).items.map(({ id }: any) => id),
		).toContain(user.id);
	});

	it("an archived entry is hidden like a draft, and comes back", async () => {
		const items = await site.collection();
		const { id, publishedAt } = await items.live({ title: "Past" });
		const reader = (await site.as("SUBSCRIBER")).rest;
		await ok(reader(`GET ${items.entries}/past`));
		await ok(site.rest(`POST ${items.entries}/${id}/archive`));

		expect((await reader(`GET ${items.entries}/past`)).status).toBe(404);
		expect((await ok(site.rest(`GET ${items.entries}?status=archived`))).total).toBe(1);
		expect((await ok(site.rest(`POST ${items.entries}/${id}/unpublish`))).item.status).toBe(
			"draft",
		);
		expect((await ok(site.rest(`POST ${items.entries}/${id}/publish`))).item.publishedAt).toBe(
			publishedAt,
		);
	});

	it("a bulk action does what it may, and says why not for the rest", async () => {
		const items = await site.collection([{ ...TITLE, required: true }]);
		const { rest } = await site.as("AUTHOR");
		const own = async (data: object) =>
			(await ok(rest(`POST ${items.entries}`, { data, skipRevision: true }))).item.id;
		const [good, empty, theirs] = [
			await own({ title: "Good" }),
			await own({}),
			(await items.draft({ title: "Theirs" })).id,
		];
		const bulk = (action: string, ids: string[]) =>
			ok(rest(`POST ${items.entries}/bulk`, { action, ids }));

		expect(await bulk("publish", [empty, theirs, good, "nothing"])).toMatchObject({
			done: [good],
			failed: [
				{ id: empty, message: "data.title: Title is required." },
				{ id: theirs, code: "FORBIDDEN" },
				{ code: "NOT_FOUND" },
			],
		});
		expect((await bulk("trash", [good, empty])).done).toEqual([good, empty]);
		expect((await bulk("delete", [good])).failed).toMatchObject([{ code: "FORBIDDEN" }]);
		expect((await bulk("restore", [good])).done).toEqual([good]);
	});

	it("what refers to an entry follows drafts, deletions and the model", async () => {
		const people = await site.collection();
		const [ada, bo] = [await people.live({ title: "A" }), await people.live({ title: "B" })];
		const link = { type: "reference", options: { collection: people.slug } };
		const rows = {
			slug: "rows",
			type: "repeater",
			validation: { subFields: [{ slug: "who", label: "Who", ...link }] },
		};
		const posts = await site.collection([TITLE, { slug: "author", ...link }, rows]);
		const first = await posts.live({ title: "First", author: ada.id });
		const second = await posts.draft({ title: "Second", rows: [{ who: ada.id }, { who: ada.id }] });
		async function referrers({ id }: any) {
			const found = [];
			let cursor = "";
			do {
				const page = await ok(
					site.rest(`GET ${people.entries}/${id}/referenced-by?limit=1&cursor=${cursor}`),
				);
				found.push(...page.items.map(({ title, fields }: any) => `${title}.${fields}`));
				cursor = page.nextCursor;
			} while (cursor);
			return found;
		}

		await ok(site.rest(`PUT ${posts.entries}/${first.id}`, { data: { author: bo.id } }));
		expect([await referrers(ada), await referrers(bo)]).toEqual([
			["First.author", "Second.rows"],
			["First.author"],
		]);
		await ok(site.rest(`POST ${posts.entries}/${first.id}/publish`));
		expect(await referrers(ada)).toEqual(["Second.rows"]);
		await ok(site.rest(`DELETE ${posts.entries}/${second.id}`));
		await ok(site.rest(`DELETE ${posts.entries}/${second.id}/permanent`));
		await ok(site.rest(`DELETE ${posts.schema}/fields/author`));
		expect([await referrers(ada), await referrers(bo)]).toEqual([[], []]);
	});

	it("a feature that a collection does not support is refused with the fix", async () => {
		const items = await site.collection([TITLE], { supports: [] });
		const { id } = await items.draft({ title: "Plain" });
		const refusal = async (action: string, body?: object) =>
			(await site.rest(`POST ${items.entries}/${id}/${action}`, body)).error;
		expect(await refusal("schedule", { scheduledAt: "2999-01-01" })).toMatchObject({
			code: "INVALID_STATE",
			message: expect.stringContaining('Add "scheduling"'),
		});
		expect((await refusal("preview-url")).message).toContain('Add "preview"');
		expect((await ok(site.rest(`GET ${items.entries}/${id}/revisions`))).total).toBe(0);
	});

	describe("translations", () => {
		const PRICE = { slug: "price", type: "number", translatable: false };

		async function group() {
			const items = await site.collection([TITLE, PRICE]);
			const en = await items.live({ title: "Mug", price: 5 });
			const of = (locale: string) => ({ locale, translationOf: en.id });
			const fr = await items.live({ title: "Tasse", price: 99 }, of("fr"));
			const de = await items.draft({ title: "Becher" }, of("de"));
			const edit = ({ id }: any, data: object) =>
				ok(site.rest(`PUT ${items.entries}/${id}`, { data }));
			const publish = ({ id }: any) => ok(site.rest(`POST ${items.entries}/${id}/publish`));
			return {
				items,
				en,
				fr,
				de,
				of,
				edit,
				publish,
				now: ({ id }: any) => read(`${items.entries}/${id}`),
			};
		}

		it("share a group, one to a locale, and start from the source's shared fields", async () => {
			const { items, en, fr, de, of } = await group();
			expect([fr, de]).toMatchObject(
				[1, 2].map(() => ({ translationGroup: en.id, translationOf: en.id, data: { price: 5 } })),
			);
			expect((await site.rest(`POST ${items.entries}`, { data: {}, ...of("fr") })).error.code).toBe(
				"CONFLICT",
			);
			expect(
				(await (await site.as("AUTHOR")).rest(`POST ${items.entries}`, { data: {}, ...of("it") }))
					.status,
			).toBe(403);

			const locales = async (rest = site.rest) =>
				(await ok(rest(`GET ${items.entries}/${fr.id}/translations`))).translations.map(
					({ locale }: any) => locale,
				);
			expect([await locales(), await locales((await site.as("SUBSCRIBER")).rest)]).toEqual([
				["de", "en", "fr"],
				["en", "fr"],
			]);

			await ok(site.rest(`DELETE ${items.entries}/${de.id}`));
			await items.draft({ title: "Tasse" }, of("de"));
			expect((await site.rest(`POST ${items.entries}/${de.id}/restore`)).error.message).toContain(
				"translation into de already",
			);
		});

		it("get a shared field when it is published, and keep their own drafts", async () => {
			const { en, fr, de, edit, publish, now } = await group();
			await edit(fr, { title: "Grande tasse" });
			await edit(en, { price: 6 });
			expect([(await now(fr)).data.price, (await now(de)).data.price]).toEqual([5, 5]);

			await publish(en);
			expect(await now(fr)).toMatchObject({
				liveData: { title: "Tasse", price: 6 },
				data: { title: "Grande tasse", price: 6 },
			});
			expect(await now(de)).toMatchObject({ status: "draft", data: { price: 6 } });
			expect((await read(`revisions/${(await now(fr)).liveRevisionId}`)).data).toEqual({
				title: "Tasse",
				price: 6,
			});

			await edit(de, { price: 8 });
			await edit(fr, { price: 7 });
			await publish(fr);
			expect([(await now(en)).data.price, (await now(de)).data.price]).toEqual([7, 8]);
			await publish(de);
			expect([(await now(en)).data, (await now(fr)).data]).toEqual([
				{ title: "Mug", price: 8 },
				{ title: "Grande tasse", price: 8 },
			]);
		});

		it("that did not change a shared field never pass their value on", async () => {
			const { items, en, fr, de, of, edit, publish, now } = await group();
			const act = (action: string, { id }: any) =>
				ok(site.rest(`POST ${items.entries}/${id}/${action}`));
			const prices = async (...entries: any[]) =>
				Promise.all(entries.map(async (entry) => (await now(entry)).data.price));

			await ok(site.rest(`DELETE ${items.entries}/${fr.id}`));
			await edit(en, { price: 6 });
			await publish(en);
			await act("restore", fr);
			await publish(fr);
			expect(await prices(en, fr)).toEqual([6, 6]);

			await ok(site.rest(`POST revisions/${fr.liveRevisionId}/restore`));
			await publish(fr);
			expect(await prices(en, fr)).toEqual([6, 6]);

			await act("unpublish", en);
			await edit(en, { price: 7 });
			const italian = await items.live({ title: "Tazza" }, of("it"));
			for (const entry of [fr, italian]) await act("unpublish", entry);
			await publish(fr);
			expect(await prices(en, fr, de, italian)).toEqual([7, 6, 6, 6]);

			await publish(en);
			expect(await prices(en, fr, de, italian)).toEqual([7, 7, 7, 7]);
		});

		it("are marked once their source is published again, until they are", async () => {
			const { items, en, fr, edit, publish } = await group();
			const outdated = async () =>
				(await ok(site.rest(`GET ${items.entries}/${en.id}/translations`))).translations
					.filter((entry: any) => entry.isOutdated)
					.map(({ locale }: any) => locale);
			await edit(en, { title: "Large mug" });
			expect(await outdated()).toEqual([]);
			await publish(en);
			expect(await outdated()).toEqual(["de", "fr"]);
			await publish(fr);
			expect(await outdated()).toEqual(["de"]);
		});
	});
});
