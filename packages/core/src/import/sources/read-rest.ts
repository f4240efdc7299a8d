import { isRecord } from "@emdash-cms/contracts";

import {
	kindOfType,
	type SourceComment,
	type SourceRecord,
	type SourceSite,
	type TermName,
} from "../records.js";
import { type Json, type Query, type RestApi, RestRefusal } from "./rest-api.js";
import { commentFromRest, itemFromRest, textOf } from "./rest-items.js";

const STATUSES = "publish,future,draft,pending,private";
const PUBLIC_ONLY =
	"Only what the site shows to everyone was read: no drafts, private posts, menus or reusable blocks.";

/** A post type or a taxonomy, as the API lists it. */
interface Listed {
	name: string;
	route: string;
	/** The key under which an item has a taxonomy's terms. */
	key: string;
}

/** Reads a site in one pass. It holds the names of the authors and terms, and a page of items. */
class RestReader {
	readonly #api: RestApi;
	readonly #context: Query;
	readonly #logins = new Map<string, string>();
	/** By `<key> <id>`. */
	readonly #terms = new Map<string, TermName>();
	readonly notes = new Set<string>();

	constructor(api: RestApi) {
		this.#api = api;
		this.#context = api.isSignedIn ? { context: "edit" } : {};
	}

	async list(route: "types" | "taxonomies"): Promise<Listed[]> {
		const { json } = await this.#api.get(`wp/v2/${route}`);
		return Object.entries(isRecord(json) ? json : {}).flatMap(([name, about]) => {
			const { rest_base: base, rest_namespace: namespace } = isRecord(about) ? about : {};
			const key = textOf(base) || name;
			const isHidden = !this.#api.isSignedIn && /^(?:nav_menu|wp_)/.test(name);
			return isHidden ? [] : [{ name, key, route: `${textOf(namespace) || "wp/v2"}/${key}` }];
		});
	}

	/** What a stranger is given is public. Someone who is signed in is told, of the types that they may edit. */
	async lookUpPublicTypes(): Promise<(type: string) => boolean | undefined> {
		if (!this.#api.isSignedIn) return () => true;
		const reply = await this.#api.get("wp/v2/types", this.#context).catch((error: unknown) => {
			if (!(error instanceof RestRefusal)) throw error;
			return undefined;
		});
		return (type) => {
			const about = isRecord(reply?.json) ? reply.json[type] : undefined;
			return isRecord(about) && typeof about.viewable === "boolean" ? about.viewable : undefined;
		};
	}

	/** A role may read less than an admin, and sites switch routes off. What is left out is said. */
	async *#pages(
		route: string,
		what: string,
		signedIn: Query = {},
		always: Query = {},
	): AsyncGenerator<Json[]> {
		const queries = this.#api.isSignedIn
			? [{ ...always, ...signedIn, ...this.#context }, always]
			: [always];
		for (const query of queries) {
			let hasBegun = false;
			try {
				for await (const page of this.#api.pages(route, query)) {
					hasBegun = true;
					yield page;
				}
				return;
			} catch (error) {
				if (
					hasBegun ||
					!(error instanceof RestRefusal) ||
					![400, 401, 403, 404].includes(error.status)
				)
					throw error;
				this.notes.add(
					query === always
						? `The ${what} could not be read. ${error.message}`
						: `This user may not edit the ${what}, so only public ones were asked for.`,
				);
			}
		}
	}

	async *authors(): AsyncGenerator<SourceRecord> {
		for await (const users of this.#pages("wp/v2/users", "authors")) {
			for (const user of users) {
				const [id, login] = [textOf(user.id), textOf(user.username) || textOf(user.slug)];
				this.#logins.set(id, login);
				yield {
					author: {
						id,
						login,
						email: textOf(user.email),
						displayName: textOf(user.name),
						bio: textOf(user.description),
						url: textOf(user.url),
					},
				};
			}
		}
	}

	async *terms({ name: taxonomy, route, key }: Listed): AsyncGenerator<SourceRecord> {
		const all: Json[] = [];
		for await (const page of this.#pages(route, `terms of "${taxonomy}"`)) all.push(...page);
		const nameOf = (term: Json): TermName => ({
			taxonomy,
			slug: textOf(term.slug),
			name: textOf(term.name),
		});
		for (const term of all) this.#terms.set(`${key} ${textOf(term.id)}`, nameOf(term));
		for (const term of all) {
			const parentSlug = this.#terms.get(`${key} ${textOf(term.parent)}`)?.slug ?? "";
			yield {
				term: {
					...nameOf(term),
					id: textOf(term.id),
					parentSlug,
					description: textOf(term.description),
					meta: [],
				},
			};
		}
	}

	async #commentsOn(ids: readonly string[]): Promise<Map<string, SourceComment[]>> {
		const found = new Map(ids.map((id): [string, SourceComment[]] => [id, []]));
		if (ids.length === 0) return found;
		for await (const page of this.#pages(
			"wp/v2/comments",
			"comments",
			{ status: "all" },
			{ post: ids.join() },
		)) {
			for (const comment of page) found.get(textOf(comment.post))?.push(commentFromRest(comment));
		}
		return found;
	}

	async *items(
		{ name: type, route }: Listed,
		taxonomies: readonly Listed[],
		isOfPublicType: boolean | undefined,
	): AsyncGenerator<SourceRecord> {
		const status = type === "attachment" ? undefined : STATUSES;
		for await (const page of this.#pages(route, `items of "${type}"`, { status })) {
			const items = page.map((given) => {
				const terms = taxonomies.flatMap(({ key }) =>
					[given[key]].flat().flatMap((id) => this.#terms.get(`${key} ${textOf(id)}`) ?? []),
				);
				const id = textOf(given.author);
				return Object.assign(itemFromRest(type, given), {
					terms,
					isOfPublicType,
					author: this.#logins.get(id) ?? (Number(id) ? `author-${id}` : ""),
				});
			});
			// One post whose comments are behind a password would have the whole request refused.
			const open =
				kindOfType(type) === "entry"
					? items.filter((item) => !(item.hasPassword && item.isRendered))
					: [];
			const comments = await this.#commentsOn(open.map(({ id }) => id));
			for (const item of items) yield { item, comments: comments.get(item.id) ?? [] };
		}
	}
}

export async function* readRestSite(api: RestApi, site: SourceSite): AsyncGenerator<SourceRecord> {
	const reader = new RestReader(api);
	yield { site };
	const [types, taxonomies] = [await reader.list("types"), await reader.list("taxonomies")];
	const isPublic = await reader.lookUpPublicTypes();
	yield* reader.authors();
	for (const taxonomy of taxonomies) yield* reader.terms(taxonomy);
	for (const type of types)
		if (kindOfType(type.name) !== "internal")
			yield* reader.items(type, taxonomies, isPublic(type.name));
	if (!api.isSignedIn) yield { note: PUBLIC_ONLY };
	for (const note of reader.notes) yield { note };
}
