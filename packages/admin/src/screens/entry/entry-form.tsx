import { type CollectionWithFields, titleOf } from "@emdash-cms/contracts";
import { lazy, type ReactNode, Suspense, useEffect, useRef, useState } from "react";

import { m } from "../../messages/index.js";
import { LeaveGuard } from "../../routing/leave-guard.js";
import { setParams, useQueryParams } from "../../routing/location.js";
import { paths } from "../../routing/paths.js";
import { isAttachmentKey } from "../../saving/attachments.js";
import type { Stored } from "../../saving/entry-draft.js";
import { singularOf, useSite } from "../../site-context.js";
import { ErrorBoundary } from "../../ui/error-boundary.js";
import { focusFirstInvalid } from "../../ui/form-field.js";
import { useDocumentTitle } from "../../ui/page.js";
import { showToast } from "../../ui/toasts.js";
import { EntryBar } from "./entry-bar.js";
import { EntryFields } from "./entry-fields.js";
import { EntryNotices } from "./entry-notices.js";
import { EntryPanel } from "./entry-panel.js";
import { rightsOf } from "./entry-rights.js";
import { closePreview, usePreviewDevice } from "./live-preview/preview-state.js";
import { useEntryCommands } from "./use-entry-commands.js";
import { useEntrySaver } from "./use-entry-saver.js";
import { useLostFields } from "./use-lost-fields.js";
import { useSubmit } from "./use-submit.js";

import "./entry.css";

const HistoryDialog = lazy(async () => ({
	default: (await import("../history/history-dialog.js")).HistoryDialog,
}));

const LivePreview = lazy(async () => ({
	default: (await import("./live-preview/live-preview.js")).LivePreview,
}));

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
	const { user, i18n } = useSite();
	const params = useQueryParams();
	const [locale] = useState(
		() =>
			i18n &&
			(stored?.item.locale ??
				i18n.locales.find((each) => each === params.get("locale")) ??
				i18n.defaultLocale),
	);
	const [saver, saved] = useEntrySaver(collection, stored, locale);
	const state = { ...saved, issues: useLostFields(collection, saved.issues) };
	const rights = rightsOf(user, state.item);
	const [isPanelOpen, setPanelOpen] = usePanel();
	const device = usePreviewDevice();
	const [refusals, setRefusals] = useState(0);
	const root = useRef<HTMLDivElement>(null);

	const untitled = state.item ? m.entries.untitled : m.entries.create(singularOf(collection));
	const title = titleOf(collection, state.values).trim() || untitled;
	useDocumentTitle(title);

	// Only after the writer has asked for something: an autosave must never move the caret.
	useEffect(() => {
		if (refusals > 0) focusFirstInvalid(root.current);
	}, [refusals]);

	async function attempt(action: Promise<boolean>, done?: string): Promise<boolean> {
		if (await action) {
			if (done) showToast({ message: done });
			return true;
		}
		const { issues, progress, savesLive } = saver.getState();
		if (savesLive && progress === "waiting" && issues.size === 0) {
			showToast({ message: m.entry.saveFirst, isFailure: true });
		}
		// In a narrow window it hides the field at fault.
		if (device && issues.size > 0 && !matchMedia(WIDE).matches) closePreview();
		const isInPanel =
			issues.has("slug") || issues.has("publishedAt") || [...issues.keys()].some(isAttachmentKey);
		if (isInPanel || (progress === "invalid" && !root.current?.querySelector("[data-invalid]"))) {
			setPanelOpen(true);
		}
		setRefusals((count) => count + 1);
		return false;
	}

	// Someone with only one save would lose what they typed while it is on its way.
	const mayType = rights.type && (rights.edit || !state.action);
	const listPath = paths.entries(
		collection.slug,
		locale === i18n?.defaultLocale ? undefined : locale,
	);
	const entry = {
		collection,
		saver,
		state,
		rights: { ...rights, type: mayType },
		locale,
		listPath,
		attempt,
	};
	const showsHistory =
		params.has("history") && rights.seeDrafts && collection.supports.includes("revisions");

	const { submit, warning } = useSubmit(entry);
	useEntryCommands(entry, submit);

	return (
		<div ref={root} className="entry">
			<h1 className="visually-hidden">{title}</h1>
			<div className="entry-top">
				<EntryBar
					{...entry}
					isPanelOpen={isPanelOpen}
					onPanelChange={setPanelOpen}
					onSubmit={submit}
				/>
				<EntryNotices {...entry} />
			</div>
			<div className="entry-body">
				<EntryFields {...entry} />
				{device && rights.seeDrafts && (
					<ErrorBoundary>
						<Suspense fallback={<div className="live-preview" aria-busy="true" />}>
							<LivePreview {...entry} device={device} />
						</Suspense>
					</ErrorBoundary>
				)}
				{isPanelOpen && <EntryPanel {...entry} />}
			</div>
			{showsHistory && state.item && (
				<ErrorBoundary>
					<Suspense>
						<HistoryDialog {...entry} item={state.item} />
					</Suspense>
				</ErrorBoundary>
			)}
			{warning}
			<LeaveGuard
				hasUnsaved={() => saver.hasUnsaved()}
				flush={() => saver.flush()}
				onLeave={() => saver.revert()}
			/>
		</div>
	);
}
