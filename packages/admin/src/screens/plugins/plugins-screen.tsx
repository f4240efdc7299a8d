import { hasPermission } from "@emdash-cms/auth";
import type { ReactNode } from "react";
import { Route, Switch } from "wouter";

import { paths } from "../../routing/paths.js";
import { Forbidden, NotFound } from "../../shell/dead-ends.js";
import { useSite } from "../../site-context.js";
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
			<Route>
				<NotFound />
			</Route>
		</Switch>
	);
}
