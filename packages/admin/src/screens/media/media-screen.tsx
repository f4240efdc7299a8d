import { canActOn, hasPermission } from "@emdash-cms/auth";
import type { MediaItem } from "@emdash-cms/contracts";
import { FolderInput, FolderPen, FolderPlus, Upload } from "lucide-react";
import { type ReactNode, useState } from "react";

import { FileButton } from "../../media/file-button.js";
import { MediaBrowser, type View } from "../../media/media-browser.js";
import { UploadList } from "../../media/upload-list.js";
import { isUnderWay } from "../../media/upload-queue.js";
import { useUploads } from "../../media/use-uploads.js";
import { WindowDrop } from "../../media/window-drop.js";
import { m } from "../../messages/index.js";
import { LeaveGuard } from "../../routing/leave-guard.js";
import { setParams, useQueryParams } from "../../routing/location.js";
import { useSite } from "../../site-context.js";
import { Button } from "../../ui/button.js";
import { Page } from "../../ui/page.js";
import { DetailsDialog } from "./details-dialog.js";
import { MoveDialog, NewFolderDialog, RenameFolderDialog } from "./folder-dialogs.js";

import "./media-screen.css";

function changeView(changes: Partial<View>): void {
	// Each pause in typing would otherwise be a step for the Back button.
	setParams(changes, { replace: "q" in changes && !("folder" in changes) });
}

function openFolder(folder: string): void {
	changeView({ folder, q: "", cursor: "" });
}

export function MediaScreen(): ReactNode {
	const { user } = useSite();
	const params = useQueryParams();
	const param = (name: string): string => params.get(name) ?? "";
	const view = {
		folder: param("folder"),
		q: param("q"),
		type: param("type"),
		cursor: param("cursor"),
	};
	const openId = param("file");
	const canUpload = hasPermission(user, "media:upload");
	const canRename = view.folder && !view.q && hasPermission(user, "media:edit_any");
	const [uploads, queue] = useUploads();
	const isUploading = uploads.some(isUnderWay);
	const [selection, setSelection] = useState<readonly MediaItem[]>([]);
	const [dialog, setDialog] = useState<"new" | "rename" | "move">();
	const closeDialog = (): void => setDialog(undefined);

	function upload(files: File[]): void {
		queue.add(files, { folder: view.folder });
		changeView({ q: "", type: "", cursor: "" });
	}

	function selector(item: MediaItem): ReactNode {
		if (!canActOn(user, "media:edit", item.authorId)) return null;
		const others = selection.filter(({ id }) => id !== item.id);
		return (
			<input
				type="checkbox"
				className="tile-selector"
				aria-label={m.media.select(item.filename)}
				checked={others.length < selection.length}
				onChange={({ target }) => setSelection(target.checked ? [...others, item] : others)}
			/>
		);
	}

	function open({ id }: MediaItem): void {
		// It may be moved or deleted there, and the selection would know nothing of it.
		setSelection(selection.filter((item) => item.id !== id));
		setParams({ file: id });
	}

	const actions = canUpload && (
		<>
			{canRename && (
				<Button icon={FolderPen} onClick={() => setDialog("rename")}>
					{m.media.renameFolder}
				</Button>
			)}
			<Button icon={FolderPlus} onClick={() => setDialog("new")}>
				{m.media.newFolder}
			</Button>
			<FileButton isMultiple variant="primary" icon={Upload} onFiles={upload}>
				{m.media.upload}
			</FileButton>
		</>
	);

	return (
		<Page title={m.media.title} actions={actions}>
			<UploadList uploads={uploads} queue={queue} />
			<MediaBrowser view={view} onChange={changeView} onOpen={open} corner={selector} />
			{selection.length > 0 && (
				<div className="card media-row media-selection">
					<output>{m.media.selected(selection.length)}</output>
					<div className="cluster">
						<Button variant="ghost" onClick={() => setSelection([])}>
							{m.media.clearSelection}
						</Button>
						<Button icon={FolderInput} onClick={() => setDialog("move")}>
							{m.media.moveTo}
						</Button>
					</div>
				</div>
			)}
			{canUpload && <WindowDrop onFiles={upload} />}
			{dialog === "new" && (
				<NewFolderDialog folder={view.folder} onDone={openFolder} onClose={closeDialog} />
			)}
			{dialog === "rename" && (
				<RenameFolderDialog folder={view.folder} onDone={openFolder} onClose={closeDialog} />
			)}
			{dialog === "move" && (
				<MoveDialog items={selection} onDone={() => setSelection([])} onClose={closeDialog} />
			)}
			{/* There is one guard at a time, so the dialog's stands in for the screen's. */}
			{openId ? (
				<DetailsDialog
					key={openId}
					id={openId}
					isScreenBusy={isUploading}
					onClose={() => setParams({ file: undefined })}
				/>
			) : (
				<LeaveGuard hasUnsaved={() => isUploading} />
			)}
		</Page>
	);
}
