import type { ContentItem } from "@emdash-cms/contracts";
import type { OutputOf } from "@emdash-cms/contracts/operations";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { History } from "lucide-react";
import type { ReactNode } from "react";

import { useAdmin } from "../../admin-context.js";
import { m } from "../../messages/index.js";
import { setParams, useQueryParams } from "../../routing/location.js";
import { Badge } from "../../ui/badge.js";
import { Button } from "../../ui/button.js";
import { Dialog } from "../../ui/dialog.js";
import { EmptyState } from "../../ui/empty-state.js";
import { QueryView } from "../../ui/query-view.js";
import { Time } from "../../ui/time.js";
import type { EntryProps } from "../entry/entry-props.js";
import { Comparison } from "./comparison.js";

import "./history.css";

type Revision = OutputOf<"revisionList">["items"][number];

/** More than the server keeps of one entry. */
const ALL_REVISIONS = 100;

function show(history: string | undefined): void {
	setParams({ history }, { replace: true });
}

interface RevisionListProps {
	item: ContentItem;
	revisions: readonly Revision[];
	chosen: Revision;
}

function RevisionList({ item, revisions, chosen }: RevisionListProps): ReactNode {
	return (
		<fieldset className="revisions" aria-label={m.history.revisions}>
			{revisions.map(({ id, createdAt, authorName }) => (
				<label key={id}>
					<input
						type="radio"
						name="revision"
						checked={id === chosen.id}
						onChange={() => show(id)}
					/>
					<Time instant={createdAt} format="exact" />{" "}
					<span className="muted truncate">{authorName ?? m.history.noAuthor}</span>{" "}
					{id === item.liveRevisionId && <Badge tone="success">{m.history.live}</Badge>}
					{id === item.draftRevisionId && <Badge tone="warning">{m.history.pending}</Badge>}
				</label>
			))}
		</fieldset>
	);
}

export function HistoryDialog(props: EntryProps & { item: ContentItem }): ReactNode {
	const { collection, saver, state, item, rights, attempt } = props;
	const { api } = useAdmin();
	const target = { collection: collection.slug, id: item.id, limit: ALL_REVISIONS };
	const query = useQuery({
		queryKey: ["revisionList", target, item.version],
		queryFn: ({ signal }) => api.revisionList(target, { signal }),
		placeholderData: keepPreviousData,
		gcTime: 0,
	});
	const revisions = query.data?.items ?? [];
	const asked = useQueryParams().get("history");
	// The newest revision is the current text, so the one before it has more to show.
	const chosen =
		revisions.find(({ id }) => id === asked) ??
		revisions.find(({ id }) => id === item.draftRevisionId) ??
		revisions[1] ??
		revisions[0];
	const live = chosen?.id === item.draftRevisionId &&
		item.liveData && { slug: item.liveSlug ?? item.slug, data: item.liveData };
	const currentId = item.draftRevisionId ?? item.liveRevisionId ?? revisions[0]?.id;

	async function restore(revision: Revision): Promise<void> {
		await attempt(saver.restore(revision.id), m.history.restored);
		show(undefined);
	}

	return (
		<Dialog
			title={m.history.title}
			onClose={() => show(undefined)}
			actions={
				rights.edit &&
				chosen && (
					<Button
						variant="primary"
						isPending={state.action === "restore"}
						isInactive={chosen.id === currentId && state.progress === "saved"}
						onClick={() => void restore(chosen)}
					>
						{m.history.restore}
					</Button>
				)
			}
		>
			<div className="history" aria-busy={query.isPlaceholderData}>
				<QueryView query={query}>
					{() =>
						chosen ? (
							<div className="history-columns">
								<RevisionList item={item} revisions={revisions} chosen={chosen} />
								{/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It scrolls. */}
								<section className="stack" tabIndex={0} aria-labelledby="comparison-title">
									<h3 id="comparison-title">
										{live ? m.history.sinceLive : m.history.sinceRevision}
									</h3>
									<Comparison
										fields={collection.fields}
										before={live || chosen}
										after={{
											slug: item.slug,
											data: state.progress === "saved" ? item.data : state.values,
										}}
									/>
								</section>
							</div>
						) : (
							<EmptyState icon={History} title={m.history.emptyTitle}>
								{m.history.emptyBody}
							</EmptyState>
						)
					}
				</QueryView>
			</div>
		</Dialog>
	);
}
