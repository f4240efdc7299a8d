import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";

import { afterAll, beforeAll, expect, it, onTestFinished, vi } from "vitest";

import { cli, cliJson, startCli } from "../support/cli.ts";
import { ADMIN_EMAIL, prepareDemo, type PreparedDemo, startDemo } from "../support/demo.ts";
import { ok } from "../support/http.ts";
import { run, serve, temporaryFolder, WORKSPACE } from "../support/process.ts";
import { webServer } from "../support/web-server.ts";
import { restPost, wordPressApi } from "../support/wordpress-api.ts";
import { wxr, type WxrExport } from "../support/wxr.ts";

const WALK_THROUGH = join(WORKSPACE, "demos/wordpress-import");
const UPLOADS = join(WALK_THROUGH, "wp-content/uploads");
const PICTURE = readFileSync(join(UPLOADS, "2024/06/tomatoes.png"));
const env = { EMDASH_ALLOWED_FETCH_HOSTS: "127.0.0.1" };
const IMPORT = ["import", "wordpress", "export.xml"];
const PATIENCE = { timeout: 30_000 };

vi.setConfig({ testTimeout: 120_000, hookTimeout: 120_000 });

let prepared: PreparedDemo;
beforeAll(async () => void (prepared = await prepareDemo()));
afterAll(() => prepared.remove());

function folderWith(source: WxrExport | string) {
	const { path: cwd, remove } = temporaryFolder();
	onTestFinished(remove);
	cpSync(prepared.path, cwd, { recursive: true });
	writeFileSync(join(cwd, "export.xml"), typeof source === "string" ? source : wxr(source));
	return { cwd, env };
}

function query(cwd: string, sql: string) {
	const db = new DatabaseSync(join(cwd, "data.db"), { timeout: 5000 });
	try {
		return db.prepare(sql).all();
	} finally {
		db.close();
	}
}

/** An old site that sends no file until it is told to. */
async function slowSite() {
	const [asking, gate] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
	const server = await webServer(async (_request, response) => {
		asking.resolve();
		await gate.promise;
		response.writeHead(200, { "Content-Type": "image/png" }).end(PICTURE);
	});
	const file = (path: string) => ({
		type: "attachment",
		attachmentUrl: `${server.byAddress}/wp-content/uploads/${path}`,
	});
	return { ...server, file, isAsked: asking.promise, release: gate.resolve };
}

