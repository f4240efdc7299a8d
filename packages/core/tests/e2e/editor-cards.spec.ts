import type { Page } from "@playwright/test";

import type { Demo } from "../support/demo.ts";
import { ok } from "../support/http.ts";
import { block } from "../support/portable-text.ts";
import { expectAccessible } from "./accessibility.ts";
import { addFile, chooseFiles, pdf, picture, tile } from "./admin-media-pages.ts";
import { ADMIN, box, button, createEntry, expectSaved, publish, readEntry } from "./admin-pages.ts";
import { insertBlock, insertBySlash } from "./editor-pages.ts";
import { expect, test } from "./fixtures.ts";

const YOUTUBE = "https://www.youtube.com/watch?v=aqz-KE-bpKQ";

const card = (page: Page, name: string) => page.getByRole("group", { name, exact: true });
const address = (page: Page) => box(box(page, "Content"), "Address");

async function press(page: Page, ...keys: string[]) {
	for (const key of keys) await page.keyboard.press(key);
}

const paragraph = (text: string) => ({
	_type: "block",
	_key: text,
	style: "normal",
	markDefs: [],
	children: [{ _type: "span", _key: `${text}0`, text, marks: [] }],
});

/** A second of silence. */
function sound(name: string) {
	const buffer = Buffer.alloc(8044, 128);
	buffer.write(
		"RIFF\x64\x1f\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data\x40\x1f\0\0",
		"latin1",
	);
	return { name, mimeType: "audio/wav", buffer };
}

/** Stops every request to another host, and notes it. */
async function watchOtherHosts(page: Page, demo: Demo) {
	const asked: string[] = [];
	await page.route(
		(url) => url.origin !== demo.url,
		(route) => {
			asked.push(route.request().url());
			return route.abort();
		},
	);
	return asked;
}

