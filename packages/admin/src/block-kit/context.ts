import type { BlockInteraction } from "@emdash-cms/contracts/block-kit";
import { createContext, use } from "react";

export type Action = Exclude<BlockInteraction, { type: "page_load" }>;

/** Whether the plugin took an action, as opposed to answering with an error of its own wording. */
export type Outcome = "done" | "refused";

export interface Conversation {
	send: (action: Action) => Promise<{ outcome: Outcome; hasBlocks: boolean }>;
	/** What brought the blocks that are shown, unless they are the first. */
	cause?: Action;
	Heading: "h2" | "h3";
}

export const ConversationContext = createContext<Conversation | undefined>(undefined);

export function useConversation(): Conversation {
	const conversation = use(ConversationContext);
	if (!conversation) throw new Error("useConversation() works only inside a BlockView.");
	return conversation;
}

/** The id of the plugin whose blocks or elements these are. */
export const PluginIdContext = createContext("");

/** The `block_id` of the block around an element. */
export const BlockIdContext = createContext<string | undefined>(undefined);

/** How many lists of blocks or elements are around. */
export const DepthContext = createContext(0);
