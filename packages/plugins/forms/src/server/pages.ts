// What a browser without script is shown, where it cannot be sent back to the form's page.

import type { PluginContext } from "emdash";

import type { PublicForm } from "../form.js";
import { escapeHtml } from "../markup.js";

const STYLE = `:root{color-scheme:light dark;--danger:light-dark(#b3261e,#ff9b94)}
body{max-inline-size:36rem;margin:auto;padding:2rem 1rem;font:1rem/1.5 system-ui,sans-serif}
h1{font-size:1.5rem}main>p{white-space:pre-line}
form{display:grid;gap:1.25rem}form p,form ul{margin:0}
.ec-form-field{display:grid;gap:.35rem;min-inline-size:0;margin:0;padding:0;border:0}
label[for],legend,button{font-weight:600}legend{padding:0}
.ec-form-field>:is(input,select,textarea){box-sizing:border-box;inline-size:100%;padding:.55em .75em;border:1px solid GrayText;border-radius:.5em;font:inherit}
.ec-form-field>[aria-invalid]{border-color:var(--danger)}
.ec-form-choice{display:flex;align-items:baseline;gap:.6em}
.ec-form-summary{padding:1em;border:1px solid;border-radius:.5em}
.ec-form-summary,.ec-form-summary a,.ec-form-error{color:var(--danger)}
button{justify-self:start;padding:.6em 1.4em;border:0;border-radius:.5em;background:CanvasText;color:Canvas;font-size:inherit}`;

const HEADERS = {
	"Content-Type": "text/html; charset=utf-8",
	"Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'",
};

interface Init {
	status?: number;
	headers?: Record<string, string>;
}

function page(title: string, body: string, back: string, { status, headers }: Init = {}): Response {
	const html = `<!doctype html><html lang="en"><meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1"><meta name="robots" content="noindex">
<title>${escapeHtml(title)}</title><style>${STYLE}</style>
<main><h1>${escapeHtml(title)}</h1>${body}<p><a href="${escapeHtml(back)}">Back to the site</a></p></main></html>`;
	return new Response(html, { status, headers: { ...HEADERS, ...headers } });
}

/** With all that was typed, which no redirect could carry. */
export function refusalPage(ctx: PluginContext, form: string, back: string, init: Init): Response {
	return page("The form was not sent", form, back || ctx.url("/"), init);
}

export function gonePage(ctx: PluginContext, typed: string[], back: string): Response {
	const texts = ["It has been taken off the site. This is what you wrote:", ...typed];
	const body = texts.map((text) => `<p>${escapeHtml(text)}</p>`).join("");
	return page("The form was not sent", body, back || ctx.url("/"), { status: 404 });
}

export function confirmationPage(ctx: PluginContext, form: PublicForm): Response {
	return page(form.name, `<p>${escapeHtml(form.confirmation)}</p>`, ctx.url("/"));
}
