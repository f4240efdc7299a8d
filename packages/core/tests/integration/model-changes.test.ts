import { describe, expect, it } from "vitest";

import type { Statement } from "../../src/database/dialects/dialect.ts";
import { Store } from "../../src/database/store.ts";
import { SchemaRegistry } from "../../src/remodel/registry.ts";
import { applySeed } from "../../src/seed/apply.ts";
import { applyModel, diffModel } from "../../src/seed/sync-model.ts";
import { readSeed } from "../../src/seed/validate.ts";
import { DIALECTS } from "../support/backends.ts";
import { ok } from "../support/http.ts";
import { type Site, TITLE, useSite } from "../support/site.ts";

const field = (slug: string, type: string, more?: object) => ({ slug, label: slug, type, ...more });
const repeater = (slug: string, ...subFields: object[]) =>
	field(slug, "repeater", { validation: { subFields } });
const kind = (slug: string, fields: object[], more?: object) => ({
	slug,
	label: slug,
	fields,
	...more,
});
const blocks = (slug: string, ...blockTypes: object[]) =>
	field(slug, "blocks", { validation: { blockTypes } });
const link = (slug: string, collection: string) =>
	field(slug, "reference", { options: { collection } });

async function collectionOn(site: Site, fields: object[], properties?: object) {
	const items = await site.collection([TITLE, ...fields], properties);
	const history = async (id: string) =>
		(await ok(site.rest(`GET ${items.entries}/${id}/revisions`))).items.toReversed();
	return {
		...items,
		history,
		read: async (id: string) => (await ok(site.rest(`GET ${items.entries}/${id}`))).item,
		save: (id: string, data: object) => ok(site.rest(`PUT ${items.entries}/${id}`, { data })),
		publish: (id: string) => site.rest(`POST ${items.entries}/${id}/publish`),
		change: (slug: string, body: object) => site.rest(`PUT ${items.schema}/fields/${slug}`, body),
		restoreFirst: async (id: string) =>
			(await ok(site.rest(`POST revisions/${(await history(id))[0].id}/restore`))).item,
		referrers: async (id: string) =>
			(await ok(site.rest(`GET ${items.entries}/${id}/referenced-by`))).items,
	};
}

