import { ownValue, type PluginInfo } from "@emdash-cms/contracts";
import type { OutputOf } from "@emdash-cms/contracts/operations";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";

import { useAdmin } from "../../admin-context.js";
import { useOperation, useRefreshOf } from "../../api/queries.js";
import { m } from "../../messages/index.js";
import { Section } from "../../ui/page.js";
import { LoadFailure } from "../../ui/query-view.js";
import { SelectField } from "../../ui/select-field.js";
import { showFailure, showToast } from "../../ui/toasts.js";

interface ChoiceProps {
	hook: OutputOf<"pluginChooseProvider">;
	plugins: readonly PluginInfo[];
}

function ProviderChoice({ hook, plugins }: ChoiceProps): ReactNode {
	const { hookName, providers, selectedPluginId } = hook;
	const { api } = useAdmin();
	const refresh = useRefreshOf("pluginListProviders", "email");
	const choose = useMutation({
		async mutationFn(id: string) {
			await api.pluginChooseProvider({ hook: hookName, pluginId: id || null });
			await refresh();
			showToast({ message: m.plugins.providerSaved });
		},
		scope: { id: hookName },
		onError: showFailure,
	});
	const job = ownValue(m.plugins.jobs, hookName);
	return (
		<SelectField
			label={typeof job === "string" ? job : hookName}
			hint={selectedPluginId === null && m.plugins.noProviderHint}
			value={choose.isPending ? choose.variables : (selectedPluginId ?? "")}
			// The only one is used whatever is chosen.
			emptyLabel={providers.length > 1 ? m.common.none : undefined}
			choices={providers.map(({ pluginId }) => ({
				value: pluginId,
				label: plugins.find(({ id }) => id === pluginId)?.name ?? pluginId,
			}))}
			onChange={choose.mutate}
		/>
	);
}

/** The jobs that one plugin alone may do. */
export function ProviderChoices({ plugins }: { plugins: readonly PluginInfo[] }): ReactNode {
	const { data, error, refetch } = useOperation("pluginListProviders", {});
	if (!data && error) return <LoadFailure error={error} onRetry={() => void refetch()} />;
	if (!data?.items.length) return null;
	return (
		<Section title={m.plugins.providers} description={m.plugins.providersHint}>
			<div className="card stack">
				{data.items.map((hook) => (
					<ProviderChoice key={hook.hookName} hook={hook} plugins={plugins} />
				))}
			</div>
		</Section>
	);
}
