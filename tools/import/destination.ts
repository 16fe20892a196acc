/** A site to import into. */
export interface Destination {
	/** What to call it in a sentence. */
	label: string;
	/** Makes a REST request to a route, which has no query string, and rejects with its error. */
	transport: (
		route: string,
		method: string,
		data?: unknown
	) => Promise< unknown >;
	close?: () => Promise< void >;
}
