import { describe, expect, it } from "vitest";

import { changeEntry } from "../../src/content/write.ts";
import { DIALECTS } from "../support/backends.ts";
import { ok } from "../support/http.ts";
import { TITLE, useSite } from "../support/site.ts";

const BODY = { slug: "body", label: "Body", type: "text" };

describe.each(DIALECTS)("on %s", (dialect) => {
	const site = useSite(dialect);
	const revisionsOf = (id: string) =>
		site.store.db
			.selectFrom("_emdash_revisions")
			.selectAll()
			.where("entry_id", "=", id)
			.orderBy("entry_version")
			.execute();

	describe("simultaneous writes", () => {
		it.each(["draft", "live"] as const)(
			"let one of ten saves of a %s entry with one _rev through",
			async (state) => {
				const items = await site.collection();
				const { id } = await items[state]({ title: "First" });
				const { _rev } = await ok(site.rest(`GET ${items.entries}/${id}`));

				const replies = await Promise.all(
					Array.from({ length: 10 }, (_, n) =>
						site.rest(`PUT ${items.entries}/${id}`, { data: { title: `Try ${n}` }, _rev }),
					),
				);

				expect(replies.map(({ status }) => status).toSorted((a, b) => a - b)).toEqual([
					200,
					...Array(9).fill(409),
				]);
				expect(replies.filter(({ error }) => error?.code === "CONFLICT")).toHaveLength(9);
				const winner = replies.find(({ status }) => status === 200)!.data;
				expect(await ok(site.rest(`GET ${items.entries}/${id}`))).toEqual(winner);
				expect(await revisionsOf(id)).toHaveLength(2);
			},
		);

		it("refuse a save that another overtakes between its read and its commit", async () => {
			const items = await site.collection();
			const { id } = await items.draft({ title: "First" });
			const { _rev } = await ok(site.rest(`GET ${items.entries}/${id}`));
			const target = { collection: items.slug, id, rev: _rev, actorId: null };

			const overtaken = changeEntry(site.store, target, async ({ entry }) => {
				await ok(site.rest(`PUT ${items.entries}/${id}`, { data: { title: "Quick" } }));
				return { ...entry, values: { title: "Slow" } };
			});

			await expect(overtaken).rejects.toMatchObject({ code: "CONFLICT" });
			expect((await ok(site.rest(`GET ${items.entries}/${id}`))).item.data.title).toBe("Quick");
		});

		it("lose no field when ten saves without _rev change one each", async () => {
			const slugs = Array.from({ length: 10 }, (_, n) => `field${n}`);
			const items = await site.collection([
				TITLE,
				...slugs.map((slug) => ({ slug, type: "string" })),
			]);
			const { id } = await items.live({ title: "Shared" });

			await Promise.all(
				slugs.map((slug) =>
					ok(site.rest(`PUT ${items.entries}/${id}`, { data: { [slug]: slug } })),
				),
			);

			const { item } = await ok(site.rest(`GET ${items.entries}/${id}`));
			expect(item.data).toEqual({
				title: "Shared",
				...Object.fromEntries(slugs.map((slug) => [slug, slug])),
			});
		});

		it("give ten entries with one title ten slugs", async () => {
			const items = await site.collection();
			const created = await Promise.all(
				Array.from({ length: 10 }, () => items.draft({ title: "Same" })),
			);
			expect(new Set(created.map(({ slug }) => slug))).toEqual(
				new Set(["same", ...[2, 3, 4, 5, 6, 7, 8, 9, 10].map((n) => `same-${n}`)]),
			);
		});

		it("publish only one of several entries with the same unique value", async () => {
			const items = await site.collection([TITLE, { slug: "code", type: "string", unique: true }]);
			const drafts = await Promise.all(
				[1, 2, 3, 4].map((n) => items.draft({ title: `T${n}`, code: "X" })),
			);
			const replies = await Promise.all(
				drafts.map(({ id }) => site.rest(`POST ${items.entries}/${id}/publish`)),
			);
			expect(
				replies
					.map(({ error }) => error?.details.issues[0].path ?? "ok")
					.toSorted((a, b) => a.localeCompare(b)),
			).toEqual(["data.code", "data.code", "data.code", "ok"]);
		});

		it("never fail or lose a value while the model changes", async () => {
			const items = await site.collection([TITLE, BODY]);
			const [created] = await Promise.all([
				Promise.all([1, 2, 3, 4, 5].map((n) => items.draft({ title: `T${n}` }))),
				ok(site.rest(`DELETE ${items.schema}/fields/body`)),
				ok(site.rest(`POST ${items.schema}/fields`, { slug: "note", type: "text" })),
			]);
			const listed = await ok(site.rest(`GET ${items.entries}?orderBy=title&order=asc`));
			expect(listed.items.map(({ data }: any) => data)).toEqual(
				created.map(({ data }) => ({ title: data.title, note: null })),
			);
		});
	});

	describe("a live entry", () => {
		it("keeps an edit from readers until it is published", async () => {
			const items = await site.collection([TITLE, BODY]);
			const reader = (await site.as("SUBSCRIBER")).rest;
			const live = await items.live({ title: "Old", body: "Kept" });
			const seen = async () => [
				(await ok(reader(`GET ${items.entries}/old`))).item,
				await ok(reader(`GET ${items.entries}`)),
			];
			const before = await seen();

			const { item } = await ok(
				site.rest(`PUT ${items.entries}/${live.id}`, { data: { title: "New" }, slug: "new" }),
			);

			expect(item).toMatchObject({
				status: "published",
				slug: "new",
				data: { title: "New", body: "Kept" },
				liveData: { title: "Old" },
			});
			expect(await seen()).toEqual(before);
			const search = async (rest: typeof reader) =>
				(await ok(rest(`GET ${items.entries}?q=NEW`))).items;
			expect(await search(site.rest)).toMatchObject([
				{ pendingTitle: "New", data: { title: "Old" } },
			]);
			expect(await search(reader)).toEqual([]);
			expect((await reader(`GET ${items.entries}/new`)).status).toBe(404);

			const published = (await ok(site.rest(`POST ${items.entries}/${live.id}/publish`))).item;
			expect(published).toMatchObject({
				draftRevisionId: null,
				liveRevisionId: item.draftRevisionId,
				publishedAt: live.publishedAt,
			});
			expect(published).not.toHaveProperty("liveData");
			expect((await ok(reader(`GET ${items.entries}/new`))).item.data).toEqual({
				title: "New",
				body: "Kept",
			});
			expect((await reader(`GET ${items.entries}/old`)).status).toBe(404);
		});

		it("takes an edit at once without revisions, and then checks even an autosave", async () => {
			const items = await site.collection([{ ...TITLE, required: true }], { supports: [] });
			const { id } = await items.live({ title: "Old" });
			await ok(site.rest(`PUT ${items.entries}/${id}`, { data: { title: "New" } }));
			const emptied = await site.rest(`PUT ${items.entries}/${id}`, {
				data: { title: "" },
				skipRevision: true,
			});

			expect(emptied.status).toBe(400);
			const { item } = await ok(site.rest(`POST ${items.entries}/${id}/publish`));
			expect(item.data.title).toBe("New");
			expect(await revisionsOf(id)).toEqual([]);
		});

		it("has no pending edit once that is discarded or undone by hand", async () => {
			const items = await site.collection();
			const { id, liveRevisionId } = await items.live({ title: "Live" });
			const save = (title: string) =>
				ok(site.rest(`PUT ${items.entries}/${id}`, { data: { title }, skipRevision: true }));
			const clean = { data: { title: "Live" }, draftRevisionId: null, liveRevisionId };

			await save("Changed");
			expect((await ok(site.rest(`POST ${items.entries}/${id}/discard-draft`))).item).toMatchObject(
				clean,
			);
			await save("Again");
			expect((await save("Live")).item).toMatchObject(clean);
			expect((await revisionsOf(id)).map(({ data }) => Object.values(JSON.parse(data)))).toEqual([
				["Live"],
				["Changed"],
				["Again"],
			]);
		});

		it("keeps its pending edit and its first date through unpublishing", async () => {
			const items = await site.collection();
			const { id } = await items.live(
				{ title: "Live" },
				{ publishedAt: "2020-05-01T09:00:00+09:00" },
			);
			await ok(site.rest(`PUT ${items.entries}/${id}`, { data: { title: "Newer" } }));

			const { item, _rev } = await ok(site.rest(`POST ${items.entries}/${id}/unpublish`));
			expect(item).toMatchObject({
				status: "draft",
				publishedAt: null,
				lastPublishedAt: "2020-05-01T00:00:00.000Z",
				data: { title: "Newer" },
				draftRevisionId: null,
			});

			await ok(site.rest(`PUT ${items.entries}/${id}`, { data: { title: "Newest" }, _rev }));
			const again = await ok(site.rest(`POST ${items.entries}/${id}/publish`));
			expect(again.item).toMatchObject({
				publishedAt: "2020-05-01T00:00:00.000Z",
				data: { title: "Newest" },
			});
		});

		it("is not published over a newer draft than the caller has seen", async () => {
			const items = await site.collection();
			const { id } = await items.live({ title: "Live" });
			const { _rev } = await ok(
				site.rest(`PUT ${items.entries}/${id}`, { data: { title: "Mine" } }),
			);
			await ok(site.rest(`PUT ${items.entries}/${id}`, { data: { title: "Theirs" } }));
			for (const stale of [_rev, "not a rev", ""]) {
				expect(
					(await site.rest(`POST ${items.entries}/${id}/publish`, { _rev: stale })).error.code,
				).toBe("CONFLICT");
			}
		});

		it("still saves and publishes after a field that its draft holds is deleted", async () => {
			const items = await site.collection([TITLE, BODY]);
			const { id } = await items.live({ title: "Live" });
			await ok(site.rest(`PUT ${items.entries}/${id}`, { data: { title: "Next", body: "Gone" } }));
			await ok(site.rest(`DELETE ${items.schema}/fields/body`));
			await ok(site.rest(`POST ${items.schema}/fields`, { slug: "body", type: "integer" }));
			expect((await ok(site.rest(`POST ${items.entries}/${id}/publish`))).item.data).toEqual({
				title: "Next",
				body: null,
			});
		});

		it("cannot publish a pending slug that was taken meanwhile, but can always be unpublished", async () => {
			const items = await site.collection();
			const { id } = await items.live({ title: "One" });
			await ok(site.rest(`PUT ${items.entries}/${id}`, { slug: "two" }));
			await items.draft({ title: "Two" });
			expect((await site.rest(`POST ${items.entries}/${id}/publish`)).error.code).toBe(
				"SLUG_CONFLICT",
			);
			expect((await ok(site.rest(`POST ${items.entries}/${id}/unpublish`))).item.slug).toBe("one");
		});
	});

	describe("history", () => {
		it("keeps one revision for a run of autosaves, and one for each explicit save", async () => {
			const items = await site.collection();
			const { id } = await items.draft({ title: "A" }, { skipRevision: true });
			const save = (title: string, skipRevision: boolean) =>
				ok(site.rest(`PUT ${items.entries}/${id}`, { data: { title }, skipRevision }));
			for (const title of ["Ab", "Abc"]) await save(title, true);
			await save("Abc", false);
			for (const title of ["D", "De"]) await save(title, true);
			expect((await revisionsOf(id)).map(({ data }) => Object.values(JSON.parse(data)))).toEqual([
				["Abc"],
				["De"],
			]);
		});

		it("keeps the last fifty revisions and the live one", async () => {
			const items = await site.collection();
			const { id, liveRevisionId } = await items.live({ title: "Live" });
			for (let n = 0; n < 55; n++)
				await ok(site.rest(`PUT ${items.entries}/${id}`, { data: { title: `Edit ${n}` } }));
			const kept = await revisionsOf(id);
			expect(kept).toHaveLength(51);
			expect(kept[0]!.id).toBe(liveRevisionId);
		});
	});

	describe("the trash", () => {
		it("hides an entry, frees its slug, and gives it back as a draft with its newest text", async () => {
			const items = await site.collection();
			const { id } = await items.live({ title: "Post" });
			await ok(site.rest(`PUT ${items.entries}/${id}`, { data: { title: "Unpublished words" } }));

			expect(await ok(site.rest(`DELETE ${items.entries}/post`))).toEqual({ deleted: true, id });
			expect((await site.rest(`GET ${items.entries}/${id}`)).error.code).toBe("NOT_FOUND");
			expect(await ok(site.rest(`GET ${items.entries}`))).toEqual({ items: [], total: 0 });
			expect((await ok(site.rest(`GET ${items.entries}/trash`))).items).toMatchObject([
				{ id, deletedAt: expect.any(String) },
			]);
			expect((await items.draft({ title: "Post" })).slug).toBe("post");

			const { item } = await ok(site.rest(`POST ${items.entries}/${id}/restore`));
			expect(item).toMatchObject({
				status: "draft",
				slug: "post-2",
				data: { title: "Unpublished words" },
			});
		});

		it("is the only place that an entry can be deleted from for good", async () => {
			const items = await site.collection();
			const { id } = await items.draft({ title: "Post" });
			expect((await site.rest(`DELETE ${items.entries}/${id}/permanent`)).status).toBe(404);
			await ok(site.rest(`DELETE ${items.entries}/${id}`));
			await ok(site.rest(`DELETE ${items.entries}/${id}/permanent`));
			expect((await ok(site.rest(`GET ${items.entries}/trash`))).total).toBe(0);
			expect(await revisionsOf(id)).toEqual([]);
		});
	});

	describe("slugs", () => {
		it.each([
			["Crème Brûlée & Co.", "creme-brulee-co"],
			["తెలుగు వార్తలు", "తెలుగు-వార్తలు"],
			["مرحبا بالعالم", "مرحبا-بالعالم"],
			["東京ガイド", "東京ガイド"],
		])("are made from the title %s", async (title, slug) => {
			const items = await site.collection();
			const { id } = await items.live({ title });
			expect(
				(await ok(site.rest(`GET ${items.entries}/${encodeURIComponent(slug)}`))).item,
			).toMatchObject({ id, slug });
		});

		it("are refused when taken or malformed, and needed to publish", async () => {
			const items = await site.collection();
			await items.draft({ title: "Taken" });
			const create = (slug: string) => site.rest(`POST ${items.entries}`, { data: {}, slug });
			expect((await create("taken")).error).toMatchObject({
				code: "SLUG_CONFLICT",
				message: expect.stringContaining('"taken-2"'),
			});
			for (const slug of ["Two words", "a?b", "../up", "/lead"])
				expect((await create(slug)).error.code).toBe("INVALID_SLUG");

			const { id } = await items.draft({ title: "🎉" });
			expect(
				(await site.rest(`POST ${items.entries}/${id}/publish`)).error.details.issues,
			).toMatchObject([{ path: "slug" }]);
		});

		it("are per locale, and a lookup reaches the locale asked for", async () => {
			const items = await site.collection();
			const french = await items.draft({ title: "Chat" }, { locale: "fr" });
			const english = await items.draft({ title: "Chat" });
			await ok(site.rest(`PUT ${items.entries}/chat?locale=fr`, { data: { title: "Le chat" } }));
			expect((await ok(site.rest(`GET ${items.entries}/chat`))).item).toMatchObject({
				id: english.id,
				data: { title: "Chat" },
			});
			expect((await ok(site.rest(`GET ${items.entries}/chat?locale=fr`))).item).toMatchObject({
				id: french.id,
				data: { title: "Le chat" },
			});
		});
	});
});
