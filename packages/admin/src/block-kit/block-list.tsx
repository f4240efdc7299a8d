import { BLOCK_KIT_LIMITS, type BlockKind, type BlockOf } from "@emdash-cms/contracts/block-kit";
import { type ComponentType, createElement, type ReactNode, Suspense, use, useMemo } from "react";

import { m } from "../messages/index.js";
import { BlockIdContext, DepthContext } from "./context.js";
import { Notice, Sparing } from "./notice.js";
import { type Fault, keyed, readBlock } from "./read-part.js";

/** Handed down, since the blocks that hold others could not import the list that they are on. */
export type BlockViews = { [Kind in BlockKind]: ComponentType<BlockProps<Kind>> };

export interface BlockProps<Kind extends BlockKind> {
	block: BlockOf<Kind>;
	views: BlockViews;
}

function Drawn<Kind extends BlockKind>({ block, views }: BlockProps<Kind>): ReactNode {
	const View: BlockViews[Kind] = views[block.type];
	return createElement<BlockProps<Kind>>(View, { block, views });
}

function nameOf(block: BlockOf | Fault): string {
	if (block.type === "fault") return block.type;
	return [block.type, block.block_id, block.type === "form" && block.submit.action_id].join();
}

export function BlockList(props: { blocks: unknown[]; views: BlockViews }): ReactNode {
	const depth = use(DepthContext) + 1;
	const blocks = useMemo(() => keyed(props.blocks.map(readBlock), nameOf), [props.blocks]);
	if (depth > BLOCK_KIT_LIMITS.depth) return <Notice>{m.blockKit.tooDeep}</Notice>;
	return (
		<div className="stack kit-blocks">
			<DepthContext value={depth}>
				{blocks.map(([key, block]) =>
					block.type === "fault" ? (
						<Notice key={key}>{block.message}</Notice>
					) : (
						<Sparing key={key} part={block}>
							<BlockIdContext value={block.block_id}>
								<Suspense>
									<Drawn block={block} views={props.views} />
								</Suspense>
							</BlockIdContext>
						</Sparing>
					),
				)}
			</DepthContext>
		</div>
	);
}
