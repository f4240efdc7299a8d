import { accessBeyond, type MarketplaceListing } from "@emdash-cms/contracts";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useLocation } from "wouter";

import { useAdmin } from "../../admin-context.js";
import { describeFailure } from "../../api/failure.js";
import { m } from "../../messages/index.js";
import { paths } from "../../routing/paths.js";
import { Banner } from "../../ui/banner.js";
import { Button } from "../../ui/button.js";
import { Dialog } from "../../ui/dialog.js";
import { showToast } from "../../ui/toasts.js";
import { Findings, ListingAccess } from "./listing-parts.js";
import { useRefreshPlugins } from "./use-refresh-plugins.js";

interface ConsentDialogProps {
	listing: MarketplaceListing;
	onClose: () => void;
}

function purposeOf(listing: MarketplaceListing): "install" | "update" | "updateWithMore" {
	if (!listing.installed) return "install";
	return accessBeyond(listing.installed, listing) ? "updateWithMore" : "update";
}

/** Installs or updates. The request carries what is shown here, and the server allows no more. */
export function ConsentDialog({ listing, onClose }: ConsentDialogProps): ReactNode {
	const { id, name, version, checksum, capabilities, allowedHosts, publicRoutes } = listing;
	const { api } = useAdmin();
	const [, navigate] = useLocation();
	const refresh = useRefreshPlugins();
	const purpose = purposeOf(listing);
	const words = m.marketplace.consent[purpose];
	const choice = { id, version, checksum, consent: { capabilities, allowedHosts, publicRoutes } };
	const change = useMutation({
		mutationFn: () =>
			api[purpose === "install" ? "marketplaceInstall" : "marketplaceUpdate"](choice).finally(
				refresh,
			),
		onSuccess: () => showToast({ message: m.marketplace.nowInstalled(name, version) }),
	});
	return (
		<Dialog
			title={words.title(name, version)}
			onClose={onClose}
			onSubmit={() => change.mutate(undefined, { onSuccess: () => navigate(paths.plugins) })}
			actions={
				<>
					<Button onClick={onClose}>{m.common.cancel}</Button>
					<Button type="submit" variant="primary" isPending={change.isPending}>
						{words.confirm}
					</Button>
				</>
			}
		>
			{change.error && <Banner tone="danger">{describeFailure(change.error)}</Banner>}
			<p>{words.lead}</p>
			<ListingAccess listing={listing} />
			{listing.inheritsData && <Banner>{m.marketplace.inheritsData}</Banner>}
			<div className="consent-audit">
				<h3>{m.marketplace.audit}</h3>
				<Findings listing={listing} />
				<p className="field-hint">{m.marketplace.auditHint}</p>
			</div>
		</Dialog>
	);
}
