import { entryPath } from "@emdash-cms/contracts";
import { ExternalLink, EyeOff, Trash2, Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useLocation } from "wouter";

import { useAdmin } from "../../admin-context.js";
import { EntryStatus, hasPendingEdit } from "../../entries/entry-status.js";
import { useTrashNotice } from "../../entries/use-trash-notice.js";
import { InstantBox } from "../../fields/parts/instant-box.js";
import { Unreadable } from "../../fields/unreadable.js";
import { m } from "../../messages/index.js";
import { paths } from "../../routing/paths.js";
import { Button, ButtonLink } from "../../ui/button.js";
import { ConfirmDialog } from "../../ui/confirm-dialog.js";
import { TextField } from "../../ui/text-field.js";
import { Time } from "../../ui/time.js";
import { showToast } from "../../ui/toasts.js";
import type { EntryProps } from "./entry-props.js";

const UNSAVED = { status: "draft", draftRevisionId: null } as const;

function readable(path: string): string {
	try {
		return decodeURI(path);
	} catch {
		return path;
	}
}

/** A date applies to a live entry at once, so it is taken only when the writer is done with it. */
function PublicationDate({ saver, state, rights }: EntryProps): ReactNode {
	const [typed, setTyped] = useState<{ value: unknown }>();
	const isLive = state.item?.status === "published";

	function take(): void {
		if (!typed) return;
		setTyped(undefined);
		// A live entry always has a date, so clearing the box brings the stored one back.
		saver.edit("publishedAt", typed.value ?? (isLive ? state.item?.publishedAt : null));
		if (!(typed.value instanceof Unreadable)) void saver.flush();
	}

	return (
		<InstantBox
			label={m.entry.publicationDate}
			hint={!isLive && rights.setDate && m.entry.publicationDateHint}
			value={typed ? typed.value : state.publishedAt}
			error={state.issues.get("publishedAt")}
			readOnly={!rights.type || !rights.setDate}
			onChange={(value) => setTyped({ value })}
			onDone={take}
		/>
	);
}

function EntryActions({ collection, saver, state, rights }: EntryProps): ReactNode {
	const { item, action } = state;
	const { base } = useAdmin();
	const [, navigate] = useLocation();
	const noteTrashed = useTrashNotice(collection);
	const [isDiscarding, setDiscarding] = useState(false);
	if (!item) return null;
	const isLive = item.status === "published";
	const livePath =
		isLive && entryPath(collection, { id: item.id, slug: item.liveSlug ?? item.slug });

	async function unpublish(): Promise<void> {
		if (await saver.unpublish()) showToast({ message: m.entry.unpublished });
	}

	async function trash(): Promise<void> {
		const was = (await saver.trash()) && saver.getState().item;
		if (!was) return;
		noteTrashed(was);
		navigate(paths.entries(collection.slug));
	}

	return (
		<div className="entry-actions">
			{livePath && (
				<ButtonLink
					isExternal
					href={base + livePath}
					target="_blank"
					variant="ghost"
					icon={ExternalLink}
				>
					{m.entry.viewOnSite}
				</ButtonLink>
			)}
			{rights.edit && hasPendingEdit(item) && (
				<Button variant="ghost" icon={Undo2} onClick={() => setDiscarding(true)}>
					{m.entry.discard}
				</Button>
			)}
			{rights.publish && isLive && (
				<Button
					variant="ghost"
					icon={EyeOff}
					isPending={action === "unpublish"}
					onClick={() => void unpublish()}
				>
					{m.entry.unpublish}
				</Button>
			)}
			{rights.trash && (
				<Button
					variant="ghost"
					icon={Trash2}
					isPending={action === "trash"}
					onClick={() => void trash()}
				>
					{m.entry.trash}
				</Button>
			)}
			{isDiscarding && (
				<ConfirmDialog
					title={m.entry.discardTitle}
					confirmLabel={m.entry.discard}
					onConfirm={() => saver.discard()}
					onClose={() => setDiscarding(false)}
				>
					{m.entry.discardBody}
				</ConfirmDialog>
			)}
		</div>
	);
}

export function EntryPanel(props: EntryProps): ReactNode {
	const { collection, saver, state, rights } = props;
	const { item } = state;
	const path = item && entryPath(collection, item);
	return (
		<section className="entry-panel" aria-label={m.entry.settings}>
			<div className="stack">
				<dl className="entry-facts">
					<dt>{m.entries.statusColumn}</dt>
					<dd>
						<EntryStatus entry={item ?? UNSAVED} />
					</dd>
					{item && (
						<>
							<dt>{m.entries.updatedColumn}</dt>
							<dd>
								<Time instant={item.updatedAt} />
							</dd>
						</>
					)}
				</dl>
				<TextField
					isCode
					label={m.entry.slug}
					note={state.slugFollowsTitle && rights.type && m.entry.slugFollows}
					placeholder={item?.slug ?? undefined}
					hint={path && <bdi>{readable(path)}</bdi>}
					value={state.slug}
					error={state.issues.get("slug")}
					readOnly={!rights.type}
					onChange={(slug) => saver.edit("slug", slug)}
				/>
				<PublicationDate {...props} />
				<EntryActions {...props} />
			</div>
		</section>
	);
}
