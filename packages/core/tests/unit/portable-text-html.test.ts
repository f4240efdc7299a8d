import * as fc from "fast-check";
import { describe, expect, it } from "vitest";

import { arbitraryPortableText } from "../../../contracts/tests/support/arbitrary-portable-text.js";
import { renderHtml, toRenderNodes } from "../../src/ui/portable-text/render-html.js";
import { block, deepFreeze, link, span } from "../support/portable-text.js";

function render(value: unknown, mode: "html" | "direct" = "html"): string {
	return toRenderNodes(deepFreeze(value), mode).map(renderHtml).join("");
}

const bullet = (text: string, level = 1, more = {}) =>
	block(text, { listItem: "bullet", level, ...more });
const number = (text: string, level = 1, more = {}) =>
	block(text, { listItem: "number", level, ...more });
const quote = (text: string) => block(text, { style: "blockquote" });

describe("text", () => {
	it.each([
		["nothing", null, ""],
		["a lone block", block("a\nb"), "<p>a<br>b</p>"],
		["a heading", [block("a", { style: "h4" })], "<h4>a</h4>"],
		["an unknown style", [block("a", { style: "script" })], "<p>a</p>"],
		[
			"alignment",
			[block("a", { textAlign: "center" }), block("b", { textAlign: "left" })],
			'<p class="has-text-align-center">a</p><p>b</p>',
		],
		[
			"quotes",
			[quote("a"), quote("b"), block("c"), quote("d")],
			"<blockquote><p>a</p><p>b</p></blockquote><p>c</p><blockquote><p>d</p></blockquote>",
		],
		[
			"marks that span several spans",
			[block([span("a", "strong"), span("b", "em", "strong"), span("c", "glow")])],
			"<p><strong>a<em>b</em></strong>c</p>",
		],
		["markup as text", [block(`<b a="'">&`)], "<p>&lt;b a=&quot;&#39;&quot;&gt;&amp;</p>"],
	])("renders %s", (_name, value, html) => {
		expect(render(value)).toBe(html);
	});

	it.each([
		["code", "code"],
		["underline", "u"],
		["strike-through", "s"],
		["superscript", "sup"],
		["subscript", "sub"],
	])("renders %s as <%s>", (mark, tag) => {
		expect(render([block([span("a", mark)])])).toBe(`<p><${tag}>a</${tag}></p>`);
	});
});

it.each([
	['/a?b="&c', false, 'href="/a?b=&quot;&amp;c"'],
	["https://a.test", true, 'href="https://a.test" target="_blank" rel="noopener noreferrer"'],
	["#top", true, 'href="#top"'],
	["javascript:alert(1)", true, 'href="#"'],
	[{}, false, 'href="#"'],
])("renders a link to %j", (href, blank, attributes) => {
	expect(render([link("a", href, blank)])).toBe(`<p><a ${attributes}>a</a></p>`);
});

describe("lists", () => {
	it.each([
		[
			"mixed kinds under one item",
			[number("a"), bullet("b", 2), number("c", 2), number("d")],
			"<ol><li>a<ul><li>b</li></ul><ol><li>c</li></ol></li><li>d</li></ol>",
		],
		[
			"room for the longest number",
			[{ ...number("a"), listStart: 999 }, number("b")],
			'<ol start="999" class="emdash-long-numbers" style="--emdash-extra-digits:2"><li>a</li><li>b</li></ol>',
		],
		[
			"skipped levels",
			[bullet("a", 2), bullet("b", 1e9)],
			"<ul><li>a<ul><li>b</li></ul></li></ul>",
		],
		[
			"a start",
			[number("a", 1, { listStart: 4 }), number("b")],
			'<ol start="4"><li>a</li><li>b</li></ol>',
		],
		[
			"resumed numbering",
			[
				number("a", 1, { listId: "x", listStart: 4 }),
				block("p"),
				number("b", 1, { listId: "x", listStart: 4 }),
				number("c", 1, { listId: "y" }),
			],
			'<ol start="4"><li>a</li></ol><p>p</p><ol start="5"><li>b</li></ol><ol><li>c</li></ol>',
		],
		[
			"a heading with a nested list",
			[bullet("a", 1, { style: "h3" }), bullet("b", 2)],
			"<ul><li><h3>a</h3><ul><li>b</li></ul></li></ul>",
		],
	])("renders %s", (_name, value, html) => {
		expect(render(value)).toBe(html);
	});

	it("nests directly on request", () => {
		expect(render([bullet("a"), bullet("b", 2)], "direct")).toBe(
			"<ul><li>a</li><ul><li>b</li></ul></ul>",
		);
	});

	it("survives absurd nesting", () => {
		const items = Array.from({ length: 5000 }, (_, index) => bullet("a", index + 1));
		expect(render(items).match(/<li>/g)).toHaveLength(5000);
	});
});

describe("other blocks", () => {
	it("renders code, with everything escaped", () => {
		const name = "language-&quot;&gt;-x";
		expect(render([{ _type: "code", code: "a<b\n", language: '"> x', filename: "<f>" }])).toBe(
			'<div class="emdash-code"><div class="emdash-code-filename">&lt;f&gt;</div>' +
				`<pre class="${name}" tabindex="0"><code class="${name}">a&lt;b\n</code></pre></div>`,
		);
	});

	it("renders breaks", () => {
		expect(render(["lineBreak", "dots"].map((style) => ({ _type: "break", style })))).toBe(
			'<hr class="emdash-break"><div class="emdash-break emdash-break--dots" role="separator"></div>',
		);
	});

	it("skips unknown, malformed and forged nodes", () => {
		const forged = [
			{ _type: "@html", html: "<b>" },
			{ _type: "@text", text: "forged" },
		];
		const malformed = [null, 1, [], {}, { _type: "code", code: {} }, { _type: "span", text: 1 }];
		const unknown = [{ _type: "constructor" }, { _type: "acme", children: [span("hidden")] }];
		const junk = [...forged, ...malformed, ...unknown];
		expect(
			render([...junk, { ...block("", { markDefs: junk }), children: [...junk, span("a")] }]),
		).toBe("<p>a</p>");
	});
});

it("writes only its own tags, whatever it is given", async () => {
	const ownTag =
		/<\/?(?:p|h\d|blockquote|[uo]l|li|a|strong|em|code|u|s|su[pb]|[bh]r|div|pre|table|thead|tbody|t[rhd]|figure|figcaption|span)\b[^<>]*>/g;
	await fc.assert(
		fc.property(fc.oneof(arbitraryPortableText, fc.jsonValue()), (value) => {
			const html = render(value);
			expect(html.replaceAll(ownTag, "")).not.toMatch(/[<>"]/);
			expect(html).not.toContain("javascript:");
		}),
		{ seed: 5, numRuns: 400 },
	);
});
