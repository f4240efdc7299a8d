import { Role } from "@emdash-cms/auth";
import { API_PATH, isRecord, ownValue } from "@emdash-cms/contracts";

import { sessionCookie } from "../../auth/session-cookie.js";
import { planSession } from "../../auth/sessions.js";
import { findOrCreateFirstAdmin } from "../../auth/setup.js";
import { planUser } from "../../auth/users.js";
import type { Store } from "../../database/store.js";
import { refuse } from "../../errors.js";

export const ORIGIN = "https://site.test";

export interface TestRequest {
	/** Who asks. The default is `admin`. Each role has one user, such as `editor@example.com`. */
	as?: Lowercase<keyof typeof Role> | "visitor";
	/** Sent as JSON, unless it is a `FormData`, `URLSearchParams` or `Blob`. */
	body?: unknown;
	headers?: Record<string, string>;
}

export interface TestReply<Data = unknown> {
	status: number;
	headers: Headers;
	/** Of a call that succeeded. */
	data: Data;
	error?: { code: string; message: string; details?: unknown };
	/** The whole body, for a reply that is not JSON. */
	text: string;
}

/** Makes a user for each role, signs them in, and gives their cookies by role. */
export async function signInEveryRole(store: Store): Promise<Record<string, string>> {
	const owner = await findOrCreateFirstAdmin(store, "admin@example.com");
	return store.write(async (batch) => {
		const cookies: Record<string, string> = {};
		for (const [title, role] of Object.entries(Role)) {
			const name = title.toLowerCase();
			const email = `${name}@example.com`;
			const user = role === Role.ADMIN ? owner : planUser(batch, { email, role });
			const secret = await planSession(batch, user, { method: "link" });
			cookies[name] = sessionCookie(secret, ORIGIN, "").replace(/;.*/, "");
		}
		return cookies;
	});
}

/** As the admin's own calls are made, or a page's on the site. */
export function requestFor(
	route: string,
	{ as = "admin", body, headers: given }: TestRequest,
	cookies: Record<string, string>,
): Request {
	const [, method, path = ""] = /^([A-Z]+) +(.+)$/.exec(route) ?? [];
	if (!method) refuse("route", 'Must be a method and a path, like "GET content/posts".');
	const headers = new Headers({ Origin: ORIGIN });
	if (as !== "visitor") {
		const roles = Object.keys(cookies).join(", ");
		headers.set("Cookie", ownValue(cookies, as) ?? refuse("as", `Use visitor, ${roles}.`));
		headers.set("X-EmDash-Request", "1");
	}
	const isRaw = body instanceof FormData || body instanceof URLSearchParams || body instanceof Blob;
	if (!isRaw && body !== undefined) headers.set("Content-Type", "application/json");
	for (const [name, value] of new Headers(given)) headers.set(name, value);
	const url = new URL(path, `${ORIGIN}${API_PATH}/`);
	return new Request(url, { method, headers, body: isRaw ? body : JSON.stringify(body) });
}

export async function replyOf<Data>(response: Response): Promise<TestReply<Data>> {
	const { status, headers } = response;
	const text = await response.text();
	const isJson = text !== "" && headers.get("Content-Type")?.includes("application/json");
	const body: unknown = isJson ? JSON.parse(text) : undefined;
	const { data, error }: Pick<TestReply<Data>, "data" | "error"> = Object(isRecord(body) && body);
	return { status, headers, data, error, text };
}
