import { BLOCK_KIT_LIMITS } from "@emdash-cms/contracts/block-kit";
import type { ReactNode } from "react";

import { m } from "../../messages/index.js";
import { keyed } from "../read-part.js";
import { TableFrame } from "../table-frame.js";
import type { Sheet } from "./model.js";

export function SheetView({ sheet: { head, rows } }: { sheet: Sheet }): ReactNode {
	const columns = keyed(head, String);
	const shown = keyed(rows.slice(0, BLOCK_KIT_LIMITS.rows), () => "row");
	return (
		<>
			<TableFrame label={m.blockKit.chart.data}>
				<thead>
					<tr>
						{columns.map(([key, name]) => (
							<th key={key} scope="col">
								{name}
							</th>
						))}
					</tr>
				</thead>
				<tbody>
					{shown.map(([rowKey, row]) => (
						<tr key={rowKey}>
							{columns.map(([key], index) => (
								<td key={key}>
									<bdi>{row[index]}</bdi>
								</td>
							))}
						</tr>
					))}
				</tbody>
			</TableFrame>
			{rows.length > shown.length && (
				<p className="field-hint">{m.blockKit.chart.cut(shown.length, rows.length)}</p>
			)}
		</>
	);
}
