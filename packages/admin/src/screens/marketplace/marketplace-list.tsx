import type { MarketplaceListing } from "@emdash-cms/contracts";
import { EmDashApiError } from "@emdash-cms/contracts/client";
import type { OutputOf } from "@emdash-cms/contracts/operations";
import { SearchX, Store } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";

import { useOperation } from "../../api/queries.js";
import { m } from "../../messages/index.js";
import { useQueryParams } from "../../routing/location.js";
import { paths } from "../../routing/paths.js";
import { Badge } from "../../ui/badge.js";
import { Banner } from "../../ui/banner.js";
import { EmptyState } from "../../ui/empty-state.js";
import { ListSearch } from "../../ui/list-search.js";
import { QueryView } from "../../ui/query-view.js";
import { PluginsPage } from "../plugins/plugins-page.js";
import { ListingIcon, StateBadge } from "./listing-parts.js";

function folded(text: string): string {
	return text.normalize("NFKD").replaceAll(/\p{M}/gu, "").toLowerCase();
}

function matches(listing: MarketplaceListing, query: string): boolean {
	const { id, name, description, author, keywords } = listing;
	const text = folded([id, name, description, author, ...keywords].join(" "));
	return folded(query)
		.split(/\s+/)
		.every((word) => text.includes(word));
}

function ListingRow({ listing }: { listing: MarketplaceListing }): ReactNode {
	const { id, name, version, description, findings } = listing;
	return (
		<li>
			<ListingIcon listing={listing} />
			<div>
				<div className="cluster">
					<Link href={paths.marketplacePlugin(id)} dir="auto">
						{name}
					</Link>
					<bdi className="muted">{version}</bdi>
					<StateBadge listing={listing} />
					{findings.length > 0 && <Badge>{m.marketplace.findingCount(findings.length)}</Badge>}
				</div>
				{description && (
					<p className="muted">
						<bdi>{description}</bdi>
					</p>
				)}
			</div>
		</li>
	);
}

function Listings({ items, unreadable }: OutputOf<"marketplaceList">): ReactNode {
	const q = useQueryParams().get("q") ?? "";
	const shown = items.filter((listing) => matches(listing, q));
	return (
		<div className="stack">
			{unreadable.length > 0 && (
				<Banner title={m.marketplace.unreadable(unreadable.length)}>
					<bdi lang="en">{unreadable[0]}</bdi>
				</Banner>
			)}
			{items.length > 0 && <ListSearch label={m.marketplace.search} q={q} />}
			<div className="card">
				{items.length === 0 && (
					<EmptyState icon={Store} title={m.marketplace.emptyTitle}>
						{m.marketplace.emptyBody}
					</EmptyState>
				)}
				{items.length > 0 && shown.length === 0 && (
					<EmptyState icon={SearchX} title={m.marketplace.noMatchTitle}>
						{m.marketplace.noMatchBody}
					</EmptyState>
				)}
				{shown.length > 0 && (
					<ul className="plain-list listings">
						{shown.map((listing) => (
							<ListingRow key={listing.id} listing={listing} />
						))}
					</ul>
				)}
			</div>
			<output className="visually-hidden">{q && m.marketplace.found(shown.length)}</output>
		</div>
	);
}

export function MarketplaceList(): ReactNode {
	const query = useOperation("marketplaceList", {});
	const isUnset = query.error instanceof EmDashApiError && query.error.code === "INVALID_STATE";
	return (
		<PluginsPage>
			{isUnset ? (
				<div className="card">
					<EmptyState icon={Store} title={m.marketplace.unsetTitle}>
						{m.marketplace.unsetBody}
					</EmptyState>
				</div>
			) : (
				<QueryView query={query}>{(data) => <Listings {...data} />}</QueryView>
			)}
		</PluginsPage>
	);
}
