import {
	type BlockInteraction,
	type BlockReply,
	blockResponse,
} from "@emdash-cms/contracts/block-kit";
import { useMutation, useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect, useId, useRef, useState } from "react";

import { useAdmin } from "../admin-context.js";
import { QueryView } from "../ui/query-view.js";
import { showToast } from "../ui/toasts.js";
import { BlockList } from "./block-list.js";
import { BLOCK_VIEWS } from "./blocks/registry.js";
import { callRoute } from "./call-route.js";
import { type Action, type Conversation, ConversationContext, PluginIdContext } from "./context.js";
import { nextBlocks, outcomeOf } from "./next-blocks.js";

/** A longer one could cover the admin, along with its own close button. */
const LONGEST_TOAST = 400;

interface BlockViewProps {
	pluginId: string;
	/** A page's path, or `widget:<id>`. */
	page: string;
}

interface ExchangeProps {
	page: string;
	first: unknown[];
	ask: (interaction: BlockInteraction) => Promise<BlockReply>;
}

function Exchange({ page, first, ask }: ExchangeProps): ReactNode {
	const [shown, setShown] = useState<{ blocks: unknown[]; cause?: Conversation["cause"] }>({
		blocks: first,
	});
	const { mutateAsync: send } = useMutation({
		// Actions wait in line, so that a slow reply cannot replace a later one.
		scope: { id: useId() },
		async mutationFn(action: Action): ReturnType<Conversation["send"]> {
			const reply = await ask({ ...action, page });
			if (reply.blocks) {
				setShown(({ blocks }) => ({ blocks: nextBlocks(blocks, reply, action), cause: action }));
			}
			return { outcome: outcomeOf(reply, action), hasBlocks: reply.blocks !== undefined };
		},
	});

	// What was pressed may have gone with the old blocks.
	const root = useRef<HTMLDivElement>(null);
	useEffect(() => {
		if (shown.cause && document.activeElement === document.body) root.current?.focus();
	}, [shown]);

	const Heading = page.startsWith("widget:") ? "h3" : "h2";
	return (
		<div ref={root} className="kit" tabIndex={-1}>
			<ConversationContext value={{ send, cause: shown.cause, Heading }}>
				<BlockList blocks={shown.blocks} views={BLOCK_VIEWS} />
			</ConversationContext>
		</div>
	);
}

/** A page or a dashboard widget that a plugin's `admin` route describes in Block Kit. */
export function BlockView({ pluginId, page }: BlockViewProps): ReactNode {
	const { base } = useAdmin();

	async function ask(interaction: BlockInteraction): Promise<BlockReply> {
		const route = { base, pluginId, name: "admin", reply: blockResponse };
		const reply = await callRoute(route, interaction);
		if (reply.toast) {
			const { message, type } = reply.toast;
			showToast({
				message: message.slice(0, LONGEST_TOAST),
				isFailure: type === "error",
				isNeutral: type === "info",
			});
		}
		return reply;
	}

	const query = useQuery({
		queryKey: ["block-kit", pluginId, page],
		queryFn: () => ask({ type: "page_load", page }),
		// Only the plugin knows which of its views is up, so nothing but a new visit loads it again.
		staleTime: "static",
		gcTime: 0,
	});
	return (
		<PluginIdContext key={`${pluginId} ${page}`} value={pluginId}>
			<QueryView query={query}>
				{({ blocks = [] }) => <Exchange page={page} first={blocks} ask={ask} />}
			</QueryView>
		</PluginIdContext>
	);
}
