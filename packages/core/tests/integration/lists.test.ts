import { applySeed } from "emdash";
import * as fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";

import { listEntries } from "../../src/content/list.ts";
import { requireModel } from "../../src/schema/model.ts";
import { DIALECTS } from "../support/backends.ts";
import { ok } from "../support/http.ts";
import { TITLE, useSite } from "../support/site.ts";

const FIELDS = [
	TITLE,
	{ slug: "rank", label: "Rank", type: "integer", indexed: true },
	{ slug: "price", label: "Price", type: "number" },
	{ slug: "featured", label: "Featured", type: "boolean" },
	{ slug: "starts", label: "Starts", type: "datetime" },
	{ slug: "tags", label: "Tags", type: "multiSelect", validation: { options: ["x", "y", "z"] } },
];

// Few values and many nulls, so that most rows tie.
const sometimes = (...values: unknown[]) => fc.constantFrom(null, ...values);
const ROWS = await fc.sample(
	fc.record({
		title: sometimes("apple", "Banana", "banana", "Äpfel", "100%_off"),
		rank: sometimes(9, 10, -1),
		price: sometimes(0.1, 2.5),
		featured: sometimes(true, false),
		starts: sometimes("2026-01-01T08:00:00+09:00", "2025-12-31T23:30:00Z"),
		tags: fc.subarray(["x", "y", "z"]),
	}),
	{ seed: 3, numRuns: 24 },
);

/** Null first, then text by its bytes. */
function compare(a: any, b: any) {
	if (a === null || b === null) return Number(b === null) - Number(a === null);
	return typeof a === "string" ? Buffer.compare(Buffer.from(a), Buffer.from(b)) : a - b;
}

