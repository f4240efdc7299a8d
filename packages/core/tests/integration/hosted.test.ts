// The built demo and the CLI, pointed at servers by the environment alone.

import { existsSync } from "node:fs";
import { join } from "node:path";

import { sql } from "kysely";
import { describe, expect, it, onTestFinished, vi } from "vitest";

import { parseOptions } from "../../src/astro/integration/options.ts";
import { configuredDialect } from "../../src/database/connect.ts";
import { Store } from "../../src/database/store.ts";
import { s3 } from "../../src/exports/astro.ts";
import { libsql, postgres, runMigrations } from "../../src/exports/db.ts";
import { createDatabase } from "../../src/exports/site.ts";
import { cli, cliJson } from "../support/cli.ts";
import { ADMIN_EMAIL, DEMO, serveDemo } from "../support/demo.ts";
import { bearer, ok, restClient } from "../support/http.ts";
import { startLibsqlServer } from "../support/libsql-server.ts";
import { picture, upload } from "../support/media.ts";
import { startPostgres } from "../support/postgres.ts";
import { temporaryFolder } from "../support/process.ts";
import { startS3 } from "../support/s3-server.ts";

const TOKEN = "a-token-for-the-database";

async function during<Part extends { stop(): Promise<void> | void }>(
	starting: Promise<Part>,
): Promise<Part> {
	const part = await starting;
	onTestFinished(() => part.stop());
	return part;
}

function folder() {
	const { path, remove } = temporaryFolder();
	onTestFinished(remove);
	return path;
}

describe.each([
	["PostgreSQL", startPostgres],
	["a libSQL server", () => startLibsqlServer(TOKEN)],
])("two servers on %s and a bucket", (_name, startDatabase) => {
	it("serve one site, which the CLI reaches too", { timeout: 180_000 }, async () => {
		const [database, bucket, cwd] = [
			await during<any>(startDatabase()),
			await during(startS3()),
			folder(),
		];
		const env = {
			...bucket.env,
			EMDASH_STORAGE: "s3",
			EMDASH_DATABASE_URL: database.url,
			EMDASH_DATABASE_AUTH_TOKEN: TOKEN,
		};
		await cliJson(["seed", join(DEMO, "seed/seed.json")], { cwd, env });
		const { token } = await cliJson(["auth", "token", "--email", ADMIN_EMAIL], { cwd, env });
		const [one, two] = await Promise.all(
			[0, 1].map(() => during(serveDemo(database.url, cwd, env))),
		);
		const [first, second] = [one!, two!].map(({ url }) => restClient(url, bearer(token)));
		const page = async (path: string) => (await fetch(two!.url + path)).text();

		const { item } = await ok(
			first!("POST content/posts", { slug: "shared", data: { title: "Start" } }),
		);
		for (const title of ["Pelicans", "Herons", "Cormorants"]) {
			await ok(first!(`PUT content/posts/${item.id}`, { data: { title } }));
			await ok(first!(`POST content/posts/${item.id}/publish`));
			expect(await page("/posts/shared")).toContain(title);
			expect((await ok(second!(`GET search?q=${title.slice(0, -1)}`))).items).toMatchObject([
				{ id: item.id },
			]);
		}

		const file = await picture();
		const { url } = (await ok(upload({ url: one!.url, token, send: fetch }, file))).item;
		const part = await fetch(two!.url + url, { headers: { Range: "bytes=1-3" } });
		expect([part.status, await part.text()]).toEqual([206, await file.slice(1, 4).text()]);

		const sent = await picture("png", { width: 33 });
		const signed = await ok(
			first!("POST media/upload-url", {
				filename: sent.name,
				contentType: sent.type,
				size: sent.size,
			}),
		);
		expect(signed.uploadUrl).toContain(bucket.options.endpoint);
		await fetch(signed.uploadUrl, { method: "PUT", headers: signed.headers, body: sent });
		expect((await ok(second!(`POST media/${signed.mediaId}/confirm`))).item.width).toBe(33);

		// The site has noted where its bucket is, so the CLI needs only the keys.
		const keysOnly = { ...env, EMDASH_STORAGE: "", S3_ENDPOINT: "", S3_BUCKET: "" };
		const exported = await cli(["export-seed", "--with-content", "all", "--media-dir", "copy"], {
			cwd,
			env: keysOnly,
		});
		expect(exported.stderr).not.toContain("is not in");
		expect(existsSync(join(cwd, "copy", signed.storageKey))).toBe(true);
		expect(
			["uploads", "site-uploads", "data.db"].filter((name) => existsSync(join(cwd, name))),
		).toEqual([]);
	});
});

