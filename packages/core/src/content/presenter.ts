import { type Presenter, presentValues } from "@emdash-cms/contracts";

import type { Store } from "../database/store.js";
import { lookUpMedia, type MediaUrls, toMediaItem } from "../media/library.js";
import type { Model } from "../schema/model.js";
import type { Snapshot } from "./entry.js";

export interface Presentation {
	store: Store;
	urls: MediaUrls;
}

/** Loads, in one go, all that these entries' values need before they are shown. */
export async function presenterFor(
	{ store, urls }: Presentation,
	model: Model,
	snapshots: readonly Pick<Snapshot, "values">[],
): Promise<Presenter> {
	// A dry run tells which files are asked for, at any depth, without parsing the rich text.
	const wanted = new Set<string>();
	const recorder: Presenter = { mediaUrl: () => "", findMedia: (name) => void wanted.add(name) };
	for (const { values } of snapshots) presentValues(model.fields, values, recorder);
	const find = await lookUpMedia(store, wanted);
	return {
		mediaUrl: (key) => urls.mediaUrl(key),
		findMedia(name) {
			const row = find(name);
			return row && toMediaItem(row, urls);
		},
	};
}
