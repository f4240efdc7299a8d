import {
	type Field,
	type FieldShape,
	fieldSlugProblem,
	type FieldType,
	subFieldSlugProblem,
	typeOf,
} from "@emdash-cms/contracts";

import type { Issues } from "../../api/failure.js";
import { m } from "../../messages/index.js";
import type { FieldKinds } from "../field-kind.js";
import { withSetting } from "../parts/settings.js";
import { findUnreadable } from "../unreadable.js";

type Flag = "unique" | "searchable" | "indexed";

/** A field as the dialog edits it. One inside a repeater has no flags. */
export type FieldDraft = FieldShape & Partial<Pick<Field, Flag>>;

/** The flags that mean something for the field. */
export function flagsFor(field: FieldShape): Flag[] {
	const type = typeOf(field);
	const applies: Record<Flag, boolean> = {
		unique: true,
		searchable: type.text !== undefined || type.innerFields !== undefined,
		indexed: type.indexable === true && type.column(field) !== "JSON",
	};
	return (["unique", "searchable", "indexed"] as const).filter((flag) => applies[flag]);
}

/** Drops the old type's settings, but not those that the two share or that neither knows. */
export function withType(draft: FieldDraft, type: FieldType, kinds: FieldKinds): FieldDraft {
	const [before, after] = [kinds[draft.type], kinds[type]];
	let next: FieldDraft = { ...draft, type, defaultValue: undefined };
	// `min` is a number to one type and a date to another.
	const isDate = (field: FieldShape): boolean => typeOf(field).servesAs === "dateField";
	const isAlike = isDate(draft) === isDate(next);
	for (const rule of before.rules ?? []) {
		if (!isAlike || !after.rules?.includes(rule))
			next = withSetting(next, "validation", rule, null);
	}
	for (const option of before.options ?? []) {
		if (!after.options?.includes(option)) next = withSetting(next, "options", option, null);
	}
	return next;
}

interface Setting {
	/** The fields beside it. */
	taken: readonly FieldShape[];
	isSubField: boolean;
}

/** What can be told without asking the server, which never hears of a sub-field on its own. */
export function checkDraft(draft: FieldDraft, { taken, isSubField }: Setting): Issues {
	const issues = new Map(findUnreadable(draft));
	if (draft.label.trim() === "") issues.set("label", m.fields.labelMissing);
	const problem = (isSubField ? subFieldSlugProblem : fieldSlugProblem)(draft.slug);
	if (problem) issues.set("slug", draft.slug ? problem.message : m.fields.slugMissing);
	if (taken.some(({ slug }) => slug === draft.slug)) issues.set("slug", m.fields.slugTaken);
	for (const { path, message } of typeOf(draft).checkSettings?.(draft) ?? []) {
		if (!issues.has(path.join("."))) issues.set(path.join("."), message);
	}
	return issues;
}
