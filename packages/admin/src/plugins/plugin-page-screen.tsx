import { hasPermission } from "@emdash-cms/auth";
import type { ReactNode } from "react";
import { Redirect, useLocation } from "wouter";

import { useOperation } from "../api/queries.js";
import { m } from "../messages/index.js";
import { paths } from "../routing/paths.js";
import { NotFound } from "../shell/dead-ends.js";
import { useSite } from "../site-context.js";
import { Page } from "../ui/page.js";
import { activePlugins } from "./active-plugins.js";
import { PluginSurface } from "./plugin-surface.js";
import { SettingsLink } from "./settings-link.js";

function PageActions({ id }: { id: string }): ReactNode {
	const { data } = useOperation("pluginGet", { id });
	return data && <SettingsLink plugin={data.item} />;
}

export function PluginPageScreen(): ReactNode {
	const [location] = useLocation();
	const site = useSite();
	// An id with a scope has a slash of its own, which a link may have escaped.
	const address = `${location.replace(/^\/plugins\/(?:@|%40)([^/%]+)%2F/i, "/plugins/@$1/")}/`;
	const isUnder = (id: string, path: string): boolean =>
		address.startsWith(`${paths.pluginPage(id, path)}/`);
	const isAt = (href: string): boolean => address.replace(/\/+$/, "") === href;
	if (isAt("/plugins")) return <Redirect replace to={paths.plugins} />;

	const plugin = activePlugins(site).find(({ id }) => isUnder(id, "/"));
	if (!plugin) return <NotFound reason={m.plugins.noSuchPlugin} />;
	const isRoot = isAt(paths.pluginPage(plugin.id, "/"));
	// A page also has the paths below its own.
	const page = plugin.adminPages
		.filter(({ path }) => (path === "/" ? isRoot : isUnder(plugin.id, path)))
		.toSorted((a, b) => b.path.length - a.path.length)[0];
	const [first] = plugin.adminPages;
	if (!page && isRoot && first) {
		return <Redirect replace to={paths.pluginPage(plugin.id, first.path)} />;
	}
	// Pages that are above the user's role are not in the manifest.
	if (!page) return <NotFound reason={m.plugins.noSuchPage} />;
	const mayManage = hasPermission(site.user, "plugins:manage");
	return (
		<div className="plugin-page">
			<Page title={page.label} actions={mayManage && <PageActions id={plugin.id} />}>
				<PluginSurface plugin={plugin} kind="pages" name={page.path} />
			</Page>
		</div>
	);
}
