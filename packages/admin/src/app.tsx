import { ADMIN_PATH } from "@emdash-cms/contracts";
import { QueryClientProvider } from "@tanstack/react-query";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { Route, Router, Switch } from "wouter";

import { type Admin, AdminContext } from "./admin-context.js";
import { createApi, createQueryClient } from "./api/connection.js";
import type { AdminConfig } from "./config.js";
import { useGuardedLocation } from "./routing/location.js";
import { paths } from "./routing/paths.js";
import { SignedIn } from "./shell/signed-in.js";
import { ErrorBoundary } from "./ui/error-boundary.js";
import { Toasts } from "./ui/toasts.js";

const SignInScreen = lazy(async () => ({
	default: (await import("./screens/sign-in/sign-in-screen.js")).SignInScreen,
}));

export function App({ config }: { config: AdminConfig }): ReactNode {
	const [queries] = useState(createQueryClient);
	const [admin] = useState((): Admin => ({
		...config,
		api: createApi(config.base),
		root: config.base + ADMIN_PATH,
	}));
	return (
		<AdminContext value={admin}>
			<QueryClientProvider client={queries}>
				<Router base={admin.root} hook={useGuardedLocation}>
					<ErrorBoundary isScreen>
						<Suspense>
							<Switch>
								<Route path={paths.login} component={SignInScreen} />
								<Route path={paths.setup} component={SignInScreen} />
								<Route component={SignedIn} />
							</Switch>
						</Suspense>
					</ErrorBoundary>
					<Toasts />
				</Router>
			</QueryClientProvider>
		</AdminContext>
	);
}
