import { Role, type User } from "@emdash-cms/auth";
import type { OperationName } from "@emdash-cms/contracts/operations";
import { afterAll, beforeAll } from "vitest";

import { createApiToken } from "../../../src/auth/api-tokens.ts";
import { planSession } from "../../../src/auth/sessions.ts";
import { planUser } from "../../../src/auth/users.ts";
import type { Store } from "../../../src/database/store.ts";
import type { DialectName } from "../../support/backends.ts";
import { bearer, type Send } from "../../support/http.ts";
import { startMailServer } from "../../support/mail-server.ts";
import { type Marketplace, useMarketplace } from "../../support/marketplace.ts";
import { useSite } from "../../support/site.ts";
import { call, type Input } from "./call.ts";
import { GREETER } from "./greeter-plugin.ts";

export interface Place {
	url: string;
	send: Send;
	store: Store;
	/** An Admin's. */
	token: string;
	/** The one that the site names. */
	market: Marketplace;
}

const ORIGIN = "https://site.test";

let made = 0;

export const unique = (word = "name") => `${word}${++made}`;

/** A site in which things can be made for an operation to act on. Stop its `mail` afterwards. */
export async function furnish(place: Place) {
	const { store } = place;

	/** Makes something by the API. Gives the reply's data. */
	async function make(name: OperationName, input: Input, as: object = bearer(place.token)) {
		const { status, text, json } = await call(place, name, input, { ...as });
		if (status >= 400) throw new Error(`${name} answered ${status}: ${text}`);
		return json.data ?? json;
	}

	async function collection(properties: object = {}) {
		const slug = unique("things");
		await make("schemaCreateCollection", {
			slug,
			label: "Things",
			supports: ["drafts", "revisions", "preview", "scheduling", "search", "seo"],
			commentsEnabled: true,
			commentsModeration: "none",
			fields: [
				{ slug: "title", type: "string", searchable: true },
				{ slug: "body", type: "portableText", searchable: true },
			],
			...properties,
		});
		return slug;
	}

	await make("setupMove", { origin: ORIGIN });
	const entries = await collection();
	const taxonomy = unique("kind");
	await make("taxonomyCreate", { name: taxonomy, label: "Kinds", collections: [entries] });

	return {
		...place,
		origin: ORIGIN,
		mail: await startMailServer(),
		make,
		collection,
		entries,
		taxonomy,
		person: (role: keyof typeof Role = "AUTHOR") =>
			store.write((batch) =>
				planUser(batch, { email: `${unique("person")}@example.com`, role: Role[role] }),
			),
		tokenOf: async (user: User, scopes = ["admin"]) => {
			return bearer((await createApiToken(store, user, { name: "Test", scopes })).token);
		},
		cookieOf: async (user: User) => {
			const secret = await store.write((batch) => planSession(batch, user, { method: "link" }));
			return { Cookie: `emdash-session=${secret}`, "X-EmDash-Request": "1" };
		},
	};
}

export type World = Awaited<ReturnType<typeof furnish>>;

/** Gives an input with which an operation succeeds. What it names is new, and belongs to `owner`. */
export type Example = (world: World, owner: User) => Input | Promise<Input>;

export type Examples = Partial<Record<OperationName, Example>>;

export const nothing: Example = () => ({});

/** One for the tests of the enclosing `describe`. It is filled in before the first of them. */
export function useWorld(dialect: DialectName): World {
	const config = { plugins: [GREETER] };
	const market = useMarketplace(config);
	const site = useSite(dialect, config);
	const world = {} as World;
	beforeAll(async () => void Object.assign(world, await furnish({ ...site, market })));
	afterAll(() => world.mail.stop());
	return world;
}
