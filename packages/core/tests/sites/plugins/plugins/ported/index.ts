// A plugin of the second shape.
export default {
	name: "ported",
	hooks: {
		async "content:afterRender"(ctx: any, html: string) {
			const closing = await ctx.kv.get("closing");
			return closing ? `${html}<p>${closing}</p>` : html;
		},
	},
	api: {
		routes: [
			{
				method: "GET",
				path: "/settings",
				handler: async (ctx: any) => Response.json({ closing: await ctx.kv.get("closing") }),
			},
			{
				method: "POST",
				path: "/settings",
				async handler(ctx: any, request: Request) {
					if (!ctx.user?.can("manage:settings")) return new Response(null, { status: 403 });
					await ctx.kv.put("closing", (await request.json()).closing);
					return Response.json({});
				},
			},
		],
	},
	admin: {
		menu: { label: "Closing words", icon: "settings" },
		pages: [{ path: "/settings", component: () => import("./settings.tsx") }],
	},
};
