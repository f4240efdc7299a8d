import type { ReactNode } from "react";

import { m } from "../../messages/index.js";
import { paths } from "../../routing/paths.js";
import { type PageTab, PageTabs } from "../../ui/page-tabs.js";
import { Page } from "../../ui/page.js";

const TABS: readonly PageTab[] = [
	{ href: paths.settings, label: m.settings.tabs.general, needs: "settings:read" },
	{ href: paths.signInSettings, label: m.settings.tabs.signIn, needs: "users:manage" },
	{ href: paths.emailSettings, label: m.settings.tabs.email, needs: "settings:manage" },
	{ href: paths.apiTokens, label: m.settings.tabs.apiTokens, needs: "users:manage" },
];

/** The frame that the pages of settings share. */
export function SettingsPage({ children }: { children: ReactNode }): ReactNode {
	return (
		<Page isNarrow title={m.settings.title}>
			<PageTabs label={m.settings.title} tabs={TABS} />
			{children}
		</Page>
	);
}
