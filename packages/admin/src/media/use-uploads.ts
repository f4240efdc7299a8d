import { isAllowedType } from "@emdash-cms/contracts";
import { useEffect, useState, useSyncExternalStore } from "react";

import { useAdmin } from "../admin-context.js";
import { InvalidInput } from "../api/failure.js";
import { useRefresh } from "../api/queries.js";
import { m } from "../messages/index.js";
import { sendFile } from "./send-file.js";
import { type Upload, UploadQueue } from "./upload-queue.js";

function checkType(mimeType: string, allowed: readonly string[] | undefined): void {
	if (!allowed || isAllowedType(mimeType, allowed)) return;
	throw new InvalidInput(new Map([["file", m.media.wrongType(allowed)]]));
}

/** A queue that lives as long as its component, and takes only the `allowed` types. */
export function useUploads(allowed?: readonly string[]): [readonly Upload[], UploadQueue] {
	const { base } = useAdmin();
	const refresh = useRefresh("media");
	const [queue] = useState(
		() =>
			new UploadQueue(async ({ file, destination }, watch) => {
				// The browser guesses a type from the name, or has none. The server reads the bytes.
				if (file.type) checkType(file.type, allowed);
				// A cancelled or cut-off upload may have arrived all the same.
				const arrival = await sendFile(base, file, destination, watch).finally(
					() => void refresh(),
				);
				checkType(arrival.item.mimeType, allowed);
				return arrival;
			}),
	);
	useEffect(() => () => queue.cancelAll(), [queue]);
	return [useSyncExternalStore(queue.subscribe, queue.read), queue];
}
