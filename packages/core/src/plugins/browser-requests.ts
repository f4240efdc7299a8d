import { CSRF_HEADER, isRecord } from "@emdash-cms/contracts";

/** Vite fills this in with Astro's `base`. */
function siteBase(): string {
	return (import.meta as { env?: { BASE_URL?: string } }).env?.BASE_URL?.replace(/\/$/, "") ?? "";
}

/** `fetch` with the header that the API asks for. A path from `/_emdash/` on gets the site's base. */
export function apiFetch(input: string | URL | Request, init?: RequestInit): Promise<Response> {
	const headers = new Headers(init?.headers ?? (input instanceof Request ? input.headers : {}));
	headers.set(CSRF_HEADER, "1");
	const lacksBase = typeof input === "string" && input.startsWith("/_emdash/");
	return fetch(lacksBase ? siteBase() + input : input, { ...init, headers });
}

/** The message of the API's error, or `fallback` if the reply has none. */
export async function getErrorMessage(response: Response, fallback: string): Promise<string> {
	const body: unknown = await response.json().catch(() => undefined);
	const message = isRecord(body) && isRecord(body.error) && body.error.message;
	return typeof message === "string" && message !== "" ? message : fallback;
}

/** The `data` of a reply. Throws the API's message if the request failed. */
export async function parseApiResponse<Data>(
	response: Response,
	fallback = `The request failed with status ${response.status}.`,
): Promise<Data> {
	if (!response.ok) throw new Error(await getErrorMessage(response, fallback));
	const { data }: { data: Data } = JSON.parse(await response.text());
	return data;
}
