import type { ContentItem } from "@emdash-cms/contracts";
import { createElement, type ReactNode } from "react";

import { m } from "../messages/index.js";
import { PluginArea, PluginBoundary } from "./plugin-boundary.js";
import type { Contribution } from "./use-contributions.js";

interface PluginCellProps {
	column: Contribution;
	collection: string;
	item: ContentItem;
	visibleItems: readonly ContentItem[];
	locale: string | undefined;
}

export function PluginCell({
	column: { plugin, component },
	...props
}: PluginCellProps): ReactNode {
	return (
		<div className="plugin-cell">
			<PluginBoundary
				plugin={plugin}
				whileLoading={null}
				onFailure={(reason) => (
					<span className="field-error" title={reason}>
						{m.plugins.cellCrashed(plugin.name)}
					</span>
				)}
			>
				<PluginArea>{createElement(component, props)}</PluginArea>
			</PluginBoundary>
		</div>
	);
}
