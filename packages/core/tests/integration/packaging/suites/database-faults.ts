import Sqlite from "better-sqlite3";
import { beforeAll, describe, expect, test } from "vitest";

import { bearer } from "../../../support/http.ts";
import type { Server } from "../support/project.ts";
import { buildQuerySite } from "../support/query-site.ts";
import { project } from "../support/tarball.ts";

const PAGES = ["/careless", "/framed"];
const ADMIN = ["/_emdash/admin", "/_emdash/admin/login", "/_emdash/admin/setup"];
const API = ["/_emdash/api/content/posts", "/_emdash/api/setup/status"];

function withSqlite<Result>(file: string, work: (db: Sqlite.Database) => Result) {
	const db = new Sqlite(project.path(file));
	try {
		return work(db);
	} finally {
		db.close();
	}
}

const tablesOf = (file: string) =>
	withSqlite(file, (db) => db.prepare("select name from sqlite_schema").pluck().all());

/** A copy of the site's database that lacks one table. */
function copyWithout(table: string, file: string) {
	withSqlite("data.db", (db) => db.prepare("vacuum into ?").run(project.path(file)));
	withSqlite(file, (db) => db.exec(`pragma foreign_keys = off; drop table ${table}`));
}

function serveOn(file: string, mode?: string) {
	return project.serveBuild({
		EMDASH_DATABASE_URL: project.path(file),
		EMDASH_MIGRATIONS_MODE: mode,
	});
}

describe("a database that is not in order", () => {
	let token: string;

	/** Those of the paths that do not answer with a server error. */
	async function answering(server: Server, paths: string[]) {
		const replies = await Promise.all(paths.map((path) => server.get(path, bearer(token))));
		return paths.filter((_, index) => replies[index]!.status < 500);
	}

	beforeAll(async () => {
		await buildQuerySite();
		({ token } = await project.emdash("auth", "token", "--email", "admin@example.com"));
	});

	test("a file that is no database is a server error everywhere, and is left as it is", async () => {
		const text = "Some notes that are no database.\n".repeat(50);
		project.write("notes.db", text);
		await using server = await serveOn("notes.db");
		expect(await answering(server, [...PAGES, ...ADMIN, ...API])).toEqual([]);
		expect(server.log()).toContain("not a database");
		expect(project.read("notes.db")).toBe(text);
	});

	test("a missing table fails the pages that ignore the error, and is not named to visitors", async () => {
		copyWithout("ec_posts", "no-posts.db");
		await using server = await serveOn("no-posts.db");
		expect(await answering(server, [...PAGES, "/_emdash/api/content/posts", "/me"])).toEqual([
			"/me",
		]);
		expect(await (await server.get("/careless")).text()).not.toContain("ec_posts");
		expect(server.log()).toContain("ec_posts");
	});

	test("missing users never bring back the set-up screen", async () => {
		copyWithout("_emdash_users", "no-users.db");
		await using server = await serveOn("no-users.db");
		expect((await server.get("/_emdash/admin/setup")).status).not.toBe(200);
		expect(await answering(server, ["/_emdash/api/auth/me"])).toEqual([]);
	});

	test("mode check answers 503 until the migrations have run", async () => {
		await using server = await serveOn("check.db", "check");
		for (const path of [...PAGES, ...ADMIN, ...API]) {
			expect([path, (await server.get(path)).status]).toEqual([path, 503]);
		}
		expect(tablesOf("check.db")).toEqual([]);
		await project.emdash("seed", "--database", "check.db");
		expect(await server.text("/careless")).toContain("4 posts");
	});

	test("mode manual migrates nothing, and serves what has been migrated", async () => {
		await using server = await serveOn("manual.db", "manual");
		expect(await answering(server, [...PAGES, ...ADMIN, ...API])).toEqual([]);
		expect(tablesOf("manual.db")).toEqual([]);
		await project.emdash("seed", "--database", "manual.db");
		expect(await server.text("/careless")).toContain("4 posts");
	});

	test("mode auto migrates, and gives a new site its model", async () => {
		await using server = await serveOn("auto.db");
		expect(await server.text("/careless")).toContain("0 posts");
		expect(tablesOf("auto.db")).toContain("ec_posts");
		expect((await server.get("/_emdash/admin")).headers.get("Location")).toBe(
			"/_emdash/admin/setup",
		);
	});

	test("an unknown mode is a server error that names the variable", async () => {
		await using server = await serveOn("data.db", "sometimes");
		expect(await answering(server, [...PAGES, ...ADMIN, ...API])).toEqual([]);
		expect(server.log()).toContain("EMDASH_MIGRATIONS_MODE");
	});

	test.each([
		["getStaticPaths", "src/pages/index.astro"],
		["a prerendered page", "src/pages/posts"],
	])("a fault in %s fails the build", async (_, other) => {
		project.reset("queries");
		project.configure();
		project.remove(other);
		project.remove("src/pages/custom.astro");
		await project.emdash("seed");
		copyWithout("ec_posts", "broken.db");
		const { code, output } = await project.astro(["build"], { EMDASH_DATABASE_URL: "broken.db" });
		expect(output).toContain("no such table: ec_posts");
		expect(code).not.toBe(0);
	});
});
