import { ok } from "../support/http.ts";
import {
	ADMIN,
	box,
	button,
	createEntry,
	createEvents,
	expectSaved,
	publish,
	readEntry,
	saveStatus,
} from "./admin-pages.ts";
import { expect, test } from "./fixtures.ts";

test.use({ timezoneId: "Asia/Tokyo" });
test.beforeEach(async ({ demo }) => {
	await createEvents(demo);
	await ok(demo.rest("POST settings", { timezone: "Asia/Tokyo" }));
});

test("a value of every type reads back through the API", async ({ admin, demo }) => {
	const zebra = await createEntry(demo, "posts", { title: "Zebra crossing" });
	const yak = await createEntry(demo, "posts", { title: "Yak shaving" });
	const group = (name: string) => admin.getByRole("group", { name, exact: true });
	async function refer(name: string, text: string) {
		// The list closes when the page scrolls, and moves as the search narrows it.
		const search = admin.getByRole("combobox", { name });
		await search.evaluate(async (input) => {
			input.scrollIntoView({ block: "center" });
			await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
		});
		await search.click();
		await admin.keyboard.type(text);
		const options = admin.getByRole("listbox").getByRole("option");
		await expect(options).toHaveText([new RegExp(text)]);
		await options.click();
		await expect(admin.getByRole("listbox")).toBeHidden();
	}

	await admin.goto(`${ADMIN}/content/events/new`);
	await box(admin, "Title").fill("[1]");
	await box(admin, "Summary").fill("Two\nlines");
	await box(admin, "Body").fill("Prose");
	await box(admin, "Link").fill("https://example.com/?a=1");
	await box(admin, "Price").pressSequentially("10.50");
	await box(admin, "Seats").fill("-3");
	await admin.getByRole("switch", { name: "Online" }).check();
	await admin.getByLabel("Starts").fill("2027-03-04T09:30");
	await admin.getByRole("combobox", { name: "Kind" }).selectOption("Talk");
	await group("Also").getByLabel("Party").check();
	await group("Also").getByLabel("Talk").check();
	await box(group("Photo"), "Address").fill("/photo.png");
	await box(group("Photo"), "Alt text").fill("A hall");
	await box(group("Slides"), "Address").fill("/slides.pdf");
	await box(group("Slides"), "File name").fill("Slides");
	await refer("Report", "Zebra");
	await refer("Reading", "Zebra");
	await refer("Reading", "Yak");
	await button(admin, "Move Reading item 2 up").click();
	await box(admin, "Extra").fill('{"a": [1, null]}');
	await box(admin, "Code").fill("My Code");
	for (const name of ["Welcome", "Dropped", "Lunch"]) {
		await button(admin, "Add item").click();
		await box(group("Agenda"), "Name").last().fill(name);
	}
	await button(admin, "Remove Agenda item 2").click();
	await button(admin, "Move Agenda item 1 down").click();
	await box(group("Agenda"), "Minutes").first().fill("45");
	await expect(box(admin, "Constructor")).toBeEmpty();
	await box(admin, "Constructor").fill("Legal");
	await publish(admin);

	await expect(box(admin, "Price")).toHaveValue("10.50");
	const { data } = await readEntry(demo, "events", admin.url().split("/").at(-1)!);
	expect(data).toEqual({
		title: "[1]",
		summary: "Two\nlines",
		body: [expect.objectContaining({ children: [expect.objectContaining({ text: "Prose" })] })],
		link: "https://example.com/?a=1",
		price: 10.5,
		seats: -3,
		online: true,
		starts: "2027-03-04T00:30:00.000Z",
		kind: "Talk",
		also: ["Party", "Talk"],
		photo: expect.objectContaining({ src: "/photo.png", alt: "A hall" }),
		slides: expect.objectContaining({ src: "/slides.pdf", filename: "Slides" }),
		report: zebra,
		reading: [yak, zebra],
		extra: { a: [1, null] },
		code: "my-code",
		agenda: [
			{ name: "Lunch", minutes: 45 },
			{ name: "Welcome", minutes: 30 },
		],
		constructor: "Legal",
	});
});

test("an edit leaves alone what it does not touch, and emptied fields are unset", async ({
	admin,
	demo,
}) => {
	const id = await createEntry(demo, "events", {
		title: "Fair",
		starts: "2027-03-04T00:30:59.123Z",
		photo: { src: "/a.png", width: 40, credit: "Ann" },
		slides: "/a.pdf",
		body: [{ _type: "block", _key: "a", children: [{ _type: "span", _key: "b", text: "Old" }] }],
		agenda: [{ name: "Welcome", room: 4 }],
	});
	await admin.goto(`${ADMIN}/content/events/${id}`);
	await expect(admin.getByLabel("Starts")).toHaveValue("2027-03-04T09:30");
	await admin.getByLabel("Starts").focus();
	await box(admin, "Alt text").fill("A hall");
	await box(admin, "Name").fill("Hello");
	await button(admin, "Remove Slides").click();
	await box(admin, "Body").press("ControlOrMeta+a");
	await admin.keyboard.press("Backspace");
	await expectSaved(admin);
	expect((await readEntry(demo, "events", id)).data).toMatchObject({
		starts: "2027-03-04T00:30:59.123Z",
		photo: { src: "/a.png", width: 40, credit: "Ann", alt: "A hall" },
		agenda: [{ name: "Hello", room: 4 }],
		slides: null,
		body: null,
	});
});

test("input that is no value stays, is flagged, and holds up nothing else", async ({
	admin,
	demo,
}) => {
	const id = await createEntry(demo, "events", { title: "Fair", extra: { a: 1 }, seats: 5 });
	await admin.goto(`${ADMIN}/content/events/${id}`);
	await box(admin, "Extra").fill('{"a": ');
	await box(admin, "Seats").fill("1.5");
	await box(admin, "Summary").fill("Safe");
	await expect(saveStatus(admin)).toHaveText("Unsaved: a field needs fixing");
	await expect(box(admin, "Extra")).toHaveValue('{"a": ');
	await expect(box(admin, "Extra")).toHaveAccessibleDescription(/not valid JSON/);
	await button(admin, "Publish").click();
	await expect(box(admin, "Seats")).toBeFocused();
	expect(await readEntry(demo, "events", id)).toMatchObject({
		status: "draft",
		data: { extra: { a: 1 }, seats: 5, summary: "Safe" },
	});

	await box(admin, "Extra").fill("2");
	await box(admin, "Seats").clear();
	await expectSaved(admin);
	expect((await readEntry(demo, "events", id)).data).toMatchObject({ extra: 2, seats: null });
});

test("a refused publish shows each issue at its field, and goes to the first", async ({
	admin,
}) => {
	await admin.goto(`${ADMIN}/content/events/new`);
	await box(admin, "Title").fill("Fair");
	await box(admin, "Price").fill("-1");
	await button(admin, "Add item").click();
	await button(admin, "Publish").click();
	await expect(box(admin, "Price")).toBeFocused();
	await expect(box(admin, "Price")).toHaveAccessibleDescription(/Must be at least 0/);
	await expect(box(admin, "Name")).toHaveAccessibleDescription("Name is required.");
	await expectSaved(admin);
});