describe("the adapters", () => {
	function open(database: any) {
		const { db } = new Store(configuredDialect(parseOptions({ database }).database, folder()));
		onTestFinished(() => db.destroy());
		return db;
	}

	it("reach PostgreSQL by its parts, as a user who is no superuser, within the pool", async () => {
		const server = await during(startPostgres());
		const root = createDatabase({ url: server.url });
		await sql`create role owner login`.execute(root);
		await sql`create database site owner owner`.execute(root);
		await root.destroy();
		const port = Number(new URL(server.url).port);
		const db = open(
			postgres({ host: "127.0.0.1", port, user: "owner", database: "site", pool: { max: 2 } }),
		);
		expect((await runMigrations(db)).applied).toContain("0007_search");
		const connections = await Promise.all(
			Array.from({ length: 9 }, () => sql<any>`select pg_backend_pid() as id`.execute(db)),
		);
		expect(new Set(connections.map(({ rows }) => rows[0].id)).size).toBe(2);
	});

	it("give a site's own transaction on libSQL all or nothing, and say when the token is wrong", async () => {
		const server = await during(startLibsqlServer(TOKEN));
		for (const db of [
			open(libsql({ url: "file:./a #1/data.db" })),
			open(libsql({ url: server.url, authToken: TOKEN })),
		]) {
			await sql`create table own (length integer)`.execute(db);
			await db.transaction().execute((open) => sql`insert into own values (7)`.execute(open));
			const undone = db.transaction().execute(async (open) => {
				await sql`insert into own values (8)`.execute(open);
				throw new Error("Undo.");
			});
			await expect(undone).rejects.toThrow("Undo.");
			expect((await sql`select * from own`.execute(db)).rows).toEqual([{ length: 7 }]);
		}
		await expect(
			runMigrations(open(libsql({ url: server.url, authToken: "wrong" }))),
		).rejects.toThrow("401");
	});

	it("keep a secret of the environment out of what a build holds", () => {
		onTestFinished(() => void vi.unstubAllEnvs());
		vi.stubEnv("SITE_DATABASE_URL", "postgres://me:hush@127.0.0.1/site");
		vi.stubEnv("BUCKET_SECRET", "hush-hush");
		const { database, storage } = parseOptions({
			database: postgres({ connectionString: process.env.SITE_DATABASE_URL }),
			storage: s3({ secretAccessKey: process.env.BUCKET_SECRET, accessKeyId: "" }),
		});
		expect(JSON.stringify([database, storage])).not.toContain("hush");
		vi.stubEnv("SITE_DATABASE_URL", "");
		expect(() => configuredDialect(database, "")).toThrow("SITE_DATABASE_URL is not set");
		expect(() =>
			parseOptions({ database: postgres({ connectionString: "mysql://me:hush@host" }) }),
		).toThrow(/^(?![^]*hush)[^]*database.connectionString: Must start/);
	});
});

it("emdash migrate tells what is pending, applies it, and leaves a newer database alone", async () => {
	const cwd = folder();
	const migrate = async (...flags: string[]) => {
		const { code, stdout, stderr } = await cli(["migrate", ...flags], { cwd });
		return { code, stderr, ...JSON.parse(stdout || "{}") };
	};
	expect(await migrate("--check")).toMatchObject({
		code: 1,
		stderr: expect.stringContaining("no database"),
	});
	const db = createDatabase({ url: join(cwd, "data.db") });
	onTestFinished(() => db.destroy());
	await sql`create table own (id text)`.execute(db);

	const { pending, ...checked } = await migrate("--check");
	expect([pending[0], checked]).toMatchObject(["0001_core", { code: 2, applied: [] }]);
	expect(await migrate("--status")).toMatchObject({ code: 0, pending });
	const held = await cli(["auth", "token", "--email", ADMIN_EMAIL], {
		cwd,
		env: { EMDASH_MIGRATIONS_MODE: "manual" },
	});
	expect(held).toMatchObject({ code: 1, stderr: expect.stringContaining("emdash migrate") });
	expect(await migrate()).toMatchObject({ code: 0, executed: pending, pending: [] });
	expect(await migrate("--check")).toMatchObject({ code: 0, executed: [] });

	await db
		.insertInto("_emdash_applied_migrations")
		.values({ name: "9999_future", applied_at: "" })
		.execute();
	expect(await migrate()).toMatchObject({ code: 3, unknown: ["9999_future"] });
});
