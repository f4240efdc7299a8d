import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

import { isRecord, pluginId, pluginVersion } from "@emdash-cms/contracts";
import * as z from "zod";

import { EmDashValidationError } from "../../errors.js";
import { readNamedFile } from "../../files/json-file.js";
import { parseJsoncBytes } from "../../files/saved-text.js";
import type { PluginDescriptor } from "../api/definition.js";
import { warning } from "../bundle/check.js";
import { findModule, type Package, PACKAGE_FILE, parseFile } from "./package.js";
import type { Project } from "./project.js";

export const AUTHORED_FILE = "emdash-plugin.jsonc";

const filled = z.string().trim().min(1, "Must not be empty.");
const author = z.looseObject({ name: filled });
const contact = z
	.looseObject({ email: z.email().optional(), url: z.url().optional() })
	.refine(({ email, url }) => email ?? url, "Must have an email, or a url.");

/** It is checked with the handlers, as part of the built manifest. */
function checkedLater<Key extends keyof PluginDescriptor>(): z.ZodOptional<
	z.ZodType<PluginDescriptor[Key]>
> {
	return z.custom<PluginDescriptor[Key]>().optional();
}

const admin = z.object({
	pages: checkedLater<"adminPages">(),
	widgets: checkedLater<"adminWidgets">(),
	settingsSchema: checkedLater<"settingsSchema">(),
	fieldWidgets: checkedLater<"fieldWidgets">(),
	portableTextBlocks: checkedLater<"portableTextBlocks">(),
});

const ONE_OR_MANY = [
	["author", "authors", '{ "name": "…" }'],
	["security", "securityContacts", '{ "email": "…" }'],
] as const;

const authored = z
	.object({
		$schema: z.string().optional(),
		slug: pluginId,
		version: pluginVersion.optional(),
		publisher: z.string(),
		license: filled,
		author: author.optional(),
		authors: z.array(author).min(1).optional(),
		security: contact.optional(),
		securityContacts: z.array(contact).min(1).optional(),
		name: z.string().optional(),
		description: z.string().optional(),
		keywords: z.array(z.string()).optional(),
		repo: z.string().optional(),
		capabilities: checkedLater<"capabilities">(),
		allowedHosts: checkedLater<"allowedHosts">(),
		storage: checkedLater<"storage">(),
		admin: admin.optional(),
	})
	.superRefine(
		(given, context) => {
			for (const [one, many, example] of ONE_OR_MANY) {
				if (given[one] !== undefined || given[many] !== undefined) continue;
				const message = `Is required, as ${example}. For several, list them under ${many}.`;
				context.addIssue({ code: "custom", path: [one], message });
			}
		},
		// So that one run names every key that is missing.
		{ when: ({ value }) => isRecord(value) },
	);

function unknownKeys(given: unknown, { shape }: z.ZodObject, prefix = ""): string[] {
	const keys = Object.keys(isRecord(given) ? given : {});
	return keys.filter((key) => !Object.hasOwn(shape, key)).map((key) => prefix + key);
}

function agreedVersion(folder: string, own: string | undefined, { version }: Package): string {
	const given = { version: version ?? own };
	const agreed = parseFile(join(folder, PACKAGE_FILE), z.object({ version: pluginVersion }), given);
	if (own === undefined || own === agreed.version) return agreed.version;
	throw new EmDashValidationError(
		`${join(folder, AUTHORED_FILE)}: version: Is ${own}, but ${PACKAGE_FILE} has ${version}. Leave it out here.`,
	);
}

/** A plugin that is declared in `emdash-plugin.jsonc`. None of its code is run. */
export function readAuthored(folder: string, packaged: Package): Project {
	const path = join(folder, AUTHORED_FILE);
	const written = readNamedFile(path, () => parseJsoncBytes(readFileSync(path)));
	const { $schema: _schema, slug: id, version: own, ...rest } = parseFile(path, authored, written);
	const version = agreedVersion(folder, own, packaged);
	const backend = findModule(folder, "src/plugin");
	if (!backend) {
		throw new EmDashValidationError(
			`${join(folder, "src/plugin.ts")}: There is no such file. It must default-export { hooks, routes }.`,
		);
	}
	const { name, description, capabilities = [], allowedHosts = [], storage = {} } = rest;
	const { pages: adminPages, widgets: adminWidgets, ...otherAdmin } = rest.admin ?? {};
	const ignored = [
		...unknownKeys(written, authored),
		...unknownKeys(isRecord(written) && written.admin, admin, "admin."),
	];
	return {
		declaredIn: path,
		declared: { id, version, ...rest },
		descriptor: {
			id,
			version,
			name,
			description,
			format: "standard",
			entrypoint: pathToFileURL(backend).href,
			capabilities,
			allowedHosts,
			storage,
			adminPages,
			adminWidgets,
			...otherAdmin,
		},
		backend: resolve(backend),
		needsModules: true,
		problems: ignored.map((key) =>
			warning("unknown-key", `${path}: ${key}: There is no such key, so it is ignored.`),
		),
	};
}
