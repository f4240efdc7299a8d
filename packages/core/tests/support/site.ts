import { Role } from "@emdash-cms/auth";
import { afterAll, beforeAll } from "vitest";

import { createApiToken } from "../../src/auth/api-tokens.ts";
import { planSession } from "../../src/auth/sessions.ts";
import { findOrCreateFirstAdmin } from "../../src/auth/setup.ts";
import { planUser } from "../../src/auth/users.ts";
import { type DialectName, startBackend, type TestConfig } from "./backends.ts";
import { bearer, ok, restClient } from "./http.ts";

export const TITLE = { slug: "title", label: "Title", type: "string" };

async function startSite(dialect: DialectName, config?: TestConfig) {
	const backend = await startBackend(dialect, config);
	await backend.migrate();
	const store = backend.connect();
	const owner = await findOrCreateFirstAdmin(store, "owner@example.com");
	const client = (headers: Record<string, string>) =>
		restClient(backend.url, headers, backend.send);
	let made = 0;

	async function as(role: keyof typeof Role, scopes = ["admin"]) {
		const email = `user${++made}@example.com`;
		const user = await store.write((batch) => planUser(batch, { email, role: Role[role] }));
		const { token } = await createApiToken(store, user, { name: "Test", scopes });
		/** A client with the cookie of a new sign-in, as the admin's own calls have. */
		async function browser() {
			const session = await store.write((batch) => planSession(batch, user, { method: "link" }));
			return client({ Cookie: `emdash-session=${session}`, "X-EmDash-Request": "1" });
		}
		return { user, token, rest: client(bearer(token)), browser };
	}

	const { rest, token } = await as("ADMIN");
	return {
		...backend,
		store,
		owner,
		client,
		as,
		rest,
		token,
		/** Makes a collection of the test's own, and gives the paths to its entries and its definition. */
		async collection(fields: object[] = [TITLE], properties: object = {}) {
			const slug = `items${++made}`;
			await ok(rest("POST schema/collections", { slug, label: "Items", fields, ...properties }));
			const entries = `content/${slug}`;
			async function draft(data: object, body: object = {}) {
				return (await ok(rest(`POST ${entries}`, { data, ...body }))).item;
			}
			async function live(data: object, body: object = {}) {
				return (await ok(rest(`POST ${entries}/${(await draft(data, body)).id}/publish`))).item;
			}
			return { slug, entries, schema: `schema/collections/${slug}`, draft, live };
		},
	};
}

export type Site = Awaited<ReturnType<typeof startSite>>;

/** One site for the tests of the enclosing `describe`. It is filled in before the first of them. */
export function useSite(dialect: DialectName, config?: TestConfig): Site {
	const site = {} as Site;
	beforeAll(async () => void Object.assign(site, await startSite(dialect, config)));
	afterAll(() => site.stop());
	return site;
}