test("every card is inserted, filled in and published", async ({ admin, demo }) => {
	const tram = await addFile(demo, picture("tram.png"), { alt: "A tram" });
	const menu = await addFile(demo, pdf("menu.pdf"));
	const bell = await addFile(demo, sound("bell.wav"));
	const logo = await addFile(demo, picture("logo.png"));
	const asked = await watchOtherHosts(admin, demo);
	const { keyboard } = admin;
	await admin.goto(`${ADMIN}/content/posts/new`);
	await box(admin, "Title").fill("Cards");
	await box(admin, "Content").click();

	await insertBySlash(admin, "Image");
	await tile(admin, "tram.png").click();
	const image = card(admin, "Image");
	await image.locator("img").click();
	await image.getByRole("radio", { name: "Center" }).check();
	await box(image, "Link").pressSequentially("example.com/trams");
	await image.getByRole("checkbox", { name: "Open in a new tab" }).check();
	await box(image, "Width in pixels").fill("160");
	await expect(image.locator("img")).toHaveCSS("width", "160px");
	await box(image, "Caption").fill("Line 28");
	await press(admin, "Enter");

	await insertBySlash(admin, "Gallery");
	await tile(admin, "tram.png").click();
	await chooseFiles(admin, "Upload", picture("two.png"), picture("three.png"));
	await button(admin, "Add 3 images").click();
	const gallery = card(admin, "Gallery");
	await button(gallery, "Image 2").click();
	await box(gallery, "Alt text").fill("Two");
	await button(gallery, "Image 3").click();
	await box(gallery, "Caption").fill("Three");
	await button(gallery, "Image 3: Three").dragTo(button(gallery, "Image 1: A tram"));
	await press(admin, "ArrowRight", "Alt+ArrowRight");
	await expect(button(gallery, "Image 3: A tram")).toBeFocused();
	await gallery.getByRole("combobox", { name: "Columns" }).selectOption("2");
	await box(gallery, "Alt text").press("Enter");

	await insertBlock(admin, "Embed");
	await expect(address(admin)).toBeFocused();
	await keyboard.insertText(YOUTUBE);
	await expect(card(admin, "Embed")).toContainText("YouTube video");
	await box(card(admin, "Embed"), "Caption").fill("The film");
	await press(admin, "Enter");
	for (const typed of ["example.com/clip.mp4", "example.com/page"]) {
		await insertBySlash(admin, "Embed");
		await expect(address(admin)).toBeFocused();
		await keyboard.type(`${typed}\n`);
	}
	await insertBySlash(admin, "Embed");
	await button(admin, "Choose from the library").click();
	await tile(admin, "bell.wav").click();
	await expect(admin.locator("audio")).toHaveJSProperty("duration", 1);
	await address(admin).press("Enter");

	await insertBySlash(admin, "Button");
	await expect(box(admin, "Text")).toBeFocused();
	await keyboard.type("Book now");
	await press(admin, "Tab");
	await keyboard.type("not an address");
	await press(admin, "Tab");
	await expect(address(admin)).toHaveAccessibleDescription(/Enter a web address/);
	await admin.getByRole("combobox", { name: "Style" }).selectOption("Outline");
	await address(admin).fill("/book");
	await press(admin, "Enter");

	await insertBySlash(admin, "Buttons");
	await box(admin, "Text").fill("Yes");
	for (const text of ["No", "Maybe"]) {
		await button(admin, "Add a button").click();
		await expect(box(admin, "Text")).toBeFocused();
		await keyboard.type(text);
	}
	await button(admin, "Remove this button").click();
	await button(admin, "Move earlier").click();
	await admin.getByRole("radio", { name: "Stacked" }).check();
	await press(admin, "Enter");

	await insertBySlash(admin, "File");
	await button(admin, "Choose from the library").click();
	await tile(admin, "menu.pdf").click();
	await admin.getByRole("checkbox", { name: "Show a download button" }).uncheck();
	await box(card(admin, "File"), "Name").fill("The menu");
	await press(admin, "Enter");

	await insertBySlash(admin, "HTML");
	await box(admin, "HTML source").fill(
		`<p style="color:red" onclick="alert(1)">Kept <b>words</b></p><script>alert(2)</script>
		<img src="${logo.url}" alt="Logo"><img src="https://example.com/pixel.png">
		<iframe src="https://example.com"></iframe>`,
	);
	await expect(card(admin, "HTML").locator("b")).toHaveText("words");
	await expect(box(admin, "HTML source")).toHaveAccessibleDescription(
		"The site will remove: style, onclick, <script>, <iframe>",
	);
	await press(admin, "Escape");

	await keyboard.type("---");
	await card(admin, "Divider").click();
	await admin.getByRole("radio", { name: "Dots" }).check();
	await press(admin, "Enter");
	await insertBySlash(admin, "Divider");

	await insertBlock(admin, "Code block");
	await keyboard.type("if (a)\n");
	await press(admin, "Tab", "Tab", "Shift+Tab");
	await keyboard.type("b();");
	await press(admin, "Escape", "Tab", "Tab");
	await keyboard.type("a.js");
	await press(admin, "Tab");
	await keyboard.type("javascript");
	await press(admin, "Tab");
	await expect(box(admin, "Content").locator(":scope:focus-within")).toHaveCount(0);
	await publish(admin);
	expect(asked).toEqual([]);

	for (const file of [tram, menu, bell, logo]) {
		const uses = await ok(demo.rest(`GET media/${file.id}/usage`));
		expect(JSON.stringify(uses), file.filename).toContain("Cards");
	}

	await admin.goto("/posts/cards");
	const link = admin.locator(".emdash-image--align-center").getByRole("link", { name: "A tram" });
	await expect(link).toHaveAttribute("href", "https://example.com/trams");
	await expect(link).toHaveAttribute("target", "_blank");
	await expect(link.locator("img")).toHaveAttribute("width", "160");
	await expect(admin.locator(".emdash-image figcaption")).toHaveText("Line 28");
	const items = admin.locator(".emdash-gallery-item");
	await expect(items).toHaveText(["Three", "", ""]);
	await expect(items.nth(1).getByAltText("Two")).toBeAttached();
	await expect(admin.locator(".emdash-gallery")).toHaveCSS("--emdash-gallery-columns", "2");
	const embeds = admin.locator(".emdash-embed");
	await expect(embeds.getByTitle("The film")).toHaveAttribute("src", /embed\/aqz-KE-bpKQ$/);
	await expect(embeds.locator("video")).toHaveAttribute("src", "https://example.com/clip.mp4");
	await expect(embeds.getByRole("link")).toHaveText("https://example.com/page");
	await expect(embeds.locator("audio")).toHaveAttribute("src", bell.url);
	await expect(admin.locator("a.emdash-button--outline[href='/book']")).toHaveText("Book now");
	await expect(admin.locator(".emdash-buttons--vertical > *")).toHaveText(["No", "Yes"]);
	await expect(admin.locator(".emdash-file a")).toHaveText(["The menu"]);
	await expect(admin.locator(".emdash-file a")).toHaveAttribute("href", menu.url);
	await expect(admin.locator(".emdash-html-block")).toHaveText("Kept words");
	await expect(admin.locator(".emdash-break--dots + hr.emdash-break")).toBeAttached();
	await expect(admin.locator(".emdash-code-filename")).toHaveText("a.js");
	expect(await admin.locator("code.language-javascript").textContent()).toBe("if (a)\n  b();");
});

