import { expect, it } from "vitest";

import { portableTextToPlainText } from "../../src/portable-text/index.js";

const spans = (...texts: string[]) => texts.map((text) => ({ _type: "span", _key: "s", text }));
const paragraph = (...texts: string[]) => ({ _type: "block", children: spans(...texts) });

it.each([
	["spans of one word", [paragraph("un", "broken"), paragraph("next")], "unbroken\nnext"],
	["code", [{ _type: "code", code: "let a", language: "js" }], "let a"],
	["an image", [{ _type: "image", alt: "Cat", caption: "Tom", asset: { _ref: "x" } }], "Cat\nTom"],
	["a gallery", [{ _type: "gallery", images: [{ alt: "A" }, { caption: "B" }] }], "A\nB"],
	[
		"a table",
		[{ _type: "table", rows: [{ cells: [{ content: spans("a") }, { content: spans("b") }] }] }],
		"a b",
	],
	[
		"nested blocks",
		[
			{
				_type: "columns",
				columns: [{ content: [{ _type: "cover", content: [paragraph("deep")] }] }],
			},
		],
		"deep",
	],
	["buttons", [{ _type: "buttons", buttons: [{ text: "Buy", url: "/buy" }] }], "Buy"],
	["a pull quote", [{ _type: "pullquote", text: "Hi", citation: "Al" }], "Hi\nAl"],
	[
		"HTML",
		[{ _type: "htmlBlock", html: "<p>R&amp;<b>D</b>&#33;</p><script>x()</script><p>two</p>" }],
		"R&D! two",
	],
	["no unknown block", [{ _type: "constructor" }, { _type: "acme.map", apiKey: "k" }], ""],
])("reads %s", (_name, blocks, text) => {
	expect(portableTextToPlainText(blocks)).toBe(text);
});

it("skips malformed nodes and keeps the rest", () => {
	const malformed = [null, 4, [], { _type: "block", children: 1 }, { _type: "code", code: {} }];
	expect(portableTextToPlainText([...malformed, paragraph("kept")])).toBe("kept");
	expect(portableTextToPlainText("text")).toBe("");
});

it("stops at absurd nesting", () => {
	let blocks: unknown[] = [paragraph("buried")];
	for (let depth = 0; depth < 20_000; depth++) blocks = [{ _type: "cover", content: blocks }];
	expect(portableTextToPlainText(blocks)).toBe("");
});
