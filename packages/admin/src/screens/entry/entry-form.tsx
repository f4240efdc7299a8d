import { type CollectionWithFields, titleOf } from "@emdash-cms/contracts";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";

import { m } from "../../messages/index.js";
import { LeaveGuard } from "../../routing/leave-guard.js";
import { setParams, useQueryParams } from "../../routing/location.js";
import type { Stored } from "../../saving/entry-draft.js";
import { singularOf, useSite } from "../../site-context.js";
import { focusFirstInvalid } from "../../ui/form-field.js";
import { useDocumentTitle } from "../../ui/page.js";
import { showToast } from "../../ui/toasts.js";
import { EntryBar } from "./entry-bar.js";
import { EntryFields } from "./entry-fields.js";
import { EntryNotices } from "./entry-notices.js";
import { EntryPanel } from "./entry-panel.js";
import { rightsOf } from "./entry-rights.js";
import { useEntrySaver } from "./use-entry-saver.js";

import "./entry.css";

/** Where the panel fits beside the writing column. The style sheet has the same width. */
const WIDE = "(min-width: 1180px)";

function usePanel(): [boolean, (isOpen: boolean) => void] {
	const [isOpenAtFirst] = useState(() => matchMedia(WIDE).matches);
	const asked = useQueryParams().get("panel");
	return [
		asked ? asked === "open" : isOpenAtFirst,
		(isOpen) => {
			const panel = isOpen ? "open" : "closed";
			setParams({ panel: isOpen === isOpenAtFirst ? undefined : panel }, { replace: true });
			if (isOpen && !matchMedia(WIDE).matches) scrollTo(0, 0);
		},
	];
}

export function EntryForm(props: { collection: CollectionWithFields; stored?: Stored }): ReactNode {
	const { collection, stored } = props;
	const [saver, state] = useEntrySaver(collection, stored);
	const rights = rightsOf(useSite().user, state.item);
	const [isPanelOpen, setPanelOpen] = usePanel();
	const [refusals, setRefusals] = useState(0);
	const root = useRef<HTMLDivElement>(null);

	const untitled = state.item ? m.entries.untitled : m.entries.create(singularOf(collection));
	const title = titleOf(collection, state.values).trim() || untitled;
	useDocumentTitle(title);

	// Only after the writer has asked for something: an autosave must never move the caret.
	useEffect(() => {
		if (refusals > 0) focusFirstInvalid(root.current);
	}, [refusals]);

	async function submit(action: "save" | "publish"): Promise<void> {
		const done = state.savesLive ? m.entry.updated : m.entry.done[action];
		if (await saver[action]()) return showToast({ message: done });
		const { issues, progress } = saver.getState();
		const isInPanel = issues.has("slug") || issues.has("publishedAt");
		if (isInPanel || (progress === "invalid" && !root.current?.querySelector("[data-invalid]"))) {
			setPanelOpen(true);
		}
		setRefusals((count) => count + 1);
	}

	const onKeyDown = useEffectEvent((event: KeyboardEvent): void => {
		if (event.key !== "s" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
		event.preventDefault();
		if (rights.type && !state.action && state.progress !== "new") void submit("save");
	});
	useEffect(() => {
		const listener = (event: KeyboardEvent): void => onKeyDown(event);
		addEventListener("keydown", listener);
		return () => removeEventListener("keydown", listener);
	}, []);

	// Someone with only one save would lose what they typed while it is on its way.
	const mayType = rights.type && (rights.edit || !state.action);
	const entry = { collection, saver, state, rights: { ...rights, type: mayType } };
	return (
		<div ref={root} className="entry">
			<h1 className="visually-hidden">{title}</h1>
			<div className="entry-top">
				<EntryBar
					{...entry}
					isPanelOpen={isPanelOpen}
					onPanelChange={setPanelOpen}
					onSubmit={(action) => void submit(action)}
				/>
				<EntryNotices {...entry} />
			</div>
			<div className="entry-body">
				<EntryFields {...entry} />
				{isPanelOpen && <EntryPanel {...entry} />}
			</div>
			<LeaveGuard hasUnsaved={() => saver.hasUnsaved()} flush={() => saver.flush()} />
		</div>
	);
}
