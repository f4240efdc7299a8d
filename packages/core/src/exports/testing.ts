export type { TestReply, TestRequest } from "../testing/requests.js";
export type { TestSiteOptions } from "../testing/runtime.js";
export { createTestSite, type TestSite } from "../testing/site.js";
