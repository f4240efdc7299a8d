import { fileURLToPath } from "node:url";

import * as z from "zod";

import { descriptorIssues, descriptors } from "../../astro/integration/plugin-descriptors.js";
import { specifierOf } from "../../astro/integration/plugin-modules.js";
import { parseInput, refuseIssues } from "../../errors.js";
import type { PluginDefinition, PluginDescriptor } from "../../plugins/api/definition.js";
import { bundleForSandbox } from "../../plugins/bundling/sandboxed-plugin.js";
import type { ConfiguredPlugin } from "../../plugins/configured.js";
import { importSource } from "../../plugins/project/import-source.js";
import { readProject } from "../../plugins/project/read.js";
import type { PluginSetup } from "../../plugins/registry.js";
import { createSandboxRunner } from "../../plugins/sandbox/runner.js";

/** A descriptor, or the folder of a plugin that `emdash plugin bundle` takes. */
export type PluginSource = PluginDescriptor | string | URL;

export interface TestPlugins {
	/** These run in the process. A native one may be given as what `definePlugin` returns. */
	plugins?: readonly (PluginSource | PluginDefinition<never> | PluginDefinition)[];
	/** These run in the sandbox. */
	sandboxed?: readonly PluginSource[];
}

type Given = NonNullable<TestPlugins["plugins"]>[number];

const lists = z.object({ plugins: descriptors, sandboxed: descriptors });

function isDefinition(given: Given | undefined): given is PluginDefinition {
	return typeof given === "object" && given !== null && "id" in given && !("entrypoint" in given);
}

async function descriptorOf(given: Given): Promise<unknown> {
	if (isDefinition(given)) return { id: given.id, version: given.version, entrypoint: given.id };
	if (typeof given !== "string" && !(given instanceof URL)) return given;
	const isUrl = given instanceof URL || given.startsWith("file:");
	const { descriptor, backend, declaredIn } = await readProject(
		isUrl ? fileURLToPath(given) : given,
	);
	if (!descriptor) {
		throw new Error(`${declaredIn}: This is a native plugin. List what createPlugin() gives.`);
	}
	// Its own entrypoint may be a file that has yet to be built.
	return JSON.parse(JSON.stringify({ ...descriptor, entrypoint: backend }));
}

/** Checks and loads the plugins as a site's build does. Entrypoints are seen from `root`. */
export async function setUpPlugins(
	{ plugins = [], sandboxed = [] }: TestPlugins,
	root: string,
): Promise<PluginSetup> {
	const listed = parseInput(lists, {
		plugins: await Promise.all(plugins.map(descriptorOf)),
		sandboxed: await Promise.all(sandboxed.map(descriptorOf)),
	});
	refuseIssues(descriptorIssues(listed));
	const configured = listed.plugins.map((descriptor, place): ConfiguredPlugin => {
		const given = plugins[place];
		if (isDefinition(given))
			return { descriptor, load: async () => ({ createPlugin: () => given }) };
		return { descriptor, load: () => importSource(specifierOf(descriptor.entrypoint, root), root) };
	});
	for (const descriptor of listed.sandboxed) {
		const entry = specifierOf(descriptor.entrypoint, root);
		const { code, handlers } = await bundleForSandbox(descriptor.id, entry, root);
		configured.push({ descriptor, handlers, loadCode: async () => code });
	}
	const runner = createSandboxRunner();
	return { configured, loadRunner: async () => runner };
}
