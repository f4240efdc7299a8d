import {
	type Field,
	type FieldShape,
	type Path,
	shapeOf,
	type SubField,
	titleFieldOf,
	typeOf,
} from "@emdash-cms/contracts";

import type { Model } from "./model.js";

function at(owner: object, path: Path): object {
	return path.reduce<object>((inner, step) => Reflect.get(inner, step) ?? [], owner);
}

/** Changes a copy of the field: `edit` gets each list of fields in it, at any depth, and its holder. */
function editInnerFields(
	field: Field,
	edit: (fields: SubField[], holder: { renamedFrom?: string }) => void,
): Field {
	const copy = structuredClone(field);
	const enter = (owner: SubField): void => {
		for (const { path } of typeOf(owner).innerFields?.(shapeOf(owner)) ?? []) {
			const fields = at(owner, path) as SubField[];
			edit(fields, at(owner, path.slice(0, -1)));
			fields.forEach(enter);
		}
	};
	enter(copy);
	return copy;
}

/** The field as it is stored, without what only steered the change. */
export function withoutRenames(field: Field): Field {
	const { renamedFrom: _done, ...stored }: Field & FieldShape = editInnerFields(
		field,
		(fields, holder) => {
			for (const renamed of [holder, ...fields]) delete renamed.renamedFrom;
		},
	);
	return stored;
}

/** Points sub-fields that name a renamed sibling at its new slug. */
export function withInnerRenames(field: Field): Field {
	return editInnerFields(field, (fields) => {
		for (const { slug, renamedFrom } of fields) {
			if (renamedFrom === undefined || fields.some((other) => other.slug === renamedFrom)) continue;
			for (const sibling of fields) {
				const options = typeOf(sibling).followSibling?.(shapeOf(sibling), renamedFrom, slug);
				if (options) sibling.options = options;
			}
		}
	});
}

/** Points whatever named the field as `from` at its new slug. */
export function withFieldRenamed(before: Model, after: Model, from: string, field: Field): Model {
	const follow = <Name>(name: Name): Name | string => (name === from ? field.slug : name);
	// A field that names entries only by being called `title` or `name` must now be named outright.
	const wasTitle = titleFieldOf(before)?.id === field.id && typeOf(field).servesAs === "titleField";
	return {
		...after,
		titleField: wasTitle ? field.slug : follow(after.titleField),
		dateField: follow(after.dateField),
		admin: after.admin && { listColumns: after.admin.listColumns?.map(follow) },
		fields: after.fields.map((other) => {
			const options = typeOf(other).followSibling?.(other, from, field.slug);
			return options ? { ...other, options } : other;
		}),
	};
}

/** Points every field that refers to a renamed collection at its new slug. */
export function withTargetsRenamed(model: Model, renames: ReadonlyMap<string, string>): Model {
	const retarget = ({ options }: SubField): void => {
		if (Array.isArray(options) || options?.collection === undefined) return;
		options.collection = renames.get(options.collection) ?? options.collection;
	};
	const fields = model.fields.map((field) => {
		const copy = editInnerFields(field, (inner) => inner.forEach(retarget));
		retarget(copy);
		return copy;
	});
	return { ...model, fields };
}
