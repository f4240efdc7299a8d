import type { PluginContext, SandboxedPlugin } from "emdash/plugin";

const FIRST_NOTICE = "The bread class on Tuesday has two places left.";

interface Interaction {
	type?: string;
	values?: { text?: unknown };
}

async function currentText(ctx: PluginContext): Promise<string> {
	return (await ctx.kv.get<string>("text")) ?? FIRST_NOTICE;
}

/** The admin's page, in Block Kit. */
async function page(ctx: PluginContext, interaction?: Interaction): Promise<object> {
	const isSaving = interaction?.type === "form_submit";
	const text = interaction?.values?.text;
	if (isSaving) await ctx.kv.set("text", typeof text === "string" ? text.trim() : "");
	const field = { type: "text_input", action_id: "text", label: "Text" };
	return {
		blocks: [
			{ type: "context", text: "Shown at the top of every page. Empty it to take it down." },
			{
				type: "form",
				fields: [{ ...field, initial_value: await currentText(ctx) }],
				submit: { label: "Save", action_id: "save" },
			},
		],
		toast: isSaving ? { type: "success", message: "The notice is saved." } : undefined,
	};
}

export default {
	routes: {
		current: { public: true, handler: async (_call, ctx) => ({ text: await currentText(ctx) }) },
		admin: { handler: ({ input }, ctx) => page(ctx, input as Interaction | undefined) },
	},
} satisfies SandboxedPlugin;
