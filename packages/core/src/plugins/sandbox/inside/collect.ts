function cycle(): object {
	const value = { self: {} };
	value.self = value;
	return value;
}

/** QuickJS has no call for this. It collects after so many allocations, which are made here. */
export function collectGarbage(): void {
	const sample = new WeakRef(cycle());
	while (sample.deref()) cycle();
}
