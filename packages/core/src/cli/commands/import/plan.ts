import {
	type ImportAnalysis,
	type ImportConfig,
	importConfig,
	type ImportPostType,
	schemaStatusOf,
} from "@emdash-cms/contracts";

import type { Store } from "../../../database/store.js";
import { EmDashValidationError, parseInput } from "../../../errors.js";
import { findModel } from "../../../schema/model.js";
import type { WordPressArgs } from "./flags.js";

const NONE = "-";

interface TypePlan {
	name: string;
	count: number;
	collection: string | null;
	status: "ready" | "new collection" | "adds fields" | "incompatible" | "left out";
	newFields: string[];
	reason?: string;
}

export interface Plan {
	/** Unless `isPublic`, all of a type's items become drafts. */
	types: (TypePlan & Pick<ImportPostType, "visibility" | "isPublic">)[];
	/** `user` is an email address, or null for a guest byline. */
	authors: { login: string; count: number; user: string | null }[];
	config: ImportConfig;
}

export function pairsOf(args: WordPressArgs, flag: "type" | "author"): Map<string, string> {
	const pairs = (args[flag]?.split(",") ?? []).map((pair): [string, string] => {
		const [, name, value] = /^([^=]+)=(.+)$/.exec(pair.trim()) ?? [];
		if (name && value) return [name, value];
		const example = flag === "type" ? "post=articles" : "login=name@example.com";
		throw new EmDashValidationError(
			`--${flag} takes pairs such as ${example}, and "${pair}" is none.`,
		);
	});
	return new Map(pairs);
}

function refuseUnknown(what: string, given: Iterable<string>, names: string[]): void {
	const unknown = [...given].find((name) => !names.includes(name));
	if (unknown === undefined) return;
	throw new EmDashValidationError(
		`The source has no ${what} "${unknown}". It has: ${names.join(", ") || "none"}.`,
	);
}

/** By type, whether the flags have it published. */
function publishingOf(args: WordPressArgs, names: string[]): Map<string, boolean> {
	const chosen = new Map<string, boolean>();
	for (const flag of ["publish", "as-drafts"] as const) {
		for (const name of new Set(args[flag]?.split(",").map((each) => each.trim()))) {
			if (chosen.has(name))
				throw new EmDashValidationError(`Give "${name}" to --publish or to --as-drafts, not both.`);
			chosen.set(name, flag === "publish");
		}
	}
	refuseUnknown("type", chosen.keys(), names);
	return chosen;
}

function choicesFor(
	args: WordPressArgs,
	flag: "type" | "author",
	names: string[],
): Map<string, string> {
	const chosen = pairsOf(args, flag);
	refuseUnknown(flag, chosen.keys(), names);
	return chosen;
}

async function planType(
	store: Store,
	{ name, count, requiredFields }: ImportPostType,
	collection: string,
): Promise<TypePlan> {
	if (collection === NONE)
		return { name, count, collection: null, status: "left out", newFields: [] };
	const { exists, reason, fieldStatus } = schemaStatusOf(
		collection,
		await findModel(store, collection),
		requiredFields,
	);
	const newFields = Object.keys(fieldStatus).filter(
		(slug) => fieldStatus[slug]?.status === "missing",
	);
	const type = { name, count, collection, newFields };
	if (reason) return { ...type, status: "incompatible", reason };
	if (!exists) return { ...type, status: "new collection" };
	return { ...type, status: newFields.length > 0 ? "adds fields" : "ready" };
}

/** What the flags say, and otherwise the suggested collection and the user who has an author's address. */
export async function planOf(
	store: Store,
	analysis: ImportAnalysis,
	args: WordPressArgs,
): Promise<Plan> {
	const names = analysis.postTypes.map(({ name }) => name);
	const [collections, publishing] = [choicesFor(args, "type", names), publishingOf(args, names)];
	const types = await Promise.all(
		analysis.postTypes.map(async (type) =>
			Object.assign(
				await planType(store, type, collections.get(type.name) ?? type.suggestedCollection),
				{
					visibility: type.visibility,
					isPublic: publishing.get(type.name) ?? type.isPublic,
				},
			),
		),
	);

	const emails = choicesFor(
		args,
		"author",
		analysis.authors.map(({ login }) => login),
	);
	const users = await store.db.selectFrom("_emdash_users").select(["id", "email"]).execute();
	const ids = new Map(users.map(({ id, email }) => [email.toLowerCase(), id]));
	const authors = analysis.authors.map(({ login, email, postCount: count }) => {
		const chosen = emails.get(login);
		const user = (chosen ?? email).toLowerCase();
		if (chosen && chosen !== NONE && !ids.has(user)) {
			throw new EmDashValidationError(
				`There is no user ${chosen}. Invite them first, or give ${login}=- for a guest byline.`,
			);
		}
		return { login, count, user: ids.has(user) ? user : null };
	});

	const config = parseInput(importConfig, {
		postTypeMappings: Object.fromEntries(
			types.flatMap(({ name, collection }) =>
				collection ? [[name, { collection, publish: publishing.get(name) }]] : [],
			),
		),
		authorMappings: Object.fromEntries(
			authors.map(({ login, user }) => [login, user && ids.get(user)]),
		),
		importMedia: args.media,
		importSections: args.sections,
		importHiddenMeta: args["hidden-meta"],
		skipExisting: args["skip-existing"],
		siteSettings: args["site-settings"],
		locale: args.locale,
	});
	return { types, authors, config };
}

export function refuseIncompatible({ types }: Plan): void {
	const problems = types.flatMap(({ name, reason }) =>
		reason
			? `${name}: ${reason} Use --type ${name}=<collection>, or --type ${name}=- to leave it out.`
			: [],
	);
	if (problems.length > 0)
		throw new EmDashValidationError(`Nothing was imported.\n${problems.join("\n")}`);
}
