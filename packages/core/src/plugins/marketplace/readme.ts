import MarkdownIt from "markdown-it";

/** The admin's page has two levels of headings above it. */
const TOP_LEVEL = 3;
const LOWEST_LEVEL = 6;

const markdown = new MarkdownIt({ html: false });
const { rules } = markdown.renderer;

// An image would tell its host who is reading, and a relative link leads nowhere in the admin.
rules.image = (tokens, place) => markdown.utils.escapeHtml(tokens[place]?.content ?? "");
markdown.core.ruler.push("links", ({ tokens }) => {
	let isShown = false;
	for (const token of tokens.flatMap(({ children }) => children ?? [])) {
		if (token.type === "link_open") {
			isShown = /^(?:https?:\/\/|mailto:)/i.test(String(token.attrGet("href")));
			token.attrSet("target", "_blank");
			token.attrSet("rel", "noreferrer");
		}
		if (token.tag === "a") token.hidden = !isShown;
	}
});

markdown.core.ruler.push("headings", ({ tokens }) => {
	// A first heading only repeats the plugin's name.
	if (tokens[0]?.tag === "h1") tokens.splice(0, 3);
	const headings = tokens.filter(({ type }) => type.startsWith("heading_"));
	const tags = [...new Set(headings.map(({ tag }) => tag))].toSorted();
	for (const token of headings) {
		token.tag = `h${Math.min(TOP_LEVEL + tags.indexOf(token.tag), LOWEST_LEVEL)}`;
	}
});

/** HTML that is safe in the admin. Any HTML in the source stays text. */
export function renderReadme(source: string): string {
	return markdown.render(source);
}
