import type { Presenter } from "@emdash-cms/contracts";

import type { Store } from "../database/store.js";
import type { Model } from "../schema/model.js";
import type { Snapshot } from "./entry.js";

export interface Presentation {
	store: Store;
	urls: Pick<Presenter, "mediaUrl">;
}

/** Loads, in one go, all that these entries' values need before they are shown. */
export async function presenterFor(
	{ urls }: Presentation,
	_model: Model,
	_snapshots: readonly Snapshot[],
): Promise<Presenter> {
	return urls;
}
