import type { ReactNode } from "react";

import { m } from "../../messages/index.js";
import { paths } from "../../routing/paths.js";
import { type PageTab, PageTabs } from "../../ui/page-tabs.js";
import { Page } from "../../ui/page.js";

import "./plugins.css";

const TABS: readonly PageTab[] = [
	{ href: paths.plugins, label: m.plugins.installed, needs: "plugins:read" },
	{ href: paths.marketplace, label: m.marketplace.title, needs: "plugins:manage" },
];

/** The frame that the lists of plugins share. */
export function PluginsPage({ children }: { children: ReactNode }): ReactNode {
	return (
		<Page isNarrow title={m.plugins.title} description={m.plugins.description}>
			<PageTabs label={m.plugins.title} tabs={TABS} />
			{children}
		</Page>
	);
}
