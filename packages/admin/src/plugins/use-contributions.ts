import { isRecord } from "@emdash-cms/contracts";
import { useQueries } from "@tanstack/react-query";
import type { ComponentType } from "react";

import { useAdmin } from "../admin-context.js";
import { m } from "../messages/index.js";
import { useSite } from "../site-context.js";
import { type ActivePlugin, activePlugins } from "./active-plugins.js";
import { isComponent, loadPluginModule } from "./plugin-module.js";

/** What each list calls its items' name and component. */
const KEYS = {
	contentEditorPanels: { label: "title", component: "component" },
	contentListColumns: { label: "label", component: "cell" },
} as const;

type List = keyof typeof KEYS;

export interface Contribution {
	key: string;
	plugin: ActivePlugin;
	label: string;
	order: number;
	component: ComponentType<Record<string, unknown>>;
}

interface Viewer {
	collection: string;
	role: number;
}

function appliesTo({ collections, minRole }: Record<string, unknown>, viewer: Viewer): boolean {
	if (typeof minRole === "number" && viewer.role < minRole) return false;
	if (typeof collections === "function") return Boolean(collections(viewer.collection));
	return !Array.isArray(collections) || collections.includes(viewer.collection);
}

/** Takes the place of what could not be read, so that the fault shows where its author looks for it. */
function failed(plugin: ActivePlugin, key: string, error: unknown): Contribution {
	function component(): never {
		throw error;
	}
	return { key, plugin, label: plugin.name, order: Infinity, component };
}

function read(plugin: ActivePlugin, list: List, items: unknown, viewer: Viewer): Contribution[] {
	return [items ?? []].flat().flatMap((item: unknown, place) => {
		const key = `${plugin.id} ${place}`;
		try {
			if (isRecord(item) && !appliesTo(item, viewer)) return [];
			const keys = KEYS[list];
			const {
				[keys.label]: label,
				[keys.component]: component,
				order,
			} = isRecord(item) ? item : {};
			if (typeof label !== "string" || !isComponent<Record<string, unknown>>(component)) {
				throw new Error(m.plugins.malformed(`${list}[${place}]`, keys.label, keys.component));
			}
			return { key, plugin, label, component, order: typeof order === "number" ? order : 0 };
		} catch (error) {
			return failed(plugin, key, error);
		}
	});
}

/** The panels or columns for this collection and this user. The screen does not wait for them. */
export function useContributions(list: List, collection: string): Contribution[] {
	const { pluginModules } = useAdmin();
	const site = useSite();
	const plugins = activePlugins(site).filter(({ adminMode }) => adminMode === "react");
	const modules = useQueries({
		queries: plugins.map(({ id }) => ({
			queryKey: ["module", id],
			queryFn: () => loadPluginModule(pluginModules, id),
			staleTime: Infinity,
			gcTime: Infinity,
			structuralSharing: false,
		})),
	});
	return plugins
		.flatMap((plugin, place) => {
			const { data, error } = modules[place] ?? {};
			// A plugin that did not load may well have no column, and one would be in the way.
			if (error) return list === "contentEditorPanels" ? failed(plugin, plugin.id, error) : [];
			return read(plugin, list, data?.[list], { collection, role: site.user.role });
		})
		.toSorted((a, b) => a.order - b.order || 0);
}
