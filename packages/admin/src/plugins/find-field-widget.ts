import type { FieldShape, PluginInManifest } from "@emdash-cms/contracts";

import type { Site } from "../site-context.js";
import { type ActivePlugin, activePlugins } from "./active-plugins.js";

export interface FieldWidget {
	plugin: ActivePlugin;
	name: string;
	/** A React widget works without being declared. It is then not offered in the field's dialog. */
	declared: PluginInManifest["fieldWidgets"][number] | undefined;
}

/** The widget that a field names as `<plugin id>:<name>`, if its plugin is on and it fits the type. */
export function findFieldWidget(site: Site, { widget, type }: FieldShape): FieldWidget | undefined {
	const plugin = widget && activePlugins(site).find(({ id }) => widget.startsWith(`${id}:`));
	if (!plugin) return undefined;
	const name = widget.slice(plugin.id.length + 1);
	const declared = plugin.fieldWidgets.find((each) => each.name === name);
	return !declared || declared.fieldTypes.includes(type) ? { plugin, name, declared } : undefined;
}
