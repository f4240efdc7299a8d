import { isAllowedType } from "@emdash-cms/contracts";
import { useEffect, useState, useSyncExternalStore } from "react";

import { useAdmin } from "../admin-context.js";
import { InvalidInput } from "../api/failure.js";
import { useRefresh } from "../api/queries.js";
import { m } from "../messages/index.js";
import { useSite } from "../site-context.js";
import { type Arrival, sendFile } from "./send-file.js";
import { sendToBucket } from "./send-to-bucket.js";
import { type Upload, UploadQueue } from "./upload-queue.js";

function checkType(mimeType: string, allowed: readonly string[] | undefined): void {
	if (!allowed || isAllowedType(mimeType, allowed)) return;
	throw new InvalidInput(new Map([["file", m.media.wrongType(allowed)]]));
}

/** A queue that lives as long as its component, and takes only the `allowed` types. */
export function useUploads(allowed?: readonly string[]): [readonly Upload[], UploadQueue] {
	const { base, api } = useAdmin();
	const { signsUploads } = useSite();
	const refresh = useRefresh("media");
	const [queue] = useState(
		() =>
			new UploadQueue(async ({ file, destination }, watch) => {
				// The browser guesses a type from the name, or has none. The server reads the bytes.
				if (file.type) checkType(file.type, allowed);
				const send = async (): Promise<Arrival> =>
					(signsUploads ? await sendToBucket(api, file, destination, watch) : undefined) ??
					sendFile(base, file, destination, watch);
				// A cancelled or cut-off upload may have arrived all the same.
				const arrival = await send().finally(() => void refresh());
				checkType(arrival.item.mimeType, allowed);
				return arrival;
			}),
	);
	useEffect(() => () => queue.cancelAll(), [queue]);
	return [useSyncExternalStore(queue.subscribe, queue.read), queue];
}
