import { Image, ImageOff } from "lucide-react";
import { type ReactNode, useState } from "react";

import { useAdmin } from "../admin-context.js";
import { m } from "../messages/index.js";
import { previewAddresses } from "./addresses.js";

import "./media.css";

/** In pixels, enough for a dense screen. */
const WIDTHS = { small: 96, large: 400, full: 1280 };

interface ImagePreviewProps {
	/** Empty for no image. */
	address: string;
	/** Tried if the first address does not load. */
	fallback?: string;
	size: keyof typeof WIDTHS;
}

/** An image that the words around it describe, or a sign that it does not load. */
export function ImagePreview({ address, fallback, size }: ImagePreviewProps): ReactNode {
	const [broken, setBroken] = useState<readonly string[]>([]);
	const addresses = [...previewAddresses(useAdmin().base, address, WIDTHS[size]), fallback];
	const shown = addresses.find((each) => each && !broken.includes(each));
	let picture = address ? <ImageOff aria-label={m.media.brokenImage} /> : <Image />;
	if (shown) {
		picture = (
			<img
				src={shown}
				alt=""
				loading="lazy"
				draggable={false}
				referrerPolicy="no-referrer"
				onError={() => setBroken([...broken, shown])}
			/>
		);
	}
	return <span className={`image-preview ${size}`}>{picture}</span>;
}
