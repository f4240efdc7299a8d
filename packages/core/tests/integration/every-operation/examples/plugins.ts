import { type Example, type Examples, nothing } from "../world.ts";

const plugin: Example = () => ({ id: "greeter" });

export const PLUGIN_EXAMPLES: Examples = {
	pluginList: nothing,
	pluginGet: plugin,
	pluginEnable: plugin,
	pluginDisable: plugin,
	pluginGetSettings: plugin,
	pluginUpdateSettings: () => ({ id: "greeter", values: { greeting: "Hello" } }),
	pluginListProviders: nothing,
	pluginChooseProvider: () => ({ hook: "email:deliver", pluginId: null }),
};
