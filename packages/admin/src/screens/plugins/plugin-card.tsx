import type { PluginInfo } from "@emdash-cms/contracts";
import { useMutation } from "@tanstack/react-query";
import { Puzzle, RotateCw } from "lucide-react";
import { type ReactNode, useId } from "react";

import { useAdmin } from "../../admin-context.js";
import { useRefreshOf } from "../../api/queries.js";
import { m } from "../../messages/index.js";
import { CapabilityList } from "../../plugins/capability-list.js";
import { SettingsLink } from "../../plugins/settings-link.js";
import { Badge } from "../../ui/badge.js";
import { Banner } from "../../ui/banner.js";
import { Button } from "../../ui/button.js";
import { IconTile } from "../../ui/icon-tile.js";
import { Time } from "../../ui/time.js";
import { showFailure, showToast } from "../../ui/toasts.js";
import { Toggle } from "../../ui/toggle.js";
import { InstalledActions } from "../marketplace/installed-actions.js";

function RecentErrors({ errors }: { errors: PluginInfo["recentErrors"] }): ReactNode {
	if (errors.length === 0) return null;
	return (
		<details className="plugin-errors">
			<summary>{m.plugins.recentErrors(errors.length)}</summary>
			<ul className="plain-list">
				{errors.map(({ at, during, message }) => (
					<li key={at + during + message}>
						<p className="cluster muted">
							<code dir="ltr">{during}</code> <Time instant={at} />
						</p>
						<p dir="auto">{message}</p>
					</li>
				))}
			</ul>
		</details>
	);
}

function PluginActions({ plugin }: { plugin: PluginInfo }): ReactNode {
	return (
		<div className="cluster plugin-actions">
			<SettingsLink plugin={plugin} />
			{plugin.source === "marketplace" && <InstalledActions plugin={plugin} />}
		</div>
	);
}

export function PluginCard(props: { plugin: PluginInfo; mayManage: boolean }): ReactNode {
	const { plugin, mayManage } = props;
	const { id, name, status } = plugin;
	const { api } = useAdmin();
	const headingId = useId();
	const refresh = useRefreshOf("plugin", "manifest", "email");
	const turn = useMutation({
		// A refusal leaves an error to list.
		mutationFn: (isOn: boolean) =>
			api[isOn ? "pluginEnable" : "pluginDisable"]({ id }).finally(refresh),
		scope: { id: `plugin ${id}` },
		onSuccess: ({ item }) =>
			item.status === "failed" ||
			showToast({ message: (item.enabled ? m.plugins.turnedOn : m.plugins.turnedOff)(name) }),
		onError: showFailure,
	});
	const retry = (
		<Button icon={RotateCw} isPending={turn.isPending} onClick={() => turn.mutate(true)}>
			{m.common.retry}
		</Button>
	);
	const place = m.plugins.places[plugin.sandboxed ? "sandboxed" : "trusted"];

	return (
		<section className="card stack plugin-card" aria-labelledby={headingId}>
			<div className="plugin-heading">
				<IconTile icon={Puzzle} />
				<div>
					<div className="cluster">
						<h2 id={headingId} dir="auto">
							{name}
						</h2>
						<bdi className="muted">{plugin.version}</bdi>
						<Badge tone={plugin.sandboxed ? "success" : "neutral"}>{place.name}</Badge>
						{status === "inactive" && <Badge tone="warning">{m.plugins.off}</Badge>}
						{status === "installing" && <Badge tone="warning">{m.plugins.installing}</Badge>}
					</div>
					{plugin.description && (
						<p className="muted">
							<bdi>{plugin.description}</bdi>
						</p>
					)}
				</div>
				<Toggle
					isLabelHidden
					label={m.plugins.use(name)}
					isOn={turn.isPending ? turn.variables : plugin.enabled}
					readOnly={!mayManage || status === "installing"}
					onChange={turn.mutate}
				/>
			</div>
			{status === "failed" && (
				<Banner tone="danger" title={m.plugins.installFailed} actions={mayManage && retry}>
					<bdi>{plugin.recentErrors[0]?.message ?? m.plugins.staysOff}</bdi>
				</Banner>
			)}
			<div className="plugin-access">
				<CapabilityList access={plugin} />
				<p className="field-hint">{place.meaning}</p>
			</div>
			<RecentErrors errors={plugin.recentErrors} />
			{mayManage && <PluginActions plugin={plugin} />}
		</section>
	);
}