it("runs the walk-through as it is written", async () => {
	const readme = readFileSync(join(WALK_THROUGH, "README.md"), "utf8");
	const commands = [...readme.matchAll(/```sh\n\s*(.+)\n/g)].map(([, line]) => line!);
	// A copy, with the demo linked beside it. In place of `pnpm exec`, the programs are on the path.
	const { path, remove } = temporaryFolder();
	onTestFinished(remove);
	const cwd = join(path, "wordpress-import");
	for (const name of ["export.xml", "wp-content"])
		cpSync(join(WALK_THROUGH, name), join(cwd, name), { recursive: true });
	await run("ln", ["-s", join(WORKSPACE, "demos/simple"), path]);
	const PATH = [
		join(WALK_THROUGH, "node_modules/.bin"),
		join(process.execPath, ".."),
		process.env.PATH,
	].join(":");
	const shell = (line: string) => ["-c", line.replace("pnpm exec ", "exec ")];

	const printed = [];
	for (const line of [...commands.slice(0, -1), commands[2]!]) {
		const { code, stdout, stderr } = await run("sh", shell(line), { cwd, env: { PATH } });
		expect(code, `${line}\n${stderr}`).toBe(0);
		printed.push(JSON.parse(stdout));
	}
	const [, dry, first, report, again] = printed;
	expect(dry.plan.types).toContainEqual(
		expect.objectContaining({ name: "recipe", status: "new collection" }),
	);
	expect(first.job.tallies).toMatchObject({
		entry: { total: 5, skipped: 0 },
		attachment: { imported: 3 },
		comment: { imported: 2 },
	});
	expect(report.items.filter(({ outcome }: any) => outcome === "skipped")).toMatchObject([
		{ title: "Theme styles" },
	]);
	expect(again.job.tallies.entry.skipped).toBe(5);

	const site = await serve("sh", shell(commands.at(-1)!), /Sign in:/, {
		cwd,
		env: { PATH, PORT: "0", HOST: "127.0.0.1" },
	});
	onTestFinished(() => site.stop());
	const origin = /Your site:\s+(\S+)/.exec(site.log())![1]!;
	const moves = [...readme.matchAll(/<http:\/\/localhost:4321(.+?)>\s*\| `(.+?)`/g)];
	expect(moves).toHaveLength(2);
	for (const [, from, to] of moves) {
		const page = await fetch(origin + from!);
		expect([page.status, page.url]).toEqual([200, origin + to!]);
		const html = await page.text();
		expect(html).toContain("Plot Nine");
		expect(html).not.toContain("allotment.example");
		const image = await fetch(
			origin + /<img[^>]* src="([^"]+)"/.exec(html)![1]!.replaceAll(/&(?:amp|#38);/g, "&"),
		);
		expect(image.headers.get("Content-Type")).toMatch(/^image/);
	}
});

it("sums up a rare warning before many alike, and a further note as no reason to skip", async () => {
	const many = Array.from({ length: 50 }, (_, at) => ({ meta: { _thumbnail_id: 900 + at } }));
	const body = '<img src="https://old.example/wp-content/uploads/gone.png">';
	const items = [...many, { password: "sesame", body }, { type: "custom_css" }];
	const place = folderWith({ items });
	const args = [...IMPORT, "--uploads", UPLOADS, "--no-json"];
	const { stdout } = await cli(args, place);
	expect(stdout).toMatch(/50 +Entries +adjusted +Its featured image.*and the like/);
	expect(stdout).toMatch(/had a password[^]*Internal +skipped/);
	const again = (await cli(args, place)).stdout;
	expect(again.match(/\d+ +Entries +skipped/g)).toEqual([expect.stringMatching(/^51 /)]);
	expect(again).toMatch(/1 +Entries +noted +\S+gone.png/);
});

it("plans without writing, then follows the flags and gives the reasons", async () => {
	const place = folderWith({
		authors: [
			{ login: "ann" },
			{ login: "boss", email: ADMIN_EMAIL.toUpperCase() },
			{ login: "bo" },
		],
		items: [
			{ title: "One", author: "ann" },
			{ type: "book", author: "boss" },
			{ type: "page", title: "Red\u009B31m" },
		],
	});
	const flags = ["--type", "book=library", "--type=page=-", "--author", `ann=${ADMIN_EMAIL}`];
	const before = readFileSync(join(place.cwd, "data.db"));
	const dry = await cli([...IMPORT, ...flags, "--dry-run", "--no-json"], place);
	expect(dry.stdout).toMatch(/book +1 +library +new collection/);
	expect(dry.stdout).toMatch(/page +1 +left out/);
	expect(dry.stdout).toMatch(
		/ann +1 +admin@example.com\n +boss +1 +admin@example.com\n +bo +0 +a guest byline/,
	);
	expect(readFileSync(join(place.cwd, "data.db")).equals(before)).toBe(true);
	expect(readdirSync(place.cwd)).not.toContain("uploads");

	const { code, stdout, stderr } = await cli([...IMPORT, ...flags, "--no-json"], place);
	expect(code, stderr).toBe(0);
	expect(stdout).toMatch(/Entries +3 +1 +1 +0 +1\n/);
	expect(stdout).toMatch(/1 +Entries +skipped +\S+/);
	expect(stderr).toMatch(/^Reading\n[\w\s:]*$/);
	const [admin] = query(place.cwd, "select id from _emdash_users");
	expect(query(place.cwd, "select author_id from ec_library")).toEqual([{ author_id: admin!.id }]);
	const report = await cli([.../emdash (.+)/.exec(stdout)![1]!.split(" "), "--no-json"], place);
	expect(report.stdout).toContain("imported\tentry\tpost\t1\tOne\t\n");
	expect(report.stdout).toContain("Red 31m");
});

it("says which types become drafts, and takes another choice", async () => {
	const place = folderWith({ items: [{}, { type: "book" }, { type: "feedback" }] });
	const statuses = () =>
		["posts", "books", "feedback"].map(
			(slug) =>
				query(place.cwd, `select status from ec_${slug} where slug like 'item-%'`)[0]!.status,
		);
	const { stdout } = await cli([...IMPORT, "--dry-run", "--no-json"], place);
	expect(stdout).toMatch(/"book" become drafts, as the source does not say.*--publish book/);
	expect(stdout).toMatch(/"feedback" become drafts, as WordPress gave them no pages/);
	expect((await cli([...IMPORT, "--no-json"], place)).stdout).toContain("--publish book");
	expect(statuses()).toEqual(["published", "draft", "draft"]);
	await cli([...IMPORT, "--publish", "book", "--as-drafts", "post"], place);
	expect(statuses()).toEqual(["draft", "published", "draft"]);
	expect((await cli([...IMPORT, "--publish", "boko"], place)).stderr).toContain('no type "boko"');
	expect((await cli([...IMPORT, "--publish=book", "--as-drafts=book"], place)).stderr).toContain(
		"not both",
	);
});

it("refuses bad input with its cause, and leaves no import behind", async () => {
	const whole = wxr({ items: [{ title: "One" }, { title: "Two" }] });
	const place = folderWith(whole);
	writeFileSync(join(place.cwd, "cut.xml"), whole.slice(0, -200));
	const refusals: [string[], string][] = [
		[["gone.xml"], "There is no file"],
		[["."], "is a folder"],
		[["data.db"], "not a WordPress export"],
		[["cut.xml"], "--allow-incomplete"],
		[["export.xml", "--type", "post"], "takes pairs"],
		[["export.xml", "--type", "psot=posts"], 'no type "psot". It has: post.'],
		[["export.xml", "--type", "post=No Slug"], "--type post=-"],
		[["export.xml", "--author", "admin=nobody@example.com"], "There is no user"],
		[["export.xml", "--uploads", "gone"], "is not a folder"],
		[["export.xml", "--database", "typo.db"], "There is no database"],
	];
	for (const [args, cause] of refusals) {
		const { code, stdout, stderr } = await cli(["import", "wordpress", ...args], place);
		expect([code, stdout, stderr]).toEqual([1, "", expect.stringContaining(cause)]);
	}
	expect(query(place.cwd, "select id from _emdash_imports")).toEqual([]);
	const { job } = await cliJson(["import", "wordpress", "cut.xml", "--allow-incomplete"], place);
	expect([job.tallies.entry.imported, job.notes[0]]).toEqual([
		1,
		expect.stringContaining("cut off"),
	]);
});

it("reads a site with the password from the environment", async () => {
	const { byAddress } = await wordPressApi({
		posts: [restPost(1), restPost(2, { status: "draft" })],
	});
	const { cwd } = folderWith({});
	const args = ["import", "wordpress", byAddress, "--username", "ann", "--no-media"];
	expect((await cli(args, { cwd, env })).stderr).toContain("EMDASH_IMPORT_PASSWORD");
	const { job } = await cliJson(args, {
		cwd,
		env: { ...env, EMDASH_IMPORT_PASSWORD: "abcd efgh ijkl" },
	});
	expect(job.tallies.entry).toMatchObject({ total: 2, skipped: 0 });
});

it("pauses on Ctrl-C, and goes on with the same import", async () => {
	const old = await slowSite();
	const place = folderWith({
		site: { url: old.byAddress },
		items: [{ title: "One" }, old.file("a.png")],
	});
	const { child, output } = startCli(IMPORT, place);
	onTestFinished(() => void child.kill("SIGKILL"));
	await old.isAsked;
	child.kill("SIGINT");
	await vi.waitFor(() => expect(output.stderr).toContain("Paused"), PATIENCE);
	old.release();
	expect(await once(child, "close")).toEqual([130, null]);
	const { job: paused } = JSON.parse(output.stdout);
	expect(paused).toMatchObject({ status: "paused", phase: "media" });

	const { job } = await cliJson(IMPORT, place);
	expect(job).toMatchObject({
		id: paused.id,
		status: "done",
		tallies: { entry: { imported: 1 }, attachment: { imported: 1 } },
	});
});

it("keeps a running site from taking over an import that has a folder of files", async () => {
	const [old, demo] = [await slowSite(), await startDemo({ copyOf: prepared, env })];
	onTestFinished(() => demo.stop());
	const place = { cwd: demo.folder, env };
	const items = [{ title: "Arrived" }, old.file("2024/04/beds.png"), old.file("elsewhere.png")];
	writeFileSync(join(demo.folder, "export.xml"), wxr({ site: { url: old.byAddress }, items }));
	const args = [...IMPORT, "--uploads", UPLOADS];
	const { child } = startCli([...args, "--fetch-missing"], place);
	onTestFinished(() => void child.kill("SIGKILL"));
	await old.isAsked;
	child.kill("SIGKILL");
	await once(child, "close");
	old.release();

	const [{ id }] = (await ok(demo.rest("GET import/jobs"))).items;
	const advance = async () => (await ok(demo.rest(`POST import/jobs/${id}/advance`, {}))).item;
	query(
		demo.folder,
		"update _emdash_imports set leased_until = null, updated_at = '2999-01-01T00:00:00.000Z'",
	);
	expect(await advance()).toMatchObject({ status: "running", phase: "media" });
	query(demo.folder, "update _emdash_imports set updated_at = '2020-01-01T00:00:00.000Z'");
	expect(await advance()).toMatchObject({
		status: "stopped",
		error: expect.stringContaining("Run it again"),
	});

	const { code, stdout } = await cli(args, place);
	expect(code).toBe(2);
	const { job, reasons } = JSON.parse(stdout);
	expect(job).toMatchObject({
		id,
		status: "done",
		tallies: { attachment: { total: 2, imported: 1 } },
	});
	expect(reasons).toContainEqual(
		expect.objectContaining({ reason: expect.stringContaining("not in the copy") }),
	);
	expect(old.asked).toEqual(["/wp-content/uploads/elsewhere.png"]);
	expect((await fetch(`${demo.url}/posts/arrived`)).status).toBe(200);
});
