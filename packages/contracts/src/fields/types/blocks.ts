import { describeValue, type Issue, nestIssues } from "../../issue.js";
import { KeyScope } from "../../portable-text/keys.js";
import { isRecord } from "../../record.js";
import { expected, type FieldTypeDefinition, Refusal } from "../definition.js";
import { type BlockType, type FieldShape, formerSlug, shapeOf, type Values } from "../field.js";
import { itemList, parseItems } from "../item-list.js";
import { checkRenames, listRules } from "../rules.js";

const KIND_SLUG = /^[a-z][\w-]{0,62}$/;

function kindsOf(field: FieldShape): BlockType[] {
	return field.validation?.blockTypes ?? [];
}

/** A missing or repeated key is replaced by one that depends only on the list, so a resent list is no edit. */
function withKeys(items: readonly Values[]): Values[] {
	const scope = new KeyScope();
	const claimed = items.map((item) => scope.claim(item._key));
	return items.map((item, index) =>
		claimed[index] === undefined ? { ...item, _key: scope.derive("block") } : item,
	);
}

function checkKinds(field: FieldShape): Issue[] {
	return kindsOf(field).flatMap(({ slug }, index, kinds) => {
		const path = ["validation", "blockTypes", index, "slug"];
		if (!KIND_SLUG.test(slug)) {
			const message = `${describeValue(slug)} must start with a lowercase letter, go on with letters, digits, _ or -, and have at most 63 characters.`;
			return [{ path, message }];
		}
		return kinds.findIndex((kind) => kind.slug === slug) < index
			? [{ path, message: `There is a kind "${slug}" already. Choose another slug.` }]
			: [];
	});
}

export const blocksField: FieldTypeDefinition<Values[]> = {
	// A block of a kind that the field does not define has no fields, and so passes through untouched.
	...itemList((item, field) =>
		kindsOf(field)
			.find(({ slug }) => slug === item._type)
			?.fields.map(shapeOf),
	),
	parse(input) {
		if (!Array.isArray(input)) return expected("a list of blocks", input);
		const untyped = input.findIndex(
			(item: unknown) => !isRecord(item) || typeof item._type !== "string" || item._type === "",
		);
		if (untyped !== -1)
			return new Refusal(`Block ${untyped + 1} must be an object with a "_type".`);
		const items = parseItems(input);
		return items instanceof Refusal ? items : withKeys(items);
	},
	checkSettings: (field) => [
		...nestIssues(["validation", "blockTypes"], checkRenames(kindsOf(field))),
		...checkKinds(field),
		...listRules.checkSettings(field),
	],
	adopt(input, field) {
		const [only, ...others] = kindsOf(field);
		return only && others.length === 0 && Array.isArray(input) && input.every(isRecord)
			? input.map((item) => ({ _type: only.slug, ...item }))
			: input;
	},
	carryItem(item, from, to) {
		const kind = kindsOf(to).find(
			(candidate) =>
				candidate.slug !== item._type && formerSlug(candidate, kindsOf(from)) === item._type,
		);
		return kind ? { ...item, _type: kind.slug } : item;
	},
	typeScript(field, typeOfItem) {
		const members = kindsOf(field).map(({ slug, fields }) => {
			const tag = `{ _type: ${JSON.stringify(slug)}; _key: string; }`;
			return fields.length > 0 ? `(${tag} & ${typeOfItem(fields.map(shapeOf))})` : tag;
		});
		return `(${members.join(" | ") || "{ _type: string; _key: string; }"})[]`;
	},
	innerFields: (field) =>
		kindsOf(field).map(({ slug, fields }, index) => ({
			path: ["validation", "blockTypes", index, "fields"],
			kind: slug,
			fields: fields.map(shapeOf),
		})),
};
