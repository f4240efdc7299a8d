import { createElement, lazy, type ReactNode } from "react";

import { m } from "../messages/index.js";
import type { ActivePlugin } from "./active-plugins.js";
import { PluginArea, PluginBoundary, PluginFailure } from "./plugin-boundary.js";
import { usePluginComponent } from "./plugin-module.js";

const BlockView = lazy(async () => ({
	default: (await import("../block-kit/block-view.js")).BlockView,
}));

interface SurfaceProps {
	plugin: ActivePlugin;
	kind: "pages" | "widgets";
	/** A page's path, with its leading slash, or a widget's id. */
	name: string;
}

function ReactSurface({ plugin, kind, name }: SurfaceProps): ReactNode {
	const component = usePluginComponent(plugin.id, kind, [name, name.replace(/^\//, "")]);
	if (component) return <PluginArea>{createElement(component)}</PluginArea>;
	return <PluginFailure plugin={plugin} reason={m.plugins.notExported(kind, name)} />;
}

/** What is inside a plugin's page or dashboard widget. */
export function PluginSurface(props: SurfaceProps): ReactNode {
	const { plugin, kind, name } = props;
	return (
		<PluginBoundary plugin={plugin}>
			{plugin.adminMode === "blocks" ? (
				<BlockView pluginId={plugin.id} page={kind === "pages" ? name : `widget:${name}`} />
			) : (
				<ReactSurface {...props} />
			)}
		</PluginBoundary>
	);
}
