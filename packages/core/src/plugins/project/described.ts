import { join, resolve } from "node:path";

import { isRecord, type Values } from "@emdash-cms/contracts";

import { EmDashValidationError, messageOf } from "../../errors.js";
import type { PluginDescriptor } from "../api/definition.js";
import { declaredBy } from "../configured.js";
import { AUTHORED_FILE } from "./authored.js";
import { importSource } from "./import-source.js";
import { exportedFile, findModule, type Package, PACKAGE_FILE } from "./package.js";
import type { Project } from "./project.js";

const DECLARED_KEYS = ["id", "version", "name", "capabilities", "allowedHosts", "storage", "admin"];

function isStandard(found: Values): found is Values & PluginDescriptor {
	return found.format === "standard";
}

/** A function is called only if its name says that it makes the plugin, or it is the only one. */
function candidatesIn(module: Values): unknown[] {
	const exported = Object.entries(module);
	const functions = exported.filter(([, value]) => typeof value === "function");
	const likely = exported.filter(
		([name, value]) => typeof value !== "function" || /plugin|descriptor/i.test(name),
	);
	const only = functions.length === 1 ? functions : [];
	return [...new Set([module.default, ...[...likely, ...only].map(([, value]) => value)])];
}

/** A sandboxed plugin's descriptor, or else a native plugin's definition, or else its descriptor. */
async function pluginIn(module: Values): Promise<Values> {
	const found: Values[] = [];
	let failure: unknown;
	for (const candidate of candidatesIn(module)) {
		try {
			const value: unknown = typeof candidate === "function" ? await candidate({}) : candidate;
			if (!isRecord(value) || !("id" in value)) continue;
			if (isStandard(value)) return value;
			found.push(value);
		} catch (error) {
			failure ??= error;
		}
	}
	const native = found.find((value) => !("entrypoint" in value)) ?? found[0];
	if (native) return native;
	throw (
		failure ??
		new Error(
			'Must export a descriptor, like { id, version, format: "standard", entrypoint }, or a function that gives one.',
		)
	);
}

/** What a marketplace shows. npm takes a person or a repository as text, or as an object. */
function creditsIn({ license, author, keywords, repository }: Package): Values {
	const name = isRecord(author) ? author.name : author;
	const repo = isRecord(repository) ? repository.url : repository;
	return {
		license,
		author: typeof name === "string" ? { name: name.replace(/\s*[<(].*/, "") } : undefined,
		keywords,
		repo: typeof repo === "string" ? repo.replace(/^git\+/, "") : undefined,
	};
}

/** A package whose main module gives the descriptor. That module is run, as a site's config would. */
export async function readDescribed(folder: string, packaged: Package): Promise<Project> {
	const main = exportedFile(folder, packaged, ".") ?? findModule(folder, "src/index");
	if (!main) {
		throw new EmDashValidationError(
			`${join(folder, PACKAGE_FILE)}: This is no plugin. A plugin has ${AUTHORED_FILE}, or a main module such as src/index.ts that exports its descriptor.`,
		);
	}
	const found = await importSource(resolve(main), resolve(folder))
		.then(pluginIn)
		.catch((error: unknown) => {
			throw new EmDashValidationError(`${main}: ${messageOf(error)}`);
		});
	const descriptor = isStandard(found) ? found : undefined;
	const backend =
		exportedFile(folder, packaged, "./sandbox") ?? findModule(folder, "src/sandbox-entry");
	if (!backend) {
		throw new EmDashValidationError(
			descriptor
				? `${join(folder, PACKAGE_FILE)}: exports: "./sandbox" leads to no file, and there is no src/sandbox-entry.ts. One of them must default-export { hooks, routes }.`
				: `${main}: This is a native plugin, which is published to npm and needs no bundle. For the sandbox, give it format: "standard", and put its hooks and routes in src/sandbox-entry.ts.`,
		);
	}
	const declared = "entrypoint" in found ? declaredBy(found) : found;
	return {
		declaredIn: main,
		declared: {
			...Object.fromEntries(DECLARED_KEYS.map((key) => [key, declared[key]])),
			description: declared.description ?? packaged.description,
			...creditsIn(packaged),
		},
		descriptor,
		backend: resolve(backend),
		needsModules: false,
		problems: [],
	};
}
