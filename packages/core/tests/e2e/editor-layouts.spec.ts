import type { Page } from "@playwright/test";

import { cell, columns, table } from "../support/every-block.ts";
import { ok } from "../support/http.ts";
import { upload, video } from "../support/media.ts";
import { block } from "../support/portable-text.ts";
import { expectAccessible } from "./accessibility.ts";
import { addFile, picture, tile } from "./admin-media-pages.ts";
import { ADMIN, box, button, createEntry, expectSaved, publish, readEntry } from "./admin-pages.ts";
import { insertBySlash } from "./editor-pages.ts";
import { expect, test } from "./fixtures.ts";

/** The browser moves the caret at once, but tells the editor a moment later. */
async function press(page: Page, ...keys: string[]) {
	for (const key of keys) {
		await page.keyboard.press(key);
		await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
	}
}

async function choose(page: Page, menu: string, action: string) {
	await button(page, menu).click();
	await page.getByRole("menuitem", { name: action }).click();
	await expect(box(page, "Content")).toBeFocused();
}

test("writes a table, columns, a cover and a pull quote, which the site shows", async ({
	admin,
	demo,
}) => {
	const { keyboard } = admin;
	const file = await addFile(demo, picture("harbour.png"));
	const { item: clip } = await ok(upload(demo, video(2000)));
	const id = await createEntry(demo, "posts", { title: "Timetable" });
	await admin.goto(`${ADMIN}/content/posts/${id}`);
	await box(admin, "Content").click();

	await insertBySlash(admin, "Table");
	const headers = box(admin, "Content").locator("th");
	await expect(headers).toHaveText(["Header", "Header", "Header"]);
	await expectAccessible(admin, "a new table");
	await expectSaved(admin);
	expect(JSON.stringify((await readEntry(demo, "posts", id)).data)).not.toContain('"Header"');
	for (const text of ["Boat", "Leaves", "Returns", "Ferry", "08:00", "", "Tug", "09:00", "17:00"]) {
		await keyboard.type(text);
		await press(admin, "Tab");
	}
	await expect(headers).toHaveText(["Boat", "Leaves", "Returns"]);
	await press(admin, "ControlOrMeta+b");
	await keyboard.type("Barge");
	await press(admin, "ControlOrMeta+b", "Enter");
	await keyboard.type("https://example.com/barge ");
	await press(admin, "Alt+Enter", "Enter");
	await expect(admin.getByRole("menuitem", { name: "Add a row above" })).toBeFocused();
	await press(admin, "ArrowDown", "ArrowDown", "Enter");
	await expect(box(admin, "Content").getByRole("row").nth(2)).toContainText("Barge");
	await button(admin, "Header column").click();
	await admin.getByRole("cell", { name: "08:00" }).click();
	await choose(admin, "Cell", "Merge with the next cell");
	await choose(admin, "Column", "Add a column after");
	await admin.getByRole("row").first().locator("th").last().click();
	await choose(admin, "Column", "Delete the column");
	await expectAccessible(admin, "a table");
	await admin.getByRole("cell", { name: "17:00" }).click();
	await press(admin, "ArrowDown");

	await insertBySlash(admin, "Columns");
	await keyboard.type("## North");
	await press(admin, "ArrowRight");
	await keyboard.type("- South");
	await button(admin, "Add a column").click();
	await insertBySlash(admin, "Pull quote");
	await keyboard.type("Time and tide\nA proverb");
	await admin.getByText("North").click();
	await button(admin, "Column widths").click();
	await admin.getByRole("slider", { name: "Column 3" }).fill("50");
	await expectAccessible(admin, "columns");
	await press(admin, "Escape", "Enter");

	await insertBySlash(admin, "Cover");
	const prompt = () =>
		admin
			.locator(".editor-cover-content")
			.evaluate((text) => getComputedStyle(text, "::before").content);
	await expect.poll(prompt).toContain("Write a title here");
	await keyboard.type("## Come aboard");
	await expect.poll(prompt).toBe("none");
	await button(admin, "Background image").click();
	await tile(admin, "harbour.png").click();
	await button(admin, "Background and height").click();
	await button(admin, "Choose a video").click();
	await tile(admin, "clip.mp4").click();
	await admin.getByLabel("Overlay color").fill("#102a43");
	await admin.getByRole("slider", { name: "Overlay opacity" }).fill("70");
	await admin.getByRole("combobox", { name: "Height" }).selectOption("Short");
	await admin.getByRole("radio", { name: "Left" }).check();
	await expectAccessible(admin, "a cover");
	await admin.getByText("Come aboard").click();
	await press(admin, "End", "Enter", "Enter");
	await keyboard.type("The end");
	await expectSaved(admin);
	await publish(admin);

	await admin.goto("/posts/timetable");
	const grid = admin.locator(".emdash-table");
	await expect(grid.getByRole("columnheader")).toHaveText(["Boat", "Leaves", "Returns"]);
	await expect(grid.getByRole("rowheader")).toHaveText(["Ferry", /^Barge/, "Tug"]);
	await expect(grid.getByRole("cell", { name: "08:00" })).toHaveAttribute("colspan", "2");
	await expect(grid.locator("strong")).toHaveText("Barge");
	await expect(grid.getByRole("link")).toHaveAttribute("href", "https://example.com/barge");
	const column = admin.locator(".emdash-column");
	await expect(column.nth(0).getByRole("heading")).toHaveText("North");
	await expect(column.nth(1).getByRole("listitem")).toHaveText("South");
	await expect(column.nth(2)).toHaveCSS("flex-basis", "50%");
	await expect(column.nth(2).locator("figure > *")).toHaveText(["Time and tide", "A proverb"]);
	const cover = admin.locator(".emdash-cover--align-left");
	await expect(cover.locator(".emdash-cover__content > *")).toHaveText(["Come aboard"]);
	await expect(cover).toHaveCSS("min-height", "200px");
	await expect(cover.locator("img")).toHaveAttribute("src", new RegExp(file.id));
	await expect(cover.locator("img")).toHaveCSS("height", "200px");
	await expect(cover.locator("video")).toHaveAttribute("src", clip.url);
	await expect(cover.locator(".emdash-cover__overlay")).toHaveCSS("opacity", "0.7");
	await expect(cover).toHaveCSS("background-color", "rgb(16, 42, 67)");
	await expect(admin.locator(".emdash-cover + p").first()).toHaveText("The end");
});