test("the keyboard reaches, edits and leaves a card, and only the edited property changes", async ({
	admin,
	demo,
}) => {
	const cta = { _type: "button", _key: "b", text: "Go", style: "neon", tracking: { id: 7 } };
	const others = [
		{ _type: "acme.callout", _key: "c", tone: "warm", body: [paragraph("Mind")] },
		{ _type: "gallery", _key: "g", images: "none" },
		{ _type: "bare", _key: "e" },
	];
	const content = [paragraph("Before"), cta, paragraph("After"), ...others];
	const id = await createEntry(demo, "posts", { title: "Keys", content });
	const stored = async () => (await readEntry(demo, "posts", id)).data.content;
	await admin.goto(`${ADMIN}/content/posts/${id}`);
	await expect(card(admin, "“acme.callout” block")).toContainText("tonewarmbodyMind");
	await expect(card(admin, "“gallery” block")).toContainText("imagesnone");
	const text = box(admin, "Text");
	await expect(text).toHaveCount(0);

	await admin.getByText("Before").click();
	await press(admin, "End", "ArrowDown");
	await expect(text).toBeVisible();
	await press(admin, "Tab", "Tab", "End");
	await admin.keyboard.insertText(" on");
	await press(admin, "Tab");
	await admin.keyboard.insertText("/on");
	await press(admin, "ControlOrMeta+z");
	await expect(address(admin)).toHaveValue("");
	await expect(text).toHaveValue("Go on");
	await press(admin, "ControlOrMeta+z");
	await expect(text).toHaveValue("Go");
	await press(admin, "ControlOrMeta+Shift+z");
	await expect.poll(stored).toEqual(content.with(1, { ...cta, text: "Go on" }));

	await press(admin, "Escape");
	await expect(box(admin, "Content")).toBeFocused();
	await admin.keyboard.type("New");
	await expect(text).toHaveCount(0);
	await press(admin, "Home", "Backspace");
	await expect(text).toBeVisible();
	const input = await admin.context().newCDPSession(admin);
	await input.send("Input.dispatchKeyEvent", { type: "rawKeyDown", windowsVirtualKeyCode: 229 });
	await input.send("Input.imeSetComposition", { text: "に", selectionStart: 1, selectionEnd: 1 });
	await admin.keyboard.insertText("日本");
	await expect(admin.getByText("日本", { exact: true })).toBeVisible();
	await card(admin, "Button").click();
	await expect(text).toBeVisible();
	await admin.keyboard.insertText("🙂");
	await press(admin, "Home", "Backspace");
	await expect(text).toBeVisible();
	await box(admin, "Title").click();
	await expect(text).toHaveCount(0);

	await card(admin, "“bare” block").click();
	await expect(box(admin, "Stored data")).toHaveValue(JSON.stringify(others[2], null, 2));
	await press(admin, "Backspace");
	await expect
		.poll(stored)
		.toMatchObject([
			content[0],
			{ text: "Go on" },
			...["🙂", "日本", "New"].map((typed) => ({ children: [{ text: typed }] })),
			...content.slice(2, 5),
		]);

	// Scrolling between the press and the move would start the drag on something else.
	await admin.setViewportSize({ width: 1280, height: 1600 });
	await box(admin, "Title").click();
	await card(admin, "“acme.callout” block").dragTo(card(admin, "“gallery” block"), {
		targetPosition: { x: 500, y: 70 },
	});
	await expect.poll(async () => (await stored()).slice(-2)).toEqual([others[1], others[0]]);
	await expectSaved(admin);
});

