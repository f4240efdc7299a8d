import { isHttpUrl, type MarketplaceListing } from "@emdash-cms/contracts";
import type { OutputOf } from "@emdash-cms/contracts/operations";
import { Download } from "lucide-react";
import { type ReactNode, useState } from "react";

import { useOperation } from "../../api/queries.js";
import { m } from "../../messages/index.js";
import { paths } from "../../routing/paths.js";
import { Banner } from "../../ui/banner.js";
import { Button } from "../../ui/button.js";
import { Page, Section } from "../../ui/page.js";
import { QueryView } from "../../ui/query-view.js";
import { Time } from "../../ui/time.js";
import { ConsentDialog } from "./consent-dialog.js";
import { Findings, ListingAccess, useImageUrl } from "./listing-parts.js";

function Facts({ listing }: { listing: MarketplaceListing }): ReactNode {
	const { version, installed, author, license, repo, publishedAt } = listing;
	const { facts: labels } = m.marketplace;
	const facts: [label: string, value: ReactNode][] = [
		[labels.version, version],
		[labels.installed, installed?.version],
		[labels.published, <Time key="time" instant={publishedAt} format="day" />],
		[labels.author, author],
		[labels.license, license],
		[
			labels.source,
			repo && isHttpUrl(repo) && (
				<a href={repo} target="_blank" rel="noreferrer">
					{new URL(repo).host}
				</a>
			),
		],
	];
	return (
		<dl className="listing-facts">
			{facts
				.filter(([, value]) => Boolean(value))
				.map(([label, value]) => (
					<div key={label}>
						<dt className="muted">{label}</dt>
						<dd>
							<bdi>{value}</bdi>
						</dd>
					</div>
				))}
		</dl>
	);
}

function Screenshots({ listing }: { listing: MarketplaceListing }): ReactNode {
	const urlOf = useImageUrl();
	if (listing.screenshots.length === 0) return null;
	return (
		<Section title={m.marketplace.screenshots}>
			<div className="columns listing-screenshots">
				{listing.screenshots.map((path, place) => (
					<a key={path} href={urlOf(path)} target="_blank" rel="noreferrer">
						<img src={urlOf(path)} alt={m.marketplace.screenshot(place + 1)} loading="lazy" />
					</a>
				))}
			</div>
		</Section>
	);
}

function Listing({ item, readmeHtml }: OutputOf<"marketplaceGet">): ReactNode {
	// As it was when the dialog opened, so that a refresh cannot change what is being agreed to.
	const [asked, setAsked] = useState<MarketplaceListing>();
	const action = (item.state === "available" || item.state === "update") && (
		<Button variant="primary" icon={Download} onClick={() => setAsked(item)}>
			{item.installed ? m.marketplace.updateTo(item.version) : m.marketplace.install}
		</Button>
	);
	return (
		<Page
			isNarrow
			title={item.name}
			description={item.description}
			back={{ href: paths.marketplace, label: m.marketplace.title }}
			actions={action}
		>
			{item.state === "configured" && <Banner>{m.marketplace.inConfig}</Banner>}
			<Facts listing={item} />
			<Section title={m.marketplace.access} description={m.plugins.places.sandboxed.meaning}>
				<div className="card stack">
					<ListingAccess listing={item} />
				</div>
			</Section>
			<Section title={m.marketplace.audit} description={m.marketplace.auditHint}>
				<div className="card stack">
					<Findings listing={item} />
				</div>
			</Section>
			<Screenshots listing={item} />
			{readmeHtml && (
				<Section title={m.marketplace.about}>
					<div className="readme" dir="auto" dangerouslySetInnerHTML={{ __html: readmeHtml }} />
				</Section>
			)}
			{asked && <ConsentDialog listing={asked} onClose={() => setAsked(undefined)} />}
		</Page>
	);
}

export function ListingPage({ id }: { id: string }): ReactNode {
	return (
		<QueryView isScreen query={useOperation("marketplaceGet", { id })}>
			{(data) => <Listing {...data} />}
		</QueryView>
	);
}
