import { experimental_AstroContainer as AstroContainer } from "astro/container";
import { expect, test } from "vitest";

import { Image, PTImage } from "../../src/ui/index.ts";

const container = await AstroContainer.create();
const render = async (props: Record<string, unknown>, component: any = Image) =>
	(await container.renderToString(component, { props })).trim();

const PHOTO = { id: "", src: "https://example.com/a.jpg", alt: "A", width: 800, height: 400 };

test.each([null, undefined, "", {}, 7, "javascript:alert(1)"])(
	"%j renders nothing",
	async (image) => {
		expect(await render({ image })).toBe("");
	},
);

test("is lazy unless it has priority, and takes any attribute", async () => {
	expect(await render({ image: PHOTO })).toContain('loading="lazy"');
	const html = await render({ image: PHOTO, priority: true, width: 200, alt: "", class: "hero" });
	for (const part of ['loading="eager"', 'fetchpriority="high"', 'height="100"', 'class="hero"']) {
		expect(html).toContain(part);
	}
	expect(html).not.toContain('alt="A"');
});

test("shows a placeholder and keeps the focal point, beside the site's own style", async () => {
	const image = { ...PHOTO, dominantColor: "#102030", focalX: 0.2, focalY: 1 };
	expect(await render({ image, style: { borderRadius: "4px" } })).toContain(
		'style="background-color:#102030;object-position:20% 100%;border-radius:4px"',
	);
	expect(await render({ image, placeholder: false })).not.toContain("background");
	for (const dominantColor of ["#10203080", "red;position:fixed"]) {
		expect(await render({ image: { ...PHOTO, dominantColor } })).not.toContain("style");
	}
});

test("an image block without an address is fetched by its reference", async () => {
	const node = {
		_type: "image",
		asset: { _ref: "01HXK5" },
		width: 800,
		height: 400,
		displayWidth: 400,
	};
	expect(await render({ node }, PTImage)).toMatch(
		/^<figure class="emdash-image"><img src="\/_emdash\/api\/media\/file\/01HXK5" alt="" width="400" height="200"/,
	);
});
