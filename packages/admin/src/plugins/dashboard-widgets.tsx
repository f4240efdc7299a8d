import type { ReactNode } from "react";

import { useSite } from "../site-context.js";
import { Section } from "../ui/page.js";
import { activePlugins } from "./active-plugins.js";
import { PluginSurface } from "./plugin-surface.js";

export function DashboardWidgets(): ReactNode {
	return (
		<div className="plugin-widgets">
			{activePlugins(useSite()).flatMap((plugin) =>
				plugin.dashboardWidgets.map(({ id, title, size = "half" }) => (
					<div key={`${plugin.id} ${id}`} data-size={size}>
						<Section title={title || plugin.name}>
							<div className="card stack">
								<PluginSurface plugin={plugin} kind="widgets" name={id} />
							</div>
						</Section>
					</div>
				)),
			)}
		</div>
	);
}
