import * as fc from "fast-check";
import { sql } from "kysely";
import { describe, expect, it } from "vitest";

import { contextOf, PLACES, standard, useSiteIn } from "./places.ts";

const storage = {
	orders: { indexes: ["status", ["total", "placed.at"]], uniqueIndexes: [["shop", "number"]] },
	values: { indexes: ["a", "b"] },
	large: { indexes: [] },
};

const KINDS = ["boolean", "number", "string"];
const rank = (value: unknown) => KINDS.indexOf(typeof value);

function compare(a: any, b: any): number {
	if (rank(a) !== rank(b)) return rank(a) - rank(b);
	return typeof a === "string"
		? Buffer.compare(Buffer.from(a), Buffer.from(b))
		: Number(a) - Number(b);
}

const scalar = fc.oneof(
	fc.boolean(),
	fc.constantFrom(-1e21, -10, -9, -0.5, 0, 9, 10, 1e21),
	fc.string({ unit: fc.constantFrom("a", "B", "%", "_", "9", "é", "😀", "\u0001"), maxLength: 2 }),
);

describe.each(PLACES)("ctx.storage under $list on $dialect", (place) => {
	const site = useSiteIn(place, [standard("one", { storage }), standard("two", { storage })]);
	const one = contextOf(site, "one");
	const two = contextOf(site, "two");
	const ids = (page: any) => page.items.map(({ id }: any) => id);

	it("keeps documents for each plugin, in the order that they were first put", async () => {
		const items = ["z", "a", "m"].map((id) => ({ id, data: { status: "new", note: `${id}\0` } }));
		await one("storage.orders.putMany", items);
		await one("storage.orders.put", "z", { status: "paid", placed: { at: "2026" } });
		expect(ids(await one("storage.orders.query"))).toEqual(["z", "a", "m"]);
		expect(await one("storage.orders.get", "a")).toEqual(items[1]!.data);
		expect([...(await one("storage.orders.getMany", ["m", "nope", "a"])).keys()]).toEqual([
			"m",
			"a",
		]);
		expect(await one("storage.orders.count", { status: "new" })).toBe(2);
		expect(await one("storage.orders.count", { "placed.at": null })).toBe(2);

		expect(await two("storage.orders.exists", "a")).toBe(false);
		expect(await two("storage.orders.count", { status: "new" })).toBe(0);
		expect(await two("storage.orders.delete", "a")).toBe(false);
		expect(await one("storage.orders.deleteMany", ["a", "m", "z", "nope"])).toBe(3);
		expect(await one("storage.orders.count", { status: "new" })).toBe(0);
		await expect(one("storage.other.get", "a")).rejects.toThrow("is undefined");
	});

	it("refuses a field without an index, a stranger's cursor and an unknown operator", async () => {
		const query = (options: object) => one("storage.orders.query", options);
		await expect(query({ where: { note: "x" } })).rejects.toThrow("where.note: Is not indexed");
		await expect(query({ orderBy: { note: "asc" } })).rejects.toThrow(
			"orderBy.note: Is not indexed",
		);
		await expect(query({ where: { status: { like: "x" } } })).rejects.toThrow(
			"like: Is not a known key",
		);
		await expect(query({ cursor: "abc" })).rejects.toThrow("Is not a cursor");
	});

	it("holds a unique index against simultaneous puts, and writes all of a list or none", async () => {
		const put = (id: string, number: unknown) =>
			one("storage.orders.put", id, { shop: "x", number });
		const results = await Promise.allSettled(["p", "q", "r", "s"].map((id) => put(id, 1)));
		expect(results.filter(({ status }) => status === "fulfilled")).toHaveLength(1);
		await put("t", "1");
		await put("t", "1");
		await put("u", null);
		await put("v", null);
		const items = [2, 1].map((number) => ({ id: `n${number}`, data: { shop: "x", number } }));
		await expect(one("storage.orders.putMany", items)).rejects.toThrow("same (shop, number)");
		expect(await one("storage.orders.exists", "n2")).toBe(false);
	});

	it("tells long texts apart, and caps a page at 100", async () => {
		const long = (end: string) => `${"😀".repeat(3000)}${end}`;
		await two(
			"storage.values.putMany",
			Array.from({ length: 120 }, (_, n) => ({
				id: `${n}`,
				data: { a: n < 2 ? long(`${n}`) : n },
			})),
		);
		expect(ids(await two("storage.values.query", { where: { a: long("1") } }))).toEqual(["1"]);
		expect(await two("storage.values.count", { a: { startsWith: "😀" } })).toBe(2);
		const page = await two("storage.values.query", { limit: 500 });
		expect([page.items.length, page.hasMore]).toEqual([100, true]);
	});

	it("filters, sorts and pages as the same list would in memory", async () => {
		const field = fc.option(scalar, { freq: 8 });
		const data = await fc.sample(fc.record({ a: field, b: field }), { seed: 8, numRuns: 60 });
		const items = data.map((each, n) => ({ id: `${n}`, data: { ...each } }));
		await one("storage.values.putMany", items);
		const direction = fc.constantFrom("asc", "desc");
		const operator = fc.constantFrom("is", "gt", "gte", "lt", "lte", "in", "startsWith");
		const property = fc.asyncProperty(
			operator,
			scalar,
			direction,
			direction,
			async (how, x, first, second) => {
				const sameKind = (test: (order: number) => boolean) => (a: unknown) =>
					rank(a) === rank(x) && test(compare(a, x));
				const [condition, matches] = {
					is: [x, (a: unknown) => a === x],
					gt: [{ gt: x }, sameKind((order) => order > 0)],
					gte: [{ gte: x }, sameKind((order) => order >= 0)],
					lt: [{ lt: x }, sameKind((order) => order < 0)],
					lte: [{ lte: x }, sameKind((order) => order <= 0)],
					in: [{ in: [x, true] }, (a: unknown) => a === x || a === true],
					startsWith: [
						{ startsWith: `${x}`.slice(0, 2).toWellFormed() },
						(a: unknown) =>
							typeof a === "string" && a.startsWith(`${x}`.slice(0, 2).toWellFormed()),
					],
				}[how] as [unknown, (a: unknown) => boolean];
				const sign = (way: string) => (way === "asc" ? 1 : -1);
				const expected = items
					.filter((item) => matches(item.data.a))
					.toSorted(
						(p, q) =>
							sign(first) * compare(p.data.b, q.data.b) ||
							sign(second) * compare(p.data.a, q.data.a) ||
							sign(first) * (Number(p.id) - Number(q.id)),
					);
				const options = { where: { a: condition }, orderBy: { b: first, a: second }, limit: 7 };
				const found = [];
				let page: any = { hasMore: true };
				while (page.hasMore) {
					page = await one("storage.values.query", { ...options, cursor: page.cursor });
					found.push(...page.items);
				}
				expect(found).toEqual(expected);
			},
		);
		await fc.assert(property, { seed: 8, numRuns: 25 });
	});

	it("indexes the documents of an earlier version before it answers", async () => {
		const before = await two("storage.values.query", { orderBy: { a: "desc" } });
		await sql`delete from _emdash_plugin_keys where index_name = 'two values a'`.execute(
			site.store.db,
		);
		await sql`update _emdash_plugin_documents set indexed_by = '!' where plugin_id = 'two'`.execute(
			site.store.db,
		);
		expect(await two("storage.values.query", { orderBy: { a: "desc" } })).toEqual(before);
		expect(before.items).toHaveLength(50);
	});

	it("counts what is stored, and limits it in a sandbox alone", async () => {
		const { db } = site.store;
		await one("kv.set", "some", "value");
		const { rows } =
			await sql<any>`select stored_bytes, (select sum(bytes) from _emdash_plugin_documents where plugin_id = 'one') + (select sum(bytes) from _emdash_plugin_values where plugin_id = 'one') as total from _emdash_plugins where id = 'one'`.execute(
				db,
			);
		expect(rows[0].stored_bytes).toBe(Number(rows[0].total));

		await db
			.updateTable("_emdash_plugins")
			.set({ stored_bytes: 50 * 2 ** 20 - 1500 })
			.where("id", "=", "one")
			.execute();
		const outcome = (call: Promise<unknown>) =>
			call.then(
				() => "stored",
				(error) => error.message,
			);
		const past = expect.stringContaining(
			place.list === "sandboxed" ? "may store 50 MiB" : "stored",
		);
		const text = "x".repeat(1000);
		await one("storage.large.put", "first", text);
		await one("storage.large.put", "first", text);
		expect(await outcome(one("storage.large.put", "second", text))).toEqual(past);
		expect(await outcome(one("kv.set", "second", text))).toEqual(past);
		await one("storage.large.delete", "first");
		await one("kv.set", "second", text);
	});
});
