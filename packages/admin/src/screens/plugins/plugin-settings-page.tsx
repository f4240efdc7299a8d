import { ownValue, type Values } from "@emdash-cms/contracts";
import type { OutputOf } from "@emdash-cms/contracts/operations";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";

import { useAdmin } from "../../admin-context.js";
import { InvalidInput, issuesOf } from "../../api/failure.js";
import { useOperation, useRefreshOf } from "../../api/queries.js";
import { findUnreadable } from "../../fields/unreadable.js";
import { m } from "../../messages/index.js";
import { paths } from "../../routing/paths.js";
import { NotFound } from "../../shell/dead-ends.js";
import { useSite } from "../../site-context.js";
import { Banner } from "../../ui/banner.js";
import { ChangesForm } from "../../ui/changes-form.js";
import { Page } from "../../ui/page.js";
import { QueryView } from "../../ui/query-view.js";
import { showToast } from "../../ui/toasts.js";
import { useChanges } from "../../ui/use-changes.js";
import { SettingInput } from "./setting-input.js";

const BACK = { href: paths.plugins, label: m.plugins.title };

function SettingsForm(props: { id: string; stored: OutputOf<"pluginGetSettings"> }): ReactNode {
	const { id, stored } = props;
	const { api } = useAdmin();
	const refresh = useRefreshOf("pluginGetSettings");
	const blankSecrets = Object.keys(stored.secretsSet).map((key) => [key, ""]);
	const form = useChanges<Values>({ ...stored.values, ...Object.fromEntries(blankSecrets) });
	const save = useMutation({
		async mutationFn(values: Values) {
			const unreadable = findUnreadable(values, "values");
			if (unreadable.length > 0) throw new InvalidInput(new Map(unreadable));
			await api.pluginUpdateSettings({ id, values });
			await refresh();
			form.settle(values);
			showToast({ message: m.settings.saved });
		},
	});
	const fields = Object.entries(stored.schema);
	if (fields.length === 0) return <Banner>{m.plugins.noSettings}</Banner>;
	return (
		<ChangesForm form={form} save={save} readOnly={false}>
			<div className="card stack">
				{fields.map(([key, field]) => (
					<SettingInput
						key={key}
						field={field}
						value={ownValue(form.values, key)}
						isSet={ownValue(stored.secretsSet, key) === true}
						error={issuesOf(save.error).get(`values.${key}`)}
						onChange={(value) => form.change({ [key]: value })}
					/>
				))}
			</div>
		</ChangesForm>
	);
}

export function PluginSettingsPage({ id }: { id: string }): ReactNode {
	const { plugins } = useSite();
	const plugin = Object.hasOwn(plugins, id) ? plugins[id] : undefined;
	const settings = useOperation("pluginGetSettings", { id }, { enabled: plugin !== undefined });
	if (!plugin) return <NotFound reason={m.plugins.noSuchPlugin} back={BACK} />;
	return (
		<Page isNarrow title={m.plugins.settingsOf(plugin.name)} back={BACK}>
			{!plugin.enabled && <Banner>{m.plugins.settingsWhileOff}</Banner>}
			<QueryView query={settings}>{(stored) => <SettingsForm id={id} stored={stored} />}</QueryView>
		</Page>
	);
}
