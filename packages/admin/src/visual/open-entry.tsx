import { type CollectionWithFields, type ContentItem, ownValue } from "@emdash-cms/contracts";
import { type ReactNode, useEffect, useEffectEvent, useRef } from "react";
import { createPortal } from "react-dom";

import { useAdmin } from "../admin-context.js";
import { NO_ISSUES } from "../api/failure.js";
import { nameOf } from "../entries/entry-name.js";
import { EntryStatus } from "../entries/entry-status.js";
import { paths } from "../routing/paths.js";
import type { Stored } from "../saving/entry-draft.js";
import { mainActionOf, saveActionOf, SaveStatus } from "../screens/entry/entry-bar.js";
import { EntryNotices } from "../screens/entry/entry-notices.js";
import type { EntryProps } from "../screens/entry/entry-props.js";
import { rightsOf } from "../screens/entry/entry-rights.js";
import { useEntrySaver } from "../screens/entry/use-entry-saver.js";
import { useSubmit } from "../screens/entry/use-submit.js";
import { useSite } from "../site-context.js";
import { Button } from "../ui/button.js";
import { ErrorBoundary } from "../ui/error-boundary.js";
import { showToast } from "../ui/toasts.js";
import { FIELD_EDITORS } from "./fields/index.js";
import { IssuesNotice } from "./notices.js";
import { fieldAt, wayOf } from "./outline.js";
import type { Place, Press } from "./places.js";
import type { Leaving } from "./use-leaving.js";

export interface OpenEntryProps {
	collection: CollectionWithFields;
	stored: Stored;
	places: readonly Place[];
	press: Press | undefined;
	leaving: Leaving;
	/** Whether the page is this entry's own. */
	isMain: boolean;
	/** Where its controls go, while the bar is about this entry. */
	barSlot: HTMLElement | null;
}

/** A draft's slug follows its title, and the page has to be found again on a reload. */
function useAddressOf(item: ContentItem | undefined, isMain: boolean): void {
	const slug = item?.liveSlug ?? item?.slug;
	const shown = useRef(slug);
	useEffect(() => {
		const former = shown.current;
		shown.current = slug;
		if (!isMain || !former || !slug || former === slug) return;
		const url = new URL(location.href);
		const segments = url.pathname.split("/");
		const index = segments.lastIndexOf(encodeURIComponent(former));
		if (index === -1) return;
		url.pathname = segments.with(index, encodeURIComponent(slug)).join("/");
		history.replaceState(history.state, "", url);
	}, [slug, isMain]);
}

/** An entry that is being edited on the page, through the same saver as the admin's form. */
export function OpenEntry(props: OpenEntryProps): ReactNode {
	const { collection, stored, places, press, leaving, isMain, barSlot } = props;
	const { root } = useAdmin();
	const { user, i18n } = useSite();
	const [saver, state] = useEntrySaver(collection, stored, i18n && stored.item.locale);
	const item = state.item ?? stored.item;
	useAddressOf(item, isMain);

	useEffect(() => {
		leaving.savers.add(saver);
		return () => void leaving.savers.delete(saver);
	}, [leaving, saver]);

	async function attempt(action: Promise<boolean>, done?: string): Promise<boolean> {
		const isDone = await action;
		if (isDone && done) showToast({ message: done });
		return isDone;
	}

	const entry: EntryProps = {
		collection,
		saver,
		state,
		rights: rightsOf(user, item),
		// It only brings notices about translating, which is done in the admin.
		locale: undefined,
		listPath: paths.entries(collection.slug),
		attempt,
	};
	const { submit, warning } = useSubmit(entry);
	const main = mainActionOf(entry);

	const onKeyDown = useEffectEvent((event: KeyboardEvent): void => {
		if (!barSlot || event.key !== "s" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
		event.preventDefault();
		if (!state.action) submit(saveActionOf(entry));
	});
	useEffect(() => {
		const listener = (event: KeyboardEvent): void => onKeyDown(event);
		addEventListener("keydown", listener);
		return () => removeEventListener("keydown", listener);
	}, []);

	const name = nameOf(collection, item);
	const controls = (
		<>
			<div className="dock-state">
				{!isMain && <span className="dock-name truncate">{name}</span>}
				<EntryStatus entry={item} />
				<SaveStatus {...state} />
			</div>
			{main?.isDue && (
				<Button
					variant="primary"
					isPending={state.action === main.action}
					isInactive={state.setback?.kind === "conflict"}
					onClick={() => submit(main.action)}
				>
					{main.label}
				</Button>
			)}
		</>
	);
	const isStuck = state.progress !== "saved" && state.progress !== "saving";

	return (
		<>
			{places.map((place) => {
				const field = fieldAt(place, collection);
				if (!field) return null;
				const Editor = FIELD_EDITORS[wayOf(place, field)];
				return (
					// A fault in one field must not take the saver, and with it the others' text.
					<ErrorBoundary key={place.number}>
						<Editor
							place={place}
							field={field}
							value={ownValue(state.values, field.slug)}
							press={press?.place === place ? press : undefined}
							onChange={(value) => saver.edit(`data.${field.slug}`, value)}
							onLeaveForAdmin={() =>
								leaving.leave(() => location.assign(root + paths.entry(collection.slug, item.id)))
							}
						/>
					</ErrorBoundary>
				);
			})}
			{barSlot && createPortal(controls, barSlot)}
			{!barSlot && isStuck && (
				<div className="dock-bar">
					<span className="dock-name truncate">{name}</span>
					<SaveStatus {...state} />
				</div>
			)}
			<EntryNotices {...entry} state={{ ...state, issues: NO_ISSUES }} />
			<IssuesNotice {...entry} />
			{warning}
		</>
	);
}
