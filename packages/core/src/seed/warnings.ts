import { type Issue, isRecord } from "@emdash-cms/contracts";

import { type Seed, seedFormat } from "./format.js";

/** Parts of the format that this version has nowhere to put. */
const UNREAD_SECTIONS = ["taxonomies", "bylines", "menus", "redirects", "widgetAreas", "sections"];
const UNREAD_ENTRY_KEYS = ["taxonomies", "bylines", "seo"];

const RULES = [
	"minLength",
	"maxLength",
	"minItems",
	"maxItems",
	"subFields",
	"blockTypes",
	"allowedMimeTypes",
];

function isFilled(value: unknown): boolean {
	return typeof value === "object" && value !== null && Object.keys(value).length > 0;
}

/** What a seed holds that will not be applied. It is no error, but must not pass in silence. */
export function unreadParts(data: Record<string, unknown>): Issue[] {
	const known = Object.keys(seedFormat.shape);
	const entries = (isRecord(data.content) ? Object.values(data.content) : [])
		.flat()
		.filter(isRecord);
	return [
		...Object.keys(data)
			.filter((key) => !known.includes(key) && isFilled(data[key]))
			.map((key) => ({
				path: [key],
				message: UNREAD_SECTIONS.includes(key)
					? "This version of EmDash does not apply this section."
					: `Is not a section, and is ignored. The sections are: ${known.join(", ")}.`,
			})),
		...UNREAD_ENTRY_KEYS.filter((key) => entries.some((entry) => isFilled(entry[key]))).map(
			(key) => ({
				path: ["content"],
				message: `This version of EmDash does not apply an entry's "${key}".`,
			}),
		),
	];
}

/** Settings that are allowed, since plugins and other seeds may give them a meaning, but are likely slips. */
export function doubtfulSettings({ collections }: Seed): Issue[] {
	return collections.flatMap(({ fields }, collection) =>
		fields.flatMap(({ validation, options }, field) => {
			const at = ["collections", collection, "fields", field];
			const issues: Issue[] = Object.keys(validation ?? {}).flatMap((key) => {
				const meant = RULES.find(
					(rule) => rule.toLowerCase() === key.toLowerCase().replaceAll(/[_-]/g, ""),
				);
				return meant && meant !== key
					? [{ path: [...at, "validation", key], message: `Is no rule. Write "${meant}".` }]
					: [];
			});
			const target = options?.collection;
			if (target !== undefined && !collections.some(({ slug }) => slug === target)) {
				const message = `This seed has no collection "${target}". Make sure that the site does.`;
				issues.push({ path: [...at, "options", "collection"], message });
			}
			return issues;
		}),
	);
}
