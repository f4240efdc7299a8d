import type { CollectionWithFields } from "@emdash-cms/contracts";
import { useCallback, useEffect, useState, useSyncExternalStore } from "react";

import { useAdmin } from "../../admin-context.js";
import { rewritePath } from "../../routing/location.js";
import { paths } from "../../routing/paths.js";
import { createBrowserSaver, runInBrowser } from "../../saving/browser-saver.js";
import type { Stored } from "../../saving/entry-draft.js";
import type { EntrySaver } from "../../saving/entry-saver.js";
import type { EntryState } from "../../saving/entry-state.js";
import { fieldAt } from "../../saving/stored-values.js";
import { useSite } from "../../site-context.js";
import { rightsOf } from "./entry-rights.js";

const SCHEDULE_CHECK_MS = 3000;

const TYPING_RENDER_MS = 400;

/** The editor shows its own text, so further keys in it need not each wait for the whole form to render. */
function followSaver(
	saver: EntrySaver,
	collection: CollectionWithFields,
	render: () => void,
): () => void {
	let timer: ReturnType<typeof setTimeout> | undefined;
	let shown = saver.getState();
	function renderNow(): void {
		clearTimeout(timer);
		timer = undefined;
		shown = saver.getState();
		render();
	}
	const unsubscribe = saver.subscribe((edited) => {
		const { progress, issues } = saver.getState();
		const isRichText = edited !== undefined && fieldAt(collection, edited)?.type === "portableText";
		if (isRichText && progress === shown.progress && issues.size === shown.issues.size)
			timer ??= setTimeout(renderNow, TYPING_RENDER_MS);
		else renderNow();
	});
	return () => {
		clearTimeout(timer);
		unsubscribe();
	};
}

/** Ties a saver to this form's life, to the address bar and to the state of the browser. */
export function useEntrySaver(
	collection: CollectionWithFields,
	stored: Stored | undefined,
	locale: string | undefined,
): [EntrySaver, EntryState] {
	const { api, base, root } = useAdmin();
	const { user } = useSite();
	const mayAutosave = rightsOf(user, stored?.item).edit;
	const [saver] = useState(() =>
		createBrowserSaver({ api, base, userId: user.id, collection, stored, locale, mayAutosave }),
	);
	const subscribe = useCallback(
		(render: () => void) => followSaver(saver, collection, render),
		[saver, collection],
	);
	const state = useSyncExternalStore(subscribe, saver.getState);

	const id = state.item?.id;
	useEffect(() => {
		// On the site, the address is the page's own.
		if (id && location.pathname.startsWith(root))
			rewritePath(root + paths.entry(collection.slug, id));
	}, [root, collection.slug, id]);

	useEffect(() => runInBrowser(saver), [saver]);

	const scheduledAt = state.item?.scheduledAt;
	useEffect(() => {
		if (!scheduledAt) return undefined;
		let isChecking = false;
		const timer = setInterval(() => {
			if (isChecking || document.hidden || Date.now() < Date.parse(scheduledAt)) return;
			isChecking = true;
			void saver.checkSchedule().then(() => (isChecking = false));
		}, SCHEDULE_CHECK_MS);
		return () => clearInterval(timer);
	}, [saver, scheduledAt]);

	return [saver, state];
}