describe.each(DIALECTS)("lists on %s", (dialect) => {
	const site = useSite(dialect);
	let all: any[];
	const list = (query: Record<string, string>) =>
		site.rest(`GET content/things?${new URLSearchParams(query).toString()}`);
	const idsOf = (items: any[]) => items.map(({ id }) => id);

	beforeAll(async () => {
		const things = ROWS.map((data, n) => ({
			id: `t${n}`,
			slug: `thing-${n}`,
			data,
			status: n % 3 ? "published" : "draft",
		}));
		const seed = {
			version: "1",
			collections: [{ slug: "things", label: "Things", fields: FIELDS }],
			content: { things },
		};
		await applySeed(site.store.db, seed, { includeContent: true });
		all = (await ok(list({ limit: "100" }))).items;
	});

	it("give every row once and in order, whatever the sort key and the page size", async () => {
		const keys = fc.constantFrom(
			"title",
			"rank",
			"price",
			"featured",
			"starts",
			"createdAt",
			"publishedAt",
			"slug",
			"status",
		);
		await fc.assert(
			fc.property(
				keys,
				fc.constantFrom("asc", "desc"),
				fc.integer({ min: 1, max: 9 }),
				async (orderBy, order, limit) => {
					const valueOf = (item: any) => (orderBy in item ? item : item.data)[orderBy];
					const expected = all.toSorted(
						(a, b) => compare(valueOf(a), valueOf(b)) || compare(a.id, b.id),
					);
					const seen: any[] = [];
					let cursor = "";
					do {
						const page = await ok(list({ orderBy, order, limit: String(limit), cursor }));
						expect([page.total, page.items.length > 0]).toEqual([ROWS.length, true]);
						seen.push(...page.items);
						cursor = page.nextCursor;
					} while (cursor);
					expect(idsOf(seen)).toEqual(idsOf(order === "asc" ? expected : expected.toReversed()));
				},
			),
			{ seed: 4, numRuns: dialect === "sqlite" ? 80 : 25 },
		);
	});

	it("page through several sort keys in mixed directions", async () => {
		const model = await requireModel(site.store, "things");
		const key = fc.tuple(
			fc.constantFrom("title", "rank", "featured", "tags"),
			fc.constantFrom("asc", "desc"),
		);
		await fc.assert(
			fc.property(
				fc.uniqueArray(key, { selector: ([name]) => name, minLength: 2 }),
				async (orderBy) => {
					const whole = await listEntries(site.store, model, {}, { orderBy });
					const seen = [];
					let cursor;
					do {
						const page = await listEntries(site.store, model, {}, { orderBy, limit: 5, cursor });
						seen.push(...page.entries);
						cursor = page.nextCursor;
					} while (cursor);
					expect(seen).toHaveLength(ROWS.length);
					expect(idsOf(seen)).toEqual(idsOf(whole.entries));
				},
			),
			{ seed: 5, numRuns: dialect === "d1" ? 4 : 20 },
		);
	});

	it.each<[object, (data: any) => boolean]>([
		[{ rank: 9 }, ({ rank }) => rank === 9],
		[{ rank: null }, ({ rank }) => rank === null],
		[{ rank: { gt: 9 } }, ({ rank }) => rank === 10],
		[{ rank: { in: Array.from({ length: 300 }, (_, n) => n) } }, ({ rank }) => rank > 0],
		[
			{ featured: false, price: { lte: 1 } },
			({ featured, price }) => featured === false && price === 0.1,
		],
		[
			{ starts: { lt: "2026-01-01T08:15:00+09:00" } },
			({ starts }) => starts === "2025-12-31T23:00:00.000Z",
		],
		[{ tags: "x" }, ({ tags }) => tags.includes("x")],
		[{ title: { in: ["apple", "Äpfel"] } }, ({ title }) => ["apple", "Äpfel"].includes(title)],
	])("filter by fields (%#)", async (filters, matches) => {
		const expected = all.filter(({ data }) => matches(data));
		const { items, total } = await ok(list({ fieldFilters: JSON.stringify(filters) }));
		expect(expected.length).toBeGreaterThan(0);
		expect([idsOf(items), total]).toEqual([idsOf(expected), expected.length]);
	});

	it("find text literally, whatever its case or length", async () => {
		const titles = async (q: string) => [
			...new Set((await ok(list({ q }))).items.map(({ data }: any) => data.title)),
		];
		expect(new Set(await titles("BANA"))).toEqual(new Set(["Banana", "banana"]));
		expect(await titles("%_")).toEqual(["100%_off"]);
		expect(await titles("long ".repeat(40))).toEqual([]);
	});

	it("filter by status and by date", async () => {
		const day = all[0].createdAt.slice(0, 10);
		expect((await ok(list({ status: "draft" }))).total).toBe(8);
		expect((await ok(list({ dateFrom: day, dateTo: day }))).total).toBe(ROWS.length);
		expect((await ok(list({ dateField: "publishedAt", dateTo: "2001-01-01" }))).total).toBe(0);
	});

	it("refuse bad paging and filters, naming the key", async () => {
		const { nextCursor } = await ok(list({ limit: "1" }));
		const problem = async (query: Record<string, string>) => {
			const { status, error } = await list(query);
			return `${status} ${error.code} ${error.details.issues[0].path}`;
		};
		expect(await problem({ cursor: "%%%" })).toBe("400 INVALID_CURSOR cursor");
		expect(await problem({ cursor: nextCursor, orderBy: "rank" })).toBe(
			"400 INVALID_CURSOR cursor",
		);
		expect(await problem({ limit: "101" })).toBe("400 VALIDATION_ERROR limit");
		expect(await problem({ limit: "0" })).toBe("400 VALIDATION_ERROR limit");
		expect(await problem({ orderBy: "rank; drop table ec_things" })).toBe(
			"400 VALIDATION_ERROR orderBy",
		);
		expect(await problem({ fieldFilters: '{"rank":"many"}' })).toBe(
			"400 VALIDATION_ERROR fieldFilters.rank",
		);
		expect(await problem({ fieldFilters: "{" })).toBe("400 VALIDATION_ERROR fieldFilters");
		expect(await problem({ dateFrom: "yesterday" })).toBe("400 VALIDATION_ERROR dateFrom.gte");
	});
});
