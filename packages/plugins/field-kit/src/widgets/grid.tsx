import type { ComponentType, ReactNode } from "react";

import { isBlank, isObject, type JsonObject, own } from "../json.js";
import type { Options } from "../options.js";
import { canShow, Control, type ControlSpec } from "../parts/control.js";
import { Misfit } from "../parts/misfit.js";
import { type EditorProps, type FieldProps, widget } from "../parts/widget.js";

interface Axis {
	key: string;
	label: string;
	image?: string;
}

interface Config {
	rows: Axis[];
	columns: Axis[];
	cell: ControlSpec;
}

function read(options: Options): Config {
	const axes = (name: string): Axis[] =>
		options.keyed(name, (axis) => ({ image: axis.text("image") }));
	const type = options.oneOf("cell", ["toggle", "text", "number", "select"]);
	return {
		rows: axes("rows"),
		columns: axes("columns"),
		cell: {
			type: type === "toggle" ? "boolean" : type,
			choices: type === "select" ? options.choices("cellOptions") : undefined,
		},
	};
}

/** Nothing, if something else is stored in the row's place. */
function cellsOf(grid: JsonObject, row: Axis): JsonObject | undefined {
	const stored = own(grid, row.key);
	if (isBlank(stored)) return {};
	return isObject(stored) ? stored : undefined;
}

/** So that a template can read `grid[row][column]`: every row is there, and every toggle. */
function completed(grid: JsonObject, { rows, columns, cell }: Config): JsonObject {
	const toggles = cell.type === "boolean" ? columns : [];
	const unset = Object.fromEntries(toggles.map(({ key }) => [key, false]));
	const filled = rows.flatMap((row) => {
		const cells = cellsOf(grid, row);
		return cells ? [[row.key, { ...unset, ...cells }]] : [];
	});
	return { ...grid, ...Object.fromEntries(filled) };
}

function AxisLabel({ label, image }: Omit<Axis, "key">): ReactNode {
	return (
		<span className="field-kit-axis">
			{image && <img src={image} alt="" width="24" height="24" />}
			<bdi>{label}</bdi>
		</span>
	);
}

function Editor(props: EditorProps<JsonObject, Config>): ReactNode {
	const { label, heading, config, value: grid, onChange } = props;
	const { rows, columns, cell } = config;

	function setRow(row: Axis, cells: JsonObject): void {
		onChange(completed({ ...grid, [row.key]: cells }, config));
	}

	function cellAt(row: Axis, column: Axis, cells: JsonObject): ReactNode {
		const { [column.key]: _replaced, ...others } = cells;
		const value = own(cells, column.key);
		const name = `${row.label}, ${column.label}`;
		const change = (next: unknown): void =>
			setRow(row, isBlank(next) ? others : { ...cells, [column.key]: next });
		if (!canShow(cell, value)) {
			return <Misfit label={name} value={value} onClear={() => change(null)} />;
		}
		return <Control aria-label={name} spec={cell} value={value} onChange={change} />;
	}

	return (
		<>
			{heading}
			<div className="card field-kit-grid" data-cell={cell.type}>
				<table aria-label={label}>
					<thead>
						<tr>
							{/* oxlint-disable-next-line jsx-a11y/control-has-associated-label -- The empty corner. */}
							<td />
							{columns.map(({ key, ...axis }) => (
								<th key={key} scope="col">
									<AxisLabel {...axis} />
								</th>
							))}
						</tr>
					</thead>
					<tbody>
						{rows.map((row) => {
							const cells = cellsOf(grid, row);
							return (
								<tr key={row.key}>
									<th scope="row">
										<AxisLabel label={row.label} image={row.image} />
									</th>
									{cells ? (
										columns.map((column) => <td key={column.key}>{cellAt(row, column, cells)}</td>)
									) : (
										<td colSpan={columns.length}>
											<Misfit
												label={row.label}
												value={own(grid, row.key)}
												onClear={() => setRow(row, {})}
											/>
										</td>
									)}
								</tr>
							);
						})}
					</tbody>
				</table>
			</div>
		</>
	);
}

export const Grid: ComponentType<FieldProps> = widget({ read, fits: isObject, empty: {}, Editor });