describe.each(DIALECTS)("changing a live model on %s", (dialect) => {
	const site = useSite(dialect);
	const collection = (fields: object[] = [], properties?: object) =>
		collectionOn(site, fields, properties);
	const staged = () => site.store.db.selectFrom("_emdash_staged").selectAll().execute();

	/** A registry on its own connection, which calls `before` ahead of each batch that it commits. */
	function interrupted(before: (statements: readonly Statement[]) => unknown) {
		const { dialect: real } = site.connect();
		const batch = async (statements: readonly Statement[]) => {
			await before(statements);
			return real.batch(statements);
		};
		return new SchemaRegistry(new Store({ ...real, batch }).db);
	}
	const isSwap = (statements: readonly Statement[]) =>
		statements.some(({ sql }) => sql.startsWith("alter table"));

	it("deletes a field that drafts and revisions hold, and the entry still saves, publishes and restores", async () => {
		const items = await collection([field("note", "string")]);
		const { id } = await items.live({ title: "One", note: "live" });
		await items.save(id, { note: "pending" });
		await items.save((await items.live({ title: "Two" })).id, { note: "only pending" });
		await items.live({ title: "Three" });

		const asked = await ok(site.rest(`DELETE ${items.schema}/fields/note?dryRun=true`));
		expect(asked.impact).toMatchObject({ entries: 2, revisions: 3 });
		expect((await items.read(id)).data.note).toBe("pending");

		await ok(site.rest(`DELETE ${items.schema}/fields/note`));
		await items.save(id, { title: "Edited" });
		expect((await ok(items.publish(id))).item.data).toEqual({ title: "Edited" });
		expect((await items.restoreFirst(id)).data).toEqual({ title: "One" });
	});

	it("renames a field with its values, its indexes and everything that names it", async () => {
		const items = await collection(
			[
				field("starts", "datetime", { indexed: true }),
				field("code", "string", { unique: true }),
				field("handle", "slug", { options: { source: "code" } }),
				field("key", "slug", { required: true }),
			],
			{ dateField: "starts", admin: { listColumns: ["code", "starts"] } },
		);
		const { id } = await items.live({ title: "One", code: "A" });
		await items.save(id, { code: "B" });

		const asked = await ok(items.change("code", { slug: "sku", dryRun: true }));
		expect([asked.impact.entries, (await items.read(id)).data.code]).toEqual([1, "B"]);
		expect((await items.change("code", { slug: "Title" })).error.code).toBe("INVALID_SLUG");
		expect((await items.change("code", { slug: "title" })).error.code).toBe("FIELD_EXISTS");
		for (const [from, slug] of [
			["code", "sku"],
			["starts", "startsAt"],
			["startsAt", "startsat"],
			["title", "headline"],
		]) {
			await ok(items.change(from!, { slug }));
		}

		expect(await items.read(id)).toMatchObject({ data: { sku: "B" }, liveData: { sku: "A" } });
		expect((await items.history(id)).map(({ data }: any) => data.sku)).toEqual(["A", "B"]);
		expect((await ok(site.rest(`GET ${items.schema}`))).item).toMatchObject({
			titleField: "headline",
			dateField: "startsat",
			admin: { listColumns: ["sku", "startsat"] },
		});
		expect(await items.live({ headline: "Two", sku: "C" })).toMatchObject({
			slug: "two",
			data: { handle: "c", key: "two" },
		});
		const repeated = await site.rest(`POST ${items.entries}`, {
			data: { headline: "x", sku: "A" },
		});
		expect(repeated.error.message).toContain("data.sku: Must be unique");
	});

	it("renames a collection, with references at every depth following and addresses staying", async () => {
		const people = await collection();
		await ok(site.rest(`POST ${people.schema}/fields`, link("boss", people.slug)));
		const ann = await people.live({ title: "Ann" });
		await people.save(ann.id, { title: "Anne" });
		const to = link("who", people.slug);
		const posts = await collection([
			to,
			repeater("rows", repeater("inner", to)),
			blocks("page", kind("quote", [to])),
		]);
		const data = {
			who: ann.id,
			rows: [{ inner: [{ who: ann.id }] }],
			page: [{ _type: "quote", who: ann.id }],
		};
		const post = await posts.live({ title: "Post", ...data });

		expect((await site.rest(`PUT ${people.schema}`, { slug: posts.slug })).error.code).toBe(
			"COLLECTION_EXISTS",
		);
		const asked = await ok(site.rest(`PUT ${people.schema}`, { slug: "staff", dryRun: true }));
		expect([asked.impact.entries, (await site.rest("GET content/staff")).status]).toEqual([1, 404]);
		const { item, impact } = await ok(site.rest(`PUT ${people.schema}`, { slug: "staff" }));

		expect(item.urlPattern).toBe(`/${people.slug}/{slug}`);
		expect(impact.warnings.join()).toContain(`keep their addresses, /${people.slug}/{slug}`);
		expect(item.fields[1].options.collection).toBe("staff");
		expect((await site.rest(`GET ${people.entries}`)).status).toBe(404);
		expect((await ok(site.rest("GET content/staff/ann"))).item).toMatchObject({
			data: { title: "Anne" },
			liveData: { title: "Ann" },
		});
		expect((await ok(site.rest("GET content/staff/ann/referenced-by"))).items).toMatchObject([
			{ id: post.id, fields: ["who", "rows", "page"] },
		]);
		await ok(site.rest("POST schema/collections", { slug: people.slug, label: "Again" }));
		expect((await posts.live({ title: "Another", ...data })).status).toBe("published");

		const moved = await ok(
			site.rest("PUT schema/collections/staff", { slug: "team", urlPattern: null }),
		);
		expect(moved.impact.warnings.join()).toContain("to /team/{slug}");
	});

	it("converts rows, pending edits, the trash, history and the default", async () => {
		const items = await collection([
			field("size", "string", { unique: true, indexed: true, defaultValue: "1" }),
		]);
		const { id } = await items.live({ title: "One", size: "large" });
		await items.save(id, { size: "0.1" });
		await ok(items.publish(id));
		const { _rev } = await items.save(id, { size: "9007199254740991" });
		const trashed = await items.draft({ title: "Two", size: "-2" });
		await ok(site.rest(`DELETE ${items.entries}/${trashed.id}`));
		const blank = await items.draft({ title: "Three", size: "" });

		const { item, impact } = await ok(items.change("size", { slug: "amount", type: "number" }));
		expect([item.defaultValue, impact]).toMatchObject([
			1,
			{ entries: 3, revisions: 1, blocked: 0 },
		]);
		expect(await items.read(id)).toMatchObject({
			data: { amount: 2 ** 53 - 1 },
			liveData: { amount: 0.1 },
		});
		expect((await ok(site.rest(`GET ${items.entries}/trash`))).items[0].data.amount).toBe(-2);
		expect((await items.read(blank.id)).data.amount).toBeNull();
		expect((await site.rest(`PUT ${items.entries}/${id}`, { _rev, data: {} })).error.code).toBe(
			"CONFLICT",
		);
		expect((await items.restoreFirst(id)).data).toEqual({ title: "One", amount: null });
		expect(await staged()).toEqual([]);

		await ok(items.change("amount", { type: "string" }));
		expect((await items.history(id)).map(({ data }: any) => data.amount)).toEqual([
			"large",
			"0.1",
			"9007199254740991",
			null,
		]);
	});

	it("carries values through every kind of column", async () => {
		const items = await collection([field("value", "integer")]);
		const { id } = await items.live({ title: "One", value: 2 ** 53 - 1 });
		const seen = [];
		for (const type of [
			"json",
			"number",
			"integer",
			"text",
			"json",
			"portableText",
			"string",
			"integer",
		]) {
			await ok(items.change("value", { type }));
			const { value } = (await items.read(id)).data;
			seen.push(Array.isArray(value) ? value[0].children[0].text : value);
		}
		const [number, text] = [2 ** 53 - 1, "9007199254740991"];
		expect(seen).toEqual([number, number, number, text, text, text, text, number]);
	});

	it("refuses what cannot convert, names the entries, and leaves everything as it was", async () => {
		const items = await collection([field("code", "string")]);
		const fine = await items.live({ title: "Fine", code: "7" });
		const bond = await items.live({ title: "Bond", code: "007" });
		const pending = await items.live({ title: "Pending", code: "8" });
		await items.save(pending.id, { code: "eight" });
		const everything = async () => [
			await ok(site.rest("GET schema")),
			await ok(site.rest(`GET ${items.entries}`)),
			await items.history(fine.id),
			await staged(),
		];
		const before = await everything();

		const { impact } = await ok(items.change("code", { type: "integer", dryRun: true }));
		expect(impact).toMatchObject({
			entries: 3,
			blocked: 2,
			obstacles: [
				{ id: bond.id, title: "Bond", reason: expect.stringContaining('"007" would become 7') },
				{ id: pending.id, reason: expect.stringContaining("pending edit") },
			],
		});
		const { status, error } = await items.change("code", { type: "integer", slug: "n" });
		expect([status, error.details.offenders]).toEqual([400, impact.obstacles]);
		expect(error.message).toContain("bond, code:");
		expect(await everything()).toEqual(before);
	});

	it("turns text into a reference, one into several and back, and the index follows", async () => {
		const people = await collection();
		const [ann, bo] = [await people.live({ title: "Ann" }), await people.live({ title: "Bo" })];
		const items = await collection([field("who", "string")]);
		const { id } = await items.live({ title: "Post", who: ann.id });
		const reference = (allowMultiple: boolean) =>
			items.change("who", {
				type: "reference",
				options: { collection: people.slug, allowMultiple },
			});

		await items.save(id, { who: "nobody" });
		expect((await reference(false)).error.message).toContain('There is no entry "nobody"');
		await items.save(id, { who: bo.id });
		await ok(reference(false));
		for (const person of [ann, bo])
			expect(await people.referrers(person.id)).toMatchObject([{ id }]);
		const elsewhere = await items.change("who", { options: { collection: items.slug } });
		expect(elsewhere.error.details.offenders).toMatchObject([{ id }]);

		await ok(reference(true));
		expect(await items.read(id)).toMatchObject({
			data: { who: [bo.id] },
			liveData: { who: [ann.id] },
		});
		await items.save(id, { who: [ann.id, bo.id] });
		expect((await reference(false)).error.message).toContain("Holds 2 items");
		await items.save(id, { who: [] });
		await ok(reference(false));
		expect(await items.read(id)).toMatchObject({ data: { who: null }, liveData: { who: ann.id } });

		await ok(items.change("who", { type: "string", options: null }));
		expect(await people.referrers(ann.id)).toEqual([]);
	});

	it("loses no write that lands while the values are being converted", async () => {
		const items = await collection([field("n", "string")]);
		const entries = [];
		for (let n = 0; n < 30; n++) entries.push(await items.draft({ n: String(n) }));
		const [edited, deleted] = entries;
		let hasWritten = false;
		const registry = interrupted(async (statements) => {
			if (hasWritten || !isSwap(statements)) return;
			hasWritten = true;
			await items.save(edited.id, { n: "100" });
			await items.draft({ n: "200" });
			await ok(site.rest(`DELETE ${items.entries}/${deleted.id}`));
			await ok(site.rest(`DELETE ${items.entries}/${deleted.id}/permanent`));
		});

		await registry.updateField(items.slug, "n", { type: "integer" });
		const stored = (await ok(site.rest(`GET ${items.entries}`))).items.map(
			({ data }: any) => data.n,
		);
		expect(new Set(stored)).toEqual(new Set([...entries.keys().drop(2), 100, 200]));
		expect((await items.history(edited.id)).map(({ data }: any) => data.n)).toEqual([0, 100]);
	});

	it("is refused if such a write cannot convert", async () => {
		const items = await collection([field("n", "string")]);
		const { id } = await items.draft({ n: "1" });
		const registry = interrupted(
			(statements) => isSwap(statements) && items.save(id, { n: "one" }),
		);
		await expect(registry.updateField(items.slug, "n", { type: "integer" })).rejects.toThrow(
			"cannot convert",
		);
		expect([(await items.read(id)).data.n, await staged()]).toEqual(["one", []]);
	});

	it("survives a crash before the swap, and goes on from where it was", async () => {
		const items = await collection([field("n", "string")]);
		const [one, two] = [await items.draft({ n: "1" }), await items.draft({ n: "2" })];
		const crashing = interrupted(
			(statements) => isSwap(statements) && Promise.reject(new Error("Power cut")),
		);
		await expect(crashing.updateField(items.slug, "n", { type: "integer" })).rejects.toThrow(
			"Power cut",
		);
		expect((await items.read(one.id)).data).toEqual({ title: null, n: "1" });
		await items.save(two.id, { n: "3" });

		const bound: unknown[] = [];
		const watched = interrupted((statements) =>
			bound.push(...statements.flatMap(({ parameters }) => parameters)),
		);
		await watched.updateField(items.slug, "n", { type: "integer" });
		expect([(await items.read(one.id)).data.n, (await items.read(two.id)).data.n]).toEqual([1, 3]);
		expect([bound.includes(one.id), bound.includes(two.id), await staged()]).toEqual([
			false,
			true,
			[],
		]);
	});

	it("names the entries in the way of required and unique, also while renaming or converting", async () => {
		const items = await collection([field("day", "string")]);
		await items.live({ title: "One", day: "2026-01-01" });
		const two = await items.live({ title: "Two", day: "2026-01-01T00:00Z" });
		const three = await items.live({ title: "Three" });
		const offenders = async (body: object) =>
			(await items.change("day", body)).error.details.offenders;
		expect(await offenders({ slug: "on", required: true })).toMatchObject([{ id: three.id }]);
		expect(await offenders({ type: "datetime", unique: true })).toMatchObject([{ id: two.id }]);

		for (const { id } of [two, three]) await ok(site.rest(`POST ${items.entries}/${id}/unpublish`));
		await ok(items.change("day", { slug: "on", type: "datetime", required: true, unique: true }));
		for (const { id } of [two, three]) expect((await items.publish(id)).status).toBe(400);
	});

	it("renames and converts sub-fields and kinds of block, and says when values are left behind", async () => {
		const hero = (...fields: object[]) => kind("hero", fields);
		const items = await collection([
			blocks(
				"page",
				hero(field("text", "string"), repeater("rows", field("n", "string"))),
				kind("rule", []),
			),
		]);
		const page = [
			{ _type: "hero", _key: "a", text: "Hi", rows: [{ n: "1" }] },
			{ _type: "rule", _key: "b" },
		];
		const { id } = await items.live({ title: "Home", page });
		const define = (...kinds: object[]) =>
			items.change("page", { validation: { blockTypes: kinds } });

		const heading = field("heading", "string", { renamedFrom: "text" });
		const rows = repeater("rows", field("count", "integer", { renamedFrom: "n" }));
		const { item, impact } = await ok(
			define(kind("banner", [heading, rows], { renamedFrom: "hero" })),
		);
		const renamed = [{ _type: "banner", _key: "a", heading: "Hi", rows: [{ count: 1 }] }, page[1]];
		expect((await items.read(id)).data.page).toEqual(renamed);
		expect((await items.history(id))[0].data.page).toEqual(renamed);
		expect(JSON.stringify(item)).not.toContain("renamedFrom");
		expect(impact.warnings).toEqual([expect.stringContaining('"page.rule" is no longer defined')]);

		const unannounced = await ok(define(kind("banner", [field("lead", "string"), rows])));
		expect(unannounced.impact.warnings).toEqual([expect.stringContaining('"page.heading"')]);
		await ok(define(kind("banner", [field("intro", "string", { renamedFrom: "heading" }), rows])));
		expect((await items.read(id)).data.page[0].intro).toBe("Hi");

		expect((await define(kind("banner", [field("intro", "number")]))).error.message).toContain(
			"[0].intro: Must be a number",
		);
		const swapped = [
			field("intro", "json", { renamedFrom: "rows" }),
			field("rows", "json", { renamedFrom: "intro" }),
		];
		expect((await define(kind("banner", swapped))).error.message).toContain("one after the other");
	});

	it("treats limits, required flags, references and media inside repeaters and blocks as at the top", async () => {
		const people = await collection();
		const ann = await people.live({ title: "Ann" });
		const inner = field("inner", "repeater", {
			validation: {
				maxItems: 1,
				subFields: [
					field("n", "integer", { required: true, validation: { max: 5 } }),
					link("who", people.slug),
					field("photo", "image"),
				],
			},
		});
		const items = await collection([blocks("page", kind("list", [repeater("rows", inner)]))]);
		const pageOf = (...rows: object[]) => ({ page: [{ _type: "list", rows: [{ inner: rows }] }] });
		const refusal = async (...rows: object[]) =>
			(await site.rest(`POST ${items.entries}`, { data: pageOf(...rows) })).error.message.replace(
				"data.page[0].rows[0].inner",
				"",
			);

		expect(await refusal({ n: 1 }, { n: 2 })).toBe(": Must have at most 1 item.");
		expect(await refusal({})).toBe("[0].n: n is required.");
		expect(await refusal({ n: 6 })).toBe("[0].n: Must be at most 5.");
		expect(await refusal({ n: 1, who: "nobody" })).toContain("[0].who: There is no entry");

		const { id, data } = await items.draft(
			pageOf({ n: 1, who: ann.id, photo: "/_emdash/api/media/file/a.png" }),
		);
		expect(data.page[0].rows[0].inner[0].photo).toMatchObject({
			provider: "local",
			url: "/_emdash/api/media/file/a.png",
		});
		expect(await people.referrers(ann.id)).toMatchObject([{ id }]);
	});
});

