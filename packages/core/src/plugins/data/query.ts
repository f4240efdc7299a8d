import { isRecord, isStorableText, type Path, textInput } from "@emdash-cms/contracts";
import { type RawBuilder, sql } from "kysely";
import * as z from "zod";

import { decodeCursor, encodeCursor } from "../../database/cursor-text.js";
import type { Flavour } from "../../database/dialects/dialect.js";
import type { Store } from "../../database/store.js";
import { startsWith } from "../../database/text-search.js";
import { refuse, refuseCursor } from "../../errors.js";
import type { Paged } from "../api/data.js";
import { type Collection, indexName, isIn } from "./collection.js";
import { type Document, reindex } from "./documents.js";
import { boundsOfKind, MAX_SORTED_LENGTH, sortKeyOf } from "./sort-keys.js";

type Sql = RawBuilder<unknown>;

const MAX_LIMIT = 100;
/** Keeps a query within D1's bound values. */
const MAX_FIELDS = 8;
const COMPARISONS = { gt: ">", gte: ">=", lt: "<", lte: "<=" } as const;

const scalar = z.union(
	[z.string(), z.number(), z.boolean()],
	"Must be text, a number or a boolean.",
);

const operators = z
	.strictObject({
		gt: scalar,
		gte: scalar,
		lt: scalar,
		lte: scalar,
		in: z.array(scalar.nullable()).max(10_000),
		startsWith: textInput.max(MAX_SORTED_LENGTH),
	})
	.partial();

export const whereInput = z.record(
	z.string(),
	z.preprocess((given) => (isRecord(given) ? given : { in: [given] }), operators),
);

export const queryInput = z.strictObject({
	where: whereInput.default({}),
	orderBy: z.record(z.string(), z.enum(["asc", "desc"])).default({}),
	limit: z
		.int()
		.min(1)
		.default(50)
		.transform((limit) => Math.min(limit, MAX_LIMIT)),
	cursor: z.string().nullish(),
});

type Where = z.output<typeof whereInput>;

interface Order {
	column: Sql;
	direction: "asc" | "desc";
}

async function conditionsOn(flavour: Flavour, key: Sql, wanted: Where[string]): Promise<Sql[]> {
	const conditions: Sql[] = [];
	if (wanted.in) {
		const keys = await Promise.all(wanted.in.map(sortKeyOf));
		conditions.push(keys.length === 1 ? sql`${key} = ${keys[0]}` : flavour.isAnyOf(key, keys));
	}
	if (wanted.startsWith !== undefined)
		conditions.push(startsWith(key, await sortKeyOf(wanted.startsWith)));
	for (const [operator, comparison] of Object.entries(COMPARISONS)) {
		const operand = wanted[operator as keyof typeof COMPARISONS];
		if (operand === undefined) continue;
		const bound = await sortKeyOf(operand);
		const [least, beyond] = boundsOfKind(bound);
		const inKind = comparison.startsWith(">")
			? sql`${key} < ${sql.lit(beyond)}`
			: sql`${key} >= ${sql.lit(least)}`;
		conditions.push(sql`${key} ${sql.raw(comparison)} ${bound} and ${inKind}`);
	}
	return conditions;
}

/** The documents that match, each joined with its key in every field that is asked about. */
async function selection(
	store: Store,
	collection: Collection,
	where: Where,
	orderBy: Record<string, Order["direction"]> = {},
): Promise<{ from: Sql; matching: Sql; order: Order[] }> {
	const fields = [...new Set([...Object.keys(orderBy), ...Object.keys(where)])];
	if (fields.length > MAX_FIELDS) refuse("where", `May name ${MAX_FIELDS} fields, with orderBy.`);
	await reindex(store, collection);
	const tables = [sql`_emdash_plugin_documents as document`];
	const conditions: Sql[] = [];
	const order: Order[] = [];
	for (const [place, field] of fields.entries()) {
		const direction = Object.hasOwn(orderBy, field) ? orderBy[field] : undefined;
		const path: Path = [direction ? "orderBy" : "where", field];
		if (!collection.fields.includes(field))
			refuse(path, `Is not indexed. Add it to the indexes of "${collection.name}".`);
		const alias = sql.id(`key${place}`);
		const column = sql`${alias}.sort_key`;
		tables.push(sql`_emdash_plugin_keys as ${alias}`);
		conditions.push(
			sql`${alias}.position = document.position and ${alias}.index_name = ${indexName(collection, field)}`,
		);
		const wanted = Object.hasOwn(where, field) ? where[field] : undefined;
		if (wanted) conditions.push(...(await conditionsOn(store.dialect.flavour, column, wanted)));
		if (direction) order.push({ column, direction });
	}
	// The name of an index already says whose its keys are.
	if (fields.length === 0)
		conditions.push(isIn(collection), sql`indexed_by = ${collection.signature}`);
	const position = sql`${sql.id(fields.length === 0 ? "document" : "key0")}.position`;
	order.push({ column: position, direction: order[0]?.direction ?? "asc" });
	return { from: sql.join(tables), matching: sql.join(conditions, sql` and `), order };
}

function after([first, ...rest]: readonly Order[], [value, ...others]: readonly unknown[]): Sql {
	if (!first) return sql`1 = 0`;
	const past = sql.raw(first.direction === "asc" ? ">" : "<");
	return sql`(${first.column} ${past}= ${value} and (${first.column} ${past} ${value} or ${after(rest, others)}))`;
}

function placeOf(cursor: string, signature: string, length: number): unknown[] {
	const [order, ...place] = decodeCursor(cursor);
	const fits = place.every((part) => typeof part === "string" && isStorableText(part));
	return order === signature && place.length === length && fits
		? place
		: refuseCursor("this query");
}

export async function countDocuments(
	store: Store,
	collection: Collection,
	where: Where,
): Promise<number> {
	const { from, matching } = await selection(store, collection, where);
	const { rows } = await sql<{
		total: number;
	}>`select count(*) as total from ${from} where ${matching}`.execute(store.db);
	return rows[0]?.total ?? 0;
}

/** Without an order, and among ties, documents come as they were first put. */
export async function queryDocuments(
	store: Store,
	collection: Collection,
	{ where, orderBy, limit, cursor }: z.output<typeof queryInput>,
): Promise<Paged<Document>> {
	const { from, matching, order } = await selection(store, collection, where, orderBy);
	const signature = JSON.stringify(orderBy);
	// It stands first, since of two bounds on one key SQLite seeks to the first, and scans for the other.
	const onwards = cursor
		? sql`${after(order, placeOf(cursor, signature, order.length))} and`
		: sql``;
	const places = order.map(({ column }, index) => sql`${column} as ${sql.id(`place${index}`)}`);
	const sorting = order.map(({ column, direction }) => sql`${column} ${sql.raw(direction)}`);
	const { rows } = await sql<
		Record<string, string> & { id: string; data: string }
	>`select document.id, document.data, ${sql.join(places)} from ${from} where ${onwards} ${matching} order by ${sql.join(sorting)} limit ${sql.lit(limit + 1)}`.execute(
		store.db,
	);
	const last = rows.length > limit ? rows[limit - 1] : undefined;
	return {
		items: rows.slice(0, limit).map(({ id, data }) => ({ id, data: JSON.parse(data) })),
		cursor: last && encodeCursor([signature, ...order.map((_, index) => last[`place${index}`])]),
		hasMore: last !== undefined,
	};
}
