import { API_PATH, type MarketplaceListing } from "@emdash-cms/contracts";
import { Puzzle, TriangleAlert } from "lucide-react";
import { type ReactNode, useState } from "react";

import { useAdmin } from "../../admin-context.js";
import { m } from "../../messages/index.js";
import { CapabilityList } from "../../plugins/capability-list.js";
import { Badge, type Tone } from "../../ui/badge.js";
import { IconTile } from "../../ui/icon-tile.js";

import "./marketplace.css";

interface ListingProps {
	listing: MarketplaceListing;
}

const TONES = {
	installed: "success",
	update: "warning",
	configured: "neutral",
} satisfies Record<string, Tone>;

/** Through the site, since the browser may have no way to the marketplace. */
export function useImageUrl(): (path: string) => string {
	const { base } = useAdmin();
	return (path) => `${base}${API_PATH}/admin/marketplace/image?path=${encodeURIComponent(path)}`;
}

export function ListingIcon({ listing: { icon } }: ListingProps): ReactNode {
	const urlOf = useImageUrl();
	const [hasFailed, setFailed] = useState(false);
	if (!icon || hasFailed) return <IconTile icon={Puzzle} />;
	return (
		<img
			className="icon-tile"
			src={urlOf(icon)}
			alt=""
			loading="lazy"
			onError={() => setFailed(true)}
		/>
	);
}

export function StateBadge({ listing: { state } }: ListingProps): ReactNode {
	return state !== "available" && <Badge tone={TONES[state]}>{m.marketplace.states[state]}</Badge>;
}

/** All that a release may do, with what the installed version may not do marked as new. */
export function ListingAccess({ listing }: ListingProps): ReactNode {
	return <CapabilityList access={listing} granted={listing.installed} />;
}

export function Findings({ listing: { findings } }: ListingProps): ReactNode {
	if (findings.length === 0) return <p>{m.marketplace.noFindings}</p>;
	return (
		<ul className="plain-list capability-list listing-findings">
			{findings.map(({ rule, message }) => (
				<li key={rule + message}>
					<TriangleAlert />
					<bdi lang="en">{message}</bdi>
				</li>
			))}
		</ul>
	);
}