describe.each(DIALECTS)("a seed's model on %s", (dialect) => {
	const site = useSite(dialect);
	const seedOf = (collections: object[], content = {}) => ({ version: "1", collections, content });
	const parsed = (...collections: object[]) => readSeed(seedOf(collections)).seed!;
	const named = (slug: string, fields: object[], more?: object) => ({
		slug,
		label: slug,
		fields: [TITLE, ...fields],
		...more,
	});
	const read = async (path: string) => (await ok(site.rest(`GET content/${path}`))).item.data;

	it("is compared, and applied without a reset: all of it or none", async () => {
		const first = [
			named("people", []),
			named("posts", [field("views", "string"), field("old", "string"), link("by", "people")]),
			named("unused", []),
		];
		const content = {
			people: [{ id: "ann", slug: "ann", data: { title: "Ann" } }],
			posts: [{ id: "a", slug: "a", data: { views: "12", old: "x", by: "$ref:ann" } }],
		};
		await applySeed(site.store.db, seedOf(first, content), { includeContent: true });
		expect((await diffModel(site.store, parsed(...first))).changes).toEqual([]);

		const second = [
			named("authors", [], { renamedFrom: "people", label: "people" }),
			named("people", []),
			named("posts", [
				field("hits", "integer", { renamedFrom: "views", label: "views" }),
				field("views", "text"),
				link("by", "authors"),
			]),
		];
		const diff = await diffModel(site.store, parsed(...second));
		expect(
			diff.changes.map(({ action, collection, field: slug, properties }) => [
				action,
				collection,
				slug,
				properties?.map(({ name }) => name),
			]),
		).toEqual([
			["remove", "unused", undefined, undefined],
			["change", "authors", undefined, ["slug"]],
			["remove", "posts", "old", undefined],
			["change", "posts", "hits", ["slug", "type"]],
			["add", "posts", "views", undefined],
			["change", "posts", "by", ["options.collection"]],
			["add", "people", undefined, undefined],
		]);
		expect(diff.losses).toEqual(["posts.old: its value in 1 entry and 0 revisions"]);

		const before = await ok(site.rest("GET schema"));
		await expect(applyModel(site.store, parsed(...second), false)).rejects.toThrow("posts.old");
		await expect(applySeed(site.store.db, seedOf(second))).rejects.toThrow("emdash schema apply");
		expect(await ok(site.rest("GET schema"))).toEqual(before);

		await applyModel(site.store, parsed(...second), true);
		const { id } = (await ok(site.rest("GET content/authors/ann"))).item;
		expect(await read("posts/a")).toEqual({ title: null, hits: 12, views: null, by: id });
		expect((await diffModel(site.store, parsed(...second))).changes).toEqual([]);
	});

	it("converts in an updating seed, which stays all or nothing", async () => {
		const update = (type: string, data: object, more: object[] = []) =>
			applySeed(
				site.store.db,
				seedOf([named("notes", [field("n", type)])], {
					notes: [{ id: "a", slug: "a", data }, ...more],
				}),
				{ includeContent: true, onConflict: "update" },
			);
		await update("string", { n: "1" }, [{ id: "b", slug: "b", data: { n: "2" } }]);

		await expect(update("integer", { title: 5 })).rejects.toThrow("data.title");
		expect(await read("notes/b")).toEqual({ title: null, n: "2" });
		await update("integer", { title: "A" });
		expect([await read("notes/a"), await read("notes/b")]).toEqual([
			{ title: "A", n: 1 },
			{ title: null, n: 2 },
		]);
	});
});

