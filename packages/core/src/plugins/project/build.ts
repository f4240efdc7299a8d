import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";

import { isRecord, type Values } from "@emdash-cms/contracts";

import { EmDashValidationError, messageOf } from "../../errors.js";
import { readNamedFile } from "../../files/json-file.js";
import type { PluginDescriptor } from "../api/definition.js";
import { packBundle } from "../bundle/archive.js";
import { openBundle } from "../bundle/bundle.js";
import { checkBundle, type Problem } from "../bundle/check.js";
import {
	type BundleFiles,
	bundleFileName,
	CODE_FILE,
	ICON_FILE,
	MANIFEST_FILE,
	README_FILE,
} from "../bundle/files.js";
import { nodesOf } from "../bundle/syntax.js";
import { bundleBackend } from "../bundling/backend.js";
import { describeBundle } from "../bundling/describe-bundle.js";
import { manifestSchema } from "../manifest.js";
import { undeclared } from "../marketplace/audit/capabilities.js";
import { isFile, parseFile } from "./package.js";
import type { Project } from "./project.js";
import { readProject } from "./read.js";

const MODULE_FILE = "plugin.mjs";

export interface BuiltPlugin {
	id: string;
	version: string;
	files: BundleFiles;
	archive: Uint8Array<ArrayBuffer>;
	archiveName: string;
	/** What goes beside the archive, by name. */
	modules: ReadonlyMap<string, string>;
	warnings: Problem[];
}

/** As a built manifest lists hooks and routes. */
function listed(handlers: unknown): unknown[] {
	return Object.entries(isRecord(handlers) ? handlers : {}).map(([name, options]) =>
		isRecord(options) && Object.keys(options).length > 0 ? { ...options, name } : name,
	);
}

async function handlersIn(code: string, { backend }: Project): Promise<Values> {
	const { hooks, routes, mcp } = await describeBundle(code).catch((error: unknown) => {
		throw new EmDashValidationError(`${backend}: ${messageOf(error)}`);
	});
	parseFile(backend, manifestSchema, { id: "id", version: "0.0.0", hooks, routes, mcp });
	return { hooks: listed(hooks), routes: listed(routes), mcp };
}

/** Whatever the case of their names, so that a folder gives the same bundle on every system. */
function assetsIn(folder: string): [string, Uint8Array][] {
	const names = readdirSync(folder).toSorted();
	const pathOf = (wanted: string): string =>
		join(folder, names.find((name) => name.toLowerCase() === wanted.toLowerCase()) ?? wanted);
	const screenshots = pathOf("screenshots");
	const images = statSync(screenshots, { throwIfNoEntry: false })?.isDirectory()
		? readdirSync(screenshots).filter((name) => /^[^.].*\.(?:png|jpe?g|webp|gif)$/i.test(name))
		: [];
	const paths: [string, string][] = [
		[README_FILE, pathOf(README_FILE)],
		[ICON_FILE, pathOf(ICON_FILE)],
		...images.map((name): [string, string] => [`screenshots/${name}`, join(screenshots, name)]),
	];
	return paths
		.filter(([, path]) => isFile(path))
		.map(([name, path]) => [name, readNamedFile(path, () => readFileSync(path))]);
}

/** It finds the code by its own place, so it works whatever the package is called or exports. */
function descriptorModule({ entrypoint: _source, ...descriptor }: PluginDescriptor): string {
	const entrypoint = `\tentrypoint: new URL("./${MODULE_FILE}", import.meta.url).href,`;
	return `export default {\n${entrypoint}${JSON.stringify(descriptor, null, "\t").slice(1)};\n`;
}

/** Bundles and checks the plugin in a folder, all in memory. */
export async function buildPlugin(folder: string): Promise<BuiltPlugin> {
	const project = await readProject(folder);
	const { declared, descriptor, packaged } = project;
	const { id, version } = parseFile(project.declaredIn, manifestSchema, declared);
	const code = await bundleBackend(project.backend, resolve(folder));
	const { capabilities = [], allowedHosts = [], storage = {}, admin = {} } = declared;
	const written = { ...declared, capabilities, allowedHosts, storage, admin };
	const handlers = await handlersIn(code, project);
	const manifest = `${JSON.stringify({ ...written, ...handlers }, null, "\t")}\n`;
	const files = new Map([
		[MANIFEST_FILE, Buffer.from(manifest)],
		[CODE_FILE, Buffer.from(code)],
		...assetsIn(folder),
	]);
	const problems = checkBundle(files, { descriptor, packageExports: packaged.exports });
	const errors = problems.filter(({ severity }) => severity === "error");
	if (errors.length > 0) {
		const lines = [`${id} ${version} cannot be bundled.`, ...errors.map(({ message }) => message)];
		throw new EmDashValidationError(lines.map((message) => ({ path: [], message })));
	}
	const modules = new Map<string, string>();
	if (project.needsModules && descriptor) {
		modules.set(MODULE_FILE, code).set(MANIFEST_FILE, manifest);
		modules.set("index.mjs", descriptorModule(descriptor));
	}
	return {
		id,
		version,
		files,
		archive: await packBundle(files),
		archiveName: bundleFileName({ id, version }),
		modules,
		warnings: [
			...project.problems,
			...problems,
			...undeclared(openBundle(files).manifest, nodesOf(code)),
		],
	};
}
