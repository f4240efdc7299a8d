import { type Compilable, type Kysely, type RawBuilder, sql } from "kysely";

import type { Dialect, Statement } from "./dialects/dialect.js";
import type { Database } from "./types.js";

// D1 binds at most 100 values.
const TOPICS_PER_STATEMENT = 90;

export function bumpStatements(db: Kysely<Database>, topics: Iterable<string>): Statement[] {
	// In any other order, two batches could deadlock on PostgreSQL.
	const sorted = [...topics].toSorted();
	const statements: Statement[] = [];
	while (sorted.length > 0) {
		const rows = sorted.splice(0, TOPICS_PER_STATEMENT);
		statements.push(
			db
				.insertInto("_emdash_topics")
				.values(rows.map((topic) => ({ topic, counter: sql.lit(1) })))
				.onConflict((conflict) =>
					conflict.column("topic").doUpdateSet({ counter: sql`_emdash_topics.counter + 1` }),
				)
				.compile(),
		);
	}
	return statements;
}

/** The statements of one write, gathered so that they can be committed all together or not at all. */
export class Batch {
	readonly db: Kysely<Database>;
	readonly dialect: Pick<Dialect, "flavour" | "maxColumns">;
	/** One time for the whole write. */
	readonly now: string = new Date().toISOString();
	readonly #statements: Statement[] = [];
	readonly #topics = new Set<string>();

	constructor(db: Kysely<Database>, dialect: Dialect) {
		this.db = db;
		this.dialect = dialect;
	}

	add(query: Compilable | RawBuilder<unknown>): void {
		this.#statements.push("isRawBuilder" in query ? query.compile(this.db) : query.compile());
	}

	/**
	 * Fails the batch unless `condition` still holds. An UPDATE that matches nothing is no error, so
	 * this is how a write insists that what it read has not changed.
	 */
	guard(condition: RawBuilder<boolean>): void {
		this.add(sql`insert into _emdash_guard (failed) select 1 where not (${condition})`);
	}

	/** Guards that a row is still there with these values, and keeps it so until the commit. */
	guardRow(
		table: keyof Database,
		columns: Record<string, string | number>,
		lock: "update" | "share" = "update",
	): void {
		const matches = Object.entries(columns).map(([name, value]) => sql`${sql.id(name)} = ${value}`);
		this.guard(
			sql`exists (select 1 from ${sql.id(table)} where ${sql.join(matches, sql` and `)} ${this.dialect.flavour.lockRows(lock)})`,
		);
	}

	touch(...topics: string[]): void {
		for (const topic of topics) this.#topics.add(topic);
	}

	get topics(): string[] {
		return [...this.#topics];
	}

	statements(): Statement[] {
		return [...this.#statements, ...bumpStatements(this.db, this.#topics)];
	}
}
