import { generatePreviewToken, PREVIEW_PARAMETER, type PreviewTokenOptions } from "./tokens.js";

export interface PreviewUrlOptions extends Omit<PreviewTokenOptions, "contentId"> {
	collection: string;
	id: string;
	/** Without it, the URL is relative. */
	baseUrl?: string;
	locale?: string;
	/** With `{collection}`, `{id}` and `{locale}`. */
	pathPattern?: string;
}

export function buildPreviewUrl({
	path,
	token,
	baseUrl,
}: {
	path: string;
	token: string;
	baseUrl?: string;
}): string {
	// With one slash at its start, a path cannot name another host.
	const url = new URL(path.replace(/^[/\\\s]*/, "/"), "http://localhost");
	url.searchParams.set(PREVIEW_PARAMETER, token);
	const relative = url.pathname.replace(/^\/+/, "/") + url.search + url.hash;
	return (baseUrl ?? "").replace(/\/+$/, "") + relative;
}

export function fillPathPattern(
	pattern: string,
	parts: { collection: string; id: string; locale?: string },
): string {
	return pattern
		.replace(/\{(collection|id|locale)\}/g, (_, name: keyof typeof parts) =>
			encodeURIComponent(parts[name] ?? ""),
		)
		.replace(/\/{2,}/g, "/");
}

export async function getPreviewUrl(options: PreviewUrlOptions): Promise<string> {
	const { collection, id, baseUrl, pathPattern = "/{collection}/{id}" } = options;
	const token = await generatePreviewToken({ ...options, contentId: `${collection}:${id}` });
	return buildPreviewUrl({ path: fillPathPattern(pathPattern, options), token, baseUrl });
}
