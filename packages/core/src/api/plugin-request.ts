import { CSRF_HEADER, type Values } from "@emdash-cms/contracts";

import type { RequestMeta } from "../plugins/api/context.js";
import type { RouteTask } from "../plugins/guest/protocol.js";
import { readText } from "./body-limits.js";
import type { PublicContext } from "./handler.js";
import { parseJson, sendsForm } from "./parse.js";
import { findAddress } from "./visitor-address.js";

const WITH_BODY: ReadonlySet<string> = new Set(["POST", "PUT", "PATCH"]);
/** With these a plugin could act as the caller. */
const WITHHELD_HEADERS = /^(?:cookie|(?:proxy-)?authorization|cf-access-.*)$/;

/** A repeated key becomes a list. */
function valuesOf(parameters: URLSearchParams): Values {
	const grouped = Map.groupBy(parameters, ([key]) => key);
	return Object.fromEntries(
		Array.from(grouped, ([key, pairs]) => [
			key,
			pairs.length === 1 ? pairs[0]?.[1] : pairs.map(([, value]) => value),
		]),
	);
}

function inputOf(request: Request, body: string | undefined): unknown {
	if (body === undefined) return valuesOf(new URL(request.url).searchParams);
	if (body.trim() === "") return undefined;
	// Neither `fetch` with a string nor `curl -d` says that it sends JSON.
	const isJson = /json/i.test(request.headers.get("Content-Type") ?? "") || /^\s*[[{]/.test(body);
	if (isJson) return parseJson(body);
	return sendsForm(request) ? valuesOf(new URLSearchParams(body)) : undefined;
}

function metaOf(context: PublicContext): RequestMeta {
	const { request } = context;
	const place: Partial<RequestMeta["geo"]> = Reflect.get(request, "cf");
	return {
		ip: findAddress(context)?.toString() ?? null,
		userAgent: request.headers.get("User-Agent"),
		referer: request.headers.get("Referer"),
		geo: place
			? { country: place.country ?? null, region: place.region ?? null, city: place.city ?? null }
			: null,
	};
}

/** Whether a browser's request comes from the site's own pages. A link from elsewhere does not. */
export function isOwnRequest({ method, headers }: Request): boolean {
	if (headers.get(CSRF_HEADER) === "1") return true;
	// Not a link or an image either, which anyone who writes on the site could plant.
	const isScripts = headers.get("Sec-Fetch-Dest") === "empty";
	return method === "GET" && isScripts && headers.get("Sec-Fetch-Site") === "same-origin";
}

/** What a route is told of its request. `again` is a copy whose body can still be read. */
export async function readPluginRequest(
	context: PublicContext,
): Promise<Pick<RouteTask, "input" | "request" | "requestMeta"> & { again: Request }> {
	const { request, user } = context;
	const { url, method, headers } = request;
	const body = WITH_BODY.has(method) ? await readText(request, !user) : undefined;
	const shown = [...headers].filter(([name]) => !WITHHELD_HEADERS.test(name));
	return {
		input: inputOf(request, body),
		request: { url, method, headers: Object.fromEntries(shown) },
		requestMeta: metaOf(context),
		again: new Request(url, { method, headers, body }),
	};
}
