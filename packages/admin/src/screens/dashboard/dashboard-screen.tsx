import { hasPermission } from "@emdash-cms/auth";
import type { CollectionWithFields } from "@emdash-cms/contracts";
import type { OutputOf } from "@emdash-cms/contracts/operations";
import { Plus, Sparkles } from "lucide-react";
import { type ReactNode, Suspense } from "react";
import { Link } from "wouter";

import { useOperation } from "../../api/queries.js";
import { nameInSummary } from "../../entries/summary-name.js";
import { LOCALE, m } from "../../messages/index.js";
import { lazyScreen } from "../../routing/lazy-screen.js";
import { paths } from "../../routing/paths.js";
import { singularOf, useSite } from "../../site-context.js";
import { Banner } from "../../ui/banner.js";
import { ButtonLink } from "../../ui/button.js";
import { iconOf } from "../../ui/collection-icons.js";
import { EmptyState } from "../../ui/empty-state.js";
import { IconTile } from "../../ui/icon-tile.js";
import { Page } from "../../ui/page.js";
import { EmailFailingNotice, EmailUnsetNotice } from "../email/email-notice.js";
import { UnsavedNotice } from "../unsaved/unsaved-notice.js";
import { WorkInHand } from "./work-in-hand.js";

import "./dashboard.css";

const DashboardWidgets = lazyScreen(
	async () => (await import("../../plugins/dashboard-widgets.js")).DashboardWidgets,
);

type Overview = OutputOf<"dashboardGet">;

interface CardProps {
	collection: CollectionWithFields;
	counts: Overview["collections"][number] | undefined;
}

function CollectionCard({ collection, counts }: CardProps): ReactNode {
	const { user } = useSite();
	const create = m.entries.create(singularOf(collection));
	return (
		<li className="card collection-card">
			<Link href={paths.entries(collection.slug)} className="collection-card-name">
				<IconTile icon={iconOf(collection.icon)} />
				<span className="truncate">{collection.label}</span>
			</Link>
			{hasPermission(user, "content:create") && (
				<ButtonLink
					href={paths.newEntry(collection.slug)}
					className="icon-button"
					icon={Plus}
					aria-label={create}
					title={create}
				/>
			)}
			{hasPermission(user, "content:read_drafts") && (
				<p>
					{counts && (
						<>
							<strong>{counts.total.toLocaleString(LOCALE)}</strong>{" "}
							<span className="muted">{m.dashboard.counts(counts.published, counts.draft)}</span>
						</>
					)}
				</p>
			)}
		</li>
	);
}

function FailedSchedules({ items = [] }: { items?: Overview["failedSchedules"] }): ReactNode {
	if (items.length === 0) return null;
	return (
		<Banner tone="danger" title={m.scheduling.failures}>
			<ul className="plain-list failure-list">
				{items.map((item) => (
					<li key={`${item.collection}/${item.id}`}>
						<Link href={paths.entry(item.collection, item.id)} dir="auto">
							{nameInSummary(item)}
						</Link>
						{m.entries.reason(item.scheduleError ?? "")}
					</li>
				))}
			</ul>
		</Banner>
	);
}

function Welcome(): ReactNode {
	const mayCreate = hasPermission(useSite().user, "schema:manage");
	const action = (
		<ButtonLink href={paths.newContentType} variant="primary" icon={Plus}>
			{m.contentTypes.create}
		</ButtonLink>
	);
	return (
		<div className="card">
			<EmptyState icon={Sparkles} title={m.dashboard.welcomeTitle} action={mayCreate && action}>
				{mayCreate ? m.dashboard.welcomeBody : m.dashboard.nothingYet}
			</EmptyState>
		</div>
	);
}

export function DashboardScreen(): ReactNode {
	const { user, collections, plugins } = useSite();
	const hasWidgets = Object.values(plugins).some((plugin) => plugin.dashboardWidgets.length > 0);
	const seesDrafts = hasPermission(user, "content:read_drafts");
	const overview = useOperation("dashboardGet", {}, { enabled: seesDrafts });
	return (
		<Page title={m.dashboard.title}>
			<UnsavedNotice />
			<EmailFailingNotice />
			<FailedSchedules items={overview.data?.failedSchedules} />
			{collections.length === 0 ? (
				<Welcome />
			) : (
				<ul className="plain-list collection-cards">
					{collections
						.filter(({ hidden }) => !hidden)
						.map((collection) => (
							<CollectionCard
								key={collection.slug}
								collection={collection}
								counts={overview.data?.collections.find(({ slug }) => slug === collection.slug)}
							/>
						))}
				</ul>
			)}
			{seesDrafts && collections.length > 0 && <WorkInHand overview={overview} />}
			<Suspense>{hasWidgets && <DashboardWidgets />}</Suspense>
			<EmailUnsetNotice />
		</Page>
	);
}
