import { Database, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";

import { useAdmin } from "../../admin-context.js";
import { useOperation } from "../../api/queries.js";
import { formatSize } from "../../media/file-facts.js";
import { m } from "../../messages/index.js";
import { IconButton } from "../../ui/button.js";
import { ConfirmDialog } from "../../ui/confirm-dialog.js";
import { RowSummary } from "../../ui/icon-tile.js";
import { Section } from "../../ui/page.js";
import { showToast } from "../../ui/toasts.js";
import { useRefreshPlugins } from "./use-refresh-plugins.js";

import "./marketplace.css";

export function LeftData(): ReactNode {
	const { api } = useAdmin();
	const refresh = useRefreshPlugins();
	const items = useOperation("marketplaceListLeftData", {}).data?.items ?? [];
	const [doomed, setDoomed] = useState<string>();
	async function remove(id: string): Promise<void> {
		await api.marketplaceDeleteLeftData({ id }).finally(refresh);
		showToast({ message: m.marketplace.dataDeleted(id) });
	}
	return (
		<>
			{items.length > 0 && (
				<Section title={m.marketplace.leftData} description={m.marketplace.leftDataHint}>
					<ul className="card plain-list left-data">
						{items.map(({ id, bytes }) => (
							<li key={id}>
								<div className="row-target">
									<RowSummary icon={Database} name={id} detail={formatSize(bytes)} />
								</div>
								<IconButton
									icon={Trash2}
									label={m.marketplace.deleteDataOf(id)}
									onClick={() => setDoomed(id)}
								/>
							</li>
						))}
					</ul>
				</Section>
			)}
			{doomed !== undefined && (
				<ConfirmDialog
					title={m.marketplace.deleteDataTitle(doomed)}
					confirmLabel={m.marketplace.deleteData}
					onConfirm={() => remove(doomed)}
					onClose={() => setDoomed(undefined)}
				>
					{m.marketplace.dataLost}
				</ConfirmDialog>
			)}
		</>
	);
}
