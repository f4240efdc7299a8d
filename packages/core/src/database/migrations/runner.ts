import type { Kysely } from "kysely";

import { EmDashDatabaseError } from "../../errors.js";
import type { Flavour, Statement } from "../dialects/dialect.js";
import { createKysely } from "../kysely-bridge.js";
import { Store } from "../store.js";
import type { Database } from "../types.js";
import { up as core } from "./0001_core.js";
import { up as taxonomies } from "./0002_taxonomies.js";
import { up as bylines } from "./0003_bylines.js";
import { up as menus } from "./0004_menus.js";
import { up as widgets } from "./0005_widgets.js";
import { up as sections } from "./0006_sections.js";
import { up as search } from "./0007_search.js";
import { up as comments } from "./0008_comments.js";
import { up as redirects } from "./0009_redirects.js";
import { up as accounts } from "./0010_accounts.js";
import { up as people } from "./0011_people.js";
import { up as oauth } from "./0012_oauth.js";
import { up as email } from "./0013_email.js";
import { up as editing } from "./0014_editing.js";
import { up as imports } from "./0015_imports.js";
import { up as plugins } from "./0016_plugins.js";

/** Its statements are gathered and then run as one batch, so it cannot read what it wrote. */
type Migration = (db: Kysely<unknown>, flavour: Flavour) => Promise<void>;

/** In order. One that has been released is never edited: add another. */
const MIGRATIONS: Readonly<Record<string, Migration>> = {
	"0001_core": core,
	"0002_taxonomies": taxonomies,
	"0003_bylines": bylines,
	"0004_menus": menus,
	"0005_widgets": widgets,
	"0006_sections": sections,
	"0007_search": search,
	"0008_comments": comments,
	"0009_redirects": redirects,
	"0010_accounts": accounts,
	"0011_people": people,
	"0012_oauth": oauth,
	"0013_email": email,
	"0014_editing": editing,
	"0015_imports": imports,
	"0016_plugins": plugins,
};

const LEDGER = "_emdash_applied_migrations";

export interface MigrationStatus {
	applied: string[];
	pending: string[];
}

async function appliedMigrations({ db, dialect }: Store): Promise<string[]> {
	const tables = new Set(
		(await dialect.flavour.tableNames.execute(db)).rows.map((row) => row.name),
	);
	if (tables.has(LEDGER)) {
		const rows = await db.selectFrom(LEDGER).select("name").orderBy("name").execute();
		return rows.map((row) => row.name);
	}
	if (tables.has("_emdash_collections") || tables.has("_emdash_migrations")) {
		throw new EmDashDatabaseError(
			"This database was made by the original EmDash, which stores content differently. It has " +
				"been left untouched. To move the site, run the original's `emdash export-seed " +
				"--with-content all > seed.json`, then `emdash seed seed.json --database <a new file>` here.",
		);
	}
	return [];
}

/** `unknown` are those of a newer version. */
export async function surveyMigrations(
	store: Store,
): Promise<MigrationStatus & { unknown: string[] }> {
	const applied = await appliedMigrations(store);
	return {
		applied,
		pending: Object.keys(MIGRATIONS).filter((name) => !applied.includes(name)),
		unknown: applied.filter((name) => !Object.hasOwn(MIGRATIONS, name)),
	};
}

export function newerVersionProblem(unknown: readonly string[]): string {
	return `This database was migrated by a newer EmDash (${unknown.join(", ")}). Upgrade the emdash package.`;
}

export async function getMigrationStatus(db: Kysely<Database>): Promise<MigrationStatus> {
	const { unknown, ...status } = await surveyMigrations(Store.of(db));
	if (unknown.length > 0) throw new EmDashDatabaseError(newerVersionProblem(unknown));
	return status;
}

async function statementsOf(name: string, flavour: Flavour): Promise<Statement[]> {
	const statements: Statement[] = [];
	const recorder = createKysely<Database>({
		flavour,
		async query(statement) {
			statements.push(statement);
			return { rows: [], changes: 0 };
		},
		reserve: () => Promise.reject(new Error("A migration is one transaction already.")),
		close: async () => {},
	});
	await recorder.schema
		.createTable(LEDGER)
		.ifNotExists()
		.addColumn("name", "text", (column) => column.primaryKey().notNull())
		.addColumn("applied_at", "text", (column) => column.notNull())
		.execute();
	// First, so that of two runners at once the second fails here, having changed nothing.
	await recorder
		.insertInto(LEDGER)
		.values({ name, applied_at: new Date().toISOString() })
		.execute();
	await MIGRATIONS[name]?.(recorder as Kysely<unknown>, flavour);
	return statements;
}

/** Applies what is pending. Each migration is atomic, and several processes may run this at once. */
export async function runMigrations(db: Kysely<Database>): Promise<{ applied: string[] }> {
	const store = Store.of(db);
	const applied: string[] = [];
	for (const name of (await getMigrationStatus(db)).pending) {
		try {
			await store.commit(await statementsOf(name, store.dialect.flavour));
			applied.push(name);
		} catch (error) {
			if (!(await appliedMigrations(store)).includes(name)) throw error;
		}
	}
	return { applied };
}
