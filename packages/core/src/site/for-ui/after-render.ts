import { readSite } from "../current-runtime.js";
import { siteIfAny } from "../images.js";

/** Rich text is gathered into one string only if a plugin wants to see it. */
export async function hasRenderHooks(): Promise<boolean> {
	if (!(await siteIfAny())) return false;
	return readSite(({ hooks }) => hooks.has("content:afterRender"));
}

export function afterRender(html: string): Promise<string> {
	return readSite(async ({ hooks }) => (await hooks.filter("content:afterRender", { html })).html);
}
