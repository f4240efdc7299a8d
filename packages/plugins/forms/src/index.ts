import type { PluginDescriptor } from "emdash";

import { name, version } from "../package.json";
import { type FormsOptions, PLUGIN_ID } from "./form.js";

export type { FormsOptions };

export function formsPlugin(options: FormsOptions = {}): PluginDescriptor {
	return {
		id: PLUGIN_ID,
		version,
		options,
		entrypoint: `${name}/server`,
		adminEntry: `${name}/admin`,
		componentsEntry: `${name}/astro`,
	};
}
