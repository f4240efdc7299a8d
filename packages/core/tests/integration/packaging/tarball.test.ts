import { afterAll, beforeAll } from "vitest";

// The suites share one install, so they are parts of one test file. Choose among them with `-t`.
import "./suites/quick-start.ts";
import "./suites/dev-server.ts";
import "./suites/queries.ts";
import "./suites/database-faults.ts";
import "./suites/site-config.ts";
import "./suites/adapters.ts";
import "./suites/guards.ts";
import "./suites/crawler-files.ts";
import "./suites/redirects.ts";
import "./suites/seed-discovery.ts";
import "./suites/visual-editing.ts";
import "./suites/sandbox.ts";
import "./suites/plugin-admin.ts";
import { installTarball, scratch } from "./support/tarball.ts";

beforeAll(installTarball, 600_000);
afterAll(scratch.remove);
