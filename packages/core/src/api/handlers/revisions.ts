import { type Presenter, presentValues } from "@emdash-cms/contracts";
import type { OutputOf } from "@emdash-cms/contracts/operations";

import { isLive } from "../../content/entry.js";
import { toItem } from "../../content/item.js";
import { presenterFor } from "../../content/presenter.js";
import {
	listRevisions,
	requireRevision,
	restoreRevision,
	type Revision,
} from "../../content/revisions.js";
import { itemReply, readEntry } from "../entry-replies.js";
import type { Handlers } from "../handler.js";

function describe(
	{ model, values, ...revision }: Revision,
	presenter: Presenter,
): OutputOf<"revisionGet">["item"] {
	return {
		...revision,
		collection: model.slug,
		data: presentValues(model.fields, values, presenter),
	};
}

export const revisionHandlers: Handlers<"revision" | "contentCompare"> = {
	async revisionList({ limit, ...input }, context) {
		const current = await readEntry(input, context);
		const all = await listRevisions(context.runtime.store, current);
		const shown = all.slice(0, limit);
		const presenter = await presenterFor(context.runtime, current.model, shown);
		return { items: shown.map((revision) => describe(revision, presenter)), total: all.length };
	},

	async revisionGet({ id }, { runtime }) {
		const revision = await requireRevision(runtime.store, id);
		return { item: describe(revision, await presenterFor(runtime, revision.model, [revision])) };
	},

	revisionRestore: ({ id, _rev }, context) =>
		itemReply(
			restoreRevision(context.runtime.store, id, {
				actorId: context.user.id,
				rev: _rev,
				hooks: context.runtime.entryHooks,
			}),
			context,
		),

	async contentCompare(input, context) {
		const current = await readEntry(input, context);
		const { data, liveData } = await toItem(context.runtime, current);
		if (!isLive(current.entry)) return { hasChanges: true, live: null, draft: data };
		return {
			hasChanges: liveData !== undefined,
			live: liveData ?? data,
			draft: liveData ? data : null,
		};
	},
};
