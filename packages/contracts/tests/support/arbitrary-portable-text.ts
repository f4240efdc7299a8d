import * as fc from "fast-check";

import type { PortableTextBlock } from "../../src/portable-text/index.js";

const pick = <Value>(...values: Value[]) => fc.constantFrom(...values);

/** An object with `required`, and any of `optional`. */
function node(
	required: Record<string, fc.Arbitrary<unknown>>,
	optional: Record<string, fc.Arbitrary<unknown>>,
) {
	return fc.record(
		{ ...required, ...optional },
		{ requiredKeys: Object.keys(required), noNullPrototype: true },
	);
}

const text = fc.string({ unit: pick("a", "b", " ", "\n", "<", "é", "😀", "\t"), maxLength: 6 });
const extra = pick<unknown>(null, 0, "x", [1], { deep: { er: true } });
const _key = fc.oneof(fc.stringMatching(/^[a-z]{5}$/), pick("twin", "", "stored:1"));

const decorators = ["strong", "em", "code", "underline", "strike-through"];
const markName = pick(...decorators, "superscript", "subscript", "glow", "m1", "m2", "m3");
const markDef = node(
	{ _type: pick("link", "link", "footnote"), _key: pick("m1", "m2", "m3", "em") },
	{ href: pick<unknown>("/a", "javascript:x", "", 4), blank: pick<unknown>(true, false, 1), extra },
);

const child = fc.oneof(
	{
		weight: 6,
		arbitrary: node(
			{ _type: pick("span"), text },
			{ _key, marks: fc.array(markName, { maxLength: 4 }), extra },
		),
	},
	{ weight: 1, arbitrary: node({ _type: pick("mention", "span") }, { _key, extra }) },
);

const listProperties = {
	listItem: pick("bullet", "number", "number", "check"),
	level: pick<unknown>(1, 1, 2, 2, 3, 7, 0, "2"),
	listId: pick("one", "two"),
	listStart: pick<unknown>(1, 5, 0, "3"),
};

const textProperties = {
	_key,
	style: pick("normal", "h1", "h4", "h6", "h7", "blockquote", "blockquote", "lead"),
	markDefs: fc.array(markDef, { maxLength: 3 }),
	textAlign: pick("center", "left"),
	extra,
};

const textBlock = node(
	{ _type: pick("block"), children: fc.array(child, { maxLength: 4 }) },
	{ ...textProperties, ...listProperties },
);

const otherBlock = node(
	{ _type: pick("code", "code", "break", "image", "acme.map", "block") },
	{ _key, code: text, language: pick<unknown>("ts", "", null), filename: text, extra },
);

const imageBlock = node(
	{ _type: pick("image"), asset: pick<unknown>({}, { _ref: "a", url: "/a.png", extra: 1 }, "a") },
	{ _key, alt: pick<unknown>("A", "", null), alignment: pick<unknown>("wide", "odd", 3), extra },
);

/** Rich text as sites really hold it: with unknown parts, gaps, repeated keys and wrong types. */
export const arbitraryPortableText = fc.array(
	fc.oneof(
		{ weight: 4, arbitrary: textBlock },
		{ weight: 1, arbitrary: otherBlock },
		{ weight: 1, arbitrary: imageBlock },
	),
	{ maxLength: 10 },
) as fc.Arbitrary<PortableTextBlock[]>;
