import { hasPermission } from "@emdash-cms/auth";
import type { ReactNode } from "react";
import { Link, useLocation } from "wouter";

import { m } from "../../messages/index.js";
import { paths } from "../../routing/paths.js";
import { useSite } from "../../site-context.js";
import { Page } from "../../ui/page.js";

import "../settings/settings-page.css";
import "./plugins.css";

/** The frame that the lists of plugins share. */
export function PluginsPage({ children }: { children: ReactNode }): ReactNode {
	const [path] = useLocation();
	const mayManage = hasPermission(useSite().user, "plugins:manage");
	const tabs = [
		{ href: paths.plugins, label: m.plugins.installed },
		{ href: paths.marketplace, label: m.marketplace.title },
	];
	return (
		<Page isNarrow title={m.plugins.title} description={m.plugins.description}>
			{mayManage && (
				<nav className="settings-tabs" aria-label={m.plugins.title}>
					{tabs.map(({ href, label }) => (
						<Link key={href} href={href} aria-current={path === href ? "page" : undefined}>
							{label}
						</Link>
					))}
				</nav>
			)}
			{children}
		</Page>
	);
}
