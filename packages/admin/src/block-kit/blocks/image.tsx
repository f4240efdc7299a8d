import { type ReactNode, use, useState } from "react";

import type { BlockProps } from "../block-list.js";
import { API_PATH, isAmongHosts, MEDIA_FILE_PATH, ownValue } from "@emdash-cms/contracts";
import { useAdmin } from "../../admin-context.js";
import { m } from "../../messages/index.js";
import { useSite } from "../../site-context.js";
import { Button } from "../../ui/button.js";
import { PluginIdContext } from "../context.js";
import { Notice } from "../notice.js";

/** The request carries the admin's cookies, so of the API it may reach only the library's files. */
function isImageAddress(address: string, base: string): boolean {
	const url = address.trim() === "" ? null : URL.parse(address, location.href);
	if (url?.protocol === "data:") return url.pathname.startsWith("image/");
	if (!url || !/^https?:$/.test(url.protocol)) return false;
	if (url.hostname !== location.hostname) return true;
	const { pathname } = url;
	// The server would decode these into the very characters that are looked for here.
	if (/%[2-7][\da-f]|\/\//i.test(pathname.replaceAll("%20", ""))) return false;
	return pathname.startsWith(`${base}${MEDIA_FILE_PATH}/`) || !pathname.includes(API_PATH);
}

export function ImageBlock({ block: { url, alt, title } }: BlockProps<"image">): ReactNode {
	const { base } = useAdmin();
	const { imageHosts = [] } = ownValue(useSite().plugins, use(PluginIdContext)) ?? {};
	const [askedFor, setAskedFor] = useState<string>();
	if (!isImageAddress(url, base)) return <Notice>{m.blockKit.badImage}</Notice>;
	// An address can carry data to a host that the sandbox keeps the plugin from.
	const { host, hostname } = new URL(url, location.href);
	const isReachable = host === "" || host === location.host || isAmongHosts(imageHosts, hostname);
	if (!isReachable && askedFor !== url) {
		return (
			<div>
				<Button onClick={() => setAskedFor(url)}>{m.blockKit.showImage(host)}</Button>
			</div>
		);
	}
	return (
		<figure className="kit-image">
			<img src={url} alt={alt} loading="lazy" referrerPolicy="no-referrer" />
			{title && <figcaption className="field-hint">{title}</figcaption>}
		</figure>
	);
}
