import { hasPermission } from "@emdash-cms/auth";
import type { MediaItem } from "@emdash-cms/contracts";
import { Upload } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";

import { m } from "../messages/index.js";
import { useSite } from "../site-context.js";
import { Button } from "../ui/button.js";
import { Dialog } from "../ui/dialog.js";
import { showToast } from "../ui/toasts.js";
import { FileButton } from "./file-button.js";
import { acceptOf, ANY_IMAGE } from "./file-facts.js";
import { MediaBrowser, type View } from "./media-browser.js";
import { UploadList } from "./upload-list.js";
import { useUploads } from "./use-uploads.js";
import { WindowDrop } from "./window-drop.js";

export interface PickerProps {
	kind: "image" | "file";
	/** A field's `allowedMimeTypes`. */
	types?: readonly string[];
	/** Lets the server take the field's types in place of the library's usual ones. */
	fieldId?: string;
	onPick: (item: MediaItem) => void;
	onClose: () => void;
}

export function PickerDialog({ kind, types, fieldId, onPick, onClose }: PickerProps): ReactNode {
	const canUpload = hasPermission(useSite().user, "media:upload");
	const usual = kind === "image" ? ANY_IMAGE : undefined;
	const allowed = types?.length && !types.includes("*/*") ? types : usual;
	const [view, setView] = useState<View>({ folder: "", q: "", type: "", cursor: "" });
	const [uploads, queue] = useUploads(allowed);
	// Whoever uploads one file means to use it. Among several there is still a choice to make.
	const [lone, setLone] = useState<File>();
	const chosen = uploads.find(({ file, item }) => file === lone && item);

	function upload(files: File[]): void {
		setLone(files.length === 1 ? files[0] : undefined);
		setView({ ...view, q: "", cursor: "" });
		queue.add(files, { folder: view.folder, fieldId });
	}
	function pick(item: MediaItem): void {
		onPick(item);
		onClose();
	}
	const pickUploaded = useEffectEvent((item: MediaItem): void => {
		if (chosen?.state === "known") {
			showToast({ message: m.media.knownAs(item.filename, item.folder) });
		}
		pick(item);
	});
	const uploaded = chosen?.item;
	useEffect(() => {
		if (uploaded) pickUploaded(uploaded);
	}, [uploaded]);

	return (
		<Dialog
			title={m.media.pick[kind]}
			onClose={onClose}
			actions={
				<>
					<Button onClick={onClose}>{m.common.cancel}</Button>
					{canUpload && (
						<FileButton
							isMultiple
							variant="primary"
							icon={Upload}
							accept={acceptOf(allowed)}
							onFiles={upload}
						>
							{m.media.upload}
						</FileButton>
					)}
				</>
			}
		>
			<div className="stack media-picker">
				<UploadList uploads={uploads} queue={queue} />
				<MediaBrowser
					view={view}
					allowed={allowed}
					onChange={(changes) => setView((current) => ({ ...current, ...changes }))}
					onOpen={pick}
				/>
			</div>
			{canUpload && <WindowDrop onFiles={upload} />}
		</Dialog>
	);
}
