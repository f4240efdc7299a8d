import type { OutputOf } from "@emdash-cms/contracts/operations";
import type { ReactNode } from "react";

import { useOperation } from "../../api/queries.js";
import { m } from "../../messages/index.js";
import { Banner } from "../../ui/banner.js";
import { QueryView } from "../../ui/query-view.js";
import { useChanges } from "../../ui/use-changes.js";
import { SettingsPage } from "../settings/settings-page.js";
import { Deliveries } from "./deliveries.js";
import { DevOutbox } from "./dev-outbox.js";
import { ServerForm, valuesOf } from "./server-form.js";
import { TestSection } from "./test-section.js";

import "./email.css";

function EmailSettings({ settings }: { settings: OutputOf<"emailSettingsGet"> }): ReactNode {
	const { source, smtp, plugin } = settings;
	const usesOutbox = settings.isDevelopment && !plugin;
	const form = useChanges(valuesOf(smtp));
	const problem =
		useOperation("emailStatus", {}).data?.reason ?? (plugin ? undefined : settings.problem);
	return (
		<>
			{problem && (
				<Banner tone="danger" title={m.email.failing}>
					{problem}
				</Banner>
			)}
			{plugin && <Banner>{m.email.byPlugin(plugin)}</Banner>}
			{usesOutbox && <Banner>{m.email.development}</Banner>}
			{!usesOutbox && !plugin && source === "none" && <Banner>{m.email.unset}</Banner>}
			{(smtp || source !== "environment") && <ServerForm settings={settings} form={form} />}
			{(smtp || plugin || usesOutbox) && (
				<TestSection
					hasServer={source !== "none" || Boolean(plugin)}
					hasChanges={form.hasChanges}
				/>
			)}
			{usesOutbox ? <DevOutbox /> : <Deliveries />}
		</>
	);
}

export function EmailSettingsScreen(): ReactNode {
	const query = useOperation("emailSettingsGet", {});
	return (
		<SettingsPage>
			<QueryView query={query}>{(settings) => <EmailSettings settings={settings} />}</QueryView>
		</SettingsPage>
	);
}
