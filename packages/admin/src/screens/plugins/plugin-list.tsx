import { hasPermission } from "@emdash-cms/auth";
import { Puzzle } from "lucide-react";
import type { ReactNode } from "react";

import { useOperation } from "../../api/queries.js";
import { m } from "../../messages/index.js";
import { useSite } from "../../site-context.js";
import { Banner } from "../../ui/banner.js";
import { EmptyState } from "../../ui/empty-state.js";
import { QueryView } from "../../ui/query-view.js";
import { LeftData } from "../marketplace/left-data.js";
import { PluginCard } from "./plugin-card.js";
import { PluginsPage } from "./plugins-page.js";
import { ProviderChoices } from "./provider-choices.js";

const INSTALL_CHECK_MS = 2000;

function NoPlugins(): ReactNode {
	return (
		<div className="card">
			<EmptyState icon={Puzzle} title={m.plugins.emptyTitle}>
				{m.plugins.emptyBody}
			</EmptyState>
		</div>
	);
}

export function PluginList(): ReactNode {
	const { user } = useSite();
	const mayManage = hasPermission(user, "plugins:manage");
	const plugins = useOperation(
		"pluginList",
		{},
		{
			refetchInterval: ({ state }) =>
				state.data?.items.some(({ status }) => status === "installing") && INSTALL_CHECK_MS,
		},
	);
	return (
		<PluginsPage>
			<QueryView query={plugins}>
				{({ items }) =>
					items.length === 0 ? (
						<NoPlugins />
					) : (
						<>
							{!mayManage && <Banner>{m.common.adminsOnly}</Banner>}
							<div className="stack">
								{items.map((plugin) => (
									<PluginCard key={plugin.id} plugin={plugin} mayManage={mayManage} />
								))}
							</div>
							{hasPermission(user, "settings:manage") && <ProviderChoices plugins={items} />}
						</>
					)
				}
			</QueryView>
			{mayManage && <LeftData />}
		</PluginsPage>
	);
}