test("cards are accessible and fit, at rest and selected", async ({ admin, demo }) => {
	const files = await Promise.all(
		["a", "b", "c"].map((name) => addFile(demo, picture(`${name}.png`, 900, 400))),
	);
	const images = files.map(({ id }) => ({
		_type: "image",
		asset: { _ref: id },
		caption: "Lisbon",
	}));
	const buttons = ["fill", "outline", "default"].map((style) => ({ text: "Book now", style }));
	const blocks = {
		Image: { ...images[0], link: "/about" },
		Gallery: { _type: "gallery", images },
		Embed: { _type: "embed", url: YOUTUBE },
		Buttons: { _type: "buttons", buttons },
		Divider: { _type: "break", style: "dots" },
		File: { _type: "file", url: "/files/menu.pdf" },
		HTML: {
			_type: "htmlBlock",
			html: "<h4>Hours</h4><p style='color:red'>Open <a href='/'>daily</a></p>",
		},
		"Code block": { _type: "code", code: "let a = 1;", language: "javascript", filename: "a.js" },
		"“acme.map” block": { _type: "acme.map", place: "Lisbon", zoom: 12 },
	};
	const content = [paragraph("Before"), ...Object.values(blocks), paragraph("After")];
	const id = await createEntry(demo, "posts", { title: "Cards", content });
	for (const [width, colorScheme] of [
		[1360, "light"],
		[375, "dark"],
	] as const) {
		await admin.setViewportSize({ width, height: 900 });
		await admin.emulateMedia({ colorScheme, reducedMotion: "reduce" });
		await admin.goto(`${ADMIN}/content/posts/${id}`);
		await expect(card(admin, "Gallery")).toBeVisible();
		await expectAccessible(admin, `at rest, ${width}`);
		for (const name of Object.keys(blocks)) {
			await box(admin, "Title").click();
			await card(admin, name).click();
			await expect(card(admin, name)).toHaveAttribute("data-active");
			if ((width > 375 ? /Image|Buttons|Code/ : /Gallery|HTML/).test(name))
				await expectAccessible(admin, `${name}, ${width}`);
		}
	}
});

test("warns of empty media before it goes live, and has room for long list numbers", async ({
	admin,
	demo,
}) => {
	const content = [
		{ _type: "gallery", images: [] },
		block("Built", { listItem: "number", level: 1, listStart: 1999 }),
		{ _type: "file", url: "/plan.pdf", filename: "Plan" },
		{ _type: "cover", content: [block("Watch this"), { _type: "embed", url: " " }] },
		{ _type: "columns", columns: [{ content: [{ _type: "image", asset: {} }] }, { content: [] }] },
		block("The price list is here:"),
	];
	const id = await createEntry(demo, "posts", { title: "Harbour", content });
	/** How far the number of the first item reaches out of its list, in pixels. */
	const overhang = () =>
		admin.locator("ol[start='1999']").evaluate((list) => {
			const item = list.querySelector("li")!;
			const indent = item.getBoundingClientRect().left - list.getBoundingClientRect().left;
			return Number.parseFloat(getComputedStyle(item, "::marker").width) - indent;
		});
	await admin.goto(`${ADMIN}/content/posts/${id}`);
	await box(admin, "Content").getByText("The price list").click();
	expect(await overhang()).toBeLessThanOrEqual(1);
	await insertBlock(admin, "File");

	const named = [
		"Gallery in Content, before any text",
		"Embed in Content, after “Watch this”",
		"Image in Content, after “Watch this”",
		"File in Content, after “The price list is here:”",
	];
	await button(admin, "Schedule").click();
	await expect(admin.getByRole("dialog").getByRole("listitem")).toHaveText(named);
	await button(admin, "Cancel").click();
	await button(admin, "Publish").click();
	await expect(admin.getByRole("alertdialog").getByRole("listitem")).toHaveText(named);
	await expectAccessible(admin, "the warning");
	await button(admin, "Keep editing").click();
	await expectSaved(admin);
	expect((await readEntry(demo, "posts", id)).status).toBe("draft");
	await button(admin, "Publish").click();
	await publish(admin, "Publish anyway");
	// The same blocks are not asked about twice.
	await box(admin, "Excerpt").fill("Prices");
	await publish(admin, "Publish changes");

	await admin.goto("/posts/harbour");
	expect(await overhang()).toBeLessThanOrEqual(1);
});
