import type { Demo } from "../support/demo.ts";
import { ok } from "../support/http.ts";
import { ADMIN, box, button, createEntry, expectSaved, readEntry } from "./admin-pages.ts";
import { expect, test } from "./fixtures.ts";

const NOTES = `${ADMIN}/content-types/notes`;

const field = (slug: string, label: string, type: string, more?: object) => ({
	slug,
	label,
	type,
	...more,
});
const ANSWERS = field("answers", "Answers", "repeater", {
	validation: { maxItems: 2, subFields: [field("text", "Answer", "string", { required: true })] },
});
const QUESTIONS = field("questions", "Questions", "repeater", {
	validation: { subFields: [ANSWERS] },
});
const KINDS = [
	{
		slug: "hero",
		label: "Hero",
		fields: [field("heading", "Heading", "string", { required: true })],
	},
	{ slug: "quiz", label: "Quiz", fields: [QUESTIONS] },
];

async function dataOf(demo: Demo, id: string, collection = "notes") {
	return (await readEntry(demo, collection, id)).data;
}

test.beforeEach(async ({ demo }) => {
	const fields = [
		field("title", "Title", "string"),
		field("code", "Code", "string"),
		field("page", "Page", "blocks", { validation: { blockTypes: KINDS } }),
	];
	await ok(demo.rest("POST schema/collections", { slug: "notes", label: "Notes", fields }));
});

test("names the entries that cannot convert, and renames and converts once they can", async ({
	admin,
	demo,
}) => {
	await createEntry(demo, "notes", { title: "Plain", code: "12" });
	const id = await createEntry(demo, "notes", { title: "Bond", code: "007" });
	const question = admin.getByRole("alertdialog");
	await admin.goto(`${NOTES}?field=code`);
	await box(admin.getByRole("dialog"), "Slug").fill("number");
	await admin.getByRole("combobox", { name: "Type" }).selectOption("Whole number");
	await button(admin, "Save field").click();
	await expect(question).toContainText("1 of 2 affected entries cannot convert");
	await expect(question.getByRole("link", { name: "Bond" })).toHaveAttribute(
		"href",
		`${ADMIN}/content/notes/${id}`,
	);
	await expect(button(question, "Apply change")).toBeHidden();
	await button(question, "Go back").click();

	await ok(demo.rest(`PUT content/notes/${id}`, { data: { code: "7" } }));
	await button(admin, "Save field").click();
	await expect(question).toContainText("It affects 2 entries");
	await expect(question).toContainText("1 past revision");
	expect((await dataOf(demo, id)).code).toBe("7");
	await button(question, "Apply change").click();
	await expect(admin).toHaveURL(NOTES);
	expect((await dataOf(demo, id)).number).toBe(7);

	await button(admin, "Delete Code").click();
	await expect(question).toContainText("lost in 2 entries");
});

test("renames a content type, after saying what becomes of its addresses", async ({
	admin,
	demo,
}) => {
	const id = await createEntry(demo, "notes", { title: "One" });
	await admin.goto(NOTES);
	await box(admin, "Slug").fill("memos");
	await button(admin, "Save changes").click();
	await expect(admin.getByRole("alertdialog")).toContainText("keep their addresses, /notes/{slug}");
	await button(admin, "Apply change").click();
	await expect(admin).toHaveURL(`${ADMIN}/content-types/memos`);
	await expect(box(admin, "URL pattern")).toHaveValue("/notes/{slug}");
	expect((await dataOf(demo, id, "memos")).title).toBe("One");
});

test("adds a kind of block, and renames one and its field with their values", async ({
	admin,
	demo,
}) => {
	const id = await createEntry(demo, "notes", {
		page: [{ _type: "hero", _key: "a", heading: "Hi" }],
	});
	const dialog = (name: string) => admin.getByRole("dialog", { name });
	await admin.goto(`${NOTES}?field=page`);
	await button(admin, "Add kind").click();
	await box(dialog("Add kind"), "Label").fill("Hero");
	await button(dialog("Add kind"), "Add kind").click();
	await expect(dialog("Add kind")).toContainText('There is a kind "hero" already');
	await box(dialog("Add kind"), "Label").fill("Pull quote");
	await button(dialog("Add kind"), "Add kind").click();

	await admin.getByRole("button", { name: /^Hero/ }).click();
	await box(dialog("Edit Hero"), "Slug").fill("banner");
	await admin.getByRole("button", { name: /^Heading/ }).click();
	await box(dialog("Edit Heading"), "Slug").fill("text");
	await button(dialog("Edit Heading"), "Save field").click();
	await button(admin, "Save kind").click();
	await button(admin, "Save field").click();
	await button(admin, "Apply change").click();
	await expect(admin).toHaveURL(NOTES);

	expect((await dataOf(demo, id)).page).toEqual([{ _type: "banner", _key: "a", text: "Hi" }]);
	const { item } = await ok(demo.rest("GET schema/collections/notes/fields/page"));
	expect(item.validation.blockTypes.at(-1)).toEqual({
		slug: "pull_quote",
		label: "Pull quote",
		fields: [],
	});
});

test("builds a page from blocks, with repeaters in repeaters, and keeps an unknown kind", async ({
	admin,
	demo,
}) => {
	const map = { _type: "map", _key: "m", pins: [1, 2] };
	const id = await createEntry(demo, "notes", { title: "Home", page: [map] });
	const block = (position: number) =>
		admin
			.getByRole("list", { name: "Page", exact: true })
			.locator("> li")
			.nth(position - 1);
	await admin.goto(`${ADMIN}/content/notes/${id}`);
	await expect(block(1)).toContainText("Its content is kept");

	await button(admin, "Add hero").click();
	await box(admin, "Heading").fill("Welcome");
	await button(admin, "Duplicate Hero block 2").click();
	await box(block(3), "Heading").fill("");
	await button(admin, "Move map block 1 down").click();
	await button(admin, "Add quiz").click();
	await button(block(4), "Add item").click();
	const addAnswer = button(admin.getByRole("group", { name: "Answers" }), "Add item");
	for (const answer of ["Yes", "No"]) {
		await addAnswer.click();
		await box(admin, "Answer").last().fill(answer);
	}
	await expect(addAnswer).toBeDisabled();

	for (const name of ["Hero block 1", "Hero block 3"])
		await button(admin, `Fields of ${name}`).click();
	await expect(box(admin, "Heading")).toHaveCount(0);
	await expect(block(1)).toContainText("Welcome");
	await button(admin, "Publish").click();
	await expect(block(3)).toContainText("Heading is required.");
	await box(block(3), "Heading").pressSequentially("Soon gone");
	await expect(box(block(3), "Heading")).toHaveValue("Soon gone");
	await button(admin, "Remove Hero block 3").click();

	await expect
		.poll(async () => (await dataOf(demo, id)).page)
		.toEqual([
			{ _type: "hero", _key: expect.any(String), heading: "Welcome" },
			map,
			{
				_type: "quiz",
				_key: expect.any(String),
				questions: [{ answers: [{ text: "Yes" }, { text: "No" }] }],
			},
		]);
	await expectSaved(admin);
});
