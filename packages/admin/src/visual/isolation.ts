// The admin's parts stand on the site in islands. No rule of ours reaches out of one, and none of the
// theme's reaches in, except to the text that is being edited.

import textLayoutCss from "../editor/text-layout.css?inline";
import { DIRECTION, LOCALE } from "../messages/index.js";
import { storedTheme } from "../shell/theme.js";
import defaultsCss from "./island-defaults.css?inline";
import islandCss from "./islands.css?inline";
import pageCss from "./page.css?inline";

export const ISLAND = "[data-emdash-ui]";

const THEMED_TEXT = ".editor-text > :is(p, h1, h2, h3, h4, h5, h6, ul, ol, blockquote)";
const SCOPE = `@scope (${ISLAND}) to (${THEMED_TEXT})`;
/** Matches anything, with the weight of three ids. */
const HEAVY = ":not(#_#_#_)";
/** `revert` would also undo what these get from their attributes. */
const STYLED_BY_ATTRIBUTES = "svg, svg *, img, col, [contenteditable], [draggable]";
const PIXELS_PER_REM = 16;

/** A theme may have tokens of the same names, which its text must go on inheriting, and any root size. */
function withoutSharedNames(css: string): string {
	const declared = css.match(/:root\s*\{[^}]*/g)?.join("") ?? "";
	const tokens = new Set(declared.match(/--[\w-]+(?=:)/g));
	return css
		.replaceAll(/--[\w-]+/g, (name) => (tokens.has(name) ? `--emdash-ui${name.slice(1)}` : name))
		.replaceAll(/(\d*\.?\d+)rem\b/g, (_, size: string) => `${Number(size) * PIXELS_PER_REM}px`)
		.replaceAll(":root", ":scope");
}

/**
 * In an island, `revert-layer` takes back all that the theme says outside layers. What it says inside
 * them is taken back by our first layer, which comes after its own.
 */
export function isolatedSheet(adminCss: string): CSSStyleSheet {
	const sheet = new CSSStyleSheet();
	sheet.replaceSync(
		withoutSharedNames(`
			@layer emdash-reset {
				${SCOPE} { :scope, :not(${STYLED_BY_ATTRIBUTES}), ::before, ::after { all: revert } }
			}
			@layer emdash-defaults { ${SCOPE} { ${defaultsCss} } }
			@layer emdash-admin { ${SCOPE} { ${adminCss} } }
			@layer emdash-islands { ${SCOPE} { ${islandCss} } }
			${SCOPE} {
				:scope${HEAVY}, ${HEAVY}, ${HEAVY}::before, ${HEAVY}::after { all: revert-layer }
				${HEAVY}::selection { background: revert-layer; color: revert-layer }
			}
			${pageCss}
			[data-emdash-ui="text"] { ${textLayoutCss} }
		`),
	);
	return sheet;
}

export function createIsland(kind: "toolbar" | "overlays" | "text"): HTMLElement {
	const island = document.createElement("div");
	island.dataset.emdashUi = kind;
	if (kind === "text") return island;
	island.dataset.theme = storedTheme();
	island.lang = LOCALE;
	island.dir = DIRECTION;
	return island;
}
