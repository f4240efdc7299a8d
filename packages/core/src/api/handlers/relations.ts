import { findReferences } from "@emdash-cms/contracts";

import { type Modelled, workingCopy } from "../../content/entry.js";
import { findEntriesById } from "../../content/find.js";
import { summaryOf, withoutDraft } from "../../content/item.js";
import { findReferrers } from "../../content/references.js";
import { findTranslations, isOutdated } from "../../content/translations.js";
import { requireModel } from "../../schema/model.js";
import { readEntry, seesDrafts } from "../entry-replies.js";
import type { HandlersOf } from "../handler.js";

function fieldsReferringTo(id: string, { model, entry }: Modelled): string[] {
	const copies = [entry.values, workingCopy(entry).values];
	return model.fields
		.filter((field) =>
			copies.some((values) => findReferences([field], values).some((found) => found.id === id)),
		)
		.map((field) => field.slug);
}

export const relationHandlers: HandlersOf<"contentTranslations" | "contentReferencedBy"> = {
	async contentTranslations(input, context) {
		const { model, entry } = await readEntry(input, context);
		const publishedOnly = !seesDrafts(context);
		const group = await findTranslations(context.runtime.store, model, entry.id, { publishedOnly });
		return {
			translationGroup: entry.translationGroup,
			translations: group.map((member) => ({
				...summaryOf({ model, entry: publishedOnly ? withoutDraft(member) : member }),
				isOutdated: isOutdated(member, group),
			})),
		};
	},

	async contentReferencedBy({ limit, cursor, ...input }, context) {
		const { store } = context.runtime;
		// The question matters most for an entry in the trash, which is about to go for good.
		const model = await requireModel(store, input.collection);
		const [byId] = await findEntriesById(store, model, [input.id]);
		const { id } = byId ?? (await readEntry(input, context)).entry;
		const { referrers, nextCursor } = await findReferrers(
			store,
			{ kind: "entry", id },
			{ limit, cursor },
		);
		return {
			items: referrers.map((referrer) => ({
				...summaryOf(referrer),
				fields: fieldsReferringTo(id, referrer),
			})),
			nextCursor,
		};
	},
};
