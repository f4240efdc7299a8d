import type { PluginInfo } from "@emdash-cms/contracts";

import type { Store } from "../database/store.js";
import type { Hooks } from "../hooks/hooks.js";
import type { SiteConfig } from "../site-config.js";
import type { Storage } from "../storage/storage.js";
import type { SiteUrls } from "../urls.js";
import type { HostCall, Invocation } from "./guest/protocol.js";
import type { PluginManifest } from "./manifest.js";

/** What one run of a handler has of the host. */
export interface Link {
	call: HostCall;
	/** Says that the run is out of time. Nobody waits for it after that. */
	signal: AbortSignal;
	/** A route's request, which only native code is given. */
	request?: Request;
}

/** A plugin's code, wherever it runs. */
export interface PluginCode {
	/** Gives what the handler returns, and fails with what it throws. */
	invoke(invocation: Invocation, link: Link): Promise<unknown>;
	/** Loads the code without running a handler, and fails if it cannot. */
	check?(signal: AbortSignal): Promise<void>;
	/** Frees what it holds. It is not invoked again. */
	dispose?(): void;
}

/** Runs code that is not trusted, apart from the site. */
export interface SandboxRunner {
	/** `code` is one ES module without imports, whose default export is a `SandboxedPlugin`. */
	load(bundle: { manifest: PluginManifest; code: string }): PluginCode;
}

export interface Plugin {
	manifest: PluginManifest;
	source: PluginInfo["source"];
	isSandboxed: boolean;
	/** Its part of the admin is React, not Block Kit. */
	hasAdminEntry: boolean;
	/** It is of the second shape, whose context has `schema`. */
	changesModel?: boolean;
	code: PluginCode;
}

/** The parts of a site that plugins act on. */
export interface PluginSite {
	config: SiteConfig;
	store: Store;
	storage: Storage;
	urls: SiteUrls;
	hooks: Hooks;
}
