import type { RequestScope } from "../../cache/request-scope.js";
import type { Visit } from "./visit.js";

/** Notes which entry a `_preview` token unlocks. A bad token is ignored. */
export async function readPreview({ context, runtime }: Visit): Promise<RequestScope["preview"]> {
	if (context.isPrerendered || !context.url.searchParams.has("_preview")) return undefined;
	const { findPreviewSecret } = await import("../../preview/secret.js");
	const { parseContentId, verifyPreviewToken } = await import("../../preview/tokens.js");
	const secret = await findPreviewSecret(runtime.store);
	const result =
		secret === undefined ? undefined : await verifyPreviewToken({ secret, url: context.url });
	return result?.valid ? parseContentId(result.payload.cid) : undefined;
}

/** Keeps a draft out of caches and search engines, and its token out of other sites' logs. */
export function keepPrivate(response: Response): Response {
	// A redirect's headers cannot be changed.
	const copy = new Response(response.body, response);
	copy.headers.set("Cache-Control", "private, no-store");
	copy.headers.set("X-Robots-Tag", "noindex");
	copy.headers.set("Referrer-Policy", "same-origin");
	return copy;
}
