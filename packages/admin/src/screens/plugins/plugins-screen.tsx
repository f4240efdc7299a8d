import { hasPermission } from "@emdash-cms/auth";
import type { ReactNode } from "react";
import { Route, Switch } from "wouter";

import { paths } from "../../routing/paths.js";
import { Forbidden, NotFound } from "../../shell/dead-ends.js";
import { useSite } from "../../site-context.js";
import { ListingPage } from "../marketplace/listing-page.js";
import { MarketplaceList } from "../marketplace/marketplace-list.js";
import { PluginList } from "./plugin-list.js";
import { PluginSettingsPage } from "./plugin-settings-page.js";

export function PluginsScreen(): ReactNode {
	const mayManage = hasPermission(useSite().user, "plugins:manage");
	return (
		<Switch>
			<Route path={paths.plugins}>
				<PluginList />
			</Route>
			<Route<{ "*": string }> path={paths.pluginSettings("*")}>
				{({ "*": id }) => (mayManage ? <PluginSettingsPage id={id} /> : <Forbidden />)}
			</Route>
			<Route path={paths.marketplace}>{mayManage ? <MarketplaceList /> : <Forbidden />}</Route>
			<Route<{ "*": string }> path={paths.marketplacePlugin("*")}>
				{({ "*": id }) => (mayManage ? <ListingPage id={id} /> : <Forbidden />)}
			</Route>
			<Route>
				<NotFound />
			</Route>
		</Switch>
	);
}
