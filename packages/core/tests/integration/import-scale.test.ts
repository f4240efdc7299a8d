import Sqlite from "better-sqlite3";
import { expect, it, vi } from "vitest";

import type { Statement } from "../../src/database/dialects/dialect.ts";
import { ok } from "../support/http.ts";
import { useSite } from "../support/site.ts";
import { sendExport, type WxrItem } from "../support/wxr.ts";

const site = useSite("sqlite");

/** Enough for every pass to take more than one step. */
const COUNT = 250;
/** Tables whose size follows the site's model, and not its content. */
const SMALL = /^(?:_emdash_(?:topics|collections|fields|taxonomies|taxonomy_labels)|label)$/;
/** Columns in which all of an import's rows may agree, so that they narrow nothing down. */
const BROAD = /^(?:import_id|kind|site|book|collection_id|field_id|taxonomy|status|locale)=\?$/;
/** It ends at the first row. */
const ANY_ROW =
	/^\s*select 1 where exists \(select 1 from \w+\)\s+or exists \(select 1 from \w+\)$/;

function itemOf(id: number): WxrItem {
	return {
		id,
		title: `Item ${id}`,
		slug: id % 50 === 0 ? "again" : `item-${id}`,
		link: `/2020/item-${id}/`,
		body: `<p>Text with <a href="/2020/item-${(id % COUNT) + 1}/">a link</a>.</p>`,
		author: `writer${id % 60}`,
		parent: id - 1,
		terms: [{ slug: `topic-${id}` }, { taxonomy: "post_tag", slug: `tag-${id}` }],
		comments: [
			{ id: id * 2, body: "Why?" },
			{ id: id * 2 + 1, parent: id * 2, body: "Because." },
		],
	};
}

/** All that the driver runs, on any connection. */
async function statementsDuring(work: () => Promise<void>): Promise<Statement[]> {
	const sample = new Sqlite(":memory:");
	const prototype = Object.getPrototypeOf(sample.prepare("select 1"));
	sample.close();
	const spies = [vi.spyOn(prototype, "run"), vi.spyOn(prototype, "all")];
	await work();
	const statements = spies.flatMap(({ mock }) =>
		mock.contexts.map(({ source }: any, at) => ({
			sql: source,
			parameters: (mock.calls[at]![0] ?? []) as unknown[],
		})),
	);
	for (const spy of spies) spy.mockRestore();
	return statements;
}

function readsMany(line: string): boolean {
	const [, table, how = ""] = /^(?:SCAN|SEARCH) (\w+)( .*)?$/.exec(line) ?? [];
	if (!table || SMALL.test(table) || /^ (?:ROW|VIRTUAL TABLE)/.test(how)) return false;
	const conditions = /\((.*)\)/.exec(how)?.[1]?.split(" AND ") ?? [];
	return conditions.every((condition) => BROAD.test(condition));
}

it("repeats no statement whose work grows with what has been imported", async () => {
	const { slug } = await site.collection();
	const { dialect } = site.store;
	const items = Array.from({ length: COUNT }, (_, at) => itemOf(at + 1));
	const terms = items.map((_, at) => ({ slug: `topic-${at + 1}`, parent: at ? "topic-1" : "" }));
	const statements = await statementsDuring(async () => {
		const config = { postTypeMappings: { post: { collection: slug } } };
		const reply = sendExport(site, "import/wordpress/execute", { items, terms }, { config });
		expect((await ok(reply)).imported).toBe(COUNT);
	});

	const faults = [];
	const repeated = [...Map.groupBy(statements, ({ sql }) => sql)].filter(
		([sql, runs]) => runs.length > 1 && !ANY_ROW.test(sql),
	);
	expect(repeated.some(([sql]) => sql.includes('insert into "_emdash_comments"'))).toBe(true);
	for (const [sql, [first]] of repeated) {
		const parameters = first!.parameters;
		const { rows } = await dialect.query({ sql: `explain query plan ${sql}`, parameters });
		const lines = rows.map((row: any) => row.detail).filter(readsMany);
		if (lines.length > 0) faults.push(`${sql} => ${lines.join("; ")}`);
	}
	expect(faults).toEqual([]);
});
