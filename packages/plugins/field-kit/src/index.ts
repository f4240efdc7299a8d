import type { PluginDescriptor } from "emdash/plugin";

import { name, version } from "../package.json";

const WIDGETS = { "object-form": "Form", list: "List", grid: "Grid", tags: "Tags" };

export function fieldKitPlugin(): PluginDescriptor {
	return {
		id: "field-kit",
		version,
		name: "Field Kit",
		description: "Forms, lists, grids and tags for JSON fields.",
		format: "standard",
		entrypoint: `${name}/server`,
		adminEntry: `${name}/admin`,
		fieldWidgets: Object.entries(WIDGETS).map(([widget, label]) => ({
			name: widget,
			label,
			fieldTypes: ["json"],
		})),
	};
}
