import { Check, CircleAlert, CircleDashed, LoaderCircle, PanelRight } from "lucide-react";
import type { ReactNode } from "react";

import { hasPendingEdit } from "../../entries/entry-status.js";
import { m } from "../../messages/index.js";
import type { EntryState } from "../../saving/entry-state.js";
import { Button, IconButton } from "../../ui/button.js";
import { BackLink } from "../../ui/page.js";
import { hasPreview, PreviewButton } from "./entry-preview.js";
import type { EntryProps } from "./entry-props.js";
import { FocusModeButton } from "./focus-mode.js";

const PROGRESS_ICONS = {
	new: null,
	saved: <Check />,
	saving: <LoaderCircle className="spinner" />,
	waiting: <CircleDashed />,
	invalid: <CircleAlert />,
	failed: <CircleAlert />,
};

export function SaveStatus({ progress, setback }: EntryState): ReactNode {
	const reason = progress === "failed" && setback ? m.entry.reasons[setback.kind] : "";
	return (
		<output className="save-status" data-progress={progress}>
			{PROGRESS_ICONS[progress]}
			<span className="truncate">{m.entry.progress[progress] + reason}</span>
		</output>
	);
}

interface EntryBarProps extends EntryProps {
	isPanelOpen: boolean;
	onPanelChange: (isOpen: boolean) => void;
	onSubmit: (action: "save" | "publish") => void;
}

interface MainAction {
	action: "save" | "publish";
	label: string;
	isDue: boolean;
}

/** Without drafts a save publishes, unless the entry has been put away or waits for its time. */
export function saveActionOf({ collection, state, rights }: EntryProps): "save" | "publish" {
	const { item, savesLive } = state;
	const isHeldBack = item?.status === "archived" || Boolean(item?.scheduledAt);
	const publishes = !collection.supports.includes("drafts") && rights.publish && !isHeldBack;
	return publishes && !savesLive ? "publish" : "save";
}

export function mainActionOf(props: EntryProps): MainAction | undefined {
	const { collection, state, rights } = props;
	const { item, progress, savesLive } = state;
	const hasUnsaved = progress !== "saved" && progress !== "new";
	if (!collection.supports.includes("drafts")) {
		const action = saveActionOf(props);
		const isBehind = action === "publish" && (item?.status !== "published" || hasPendingEdit(item));
		if (item && !rights.edit) return undefined;
		return { action, label: m.entry.save, isDue: hasUnsaved || isBehind };
	}
	if (!item && !rights.edit) return { action: "save", label: m.entry.saveDraft, isDue: hasUnsaved };
	if (!rights.publish) return undefined;
	if (savesLive) return { action: "save", label: m.entry.update, isDue: hasUnsaved };
	if (item?.status !== "published")
		return { action: "publish", label: m.entry.publish, isDue: true };
	const isDue = hasUnsaved || hasPendingEdit(item);
	return { action: "publish", label: isDue ? m.entry.publishChanges : m.entry.published, isDue };
}

export function EntryBar(props: EntryBarProps): ReactNode {
	const { collection, state, rights, listPath, isPanelOpen, onPanelChange, onSubmit } = props;
	const main = mainActionOf(props);
	return (
		<div className="entry-bar">
			<BackLink href={listPath} label={collection.label} />
			{(rights.type || state.action) && <SaveStatus {...state} />}
			{hasPreview(props) && (state.item || rights.edit) && <PreviewButton />}
			{main && (
				<Button
					variant={main.isDue ? "primary" : "secondary"}
					isPending={state.action === main.action}
					isInactive={!main.isDue || state.setback?.kind === "conflict"}
					onClick={() => onSubmit(main.action)}
				>
					{main.label}
				</Button>
			)}
			<FocusModeButton collection={collection} />
			<IconButton
				icon={PanelRight}
				label={m.entry.settings}
				aria-expanded={isPanelOpen}
				onClick={() => onPanelChange(!isPanelOpen)}
			/>
		</div>
	);
}
