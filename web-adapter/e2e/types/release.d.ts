/** What the server puts in front of the service worker. */
declare const RELEASE: { version: string; files: string[] };
