import { experimental_AstroContainer as AstroContainer } from "astro/container";
import { expect, it } from "vitest";

import { Blocks } from "../../src/ui/index.js";
import Hero from "./fixtures/hero-block.astro";

const container = await AstroContainer.create();

function render(value: unknown, fallback?: unknown): Promise<string> {
	return container.renderToString(Blocks, {
		props: { value, components: { hero: Hero }, fallback },
	});
}

const PAGE = [
	{ _type: "hero", _key: "a", heading: "<Hi>" },
	{ _type: "constructor", _key: "b" },
	{ _type: "hero", _key: "c", heading: "Bye" },
];

it.each([undefined, null, []])("renders nothing for %j", async (value) => {
	expect(await render(value)).toBe("");
});

it("renders each block with the component for its kind, and skips the others", async () => {
	expect(await render(PAGE)).toBe(
		'<h2 id="a" data-index="0">&lt;Hi&gt;</h2><h2 id="c" data-index="2">Bye</h2>',
	);
});

it("gives the others to the fallback", async () => {
	expect(await render(PAGE, Hero)).toContain('<h2 id="b" data-index="1">constructor</h2>');
});
