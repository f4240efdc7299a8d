import type { ContentItem } from "@emdash-cms/contracts";
import { createElement, type ReactNode } from "react";

import { PluginArea, PluginBoundary } from "../../plugins/plugin-boundary.js";
import { useContributions } from "../../plugins/use-contributions.js";
import type { EntryProps } from "./entry-props.js";
import { PanelFold } from "./panel-fold.js";

export function EntryPluginPanels(props: EntryProps & { item: ContentItem }): ReactNode {
	const { item: entry, locale } = props;
	const collection = props.collection.slug;
	return useContributions("contentEditorPanels", collection).map(
		({ key, plugin, label, component }) => (
			<PanelFold key={key} name={key} title={label} summary="" hasIssue={false}>
				<PluginBoundary plugin={plugin}>
					<PluginArea>{createElement(component, { collection, entry, locale })}</PluginArea>
				</PluginBoundary>
			</PanelFold>
		),
	);
}
