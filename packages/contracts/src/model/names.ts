import { describeValue } from "../issue.js";
import { slugify } from "../slug.js";

/** PostgreSQL's limit on a name. */
const MAX_NAME_LENGTH = 63;

const RESERVED_COLLECTIONS: ReadonlySet<string> = new Set([
	"content",
	"media",
	"users",
	"revisions",
	"taxonomies",
	"options",
	"audit_logs",
	"reorder",
]);

const RESERVED_FIELDS: ReadonlySet<string> = new Set([
	// Columns of every content table, and keys that queries add to an entry's data.
	"id",
	"slug",
	"status",
	"author_id",
	"primary_byline_id",
	"created_at",
	"updated_at",
	"published_at",
	"scheduled_at",
	"deleted_at",
	"version",
	"live_revision_id",
	"draft_revision_id",
	"locale",
	"translation_group",
	"terms",
	"bylines",
	"byline",
	// Columns that PostgreSQL gives every table. Refusing them everywhere keeps a site movable.
	"tableoid",
	"xmin",
	"xmax",
	"cmin",
	"cmax",
	"ctid",
]);

export interface NameProblem {
	code: "INVALID_SLUG" | "RESERVED_SLUG";
	message: string;
}

/** A collection or field slug made from a label: "Event date" gives `event_date`. */
export function suggestName(label: string): string {
	return slugify(label)
		.replace(/[^a-z0-9]+/g, "_")
		.replace(/^_?(?=\d)/, "the_")
		.slice(0, MAX_NAME_LENGTH)
		.replace(/^[^a-z]+|_$/g, "");
}

function shapeProblem(slug: string, pattern: RegExp): NameProblem | undefined {
	if (pattern.test(slug) && slug.length <= MAX_NAME_LENGTH) return undefined;
	const suggestion = suggestName(slug);
	return {
		code: "INVALID_SLUG",
		message:
			`${describeValue(slug)} must start with a lowercase letter, go on with letters, digits or _, ` +
			`and have at most ${MAX_NAME_LENGTH} characters.${suggestion && ` Try "${suggestion}".`}`,
	};
}

function reserved(slug: string, instead: string): NameProblem {
	return { code: "RESERVED_SLUG", message: `"${slug}" is reserved. Try "${instead}".` };
}

export function collectionSlugProblem(slug: string): NameProblem | undefined {
	return RESERVED_COLLECTIONS.has(slug)
		? reserved(slug, `site_${slug}`)
		: shapeProblem(slug, /^[a-z][a-z0-9_]*$/);
}

/** Fields inside another field are not columns, so no name is reserved for them. */
export function subFieldSlugProblem(slug: string): NameProblem | undefined {
	return shapeProblem(slug, /^[a-z][a-zA-Z0-9_]*$/);
}

export function fieldSlugProblem(slug: string): NameProblem | undefined {
	// SQLite's column names ignore case.
	return RESERVED_FIELDS.has(slug.toLowerCase())
		? reserved(slug, `custom_${slug}`)
		: subFieldSlugProblem(slug);
}
