import { resolve } from "node:path";

import { DEFAULT_LOCALE, MEDIA_FILE_PATH } from "@emdash-cms/contracts";

import type { Store } from "../../../database/store.js";
import { EmDashValidationError } from "../../../errors.js";
import { readLocaleRouting } from "../../../i18n/stored-routing.js";
import { uploadsFolder } from "../../../import/media/uploads-folder.js";
import type { Destination } from "../../../import/step.js";
import { DEFAULT_MAX_UPLOAD_SIZE } from "../../../media/library.js";
import type { SiteConfig } from "../../../site-config.js";
import { type localeRouting, SiteUrls } from "../../../urls.js";
import { workingFolder } from "../../local-database.js";
import { storageOf } from "../../local-storage.js";
import type { WordPressArgs } from "./flags.js";

/** The site as far as it is known without its Astro config: from the flags and from its database. */
export async function destinationOf(store: Store, args: WordPressArgs): Promise<Destination> {
	if (args.uploads && !args.media)
		throw new EmDashValidationError("Give --uploads or --no-media, and not both.");
	const folder = workingFolder(args);
	const storage = await storageOf(store, args);
	const routing = (await readLocaleRouting(store)) as ReturnType<typeof localeRouting>;
	const config: SiteConfig = {
		base: `/${args.base ?? ""}/`.replaceAll(/\/+/g, "/").slice(0, -1),
		mediaUrl: storage.publicUrl ?? MEDIA_FILE_PATH,
		maxUploadSize: DEFAULT_MAX_UPLOAD_SIZE,
		migrations: "auto",
		dev: false,
		defaultLocale: routing?.defaultLocale ?? args.locale ?? DEFAULT_LOCALE,
		i18n: routing && { ...routing, fallback: {} },
		admin: {},
	};
	const missing = args["fetch-missing"] ? "fetch" : "report";
	const files = args.uploads
		? await uploadsFolder(resolve(folder, args.uploads), missing)
		: undefined;
	return { store, storage, config, urls: new SiteUrls(config), files };
}
