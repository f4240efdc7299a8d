import type { Locator, Page } from "@playwright/test";

import type { Demo } from "../support/demo.ts";
import { ok } from "../support/http.ts";
import { expect } from "./fixtures.ts";

export const ADMIN = "/_emdash/admin";

/** The most gzipped script that the first screen may load, in bytes. */
export const SCRIPT_BUDGET = 200_000;

export function button(within: Page | Locator, name: string) {
	return within.getByRole("button", { name, exact: true });
}

export function box(within: Page | Locator, name: string) {
	return within.getByRole("textbox", { name, exact: true });
}

export function saveStatus(page: Page) {
	return page.getByRole("main").getByRole("status");
}

export async function expectSaved(page: Page) {
	await expect(saveStatus(page)).toHaveText("Saved");
}

/** Gathers the page's writes. Saying who has an entry open is none: it leaves the entry alone. */
export function watchWrites(page: Page): string[] {
	const writes: string[] = [];
	page.on("request", (request) => {
		const isWrite = request.method() !== "GET" && !request.url().includes("/presence");
		if (isWrite) writes.push(request.url());
	});
	return writes;
}

/** Presses the entry form's main button, and waits until nothing is left to publish. */
export async function publish(page: Page, label = "Publish") {
	await button(page, label).click();
	await expect(button(page, "Published")).toBeVisible();
}

export async function createEntry(
	demo: Demo,
	collection: string,
	data: object,
	{ isLive = false } = {},
): Promise<string> {
	const { item } = await ok(demo.rest(`POST content/${collection}`, { data }));
	if (isLive) await ok(demo.rest(`POST content/${collection}/${item.id}/publish`, {}));
	return item.id;
}

export async function readEntry(demo: Demo, collection: string, id: string) {
	return (await ok(demo.rest(`GET content/${collection}/${id}`))).item;
}

const field = (slug: string, type: string, more?: object) => ({ slug, type, ...more });

/** Adds the collection `events`, with a field of every type. */
export async function createEvents(demo: Demo, more?: object) {
	const choices = { validation: { options: ["Talk", "Workshop", "Party"] } };
	const subFields = [
		field("name", "string", { label: "Name", required: true }),
		field("minutes", "integer", { label: "Minutes", defaultValue: 30 }),
	];
	const fields = [
		field("title", "string", { required: true }),
		field("summary", "text"),
		field("body", "portableText"),
		field("link", "url"),
		field("price", "number", { validation: { min: 0 } }),
		field("seats", "integer"),
		field("online", "boolean"),
		field("starts", "datetime"),
		field("kind", "select", choices),
		field("also", "multiSelect", choices),
		field("photo", "image"),
		field("slides", "file"),
		field("report", "reference", { options: { collection: "posts" } }),
		field("reading", "reference", { options: { collection: "posts", allowMultiple: true } }),
		field("extra", "json"),
		field("code", "slug"),
		field("agenda", "repeater", { validation: { subFields } }),
		field("constructor", "string"),
	];
	const events = { slug: "events", label: "Events", labelSingular: "Event", fields, ...more };
	await ok(demo.rest("POST schema/collections", events));
}

/** Makes an account, and leaves the page's browser signed in to it. */
export async function joinAs(page: Page, demo: Demo, role: number, name = "Kim") {
	const email = `${name.toLowerCase()}@example.com`;
	const { inviteUrl } = await ok(demo.rest("POST auth/invite", { email, role }));
	const token = new URL(inviteUrl).searchParams.get("token");
	const reply = await page.request.post("/_emdash/api/auth/invite/complete", {
		data: { token, name, password: "kettle over the orchard wall" },
	});
	return (await reply.json()).data.user;
}
