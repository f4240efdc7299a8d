import { hasPermission } from "@emdash-cms/auth";
import type { PluginInfo } from "@emdash-cms/contracts";
import type { OutputOf } from "@emdash-cms/contracts/operations";

import { EmDashError, refuse } from "../../errors.js";
import { HOOK_NAMES, type HookName } from "../../hooks/declarations.js";
import { describePlugin } from "../../plugins/describe.js";
import { recentFailures } from "../../plugins/failures.js";
import { chooseProvider, chosenListener } from "../../plugins/providers.js";
import type { Registered } from "../../plugins/registry.js";
import { changePluginSettings, readPluginSettings } from "../../plugins/settings.js";
import type { Context, Handlers } from "../handler.js";

const lifeCycle = (): Promise<typeof import("../../plugins/life-cycle.js")> =>
	import("../../plugins/life-cycle.js");

/** An error's message may quote what the plugin keeps. */
async function describer({ runtime, user }: Context): Promise<(plugin: Registered) => PluginInfo> {
	const failuresOf = hasPermission(user, "plugins:manage") && (await recentFailures(runtime.store));
	return (registered) =>
		describePlugin(registered, failuresOf ? failuresOf(registered.plugin.manifest.id) : []);
}

export async function pluginReply(id: string, context: Context): Promise<{ item: PluginInfo }> {
	return { item: (await describer(context))(await context.runtime.plugins.require(id)) };
}

async function describeHook(
	{ runtime: { hooks, store } }: Context,
	hookName: HookName,
): Promise<OutputOf<"pluginChooseProvider">> {
	const rivals = (await hooks.candidates(hookName)).filter(({ exclusive }) => exclusive);
	const chosen = await chosenListener(store, hookName, rivals);
	return {
		hookName,
		providers: rivals.map(({ plugin }) => ({ pluginId: plugin.manifest.id })),
		selectedPluginId: chosen?.plugin.manifest.id ?? null,
	};
}

export const pluginHandlers: Handlers<"plugin"> = {
	pluginList: async (_input, context) => ({
		items: (await context.runtime.plugins.list()).map(await describer(context)),
	}),

	pluginGet: ({ id }, context) => pluginReply(id, context),

	async pluginEnable({ id }, context) {
		const { runtime } = context;
		await (await lifeCycle()).enablePlugin(runtime, await runtime.plugins.require(id));
		return pluginReply(id, context);
	},

	async pluginDisable({ id }, context) {
		const { runtime } = context;
		await (await lifeCycle()).disablePlugin(runtime, await runtime.plugins.require(id));
		return pluginReply(id, context);
	},

	pluginGetSettings: async ({ id }, { runtime: { store, plugins } }) =>
		readPluginSettings(store, (await plugins.require(id)).plugin.manifest),

	async pluginUpdateSettings({ id, values }, { runtime: { store, plugins } }) {
		const { plugin } = await plugins.require(id);
		await changePluginSettings(store, plugin, values);
		return readPluginSettings(store, plugin.manifest);
	},

	async pluginListProviders(_input, context) {
		const all = await Promise.all(HOOK_NAMES.map((name) => describeHook(context, name)));
		return { items: all.filter(({ providers }) => providers.length > 0) };
	},

	async pluginChooseProvider({ hook, pluginId }, context) {
		const name = HOOK_NAMES.find((known) => known === hook);
		if (!name) throw new EmDashError(`There is no hook ${JSON.stringify(hook)}.`, "NOT_FOUND");
		const { providers } = await describeHook(context, name);
		if (pluginId !== null && !providers.some((provider) => provider.pluginId === pluginId)) {
			refuse("pluginId", `Must be a plugin that is switched on and provides ${name}.`);
		}
		await chooseProvider(context.runtime.store, name, pluginId);
		return describeHook(context, name);
	},
};