describe("a value", () => {
	const site = useSite("sqlite");
	const CHOICES = { validation: { options: ["a", "b"] } };
	const paragraph = (text: string, marks: string[] = []) => ({
		_type: "block",
		children: [{ _type: "span", text, marks }],
	});
	const ROWS = repeater("value", field("n", "integer"));
	const HERO = blocks("value", kind("hero", [field("n", "string")]));

	async function convert(from: string | object, value: unknown, to: string | object) {
		const [before, after] = [from, to].map((type) =>
			typeof type === "string" ? field("value", type, CHOICES) : type,
		);
		const items = await collectionOn(site, [before!]);
		const { id } = await items.draft({ value });
		const { error } = await items.change("value", after!);
		return { error, value: (await items.read(id)).data.value };
	}

	it.each([
		["number", 1.5, "string", "1.5"],
		["string", "-3", "integer", -3],
		["boolean", false, "integer", 0],
		["integer", 1, "boolean", true],
		["string", "true", "boolean", true],
		["string", "2026-03-01", "datetime", "2026-03-01T00:00:00.000Z"],
		["string", "a-b", "slug", "a-b"],
		["string", "a", "select", "a"],
		["select", "a", "multiSelect", ["a"]],
		["multiSelect", ["b"], "select", "b"],
		["multiSelect", [], "select", null],
		["string", "[1]", "json", "[1]"],
		["text", "One\ntwo\n\nThree", "portableText", [paragraph("One\ntwo"), paragraph("Three")]],
		["portableText", [paragraph("One"), paragraph("Two")], "text", "One\n\nTwo"],
		["url", "https://example.com/a.png", "image", { src: "https://example.com/a.png" }],
		["image", "https://example.com/a.png", "url", "https://example.com/a.png"],
		["json", [{ n: "4" }], ROWS, [{ n: 4 }]],
		[ROWS, [{ n: 4 }], HERO, [{ _type: "hero", _key: "block-0", n: "4" }]],
	])("of %j, %j, converts to %j", async (from, value, to, converted) => {
		expect(await convert(from, value, to)).toMatchObject({ error: undefined, value: converted });
	});

	it.each([
		["string", "1e3", "number", "would become 1000"],
		["string", "9007199254740993", "integer", "would become"],
		["number", 1.5, "integer", "whole number"],
		["integer", 2, "boolean", "true or false"],
		["string", "Hello World", "slug", 'would become "hello-world"'],
		["string", "c", "select", 'one of "a", "b"'],
		["string", "not a link", "url", "Must be a link"],
		["string", "hello", "image", "an address"],
		["text", "One\ntwo", "string", "more than one line"],
		["multiSelect", ["a", "b"], "select", "Holds 2 items"],
		["portableText", [paragraph("Bold", ["strong"])], "text", "formatting"],
		["portableText", [{ ...paragraph("Title"), style: "h2" }], "text", "formatting"],
		["portableText", [paragraph("One\n"), paragraph("Two")], "text", "formatting"],
		["portableText", [paragraph("One")], HERO, "kind that the field does not have"],
		["image", { src: "https://example.com/a.png", alt: "A" }, "url", "would be lost"],
		["json", { a: 1 }, "string", "Must be text"],
	])("of %j, %j, does not convert to %j", async (from, value, to, reason) => {
		expect(await convert(from, value, to)).toMatchObject({
			error: { message: expect.stringContaining(reason) },
			value,
		});
	});
});

