import { folderInput, type MediaItem, readInput } from "@emdash-cms/contracts";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";

import { useAdmin } from "../../admin-context.js";
import { describeFailure, InvalidInput } from "../../api/failure.js";
import { useRefresh } from "../../api/queries.js";
import { m } from "../../messages/index.js";
import { Button } from "../../ui/button.js";
import { Dialog } from "../../ui/dialog.js";
import { TextField, type TextFieldProps } from "../../ui/text-field.js";
import { showToast } from "../../ui/toasts.js";
import { FolderField } from "./folder-field.js";

interface PromptProps {
	title: string;
	submitLabel: string;
	initial?: string;
	onSubmit: (text: string) => unknown;
	onClose: () => void;
	children: (input: Omit<TextFieldProps, "label">) => ReactNode;
}

function Prompt(props: PromptProps): ReactNode {
	const { title, submitLabel, initial = "", onSubmit, onClose, children } = props;
	const [value, onChange] = useState(initial);
	const action = useMutation({ mutationFn: async () => await onSubmit(value) });
	const error = action.error ? describeFailure(action.error) : undefined;
	return (
		<Dialog
			title={title}
			onClose={onClose}
			onSubmit={() => action.mutate(undefined, { onSuccess: onClose })}
			actions={
				<>
					<Button onClick={onClose}>{m.common.cancel}</Button>
					<Button type="submit" variant="primary" isPending={action.isPending}>
						{submitLabel}
					</Button>
				</>
			}
		>
			{children({ value, onChange, error, autoFocus: true })}
		</Dialog>
	);
}

/** The path as the server will store it. */
function pathOf(parent: string, name: string): string {
	const { value, issues } = readInput(folderInput, `${parent}/${name}`);
	if (value && value !== parent) return value;
	throw new InvalidInput(new Map([["folder", issues?.[0]?.message ?? m.media.folderMissing]]));
}

interface FolderDialogProps {
	folder: string;
	onDone: (folder: string) => void;
	onClose: () => void;
}

/** A folder is no more than a path on its files, so making one is going there. */
export function NewFolderDialog({ folder, onDone, onClose }: FolderDialogProps): ReactNode {
	return (
		<Prompt
			title={m.media.newFolder}
			submitLabel={m.media.createFolder}
			onSubmit={(name) => onDone(pathOf(folder, name))}
			onClose={onClose}
		>
			{(input) => <TextField {...input} label={m.media.folderName} />}
		</Prompt>
	);
}

export function RenameFolderDialog({ folder, onDone, onClose }: FolderDialogProps): ReactNode {
	const { api } = useAdmin();
	const refresh = useRefresh("media");
	const names = folder.split("/");
	async function rename(name: string): Promise<void> {
		const to = pathOf(names.slice(0, -1).join("/"), name);
		if (to !== folder) await api.mediaRenameFolder({ from: folder, to });
		onDone(to);
		await refresh();
	}
	return (
		<Prompt
			title={m.media.renameFolder}
			submitLabel={m.media.rename}
			initial={names.at(-1)}
			onSubmit={rename}
			onClose={onClose}
		>
			{(input) => <TextField {...input} label={m.media.folderName} hint={m.media.renameHint} />}
		</Prompt>
	);
}

interface MoveDialogProps {
	items: readonly MediaItem[];
	onDone: () => void;
	onClose: () => void;
}

export function MoveDialog({ items, onDone, onClose }: MoveDialogProps): ReactNode {
	const { api } = useAdmin();
	const refresh = useRefresh("media");
	async function moveEach(folderOf: (item: MediaItem) => string | null): Promise<void> {
		const moves = items.map((item) => api.mediaUpdate({ id: item.id, folder: folderOf(item) }));
		await Promise.allSettled(moves);
		await refresh();
		await Promise.all(moves);
	}
	async function move(folder: string): Promise<void> {
		await moveEach(() => folder);
		onDone();
		showToast({ message: m.media.moved(items.length), undo: () => moveEach((old) => old.folder) });
	}
	return (
		<Prompt title={m.media.moveTo} submitLabel={m.media.move} onSubmit={move} onClose={onClose}>
			{(input) => <FolderField {...input} />}
		</Prompt>
	);
}
