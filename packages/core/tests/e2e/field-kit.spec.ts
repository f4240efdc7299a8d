import type { Locator, Page } from "@playwright/test";

import type { Demo } from "../support/demo.ts";
import { ok } from "../support/http.ts";
import { expectAccessible } from "./accessibility.ts";
import {
	ADMIN,
	box,
	button,
	createEntry,
	expectSaved,
	readEntry,
	watchWrites,
} from "./admin-pages.ts";
import { expect } from "./fixtures.ts";
import { test } from "./plugin-site.ts";

const DOT =
	"data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 2'%3E%3Ccircle cx='1' cy='1' r='1' fill='teal'/%3E%3C/svg%3E";

const keyed = (label: string, more?: object) => ({ key: label.toLowerCase(), label, ...more });
const field = (label: string, widget: string, options: object) => ({
	slug: label.toLowerCase(),
	label,
	type: "json",
	widget: `field-kit:${widget}`,
	options,
});

const axes = {
	rows: [keyed("Coast", { image: DOT }), keyed("Hills")],
	columns: [keyed("May"), keyed("June"), keyed("July")],
};

const FIELDS = [
	{ slug: "title", label: "Title", type: "string" },
	field("Facts", "object-form", {
		helpText: "Shown beside the map.",
		fields: [
			keyed("Guide", { type: "text", required: true, placeholder: "Full name" }),
			keyed("Fee", { type: "number", min: 0, max: 99, step: 0.01, prefix: "€", suffix: "each" }),
			keyed("Level", { type: "select", options: ["easy", { label: "Hard", value: "hard" }] }),
			keyed("Opens", { type: "date" }),
			keyed("Marker", { type: "color" }),
			keyed("Constructor", { type: "text", defaultValue: "The parish", helpText: "Who built it." }),
			keyed("Map", { type: "url" }),
			keyed("Notes", { type: "textarea", rows: 2 }),
			keyed("Dogs", { type: "boolean" }),
		],
	}),
	field("Contact", "object-form", { collapsed: true, fields: [keyed("Phone", { type: "text" })] }),
	field("Stops", "list", {
		itemLabel: "Stop",
		min: 1,
		max: 3,
		summary: "{{town}} at {{ km }}",
		fields: [
			keyed("Town", { type: "text" }),
			keyed("Km", { type: "number" }),
			keyed("Inn", { type: "boolean" }),
		],
	}),
	field("Gear", "list", { sortable: false, fields: [keyed("Name", { type: "text" })] }),
	field("Open", "grid", axes),
	field("Prices", "grid", { ...axes, cell: "number" }),
	field("Remarks", "grid", { ...axes, cell: "text" }),
	field("Crowds", "grid", { ...axes, cell: "select", cellOptions: ["few", "many"] }),
	field("Keywords", "tags", { max: 3, transform: "lowercase", placeholder: "Add a keyword" }),
	field("Access", "tags", { allowCustom: false, suggestions: ["Bus", "Train", "Ferry, foot"] }),
	field("Faulty", "grid", { ...axes, cell: "select" }),
];

const group = (page: Page, name: string) => page.getByRole("group", { name, exact: true });
const input = (within: Page | Locator, label: string) => within.getByLabel(label, { exact: true });

/** Gives a check of what is stored, which waits for the autosave. */
async function openWalk(page: Page, demo: Demo, data: object) {
	await ok(demo.rest("POST schema/collections", { slug: "walks", label: "Walks", fields: FIELDS }));
	const id = await createEntry(demo, "walks", { title: "Ridge way", ...data });
	await page.goto(`${ADMIN}/content/walks/${id}`);
	return async (expected: object) => {
		const stored = async () => (await readEntry(demo, "walks", id)).data;
		await expect.poll(stored).toEqual(expect.objectContaining(expected));
		await expectSaved(page);
	};
}

