import { chromium } from "@playwright/test";

import { launchOptions } from "../../../support/browser.ts";

/** Opens an address in a new browser, and notes what goes wrong from then on. */
export async function openInBrowser(url: string) {
	const browser = await chromium.launch(launchOptions());
	const page = await browser.newPage();
	page.setDefaultTimeout(90_000);
	const seen = { documents: [] as string[], scripts: [] as string[], errors: [] as string[] };
	page.on("pageerror", (error) => seen.errors.push(error.message));
	page.on("console", (message) => {
		if (message.type() === "error") seen.errors.push(`${message.text()} ${message.location().url}`);
	});
	page.on("request", (request) => {
		if (request.isNavigationRequest()) seen.documents.push(new URL(request.url()).pathname);
		if (request.resourceType() === "script") seen.scripts.push(request.url());
	});
	const close = () => browser.close();
	await page.goto(url).catch(async (error: unknown) => {
		await close();
		throw error;
	});
	return { page, seen, [Symbol.asyncDispose]: close };
}

/** Takes the dev bypass to the heaviest screen, the editor, and tells what the browser met. */
export async function visitEditorInDev(site: string, base = "") {
	const editor = `${base}/_emdash/admin/content/posts/new`;
	await using visit = await openInBrowser(
		`${site}${base}/_emdash/api/setup/dev-bypass?redirect=${editor}`,
	);
	await visit.page.locator(".ProseMirror").waitFor();
	await visit.page.waitForLoadState("networkidle");
	const { documents, scripts, errors } = visit.seen;
	const sources = await Promise.all(
		[...new Set(scripts)].map(async (url) => (await fetch(url)).text()),
	);
	return {
		errors,
		editorLoads: documents.filter((path) => path === editor).length,
		// Only React itself defines this export. Other code merely reads it.
		reacts: sources.filter((source) => /exports\.useState = /.test(source)).length,
	};
}

export const CLEAN_VISIT = { errors: [], editorLoads: 1, reacts: 1 };
