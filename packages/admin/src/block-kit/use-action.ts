import { useMutation } from "@tanstack/react-query";
import { use } from "react";

import { showFailure } from "../ui/toasts.js";
import { BlockIdContext, useConversation } from "./context.js";

interface BlockAction {
	/** Says whether the plugin took it. If not, the reader has been told why. */
	act: (value: unknown) => Promise<boolean>;
	isPending: boolean;
}

export function useAction(action_id: string): BlockAction {
	const { send } = useConversation();
	const block_id = use(BlockIdContext);
	const { mutateAsync, isPending } = useMutation({
		mutationFn: (value: unknown) => send({ type: "block_action", action_id, block_id, value }),
	});
	return {
		act: async (value) => (await mutateAsync(value).catch(showFailure))?.outcome === "done",
		isPending,
	};
}
