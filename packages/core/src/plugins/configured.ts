import { isRecord } from "@emdash-cms/contracts";

import { EmDashError, messageOf } from "../errors.js";
import type { PluginDefinition, PluginDescriptor } from "./api/definition.js";
import { manifestOf } from "./define.js";
import { type Handlers, runHandler } from "./guest/handlers.js";
import { invalidPlugin, readManifest } from "./manifest.js";
import type { Plugin, PluginCode } from "./plugin.js";
import { type LoadRunner, sandboxedCode } from "./sandboxed-code.js";
import { adaptSecondShape } from "./second-shape/adapt.js";
import { secondShapeIn } from "./second-shape/shape.js";

/** A plugin of the site's config, as its build hands it over. */
export type ConfiguredPlugin = { descriptor: PluginDescriptor } & (
	| { load(): Promise<Record<string, unknown>> }
	/** One for the sandbox is bundled already, and `handlers` is its `describeHandlers`. */
	| { handlers: Record<string, unknown>; loadCode(): Promise<string> }
);

/** What a descriptor declares, in the shape of a manifest. */
export function declaredBy(descriptor: Partial<PluginDescriptor>): Record<string, unknown> {
	const { adminPages, adminWidgets, settingsSchema, portableTextBlocks, fieldWidgets } = descriptor;
	const admin = { pages: adminPages, widgets: adminWidgets };
	return { ...descriptor, admin: { ...admin, settingsSchema, portableTextBlocks, fieldWidgets } };
}

function inProcess(handlers: Handlers, isNative: boolean): PluginCode {
	return {
		invoke: (invocation, { call, request }) =>
			runHandler(handlers, invocation, call, isNative ? request : undefined),
	};
}

async function definitionIn(
	module: Record<string, unknown>,
	{ id, options = {} }: PluginDescriptor,
): Promise<PluginDefinition> {
	const { createPlugin } = module;
	const definition: PluginDefinition | undefined =
		typeof createPlugin === "function" ? await createPlugin(options) : undefined;
	if (definition?.id === id) return definition;
	const problem = definition
		? `id: Its code says ${JSON.stringify(definition.id)}. Give the descriptor the same.`
		: 'entrypoint: Must export createPlugin(), which returns definePlugin({ … }). For a default export of hooks and routes, set format: "standard".';
	throw invalidPlugin(id, problem);
}

async function loadTrusted(
	descriptor: PluginDescriptor,
	module: Record<string, unknown>,
): Promise<Pick<Plugin, "manifest" | "code" | "changesModel">> {
	if (descriptor.format === "standard") {
		const handlers = module.default;
		if (!isRecord(handlers)) {
			throw invalidPlugin(descriptor.id, "entrypoint: Must default-export { hooks, routes }.");
		}
		return {
			manifest: manifestOf(declaredBy(descriptor), handlers),
			code: inProcess(handlers, false),
		};
	}
	const second = secondShapeIn(module);
	const definition = second
		? adaptSecondShape(second, descriptor)
		: await definitionIn(module, descriptor);
	const { name, description, adminPages: pages, adminWidgets: widgets } = descriptor;
	const admin = { ...definition.admin };
	const declared = {
		name,
		description,
		...definition,
		admin: { ...admin, pages: admin.pages ?? pages, widgets: admin.widgets ?? widgets },
	};
	return {
		manifest: manifestOf(declared, definition),
		code: inProcess(definition, true),
		changesModel: second !== undefined,
	};
}

export async function loadConfigured(
	configured: ConfiguredPlugin,
	loadRunner: LoadRunner,
): Promise<Plugin> {
	const { descriptor } = configured;
	const common = { source: "config", hasAdminEntry: descriptor.adminEntry !== undefined } as const;
	if ("handlers" in configured) {
		const manifest = readManifest({ ...declaredBy(descriptor), ...configured.handlers });
		const code = sandboxedCode(loadRunner, manifest, () => configured.loadCode());
		return { ...common, isSandboxed: true, manifest, code };
	}
	try {
		const loaded = await loadTrusted(descriptor, await configured.load());
		return { ...common, isSandboxed: false, ...loaded };
	} catch (error) {
		if (error instanceof EmDashError) throw error;
		throw invalidPlugin(descriptor.id, `entrypoint: ${messageOf(error)}`, error);
	}
}
