import type { Dialect, Statement } from "./dialect.js";
import { isSqliteRace, remoteSqliteFlavour } from "./sqlite-flavour.js";

interface D1Statement {
	bind(...values: unknown[]): D1Statement;
	all(): Promise<{ results: unknown[]; meta: { changes: number } }>;
}

/** The part of a Worker's D1 binding that is used. */
export interface D1Binding {
	prepare(sql: string): D1Statement;
	batch(statements: D1Statement[]): Promise<unknown>;
}

export function d1Dialect(binding: D1Binding): Dialect {
	const prepare = ({ sql, parameters }: Statement): D1Statement =>
		binding.prepare(sql).bind(...parameters);

	return {
		flavour: remoteSqliteFlavour,
		maxColumns: 100,
		async query(statement) {
			const { results, meta } = await prepare(statement).all();
			return { rows: results, changes: meta.changes };
		},
		async batch(statements) {
			await binding.batch(statements.map(prepare));
		},
		isRace: isSqliteRace,
		reserve: () => Promise.reject(new Error("D1 has no interactive transactions.")),
		close: async () => {},
	};
}
