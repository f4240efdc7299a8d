import { relative } from "node:path";
import { fileURLToPath } from "node:url";

import { ADMIN_PATH } from "@emdash-cms/contracts";
import type { AstroConfig, AstroIntegration } from "astro";

import { environment } from "../../environment.js";
import { findSeedFiles, seedMediaFolders } from "../../seed/discover.js";
import type { SiteConfig } from "../../site-config.js";
import { createRuntime } from "../../site/create-runtime.js";
import { keepTypesCurrent } from "./env-types.js";
import { bundleImportSources } from "./import-sources.js";
import { type EmDashConfig, parseOptions, toSiteConfig } from "./options.js";
import { pluginAdminModules } from "./plugin-admin-modules.js";
import { pluginModules } from "./plugin-modules.js";
import { loadProjectSeed } from "./project-seed.js";
import { crawlerRoutes, ROUTES } from "./routes.js";
import { addSlashInDev, makeSlashOptional, refuseLossyRedirects } from "./trailing-slash.js";
import { viteConfig } from "./vite-config.js";

/** Adds EmDash to an Astro site: the admin, the API, and the data behind the query functions. */
export function emdash(input: EmDashConfig = {}): AstroIntegration {
	const options = parseOptions(input);
	let site: { astro: AstroConfig; config: SiteConfig; root: string; seed: unknown } | undefined;
	let devAddress: (() => string | undefined) | undefined;

	return {
		name: "emdash",
		hooks: {
			async "astro:config:setup"(astro) {
				const { config: astroConfig, command, logger } = astro;
				if (command === "build") refuseLossyRedirects(astroConfig);
				const root = fileURLToPath(astroConfig.root);
				const dev = command === "dev";
				const config: SiteConfig = {
					...toSiteConfig(options, astroConfig, dev),
					root: dev ? root : undefined,
					// Relative, since a build may be moved.
					seedMediaFolders: seedMediaFolders(root, findSeedFiles(root)).map((folder) =>
						relative(root, folder),
					),
				};
				const isPagesOnly =
					command === "build" && !astroConfig.adapter && astroConfig.output === "static";
				// Such a build has no request to learn its address from.
				if (isPagesOnly) config.siteUrl ??= environment("SITE_URL") ?? astroConfig.site;
				const seed = loadProjectSeed(root, logger, astro.addWatchFile);
				site = { astro: astroConfig, config, root, seed };

				astro.updateConfig({ vite: viteConfig(config, seed) });
				astro.updateConfig({ vite: await pluginModules(options, root, astro.addWatchFile) });
				astro.updateConfig({ vite: pluginAdminModules(options, root) });
				const hasSources = Boolean(options.import?.sources.length);
				astro.updateConfig({ vite: { plugins: [bundleImportSources(root, hasSources)] } });
				astro.addMiddleware({ entrypoint: "emdash/middleware", order: "pre" });
				if (!isPagesOnly || config.siteUrl) {
					for (const route of crawlerRoutes(astroConfig, isPagesOnly)) astro.injectRoute(route);
				}
				if (isPagesOnly) {
					logger.warn(
						"There is no adapter, so this build has the pages alone, without the admin and the API. To serve those, run `npx astro add node`.",
					);
					return;
				}
				for (const route of ROUTES) astro.injectRoute(route);
			},

			"astro:routes:resolved": ({ routes }) => makeSlashOptional(routes),

			async "astro:server:setup"({ server, logger }) {
				if (!site?.config.dev) return;
				const { astro, config, root, seed } = site;
				if (server.httpServer) addSlashInDev(server.httpServer, astro, config.base);
				devAddress = () => server.resolvedUrls?.local[0] ?? server.resolvedUrls?.network[0];
				const stop = await keepTypesCurrent(
					createRuntime(config, { loadSeed: async () => seed }),
					root,
					logger,
				);
				server.httpServer?.once("close", () => void stop());
			},

			"astro:server:start"({ logger }) {
				const address = devAddress?.();
				if (!site || !address) return;
				logger.info(`Admin: ${new URL(site.config.base + ADMIN_PATH, address).href}`);
			},
		},
	};
}
