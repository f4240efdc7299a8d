import { canActOn, hasPermission } from "@emdash-cms/auth";
import type { MediaItem } from "@emdash-cms/contracts";
import { useMutation } from "@tanstack/react-query";
import { Trash2 } from "lucide-react";
import { createElement, type ReactNode, useState } from "react";

import { useAdmin } from "../../admin-context.js";
import { issuesOf } from "../../api/failure.js";
import { useOperation, useRefresh } from "../../api/queries.js";
import { formatSize, iconOfType, isImage } from "../../media/file-facts.js";
import { m } from "../../messages/index.js";
import { LeaveGuard } from "../../routing/leave-guard.js";
import { mayLeave } from "../../routing/location.js";
import { useSite } from "../../site-context.js";
import { Button } from "../../ui/button.js";
import { Dialog } from "../../ui/dialog.js";
import { FormFailure } from "../../ui/form.js";
import { QueryView } from "../../ui/query-view.js";
import { TextField, type TextFieldProps } from "../../ui/text-field.js";
import { Time } from "../../ui/time.js";
import { showToast } from "../../ui/toasts.js";
import { useChanges } from "../../ui/use-changes.js";
import { DeleteDialog } from "./delete-dialog.js";
import { FileActions } from "./file-actions.js";
import { FocalPoint, type Focus } from "./focal-point.js";
import { FolderField } from "./folder-field.js";
import { UsageList, useUsage } from "./usage.js";

type Text = "filename" | "alt" | "caption" | "folder";
type Details = Record<Text, string> & Focus;

function detailsOf({ filename, alt, caption, folder, focalX, focalY }: MediaItem): Details {
	return { filename, alt: alt ?? "", caption: caption ?? "", folder: folder ?? "", focalX, focalY };
}

function Facts({ item }: { item: MediaItem }): ReactNode {
	const { mimeType, size, width, height, createdAt } = item;
	const facts: [string, ReactNode][] = [
		[m.media.type, mimeType],
		[m.media.size, size && formatSize(size)],
		[m.media.dimensions, width && height && m.media.pixels(width, height)],
		[m.media.uploaded, <Time key="time" instant={createdAt} />],
	];
	return (
		<dl className="media-facts">
			{facts
				.filter(([, fact]) => Boolean(fact))
				.map(([name, fact]) => (
					<div key={name}>
						<dt className="muted">{name}</dt>
						<dd>{fact}</dd>
					</div>
				))}
		</dl>
	);
}

function UsedIn({ id }: { id: string }): ReactNode {
	return (
		<div className="field">
			<h3 className="field-label">{m.media.usedIn}</h3>
			<UsageList usage={useUsage(id)} />
		</div>
	);
}

interface DetailsProps {
	/** Whether the screen has work of its own that leaving it would lose. */
	isScreenBusy: boolean;
	onClose: () => void;
}

function ItemDialog(props: DetailsProps & { item: MediaItem }): ReactNode {
	const { item, isScreenBusy, onClose } = props;
	const { api } = useAdmin();
	const { user } = useSite();
	const refresh = useRefresh("media");
	const canEdit = canActOn(user, "media:edit", item.authorId);
	const isPicture = isImage(item.mimeType);
	const [isDeleting, setDeleting] = useState(false);
	const form = useChanges(detailsOf(item));
	const save = useMutation({
		async mutationFn(changes: Partial<Details>) {
			const { focalX, focalY } = form.values;
			await api.mediaUpdate({
				id: item.id,
				...changes,
				...(changes.alt === "" && { alt: null }),
				...(changes.caption === "" && { caption: null }),
				...(("focalX" in changes || "focalY" in changes) && { focalX, focalY }),
			});
			await refresh();
			form.settle(changes);
			showToast({ message: m.media.saved });
		},
	});
	const bind = (key: Text): Omit<TextFieldProps, "label"> => ({
		value: form.values[key],
		error: issuesOf(save.error).get(key),
		readOnly: !canEdit,
		onChange: (text) => form.change({ [key]: text }),
	});
	async function close(): Promise<void> {
		if (!form.hasChanges || (await mayLeave())) onClose();
	}

	return (
		<Dialog
			title={item.filename}
			onClose={() => void close()}
			onSubmit={() => form.hasChanges && save.mutate(form.changes)}
			actions={
				canEdit && (
					<>
						{canActOn(user, "media:delete", item.authorId) && (
							<Button
								variant="danger"
								className="media-delete"
								icon={Trash2}
								onClick={() => setDeleting(true)}
							>
								{m.media.delete}
							</Button>
						)}
						<Button
							type="submit"
							variant="primary"
							isPending={save.isPending}
							isInactive={!form.hasChanges}
						>
							{m.common.saveChanges}
						</Button>
					</>
				)
			}
		>
			<div className="media-details">
				<div className="stack">
					{isPicture && canEdit ? (
						<FocalPoint address={item.url} value={form.values} onChange={form.change} />
					) : (
						<div className="media-stage">
							{isPicture ? (
								<img src={item.url} alt={item.alt ?? ""} draggable={false} />
							) : (
								createElement(iconOfType(item.mimeType))
							)}
						</div>
					)}
					<Facts item={item} />
					<FileActions item={item} canEdit={canEdit} />
				</div>
				<div className="stack">
					<TextField {...bind("filename")} label={m.media.filename} />
					{isPicture && (
						<TextField
							{...bind("alt")}
							rows={2}
							label={m.media.alt}
							placeholder={m.media.altHint}
						/>
					)}
					<TextField {...bind("caption")} rows={2} label={m.media.caption} />
					<FolderField {...bind("folder")} />
					<FormFailure error={save.error} />
					{hasPermission(user, "content:read_drafts") && <UsedIn id={item.id} />}
				</div>
			</div>
			{isDeleting && (
				<DeleteDialog item={item} onDeleted={onClose} onClose={() => setDeleting(false)} />
			)}
			<LeaveGuard hasUnsaved={() => form.hasChanges || isScreenBusy} />
		</Dialog>
	);
}

export function DetailsDialog({ id, ...props }: DetailsProps & { id: string }): ReactNode {
	const query = useOperation("mediaGet", { id });
	if (query.data) return <ItemDialog {...props} item={query.data.item} />;
	// Nothing shows while it loads: a dialog that gave way to another would lose the focus.
	if (!query.error) return null;
	return (
		<Dialog title={m.media.details} onClose={props.onClose}>
			<QueryView query={query}>{() => null}</QueryView>
		</Dialog>
	);
}
