import { definePlugin, PluginRouteError } from "emdash";

let visits = 0;

/** Adds to pages what its `text` setting says. */
export const createPlugin = () =>
	definePlugin({
		id: "ribbon",
		version: "1.0.0",
		capabilities: ["content:read", "page:inject"],
		admin: { settingsSchema: { text: { type: "string", label: "Text" } } },
		hooks: {
			async "page:metadata"({ page }, ctx) {
				const text = await ctx.kv.get<string>("settings:text");
				if (text === "throw") throw new Error("No tags today.");
				if (text === "count") await ctx.kv.set("visits", ++visits);
				if (!text) return null;
				return [
					{ kind: "meta", name: "description", content: `${text} on ${page.content?.slug}` },
					{ kind: "meta", name: "description", content: "second" },
					{ kind: "link", rel: "canonical", href: "javascript:alert(1)" },
					{ kind: "link", rel: "stylesheet", href: "https://example.com/a.css" },
					{ kind: "jsonld", graph: { name: text } },
				];
			},
			async "page:fragments"(_event, ctx) {
				if (!(await ctx.kv.get("settings:text"))) return;
				const attributes = { onload: "alert(1)", "data-site": ctx.site.name };
				return [
					{ kind: "external-script", placement: "head", src: "/ribbon.js", attributes },
					{ kind: "external-script", placement: "head", src: "/ribbon.js" },
					{ kind: "html", placement: "body:start", html: "<aside>Ribbon</aside>" },
					{ kind: "inline-script", placement: "body:end", code: "ribbon('</script>')" },
				];
			},
		},
		routes: {
			visits: {
				public: true,
				cacheControl: "public, max-age=1",
				handler({ input }) {
					if (Object(input).fail) throw PluginRouteError.badRequest("As asked.");
					return ++visits;
				},
			},
		},
	});
