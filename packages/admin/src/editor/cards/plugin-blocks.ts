import type { PluginInManifest } from "@emdash-cms/contracts";

import { activePlugins } from "../../plugins/active-plugins.js";
import type { Site } from "../../site-context.js";

export type PluginBlock = PluginInManifest["portableTextBlocks"][number] & { pluginId: string };

/** The editor has nodes of its own for these, so no card can stand in for them. */
const OWN_TYPES = new Set([
	"block",
	"break",
	"code",
	"columns",
	"cover",
	"image",
	"pullquote",
	"table",
]);

/** The rich text blocks of the plugins that are on. The first plugin to name a type has it. */
export function pluginBlocksOf(site: Site): PluginBlock[] {
	const all = activePlugins(site).flatMap(({ id, portableTextBlocks }) =>
		portableTextBlocks.map((block) => ({
			...block,
			pluginId: id,
			fields: block.fields?.filter(({ action_id }) => !["_type", "_key"].includes(action_id)),
		})),
	);
	return all.filter(
		({ type }, index) =>
			!OWN_TYPES.has(type) && all.findIndex((other) => other.type === type) === index,
	);
}

/** What a new block holds: what its fields show before anything is entered. */
export function blankOf({ type, fields = [] }: PluginBlock): Record<string, unknown> {
	const initial = fields.map(({ action_id, initial_value, type: input }) => [
		action_id,
		initial_value ?? (input === "toggle" ? false : undefined),
	]);
	return { _type: type, ...Object.fromEntries(initial.filter(([, value]) => value !== undefined)) };
}
