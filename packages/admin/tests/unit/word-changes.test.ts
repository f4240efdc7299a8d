import { expect, it } from "vitest";

import { wordChanges } from "../../src/screens/history/word-changes.js";

const MARKS = { kept: ["", ""], removed: ["[-", "]"], added: ["[+", "]"] };

it.each([
	["a quick fox", "a lazy fox", "a [-quick][+lazy] fox"],
	["the very old cat", "the rather young cat", "the [-very old][+rather young] cat"],
	["one. two", "one.\ntwo", "one.[- ][+\n]two"],
	["我喜欢苹果", "我喜欢香蕉", "我喜欢[-苹果][+香蕉]"],
	["", "new", "[+new]"],
])("goes from %j to %j", (before, after, shown) => {
	const pieces = wordChanges(before, after);
	expect(pieces.map(({ kind, text }) => MARKS[kind].join(text)).join("")).toBe(shown);
});

it("shows long texts with nothing in common whole", () => {
	const [before, after] = ["old ".repeat(3000), "new ".repeat(3000)];
	expect(wordChanges(before, after)).toEqual([
		{ kind: "removed", text: before },
		{ kind: "added", text: after },
	]);
});