test("each widget is filled in, saved and shown again", async ({ admin, demo }) => {
	const { keyboard } = admin;
	const expectStored = await openWalk(admin, demo, {});
	await expect(group(admin, "Faulty")).toContainText(
		"Widget misconfiguredoptions.cellOptions: Must be a list",
	);
	await expect(input(admin, "Phone")).toBeHidden();
	await expect(group(admin, "Facts")).toHaveAccessibleDescription("Shown beside the map.");

	await admin.getByPlaceholder("Full name").press("Tab");
	await expect(input(admin, "Guide")).toHaveAccessibleDescription("Fill this in.");
	await keyboard.type("100");
	await input(admin, "Guide").fill("Ida");
	await expect(input(admin, "Guide")).toHaveAccessibleDescription("");
	await expect(input(admin, "Fee")).toHaveAccessibleDescription(/^€ each .*99/);
	await input(admin, "Fee").clear();
	await keyboard.type("1.05");
	await input(admin, "Level").selectOption("Hard");
	await input(admin, "Opens").fill("2027-05-01");
	await input(admin, "Marker").fill("#F80");
	await expect(input(admin, "Pick a colour for Marker")).toHaveValue("#ff8800");
	await input(admin, "Pick a colour for Marker").fill("#336699");
	await input(admin, "Map").fill("https://example.com/map");
	await input(admin, "Notes").fill("Steep\nin parts");
	await admin.getByRole("switch", { name: "Dogs" }).press("Space");

	const stops = group(admin, "Stops");
	await expect(stops).toContainText("Add at least 1.");
	for (const [town, km] of [
		["Ash", "0"],
		["Birch", "4"],
		["<b>Cole", "9"],
	]) {
		await button(stops, "Add Stop").press("Enter");
		await keyboard.type(town!);
		await keyboard.press("Tab");
		await keyboard.type(km!);
		if (town === "Ash") await expect(button(stops, "Remove Ash at 0")).toBeHidden();
	}
	await expect(button(stops, "Add Stop")).toBeHidden();
	await button(stops, "Move Ash at 0 down").press("Enter");
	await keyboard.press("Enter");
	await expect(stops.locator("summary")).toHaveText(["Birch at 4", "<b>Cole at 9", "Ash at 0"]);
	await button(stops, "Remove Birch at 4").press("Enter");
	await expect(stops.locator("summary").first()).toBeFocused();

	await input(group(admin, "Open"), "Hills, June").check();
	await input(group(admin, "Prices"), "Coast, May").fill("12.5");
	await input(group(admin, "Remarks"), "Coast, July").fill("Hot");
	await input(group(admin, "Crowds"), "Hills, May").selectOption("few");

	await admin.getByPlaceholder("Add a keyword").focus();
	await keyboard.type("Views,views\nTypo\n");
	await keyboard.press("Backspace");
	await keyboard.insertText(" Moor , Birds, More,");
	await expect(box(admin, "Keywords")).toBeHidden();
	await expect(button(admin, "Remove birds")).toBeFocused();
	const access = admin.getByRole("combobox", { name: "Access" });
	await access.pressSequentially("Car\n");
	await expect(access).toHaveAccessibleDescription("Choose one of the suggestions.");
	await expectAccessible(admin, "filled in");
	await access.fill("train");
	await access.blur();

	const closed = { may: false, june: false, july: false };
	await expectStored({
		facts: {
			guide: "Ida",
			fee: 1.05,
			level: "hard",
			opens: "2027-05-01",
			marker: "#336699",
			constructor: "The parish",
			map: "https://example.com/map",
			notes: "Steep\nin parts",
			dogs: true,
		},
		contact: null,
		stops: [
			{ town: "<b>Cole", km: 9, inn: false },
			{ town: "Ash", km: 0, inn: false },
		],
		open: { coast: closed, hills: { ...closed, june: true } },
		prices: { coast: { may: 12.5 }, hills: {} },
		remarks: { coast: { july: "Hot" }, hills: {} },
		crowds: { coast: {}, hills: { may: "few" } },
		keywords: ["views", "moor", "birds"],
		access: ["Train"],
	});

	await admin.reload();
	await expect(input(admin, "Fee")).toHaveValue("1.05");
	await expect(stops.locator("summary")).toHaveText(["<b>Cole at 9", "Ash at 0"]);
	await expect(input(group(admin, "Open"), "Hills, June")).toBeChecked();
	await expect(group(admin, "Keywords").getByRole("listitem")).toHaveText([
		"views",
		"moor",
		"birds",
	]);
	await admin.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
	await admin.setViewportSize({ width: 375, height: 800 });
	await expectAccessible(admin, "dark, on a phone");
});

test("what a widget does not know is shown, and survives an edit", async ({ admin, demo }) => {
	const stored = {
		facts: { fee: "free", level: "extreme", opens: "at Easter", old: { deep: [1] } },
		contact: "ring the bell",
		gear: [{ name: "Rope", grams: 900 }, "Boots"],
		open: { coast: { april: true, may: "ask" }, hills: ["june"], moor: { may: true } },
		keywords: ["Kept As Is", 7],
	};
	const writes = watchWrites(admin);
	const expectStored = await openWalk(admin, demo, stored);
	await expect(input(admin, "Level")).toHaveValue("extreme");
	await expect(group(admin, "Contact")).toContainText('"ring the bell"');
	const gear = group(admin, "Gear");
	await gear.locator("summary", { hasText: "Item 1" }).press("Enter");
	await expect(gear.getByRole("button", { name: /^Move/ })).toHaveCount(0);
	await box(admin, "Keywords").press("Tab");
	await expectAccessible(admin, "values that do not fit");
	expect(writes).toEqual([]);
	await input(admin, "Title").fill("Renamed");
	await expectStored({ ...stored, title: "Renamed", stops: null, prices: null, access: null });

	await input(admin, "Guide").fill("Ida");
	await input(admin, "Constructor").clear();
	await button(admin, "Clear Opens").click();
	await expect(input(admin, "Opens")).toBeFocused();
	await input(gear, "Name").fill("Cord");
	await input(group(admin, "Open"), "Coast, June").check();
	await box(admin, "Keywords").pressSequentially("New\n");
	await expectStored({
		facts: { ...stored.facts, guide: "Ida", opens: null, constructor: "", dogs: false },
		contact: stored.contact,
		gear: [{ name: "Cord", grams: 900 }, "Boots"],
		open: { ...stored.open, coast: { april: true, may: "ask", june: true, july: false } },
		keywords: [...stored.keywords, "new"],
	});
});

test("a click lands although leaving an input shows a problem above it", async ({
	admin,
	demo,
}) => {
	const expectStored = await openWalk(admin, demo, {});
	await input(admin, "Map").fill("nowhere");
	await input(group(admin, "Open"), "Hills, June").check();
	await expect(input(admin, "Map")).toHaveAttribute("aria-invalid", "true");

	await admin.getByPlaceholder("Add a keyword").fill("moor");
	await input(group(admin, "Open"), "Hills, May").check();
	await expectStored({ keywords: ["moor"] });
});
