function Slip(): never {
	throw new Error("It slipped.");
}

function Fragile({ label, value, onChange }: any) {
	if (value?.includes("!")) Slip();
	return (
		<label>
			{label} (fragile)
			<input value={value ?? ""} onChange={({ target }) => onChange(target.value)} />
		</label>
	);
}

const collections = ["reviews"];

export const pages = { "/": Slip };
export const widgets = { slip: Slip };
export const fields = { fragile: Fragile };
export const contentEditorPanels = [
	{ id: "slip", title: "Slippery panel", collections, component: Slip },
];
export const contentListColumns = [
	{ id: "slip", label: "Slippery", collections, order: 3, cell: Slip },
];
