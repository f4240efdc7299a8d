import { writeFileSync } from "node:fs";
import { join } from "node:path";

import { ContentRepository, createDatabase } from "emdash";
import { expect, it, onTestFinished } from "vitest";

import { cli, cliJson } from "../support/cli.ts";
import { temporaryFolder } from "../support/process.ts";

const field = (slug: string, type: string, more?: object) => ({
	slug,
	label: "Field",
	type,
	...more,
});
const TITLE = field("title", "string");
const VIEWS = field("views", "string");

/** A project whose database has one post. `model` rewrites its seed. */
async function project() {
	const { path: cwd, remove } = temporaryFolder();
	onTestFinished(remove);
	function model(fields: object[], more?: object, content?: object) {
		const collections = [{ slug: "posts", label: "Posts", fields, ...more }];
		writeFileSync(join(cwd, "seed.json"), JSON.stringify({ version: "1", collections, content }));
	}
	model([TITLE, VIEWS], {}, { posts: [{ id: "a", slug: "a", data: { title: "A", views: "12" } }] });
	await cliJson(["seed", "seed.json"], { cwd });
	return {
		model,
		schema: (action: string, ...flags: string[]) =>
			cli(["schema", action, "seed.json", ...flags], { cwd }),
		read: async (collection = "posts") => {
			const db = createDatabase({ url: join(cwd, "data.db") });
			const item = await new ContentRepository(db).findBySlug(collection, "a");
			await db.destroy();
			return item?.data;
		},
	};
}

it("shows a difference as JSON in a pipe and as text for people, and then applies it", async () => {
	const { model, schema, read } = await project();
	model([TITLE, field("hits", "integer", { renamedFrom: "views" })], {
		slug: "notes",
		renamedFrom: "posts",
	});

	expect(JSON.parse((await schema("diff")).stdout)).toMatchObject({
		changes: [
			{
				action: "change",
				collection: "notes",
				properties: [{ name: "slug", from: "posts", to: "notes" }],
			},
			{ action: "change", collection: "notes", field: "hits" },
		],
		affected: { notes: 1 },
		losses: [],
		obstacles: [],
	});
	const { stdout } = await schema("diff", "--no-json");
	expect(stdout).toContain(
		'~ notes.hits\n    slug: "views" → "hits"\n    type: "string" → "integer"',
	);
	expect(stdout).toContain("Entries move from /posts/{slug} to /notes/{slug}");
	expect(await read()).toEqual({ title: "A", views: "12" });

	expect((await schema("apply")).code).toBe(0);
	expect(await read("notes")).toEqual({ title: "A", hits: 12 });
	expect((await schema("apply", "--no-json")).stdout).toContain("has the seed's model already");
});

it("removes data only with --allow-data-loss, and otherwise changes nothing", async () => {
	const { model, schema, read } = await project();
	model([TITLE, field("body", "text")]);

	const refused = await schema("apply");
	expect(refused).toMatchObject({ code: 1, stdout: "" });
	expect(refused.stderr).toContain("posts.views: its value in 1 entry");
	expect(await read()).toEqual({ title: "A", views: "12" });

	expect((await schema("apply", "--allow-data-loss")).code).toBe(0);
	expect(await read()).toEqual({ title: "A", body: null });

	model([TITLE]);
	expect((await schema("apply")).code).toBe(0);
	model([TITLE], { slug: "notes" });
	expect((await schema("apply")).stderr).toContain("posts: 1 entry");
});

it("never applies a model that entries cannot follow, or a seed that is wrong", async () => {
	const { model, schema, read } = await project();
	model([field("title", "number"), field("views", "integer")]);
	expect(JSON.parse((await schema("diff")).stdout).obstacles).toEqual([
		'posts: a, title: Must be a number, not "A".',
	]);
	expect(await schema("apply", "--allow-data-loss")).toMatchObject({
		code: 1,
		stderr: expect.stringContaining("nothing was changed"),
	});

	model([TITLE, field("views", "intger")]);
	expect((await schema("apply")).stderr).toContain("collections[0].fields[1].type");
	model([TITLE, ...["a", "b"].map((slug) => field(slug, "string", { renamedFrom: "views" }))]);
	expect((await schema("apply")).stderr).toContain("collections[0].fields[1].renamedFrom");
	expect(await read()).toEqual({ title: "A", views: "12" });
});