describe("a blocks field", () => {
	const site = useSite("sqlite");
	const KINDS = [
		kind("hero", [
			field("heading", "string", { required: true }),
			field("size", "integer", { defaultValue: 2 }),
		]),
		kind("rule", []),
	];

	it("fills in keys and defaults, and keeps kinds that it does not know", async () => {
		const items = await collectionOn(site, [blocks("page", ...KINDS)]);
		const unknown = { _type: "map", _key: "block-0", pins: [1] };
		const { id, data } = await items.live({
			title: "Home",
			page: [{ _type: "hero", heading: "Hi" }, unknown, { _type: "rule", _key: "block-0" }],
		});
		expect(data.page).toEqual([
			{ _type: "hero", _key: "block-1", heading: "Hi", size: 2 },
			unknown,
			{ _type: "rule", _key: "block-2" },
		]);
		await items.save(id, { page: data.page.toReversed() });
		expect((await ok(items.publish(id))).item.data.page).toEqual(data.page.toReversed());
	});

	it.each([
		[{}, "data.page: Must be a list of blocks"],
		[[{ heading: "Hi" }], 'Block 1 must be an object with a "_type".'],
		[[{ _type: "hero" }], "data.page[0].heading: heading is required."],
		[[], "at least 1 item"],
		[[{ _type: "rule" }, { _type: "rule" }], "at most 1 item"],
	])("refuses %j", async (page, message) => {
		const items = await site.collection([
			field("page", "blocks", { validation: { blockTypes: KINDS, minItems: 1, maxItems: 1 } }),
		]);
		expect((await site.rest(`POST ${items.entries}`, { data: { page } })).error.message).toContain(
			message,
		);
	});

	it.each([
		[[kind("Hero", [])], "validation.blockTypes[0].slug"],
		[[kind("a", []), kind("a", [])], "validation.blockTypes[1].slug"],
		[[kind("a", [field("_type", "string")])], "validation.blockTypes[0].fields[0].slug"],
	])("refuses the kinds %j", async (kinds, path) => {
		const items = await site.collection();
		expect(
			(await site.rest(`POST ${items.schema}/fields`, blocks("page", ...kinds))).error.message,
		).toContain(path);
	});

	it("is a union in the generated types", async () => {
		await site.collection([blocks("sections", ...KINDS)]);
		const response = await site.send(`${site.url}/_emdash/api/schema?format=typescript`, {
			headers: { Authorization: `Bearer ${site.token}` },
		});
		expect(await response.text()).toContain(
			'sections?: (({ _type: "hero"; _key: string; } & { heading: string; size?: number; }) | { _type: "rule"; _key: string; })[];',
		);
	});
});
