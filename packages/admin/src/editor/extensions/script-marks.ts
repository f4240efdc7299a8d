import { Mark } from "@tiptap/core";
import type { ChainedCommands } from "@tiptap/core";

type Script = "superscript" | "subscript";

/** The schema allows both marks at once, since stored text may have both; the writer gets one. */
export function toggleScript(chain: ChainedCommands, name: Script): ChainedCommands {
	return chain.unsetMark(name === "superscript" ? "subscript" : "superscript").toggleMark(name);
}

function scriptMark(name: Script, tag: string, shortcut: string): Mark {
	return Mark.create({
		name,
		parseHTML: () => [{ tag }],
		renderHTML: () => [tag, 0],
		addKeyboardShortcuts: () => ({
			[shortcut]: ({ editor }) => toggleScript(editor.chain(), name).run(),
		}),
	});
}

export const Superscript = scriptMark("superscript", "sup", "Mod-.");
export const Subscript = scriptMark("subscript", "sub", "Mod-,");
