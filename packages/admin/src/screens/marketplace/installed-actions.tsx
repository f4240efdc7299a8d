import type { PluginInfo } from "@emdash-cms/contracts";
import { useMutation } from "@tanstack/react-query";
import { Download, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";

import { useAdmin } from "../../admin-context.js";
import { describeFailure } from "../../api/failure.js";
import { useOperation } from "../../api/queries.js";
import { m } from "../../messages/index.js";
import { paths } from "../../routing/paths.js";
import { Banner } from "../../ui/banner.js";
import { Button, ButtonLink } from "../../ui/button.js";
import { Dialog } from "../../ui/dialog.js";
import { showToast } from "../../ui/toasts.js";
import { Toggle } from "../../ui/toggle.js";
import { useRefreshPlugins } from "./use-refresh-plugins.js";

function UninstallDialog(props: { plugin: PluginInfo; onClose: () => void }): ReactNode {
	const { plugin, onClose } = props;
	const { api } = useAdmin();
	const refresh = useRefreshPlugins();
	const [deleteData, setDeleteData] = useState(false);
	const uninstall = useMutation({
		mutationFn: () => api.marketplaceUninstall({ id: plugin.id, deleteData }).finally(refresh),
		onSuccess: () => showToast({ message: m.marketplace.uninstalled(plugin.name) }),
	});
	return (
		<Dialog
			role="alertdialog"
			title={m.marketplace.uninstallTitle(plugin.name)}
			onClose={onClose}
			onSubmit={() => uninstall.mutate()}
			actions={
				<>
					<Button onClick={onClose}>{m.common.cancel}</Button>
					<Button type="submit" variant="danger" isPending={uninstall.isPending}>
						{m.marketplace.uninstall}
					</Button>
				</>
			}
		>
			<p className="muted">{m.marketplace.uninstallBody}</p>
			<Toggle
				look="checkbox"
				label={m.marketplace.deleteDataToo}
				hint={deleteData ? m.marketplace.dataLost : m.marketplace.dataKept}
				isOn={deleteData}
				onChange={setDeleteData}
			/>
			{uninstall.error && <Banner tone="danger">{describeFailure(uninstall.error)}</Banner>}
		</Dialog>
	);
}

/** For a plugin that came from the marketplace. */
export function InstalledActions({ plugin }: { plugin: PluginInfo }): ReactNode {
	const [isLeaving, setLeaving] = useState(false);
	const listings = useOperation("marketplaceList", {}).data?.items;
	const update = listings?.find(({ id, state }) => id === plugin.id && state === "update");
	return (
		<>
			{update && update.version !== plugin.version && (
				<ButtonLink href={paths.marketplacePlugin(plugin.id)} icon={Download}>
					{m.marketplace.updateTo(update.version)}
				</ButtonLink>
			)}
			<Button
				icon={Trash2}
				aria-label={m.marketplace.uninstallNamed(plugin.name)}
				onClick={() => setLeaving(true)}
			>
				{m.marketplace.uninstall}
			</Button>
			{isLeaving && <UninstallDialog plugin={plugin} onClose={() => setLeaving(false)} />}
		</>
	);
}
