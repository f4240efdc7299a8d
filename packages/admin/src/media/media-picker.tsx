import { lazy, type ReactNode, Suspense } from "react";

import { ErrorBoundary } from "../ui/error-boundary.js";
import type { PickerProps } from "./picker-dialog.js";

const PickerDialog = lazy(async () => ({
	default: (await import("./picker-dialog.js")).PickerDialog,
}));

/** Open for as long as it is rendered. Its code loads then, and a fault in it spares the form. */
export function MediaPicker(props: PickerProps): ReactNode {
	return (
		<ErrorBoundary>
			<Suspense>
				<PickerDialog {...props} />
			</Suspense>
		</ErrorBoundary>
	);
}
