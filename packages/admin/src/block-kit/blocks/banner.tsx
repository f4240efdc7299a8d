import type { ReactNode } from "react";

import type { BlockProps } from "../block-list.js";
import { Banner } from "../../ui/banner.js";

const TONES = { default: "neutral", alert: "warning", error: "danger" } as const;

export function BannerBlock({ block }: BlockProps<"banner">): ReactNode {
	return (
		<Banner tone={TONES[block.variant ?? "default"]} title={block.title}>
			{block.description}
		</Banner>
	);
}
