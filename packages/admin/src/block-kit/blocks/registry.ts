import { lazy } from "react";

import type { BlockViews } from "../block-list.js";
import { AccordionBlock } from "./accordion.js";
import { ActionsBlock } from "./actions.js";
import { BannerBlock } from "./banner.js";
import { CodeBlock } from "./code.js";
import { ColumnsBlock } from "./columns.js";
import { ContextBlock } from "./context.js";
import { DividerBlock } from "./divider.js";
import { EmptyBlock } from "./empty.js";
import { FieldsBlock } from "./fields.js";
import { HeaderBlock } from "./header.js";
import { ImageBlock } from "./image.js";
import { MeterBlock } from "./meter.js";
import { SectionBlock } from "./section.js";
import { StatsBlock } from "./stats.js";
import { TableBlock } from "./table.js";

// Widgets are on the first screen, and few have these.
const ChartBlock = lazy(async () => ({ default: (await import("./chart.js")).ChartBlock }));
const FormBlock = lazy(async () => ({ default: (await import("./form.js")).FormBlock }));
const TabBlock = lazy(async () => ({ default: (await import("./tab.js")).TabBlock }));

export const BLOCK_VIEWS: BlockViews = {
	header: HeaderBlock,
	context: ContextBlock,
	section: SectionBlock,
	divider: DividerBlock,
	fields: FieldsBlock,
	table: TableBlock,
	actions: ActionsBlock,
	stats: StatsBlock,
	form: FormBlock,
	image: ImageBlock,
	columns: ColumnsBlock,
	banner: BannerBlock,
	meter: MeterBlock,
	code: CodeBlock,
	tab: TabBlock,
	accordion: AccordionBlock,
	empty: EmptyBlock,
	chart: ChartBlock,
};
