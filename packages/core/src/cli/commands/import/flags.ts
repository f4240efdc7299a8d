import type { ParsedArgs } from "citty";

import { jsonFlag } from "../../define.js";
import { databaseFlags } from "../../local-database.js";

export const wordpressFlags = {
	source: {
		type: "positional",
		repeats: true,
		description: "The files of one export, or a site's URL",
	},
	"dry-run": {
		type: "boolean",
		description: "Show what was found and the plan, and import nothing",
	},
	type: {
		type: "string",
		repeats: true,
		valueHint: "post=articles",
		description: "The collection for a post type, or - to leave it out. May be repeated",
	},
	publish: {
		type: "string",
		repeats: true,
		valueHint: "type",
		description:
			"A post type that visitors could see, where the source does not say. May be repeated",
	},
	"as-drafts": {
		type: "string",
		repeats: true,
		valueHint: "type",
		description: "A post type whose items all become drafts. May be repeated",
	},
	author: {
		type: "string",
		repeats: true,
		valueHint: "login=email",
		description: "The user for an author, or - for a guest byline. May be repeated",
	},
	media: {
		type: "boolean",
		default: true,
		description: "Copy the media files",
		negativeDescription: "Leave the media files on the old site",
	},
	uploads: {
		type: "string",
		valueHint: "folder",
		description: "A copy of wp-content/uploads to take the files from. Nothing is downloaded",
	},
	"fetch-missing": { type: "boolean", description: "Download the files that --uploads lacks" },
	sections: {
		type: "boolean",
		default: true,
		description: "Import reusable blocks as sections",
		negativeDescription: "Make no sections of reusable blocks",
	},
	"hidden-meta": {
		type: "boolean",
		default: true,
		description: "Import the custom fields whose keys start with _",
		negativeDescription: "Leave out the custom fields whose keys start with _",
	},
	"skip-existing": {
		type: "boolean",
		description: "Skip an item whose slug is taken, instead of renaming it",
	},
	"site-settings": {
		type: "enum",
		options: ["fill", "replace", "keep"] as ["fill", "replace", "keep"],
		default: "fill",
		description: "Take the old title and tagline where the site has none, always, or never",
	},
	locale: { type: "string", description: "For items that name no language of their own" },
	"allow-incomplete": {
		type: "boolean",
		description: "Import the readable part of a file that is cut off",
	},
	username: {
		type: "string",
		description: "With a URL: the user whose application password is in EMDASH_IMPORT_PASSWORD",
	},
	"uploads-dir": {
		type: "string",
		valueHint: "folder",
		description:
			"Where this site keeps its files. Otherwise EMDASH_UPLOADS_DIR, otherwise ./uploads",
	},
	"media-base-url": {
		type: "string",
		valueHint: "URL",
		description: "Where those files are served, if not by the site",
	},
	base: { type: "string", valueHint: "/path", description: "The site's base, if it has one" },
	...databaseFlags,
	...jsonFlag,
} as const;

export type WordPressArgs = ParsedArgs<typeof wordpressFlags>;
