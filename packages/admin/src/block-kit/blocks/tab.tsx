import type { ReactNode } from "react";

import { BlockList, type BlockProps } from "../block-list.js";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { m } from "../../messages/index.js";
import { keyed } from "../read-part.js";

/** Every panel stays mounted, so that a form in one keeps what was typed. */
export function TabBlock({ block, views }: BlockProps<"tab">): ReactNode {
	// By position, since a label often holds a count that changes.
	const panels = keyed(block.panels, () => "panel");
	return (
		<Tabs className="stack kit-tabs" defaultSelectedKey={panels[block.default_tab ?? 0]?.[0]}>
			<TabList aria-label={m.blockKit.tabs}>
				{panels.map(([key, { label }]) => (
					<Tab key={key} id={key}>
						{label}
					</Tab>
				))}
			</TabList>
			{panels.map(([key, { blocks }]) => (
				<TabPanel key={key} id={key} className="kit-panel" shouldForceMount>
					<BlockList blocks={blocks} views={views} />
				</TabPanel>
			))}
		</Tabs>
	);
}