test("takes the caret through layouts, moves and deletes them whole, and spares the rest", async ({
	admin,
	demo,
}) => {
	const { keyboard } = admin;
	const days = ["Mon", "Tue", "Wed", "Thu", "Fri"].map((day) => cell(day, { tone: "warm" }));
	const content = [
		table([days, [cell("Short row", { textAlign: "right" })]], { hasHeaderRow: true, note: 1 }),
		columns([block("Left")], [block("Right")]),
		{ _type: "cover", content: [block("Over")], overlayColor: "#ffe9a8", minHeight: 120 },
		{ _type: "pullquote", text: "Quoted", citation: "Someone" },
	].map((each, index) => ({ ...each, _key: `k${index}` }));
	const id = await createEntry(demo, "posts", { title: "Stored", content });
	const read = async () => {
		await expectSaved(admin);
		return (await readEntry(demo, "posts", id)).data.content;
	};
	const text = box(admin, "Content");
	await admin.setViewportSize({ width: 375, height: 800 });
	await admin.emulateMedia({ colorScheme: "dark" });
	await admin.goto(`${ADMIN}/content/posts/${id}`);
	await text.getByText("Mon").click();
	await expectAccessible(admin, "layouts on a phone");

	// There is a place to write before, between and after them.
	await press(admin, "ArrowUp");
	await keyboard.type("1");
	await press(admin, "ArrowDown", "ArrowDown", "ArrowDown");
	await keyboard.type("2");
	await press(admin, "ArrowDown", "ArrowDown", "ArrowDown");
	await keyboard.type("3");
	await press(admin, "ArrowDown", "ArrowDown");
	await keyboard.type("4");
	await press(admin, "ArrowDown", "ArrowDown", "ArrowDown");
	await keyboard.type("5");
	const line = (words: string) =>
		expect.objectContaining({ children: [expect.objectContaining({ text: words })] });
	const around = content.flatMap((each, index) => [each, line(String(index + 2))]);
	expect(await read()).toEqual([line("1"), ...around]);

	// Backspace selects before it deletes.
	await press(admin, "Home", "Backspace");
	await expect(text.locator(".ProseMirror-selectednode")).toContainText("Quoted");
	await press(admin, "Backspace");
	await expect(text).not.toContainText("Quoted");
	await press(admin, "ControlOrMeta+z");
	await text.getByText("Right").click();
	await press(admin, "Escape", "ControlOrMeta+x");
	await expect(text).not.toContainText("Right");
	await text.getByText("5", { exact: true }).click();
	await press(admin, "End", "ControlOrMeta+v");
	await expect(text).toContainText(/5.*Left.*Right/);

	// Blocks that are pasted into a cell become its lines.
	await text.getByText("Tue").click();
	await press(admin, "End");
	await text.evaluate((element) => {
		const clipboardData = new DataTransfer();
		clipboardData.setData("text/html", "<h2>sday</h2><ul><li>Market</li></ul>");
		element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
	});
	await press(admin, "Enter");
	await keyboard.type("--- ");
	const blocks = await read();
	const edited = structuredClone(content[0]) as any;
	Object.assign(edited.rows[0].cells[1], {
		content: [expect.objectContaining({ text: "Tuesday\nMarket\n--- " })],
		markDefs: [],
	});
	expect(blocks[1]).toEqual(edited);
	expect(blocks.filter(({ _type }: any) => _type !== "block")).toMatchObject([
		{ _key: "k0" },
		content[2],
		content[3],
		{ columns: ["Left", "Right"].map((words) => ({ content: [line(words)] })) },
	]);

	// Copied cells go over cells, and the block's own keys move the table whole.
	await expect(button(admin, "Bulleted list")).toBeDisabled();
	await text.getByText("Mon").click();
	await press(admin, "End", "Shift+ArrowRight", "ControlOrMeta+c");
	await expect(text.locator(".selectedCell")).toHaveCount(2);
	await text.getByText("Short row").click();
	await press(admin, "Tab", "ControlOrMeta+v");
	const second = text.getByRole("row").nth(1).locator("td, th");
	await expect(second).toHaveText(["Short row", "Mon", /^Tuesday/, "", ""]);
	await press(admin, "Control+Shift+ArrowUp");
	expect((await read())[0]).toMatchObject({ _key: "k0", note: 1 });

	await publish(admin);
	await admin.goto("/posts/stored");
	await expect(admin.getByRole("cell", { name: "Short row" })).toHaveCSS("text-align", "right");
});
